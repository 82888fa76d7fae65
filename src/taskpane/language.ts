import type { Language } from "../common/text";

const KEY = "mechcells.language";

export const LOCALES = { en: "en", pt: "pt-BR" } as const;
export const LANGUAGE_NAMES = { en: "English", pt: "Português" } as const;

export const otherLanguage = (language: Language): Language => (language === "en" ? "pt" : "en");

/** The language that the user last chose with the switch, if any. */
export function savedLanguage(): Language | undefined {
  try {
    const saved = localStorage.getItem(KEY);
    return saved === "en" || saved === "pt" ? saved : undefined;
  } catch {
    return undefined;
  }
}

export function saveLanguage(language: Language): void {
  try {
    localStorage.setItem(KEY, language);
  } catch {
    // Where storage is barred, the choice lasts until the page is closed.
  }
}
