// Helical compression springs of round wire. Lengths in mm, forces in N, stresses in MPa. Source: Shigley, chapter 10.
import { impossible } from "../../common/refusal";
import { t } from "../../common/text";
import { isAbove } from "../../common/tolerance";
import { circleArea } from "../bar";
import type { Mounting } from "../mountings";
import { listed, type RowOf } from "../table";
import type { Wire } from "./wire";
import * as tables from "./tables";

export interface Coil {
  /** d */
  readonly wireDiameter: number;
  /** D */
  readonly meanDiameter: number;
}

/** The ranges of good practice. */
export const INDEX = { least: 4, most: 12 };
export const ACTIVE_COILS = { least: 3, most: 15 };
export const ADVISED_OVERRUN = 0.15;
export const ADVISED_SOLID_SAFETY = 1.2;

export type Ends = RowOf<typeof tables.springEnds>;

export const endsNamed = (name: (typeof tables.ENDS)[number]): Ends =>
  listed(tables.springEnds().find(({ ends }) => ends === name));

export function checkCoil({ wireDiameter, meanDiameter }: Coil): void {
  if (isAbove(meanDiameter, wireDiameter)) return;
  throw impossible(
    t("the coil must be larger than its wire.", "a espira deve ser maior que o arame."),
    "wireDiameter",
    "meanDiameter",
  );
}

/** C = D / d */
export const indexOf = ({ wireDiameter, meanDiameter }: Coil): number => meanDiameter / wireDiameter;

/** k = G d⁴ / (8 D³ Na), in N/mm. */
export function rateOf({ wireDiameter: d, meanDiameter: D }: Coil, activeCoils: number, shearModulus: number): number {
  return (shearModulus * d ** 4) / (8 * D ** 3 * activeCoils);
}

/** The factor K of the index C. `direct` leaves out the curvature, as suits static loads after set removal. */
export const CORRECTIONS = {
  bergstrasser: (C: number) => (4 * C + 2) / (4 * C - 3),
  wahl: (C: number) => (4 * C - 1) / (4 * C - 4) + 0.615 / C,
  direct: (C: number) => 1 + 0.5 / C,
};

export type Correction = keyof typeof CORRECTIONS;

/** τ = K 8 F D / (π d³) */
export function shearStress(force: number, coil: Coil, correction: Correction): number {
  return (CORRECTIONS[correction](indexOf(coil)) * 8 * force * coil.meanDiameter) / (Math.PI * coil.wireDiameter ** 3);
}

export function solidLengthOf({ wireDiameter }: Coil, totalCoils: number, ends: Ends): number {
  return wireDiameter * (totalCoils + ends.solid_extra_coils);
}

/** A spring shorter than (π D / α) √(2 (E − G) / (2G + E)) never buckles. */
export function stableLengthOf(
  { meanDiameter }: Coil,
  { modulus: E, shearModulus: G }: Wire,
  mounting: Mounting,
): number {
  return ((Math.PI * meanDiameter) / mounting.spring_end_constant) * Math.sqrt((2 * (E - G)) / (2 * G + E));
}

/** The mass of so many coils, in kg. */
export function massOf({ wireDiameter, meanDiameter }: Coil, coils: number, { density }: Wire): number {
  return 1e-9 * density * circleArea(wireDiameter) * Math.PI * meanDiameter * coils;
}
