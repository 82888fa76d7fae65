// A file as the range that an argument reads, with those of its columns that were picked.
import type { RangeParameter } from "../cells";
import type { Range } from "../cells/cell";
import { findHeading } from "../cells/heading";
import { unitIn, type Layout } from "../cells/layout";
import { layoutOf } from "../cells/tables";
import type { Title } from "../cells/title";
import { Refusal, impossible } from "../common/refusal";
import { fold } from "../common/spelling";
import { en, pt, t } from "../common/text";
import { isFigure, type Row } from "./figures";
import type { DataFile } from "./read-file";

/** Columns of a file, counted from 0, in the order wanted. */
export type ColumnPick = readonly number[];

/** Enough to tell which column is which. */
const FIRST_ROWS = 50;
const MOST_TRIED_COLUMNS = 30;
const TIME = /^(time|tempo|temps|zeit|timestamp)$/;
const COUNTER = /^(|t|n|no|date|data|datetime|hora|sample|amostra|index|indice|step)$/;

export const columnsOf = ({ data }: DataFile): ColumnPick => data[0]?.map((_, i) => i) ?? [];

export function picked(rows: readonly Row[], pick: ColumnPick): Row[] {
  const isAll = pick.length === rows[0]?.length && pick.every((column, i) => column === i);
  if (isAll) return [...rows];
  // A history may have a million rows, and a literal is made much sooner than a mapped array.
  const [only = 0] = pick;
  return rows.map(pick.length === 1 ? (row) => [row[only] ?? ""] : (row) => pick.map((column) => row[column] ?? ""));
}

/** Empty rows stand for the preamble, so that a message about row 30 is about the file's line 30. */
export function rangeOf(file: DataFile, pick: ColumnPick): Range {
  const heading = picked(file.heading, pick);
  const blanks = new Array<Row>(Math.max(0, file.form.firstLine - 1 - heading.length)).fill(pick.map(() => ""));
  return blanks.concat(heading, picked(file.data, pick));
}

export function titlesOf(file: DataFile): readonly Title[] {
  return findHeading([...file.heading, columnsOf(file).map(() => 1)]).titles;
}

/** "Load (kN)", whether its unit stood beside it or under it. */
export const fullTitle = ({ name, text, unit }: Title): string =>
  (unit && name !== unit ? `${name} (${unit})` : text).trim();

/** How an argument reads the picked columns, each by its place in the file; or why it cannot. */
export function layoutIn(
  file: DataFile,
  parameter: RangeParameter<unknown>,
  pick: ColumnPick,
): Layout["columns"] | Refusal {
  const layout = layoutOf(parameter, picked([...file.heading, ...file.data.slice(0, FIRST_ROWS)], pick));
  if (layout instanceof Refusal) return layout;
  // Taken for a title, a reading that failed would hide the true title and its unit.
  if (file.heading.length > 0 && layout.heading.firstRow > file.heading.length) {
    const line = file.form.firstLine + layout.heading.firstRow - file.heading.length - 1;
    return impossible(
      t(`line ${line} holds no figure; mend or remove it.`, `a linha ${line} não tem número; corrija-a ou retire-a.`),
    );
  }
  return layout.columns.map((column) => ({ ...column, index: pick[column.index] as number }));
}

const isSeries = ({ reader }: RangeParameter<unknown>) => reader.quantity !== undefined && !reader.columns;

/** The columns that may hold a series: those in a unit of its kind, or else all but the time and the count of samples. */
function seriesColumns(file: DataFile, { reader }: RangeParameter<unknown>): ColumnPick {
  const titles = titlesOf(file);
  const filled = columnsOf(file).filter((i) => file.data.some((row) => row[i] !== ""));
  const ofKind = filled.filter((i) => reader.quantity && unitIn(titles[i], reader.quantity));
  const isCounter = (title?: Title) =>
    [TIME, COUNTER].some((names) => names.test(fold(title?.name ?? ""))) || unitIn(title, "duration");
  const others = filled.filter((i) => !isCounter(titles[i]));
  return [ofKind, others].find((columns) => columns.length > 0) ?? filled;
}

/** Columns without a figure, such as remarks and times of day, are left out if the argument cannot do with them. */
function withoutRemarks(file: DataFile, parameter: RangeParameter<unknown>, all: ColumnPick): ColumnPick {
  const works = (pick: ColumnPick) => !(layoutIn(file, parameter, pick) instanceof Refusal);
  if (file.heading.length === 0 || works(all)) return all;
  const ofFigures = all.filter((i) => file.data.some((row) => isFigure(row[i])));
  return ofFigures.length > 1 && works(ofFigures) ? ofFigures : all;
}

/** The columns to give an argument when the user has picked none. */
export function usualPick(file: DataFile, parameter: RangeParameter<unknown>): ColumnPick | Refusal {
  const titles = titlesOf(file);
  // A table may stand anywhere on a worksheet.
  const used = columnsOf(file).filter((i) => titles[i]?.text || file.data.some((row) => row[i] !== ""));
  const all = columnsOf(file).slice(used[0]);
  if (!isSeries(parameter)) return withoutRemarks(file, parameter, all);
  if (file.data.length === 1) return all;
  const columns = seriesColumns(file, parameter);
  if (parameter.reader.quantity !== "duration" && columns.every((i) => TIME.test(fold(titles[i]?.name ?? ""))))
    return impossible(t("it holds only the time.", "só contém o tempo."));
  if (columns.length === 1) return columns;
  const names = columns.map((i) => (titles[i]?.text ? `"${titles[i].text}"` : String(i + 1)));
  return impossible(
    t(
      en`the columns ${names} may each be the one to read.`,
      pt`qualquer das colunas ${names} pode ser a que se quer ler.`,
    ),
  );
}

/** Where an argument cannot read a file whole, the picks that it can. */
export function workingPicks(file: DataFile, parameter: RangeParameter<unknown>): ColumnPick[] {
  if (isSeries(parameter)) return seriesColumns(file, parameter).map((column) => [column]);
  const all = columnsOf(file).slice(0, MOST_TRIED_COLUMNS);
  const working = (tried: ColumnPick[]) =>
    tried.flatMap((pick) => {
      const columns = layoutIn(file, parameter, pick);
      return columns instanceof Refusal || columns.length < 2 ? [] : [columns.map(({ index }) => index)];
    });
  const lessOne = working(all.map((left) => all.filter((column) => column !== left)));
  // A file may have the same few columns for each of several pieces.
  const picks = lessOne.length > 0 ? lessOne : working(all.slice(1).map((column) => [column - 1, column]));
  return [...new Map(picks.map((pick) => [pick.join(), pick])).values()];
}
