import { Refusal, attempt, impossible } from "../common/refusal";
import { snakeCase } from "../common/spelling";
import { en, pt, t } from "../common/text";
import { LIMITS, isEmpty, isEmptyOrZero, widthOf, type Range } from "./cell";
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
  const most = LIMITS.resultRows;
  if (range.length > most) {
    throw impossible(
      t(`it has ${range.length} rows, and ${most} is the most.`, `tem ${range.length} linhas, e o máximo é ${most}.`),
    );
  }
  const [width, keys] = [widthOf(range), Object.keys(columns)];
  if (width <= keys.length) return [...tableRows(range, columns, skipsRow)];
  const names = keys.map(snakeCase);
  throw impossible(
    t(en`it has ${width} columns; the columns are: ${names}.`, pt`tem ${width} colunas; as colunas são: ${names}.`),
  );
}

/** The same, a row at a time, so that a sum over a long table holds none of it. */
export function* tableRows<Columns extends CellParameters>(
  rows: Iterable<readonly unknown[]>,
  columns: Columns,
  skipsRow?: (cells: readonly unknown[]) => boolean,
): Iterable<TableRow<Columns>> {
  const [keys, readers] = [Object.keys(columns), Object.values(columns)];
  const names = keys.map(snakeCase);
  let [row, column, isFirst, hasRows] = [0, 0, true, false];
  const place = () => t(`${names[column]} in row ${row}`, `${names[column]} na linha ${row}`);
  for (const cells of rows) {
    row++;
    if (cells.every(isEmptyOrZero)) continue;
    const isSkipped = (isFirst && isHeader(cells, readers)) || skipsRow?.(cells);
    isFirst = false;
    if (isSkipped) continue;
    const values: Record<string, unknown> = { row };
    for (column = 0; column < keys.length; column++) {
      values[keys[column] as string] = readPart(readers[column] as CellParameter<unknown>, cells[column], place);
    }
    hasRows = true;
    yield values as TableRow<Columns>;
  }
  if (!hasRows) {
    throw impossible(t(en`it is empty; give rows of: ${names}.`, pt`está vazio; informe linhas com: ${names}.`));
  }
}

/** A table of one row or more. */
export function table<Columns extends CellParameters>(
  label: Label,
  columns: Columns,
  skipsRow?: (cells: readonly unknown[]) => boolean,
): RangeParameter<TableRow<Columns>[]> {
  return new RangeParameter(label, { read: (range) => readTable(range, columns, skipsRow), columns });
}

/** Reads the cell at a position of a range, counted from 1. */
export function readNumbered<T>(item: CellParameter<T>, cell: unknown, position: number): T {
  return readPart(item, cell, () => t(`cell ${position}`, `a célula ${position}`));
}

/** A range as it came, for a function that reads it together with another argument. */
export function rawRange(label: Label): RangeParameter<Range> {
  return new RangeParameter(label, { read: (range) => range });
}

/** Ranges of as many cells each, matched cell by cell as the columns of a table. */
export function* sideBySide(...ranges: Range[]): Iterable<unknown[]> {
  const sizes = ranges.map((range) => range.length * widthOf(range));
  if (new Set(sizes).size > 1) {
    throw impossible(
      t(
        `they have ${sizes.join(" and ")} cells; give as many of each.`,
        `têm ${sizes.join(" e ")} células; informe a mesma quantidade.`,
      ),
    );
  }
  const cellAt = (range: Range, i: number) => range[Math.floor(i / widthOf(range))]?.[i % widthOf(range)];
  for (let i = 0; i < (sizes[0] ?? 0); i++) yield ranges.map((range) => cellAt(range, i));
}
