import { isOn } from "../../common/tolerance";
import { listed } from "../table";

type Coordinate<Row> = (row: Row) => number;

/**
 * Linear interpolation in rows of rising x; `undefined` outside them. On a row, its neighbors are not read, so `yOf`
 * may refuse an empty cell. For a logarithmic scale, pass logarithms.
 */
export function interpolate<Row>(
  rows: readonly Row[],
  x: number,
  xOf: Coordinate<Row>,
  yOf: Coordinate<Row>,
): number | undefined {
  let previous: Row | undefined;
  for (const row of rows) {
    const x1 = xOf(row);
    if (isOn(x, x1)) return yOf(row);
    if (x < x1) return previous === undefined ? undefined : between(x, xOf(previous), yOf(previous), x1, yOf(row));
    previous = row;
  }
  return undefined;
}

/** The same, holding the value of the end row beyond either end. */
export function interpolateHeld<Row>(
  rows: readonly Row[],
  x: number,
  xOf: Coordinate<Row>,
  yOf: Coordinate<Row>,
): number {
  const first = listed(rows[0]);
  return interpolate(rows, x, xOf, yOf) ?? yOf(x < xOf(first) ? first : listed(rows.at(-1)));
}

/** The straight line through (x0, y0) and (x1, y1), at x. */
export function between(x: number, x0: number, y0: number, x1: number, y1: number): number {
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

/** The first and last x of a table, for the message that says what it covers. */
export function spanOf<Row>(rows: readonly Row[], xOf: Coordinate<Row>): readonly [number, number] {
  return [xOf(listed(rows[0])), xOf(listed(rows.at(-1)))];
}
