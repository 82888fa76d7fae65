import type { Template } from "../template";
import { fatigueFiniteLife, fatigueNotchedPart } from "./checking";
import { fatigueChooseMaterial } from "./choose-material";
import { fatigueRainflow } from "./rainflow";
import { fatigueSizeBar, fatigueSizeTorsion } from "./sizing";
import { fatigueLimit, fatigueSnCurve } from "./specimen";

export const fatigue: readonly Template[] = [
  fatigueSnCurve,
  fatigueLimit,
  fatigueNotchedPart,
  fatigueSizeBar,
  fatigueSizeTorsion,
  fatigueFiniteLife,
  fatigueChooseMaterial,
  fatigueRainflow,
];
