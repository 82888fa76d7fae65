// Rating life by ISO 281, at constant load and speed. Forces in N, speeds in rpm, L10 in millions of revolutions.
import { uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { interpolate, spanOf } from "../numerics/interpolate";
import { listed } from "../table";
import type { RollingElement } from "./bearing";
import * as tables from "./tables";

export const lifeExponent = (element: RollingElement): number => (element === "ball" ? 3 : 10 / 3);

/** The life that 90 % of like bearings reach: L10 = (C / P)^p. Lubrication and dirt are not counted. */
export function ratingLife(rating: number, load: number, element: RollingElement): number {
  const ratio = rating / load;
  // The cube is multiplied out, since `**` would be most of the cost of a column of lives.
  return element === "ball" ? ratio * ratio * ratio : ratio ** lifeExponent(element);
}

/** L10h = 10⁶ L10 / (60 n) */
export const inHours = (l10: number, speed: number): number => (1e6 * l10) / (60 * speed);

/** The rating that gives a basic life of `l10h`: C = P (60 n L10h / 10⁶)^(1/p). */
export function requiredRating(load: number, speed: number, l10h: number, element: RollingElement): number {
  return load * (l10h / inHours(1, speed)) ** (1 / lifeExponent(element));
}

/** The L10 of two bearings, until either fails: (La^−w + Lb^−w)^(−1/w), with the Weibull slope w. Source: NTN 2203/E. */
export function systemLife(lifeA: number, lifeB: number, element: RollingElement): number {
  const w = element === "ball" ? 10 / 9 : 9 / 8;
  return (lifeA ** -w + lifeB ** -w) ** (-1 / w);
}

/** The life factor a1, linear in the table of that edition of ISO 281. */
export function reliabilityFactor(reliability: number, standard: "2007" | "1990" = "2007"): number {
  const column = `a1_${standard}` as const;
  const rows = tables.reliability().filter((row) => row[column] !== undefined);
  const a1 = interpolate(
    rows,
    reliability,
    (row) => row.reliability,
    (row) => listed(row[column]),
  );
  if (a1 !== undefined) return a1;
  const [least, most] = spanOf(rows, (row) => row.reliability);
  throw uncovered(
    t(
      en`ISO 281:${standard} covers reliabilities from ${least} to ${most}.`,
      pt`a ISO 281:${standard} cobre confiabilidades de ${least} a ${most}.`,
    ),
    "reliability",
  );
}

/** The reliabilities that ISO 281:2007 covers. */
export function reliabilityRange() {
  const [min, max] = spanOf(tables.reliability(), (row) => row.reliability);
  return { min, max };
}
