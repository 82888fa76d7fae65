import { lazy } from "../common/lazy";
import { impossible, type Refusal } from "../common/refusal";
import { didYouMean, fold } from "../common/spelling";
import { en, inEachLanguage, pt, same, t, type Language, type Text } from "../common/text";
import type { CellValue } from "./cell";
import { leadingNumber } from "./number-text";
import { CellParameter, missing, type Label, type Words } from "./parameter";

export type { Words };

/** Words as they are, or a function that makes them from a table, which is then not parsed before it is needed. */
type WordSource<Word extends string> = Words<Word> | (() => Words<Word>);

/** The words to offer to a reader of this language. */
export function wordsIn(words: Words, language: Language): string[] {
  return Object.entries(words).map(([word, [portuguese = word]]) => (language === "pt" ? portuguese : word));
}

export interface Vocabulary<Word extends string> {
  readonly words: () => Words<Word>;
  /** The word that a cell names, in either language. */
  find(cell: CellValue): Word | undefined;
  /** The same, refusing a cell that names none. */
  read(cell: CellValue): Word;
  accepts(): Text;
}

export function vocabulary<Word extends string>(source: WordSource<Word>): Vocabulary<Word> {
  const words = typeof source === "function" ? lazy(source) : () => source;
  const index = lazy(() => {
    const entries = Object.entries(words()) as [Word, string[]][];
    const spellings = entries.flatMap(([word, synonyms]) => [word, ...synonyms].map((text) => [text, word] as const));
    return new Map([...spellings, ...spellings.map(([text, word]) => [fold(text), word] as const)]);
  });
  const find = (cell: CellValue) => index().get(String(cell)) ?? index().get(fold(String(cell)));
  const accepts = () => {
    const list = inEachLanguage((language) => wordsIn(words(), language).join(", "));
    return t(en`one of: ${list}`, pt`um destes: ${list}`);
  };
  const read = (cell: CellValue) => {
    const word = find(cell);
    if (word === undefined) throw unknownWord(cell, words(), accepts());
    return word;
  };
  return { words, find, read, accepts };
}

function unknownWord(cell: CellValue, words: Words, accepted: Text): Refusal {
  const spellings = Object.entries<readonly string[]>(words).flat(2);
  const hint = typeof cell === "string" ? didYouMean(cell, spellings) : same("");
  return impossible(t(en`give ${accepted}.${hint}`, pt`informe ${accepted}.${hint}`));
}

/** One of a few words. */
export function choice<const Word extends string>(label: Label, source: WordSource<Word>): CellParameter<Word> {
  const { read, accepts, words } = vocabulary(source);
  return new CellParameter(label, { read, accepts, words, zeroIsEmpty: true });
}

/** Yes or no, as a word or a logical value. */
export function yesOrNo(label: Label): CellParameter<boolean> {
  return choice(label, { yes: ["sim", "true", "verdadeiro"], no: ["não", "false", "falso"] }).map(
    (word) => word === "yes",
  );
}

/** A word or a figure, such as a service factor. It has the figure's label, and 0 is a figure. */
export function wordOr<const Word extends string, T>(
  figure: CellParameter<T>,
  source: WordSource<Word>,
): CellParameter<Word | T> {
  const { find, words, accepts: acceptedWords } = vocabulary(source);
  const accepts = () => {
    const [number, word] = [figure.reader.accepts(), acceptedWords()];
    return t(en`${number}, or ${word}`, pt`${number}, ou ${word}`);
  };
  const read = (cell: CellValue) => {
    if (typeof cell !== "string") return figure.reader.read(cell);
    const word = find(cell);
    if (word !== undefined) return word;
    if (!leadingNumber(cell.trim())) throw unknownWord(cell, words(), accepts());
    return figure.reader.read(cell);
  };
  return new CellParameter<Word | T>(figure.label, { ...figure.reader, read, accepts, words });
}

export interface Designations<T> {
  /** Finds the part or refuses. A designation that Excel made a number of comes as its digits. */
  readonly find: (text: string) => T;
  /** What may be given, as the end of "give …". */
  readonly accepts: Text;
  readonly suggestions?: () => readonly string[];
}

/** The name of a part, or any other text that the core reads. */
export function designation<T>(label: Label, { find, accepts, suggestions }: Designations<T>): CellParameter<T> {
  const read = (cell: CellValue) => {
    if (typeof cell === "boolean") throw missing(accepts);
    return find(String(cell).trim());
  };
  return new CellParameter(label, { read, accepts: () => accepts, suggestions, zeroIsEmpty: true });
}
