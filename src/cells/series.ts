// A row or column of figures, such as a measured history. It may have a million cells, so it stays in a typed array.
import { inBlocks } from "../common/blocks";
import { lazy } from "../common/lazy";
import { impossible } from "../common/refusal";
import { t } from "../common/text";
import { isEmpty, isEmptyOrZero, widthOf, type Range } from "./cell";
import { RangeParameter, type CellParameter } from "./parameter";
import { isWord, readNumbered } from "./tables";

export interface Series {
  readonly values: Float64Array;
  /** Where a value stood in the range, counting every cell from 1. */
  readonly positionOf: (index: number) => number;
}

/** One row or one column of figures, under the label of `item`. Empty cells and a header are skipped. */
export function series(item: CellParameter<number>, zeros: "keep zeros" | "skip zeros"): RangeParameter<Series> {
  const keepsZeros = zeros === "keep zeros";
  const read = (range: Range) => readSeries(range, item, keepsZeros);
  return new RangeParameter(item.label, { read, keepsZeros, quantity: item.reader.quantity });
}

function readSeries(range: Range, item: CellParameter<number>, keepsZeros: boolean): Series {
  const [height, width] = [range.length, widthOf(range)];
  if (height > 1 && width > 1) {
    throw impossible(
      t(
        `it is ${height} × ${width}; give one row or one column.`,
        `é ${height} × ${width}; informe uma linha ou coluna.`,
      ),
    );
  }
  const column = width > 1 ? (range[0] ?? []).map((cell) => [cell]) : range;
  const isBlank = (cells: Cells) => (keepsZeros ? isEmpty(cells[0]) : isEmptyOrZero(cells[0]));
  const first = column.findIndex((cells) => !isBlank(cells));
  const header = isWord(column[first]?.[0]) ? first : -1;
  const isSkipped = (i: number) => i === header || isBlank(column[i] as Cells);

  const values = figuresIn(column, item, keepsZeros, isSkipped);
  if (values.length === 0) {
    throw impossible(t("it holds no number; give one or more.", "não contém números; informe ao menos um."));
  }
  const indices = lazy(() => new Uint32Array(column.length).map((_, i) => i).filter((i) => !isSkipped(i)));
  const positionOf = (index: number) => 1 + (values.length === column.length ? index : (indices()[index] as number));
  return { values, positionOf };
}

type Cells = readonly unknown[];

function figuresIn(column: Range, item: CellParameter<number>, keepsZeros: boolean, isSkipped: (i: number) => boolean) {
  const values = new Float64Array(column.length);
  let length = 0;
  inBlocks(0, column.length, (from, to) => {
    for (let i = from; i < to; i++) {
      const cells = column[i] as Cells;
      const cell = cells[0];
      // Only the first branch uses `cell`, so that a plain number is never boxed.
      if (item.isPlain(cell) && (keepsZeros || cell !== 0)) values[length++] = cell;
      else if (!isSkipped(i)) values[length++] = readNumbered(item, cells[0], i + 1);
    }
  });
  return values.subarray(0, length);
}
