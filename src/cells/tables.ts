// The rows of a table argument, as typed values.
import { Refusal, attempt, impossible } from "../common/refusal";
import { snakeCase } from "../common/spelling";
import { en, pt, t } from "../common/text";
import { LIMITS, isEmptyOrZero, widthOf, type Range } from "./cell";
import { tableLayout, type TableColumns } from "./columns";
import { findHeading, type Cells, type Rows } from "./heading";
import { inHouseUnit, type Layout } from "./layout";
import { RangeParameter, type CellParameter, type CellParameters, type Inputs, type Label } from "./parameter";
import { readPart } from "./part";

/** A row of a table argument. `row` counts every row of the range from 1, as the user sees it. */
export type TableRow<Columns extends CellParameters> = Inputs<Columns> & { readonly row: number };

export interface Table<Columns extends CellParameters> extends TableColumns<Columns> {
  /** Whether a row further down is a row of titles, which then holds for the rows under it. */
  readonly isHeading?: (cells: Cells) => boolean;
}

/** A table of one row or more. */
export function table<Columns extends CellParameters>(
  label: Label,
  columns: Columns,
  more: Omit<Table<Columns>, "columns"> = {},
): RangeParameter<TableRow<Columns>[]> {
  const declared = { columns, ...more };
  const layout = (range: Range) => tableLayout(range, declared);
  return new RangeParameter(label, { read: (range) => readTable(range, declared, layout(range)), layout, columns });
}

/** How an argument would read these rows: where its heading ends, and which column is which; or why it cannot. */
export function layoutOf({ reader }: RangeParameter<unknown>, range: Range): Layout | Refusal {
  return attempt(() => reader.layout?.(range) ?? { heading: findHeading(range), columns: [] });
}

/** The rows under the heading, less those of empty cells and zeros. */
export function readTable<Columns extends CellParameters>(
  range: Range,
  table: Table<Columns>,
  layout: Layout,
): TableRow<Columns>[] {
  const most = LIMITS.resultRows;
  if (range.length <= most) return [...tableRows(range, table, layout)];
  throw impossible(
    t(`it has ${range.length} rows, and ${most} is the most.`, `tem ${range.length} linhas, e o máximo é ${most}.`),
  );
}

/** The same, a row at a time, so that a sum over a long table holds none of it. */
export function* tableRows<Columns extends CellParameters>(
  rows: Rows,
  table: Table<Columns>,
  layout: Layout = tableLayout(rows, table),
): Iterable<TableRow<Columns>> {
  const [keys, readers] = [Object.keys(table.columns), Object.values(table.columns)];
  const names = keys.map(snakeCase);
  const placesIn = ({ columns }: Layout) => keys.map((key) => columns.find((column) => column.key === key));
  let [places, row, column, hasRows] = [placesIn(layout), layout.heading.firstRow, 0, false];
  const where = () => t(`${names[column]} in row ${row}`, `${names[column]} na linha ${row}`);
  while (row < rows.length) {
    const cells = rowAt(rows, row++);
    if (isBlank(cells, places)) continue;
    if (table.isHeading?.(cells)) {
      places = placesIn(tableLayout([cells], table));
      continue;
    }
    const values: Record<string, unknown> = { row };
    for (column = 0; column < keys.length; column++) {
      const place = places[column];
      const cell = place?.unit ? inHouseUnit(cells[place.index], place) : place && cells[place.index];
      values[keys[column] as string] = readPart(readers[column] as CellParameter<unknown>, cell, where);
    }
    hasRows = true;
    yield values as TableRow<Columns>;
  }
  if (!hasRows) {
    throw impossible(t(en`it is empty; give rows of: ${names}.`, pt`está vazio; informe linhas com: ${names}.`));
  }
}

/** An index is several times as quick as the `at` of an array. */
const rowAt = (rows: Rows, index: number): Cells => (Array.isArray(rows) ? rows[index] : rows.at(index)) ?? [];

function isBlank(cells: Cells, places: readonly ({ readonly index: number } | undefined)[]): boolean {
  for (const place of places) if (place && !isEmptyOrZero(cells[place.index])) return false;
  return true;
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
export function sideBySide(...ranges: Range[]): Rows {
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
  return { length: sizes[0] ?? 0, at: (i) => ranges.map((range) => cellAt(range, i)) };
}
