// What the user types in a field, as the value that a formula is to hold.
import { CellParameter } from "../../cells";
import type { CellValue } from "../../cells/cell";
import type { ExampleArgument } from "../../cells/declaration";
import { literal } from "../../cells/help";
import type { Parameter } from "../../cells/parameter";
import { attempt, Refusal } from "../../common/refusal";
import type { Language } from "../../common/text";
import { typedNumber } from "../figures";

/** A field that starts with `=` holds a reference. Without it, `B112` is a belt. */
export const isReference = (text: string): boolean => text.trimStart().startsWith("=");

/** Whether a text that could be a figure, such as 6308, names a part for this parameter. */
export function namesPart(text: string, parameter: CellParameter<unknown>, language: Language): boolean {
  const [number, suggestions] = [typedNumber(text, language), parameter.reader.suggestions?.()];
  if (number === undefined || !suggestions) return false;
  const accepts = (cell: CellValue) => !(attempt(() => parameter.read(cell)) instanceof Refusal);
  return suggestions.includes(text) || (!accepts(number) && accepts(text));
}

/** A bare figure becomes a number. A designation, a word or a figure with its unit stays text, for the function to read. */
export function cellValueOf(typed: string, parameter: CellParameter<unknown>, language: Language): CellValue | null {
  const text = typed.trim();
  if (text === "") return null;
  const quoted = /^"(.*)"$/s.exec(text)?.[1];
  if (quoted !== undefined) return quoted.replaceAll('""', '"');
  const words = parameter.reader.words?.() ?? {};
  if (Object.hasOwn(words, text)) return (language === "pt" && words[text]?.[0]) || text;
  if (!parameter.reader.quantity || namesPart(text, parameter, language)) return text;
  return typedNumber(text, language) ?? text;
}

/** A row to a line, with semicolons or the tabs of pasted cells between its values. */
function tableOf(typed: string, language: Language): ExampleArgument {
  const lines = typed.split(/\r?\n/).filter((line) => line.trim() !== "");
  const rows = lines.map((line) => line.split(/[;\t]/).map((cell) => typedNumber(cell, language) ?? cell.trim()));
  const length = rows.reduce((most, row) => Math.max(most, row.length), 0);
  if (rows.length <= 1 && length <= 1) return rows[0]?.[0] ?? null;
  return rows.map((row) => Array.from({ length }, (_, column) => row[column] ?? ""));
}

export function valueOf(typed: string, parameter: Parameter, language: Language): ExampleArgument {
  return parameter instanceof CellParameter ? cellValueOf(typed, parameter, language) : tableOf(typed, language);
}

/** A value as it would be typed in a field. */
export function textOf(value: ExampleArgument | undefined, language: Language): string {
  if (value === null || value === undefined) return "";
  if (typeof value === "object")
    return value.map((row) => row.map((cell) => textOf(cell, language)).join("; ")).join("\n");
  return typeof value === "string" ? value : literal(value, language);
}
