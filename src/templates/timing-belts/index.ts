import type { Template } from "../template";
import { timingBeltDesign } from "./design";
import { timingBeltLayout } from "./layout";

export const timingBelts: readonly Template[] = [timingBeltLayout, timingBeltDesign];
