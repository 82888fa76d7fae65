// What oil and dirt do to life, by ISO 281:2007. Viscosities in mm²/s, diameters in mm, speeds in rpm, forces in N.
import { ABSOLUTE_ZERO } from "../../common/constants";
import { impossible, uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atLeast, isAbove, isBelow } from "../../common/tolerance";
import { between } from "../numerics/interpolate";
import { listed } from "../table";
import { meanDiameter, type Bearing, type RollingElement } from "./bearing";
import * as tables from "./tables";

export type ContaminationLevel = (typeof tables.LEVELS)[number];

/** What the life equations need to know of a bearing's design. */
export interface Kind {
  readonly element: RollingElement;
  readonly isThrust: boolean;
}

export interface Lubrication {
  /** At operating temperature. */
  readonly viscosity: number;
  /** A level, or ec itself. */
  readonly contamination: ContaminationLevel | number;
}

/** Where Walther's equation holds, in °C. */
export const OIL_TEMPERATURES = { min: -20, max: 150 };
const LARGEST_MEAN_DIAMETER = 2000;
/** From this mean diameter up, the same dirt does less harm. */
const LARGE_BEARING = 100;
export const MOST_LIFE_FACTOR = 50;

/** The coefficients of a_iso, each from its κ up. */
export const FILM_BANDS = [
  { from: 0.1, a: 2.2649, b: 1.3993, m: 0.054381 },
  { from: 0.4, a: 1.9987, b: 1.2348, m: 0.19087 },
  { from: 1, a: 1.9987, b: 1.2348, m: 0.071739 },
];

/** Walther's equation: log log (ν + 0.7) is straight in log T. Valid from 2 mm²/s up, and from −20 to 150 °C. */
export function oilViscosity(at40: number, at100: number, temperature: number): number {
  if (atLeast(at100, at40)) {
    throw impossible(
      t(
        "oil thins as it warms, so the viscosity at 100 °C must be the smaller.",
        "o óleo afina ao aquecer; a viscosidade a 100 °C deve ser a menor.",
      ),
      "viscosity_40",
      "viscosity_100",
    );
  }
  if (isBelow(at100, 2)) {
    throw uncovered(t("the equation holds from 2 mm²/s up.", "a equação vale a partir de 2 mm²/s."), "viscosity_100");
  }
  const { min, max } = OIL_TEMPERATURES;
  if (isBelow(temperature, min) || isAbove(temperature, max)) {
    throw uncovered(
      t(en`the equation holds from ${min} to ${max} °C.`, pt`a equação vale de ${min} a ${max} °C.`),
      "temperature",
    );
  }
  const logT = (celsius: number) => Math.log10(celsius - ABSOLUTE_ZERO);
  const logLog = (viscosity: number) => Math.log10(Math.log10(viscosity + 0.7));
  return 10 ** (10 ** between(logT(temperature), logT(40), logLog(at40), logT(100), logLog(at100))) - 0.7;
}

function checkMeanDiameter(diameter: number): void {
  if (!isAbove(diameter, LARGEST_MEAN_DIAMETER)) return;
  throw uncovered(
    t(
      en`the mean diameter may be ${LARGEST_MEAN_DIAMETER} mm at most; if you mean a bearing, give its designation as text.`,
      pt`o diâmetro médio pode ser de até ${LARGEST_MEAN_DIAMETER} mm; se for um rolamento, informe a designação como texto.`,
    ),
    "diameter",
    "bore",
    "outer",
  );
}

/** The viscosity that just parts the surfaces: ν1 = 45000 n^−0.83 dm^−0.5, and from 1000 rpm 4500 n^−0.5 dm^−0.5. */
export function referenceViscosity(diameter: number, speed: number): number {
  checkMeanDiameter(diameter);
  return (isBelow(speed, 1000) ? 45_000 * speed ** -0.83 : 4500 / Math.sqrt(speed)) / Math.sqrt(diameter);
}

/** ec, the middle of the range that SKF gives for the level. */
export function contaminationFactor(level: ContaminationLevel, diameter: number): number {
  checkMeanDiameter(diameter);
  const row = listed(tables.contamination().find((candidate) => candidate.level === level));
  return (isBelow(diameter, LARGE_BEARING) ? row.small_min + row.small_max : row.large_min + row.large_max) / 2;
}

/**
 * The life modification factor, at most 50, with u = min(ec Pu / P, 5), which thrust bearings divide by 3 or 2.5.
 *
 *     balls:    a_iso = 0.1 [1 − (2.5671 − a/κ^m)^0.83 u^(1/3)]^−9.3
 *     rollers:  a_iso = 0.1 [1 − (1.5859 − b/κ^m) u^0.4]^−9.185
 *
 * Valid from κ = 0.1; a κ above 4 counts as 4.
 */
export function lifeFactor(kappa: number, contamination: number, pu: number, load: number, kind: Kind): number {
  const band = FILM_BANDS.findLast(({ from }) => atLeast(kappa, from));
  if (!band) {
    throw uncovered(
      t(
        en`the viscosity ratio κ is ${kappa}, and ISO 281 starts at 0.1; use a thicker oil.`,
        pt`a relação de viscosidade κ é ${kappa}, e a ISO 281 começa em 0,1; use um óleo mais viscoso.`,
      ),
      "kappa",
      "viscosity",
      "speed",
    );
  }
  const isBall = kind.element === "ball";
  const thrustDivisor = isBall ? 3 : 2.5;
  const u = Math.min((contamination * pu) / load, 5) / (kind.isThrust ? thrustDivisor : 1);
  const film = Math.min(kappa, 4) ** band.m;
  const g = isBall
    ? Math.max(0, 2.5671 - band.a / film) ** 0.83 * Math.cbrt(u)
    : Math.max(0, 1.5859 - band.b / film) * u ** 0.4;
  return g >= 1 ? MOST_LIFE_FACTOR : Math.min(0.1 * (1 - g) ** (isBall ? -9.3 : -9.185), MOST_LIFE_FACTOR);
}

const NEEDS_PU_AND_SIZE = t(
  `with a viscosity, a bearing needs pu, bore and outer; give what it lacks as options of BEARING_CHECK, such as pu, or end its designation with "@skf2018".`,
  `com viscosidade, o rolamento precisa de pu, bore e outer; informe o que falta nas opções de BEARING_CHECK, como pu, ou termine a designação com "@skf2018".`,
);

/** a_iso of a bearing under an equivalent load, with the steps that lead to it. */
export function modification(bearing: Bearing, load: number, speed: number, lubrication: Lubrication) {
  const { pu, element, type } = bearing;
  const diameter = meanDiameter(bearing);
  if (pu === undefined || diameter === undefined) {
    throw uncovered(NEEDS_PU_AND_SIZE, "bearing", "rating", "bearingA", "bearingB", "viscosity");
  }
  const refViscosity = referenceViscosity(diameter, speed);
  const kappa = lubrication.viscosity / refViscosity;
  const level = lubrication.contamination;
  const contamination = typeof level === "number" ? level : contaminationFactor(level, diameter);
  const aIso = lifeFactor(kappa, contamination, pu, load, { element, isThrust: type === "thrust_ball" });
  return { refViscosity, kappa, contamination, aIso };
}
