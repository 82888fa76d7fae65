import type { Template } from "../template";
import { shaftCheck } from "./check";
import { shaftDesign } from "./design";
import { driveTrain } from "./drive-train";
import { shaftSection } from "./section";
import { shaftStatics } from "./statics";
import { shaftStiffness } from "./stiffness";

export const shafts: readonly Template[] = [
  driveTrain,
  shaftStatics,
  shaftDesign,
  shaftCheck,
  shaftSection,
  shaftStiffness,
];
