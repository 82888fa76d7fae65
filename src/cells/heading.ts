// Where the heading of a table ends and its figures begin, and what the heading says of each column.
import { LIMITS, isEmptyOrZero, unwrapped } from "./cell";
import { hasUnit, isUnit } from "./measure";
import { leadingNumber } from "./number-text";
import { loneUnit, mayBeNoUnit, titleOf, type Title } from "./title";

export type Cells = readonly unknown[];

/** A range, or a view that makes each row as it is asked for. */
export interface Rows {
  readonly length: number;
  at(index: number): Cells | undefined;
}

/** Rows are counted from 0. */
export interface Heading {
  readonly titleRow?: number;
  /** The first row under the heading, which may be empty or all zeros. */
  readonly firstRow: number;
  /** One for each column of the rows. */
  readonly titles: readonly Title[];
}

export interface HeadingHints {
  /** Whether a column reads this text as a figure, as a life reads "infinite". */
  readonly reads?: (text: string, column: number) => boolean;
  /** Whether a title is the name of one of the table's columns. */
  readonly knows?: (title: Title) => boolean;
  /** The rows hold names beside their figures, as a catalog's do. */
  readonly hasNames?: boolean;
}

/** "word" does not start like a figure. A mistyped "12 kNN" is "other", so it is refused and never skipped. */
type Content = "empty" | "figure" | "word" | "other";

function contentOf(cell: unknown, column: number, { reads }: HeadingHints): Content {
  const value = unwrapped(cell);
  if (isEmptyOrZero(value)) return "empty";
  if (typeof value !== "string") return typeof value === "number" ? "figure" : "other";
  const number = leadingNumber(value.trim());
  if (!number) return reads?.(value, column) ? "figure" : "word";
  if (number.rest === "" || hasUnit(value)) return "figure";
  return isUnit(value.trim()) ? "word" : "other";
}

function textOf(cell: unknown): string {
  const value = unwrapped(cell);
  return typeof value === "string" ? value.trim().slice(0, LIMITS.characters) : "";
}

/**
 * All above the first row of figures is heading, down to the last row with a word and no figure. A row that has both,
 * just over the figures, is a mistyped row of the table, and is left to be refused.
 */
export function findHeading(rows: Rows, hints: HeadingHints = {}): Heading {
  const contents = (row: number) => (rows.at(row) ?? []).map((cell, column) => contentOf(cell, column, hints));
  const firstWith = (isData: (row: Content[]) => boolean) => {
    for (let row = 0; row < rows.length; row++) {
      if (!rows.at(row)?.every(isEmptyOrZero) && isData(contents(row))) return row;
    }
    return undefined;
  };
  const endsHeading = (row: Content[]) => row.includes("word") && !row.includes("figure");

  let firstRow = (hints.hasNames ? undefined : firstWith(isAllFigures)) ?? firstWith(hasFigures) ?? rows.length;
  while (firstRow > 0 && !endsHeading(contents(firstRow - 1))) firstRow--;
  const lowest = { firstRow, ...titlesAbove(rows, firstRow) };
  if (firstRow === rows.length) return lowest;

  // A mistyped row may have no figure but 0, as "about 0 | 0" has. Taken for the titles, it would hide their units and
  // their order. So a heading further up wins if it says more of the columns, and the rows under it are the table's.
  const wordsIn = (row: number) => contents(row).filter((content) => content === "word").length;
  const fewestWords = firstRow > 0 ? Math.min(2, wordsIn(firstRow - 1)) : 0;
  let [best, rivals] = [lowest, 0];
  for (let row = firstRow - 2; row >= 0 && rivals < MOST_RIVALS; row--) {
    if (!endsHeading(contents(row)) || wordsIn(row) < fewestWords) continue;
    if (factsIn((rows.at(row) ?? []).map(textOf).map(titleOf), hints) === 0) continue;
    const rival = { firstRow: row + 1, ...titlesAbove(rows, row + 1) };
    if (factsIn(rival.titles, hints) > factsIn(best.titles, hints)) best = rival;
    rivals++;
  }
  return best;
}

/** Headings further up than this many others are a preamble. */
const MOST_RIVALS = 10;

/** The unit in "about 0 mm" or "Thickness 3 mm" is that of a figure, and not of a column. */
const ENDS_IN_MEASURE = /\d\s+[^\s()[\]]+$/;

/** How many units and known names these titles state. */
function factsIn(titles: readonly Title[], { knows }: HeadingHints): number {
  const units = titles.filter(({ text, unit = "" }) => isUnit(unit) && !ENDS_IN_MEASURE.test(text));
  return units.length + titles.filter((title) => knows?.(title)).length;
}

const isAllFigures = (row: Content[]) => row.every((content) => content === "figure" || content === "empty");
const hasFigures = (row: Content[]) => row.filter((content) => content === "figure").length > 1;

/** The titles are the last row that is not one of units. */
function titlesAbove(rows: Rows, firstRow: number): Omit<Heading, "firstRow"> {
  const texts = (row: number) => (row < 0 ? (rows.at(0) ?? []).map(() => "") : (rows.at(row) ?? []).map(textOf));
  let row = firstRow - 1;
  while (row >= 0 && isOfUnits(texts(row))) row--;
  const titleRow = row < 0 ? firstRow - 1 : row;
  const unitRow = titleRow < firstRow - 1 || row < 0 ? firstRow - 1 : titleRow - 1;
  const units = isOfUnits(texts(unitRow)) ? texts(unitRow).map(loneUnit) : [];
  const titles = texts(titleRow).map((text, column) => {
    const [title, unit] = [titleOf(text), units[column]];
    const yields = unitRow < titleRow ? title.unit === undefined : isUnit(unit ?? "") || title.unit === undefined;
    return unit !== undefined && yields ? { ...title, unit } : title;
  });
  return { titleRow: titleRow < 0 ? undefined : titleRow, titles };
}

/** Half or more of its texts are units. Those that may be either, and dashes, have no vote. */
function isOfUnits(texts: readonly string[]): boolean {
  const votes = texts.filter((text) => !/^[-–—]?$/.test(text) && !(mayBeNoUnit(text) && loneUnit(text)));
  return 2 * votes.filter(loneUnit).length >= votes.length;
}

/** Whether a column holds, under the heading, a figure or anything at all. Zeros are taken for empty cells. */
export function columnHolds(
  rows: Rows,
  { firstRow }: Heading,
  column: number,
  content: "figure" | "anything",
): boolean {
  for (let row = firstRow; row < rows.length; row++) {
    const found = contentOf(rows.at(row)?.[column], column, {});
    if (content === "anything" ? found !== "empty" : found === content) return true;
  }
  return false;
}
