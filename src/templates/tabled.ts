// A published table on the sheet itself, so that a look-up by a number calculates without the add-in.
import type { Columns, Table } from "../core/table";
import type { Rows } from "./template";

type Cell = number | string | undefined;
type Row<Of extends Columns> = ReturnType<Table<Of>>[number];

interface Excerpt<Source, Shown> {
  /** The records that the sheet needs of one row: none, one, or several where the table has a column for each case. */
  readonly take: (row: Source) => Shown | readonly Shown[];
  /** A formula for each of some keys. Only the records that equal them count. */
  readonly where?: { readonly [Key in keyof Shown]?: string };
}

/**
 * Keeps rows of a table in the workings, and names `name_key` for each key of the records. Formulas read them with
 * these, where `xs` rises and a figure within a billionth of an edge is on it:
 *
 *     LINEAR(x, xs, ys)    interpolated, and #N/A beyond the table
 *     HELD(x, xs, ys)      interpolated, and the end rows beyond the table
 *     FROM(x, xs, ys)      the last row that x reaches
 *     UP_TO(x, xs, ys)     the first row that x does not pass; an empty last limit is no limit
 *     NEAREST(x, xs, ys)   the nearest row, the earlier of two as near
 */
export function rowsOf<Of extends Columns, Shown extends Record<string, Cell>>(
  name: string,
  table: Table<Of>,
  { take, where = {} }: Excerpt<Row<Of>, Shown>,
): Rows {
  const records = () => table().flatMap(take);
  return { type: "rows", name, title: table.title, records, where: where as Rows["where"] };
}

/** The keys that get a name. */
export const keysOfRows = ({ records, where }: Rows): string[] =>
  Object.keys(records()[0] ?? {}).filter((key) => !(key in where));
