// What a sheet takes from its function, by typed key: a misspelt key does not compile.
import { CellParameter, type Declaration, type Field, type RangeParameter } from "../cells";
import type { Declared } from "../cells/declaration";
import type { CellParameters, Parameter } from "../cells/parameter";
import { houseUnit } from "../cells/part";
import type { Bounds } from "../cells/quantities";
import { snakeCase, type SnakeCase } from "../common/spelling";
import { inEachLanguage, type Text } from "../common/text";
import * as parts from "./parts";
import type * as Sheet from "./template";

/** A cell has its key's name and label, unless the sheet means something narrower by it. */
interface Naming {
  readonly name?: string;
  readonly label?: Text;
}

type InputDetails = Naming & parts.InputRules;

/** A help or description up to its semicolon, less the symbol, which has a column of its own. */
function nounOf(help: Text, symbol: string): Text {
  return inEachLanguage((language) => {
    const [noun = ""] = help[language].split(";");
    return symbol && noun.endsWith(` ${symbol}`) ? noun.slice(0, -symbol.length - 1) : noun;
  });
}

function byName<T>(entries: readonly (readonly [string, T])[]): (name: string) => T {
  const found = new Map(entries.map(([key, entry]) => [snakeCase(key), entry]));
  return (name) => {
    const entry = found.get(name);
    if (!entry) throw new Error(`Nothing is declared as ${name}`);
    return entry;
  };
}

/** A sheet's own lower or upper bound takes the place of the function's. */
function narrowed({ min, above, max, below, whole }: Bounds, own: Bounds): Bounds {
  const lower = "min" in own || "above" in own ? {} : { min, above };
  return { ...lower, ...("max" in own || "below" in own ? {} : { max, below }), whole, ...own };
}

function figureOf({ reader: { quantity, bounds = {} }, label }: CellParameter<unknown>) {
  if (!quantity) throw new Error(`${label.help.en} is no figure`);
  return { kind: quantity, bounds };
}

function inputsFrom<Key extends string>(parameters: readonly (readonly [string, Parameter])[], of?: Declaration) {
  const parameterOf = byName(parameters);
  const cellOf = parameterOf as (name: string) => CellParameter<unknown>;
  return {
    /** A figure, with the argument's kind, bounds and label. */
    input(key: Key, symbol: string, example: Sheet.MeasureInput["value"], details: InputDetails & Bounds = {}) {
      const { name = key, label = nounOf(cellOf(key).label.help, symbol), hint, optional, ...own } = details;
      const { kind, bounds } = figureOf(cellOf(key));
      const input = parts.measure(name, symbol, label, kind, example, { hint, optional, ...narrowed(bounds, own) });
      return { ...input, origin: { key, of } };
    },

    /** A drop-down of the argument's words, or of `only` those that the steps cover; or else a designation. */
    choice(key: Key, example: string | Text | null, details: InputDetails & { only?: readonly string[] } = {}) {
      const { name = key, label = nounOf(cellOf(key).label.help, ""), only, ...rules } = details;
      const { words, suggestions } = cellOf(key).reader;
      const offered = () => Object.entries(words?.() ?? {}).filter(([word]) => only?.includes(word) ?? true);
      const input = words
        ? parts.word(name, label, () => Object.fromEntries(offered()), example as string | null, rules)
        : parts.text(name, label, example, { suggestions, ...rules });
      return { ...input, origin: { key, of } };
    },

    /** A table argument. `symbols` gives its columns in order, and `mayLack` those that a row may leave empty. */
    inputTable(
      key: Key,
      symbols: Readonly<Record<string, string>>,
      example: Sheet.TableInput["value"],
      details: InputDetails & parts.TableRoom & { readonly mayLack?: readonly string[] },
    ) {
      const table = parameterOf(key) as RangeParameter<unknown>;
      const { name = key, label = nounOf(table.label.help, ""), mayLack = [], ...rules } = details;
      const columnOf = byName(Object.entries(table.reader.columns ?? {}));
      const columns = Object.entries(symbols).map(([column, symbol]) => {
        const { kind, bounds } = figureOf(columnOf(column));
        const heading = nounOf(columnOf(column).label.help, symbol);
        return parts.inputColumn(column, symbol, heading, kind, { ...bounds, optional: mayLack.includes(column) });
      });
      return { ...parts.inputTable(name, label, columns, example, rules), origin: { key, of } };
    },
  };
}

