import shockCsv from "../../../catalogs/shafts/shock-factor.csv";
import slopeCsv from "../../../catalogs/shafts/slope-limits.csv";
import { degrees } from "../../common/constants";
import { lazyTable, listed } from "../table";

const shocks = lazyTable(shockCsv, { shock: "text", shock_factor: "number" });
const slopes = lazyTable(slopeCsv, { component: "text", slope_low_rad: "number", slope_high_rad: "number" });

/** K_FF = 1 + Σ(k − 1), for notches that meet at one section. Source: FEI, Elementos de Máquinas II. */
export function combinedNotchFactor(factors: readonly number[]): number {
  return factors.reduce((combined, k) => combined + (k - 1), 1);
}

/** S, which divides the endurance limit. Source: FEI, Elementos de Máquinas II. */
export function shockFactor(shock: string): number {
  return listed(shocks().find((row) => row.shock === shock)).shock_factor;
}

/** One end of the range of slopes that a bearing or gear accepts, in degrees. Source: Shigley, table 7-2. */
export function slopeLimit(component: string, end: "low" | "high"): number {
  return degrees(listed(slopes().find((row) => row.component === component))[`slope_${end}_rad`]);
}
