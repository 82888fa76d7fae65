import { impossible } from "../../common/refusal";
import { t } from "../../common/text";
import { isAbove } from "../../common/tolerance";
import { listed } from "../table";
import * as tables from "./tables";

export type LoadCase = "I" | "II" | "III";

/** In MPa. */
export interface Steel {
  readonly yieldStrength: number;
  readonly ultimateStrength: number | undefined;
}

/** The standard's divisors hold for steels that yield below this share of their ultimate strength. */
export const MOST_YIELD_RATIO = 0.7;
/** A steel that yields above this, in MPa, may well be past that share. */
const MOST_YIELD_ALONE = 360;

/** The yield strength that the divisors may be applied to. */
export function usableYield({ yieldStrength, ultimateStrength }: Steel): number {
  if (ultimateStrength === undefined) {
    if (!isAbove(yieldStrength, MOST_YIELD_ALONE)) return yieldStrength;
    throw impossible(
      t(
        `above ${MOST_YIELD_ALONE} MPa give ultimate_strength too, since the rule holds only while yield/ultimate is under 0.7.`,
        `acima de ${MOST_YIELD_ALONE} MPa informe também a tensão de ruptura, pois a regra só vale com escoamento/ruptura abaixo de 0,7.`,
      ),
      "yieldStrength",
    );
  }
  if (!isAbove(yieldStrength, ultimateStrength)) return Math.min(yieldStrength, MOST_YIELD_RATIO * ultimateStrength);
  throw impossible(
    t(
      "the yield strength may not exceed the ultimate strength.",
      "a tensão de escoamento não pode passar da de ruptura.",
    ),
    "yieldStrength",
    "ultimateStrength",
  );
}

/** Allowable tensile or compressive stress, in MPa: yield over 1.5, 1.33 or 1.1. Source: NBR 8400:1984, table 12. */
export function allowableStress(steel: Steel, loadCase: LoadCase): number {
  return usableYield(steel) / listed(tables.loadCases().find((row) => row.load_case === loadCase)).divisor;
}
