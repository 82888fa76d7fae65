import type { Language } from "../common/text";

const KEY = Symbol.for("mechcells.language");

// The pane and the functions are separate bundles in one page, so the choice is kept where both can see it.
const page: typeof globalThis & { [KEY]?: Language } = globalThis;

/** Sets the language of messages and descriptions in every later calculation; `undefined` follows the host again. */
export function chooseLanguage(language: Language | undefined): void {
  page[KEY] = language;
}

export function chosenLanguage(): Language | undefined {
  return page[KEY];
}
