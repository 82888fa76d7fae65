// Finds what the arguments of calls now come to. What cannot be read off a sheet, the workbook calculates on a hidden one.
import { isRange, tokenTypes } from "@borgar/fx";
import { parseReference, quotedSheet, type Area } from "../workbook/address";
import { shownAt, type Contents, type Workbook } from "../workbook/workbook";
import type { Values } from "./frozen-form";
import { isBusy, patiently, refusedOf } from "./patience";
import { Shelf } from "./shelf";
import { sheetNamed, type Survey, type SurveyedSheet } from "./survey";
import { isGroup, solePart, stringIn, textOf, type Part } from "./syntax";

const MARK = "MechCells: temporary sheet, safe to delete.";
/** Stands for an empty cell, which a formula would show as 0, and which desktop Excel does not send as it sends "". */
const EMPTY = "MechCells: empty";

export const keepingEmpty = (expression: string): string => `IF(ISBLANK(${expression}),"${EMPTY}",${expression})`;

/** Left over only by a freeze that was cut short. */
export function isScratch({ contents }: SurveyedSheet): boolean {
  return shownAt(contents, { row: 0, column: 0 }) === MARK;
}

export function valuesIn(contents: Contents, { row, column, rows, columns }: Area): Values {
  return Array.from({ length: rows }, (_, i) =>
    Array.from({ length: columns }, (_, j) => shownAt(contents, { row: row + i, column: column + j })),
  );
}

function definitionOf(name: string, sheet: string, { names }: Survey) {
  const named = names.filter((candidate) => candidate.name.toUpperCase() === name.toUpperCase());
  return named.find(({ scope }) => scope === sheet) ?? named.find(({ scope }) => scope === undefined);
}

/** The values of an argument that is a constant, a reference, or a name for one. */
export function plainValues(argument: readonly Part[], sheet: string, workbook: Survey): Values | undefined {
  const token = solePart(argument);
  if (!token || isGroup(token)) return undefined;
  if (token.type === tokenTypes.NUMBER) return [[Number(token.value)]];
  if (token.type === tokenTypes.STRING) return [[stringIn(token) ?? ""]];
  const area = parseReference(definitionOf(token.value, sheet, workbook)?.formula ?? token.value, sheet);
  const owner = area && sheetNamed(workbook, area.sheet);
  return owner && valuesIn(owner.contents, area);
}

/** An expression that means on any sheet what it means on its own. `variables` are the names that a LET gives. */
export function portable(
  parts: readonly Part[],
  sheet: string,
  workbook: Survey,
  variables: ReadonlySet<string>,
): string {
  return textOf(parts, (part) => {
    if (isGroup(part) || part.value.includes("!")) return undefined;
    if (isRange(part)) return `${quotedSheet(sheet)}!${part.value}`;
    if (part.type !== tokenTypes.REF_NAMED || variables.has(part.value.toUpperCase())) return undefined;
    const definition = definitionOf(part.value, sheet, workbook);
    if (definition?.scope === undefined) return undefined;
    const meaning = definition.formula.slice(1);
    return parseReference(meaning, sheet) ? meaning : `(${meaning})`;
  });
}

function settled(workbook: Workbook, sheet: string): Promise<Contents> {
  return patiently(
    () => workbook.read(sheet),
    ({ values }) => !values.some((row) => row.some(isBusy)),
  );
}

/**
 * What each portable expression comes to: first its size, then its values in a place that has room for them. One that
 * the workbook refuses is left out.
 */
export async function calculate(workbook: Workbook, expressions: readonly string[]): Promise<Map<string, Values>> {
  if (expressions.length === 0) return new Map();
  const sheet = await workbook.addSheet({
    name: "MechCells scratch",
    isHidden: true,
    cells: [{ row: 0, column: 0, value: MARK }],
  });
  try {
    const measuring = new Shelf(1);
    const measured = expressions.map((expression) => ({ expression, at: measuring.take(1, 2) }));
    // An IFERROR here might hide a call that is still being calculated.
    const measures = measured.flatMap(({ expression, at: { row, column } }) =>
      ["ROWS", "COLUMNS"].map((size, i) => ({
        expression,
        row,
        column: column + i,
        formula: `=${size}(${expression})`,
      })),
    );
    const refused = new Set<string>();
    const enter = async (cells: typeof measures) =>
      (await refusedOf(workbook, sheet, cells)).forEach(({ expression }) => refused.add(expression));
    const isAccepted = ({ expression }: { expression: string }) => !refused.has(expression);
    await enter(measures);
    const sizes = await settled(workbook, sheet);

    const shelf = new Shelf(sizes.column + sizes.columns);
    const placed = measured.filter(isAccepted).map(({ expression, at }) => {
      const [rows = 1, columns = 1] = (valuesIn(sizes, at)[0] ?? []).map((size) =>
        typeof size === "number" ? size : 1,
      );
      return { expression, formula: `=${expression}`, ...shelf.take(rows, columns) };
    });
    await enter(placed);
    const contents = await settled(workbook, sheet);
    const valuesOf = (area: Area) =>
      valuesIn(contents, area).map((row) => row.map((cell) => (cell === EMPTY ? null : cell)));
    return new Map(placed.filter(isAccepted).map((area) => [area.expression, valuesOf(area)]));
  } finally {
    await workbook.deleteSheet(sheet);
  }
}
