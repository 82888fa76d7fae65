import { csvParseRows } from "d3-dsv";
import { lazy } from "../common/lazy";
import type { Text } from "../common/text";
import type { Column } from "./columns";

export type Columns = Readonly<Record<string, Column>>;

/** All that is said of a CSV of `catalogs/`. */
export interface Description<Of extends Columns = Columns> {
  readonly csv: string;
  readonly title: Text;
  /** With its edition, where that is known. */
  readonly source: Text;
  readonly note?: Text;
  /** Every column but the translations, in the order in which to show them. */
  readonly columns: Of;
}

type Row<Of extends Columns> = { readonly [Name in keyof Of]: ReturnType<Of[Name]["read"]> } & {
  readonly [Name in keyof Of & string as Of[Name]["kind"] extends "term" ? `${Name}_pt` : never]: string;
};

/** A description that, when called, gives the typed rows. */
export type Table<Of extends Columns> = Description<Of> & (() => readonly Row<Of>[]);

export type RowOf<Rows extends () => readonly unknown[]> = ReturnType<Rows>[number];

/** A published table, parsed on first use. */
export function table<Of extends Columns>(description: Description<Of>): Table<Of> {
  const rows = lazy(() => {
    const [header = [], ...lines] = csvParseRows(description.csv);
    const readers = columnsRead(description).map(([name, { read }]) => ({ name, read, index: header.indexOf(name) }));
    return lines.map((cells) => {
      const entries = readers.map(({ name, read, index }) => [name, read(listed(cells[index]))]);
      return Object.fromEntries(entries) as Row<Of>;
    });
  });
  return Object.assign(rows, description);
}

/** The cells that functions read, as text and in the CSV's order, the header first. */
export function gridOf(description: Description): string[][] {
  const grid = csvParseRows(description.csv);
  const names = new Set(columnsRead(description).map(([name]) => name));
  const isRead = listed(grid[0]).map((name) => names.has(name));
  return grid.map((cells) => cells.filter((_, index) => isRead[index]));
}

function columnsRead({ columns }: Description): [string, Column][] {
  return Object.entries(columns).flatMap(([name, column]) =>
    (column.kind === "term" ? [name, `${name}_pt`] : [name]).map((key): [string, Column] => [key, column]),
  );
}

/** A row or figure that a table is known to have. */
export function listed<T>(entry: T | undefined): T {
  if (entry === undefined) throw new Error("A table lacks an entry that it must have");
  return entry;
}

export { groupBy } from "../common/group";
