import { Refusal, attempt, impossible } from "../common/refusal";
import { snakeCase } from "../common/spelling";
import { en, pt, t } from "../common/text";
import { isEmpty, isEmptyOrZero, widthOf, type Range } from "./cell";
import { leadingNumber } from "./number-text";
import { RangeParameter, type CellParameter, type CellParameters, type Inputs, type Label } from "./parameter";
import { readPart } from "./part";

/** A row of a table argument. `row` counts every row of the range from 1, as the user sees it. */
export type TableRow<Columns extends CellParameters> = Inputs<Columns> & { readonly row: number };

/** Text that does not start like a figure. A mistyped "12 kNN" is no word, so it is refused and never skipped. */
export function isWord(cell: unknown): cell is string {
  return typeof cell === "string" && !isEmpty(cell) && !leadingNumber(cell.trim());
}

/** Whether a row is a header: it holds words alone, and none that its column could read. */
export function isHeader(cells: readonly unknown[], columns: readonly CellParameter<unknown>[] = []): boolean {
  const isTitle = (cell: unknown, i: number) =>
    isWord(cell) && (!columns[i] || attempt(() => columns[i]?.read(cell)) instanceof Refusal);
  return cells.some(isWord) && cells.every((cell, i) => isEmptyOrZero(cell) || isTitle(cell, i));
}

/** Reads a range by columns, in order. A header is skipped, and so are rows of empty cells and zeros. */
export function readTable<Columns extends CellParameters>(
  range: Range,
  columns: Columns,
  skipsRow?: (cells: readonly unknown[]) => boolean,
): TableRow<Columns>[] {
  const entries = Object.entries(columns);
  const names = entries.map(([key]) => snakeCase(key));
  if (widthOf(range) > entries.length) {
    const width = widthOf(range);
    throw impossible(
      t(en`it has ${width} columns; the columns are: ${names}.`, pt`tem ${width} colunas; as colunas são: ${names}.`),
    );
  }
  const rows: TableRow<Columns>[] = [];
  let isFirst = true;
  range.forEach((cells, index) => {
    if (cells.every(isEmptyOrZero)) return;
    const isSkipped = (isFirst && isHeader(cells, Object.values(columns))) || skipsRow?.(cells);
    isFirst = false;
    if (isSkipped) return;
    const row = index + 1;
    const values: Record<string, unknown> = { row };
    entries.forEach(([key, column], i) => {
      values[key] = readPart(column, cells[i], () => t(`${names[i]} in row ${row}`, `${names[i]} na linha ${row}`));
    });
    rows.push(values as TableRow<Columns>);
  });
  if (rows.length === 0) {
    throw impossible(t(en`it is empty; give rows of: ${names}.`, pt`está vazio; informe linhas com: ${names}.`));
  }
  return rows;
}

/** A table of one row or more. */
export function table<Columns extends CellParameters>(
  label: Label,
  columns: Columns,
  skipsRow?: (cells: readonly unknown[]) => boolean,
): RangeParameter<TableRow<Columns>[]> {
  return new RangeParameter(label, { read: (range) => readTable(range, columns, skipsRow), columns });
}

/** The figures of a row or column, and where each stood in it, counting every cell from 1. */
export interface Series {
  readonly values: Float64Array;
  readonly positions: Uint32Array;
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
  const onlyRow = height === 1 ? range[0] : undefined;
  const size = height * width;
  const values = new Float64Array(size);
  const positions = new Uint32Array(size);
  const { plainAbove, plainBelow } = item;
  let length = 0;
  let hasHeader = false;
  for (let i = 0; i < size; i++) {
    const cell = onlyRow ? onlyRow[i] : range[i]?.[0];
    if (typeof cell === "number" && cell > plainAbove && cell < plainBelow && (keepsZeros || cell !== 0)) {
      values[length] = cell;
    } else if (keepsZeros ? isEmpty(cell) : isEmptyOrZero(cell)) {
      continue;
    } else if (length === 0 && !hasHeader && isWord(cell)) {
      hasHeader = true;
      continue;
    } else {
      values[length] = readNumbered(item, cell, i + 1);
    }
    positions[length++] = i + 1;
  }
  if (length === 0)
    throw impossible(t("it holds no number; give one or more.", "não contém números; informe ao menos um."));
  return { values: values.subarray(0, length), positions: positions.subarray(0, length) };
}

/** Reads the cell at a position of a range, counted from 1. */
export function readNumbered<T>(item: CellParameter<T>, cell: unknown, position: number): T {
  return readPart(item, cell, () => t(`cell ${position}`, `a célula ${position}`));
}

/** A range as it came, for a function that reads it together with another argument. */
export function rawRange(label: Label): RangeParameter<Range> {
  return new RangeParameter(label, { read: (range) => range });
}

/** Two ranges of as many cells each, paired cell by cell as the two columns of a table. */
export function sideBySide(left: Range, right: Range): Range {
  const [first, second] = [left.flat(), right.flat()];
  if (first.length !== second.length) {
    throw impossible(
      t(
        `they have ${first.length} and ${second.length} cells; give as many of each.`,
        `têm ${first.length} e ${second.length} células; informe a mesma quantidade.`,
      ),
    );
  }
  return first.map((cell, i) => [cell, second[i]]);
}
