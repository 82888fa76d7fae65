// Which column of a range is which, and the unit of its bare numbers.
import { Refusal, attempt, impossible } from "../common/refusal";
import { en, pt, t } from "../common/text";
import { quoted, unwrapped } from "./cell";
import type { Heading } from "./heading";
import { findUnit, isUnit, readMeasure } from "./measure";
import { mayBeNoUnit, type Title } from "./title";
import { QUANTITIES, type QuantityKind, type Unit } from "./units";

export interface PlacedColumn {
  /** Its key in the declaration. */
  readonly key: string;
  /** Its place in the range, from 0. */
  readonly index: number;
  readonly kind?: QuantityKind;
  /** The unit of its bare numbers, where the heading states one. */
  readonly unit?: Unit;
}

/** How an argument reads a range. A column that is absent is not listed. */
export interface Layout {
  readonly heading: Heading;
  readonly columns: readonly PlacedColumn[];
}

/** The unit of a title, if it is one of this kind. */
export function unitIn(title: Title | undefined, kind: QuantityKind): Unit | undefined {
  const unit = attempt(() => findUnit(title?.unit ?? "", QUANTITIES[kind]));
  return unit instanceof Refusal ? undefined : unit;
}

/** A known unit of another kind is refused. Plain numbers, such as counts, ignore units. */
export function placed(key: string, index: number, kind: QuantityKind | undefined, title?: Title): PlacedColumn {
  const spelling = title?.unit ?? "";
  if (!kind || kind === "number" || !isUnit(spelling)) return { key, index, kind };
  const unit = attempt(() => findUnit(spelling, QUANTITIES[kind]));
  if (!(unit instanceof Refusal)) return { key, index, kind, unit };
  if (mayBeNoUnit(spelling)) return { key, index, kind };
  const name = quoted(title?.text || spelling);
  throw impossible(t(en`in the column ${name}, ${unit.reason}`, pt`na coluna ${name}, ${unit.reason}`));
}

/** A cell with its column's unit worked in. One that has a unit of its own, or is no figure, stays as it is. */
export function inHouseUnit(cell: unknown, { kind, unit }: Pick<PlacedColumn, "kind" | "unit">): unknown {
  if (!kind || !unit) return cell;
  const figure = bareFigure(unwrapped(cell), kind);
  // A cell formatted as a percentage already holds 0.97.
  if (figure === undefined || (kind === "ratio" && figure <= 1)) return cell;
  return (figure + unit.offset) * unit.factor;
}

function bareFigure(value: unknown, kind: QuantityKind): number | undefined {
  if (typeof value !== "string") return typeof value === "number" ? value : undefined;
  const measure = attempt(() => readMeasure(value, kind));
  return measure instanceof Refusal || measure.hasUnit ? undefined : measure.value;
}
