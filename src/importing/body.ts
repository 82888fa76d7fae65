// Finds the data among a file's rows, between a preamble and a footer that may have figures of their own.
import { isUnit } from "../cells/measure";
import { loneUnit, titleOf } from "../cells/title";
import { isFigure, type Cell, type Row } from "./figures";

/** Rows from `start` up to `end`, counted from 0. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Rows of data with nothing but empty rows between them. */
interface Run {
  start: number;
  end: number;
  rows: number;
  width: number;
}

/** What stands for a reading that failed. Its row is data, so that it is refused and not cut off with all beyond it. */
const NO_READING =
  /^(?:[-+]?(?:nan|inf|infinity)|n\/?a|null|#[a-z/0]+[!?]?|#{3,}|over(?:load|flow|range)|err(?:or)?)$/i;
const SUMMARY =
  /^(?:totals?|sum|soma|mean|average|avg|m[eé]dia|m[aá]x(?:imum|imo)?|m[ií]n(?:imum|imo)?|std ?dev)[.:]?$/i;
const SAMPLE_ROWS = 2000;
/** A lone figure or two under a word are a setting. More are readings. */
const FEWEST_READINGS = 3;

const isWord = (cell: Cell | undefined) => typeof cell === "string" && cell !== "" && !isFigure(cell);
const isNoReading = (cell: Cell) => typeof cell === "string" && NO_READING.test(cell);
export const isBlank = (row: Row): boolean => row.every((cell) => cell === "");

/** As `Diameter, 7.22, mm`. */
export const isSetting = (row: Row): boolean => isWord(row[0]) && isFigure(row[1]);

/** Up to the last filled cell. */
export function filledWidth(row: Row): number {
  let width = row.length;
  while (width > 0 && row[width - 1] === "") width--;
  return width;
}

/** The columns that hold figures in the commonest kind of row. Names with one figure each count only if there is nothing else. */
function figureColumns(rows: readonly Row[]): number[] {
  const weights = new Map<string, number>();
  const stride = Math.ceil(rows.length / SAMPLE_ROWS);
  for (let line = 0; line < rows.length; line += stride) {
    // The next row stands in for an empty one, since every other row may be empty.
    const row = [rows[line], rows[line + 1]].find((row) => row && !isBlank(row)) ?? [];
    const columns = row.flatMap((cell, i) => (isFigure(cell) ? i : []));
    const isNamed = columns.length === 1 && /^\D/.test(String(row[0])) && isWord(row[0]);
    const key = columns.join();
    if (key) weights.set(key, (weights.get(key) ?? 0) + (isNamed ? 1 / SAMPLE_ROWS : columns.length));
  }
  const [commonest] = [...weights].sort(([, a], [, b]) => b - a);
  return commonest?.[0].split(",").map(Number) ?? [];
}

function isData(row: Row, columns: readonly number[]): boolean {
  if (typeof row[0] === "string" && SUMMARY.test(row[0])) return false;
  if (isFigure(row[columns[0] ?? 0])) return true;
  const figures = columns.filter((i) => isFigure(row[i])).length;
  if (2 * figures > columns.length) return true;
  const rest = row.filter((cell) => cell !== "" && !isFigure(cell));
  return rest.every(isNoReading) && figures + rest.length > 0;
}

function runsOf(rows: readonly Row[]): Run[] {
  const columns = figureColumns(rows);
  if (columns.length === 0) return [];
  const runs: Run[] = [];
  let run: Run | undefined;
  rows.forEach((row, line) => {
    if (isData(row, columns)) {
      if (!run) runs.push((run = { start: line, end: line, rows: 0, width: 0 }));
      run.end = line + 1;
      run.rows++;
      run.width = Math.max(run.width, filledWidth(row));
    } else if (!isBlank(row)) run = undefined;
  });
  return runs;
}

/** The nearest row above `line` that is not empty, or -1. */
export function filledAbove(rows: readonly Row[], line: number): number {
  let above = line - 1;
  while (above >= 0 && isBlank(rows[above] ?? [])) above--;
  return above;
}

/** The words over a run, if they can be the titles or units of its columns. */
function titlesOver(rows: readonly Row[], { start, width }: Run): string | undefined {
  const row = rows[filledAbove(rows, start)] ?? [];
  return row.filter(isWord).length >= Math.min(width, 2) && !isSetting(row) ? row.join() : undefined;
}

/** Whether `later` goes on with the table of `earlier`: it has its width, and no titles or the same ones. */
function continues(rows: readonly Row[], earlier: Run, later: Run): boolean {
  if (earlier.width !== later.width) return false;
  if (later.width === 1) return Math.min(earlier.rows, later.rows) >= FEWEST_READINGS;
  const titles = titlesOver(rows, later);
  return titles === undefined || titles === titlesOver(rows, earlier);
}

/**
 * The longest table of figures, if there is one. A word amid its rows does not end it: that is for the table's reader to
 * refuse, since half a record would give a wrong result.
 */
export function findBody(rows: readonly Row[]): Span | undefined {
  const tables: Run[] = [];
  for (const run of runsOf(rows)) {
    const table = tables.at(-1);
    if (!table || !continues(rows, table, run)) tables.push(run);
    else Object.assign(table, { end: run.end, rows: table.rows + run.rows });
  }
  const longest = tables.reduce<Run | undefined>(
    (best, next) => (best && best.rows > next.rows ? best : next),
    undefined,
  );
  return longest && { start: startUnderTitles(rows, longest), end: longest.end };
}

/** A row of units over plain numbers: "-" or "[-]". */
const NO_UNITS = /^[-–—()[\]]+$/;

const statesUnit = (cell: Cell) => isWord(cell) && isUnit(loneUnit(String(cell)) ?? titleOf(String(cell)).unit ?? "");
const isTitleWithUnit = (cell: Cell) => statesUnit(cell) && !loneUnit(String(cell)) && !/\d[.,]\d/.test(String(cell));

/** Mistyped rows between the titles and the first figures are data. Left above it, they would hide the titles' units. */
function startUnderTitles(rows: readonly Row[], { start, width }: Run): number {
  const over = (line: number) => rows[filledAbove(rows, line)] ?? [];
  const mayBeData = (row: Row) => filledWidth(row) === width && !row.some(statesUnit) && !NO_UNITS.test(row.join(""));
  const isTitles = (row: Row) => filledWidth(row) === width && row.slice(0, width).every(isWord);
  let top = start;
  while (mayBeData(over(top)) && !isTitles(over(top))) top = filledAbove(rows, top);
  if (!isTitles(over(top))) return start;
  // Words that state no unit, under titles that do.
  const nearest = filledAbove(rows, top);
  return mayBeData(over(top)) && isTitles(over(nearest)) && over(nearest).some(isTitleWithUnit) ? nearest : top;
}
