// A row or column of figures, such as a measured history. It may have a million cells, so it stays in a typed array.
import { inBlocks } from "../common/blocks";
import { lazy } from "../common/lazy";
import { impossible } from "../common/refusal";
import { t } from "../common/text";
import { isEmpty, isEmptyOrZero, widthOf, type Range } from "./cell";
import { findHeading, type Cells } from "./heading";
import { inHouseUnit, placed, type Layout, type PlacedColumn } from "./layout";
import { RangeParameter, type CellParameter } from "./parameter";
import { readNumbered } from "./tables";
import type { Title } from "./title";

export interface Series {
  readonly values: Float64Array;
  /** Where a value stood in the range, counting every cell from 1. */
  readonly positionOf: (index: number) => number;
  readonly title?: Title;
  /** What the unit in the heading multiplied the bare numbers by. */
  readonly factor: number;
}

/**
 * One row or one column of figures, under the label of `item`. Empty cells and a heading are skipped. Under a title
 * that `staysAsTyped`, the figures are of another kind, and are neither converted nor refused.
 */
export function series(
  item: CellParameter<number>,
  zeros: "keep zeros" | "skip zeros",
  staysAsTyped?: (title: Title) => boolean,
): RangeParameter<Series> {
  const [keepsZeros, { quantity }] = [zeros === "keep zeros", item.reader];

  function layout(range: Range): Layout {
    const heading = findHeading(asColumn(range));
    const [title] = heading.titles;
    return { heading, columns: [placed("values", 0, title && staysAsTyped?.(title) ? "number" : quantity, title)] };
  }

  function read(range: Range): Series {
    const column = asColumn(range);
    return readSeries(column, layout(column), item, keepsZeros);
  }

  return new RangeParameter(item.label, { read, layout, keepsZeros, quantity });
}

function asColumn(range: Range): Range {
  const [height, width] = [range.length, widthOf(range)];
  if (width <= 1) return range;
  if (height === 1) return (range[0] ?? []).map((cell) => [cell]);
  throw impossible(
    t(
      `it is ${height} × ${width}; give one row or one column.`,
      `é ${height} × ${width}; informe uma linha ou coluna.`,
    ),
  );
}

function readSeries(column: Range, layout: Layout, item: CellParameter<number>, keepsZeros: boolean): Series {
  const { firstRow, titles } = layout.heading;
  const place = layout.columns[0] as PlacedColumn;
  const factor = place.unit?.factor ?? 1;
  const [above, below] = item.reader.plainBetween ?? [NaN, NaN];
  const isBlank = keepsZeros ? isEmpty : isEmptyOrZero;
  const isSkipped = (i: number) => i < firstRow || isBlank((column[i] as Cells)[0]);

  const all = new Float64Array(column.length);
  let length = 0;
  inBlocks(firstRow, column.length, (from, to) => {
    let filled = length;
    for (let i = from; i < to; i++) {
      const cells = column[i] as Cells;
      // `cell` is not passed on, so that a plain number is never boxed.
      const cell = cells[0];
      const figure = typeof cell === "number" ? cell * factor : NaN;
      if (figure > above && figure < below && (keepsZeros || figure !== 0)) all[filled++] = figure;
      else if (!isSkipped(i)) all[filled++] = readNumbered(item, inHouseUnit(cells[0], place), i + 1);
    }
    length = filled;
  });
  if (length === 0) {
    throw impossible(t("it holds no number; give one or more.", "não contém números; informe ao menos um."));
  }
  const indices = lazy(() => new Uint32Array(column.length).map((_, i) => i).filter((i) => !isSkipped(i)));
  const positionOf = (index: number) => 1 + (length === column.length ? index : (indices()[index] as number));
  return { values: all.subarray(0, length), positionOf, title: titles[0], factor };
}
