// A file's texts to numbers, under one decimal mark.
import { isAmbiguous, leadingNumber } from "../cells/number-text";
import { t } from "../common/text";
import { DECIMAL_MARKS, Question, type DecimalMark } from "./form";

/** An empty cell is `""`. */
export type Cell = number | string;
export type Row = Cell[];

/** As loggers write figures. */
const SCIENTIFIC = /^-?\d\.\d+e[-+]?\d{1,2}$/i;
const FIGURE = /^[-+−]?[.,]?\d[\d., \u00a0\u202f]*(?:e[-+−]?\d+)?$/i;
/** Names that a spreadsheet would spoil: 0608, the bearing 22210E1, a serial number longer than a number holds. */
const CODE = /^(?:0\d+|\d{2,}E\d+|\d{16,})$/;
const WITH_UNIT = /^[-+−]?[.,]?\d[\d.,]*(?:%|\s[a-zµ°%][^\s\d]{0,7})$/i;
const LONGEST = 64;

/** Whether a cell holds a figure, be it still a text such as "1.500" or "2.8 kN". */
export function isFigure(cell: Cell | undefined): boolean {
  if (typeof cell !== "string") return cell !== undefined;
  return cell.length < LONGEST && (FIGURE.test(cell) ? leadingNumber(cell)?.rest === "" : WITH_UNIT.test(cell));
}

/** What a row's texts showed of the decimal mark. */
const SHOWS = { point: 1, comma: 2, either: 4 };

function markIn(figure: string): number {
  const [point, comma] = [figure.lastIndexOf("."), figure.lastIndexOf(",")];
  if (point === comma) return 0;
  // A mark that comes twice groups thousands.
  const isPoint = point > comma ? figure.indexOf(".") === point : figure.indexOf(",") !== comma;
  return isPoint ? SHOWS.point : SHOWS.comma;
}

const [MINUS, POINT, COMMA, ZERO] = [45, 46, 44, 48];
/** So many digits make a whole number that is exact, and so is its division by a power of ten, to the last bit. */
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));

/** Trims the texts of some rows, and turns them into numbers, in place. Those like 1.500 wait for `settle`. */
export class Figures {
  readonly rows: Row[] = [];
  private readonly marks: number[] = [];

  constructor(blocks: Iterable<Row[]>) {
    for (const block of blocks) for (const row of block) this.add(row);
  }

  private add(row: Row): void {
    const line = this.rows.push(row) - 1;
    this.marks.push(0);
    for (let i = 0; i < row.length; i++) {
      const cell = row[i];
      if (typeof cell === "string") row[i] = this.read(cell.trim(), line);
    }
  }

  /** Nearly every cell of a long file is digits with at most one mark, and is read here in one pass. */
  private read(text: string, line: number): Cell {
    const start = text.charCodeAt(0) === MINUS ? 1 : 0;
    const end = text.length;
    if (end === start || end >= POWERS_OF_TEN.length) return this.readUnusual(text, line);
    let digits = 0;
    let markAt = end;
    for (let i = start; i < end; i++) {
      const code = text.charCodeAt(i);
      if (code >= ZERO && code <= ZERO + 9) digits = 10 * digits + (code - ZERO);
      else if ((code === POINT || code === COMMA) && markAt === end && i > start && i < end - 1) markAt = i;
      else return this.readUnusual(text, line);
    }
    const startsWithZero = text.charCodeAt(start) === ZERO;
    if (startsWithZero && markAt > start + 1) return this.readUnusual(text, line);
    if (start > 0) digits = -digits;
    if (markAt === end) return digits;
    const decimals = end - markAt - 1;
    if (decimals === 3 && isAmbiguous(text.slice(start))) return this.noting(SHOWS.either, line, text);
    const mark = text.charCodeAt(markAt) === POINT ? SHOWS.point : SHOWS.comma;
    return this.noting(mark, line, digits / (POWERS_OF_TEN[decimals] as number));
  }

  private readUnusual(text: string, line: number): Cell {
    if (SCIENTIFIC.test(text)) return this.noting(SHOWS.point, line, Number(text));
    const number = text.length < LONGEST && FIGURE.test(text) && !CODE.test(text) && leadingNumber(text);
    if (!number || number.rest !== "" || !Number.isFinite(number.value)) return text;
    if (number.asThousands !== undefined) return this.noting(SHOWS.either, line, text);
    return this.noting(markIn(text), line, number.value);
  }

  private noting(mark: number, line: number, cell: Cell): Cell {
    this.marks[line] = (this.marks[line] ?? 0) | mark;
    return cell;
  }

  /** Decides the mark by the rows from `start` up to `end`, and reads what waited. `usual` holds where nothing tells. */
  settle(start: number, end: number, chosen?: DecimalMark, usual?: DecimalMark): DecimalMark | undefined {
    const mark = chosen ?? this.markOf(start, end, usual);
    if (!mark) return undefined;
    this.rows.forEach((row, line) => {
      if (!((this.marks[line] ?? 0) & SHOWS.either)) return;
      row.forEach((cell, i) => (row[i] = readingsOf(cell)?.[mark] ?? cell));
    });
    return mark;
  }

  private markOf(start: number, end: number, usual?: DecimalMark): DecimalMark | undefined {
    const lineWith = (mark: number) =>
      1 + this.marks.findIndex((marks, line) => (marks & mark) > 0 && line >= start && line < end);
    const [point, comma] = [lineWith(SHOWS.point), lineWith(SHOWS.comma)];
    const answers = Object.keys(DECIMAL_MARKS);
    if (point && comma) {
      const reason = t(
        `line ${point} has a decimal point, and line ${comma} a decimal comma; say which is the file's mark.`,
        `a linha ${point} tem ponto decimal, e a linha ${comma}, vírgula decimal; diga qual é a marca do arquivo.`,
      );
      throw new Question(reason, "decimal", answers);
    }
    if (point || comma) return point ? "point" : "comma";

    const line = lineWith(SHOWS.either);
    if (!line) return undefined;
    const figure = String(this.rows[line - 1]?.find(readingsOf));
    const hasOnlyPoints = () =>
      this.rows.slice(start, end).every((row) => row.every((cell) => !readingsOf(cell) || !String(cell).includes(",")));
    if (usual && hasOnlyPoints()) return usual;
    const whole = figure.replace(/[.,]/, "");
    const reason = t(
      `"${figure}" in line ${line} may have three decimals, or be ${whole}; say which is the decimal mark.`,
      `"${figure}", na linha ${line}, pode ter três decimais ou ser ${whole}; diga qual é a marca decimal.`,
    );
    throw new Question(reason, "decimal", answers);
  }
}

/** What a text such as 1.500 is under each decimal mark. */
function readingsOf(cell: Cell): Record<DecimalMark, number> | undefined {
  const number = typeof cell === "string" ? leadingNumber(cell) : undefined;
  if (number?.asThousands === undefined || number.rest !== "") return undefined;
  const { value, asThousands } = number;
  return String(cell).includes(".") ? { point: value, comma: asThousands } : { point: asThousands, comma: value };
}
