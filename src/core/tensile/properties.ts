// The properties of a material from its tensile record, in linear time. Stresses in MPa.
import { impossible, uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atLeast, atMost, isAbove } from "../../common/tolerance";
import { engineeringCurve, type Curve, type TensileTest } from "./curve";
import { elasticLine, offsetYield, yieldPoint } from "./elastic-line";
import { breakOf, isStrainLost } from "./fracture";

export interface Reduction {
  /** The window of the elastic fit, in fractions of the ultimate strength. */
  readonly fitFrom: number;
  readonly fitTo: number;
  /** A window that the user chose is never lowered. */
  readonly isWindowGiven: boolean;
  /** The plastic strain that defines yield. */
  readonly offset: number;
  readonly finalArea?: number;
  readonly width?: number;
}

/** Above this fraction of the yield strength the curve is seldom straight. */
export const STRAIGHT_FRACTION = 0.8;
export const LEAST_FIT_POINTS = 5;
/** A soft metal that hardens much yields inside the usual window, which is then divided by these in turn. */
const LOWER_WINDOWS = [2, 4, 8];

export function tensileProperties(test: TensileTest, reduction: Reduction) {
  const { finalArea, width } = reduction;
  checkReduction(reduction, test.area);
  const curve = engineeringCurve(test);
  const { stress, strain, peak, maxForce } = curve;
  const { line, fracture, yieldStrength, windowTop, maxWindowTop } = bestFit(curve, reduction);
  const { modulus, toeStrain, fitPoints } = line;
  const isLost = yieldStrength !== undefined && isStrainLost(curve, modulus);
  const ifMeasured = (figure: number) => (isLost ? undefined : figure);
  const totalElongation = strain(fracture) - toeStrain;
  return {
    modulus,
    fitPoints,
    toeStrain,
    yieldStrength,
    ...yieldPoint(curve, line),
    maxForce,
    ultimateStrength: stress(peak),
    strainAtMax: ifMeasured(strain(peak) - toeStrain),
    fractureStrength: ifMeasured(stress(fracture)),
    totalElongation: ifMeasured(totalElongation),
    elongation: ifMeasured(Math.max(totalElongation - stress(fracture) / modulus, 0)),
    toughness: ifMeasured(areaUnder(curve, fracture)),
    areaReduction: finalArea === undefined ? undefined : 1 - finalArea / test.area,
    strengthPerWidth: width === undefined ? undefined : maxForce / width,
    windowTop,
    maxWindowTop,
  };
}

/** The line through a window of stress, with the break and the yield strength that follow from it. */
function fitOf(curve: Curve, low: number, windowTop: number, offset: number) {
  const line = elasticLine(curve, low, windowTop);
  if (!line) return undefined;
  const fracture = breakOf(curve, line.modulus);
  const yieldStrength = offsetYield(curve, line, offset, fracture);
  const maxWindowTop = yieldStrength === undefined ? undefined : STRAIGHT_FRACTION * yieldStrength;
  const isBelowYield = maxWindowTop !== undefined && atMost(windowTop, maxWindowTop);
  return { line, fracture, yieldStrength, windowTop, maxWindowTop, isBelowYield };
}

function bestFit(curve: Curve, { fitFrom, fitTo, offset, isWindowGiven }: Reduction) {
  const [low, high] = [fitFrom * curve.stress(curve.peak), fitTo * curve.stress(curve.peak)];
  const usual = fitOf(curve, low, high, offset);
  if (!usual) {
    throw uncovered(
      t(
        en`the modulus needs two or more rising readings from ${low} to ${high} MPa; widen that window with the options fit_from and fit_to.`,
        pt`o módulo exige duas ou mais leituras crescentes de ${low} a ${high} MPa; amplie essa janela com as opções fit_from e fit_to.`,
      ),
      "record",
    );
  }
  if (usual.isBelowYield || isWindowGiven) return usual;
  for (const divisor of LOWER_WINDOWS) {
    const lower = fitOf(curve, low / divisor, high / divisor, offset);
    if (lower?.isBelowYield && lower.line.fitPoints >= LEAST_FIT_POINTS) return lower;
  }
  return usual;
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
