import { atMost } from "../../common/tolerance";

/**
 * The first row whose upper limit is not exceeded; a row without a limit takes anything. A classification is never
 * rounded down, so a value between two rows takes the more severe.
 */
export function bandOf<Row>(
  rows: readonly Row[],
  value: number,
  limitOf: (row: Row) => number | undefined,
): Row | undefined {
  return rows.find((row) => atMost(value, limitOf(row) ?? Infinity));
}

/** The edition of the structural tables, which every report names. */
export const EDITION = "NBR 8400:1984";
