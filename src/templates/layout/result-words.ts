// On a Portuguese sheet a result that is a word is shown in Portuguese. Its named cell keeps the English one.
import { literal } from "../../cells/help";
import { t } from "../../common/text";
import { a1, type Area } from "../../workbook/address";
import type { Formula, ResultWords } from "../template";
import type { Page } from "./page";
import type { Locals } from "./scope";

export const isTranslated = (page: Page, words: ResultWords | undefined): words is ResultWords =>
  words !== undefined && page.scope.language === "pt" && pairsOf(words).length > 0;

const pairsOf = (words: ResultWords) =>
  Object.entries(typeof words === "function" ? words() : words).flatMap(([english, [portuguese]]) =>
    portuguese ? [[english, portuguese] as const] : [],
  );

/** The formula that shows a cell in the sheet's language. A figure, or a word that is not listed, stays as it is. */
export function translated(page: Page, cell: string, words: ResultWords | undefined): string {
  if (!isTranslated(page, words)) return cell;
  return `IFERROR(VLOOKUP(${cell},${a1(page.lookUp(t("Words", "Palavras"), pairsOf(words)), "$")},2,FALSE),${cell})`;
}

/** The same for a cell that lists several words. The longest go first, since one may be part of another. */
export function translatedEach(page: Page, cell: string, words: ResultWords | undefined): string {
  if (!isTranslated(page, words)) return cell;
  const replaced = pairsOf(words)
    .sort(([a], [b]) => b.length - a.length)
    .reduce((text, pair) => `SUBSTITUTE(${text},${pair.map((word) => literal(word)).join(",")})`, cell);
  return `IF(ISTEXT(${cell}),${replaced},${cell})`;
}

/** Where a result is calculated, which is the printed cell unless that translates it, and what the printed cell holds. */
export function placeResult(page: Page, printed: Area, formula: Formula, words?: ResultWords, locals?: Locals) {
  if (!isTranslated(page, words)) return { cell: printed, content: { formula, locals } };
  const cell = page.listed(t("Results in English", "Resultados em inglês"), formula, locals);
  return { cell, content: { formula: translated(page, a1(cell, "$"), words) } };
}
