// What a sheave or drum of diameter D does to a rope of diameter d. Source: Shigley, chapter 17, unless another is named.
import efficiencyCsv from "../../../catalogs/ropes/bend-efficiency.csv";
import pressuresCsv from "../../../catalogs/ropes/pressures.csv";
import sheavesCsv from "../../../catalogs/ropes/sheaves.csv";
import { PSI } from "../../common/constants";
import { impossible, uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { isBelow } from "../../common/tolerance";
import { interpolateHeld } from "../numerics/interpolate";
import { lazyTable, listed } from "../table";
import { foldRopeName, lookUpRope, wiresOf, type Wires } from "./ropes";

export type SheaveLevel = "recommended" | "minimum";
export type Lay = "regular" | "lang";
export type SheaveMaterial = "wood" | "cast_iron" | "cast_steel" | "chilled_iron" | "manganese_steel";

const ratios = lazyTable(sheavesCsv, { sheave_class: "text", recommended_ratio: "number", minimum_ratio: "number" });
const efficiencies = lazyTable(efficiencyCsv, { ratio: "number", efficiency: "number" });
const pressures = lazyTable(pressuresCsv, {
  lay: ["regular", "lang"],
  bending_class: "text",
  wood_psi: "number",
  cast_iron_psi: "number",
  cast_steel_psi: "number",
  chilled_iron_psi: "number",
  manganese_steel_psi: "number",
});

export const sheaveClasses = (): string[] => ratios().map((row) => row.sheave_class);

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
  return diameter * listed(ratios().find((row) => row.sheave_class === sheaveClass))[`${level}_ratio`];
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
    efficiencies(),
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
  const row = pressures().find((candidate) => candidate.lay === lay && candidate.bending_class === bendingClass);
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
