/** The number at the start of a text, and what follows it. */
export interface LeadingNumber {
  readonly value: number;
  /** The other reading of "1.500" or "1,500", where the mark may group thousands. */
  readonly asThousands?: number;
  readonly rest: string;
}

/** The usual figure, which needs none of the rules below: digits, perhaps with a point, and then a letter or nothing. */
const SIMPLE = /\d+(?:\.(?:\d{1,2}|\d{4,}))?(?= ?(?:[a-df-z]|$))/iy;
const FRACTION = /^(?:(\d+)\s+)?(\d+)\s*\/\s*(\d+)/;
/** A space may group digits, but the 1 of "1450 1/min" belongs to the unit. */
const FIGURE = /^((?:\d|[.,]\d)(?:[\d.,]|\s(?=\d)(?!1\/))*)(?:e([+\-−]?\d+))?/i;

const UNGROUPED = /^\d*[.,]?\d*$/;
/** Groups of three split by one mark throughout, then perhaps decimals after another mark. */
const GROUPED = /^([1-9]\d{0,2}([\s.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/;

/** Whether the mark in a figure such as 1.500 or 1,500 could as well group thousands as begin decimals. */
export const isAmbiguous = (figure: string): boolean => /^[1-9]\d{0,2}[.,]\d{3}$/.test(figure);

/** Reads a number as people type it, alike in every locale. Text that starts with none, or a garbled one, gives nothing. */
export function leadingNumber(text: string): LeadingNumber | undefined {
  SIMPLE.lastIndex = 0;
  if (SIMPLE.test(text)) return { value: Number(text.slice(0, SIMPLE.lastIndex)), rest: text.slice(SIMPLE.lastIndex) };

  const sign = text[0] === "-" || text[0] === "−" ? -1 : 1;
  const unsigned = sign < 0 || text[0] === "+" ? text.slice(1).trimStart() : text;

  const fraction = unsigned.includes("/") && FRACTION.exec(unsigned);
  if (fraction) {
    const [all, whole = 0, numerator, denominator] = fraction;
    const value = Number(whole) + Number(numerator) / Number(denominator);
    return { value: sign * value, rest: unsigned.slice(all.length) };
  }

  const figure = FIGURE.exec(unsigned);
  if (!figure) return undefined;
  const [all, digits = "", exponent] = figure;
  const plain = withDecimalPoint(digits);
  if (plain === undefined) return undefined;
  const rest = unsigned.slice(all.length);
  if (exponent !== undefined) return { value: sign * Number(`${plain}e${exponent.replace("−", "-")}`), rest };
  const value = sign * Number(plain);
  return isAmbiguous(digits) ? { value, asThousands: Math.round(1000 * value), rest } : { value, rest };
}

function withDecimalPoint(digits: string): string | undefined {
  if (UNGROUPED.test(digits)) return digits.replace(",", ".");
  const [, groups, , decimals = ""] = GROUPED.exec(digits) ?? [];
  return groups && `${groups.replace(/\D/g, "")}.${decimals}`;
}
