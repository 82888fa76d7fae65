import { distance } from "fastest-levenshtein";
import { lazy } from "../common/lazy";
import type { Text } from "../common/text";

type Phrases = readonly (Text | string | undefined)[];

/** The words by which something is found, in both languages, by how much a match in them counts. */
export interface Searchable {
  readonly name: Phrases;
  readonly purpose: Phrases;
  /** Its family's title, which adds to a match elsewhere. */
  readonly family: Text;
  readonly details: Phrases;
}

const WEIGHTS = { name: 10, purpose: 7, family: 4, details: 2 };
const LIKENESS = { same: 1, start: 0.6, mistyped: 0.55 };
/** A slip is forgiven for every so many letters of a word, up to two. */
const LETTERS_PER_SLIP = 4.5;
const WHOLE_NAME = 100;

const FILLERS = new Set(
  "a an and by for how in of on the to with as com como da das de do dos e em na no o os para por um uma".split(" "),
);

/** Without accents, case or the plural's ending, so that `Correias` is `correia` and `tensões` is `tensão`. */
function wordsOf(text: string): string[] {
  const plain = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const words = plain.match(/[\p{L}\d]+/gu) ?? [];
  return words.map((word) =>
    word.length > 3 ? word.replace(/oes$/, "ao").replace(/ais$/, "al").replace(/ns$/, "m").replace(/s$/, "") : word,
  );
}

function textsOf(phrases: Phrases): string[] {
  return phrases.flatMap((phrase) => (typeof phrase === "object" ? [phrase.en, phrase.pt] : (phrase ?? [])));
}

const vocabularyOf = (phrases: Phrases) => [...new Set(textsOf(phrases).flatMap(wordsOf))];

function likeness(term: string, words: readonly string[], allowsTypos: boolean): number {
  if (words.includes(term)) return LIKENESS.same;
  if (words.some((word) => word.startsWith(term))) return LIKENESS.start;
  const slips = allowsTypos ? Math.min(2, Math.floor(term.length / LETTERS_PER_SLIP)) : 0;
  return slips > 0 && words.some((word) => distance(word, term) <= slips) ? LIKENESS.mistyped : 0;
}

/**
 * A search over `items`. It gives those that match the most words of a query, the best first, and equals in their own
 * order. Slips are forgiven only where nothing matches as typed.
 */
export function searcher<T>(items: readonly T[], describe: (item: T) => Searchable): (query: string) => T[] {
  const index = lazy(() =>
    items.map((item) => {
      const { name, purpose, family, details } = describe(item);
      const [names, purposes, families, rest] = [name, purpose, [family], details].map(vocabularyOf);
      const wholeNames = textsOf(name).map((text) => wordsOf(text).join());
      return { item, wholeNames, words: { name: names, purpose: purposes, family: families, details: rest } };
    }),
  );

  function ranked(terms: readonly string[], whole: string, allowsTypos: boolean) {
    const scored = index().map(({ item, wholeNames, words }) => {
      const points = terms.map((term) => {
        const within = (part: keyof typeof WEIGHTS) => WEIGHTS[part] * likeness(term, words[part] ?? [], allowsTypos);
        return Math.max(within("name"), within("purpose"), within("details")) + within("family");
      });
      const score = points.reduce((sum, one) => sum + one, wholeNames.includes(whole) ? WHOLE_NAME : 0);
      return { item, matched: points.filter(Boolean).length, score };
    });
    const most = Math.max(1, ...scored.map(({ matched }) => matched));
    return scored.filter(({ matched }) => matched === most).sort((a, b) => b.score - a.score);
  }

  return (query) => {
    const words = wordsOf(query);
    const telling = words.filter((word) => !FILLERS.has(word));
    const terms = telling.length > 0 ? telling : words;
    const asTyped = ranked(terms, words.join(), false);
    return (asTyped[0]?.matched === terms.length ? asTyped : ranked(terms, words.join(), true)).map(({ item }) => item);
  };
}
