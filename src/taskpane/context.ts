import { createContext, useContext } from "react";
import type { Language, Text } from "../common/text";
import type { Chart } from "../workbook/plan";
import type { Workbook } from "../workbook/workbook";

/** The charts of a spreadsheet that cannot draw them itself. */
export interface ChartSource {
  chartsOf(sheet: string): readonly Chart[];
  /** Calls `listener` after each edit and each change of sheet, until the returned function is called. */
  watch(listener: () => void): () => void;
}

/** What the page around the pane gives it. */
export interface PaneHost {
  readonly workbook: Workbook;
  /** The host's own language, which holds until the user chooses another. */
  readonly language: Language;
  /** Where the host has a theme of its own. Otherwise the pane follows the system's. */
  readonly isDark?: boolean;
  readonly charts?: ChartSource;
  /** The program, its version and its locale, for a bug report. */
  readonly description?: string;
}

export const LanguageContext = createContext<Language>("en");

export function useLanguage(): { language: Language; say: (text: Text) => string } {
  const language = useContext(LanguageContext);
  return { language, say: (text) => text[language] };
}
