// Two wheels and the belt or chain round them. Lengths in mm, angles in degrees. Source: Shigley, section 17-2.
import { degrees } from "../../common/constants";
import { impossible } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atMost, isAbove } from "../../common/tolerance";
import { solveRising } from "../numerics/root";

export interface Pulleys {
  readonly smallDiameter: number;
  readonly largeDiameter: number;
  readonly isCrossed?: boolean;
}

/** s = D − d for an open belt, D + d for a crossed one. */
function offset({ smallDiameter: d, largeDiameter: D, isCrossed }: Pulleys): number {
  return isCrossed ? D + d : D - d;
}

/** Half of each circumference: π (D + d) / 2. */
function halfTurns({ smallDiameter: d, largeDiameter: D }: Pulleys): number {
  return (Math.PI * (D + d)) / 2;
}

/** The center distance at which the pitch circles touch. */
export function touchingCenter({ smallDiameter: d, largeDiameter: D }: Pulleys): number {
  return (D + d) / 2;
}

/** The center distance that belt catalogs suggest: (3d + D) / 2. */
export function usualCenter({ smallDiameter: d, largeDiameter: D }: Pulleys): number {
  return (3 * d + D) / 2;
}

export function checkSmallFirst({ smallDiameter, largeDiameter }: Pulleys): void {
  if (!isAbove(smallDiameter, largeDiameter)) return;
  throw impossible(
    t("the small pulley may not be the larger; swap the two.", "a polia menor não pode ser a maior; troque as duas."),
    "smallDiameter",
    "largeDiameter",
  );
}

export function checkApart(pulleys: Pulleys, center: number): void {
  const least = touchingCenter(pulleys);
  if (!atMost(center, least)) return;
  throw impossible(
    t(
      en`the pulleys would touch; the center distance must be above ${least} mm.`,
      pt`as polias se tocariam; a distância entre centros deve ser maior que ${least} mm.`,
    ),
    "center",
  );
}

/** The angle between a span and the line of centers, α = asin(s / 2C), in radians. */
export function spanAngle(pulleys: Pulleys, center: number): number {
  return Math.asin(offset(pulleys) / (2 * center));
}

/** Angle of contact: 180° − 2α on the small pulley of an open drive, 180° + 2α on any other. */
export function wrapAngle(pulleys: Pulleys, center: number, pulley: "small" | "large" = "small"): number {
  const sign = pulley === "small" && !pulleys.isCrossed ? -1 : 1;
  return 180 + sign * 2 * degrees(spanAngle(pulleys, center));
}

/** L = √(4C² − s²) + π (D + d)/2 + s α */
export function exactLength(pulleys: Pulleys, center: number): number {
  const s = offset(pulleys);
  return Math.sqrt(4 * center ** 2 - s ** 2) + halfTurns(pulleys) + s * spanAngle(pulleys, center);
}

/** L = 2C + π (D + d)/2 + s²/4C, as in belt catalogs. It is short by under 0.15 % while s < C. */
export function approximateLength(pulleys: Pulleys, center: number): number {
  return 2 * center + halfTurns(pulleys) + offset(pulleys) ** 2 / (4 * center);
}

/** The inverse of `exactLength`. */
export function exactCenter(pulleys: Pulleys, length: number): number {
  checkLongEnough(length, exactLength(pulleys, touchingCenter(pulleys)));
  return solveRising((center) => exactLength(pulleys, center), length, touchingCenter(pulleys), length / 2);
}

/** The inverse of `approximateLength`. */
export function approximateCenter(pulleys: Pulleys, length: number): number {
  checkLongEnough(length, approximateLength(pulleys, touchingCenter(pulleys)));
  return approximateRoot(pulleys, length);
}

/** C = (A + √(A² − 2s²)) / 4 with A = L − π (D + d)/2, unchecked: `NaN` where there is no real root. */
export function approximateRoot(pulleys: Pulleys, length: number): number {
  const A = length - halfTurns(pulleys);
  return (A + Math.sqrt(A ** 2 - 2 * offset(pulleys) ** 2)) / 4;
}

function checkLongEnough(length: number, least: number): void {
  if (!atMost(length, least)) return;
  throw impossible(
    t(
      en`a belt of ${length} mm cannot keep these pulleys apart; it must be longer than ${least} mm.`,
      pt`uma correia de ${length} mm não mantém estas polias afastadas; deve ter mais de ${least} mm.`,
    ),
    "belt",
    "length",
    "pitchLength",
  );
}

/** Two pulleys in either order, as the small and the large one. */
export function pulleysOf(d1: number, d2: number, layout: "open" | "crossed" = "open"): Pulleys {
  return { smallDiameter: Math.min(d1, d2), largeDiameter: Math.max(d1, d2), isCrossed: layout === "crossed" };
}
