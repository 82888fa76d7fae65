import type { CellValue } from "../cells/cell";
import { leadingNumber } from "../cells/number-text";
import { formatNumber, type Language } from "../common/text";

/** A cell's value for the eye: a figure to six digits, with the language's decimal mark. */
export function displayed(value: CellValue | null, language: Language): string {
  return typeof value === "number" ? formatNumber(value, language) : String(value ?? "");
}

/**
 * The number that a text is, with either decimal mark. `1,125` is a decimal in Portuguese and `1.125` in English; with
 * the other mark it might be thousands, and gives nothing. Neither does a fraction, which stays as it was typed.
 */
export function typedNumber(text: string, language: Language): number | undefined {
  const number = leadingNumber(text.trim());
  if (number?.rest !== "" || !Number.isFinite(number.value) || text.includes("/")) return undefined;
  const isClear = number.asThousands === undefined || text.includes(language === "pt" ? "," : ".");
  return isClear ? number.value : undefined;
}
