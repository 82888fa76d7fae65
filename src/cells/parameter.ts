import { attempt, impossible, Refusal } from "../common/refusal";
import { en, pt, t, type Text } from "../common/text";
import { isEmpty, isEmptyOrZero, valueOf, type CellValue, type Range } from "./cell";
import type { Layout } from "./layout";
import type { QuantityKind } from "./units";

/** How a parameter is presented. Its English name is its key in the declaration. */
export interface Label {
  readonly ptName: string;
  /** Other Portuguese names by which an option is read. */
  readonly ptAliases?: readonly string[];
  /** A noun phrase, which is a sheet's label, and any advice after a semicolon. Help adds the unit, words and default. */
  readonly help: Text;
}

export type PtNames = string | readonly [string, ...string[]];

export function named(names: PtNames): Omit<Label, "help"> {
  const [ptName, ...ptAliases] = typeof names === "string" ? [names] : names;
  return { ptName, ptAliases };
}

export function label(names: PtNames, helpEn: string, helpPt: string): Label {
  return { ...named(names), help: t(helpEn, helpPt) };
}

export const ptNamesOf = ({ ptName, ptAliases = [] }: Label): string[] => [ptName, ...ptAliases];

/** `min` and `max` are accepted themselves; `above` and `below` are not. */
export interface Bounds {
  readonly min?: number;
  readonly above?: number;
  readonly max?: number;
  readonly below?: number;
  readonly whole?: boolean;
}

/** Each English word, with its Portuguese word first and then any other synonyms. A name that needs neither has none. */
export type Words<Word extends string = string> = Readonly<Record<Word, readonly string[]>>;

export interface CellReader<T> {
  readonly read: (value: CellValue) => T;
  /** What may be given, as the end of "give …". */
  readonly accepts: () => Text;
  /** The kind of figure, if the parameter takes one. */
  readonly quantity?: QuantityKind;
  readonly bounds?: Bounds;
  /** The choice words, if it takes any. */
  readonly words?: () => Words;
  /** Designations to offer in a drop-down. */
  readonly suggestions?: () => readonly string[];
  /** Where 0 cannot be meant, as in place of a word, it is desktop Excel's empty cell. */
  readonly zeroIsEmpty?: boolean;
  /** Numbers strictly between these are right as they are, and skip `read`. */
  readonly plainBetween?: readonly [number, number];
}

/** A fill repeats a few designations, words or figures with units. More than this many are not worth keeping. */
const REMEMBERED_TEXTS = 256;

/** A parameter that takes one cell. A value function spreads over a range given in its place. */
export class CellParameter<T> {
  private readonly plainAbove: number;
  private readonly plainBelow: number;
  private texts?: Map<string, T>;
  private fallback?: { readonly value: T };

  constructor(
    readonly label: Label,
    readonly reader: CellReader<T>,
    readonly isOptional = false,
    readonly defaultValue?: CellValue,
  ) {
    [this.plainAbove, this.plainBelow] = reader.plainBetween ?? [Infinity, -Infinity];
  }

  read(cell: unknown): T {
    if (this.isPlain(cell)) return cell as T;
    if (cell !== null && !this.isEmpty(cell)) {
      if (cell === 0 && this.isOptional) return this.readOptionalZero();
      return typeof cell === "string" ? this.readText(cell) : this.reader.read(valueOf(cell));
    }
    if (!this.isOptional) throw missing(this.reader.accepts());
    this.fallback ??= {
      value: (this.defaultValue === undefined ? undefined : this.reader.read(this.defaultValue)) as T,
    };
    return this.fallback.value;
  }

  private readOptionalZero(): T {
    const value = attempt(() => this.reader.read(0));
    if (!(value instanceof Refusal)) return value;
    const { en, pt } = value.reason;
    const reason = t(en.replace(/\.$/, ", or leave it out."), pt.replace(/\.$/, ", ou omita-o."));
    throw new Refusal(value.kind, reason, value.inputs);
  }

  /** Whether 0 is accepted, and is not the same as leaving it out. A figure of any sign is for the core to judge. */
  get zeroIsNotEmpty(): boolean {
    const { isOptional, defaultValue, reader } = this;
    if (!isOptional || (defaultValue === undefined && reader.bounds?.min === -Infinity)) return false;
    const zero = attempt(() => this.read(0));
    return !(zero instanceof Refusal) && zero !== this.read(null);
  }

