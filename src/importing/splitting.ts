// A text to rows of texts.
import Papa from "papaparse";
import { t } from "../common/text";
import { filledAbove, filledWidth, findBody, isBlank } from "./body";
import { isFigure } from "./figures";
import { Question, type Separator } from "./form";
import { checkExtent } from "./limits";

/** The likeliest first, for a tie. */
const DELIMITERS = { tab: "\t", semicolon: ";", bar: "|", comma: ",", spaces: " " };
const CANDIDATES = Object.keys(DELIMITERS) as (keyof typeof DELIMITERS)[];

const SAMPLE_CHARACTERS = 20_000;
/** Figures that another separator would part, as the middle of "1,5 2,5" split at its commas. */
const UNSPLIT = /[\t;|]|^\d+\s+-?\d+$/;

/** Few enough that a block's texts are numbers before the garbage collector has to move them. */
const BLOCK_CHARACTERS = 30_000;

/** The rows, a block of lines at a time. Quotes may hold a line's end, so a text with any is one block. */
export function* splitInBlocks(text: string, separator: Separator): Iterable<string[][]> {
  const size = text.includes('"') ? text.length : BLOCK_CHARACTERS;
  let from = 0;
  for (let to = text.indexOf("\n", size); to >= 0; to = text.indexOf("\n", from + size)) {
    yield split(text.slice(from, to), separator);
    from = to + 1;
  }
  yield split(text.slice(from), separator);
}

function split(text: string, separator: Separator): string[][] {
  if (separator === "none") return text.split("\n").map((line) => [unquoted(line.trim())]);
  if (separator === "spaces") return text.split("\n").map(splitAtSpaces);
  const options = { delimiter: DELIMITERS[separator], newline: "\n" } as const;
  const { data, errors } = Papa.parse<string[]>(text, options);
  if (errors.length === 0) return data;
  // A stray quote would swallow the lines after it.
  return text.split("\n").map((line) => {
    const { data, errors } = Papa.parse<string[]>(line, options);
    return errors.length === 0 ? (data[0] ?? []) : line.split(options.delimiter);
  });
}

const unquoted = (text: string) => (/^".*"$/.test(text) ? text.slice(1, -1) : text);

/** Titles may have spaces of their own: wider gaps part them, or else each ends with its unit in brackets. */
function splitAtSpaces(line: string): string[] {
  const bare = line.trim().replace(/^#\s+/, "");
  const cells = (bare.match(/"[^"]*"|\S+/g) ?? []).map(unquoted);
  if (bare.includes('"') || isFigure(cells[0])) return cells;
  if (/\S\s\s/.test(bare) && !isFigure(cells.at(-1))) return bare.split(/\s{2,}/);
  return /[)\]]$/.test(bare) ? bare.replace(/([)\]])\s+/g, "$1\n").split("\n") : cells;
}

/** Refuses a text of too many lines or cells before any is made. */
export function checkText(text: string, separator: Separator = "none"): void {
  const count = (pattern: string) => {
    let found = 0;
    for (let at = text.indexOf(pattern); at >= 0; at = text.indexOf(pattern, at + 1))
      if (pattern !== " " || text[at + 1] !== " ") found++;
    return found;
  };
  if (separator === "none") checkExtent(count("\n") + Number(!text.endsWith("\n")), 0);
  else checkExtent(0, count(DELIMITERS[separator]));
}

/** Whole lines from the start, the middle and the end of a long text. */
function sampleOf(text: string): string {
  if (text.length <= 3 * SAMPLE_CHARACTERS) return text;
  const starts = [0, Math.floor(text.length / 2), text.length - SAMPLE_CHARACTERS];
  const pieces = starts.map((start) => text.slice(start, start + SAMPLE_CHARACTERS));
  return pieces.map((piece, i) => piece.slice(i && piece.indexOf("\n") + 1, piece.lastIndexOf("\n") + 1)).join("");
}

type Trial = ReturnType<typeof trial>;

function trial(sample: string, separator: keyof typeof DELIMITERS) {
  const rows = split(sample, separator).map((row) => row.map((cell) => cell.trim()));
  const { start, end } = findBody(rows) ?? { start: 0, end: 0 };
  const body = rows.slice(start, end).filter((row) => !isBlank(row));
  const isWhole = (row: string[]) =>
    !row.some((cell) => UNSPLIT.test(cell) && (separator === "comma" || !isFigure(cell)));
  // Spaces also part the words of a sentence, or of a row with another separator.
  const isApt = (row: string[]) => separator !== "spaces" || 2 * row.filter(isFigure).length >= row.length;
  const parted = body.filter((row) => row.length > 1 && isWhole(row) && isApt(row));
  const figures = parted.reduce((sum, row) => sum + row.filter(isFigure).length, 0);
  // Uneven rows show that the spaces are those within names, as in "NU 206".
  const isUneven = separator === "spaces" && new Set(body.map((row) => row.length)).size > 1;
  return { separator, rows, start, body, figures: isUneven ? figures / 2 : figures };
}

/** The separator that gives the most figures. */
export function findSeparator(text: string): Separator {
  const sample = sampleOf(text);
  const trials = CANDIDATES.map((separator) => trial(sample, separator));
  const best = trials.reduce((best, next) => (next.figures > best.figures ? next : best));
  const lines = sample.split("\n").map((line) => unquoted(line.trim()));
  const lone = lines.filter(isFigure);
  if (best.figures === 0) return lone.length > 0 ? "none" : separatorOfWords(lines);
  if (2 * lone.length < best.body.length) return best.separator;
  if (best.separator === "comma" || best.separator === "spaces") return oneColumnOrTwo(best, lines, lone);
  // What it parts may be only the preamble of a single column.
  return lone.length > best.body.length ? "none" : best.separator;
}

function separatorOfWords(lines: readonly string[]): Separator {
  const isInMost = (delimiter: string) => 2 * lines.filter((line) => line.includes(delimiter)).length >= lines.length;
  return CANDIDATES.find((separator) => separator !== "spaces" && isInMost(DELIMITERS[separator])) ?? "none";
}

/** "1,5" and "1 500" are each one figure or two. Two columns would be two in every row, and have two titles. */
function oneColumnOrTwo({ separator, rows, start, body }: Trial, lines: string[], lone: string[]): Separator {
  const isTwoFigures = (row: string[]) =>
    isFigure(row[0]) && isFigure(row[1]) && !isFigure(row.join(DELIMITERS[separator]));
  if (body.some(isTwoFigures)) return separator;
  if (body.some((row) => row.length === 1 || !isFigure(row[0]) || /^0\d/.test(row[1] ?? ""))) return "none";
  const above = filledAbove(rows, start);
  const titles = filledWidth(rows[above] ?? []);
  if (titles === 1) return "none";
  // "Stress, MPa" is one title.
  if (titles > 1 && separator === "comma" && !lines[above]?.includes(", ")) return separator;
  const reason = t(
    `"${lone[0]}" may be one figure or two columns; say which is the separator.`,
    `"${lone[0]}" pode ser um número só ou duas colunas; diga qual é o separador.`,
  );
  throw new Question(reason, "separator", [separator, "none"]);
}
