// Finds what the parts of formulas now come to. What cannot be read off a sheet, the workbook itself calculates on a
// hidden sheet, so that a frozen result is the one that the user saw.
import { isRange, tokenTypes } from "@borgar/fx";
import { parseReference, quotedSheet, type Area } from "../workbook/address";
import { isError, shownAt, type Contents, type Shown, type Workbook } from "../workbook/workbook";
import type { Values } from "./frozen-form";
import { Shelf } from "./shelf";
import { sheetNamed, type Survey, type SurveyedSheet } from "./survey";
import { isGroup, solePart, stringIn, textOf, type Part } from "./syntax";

const MARK = "MechCells: temporary sheet, safe to delete.";
const BUSY = new Set(["#BUSY!", "#GETTING_DATA", "#CONNECT!"]);
const PATIENCE = { tries: 120, pause: 250 };

export const isBusy = (shown: Shown): boolean => isError(shown) && BUSY.has(shown.error);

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

async function settled(workbook: Workbook, sheet: string): Promise<Contents> {
  for (let tries = 1; ; tries++) {
    const contents = await workbook.read(sheet);
    if (tries === PATIENCE.tries || !contents.values.some((row) => row.some(isBusy))) return contents;
    await new Promise((resolve) => setTimeout(resolve, PATIENCE.pause));
  }
}

/** What each portable expression comes to: first its size, then its values in a place that has room for them. */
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
    const measures = measured.flatMap(({ expression, at: { row, column } }) =>
      ["ROWS", "COLUMNS"].map((size, i) => ({
        row,
        column: column + i,
        formula: `=IFERROR(${size}(${expression}),1)`,
      })),
    );
    await workbook.write(sheet, { cells: measures });
    const sizes = await settled(workbook, sheet);

    const shelf = new Shelf(sizes.column + sizes.columns);
    const placed = measured.map(({ expression, at }) => {
      const [rows = 1, columns = 1] = (valuesIn(sizes, at)[0] ?? []).map((size) =>
        typeof size === "number" ? size : 1,
      );
      return { expression, area: shelf.take(rows, columns) };
    });
    await workbook.write(sheet, {
      cells: placed.map(({ expression, area: { row, column } }) => ({ row, column, formula: `=${expression}` })),
    });
    const contents = await settled(workbook, sheet);
    return new Map(placed.map(({ expression, area }) => [expression, valuesIn(contents, area)]));
  } finally {
    await workbook.deleteSheet(sheet);
  }
}
