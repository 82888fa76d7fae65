// Theoretical stress concentration factors Kt. Lengths in mm.
import { Refusal, attempt, impossible, uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atLeast, atMost, isAbove, isBelow } from "../../common/tolerance";
import { neededDimension } from "../needed-dimension";
import { interpolate } from "../numerics/interpolate";
import { listed, type RowOf } from "../table";
import type { Loading } from "./options";
import * as tables from "./tables";

export interface Notch {
  readonly geometry: string;
  readonly loading: Loading;
  /** D: the larger diameter or width. */
  readonly large?: number;
  /** d: the smaller one, or the diameter of a hole. */
  readonly small?: number;
  readonly radius?: number;
  readonly method: "norton" | "peterson" | "conservative";
}

/** The r/d that the power law covers, and the D/d at which the polynomial ends. */
export const POWER_LAW_FILLETS = { from: 0.01, upTo: 0.3 };
export const GREATEST_STEP = 6;

export function stressConcentration(notch: Notch): number {
  const isCase = (row: { geometry: string; loading: string }) =>
    row.geometry === notch.geometry && row.loading === notch.loading;
  const estimate = tables.ktFixed().find(isCase);
  if (estimate) return estimate.kt;
  const [hole, fits] = [tables.ktHole().find(isCase), tables.ktPolynomial().filter(isCase)];
  if (!hole && fits.length === 0) throw untabulated(notch.geometry);
  const [D, d] = [neededDimension(notch.large, "large"), neededDimension(notch.small, "small")];
  if (atMost(D, d)) {
    throw impossible(
      t("the first must be larger than the second.", "o primeiro deve ser maior que o segundo."),
      "large",
      "small",
    );
  }
  if (hole) return holeFactor(hole, d / D);
  const r = neededDimension(notch.radius, "radius");
  const power = powerLaw(tables.ktPower().filter(isCase), D, d, r);
  const polynomial = () => polynomialFit(fits, D, d, r);
  if (power === undefined) return Math.max(1, polynomial());
  // Where one fit alone covers the notch, every method takes it.
  const other = attempt(polynomial);
  const peterson = other instanceof Refusal ? power : other;
  return Math.max(1, { norton: power, peterson, conservative: Math.max(power, peterson) }[notch.method]);
}

/** Kt = a (r/d)^b, with a and b each linear in D/d. Source: Norton, appendix E. Valid for r/d from 0.01 to 0.3. */
function powerLaw(rows: readonly RowOf<typeof tables.ktPower>[], D: number, d: number, r: number): number | undefined {
  if (isBelow(r / d, POWER_LAW_FILLETS.from) || isAbove(r / d, POWER_LAW_FILLETS.upTo)) return undefined;
  const term = (name: "a" | "b") =>
    interpolate(
      rows,
      D / d,
      (row) => row.large_over_small,
      (row) => row[name],
    );
  const [a, b] = [term("a"), term("b")];
  return a === undefined || b === undefined ? undefined : a * (r / d) ** b;
}

/**
 * Kt = C₁ + C₂ x + C₃ x² + C₄ x³, with x = 2h/D, h = (D − d)/2 and each C a function of h/r.
 * Source: Pilkey's fits to Peterson's charts; Roark, table 17.1. Valid up to D/d = 6, within each row's h/r.
 */
function polynomialFit(rows: readonly RowOf<typeof tables.ktPolynomial>[], D: number, d: number, r: number): number {
  if (isAbove(D / d, GREATEST_STEP)) {
    throw uncovered(
      t(
        en`D/d is ${D / d}, and the fits end at ${GREATEST_STEP}.`,
        pt`D/d vale ${D / d}, e os ajustes terminam em ${GREATEST_STEP}.`,
      ),
      "large",
      "small",
    );
  }
  const h = (D - d) / 2;
  const row = rows.find((fit) => atLeast(h / r, fit.h_over_r_min) && atMost(h / r, fit.h_over_r_max));
  if (!row) {
    const [least, most] = [h / listed(rows.at(-1)).h_over_r_max, h / listed(rows[0]).h_over_r_min];
    throw uncovered(
      t(
        en`for a step of ${h} mm, Peterson's fit covers radii from ${least} to ${most} mm.`,
        pt`para um degrau de ${h} mm, o ajuste de Peterson cobre raios de ${least} a ${most} mm.`,
      ),
      "radius",
    );
  }
  const C = (i: 1 | 2 | 3 | 4) =>
    row[`c${i}_const`] + row[`c${i}_sqrt`] * Math.sqrt(h / r) + row[`c${i}_lin`] * (h / r);
  const x = (2 * h) / D;
  return C(1) + C(2) * x + C(3) * x ** 2 + C(4) * x ** 3;
}

/** A cubic in x, the hole over the width or diameter. Source: Roark, table 17.1 (flat bar); Pilkey (shaft). */
function holeFactor({ ratio_max: most, scale, c0, c1, c2, c3 }: RowOf<typeof tables.ktHole>, x: number): number {
  if (atMost(x, most)) return scale * (c0 + c1 * x + c2 * x ** 2 + c3 * x ** 3);
  throw uncovered(
    t(
      en`the hole takes ${x} of the section, and the fit ends at ${most}.`,
      pt`o furo ocupa ${x} da seção, e o ajuste termina em ${most}.`,
    ),
    "large",
    "small",
  );
}

function untabulated(geometry: string) {
  const rows = [...tables.ktFixed(), ...tables.ktHole(), ...tables.ktPolynomial()].filter(
    (row) => row.geometry === geometry,
  );
  const loadings = [...new Set(rows.map((row) => row.loading))];
  return uncovered(
    t(
      en`the tables have this geometry only under: ${loadings}.`,
      pt`as tabelas só têm esta geometria sob: ${loadings}.`,
    ),
    "geometry",
    "loading",
  );
}
