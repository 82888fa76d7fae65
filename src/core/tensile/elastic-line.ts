// The straight start of a tensile curve, and where the curve leaves it. Stresses in MPa. The yield strengths are those
// of ISO 6892-1 and ASTM E8; the window that is fitted, and how large a drop makes a yield point, are ours.
import { atLeast, atMost, isAbove } from "../../common/tolerance";
import { between } from "../numerics/interpolate";
import type { Curve } from "./curve";

/** σ = E (ε − ε₀), where ε₀ is the grips' slack. */
export interface ElasticLine {
  readonly modulus: number;
  readonly toeStrain: number;
  readonly fitPoints: number;
  readonly lastFitted: number;
}

/** By least squares, through the first rise of the curve from `low` to `high`, if it has two rising readings there. */
export function elasticLine({ length, stress, strain }: Curve, low: number, high: number): ElasticLine | undefined {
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
  if (!(strainSquares > 0 && modulus > 0)) return undefined;
  return { modulus, toeStrain: meanStrain - meanStress / modulus, fitPoints, lastFitted };
}

/** The stress at which the curve first falls through the line σ = E (ε − ε₀ − offset). */
export function offsetYield({ stress, strain }: Curve, line: ElasticLine, offset: number, fracture: number) {
  const onLine = (index: number) => line.modulus * (strain(index) - line.toeStrain - offset);
  const isAboveLine = (index: number) => isAbove(stress(index), onLine(index));
  const gap = (index: number) => stress(index) - onLine(index);
  for (let i = line.lastFitted; i < fracture; i++) {
    if (isAboveLine(i) && !isAboveLine(i + 1)) return between(0, gap(i), stress(i), gap(i + 1), stress(i + 1));
  }
  return undefined;
}

/** A yield point comes within this plastic strain. The stress then falls to this share of it, this much strain later. */
const YIELD_POINT = { plasticStrain: 0.002, fall: 0.99, strainAfter: 0.0005 };

/** ReH, the top before the first drop, and ReL, the least stress until ReH is passed; for a curve that has such a drop. */
export function yieldPoint({ stress, strain, peak }: Curve, { modulus, toeStrain, lastFitted }: ElasticLine) {
  let [top, least, hasDropped] = [lastFitted, Infinity, false];
  for (let i = lastFitted + 1; i <= peak; i++) {
    if (stress(i) <= stress(top)) {
      least = Math.min(least, stress(i));
      hasDropped ||=
        atMost(stress(i), YIELD_POINT.fall * stress(top)) && atLeast(strain(i), strain(top) + YIELD_POINT.strainAfter);
      continue;
    }
    if (hasDropped) return { upperYieldStrength: stress(top), lowerYieldStrength: least };
    if (isAbove(strain(i) - toeStrain - stress(i) / modulus, YIELD_POINT.plasticStrain)) break;
    top = i;
    least = Infinity;
  }
  return { upperYieldStrength: undefined, lowerYieldStrength: undefined };
}
