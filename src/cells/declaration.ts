import { codeOf, type Check, type Checks } from "../common/check";
import { snakeCase } from "../common/spelling";
import { t, type Text } from "../common/text";
import type { CellValue } from "./cell";
import type { Inputs, Parameter, Parameters, RangeParameter } from "./parameter";

/** An argument as a formula gives it: a value, nothing, or an array constant. */
export type ExampleArgument = CellValue | null | readonly (readonly CellValue[])[];

/** What the help, the pane and the reference say about a function. */
export interface Documentation {
  readonly name: string;
  /** One short line: Excel's dialog cuts off the rest. */
  readonly summary: Text;
  /** The equation, in TeX. A plain look-up has none. */
  readonly equation?: string;
  /** Where the method holds. */
  readonly validity: Text;
  readonly source: Text;
  readonly notes?: Text;
  /** Further words, in either language, by which people look for the function. */
  readonly keywords?: string;
  readonly example: readonly ExampleArgument[];
}

/** A row of a report or a column of a list. */
export interface Field {
  readonly unit: string;
  readonly description: Text;
  /** Words to follow the description that depend on the value. */
  readonly remark?: (value: number) => Text;
}

export function field(unit: string, descriptionEn: string, descriptionPt: string): Field {
  return { unit, description: t(descriptionEn, descriptionPt) };
}

/** A figure or word of a result. `true` and `false` are shown as `pass` and `fail`; `undefined` is left out. */
export type ResultValue = CellValue | undefined;

/** Fields for the properties of a core result, in the order in which they are shown. */
export type Fields<Result> = {
  readonly [Key in keyof Result as Result[Key] extends ResultValue ? Key : never]?: Field;
};

/** A list whose columns depend on the input, or that is too long to build from objects. Its first row is the header. */
export interface Grid {
  readonly grid: (number | string)[][];
}

type Named<T> = T & {
  /** The property in the core, such as `smallDiameter`. */
  readonly key: string;
  /** The public name, such as `small_diameter`. */
  readonly name: string;
};

export type NamedParameter = Named<{ readonly parameter: Parameter }>;
export type NamedField = Named<Field>;
export type Input = Readonly<Record<string, unknown>>;
export type ResultRecord = Readonly<Record<string, ResultValue>>;

interface Common extends Documentation {
  readonly parameters: readonly NamedParameter[];
  /** Results smaller than this in magnitude are rounding noise, and are shown as 0. */
  readonly zeroBelow: number;
}

export interface ValueDeclaration extends Common {
  readonly shape: "value";
  readonly unit: string;
  readonly compute: (input: Input) => number | string;
}

export interface ReportDeclaration extends Common {
  readonly shape: "report";
  /** Its own rows, then one for each check that can fail a design, then the verdict. */
  readonly fields: readonly NamedField[];
  readonly checks: Readonly<Record<string, Check>>;
  /** The codes that its checks may give. */
  readonly warnings: readonly string[];
  readonly compute: (input: Input) => ResultRecord;
}

export interface ListDeclaration extends Common {
  readonly shape: "list";
  readonly fields: readonly NamedField[];
  readonly rowCount?: (input: Input) => number;
  readonly compute: (input: Input) => Iterable<ResultRecord> | Grid;
}

/** All that is known of one worksheet function. Reading, metadata, registration and help are derived from it. */
export type Declaration = ValueDeclaration | ReportDeclaration | ListDeclaration;

declare const KEYS: unique symbol;

/** A declaration whose type remembers its keys, so that a worked sheet can refer to them. */
export type Declared<
  Argument extends string,
  Row extends string = never,
  CheckName extends string = never,
> = Declaration & {
  readonly [KEYS]?: { argument: Argument; row: Row; check: CheckName };
};

type OptionKey<P extends Parameters> = P["options"] extends RangeParameter<infer Options> ? keyof Options : never;
type ArgumentKey<P extends Parameters> = (keyof P | OptionKey<P>) & string;

