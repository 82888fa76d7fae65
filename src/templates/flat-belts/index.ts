import type { Template } from "../template";
import { beltGeometry, beltTensions } from "./any-belt";
import { flatBeltCheck, flatBeltDesign } from "./flat";
import { metalBelt, metalBeltDesign } from "./metal";

export const flatBelts: readonly Template[] = [
  beltGeometry,
  beltTensions,
  flatBeltCheck,
  flatBeltDesign,
  metalBelt,
  metalBeltDesign,
];
