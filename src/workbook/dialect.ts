import { isAmbiguous } from "../cells/number-text";

/** Text, a quoted sheet name, or an array constant: where a semicolon does not separate arguments. */
const ENCLOSED = /"[^"]*"|'[^']*'|\{(?:"[^"]*"|[^"}])*\}/g;
const QUOTED = /"[^"]*"|'[^']*'/g;
const PIECES = /"[^"]*"|'[^']*'|[\p{L}_$][\p{L}\d_.$]*|\d[\d.,]*|[^]/gu;

const LOGICAL: Readonly<Record<string, string>> = { VERDADEIRO: "TRUE", FALSO: "FALSE" };

/** Whether a formula is typed as in a Brazilian Excel: `;` between arguments, or `\` between an array's columns. */
export function hasSemicolonDialect(formula: string): boolean {
  return formula.replace(ENCLOSED, "").includes(";") || formula.replace(QUOTED, "").includes("\\");
}

/**
 * `F(7,5; {1\2})` as `F(7.5, {1,2})`. Gives the offending piece instead where the reading would be a guess: a comma
 * that is no decimal mark, or a figure such as 1.500, whose point may group thousands.
 */
export function fromSemicolonDialect(formula: string): string | { readonly unclear: string } {
  let english = "";
  let isInArray = false;
  for (const [piece] of formula.matchAll(PIECES)) {
    const isFigure = /^\d/.test(piece);
    if (piece === "," || (isFigure && !isClearFigure(piece))) return { unclear: piece };
    if (piece === "{" || piece === "}") isInArray = piece === "{";
    if (isFigure) english += piece.replace(",", ".");
    else if (piece === (isInArray ? "\\" : ";")) english += ",";
    else english += LOGICAL[piece.toUpperCase()] ?? piece;
  }
  return english;
}

/** In this dialect a comma is always the decimal mark. */
function isClearFigure(figure: string): boolean {
  return /^\d+([.,]\d+)?$/.test(figure) && (figure.includes(",") || !isAmbiguous(figure));
}
