export type Language = "en" | "pt";

/** Something that a user reads, in each language. */
export type Text = Readonly<Record<Language, string>>;

/** A text in English and in Brazilian Portuguese. */
export function t(en: string, pt: string): Text {
  return { en, pt };
}

/** A name, symbol or citation, which no language changes. */
export const same = (text: string): Text => t(text, text);

/** The language for a locale tag such as `pt-BR`. */
export function languageOf(locale: string | undefined): Language {
  return /^pt\b/i.test(locale ?? "") ? "pt" : "en";
}

export function inEachLanguage(write: (language: Language) => string): Text {
  return { en: write("en"), pt: write("pt") };
}

/** A figure to six significant digits, never grouped, with the language's decimal mark. */
export function formatNumber(value: number, language: Language): string {
  if (Number.isNaN(value)) return "?";
  if (!Number.isFinite(value)) return value < 0 ? "−∞" : "∞";
  const digits = String(Number(value.toPrecision(6)));
  return language === "pt" ? digits.replace(".", ",") : digits;
}

type Insert = string | number | Text | readonly (string | number | Text)[];

function written(insert: Insert, language: Language): string {
  if (typeof insert === "string") return insert;
  if (typeof insert === "number") return formatNumber(insert, language);
  if ("en" in insert) return insert[language];
  return insert.map((item) => written(item, language)).join(language === "pt" ? "; " : ", ");
}

function templateTag(language: Language) {
  return (parts: TemplateStringsArray, ...inserts: Insert[]): string =>
    inserts.reduce<string>((text, insert, i) => text + written(insert, language) + parts[i + 1], parts[0] ?? "");
}

/** Template tags that write figures, texts and lists in their language: t(en`at most ${limit} mm`, pt`até ${limit} mm`). */
export const en = templateTag("en");
export const pt = templateTag("pt");
