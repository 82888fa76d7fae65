import { ABSOLUTE_ZERO } from "../common/constants";
import { lazy } from "../common/lazy";
import { impossible } from "../common/refusal";
import { en, formatNumber, inEachLanguage, pt, t, type Text } from "../common/text";
import { TOLERANCE, atLeast, atMost, isAbove, isBelow, isWhole } from "../common/tolerance";
import { withUnit, type CellValue } from "./cell";
import { readMeasure } from "./measure";
import { CellParameter, missing, type Bounds, type Label } from "./parameter";
import { QUANTITIES, type QuantityKind } from "./units";

export type { Bounds };

/** The bounds of a figure that may be negative or zero. */
export const ANY_SIGN: Bounds = { min: -Infinity };

/** No elastic or shear modulus of a machine part is this low in MPa, and none is this high in GPa. */
const LEAST_BARE_MODULUS = 1000;

/** Without a lower bound a figure must be above zero; a temperature, above absolute zero. */
export function withFloor(kind: QuantityKind, bounds: Bounds): Bounds {
  if (bounds.min !== undefined || bounds.above !== undefined) return bounds;
  return { ...bounds, above: kind === "temperature" ? ABSOLUTE_ZERO : 0 };
}

/** A figure with a unit, above zero unless its bounds say otherwise. */
export function quantity(kind: QuantityKind, label: Label, given: Bounds = {}): CellParameter<number> {
  const bounds = withFloor(kind, given);
  const { min = -Infinity, above = -Infinity, max = Infinity, below = Infinity, whole = false } = bounds;
  const accepts = lazy(() => describeBounds(kind, bounds));

  function read(cell: CellValue): number {
    const { value, hasUnit } = readMeasure(cell, kind);
    const isWithin = atLeast(value, min) && isAbove(value, above) && atMost(value, max) && isBelow(value, below);
    if (!isWithin || (whole && !isWhole(value))) throw missing(accepts());
    if (kind === "modulus" && !hasUnit && isBelow(value, LEAST_BARE_MODULUS)) {
      throw impossible(
        t(
          en`a bare modulus is in MPa; if you mean GPa, write "${value} GPa".`,
          pt`um módulo sem unidade está em MPa; se for GPa, escreva "${value} GPa".`,
        ),
      );
    }
    return whole ? Math.round(value) : Math.min(Math.max(value, min), max);
  }

  const low = Math.max(min, above, kind === "modulus" ? LEAST_BARE_MODULUS : -Infinity);
  const plainBetween = whole ? undefined : ([nudged(low, +1), nudged(Math.min(max, below), -1)] as const);
  return new CellParameter(label, { read, accepts, quantity: kind, bounds, plainBetween });
}

/** A ratio, factor or fraction; "85 %" is 0.85. */
export function ratio(label: Label, bounds?: Bounds): CellParameter<number> {
  return quantity("ratio", label, bounds);
}

/** A whole number, from 1 to a billion unless the bounds say otherwise. */
export function count(label: Label, bounds: Pick<Bounds, "min" | "max"> = {}): CellParameter<number> {
  return quantity("number", label, { min: 1, max: 1e9, ...bounds, whole: true });
}

/** A limit moved past the band of values that count as being on it. */
function nudged(limit: number, direction: number): number {
  return Number.isFinite(limit) ? limit + direction * 2 * TOLERANCE * Math.abs(limit) : limit;
}

const BOUND_PHRASES = {
  min: t("of at least", "de no mínimo"),
  above: t("above", "acima de"),
  max: t("of at most", "de no máximo"),
  below: t("below", "abaixo de"),
};

export function describeBounds(kind: QuantityKind, bounds: Bounds): Text {
  const { name, house } = QUANTITIES[kind];
  const noun = bounds.whole ? t("a whole number", "um número inteiro") : name;
  return inEachLanguage((language) => {
    const limits = (["min", "above", "max", "below"] as const).flatMap((side) => {
      const limit = bounds[side] ?? Infinity;
      if (!Number.isFinite(limit)) return [];
      return `${BOUND_PHRASES[side][language]} ${withUnit(formatNumber(limit, language), house)}`;
    });
    return `${noun[language]} ${limits.join(t(" and ", " e ")[language])}`.trim();
  });
}
