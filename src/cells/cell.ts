import { impossible } from "../common/refusal";
import { en, formatNumber, inEachLanguage, pt, same, t, type Text } from "../common/text";

/** What a filled cell holds. */
export type CellValue = number | string | boolean;

/** A range as a host sends it: rows of cell values, `null`s and data-type objects. */
export type Range = readonly (readonly unknown[])[];

export const LIMITS = { argumentCells: 2_097_152, resultRows: 1_048_576, resultCells: 8_388_608, characters: 255 };

/** Excel's data types that only wrap a plain value. An entity or an image holds no figure that we could trust. */
const PLAIN_TYPES = new Set<unknown>(["Double", "FormattedNumber", "String", "Boolean", "Empty"]);

export function unwrapped(cell: unknown): unknown {
  const isWrapper = typeof cell === "object" && cell && "type" in cell && PLAIN_TYPES.has(cell.type);
  return isWrapper && "basicValue" in cell ? cell.basicValue : cell;
}

export function isEmpty(cell: unknown): boolean {
  const value = unwrapped(cell);
  return value === null || value === undefined || (typeof value === "string" && value.trim() === "");
}

/** Desktop Excel sends an empty cell as 0. */
export function isEmptyOrZero(cell: unknown): boolean {
  return unwrapped(cell) === 0 || isEmpty(cell);
}

/** The value of a cell that is not empty. */
export function valueOf(cell: unknown): CellValue {
  const value = unwrapped(cell);
  if ((typeof value === "number" && Number.isFinite(value)) || typeof value === "boolean") return value;
  if (typeof value !== "string") {
    throw impossible(t("give a plain number or text.", "informe um número ou texto simples."));
  }
  if (value.length > LIMITS.characters) {
    const most = LIMITS.characters;
    throw impossible(t(en`a text may have ${most} characters at most.`, pt`um texto pode ter até ${most} caracteres.`));
  }
  return value;
}

export const widthOf = (range: Range): number => range[0]?.length ?? 0;

export function isManyCells(argument: unknown): boolean {
  return Array.isArray(argument) && (argument.length > 1 || (Array.isArray(argument[0]) && argument[0].length > 1));
}

/** The content of an argument of one cell, which a host may send as `x` or as `[[x]]`. */
export function onlyCell(argument: unknown): unknown {
  if (!Array.isArray(argument)) return argument;
  const row: unknown = argument[0];
  return Array.isArray(row) ? row[0] : row;
}

/** An argument as a range; a single value is a range of one cell. */
export function toRange(argument: unknown): Range {
  if (!Array.isArray(argument)) return [[argument]];
  const range: Range = Array.isArray(argument[0]) ? argument : [argument];
  const [cells, most] = [range.length * widthOf(range), LIMITS.argumentCells];
  if (cells > most) {
    throw impossible(
      t(`it has ${cells} cells, and ${most} is the most.`, `tem ${cells} células, e o máximo é ${most}.`),
    );
  }
  return range;
}

/** A cell's content as a message quotes it. `unit` is that of a bare number. */
export function quoted(cell: unknown, unit = ""): Text {
  const value = unwrapped(cell);
  if (isEmpty(value)) return t("empty", "vazio");
  if (value === 0) return t("0 or empty", "0 ou vazio");
  if (typeof value === "number") return inEachLanguage((language) => withUnit(formatNumber(value, language), unit));
  if (typeof value === "boolean") return value ? t("TRUE", "VERDADEIRO") : t("FALSE", "FALSO");
  if (typeof value !== "string") return t("a data-type object", "um objeto de tipo de dados");
  return same(`"${value.length > 40 ? `${value.slice(0, 40)}…` : value}"`);
}

export function withUnit(figure: string, unit: string): string {
  return unit === "" || unit === "°" ? figure + unit : `${figure} ${unit}`;
}
