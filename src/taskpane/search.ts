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
const LIKENESS = { same: 1, start: 0.6, mistyped: 0.35 };
const SHORTEST_MISTYPED = 5;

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

function vocabularyOf(phrases: Phrases): string[] {
  const texts = phrases.flatMap((phrase) => (typeof phrase === "object" ? [phrase.en, phrase.pt] : (phrase ?? [])));
  return [...new Set(texts.flatMap(wordsOf))];
}

function likeness(term: string, words: readonly string[], allowsTypos: boolean): number {
  if (words.includes(term)) return LIKENESS.same;
  if (words.some((word) => word.startsWith(term))) return LIKENESS.start;
  const mayBeMistyped = allowsTypos && term.length >= SHORTEST_MISTYPED;
  return mayBeMistyped && words.some((word) => distance(word, term) <= 1) ? LIKENESS.mistyped : 0;
}

/**
 * A search over `items`. It gives those that match the most words of a query, the best first, and equals in their own
 * order. A slip of one letter is forgiven where nothing matches as typed.
 */
export function searcher<T>(items: readonly T[], describe: (item: T) => Searchable): (query: string) => T[] {
  const index = lazy(() =>
    items.map((item) => {
      const { name, purpose, family, details } = describe(item);
      const [names, purposes, families, rest] = [name, purpose, [family], details].map(vocabularyOf);
      return { item, words: { name: names, purpose: purposes, family: families, details: rest } };
    }),
  );

  function ranked(terms: readonly string[], allowsTypos: boolean) {
    const scored = index().map(({ item, words }) => {
      const points = terms.map((term) => {
        const within = (part: keyof typeof WEIGHTS) => WEIGHTS[part] * likeness(term, words[part] ?? [], allowsTypos);
        return Math.max(within("name"), within("purpose"), within("details")) + within("family");
      });
      return { item, matched: points.filter(Boolean).length, score: points.reduce((sum, one) => sum + one, 0) };
    });
    const most = Math.max(1, ...scored.map(({ matched }) => matched));
    return scored.filter(({ matched }) => matched === most).sort((a, b) => b.score - a.score);
  }

  return (query) => {
    const words = wordsOf(query);
    const telling = words.filter((word) => !FILLERS.has(word));
    const terms = telling.length > 0 ? telling : words;
    const asTyped = ranked(terms, false);
    return (asTyped[0]?.matched === terms.length ? asTyped : ranked(terms, true)).map(({ item }) => item);
  };
}
