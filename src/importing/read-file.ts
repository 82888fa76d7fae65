// The one reader of users' files: bytes to rows of cells. What the columns mean is for `cells/` to say.
import { loneUnit } from "../cells/title";
import { impossible } from "../common/refusal";
import { t } from "../common/text";
import { filledAbove, filledWidth, findBody, isBlank, isSetting, type Span } from "./body";
import { decoded } from "./encoding";
import { Figures, type Row } from "./figures";
import type { Form } from "./form";
import { checkBytes, checkExtent } from "./limits";
import { checkText, findSeparator, splitInBlocks } from "./splitting";

export interface DataFile {
  /** How it was read. A setting that made no difference is left out. */
  readonly form: Form & { readonly firstLine: number; readonly lastLine: number };
  /** Of a workbook, those that are not empty. */
  readonly worksheets?: readonly string[];
  /** The filled rows above the heading. */
  readonly preamble: readonly Row[];
  /** The rows that may hold titles and units. Like those of the data, they are all of one width. */
  readonly heading: readonly Row[];
  /** A row for each line from the first to the last, the empty ones too. */
  readonly data: readonly Row[];
  /** The filled rows below the data. */
  readonly footer: readonly Row[];
}

/** Titles, and units. */
const HEADING_ROWS = 2;

/** How a zip starts, and how Office's older container does. */
const WORKBOOK_STARTS = ["80,75,3,4", "208,207,17,224"];

/** Reads a file by its content, whatever its name. It fails only with a `Refusal`, whose reason follows the file's name. */
export async function readFile(bytes: Uint8Array, chosen: Form = {}): Promise<DataFile> {
  checkBytes(bytes.length);
  if (WORKBOOK_STARTS.includes(bytes.subarray(0, 4).join())) {
    const { worksheetRows } = await import(/* webpackChunkName: "xlsx" */ "./worksheet");
    const { rows, worksheet, worksheets } = await worksheetRows(bytes, chosen.worksheet);
    return { ...parted([rows], { worksheet }, chosen), worksheets };
  }
  const { text, encoding } = decoded(bytes, chosen.encoding);
  checkText(text);
  const separator = chosen.separator ?? findSeparator(text);
  if (separator !== "none") checkText(text, separator);
  return parted(splitInBlocks(text, separator), { encoding, separator }, chosen);
}

function parted(blocks: Iterable<Row[]>, found: Form, chosen: Form): DataFile {
  const figures = new Figures(blocks);
  const { rows } = figures;
  const { start, end } = spanOf(rows, chosen);
  // Where commas part the columns, a point is no mark of thousands.
  const decimal = figures.settle(start, end, chosen.decimal, found.separator === "comma" ? "point" : undefined);
  const top = headingStart(rows, start);
  const [heading, data] = [
    rows
      .slice(top, start)
      .filter((row) => !isBlank(row))
      .map(inAscii),
    rows.slice(start, end),
  ];
  const dataWidth = data.reduce((most, row) => Math.max(most, filledWidth(row)), 0);
  if (found.separator === "spaces") checkSpaced(heading, data, dataWidth, start);
  const width = Math.max(dataWidth, ...heading.map(filledWidth));
  checkExtent(data.length, data.length * width);
  for (const part of [heading, data]) for (const row of part) resize(row, width);
  const filled = (part: Row[]) => part.filter((row) => !isBlank(row)).map((row) => row.slice(0, filledWidth(row)));
  const form = { ...found, decimal, firstLine: start + 1, lastLine: end };
  return { form, preamble: filled(rows.slice(0, top)), heading, data, footer: filled(rows.slice(end)) };
}

function spanOf(rows: readonly Row[], { firstLine, lastLine }: Form): Span {
  const first = rows.findIndex((row) => !isBlank(row));
  if (first < 0) throw impossible(t("it is empty.", "está vazio."));
  const all = { start: first, end: filledAbove(rows, rows.length) + 1 };
  const body = findBody(rows) ?? all;
  const start = firstLine === undefined ? body.start : firstLine - 1;
  const end = Math.min(lastLine ?? (body.end > start ? body.end : all.end), all.end);
  if (start >= 0 && start < end) return { start, end };
  throw impossible(
    t(
      `give lines from 1 to ${all.end}, the first before the last.`,
      `informe linhas de 1 a ${all.end}, a primeira antes da última.`,
    ),
  );
}

/** Japanese and Chinese programs write the brackets of a unit at full width. */
const inAscii = (row: Row) =>
  row.map((cell) =>
    typeof cell === "string" ? cell.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC")) : cell,
  );

const isLoneUnit = (row: Row) => filledWidth(row) === 1 && loneUnit(String(row[0])) !== undefined;

function headingStart(rows: readonly Row[], start: number): number {
  let top = start;
  for (let taken = 0; taken < HEADING_ROWS; taken++) {
    const above = filledAbove(rows, top);
    const row = rows[above];
    if (!row || isSetting(row) || row.every((cell) => cell === "" || typeof cell === "number")) break;
    // A second line of one cell is about the file, unless the two are a single column's title and unit.
    if (taken > 0 && filledWidth(row) === 1 && ![row, rows[top] ?? []].some(isLoneUnit)) break;
    top = above;
  }
  return top;
}

/** Spaces cannot show an empty cell, so a short row or a long heading would put a figure under another's title. */
function checkSpaced(heading: readonly Row[], data: readonly Row[], width: number, start: number): void {
  const short = data.findIndex((row) => !isBlank(row) && filledWidth(row) !== width);
  if (short < 0 && filledWidth(heading.at(-1) ?? []) <= width) return;
  const place =
    short < 0 ? t("the heading", "o cabeçalho") : t(`line ${start + short + 1}`, `a linha ${start + short + 1}`);
  throw impossible(
    t(
      `split at its spaces, ${place.en} does not have the ${width} columns of the rest; export it with tabs or commas.`,
      `dividido nos espaços, ${place.pt} não tem as ${width} colunas do resto; exporte-o com tabulações ou ponto e vírgula.`,
    ),
  );
}

function resize(row: Row, width: number): void {
  while (row.length < width) row.push("");
  if (row.length > width) row.length = width;
}
