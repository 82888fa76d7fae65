// One row of a catalog as a part: inputs that name it, and figures that formulas look up from them.
import type { CellValue } from "../../cells/cell";
import { evaluate } from "../../cells/evaluate";
import { literal } from "../../cells/help";
import { CellError, plainHost } from "../../cells/host";
import type { Language } from "../../common/text";
import type { LookUp, LookUpLine, Row } from "../../functions/catalog";
import { findFunction } from "../../functions/registry";
import type { Table } from "./table";

export interface PartLine {
  readonly title: string;
  readonly unit: string;
  readonly value: CellValue;
}

export interface PartFigure extends PartLine {
  /** Given the addresses of the inputs. */
  formula(inputs: readonly string[]): string;
}

export interface Part {
  readonly designation: string;
  readonly inputs: readonly PartLine[];
  readonly figures: readonly PartFigure[];
}

/** What names a row's part, in the words that the table shows. */
export function inputsOf({ columns }: Table, { inputs }: LookUp, row: Row): ReturnType<LookUp["inputs"]> {
  return inputs(Object.fromEntries(columns.map(({ name, valueIn }) => [name, String(valueIn(row) ?? "")])));
}

export function partOf(table: Table, lookUp: LookUp, row: Row, language: Language): Part {
  const given = inputsOf(table, lookUp, row);
  const inputs = given.map(({ title, unit = "", value }) => ({ title: title[language], unit, value }));
  const values = inputs.map(({ value }) => value);
  const figures = lookUp.calls
    ? Object.entries(lookUp.calls).flatMap(([name, lines]) => calledFigures(name, lines, values, language))
    : listedFigures(table, lookUp, row);
  return { designation: given[0].value, inputs, figures };
}

/** The figures that a function has for this part. */
function calledFigures(
  name: string,
  lines: readonly LookUpLine[],
  values: readonly CellValue[],
  language: Language,
): PartFigure[] {
  const declaration = findFunction(name);
  if (!declaration) throw new Error(`There is no function ${name}`);
  const rowsFor = (...more: string[]) => evaluate(declaration, [...values, ...more], plainHost(language));
  const isSound = (cell: unknown): cell is CellValue => cell !== undefined && !(cell instanceof CellError);

  if (declaration.shape === "report") {
    const rows = rowsFor();
    return declaration.fields.flatMap(({ name: key, unit, description }) => {
      const value = rows.find(([first]) => first === key)?.[1];
      const formula = (inputs: readonly string[]) => `=VLOOKUP(${literal(key)},${name}(${inputs.join(",")}),2,FALSE)`;
      return isSound(value) && value !== values[0] ? { title: description[language], unit, value, formula } : [];
    });
  }
  return lines.flatMap(({ title, unit = "", property }) => {
    const more = property === undefined ? [] : [property];
    const value = rowsFor(...more)[0]?.[0];
    const formula = (inputs: readonly string[]) =>
      `=${name}(${[...inputs, ...more.map((word) => literal(word))].join(",")})`;
    return isSound(value) ? { title: title[language], unit, value, formula } : [];
  });
}

/** Where no function gives a part's figures, each formula holds its own column of the table. */
function listedFigures(table: Table, lookUp: LookUp, row: Row): PartFigure[] {
  const { columns, rows } = table;
  const designationOf = (one: Row) => inputsOf(table, lookUp, one)[0].value;
  return columns.flatMap(({ title, unit, valueIn }) => {
    const value = valueIn(row);
    if (value === null || value === designationOf(row)) return [];
    const pairs = rows.flatMap((one) => {
      const cell = valueIn(one);
      return cell === null ? [] : [[designationOf(one), cell]];
    });
    return {
      title,
      unit,
      value,
      formula: ([designation]: readonly string[]) => `=VLOOKUP(${designation}&"",${literal(pairs)},2,FALSE)`,
    };
  });
}
