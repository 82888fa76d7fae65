// What a sheave or drum of diameter D does to a rope of diameter d. Source: Shigley, chapter 17, unless another is named.
import { PSI } from "../../common/constants";
import { impossible, uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { isBelow } from "../../common/tolerance";
import { interpolateHeld } from "../numerics/interpolate";
import { listed } from "../table";
import { foldRopeName, lookUpRope, wiresOf, type Wires } from "./ropes";
import * as tables from "./tables";

export type SheaveLevel = "recommended" | "minimum";
export type Lay = "regular" | "lang";
export type SheaveMaterial = "wood" | "cast_iron" | "cast_steel" | "chilled_iron" | "manganese_steel";

/** A sheave or drum is rounded up to a multiple of this, in mm. */
export const SHEAVE_STEP = 10;

export const sheaveClasses = (): string[] => tables.sheaves().map((row) => row.sheave_class);

/** A sheave class as it is named, or that of the rope that is named. */
export function findSheaveClass(name: string): string {
  const rope = lookUpRope(name);
  if (rope) return wiresOf(rope).sheaveClass;
  const found = sheaveClasses().find((candidate) => foldRopeName(candidate) === foldRopeName(name));
  if (found) return found;
  throw impossible(
    t(
      en`give a rope such as "6x36 IWRC 1960", or one of: ${sheaveClasses()}.`,
      pt`informe um cabo como "6x36 AACI 1960", ou um destes: ${sheaveClasses()}.`,
    ),
  );
}

export function sheaveDiameter(sheaveClass: string, diameter: number, level: SheaveLevel): number {
  return diameter * listed(tables.sheaves().find((row) => row.sheave_class === sheaveClass))[`${level}_ratio`];
}

/** The share η_b of the breaking force that is left at D/d = `ratio`, from 1 up. Source: Crosby. */
export function bendEfficiency(ratio: number): number {
  if (isBelow(ratio, 1)) {
    throw uncovered(
      t(
        "the table starts at D/d = 1: a rope is not bent round anything thinner than itself.",
        "a tabela começa em D/d = 1: não se dobra um cabo sobre algo mais fino que ele.",
      ),
      "ratio",
      "bendRatio",
      "diameter",
      "sheave",
    );
  }
  return interpolateHeld(
    tables.bendEfficiency(),
    ratio,
    (row) => row.ratio,
    (row) => row.efficiency,
  );
}

/** p = 2 F_t / (d D) */
export const groovePressure = (tension: number, diameter: number, sheave: number): number =>
  (2 * tension) / (diameter * sheave);

/** The pressure that the groove bears without undue wear, by table 17-26. */
export function maxPressure({ bendingClass }: Wires, lay: Lay, material: SheaveMaterial): number {
  const row = tables.pressures().find((candidate) => candidate.lay === lay && candidate.bending_class === bendingClass);
  if (row) return PSI * row[`${material}_psi`];
  throw uncovered(
    t(
      `the table of groove pressures has ${bendingClass} ropes in regular lay only.`,
      `a tabela de pressões no canal só traz cabos ${bendingClass} com torção regular.`,
    ),
    "rope",
    "lay",
  );
}
