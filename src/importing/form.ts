// How a file is written. The reader finds this out, and the user may overrule it.
import { Refusal } from "../common/refusal";
import { t, type Text } from "../common/text";

export const SEPARATORS = {
  tab: t("Tab", "Tabulação"),
  semicolon: t("Semicolon", "Ponto e vírgula"),
  bar: t("Vertical bar", "Barra vertical"),
  comma: t("Comma", "Vírgula"),
  spaces: t("Spaces", "Espaços"),
  none: t("None: one column", "Nenhum: uma coluna"),
};
export type Separator = keyof typeof SEPARATORS;

export const DECIMAL_MARKS = { point: t("Point: 1.5", "Ponto: 1.5"), comma: t("Comma: 1,5", "Vírgula: 1,5") };
export type DecimalMark = keyof typeof DECIMAL_MARKS;

export const ENCODINGS = [
  "utf-8",
  "utf-16le",
  "utf-16be",
  "windows-1252",
  "windows-1250",
  "windows-1251",
  "shift_jis",
  "gbk",
] as const;
export type Encoding = (typeof ENCODINGS)[number];

export interface Form {
  readonly encoding?: Encoding;
  readonly separator?: Separator;
  readonly decimal?: DecimalMark;
  /** Of a workbook. */
  readonly worksheet?: string;
  /** The lines of the data, without their heading, counted from 1. */
  readonly firstLine?: number;
  readonly lastLine?: number;
}

/** A file that can be read in more than one way. It is read once `setting` is one of the `answers`. */
export class Question extends Refusal {
  constructor(
    reason: Text,
    readonly setting: "separator" | "decimal" | "worksheet",
    readonly answers: readonly string[],
  ) {
    super("impossible", reason, []);
  }
}