interface Definition<P extends Parameters, Result> extends Documentation {
  /** The arguments in order, the required ones first. */
  readonly args: P;
  readonly compute: (input: Inputs<P>) => Result;
}

/** A function that gives one number or word, and spreads over ranges. */
export function valueFunction<P extends Parameters>(
  definition: Definition<P, number | string> & { readonly unit: string },
): Declared<ArgumentKey<P>> {
  return { ...common(definition), shape: "value", unit: definition.unit };
}

/** The compiler tries a declaration once before it knows the result, and anything must do then. */
type ChecksOn<Result> = [keyof Result] extends [never] ? unknown : Checks<Result>;

export const VERDICT = field("", "Whether every check passes", "Se todas as verificações atendem");

/** The key of a check's row in a report. */
export const checkKey = (name: string): string => `${name}Check`;

/** A function that spills a row per step: key, value, unit, description; then its checks, verdict and warnings. */
export function reportFunction<
  P extends Parameters,
  Result extends object,
  Row extends keyof Fields<Result> & string,
  CheckName extends string = never,
>(
  definition: Definition<P, Result> & {
    readonly rows: { readonly [Key in Row]?: Field };
    /** Rows that follow the verdict, such as the edition of a standard. */
    readonly lastRows?: Readonly<Record<string, Field>>;
    readonly checks?: Readonly<Record<CheckName, unknown>> & NoInfer<ChecksOn<Result>>;
  },
): Declared<ArgumentKey<P>, Row, CheckName> {
  const checks = (definition.checks ?? {}) as ReportDeclaration["checks"];
  const checkRows = Object.entries(checks)
    .filter(([, { effect }]) => effect === "fails")
    .map(([name, { label }]) => [checkKey(name), { unit: "", description: label }] as const);
  const judgment = checkRows.length > 0 && { ...Object.fromEntries(checkRows), verdict: VERDICT };
  const warnings = [...new Set(Object.entries(checks).map((named) => codeOf(...named)))];
  const fields = namedFields({ ...definition.rows, ...judgment, ...definition.lastRows });
  return { ...common(definition), shape: "report", fields, checks, warnings };
}

/** A function that spills a table under a header of keys. One that may be long yields its rows one at a time. */
export function listFunction<P extends Parameters, Row extends object, Column extends keyof Fields<Row> & string>(
  definition: Definition<P, Iterable<Row>> & {
    readonly columns: { readonly [Key in Column]?: Field };
    /** The rows that a table argument will make, so that too many are refused before any is calculated. */
    readonly rowCount?: (input: Inputs<P>) => number;
  },
): Declared<ArgumentKey<P>, Column> {
  const rowCount = definition.rowCount as ListDeclaration["rowCount"];
  return { ...common(definition), shape: "list", fields: namedFields(definition.columns), rowCount };
}

/** A list function that lays out its own grid. `columns` describes those that are known beforehand. */
export function gridFunction<P extends Parameters>(
  definition: Definition<P, Grid> & { readonly columns: Readonly<Record<string, Field>> },
): Declared<ArgumentKey<P>> {
  return { ...common(definition), shape: "list", fields: namedFields(definition.columns) };
}

function common<P extends Parameters>(definition: Definition<P, unknown>) {
  const { name, summary, equation, validity, source, notes, keywords, example, args } = definition;
  const parameters = Object.entries(args).map(([key, parameter]) => ({ key, name: snakeCase(key), parameter }));
  // The types are checked where a function is declared. From here on, all functions are handled alike.
  const compute = definition.compute as (input: Input) => never;
  return { name, summary, equation, validity, source, notes, keywords, example, parameters, compute, zeroBelow: 0 };
}

function namedFields(fields: object): NamedField[] {
  return Object.entries(fields).map(([key, described]: [string, Field]) => ({
    ...described,
    key,
    name: snakeCase(key),
  }));
}
