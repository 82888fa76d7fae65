// The title of a column: its name, and the unit that ends it.
import { isUnit } from "./measure";

export interface Title {
  /** As typed; empty over a column that has none. */
  readonly text: string;
  /** The title less its unit. */
  readonly name: string;
  /** As typed, at the end of the title or in a row of units. It may be no unit that we know. */
  readonly unit?: string;
}

const BRACKETED = /^(.*?)\s*[([]\s*([^()[\]]*?)\s*[)\]]$/s;
const SEPARATOR = /\s*[,/_]\s*|\s+/g;

/** A single letter may as well be a symbol, as in "Force (F)", and "min" a minimum. */
export const mayBeNoUnit = (spelling: string): boolean => /^(\p{L}|min)$/iu.test(spelling);

/** Reads "Load (kN)", "Load [kN]", "Load, kN", "Load / kN", "load_kn", "Load kN" and "kN". */
export function titleOf(text: string): Title {
  const [, name, unit] = BRACKETED.exec(text) ?? [];
  if (name !== undefined) return { text, name, unit };
  if (isUnit(text) && !mayBeNoUnit(text)) return { text, name: text, unit: text };
  for (const { 0: separator, index } of text.matchAll(SEPARATOR)) {
    const unit = text.slice(index + separator.length);
    const isProse = separator.trim() === "" && unit !== "N" && (mayBeNoUnit(unit) || /^(in|um)$/i.test(unit));
    if (isUnit(unit) && !isProse) return { text, name: text.slice(0, index), unit };
  }
  return { text, name: text };
}

/** The unit that stands alone in a cell, bare or in brackets. */
export function loneUnit(text: string): string | undefined {
  const [, name, unit] = BRACKETED.exec(text) ?? [];
  if (name === "") return unit;
  // "T" is a tension or a torque, and no tonne.
  return isUnit(text) && !/^[A-MO-Z]$/.test(text) ? text : undefined;
}
