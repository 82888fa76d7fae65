// An equation that depends on a drop-down shows only the branch that is chosen, as a hand calculation would.
import { literal } from "../../cells/help";
import { same } from "../../common/text";
import type { Choices } from "./equation";
import type { Piece } from "./page";
import type { Scope } from "./scope";
import { quotedText } from "./wording";

/** The words of each drop-down that a branch still allows. */
type Allowed = Readonly<Record<string, readonly string[]>>;

const LONGEST_FORMULA = 4000;

/** The content of a cell for the text that `write` gives, asking its `Choices` wherever a formula tests a word. */
export function liveEquation(scope: Scope, write: (choices?: Choices) => string): Omit<Piece, "span"> {
  const texts: string[] = [];

  function branch(allowed: Allowed): string {
    let open: { name: string; word: string; words: readonly string[] } | undefined;
    const text = write((name, word) => {
      const words = allowed[name] ?? scope.wordsOf(name);
      if (words && (words.length === 1 || !words.includes(word))) return words.includes(word);
      if (words) open ??= { name, word, words };
      return undefined;
    });
    if (!open) {
      texts.push(text);
      return quotedText(same(text)).en;
    }
    const { name, word, words } = open;
    const [chosen, others] = [[word], words.filter((other) => other !== word)].map((left) =>
      branch({ ...allowed, [name]: left }),
    );
    return `IF(${name}=${literal(word)},${chosen},${others})`;
  }

  const formula = branch({});
  if (texts.length === 1) return { value: texts[0] };
  if (formula.length > LONGEST_FORMULA) return { value: write() };
  return { formula: `IFERROR(${formula},"")`, longest: texts.reduce((a, b) => (b.length > a.length ? b : a)) };
}
