// Figures inside a sentence or an equation. `TEXT` would not do, since its format codes differ by country.
import { same } from "../../common/text";
import { quotedText } from "./wording";

/** The reader's decimal mark, whatever the sheet's language. */
const DECIMAL_MARK = "MID(FIXED(0.5,1),2,1)";

/** The formula for a figure rounded to some significant digits. Under ten million, no whole digit is rounded off. */
export function rounded(figure: string, significant: number): string {
  const decimals = `${significant - 1}-INT(LOG10(MAX(ABS(${figure}),1E-9)))`;
  return `ROUND(${figure},MAX(${decimals},IF(ABS(${figure})<1E7,0,-99)))`;
}

export const withReadersMark = (text: string): string => `SUBSTITUTE(${text},".",${DECIMAL_MARK})`;

/** The formula for a text with holes in it. `hole` has one group, from which `fill` makes the formula for each. */
export function filledIn(text: string, hole: RegExp, fill: (inside: string) => string): string {
  const pieces = text.split(hole).map((piece, i) => (i % 2 ? fill(piece) : piece && quotedText(same(piece)).en));
  return pieces.filter(Boolean).join("&") || '""';
}
