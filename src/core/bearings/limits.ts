// What a bearing may be asked to do. Source: SKF, Rolling bearings.
import { atMost, isAbove } from "../../common/tolerance";
import type { Bearing } from "./bearing";

/** The least s0 for ordinary duty. */
export const LEAST_STATIC_SAFETY = { ball: 1, roller: 1.5 };

/** As fractions of C: under the least the rolling elements skid, and past the most the life equation does not hold. */
export const LOAD_RANGE = { least: { ball: 0.01, roller: 0.02 }, most: 0.5 };

/** The greatest axial load on a deep groove bearing, as a fraction of C0. */
export const MOST_AXIAL = { usual: 0.5, light: 0.25 };

/** Bearings of these series have thin rings. They count as light, and so do all up to this bore. */
const LIGHT_SERIES = new Set<string | undefined>(["618", "619", "160", "60"]);
const SMALL_BORE = 12;

export function axialFraction({ type, series, bore = Infinity }: Bearing): number | undefined {
  if (type !== "deep_groove") return undefined;
  return atMost(bore, SMALL_BORE) || LIGHT_SERIES.has(series) ? MOST_AXIAL.light : MOST_AXIAL.usual;
}

/** An unknown limiting speed counts only once the speed is past its bound. */
export function limitsOf(bearing: Bearing, speed: number | undefined, asked: { readonly minStaticSafety?: number }) {
  const { c, c0, element, maxSpeed, speedBound = Infinity } = bearing;
  const fraction = axialFraction(bearing);
  return {
    minStaticSafety: asked.minStaticSafety ?? LEAST_STATIC_SAFETY[element],
    maxSpeed: maxSpeed ?? (isAbove(speed ?? 0, speedBound) ? speedBound : undefined),
    maxAxial: fraction && fraction * c0,
    minLoad: LOAD_RANGE.least[element] * c,
    maxLoad: LOAD_RANGE.most * c,
  };
}
