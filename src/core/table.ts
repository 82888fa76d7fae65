import { csvParseRows } from "d3-dsv";
import { lazy } from "../common/lazy";

interface ColumnTypes {
  text: string;
  number: number;
  /** A figure that some rows lack. */
  "number?": number | undefined;
}

/** A column's type, or the words that it may hold. */
type Column = keyof ColumnTypes | readonly string[];

type Row<Columns extends Record<string, Column>> = {
  readonly [Name in keyof Columns]: Columns[Name] extends keyof ColumnTypes
    ? ColumnTypes[Columns[Name]]
    : Columns[Name][number];
};

export type RowOf<Table extends () => readonly unknown[]> = ReturnType<Table>[number];

/** A CSV as rows of text, the header first. */
export function csvGrid(csv: string): string[][] {
  return csvParseRows(csv);
}

/** The named columns of a published table, parsed on first use. A cell of the wrong type is a fault of ours. */
export function lazyTable<const Columns extends Record<string, Column>>(
  csv: string,
  columns: Columns,
): () => readonly Row<Columns>[] {
  return lazy(() => {
    const [header = [], ...rows] = csvGrid(csv);
    const readers = Object.entries(columns).map(([name, type]) => ({ name, type, index: header.indexOf(name) }));
    return rows.map((cells) => {
      const entries = readers.map(({ name, type, index }) => [name, typed(cells[index], type, name)]);
      return Object.fromEntries(entries) as Row<Columns>;
    });
  });
}

function typed(cell: string | undefined, type: Column, column: string): string | number | undefined {
  if (cell === undefined) throw new Error(`A table lacks the column ${column}`);
  if (type === "text" || (typeof type !== "string" && type.includes(cell))) return cell;
  if (cell === "" && type === "number?") return undefined;
  if (typeof type === "string" && cell !== "" && Number.isFinite(Number(cell))) return Number(cell);
  throw new Error(`The column ${column} holds "${cell}"`);
}

/** A row or figure that a table is known to have. */
export function listed<T>(entry: T | undefined): T {
  if (entry === undefined) throw new Error("A table lacks an entry that it must have");
  return entry;
}

export { groupBy } from "../common/group";
