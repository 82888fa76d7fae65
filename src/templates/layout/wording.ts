import { literal } from "../../cells/help";
import { en, inEachLanguage, pt, t, type Text } from "../../common/text";
import { SHARING_NOTE } from "../../workbook/plan";

export const WORDING = {
  inputs: t("1  Inputs", "1  Dados de entrada"),
  steps: t("2  Calculation", "2  Cálculo"),
  checks: t("3  Checks", "3  Verificações"),
  figures: t("4  Figures", "4  Figuras"),
  notes: t("Notes", "Notas"),
  warnings: t("Warnings", "Avisos"),
  workings: t(
    "Workings, not printed: lists, drop-down entries and chart points",
    "Área de apoio, não impressa: listas, opções de menu e pontos dos gráficos",
  ),
  optional: t("Optional", "Opcional"),
  pass: t("pass", "atende"),
  fail: t("FAIL", "FALHA"),
  notChecked: t("not checked", "sem teste"),
  onlyWithAddIn: t("Frozen: changing this needs the add-in", "Congelado: alterar isto exige o suplemento"),
  needsAddIn: t(
    "An input has changed since this sheet was frozen, and this needs the add-in.",
    "Um dado mudou depois que a planilha foi congelada, e isto exige o suplemento.",
  ),
};

/** True in a sheet that was frozen for sharing. */
export const IS_FROZEN = `${SHARING_NOTE}<>""`;

/** A formula holds no text longer than this. */
const LONGEST_LITERAL = 250;

/** A text as a formula writes it. */
export function quotedText(text: Text): Text {
  const pieces = (whole: string) => whole.match(new RegExp(`.{1,${LONGEST_LITERAL}}`, "gs")) ?? [""];
  return inEachLanguage((language) =>
    pieces(text[language])
      .map((piece) => literal(piece).replaceAll("\n", '"&CHAR(10)&"'))
      .join("&"),
  );
}

/** A formula with words in it: formula`IF(x>1,${t("yes", "sim")},"")`. Texts are quoted, and strings are formula text. */
export function worded(parts: TemplateStringsArray, ...inserts: (Text | string)[]): Text {
  const quoted = inserts.map((insert) => (typeof insert === "string" ? insert : quotedText(insert)));
  return t(en(parts, ...quoted), pt(parts, ...quoted));
}