  private readText(text: string): T {
    const texts = (this.texts ??= new Map<string, T>());
    const known = texts.get(text);
    if (known !== undefined) return known;
    const value = this.reader.read(valueOf(text));
    // `clear` would chain each new store to the last, and keep them all from the quick collector.
    if (texts.set(text, value).size === REMEMBERED_TEXTS) this.texts = undefined;
    return value;
  }

  /** Whether a cell is a number that is right as it is. */
  isPlain(cell: unknown): cell is number {
    return typeof cell === "number" && cell > this.plainAbove && cell < this.plainBelow;
  }

  isEmpty(cell: unknown): boolean {
    return this.reader.zeroIsEmpty ? isEmptyOrZero(cell) : isEmpty(cell);
  }

  /** Optional, and `undefined` when empty. */
  optional(): CellParameter<T | undefined> {
    return new CellParameter<T | undefined>(this.label, this.reader, true);
  }

  /** Optional, and read as `value` when empty. */
  default(value: CellValue): CellParameter<T> {
    return new CellParameter(this.label, this.reader, true, value);
  }

  /** The same parameter under another label. */
  as(other: Label): CellParameter<T> {
    return new CellParameter(other, this.reader, this.isOptional, this.defaultValue);
  }

  /** Checks or converts what was read, once for a whole column. It comes before `optional` or `default`. */
  map<U>(convert: (value: T, cell: CellValue) => U): CellParameter<U> {
    const read = (cell: CellValue) => convert(this.reader.read(cell), cell);
    return new CellParameter(this.label, { ...this.reader, read, plainBetween: undefined });
  }
}

export type CellParameters = Readonly<Record<string, CellParameter<unknown>>>;

export interface RangeReader<T> {
  readonly read: (range: Range) => T;
  /** The named settings, if the range is one of names and values. */
  readonly options?: CellParameters;
  /** The columns in order, if it is a table. */
  readonly columns?: CellParameters;
  /** Where the heading of a range ends and which column is which, if it is a table or a series. */
  readonly layout?: (range: Range) => Layout;
  /** The kind of figure, if every cell holds the same. */
  readonly quantity?: QuantityKind;
  /** In a measured record a 0 is a reading; elsewhere an optional range of zeros was left empty. */
  readonly keepsZeros?: boolean;
}

/** A parameter that takes a range and reads it whole. */
export class RangeParameter<T> {
  constructor(
    readonly label: Label,
    readonly reader: RangeReader<T>,
    readonly isOptional = false,
  ) {}

  /** Optional, and `undefined` when empty. */
  optional(): RangeParameter<T | undefined> {
    const { read, keepsZeros } = this.reader;
    const isBlank = (range: Range) => range.every((row) => row.every(keepsZeros ? isEmpty : isEmptyOrZero));
    const reader = { ...this.reader, read: (range: Range) => (isBlank(range) ? undefined : read(range)) };
    return new RangeParameter(this.label, reader, true);
  }

  /** Checks or converts what was read. It comes before `optional`. */
  map<U>(convert: (value: T) => U): RangeParameter<U> {
    const reader = { ...this.reader, read: (range: Range) => convert(this.reader.read(range)) };
    return new RangeParameter(this.label, reader, this.isOptional);
  }
}

export type Parameter<T = unknown> = CellParameter<T> | RangeParameter<T>;
export type Parameters = Readonly<Record<string, Parameter>>;

/** Whether a parameter is a range of data, which may be long, and not one of options. */
export const isTable = (parameter: Parameter): boolean =>
  parameter instanceof RangeParameter && !parameter.reader.options;

/** The typed values that a set of parameters reads. */
export type Inputs<P extends Parameters> = {
  readonly [Key in keyof P]: P[Key] extends CellParameter<infer T>
    ? T
    : P[Key] extends RangeParameter<infer T>
      ? T
      : never;
};

export function missing(accepted: Text): Refusal {
  return impossible(t(en`give ${accepted}.`, pt`informe ${accepted}.`));
}
