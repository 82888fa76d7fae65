// The properties of a material from its tensile record, in linear time. Stresses in MPa. The yield strength is by the
// offset method of ISO 6892-1 and ASTM E8; the window that is fitted is ours.
import { impossible, uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atLeast, isAbove } from "../../common/tolerance";
import { between } from "../numerics/interpolate";
import { engineeringCurve, type Curve, type TensileTest } from "./curve";

export interface Reduction {
  /** The window of the elastic fit, in fractions of the ultimate strength. */
  readonly fitFrom: number;
  readonly fitTo: number;
  /** The plastic strain that defines yield. */
  readonly offset: number;
  readonly finalArea?: number;
  readonly width?: number;
}

/** Readings under this fraction of the ultimate strength, at the end, were taken after the piece broke. */
const BROKEN_FRACTION = 0.1;
/** Above this fraction of the yield strength the curve is seldom straight. */
export const STRAIGHT_FRACTION = 0.8;

export function tensileProperties(test: TensileTest, reduction: Reduction) {
  const { fitFrom, fitTo, offset, finalArea, width } = reduction;
  checkReduction(reduction, test.area);
  const curve = engineeringCurve(test);
  const { stress, strain, peak, maxForce } = curve;
  const ultimateStrength = stress(peak);
  const windowTop = fitTo * ultimateStrength;
  const line = elasticLine(curve, fitFrom * ultimateStrength, windowTop);
  const { modulus, toeStrain, fitPoints } = line;
  const fracture = breakOf(curve, modulus);
  const yieldStrength = offsetYield(curve, line, offset, fracture);
  const totalElongation = strain(fracture) - toeStrain;
  return {
    modulus,
    fitPoints,
    toeStrain,
    yieldStrength,
    maxForce,
    ultimateStrength,
    strainAtMax: strain(peak) - toeStrain,
    fractureStrength: stress(fracture),
    totalElongation,
    elongation: Math.max(totalElongation - stress(fracture) / modulus, 0),
    toughness: areaUnder(curve, fracture),
    areaReduction: finalArea === undefined ? undefined : 1 - finalArea / test.area,
    strengthPerWidth: width === undefined ? undefined : maxForce / width,
    windowTop,
    maxWindowTop: yieldStrength === undefined ? undefined : STRAIGHT_FRACTION * yieldStrength,
  };
}

/** σ = E (ε − ε₀) by least squares, through the first rise of the curve from `low` to `high`. ε₀ is the grips' slack. */
function elasticLine({ length, stress, strain }: Curve, low: number, high: number) {
  // Welford's running sums, which lose no digits to a large toe strain.
  let [fitPoints, lastFitted, meanStrain, meanStress, strainSquares, products] = [0, 0, 0, 0, 0, 0];
  for (let i = 0; i < length && !isAbove(stress(i), high); i++) {
    if (!atLeast(stress(i), low)) continue;
    fitPoints++;
    lastFitted = i;
    const deviation = strain(i) - meanStrain;
    meanStrain += deviation / fitPoints;
    meanStress += (stress(i) - meanStress) / fitPoints;
    strainSquares += deviation * (strain(i) - meanStrain);
    products += deviation * (stress(i) - meanStress);
  }
  const modulus = products / strainSquares;
  if (strainSquares > 0 && modulus > 0) {
    return { modulus, toeStrain: meanStrain - meanStress / modulus, fitPoints, lastFitted };
  }
  throw uncovered(
    t(
      en`the modulus needs two or more rising readings from ${low} to ${high} MPa; widen that window with the options fit_from and fit_to.`,
      pt`o módulo exige duas ou mais leituras crescentes de ${low} a ${high} MPa; amplie essa janela com as opções fit_from e fit_to.`,
    ),
    "record",
  );
}

/** The last reading of the whole piece. One to which the stress fell faster than E Δε was taken as it parted. */
function breakOf({ length, stress, strain, peak }: Curve, modulus: number): number {
  let last = length - 1;
  while (last > peak && !atLeast(stress(last), BROKEN_FRACTION * stress(peak))) last--;
  while (last > peak && isAbove(stress(last - 1) - stress(last), modulus * (strain(last) - strain(last - 1)))) last--;
  return last;
}

/** The stress at which the curve first falls through the line σ = E (ε − ε₀ − offset). */
function offsetYield(curve: Curve, line: ReturnType<typeof elasticLine>, offset: number, fracture: number) {
  const { stress, strain } = curve;
  const onLine = (index: number) => line.modulus * (strain(index) - line.toeStrain - offset);
  const isAboveLine = (index: number) => isAbove(stress(index), onLine(index));
  const gap = (index: number) => stress(index) - onLine(index);
  for (let i = line.lastFitted; i < fracture; i++) {
    if (isAboveLine(i) && !isAboveLine(i + 1)) return between(0, gap(i), stress(i), gap(i + 1), stress(i + 1));
  }
  return undefined;
}

/** The trapezoid sum of σ Δε up to a reading, in MPa, which is MJ/m³. */
function areaUnder({ stress, strain }: Curve, last: number): number {
  let sum = 0;
  for (let i = 0; i < last; i++) sum += ((stress(i) + stress(i + 1)) / 2) * (strain(i + 1) - strain(i));
  return sum;
}

function checkReduction({ fitFrom, fitTo, finalArea = 0 }: Reduction, area: number): void {
  if (atLeast(fitFrom, fitTo)) {
    throw impossible(
      t(
        en`the fit would run from ${fitFrom} to ${fitTo}; fit_from must be below fit_to.`,
        pt`o ajuste iria de ${fitFrom} a ${fitTo}; fit_from deve ser menor que fit_to.`,
      ),
      "fitFrom",
      "fitTo",
    );
  }
  if (isAbove(finalArea, area)) {
    throw impossible(
      t("the final area cannot be the larger.", "a área final não pode ser a maior."),
      "finalArea",
      "area",
    );
  }
}
