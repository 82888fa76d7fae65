import { degrees } from "../../common/constants";
import { listed } from "../table";
import * as tables from "./tables";

/** K_FF = 1 + Σ(k − 1), for notches that meet at one section. Source: FEI, Elementos de Máquinas II. */
export function combinedNotchFactor(factors: readonly number[]): number {
  return factors.reduce((combined, k) => combined + (k - 1), 1);
}

/** S, which divides the endurance limit. Source: FEI, Elementos de Máquinas II. */
export function shockFactor(shock: string): number {
  return listed(tables.shockFactor().find((row) => row.shock === shock)).shock_factor;
}

/** One end of the range of slopes that a bearing or gear accepts, in degrees. Source: Shigley, table 7-2. */
export function slopeLimit(component: string, end: "low" | "high"): number {
  return degrees(listed(tables.slopeLimits().find((row) => row.component === component))[`slope_${end}_rad`]);
}