type Described = Field & Pick<Sheet.Step, "words">;

function stepsFrom<Key extends string>(fields: readonly (readonly [string, Described])[], of?: Declaration) {
  const fieldOf = byName(fields);
  const labelOf = (key: Key, symbol = "") => nounOf(fieldOf(key).description, symbol);
  const described = (key: Key, symbol: string) => ({
    name: key,
    symbol,
    label: labelOf(key, symbol),
    unit: fieldOf(key).unit,
    words: fieldOf(key).words,
  });
  const step = (key: Key, symbol: string, formula: Sheet.Formula, details: Naming & parts.StepDetails = {}) =>
    ({ type: "step", ...described(key, symbol), formula, origin: { key, of }, ...details }) satisfies Sheet.Step;
  return {
    /** For an axis or a legend. */
    label: labelOf,

    /** A step with the key's label and unit. The tests hold its formula to the row of the sheet's report. */
    step,

    /** A step that only shows a row of a report. */
    reported: (report: string, key: Key, symbol: string, details?: Naming & parts.StepDetails) =>
      step(key, symbol, parts.lookUp(report, key), details),

    /** A column of a table, or a line of side-by-side cases. */
    each: (
      key: Key,
      symbol: string,
      formula: Sheet.RepeatedStep["formula"],
      details: Naming & parts.EachDetails = {},
    ): Sheet.RepeatedStep => ({ ...described(key, symbol), formula, ...details }),
  };
}

/** A figure that may also be given as a word is a figure once it is a result. */
const wordsOf = (parameter: Parameter | undefined) =>
  parameter instanceof CellParameter && !parameter.reader.quantity ? parameter.reader.words : undefined;

const asField = ([key, parameter]: readonly [string, Parameter]) =>
  [key, { unit: houseUnit(parameter.reader), description: parameter.label.help, words: wordsOf(parameter) }] as const;

type ReportDetails<CheckName> = Omit<Sheet.Report, "type" | "name" | "call" | "skips" | "insistsOn"> & {
  readonly skips?: readonly CheckName[];
  readonly insistsOn?: readonly CheckName[];
};

/** The builders for the arguments, options and results of one function. A step may also bear an argument's key. */
export function sheetOf<Argument extends string, Row extends string, CheckName extends string>(
  declaration: Declared<Argument, Row, CheckName>,
) {
  const direct = declaration.parameters.map(({ key, parameter }) => [key, parameter] as const);
  const options = direct.flatMap(([, parameter]) =>
    parameter instanceof CellParameter ? [] : Object.entries(parameter.reader.options ?? {}),
  );
  const parameters = [...options, ...direct];
  const fields = declaration.shape === "value" ? [] : declaration.fields;
  const rows = fields.map(
    (field) => [field.key, { ...field, words: wordsOf(new Map(parameters).get(field.key)) }] as const,
  );
  return {
    ...inputsFrom<SnakeCase<Argument>>(parameters, declaration),
    ...stepsFrom<SnakeCase<Argument | Row>>([...parameters.map(asField), ...rows], declaration),

    /** The function's report on these arguments. With it come the function's checks and warnings. */
    report: (name: string, args: string, details: ReportDetails<SnakeCase<CheckName>> = {}): Sheet.Report => ({
      type: "report",
      name,
      call: `${declaration.name}(${args})`,
      ...details,
    }),
  };
}

/** The same builders for arguments and fields that several functions share. */
export function sharedBy<Arguments extends CellParameters, Fields extends Readonly<Record<string, Field>>>(
  args: Arguments,
  fields: Fields,
) {
  const parameters = Object.entries(args);
  return {
    ...inputsFrom<SnakeCase<keyof Arguments & string>>(parameters),
    ...stepsFrom<SnakeCase<(keyof Arguments | keyof Fields) & string>>([
      ...parameters.map(asField),
      ...Object.entries(fields),
    ]),
  };
}
