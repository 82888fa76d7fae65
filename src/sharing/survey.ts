import { a1, type Position } from "../workbook/address";
import {
  shownAt,
  type Contents,
  type DefinedName,
  type SheetInfo,
  type Shown,
  type Workbook,
} from "../workbook/workbook";

export interface SurveyedSheet extends SheetInfo {
  readonly contents: Contents;
}

export interface FormulaCell extends Position {
  readonly sheet: SurveyedSheet;
  readonly formula: string;
  readonly shown: Shown;
}

/** A whole workbook as it stood at one moment. */
export interface Survey {
  readonly sheets: readonly SurveyedSheet[];
  readonly names: readonly DefinedName[];
}

export async function survey(workbook: Workbook): Promise<Survey> {
  const sheets: SurveyedSheet[] = [];
  for (const sheet of await workbook.sheets()) sheets.push({ ...sheet, contents: await workbook.read(sheet.name) });
  return { sheets, names: await workbook.names() };
}

export function sheetNamed({ sheets }: Survey, name: string): SurveyedSheet | undefined {
  return sheets.find((sheet) => sheet.name.toUpperCase() === name.toUpperCase());
}

export function formulaAt(
  { contents }: Pick<SurveyedSheet, "contents">,
  { row, column }: Position,
): string | undefined {
  return contents.formulas[row - contents.row]?.[column - contents.column];
}

export function formulaCells(sheets: readonly SurveyedSheet[], matches: (formula: string) => boolean): FormulaCell[] {
  return sheets.flatMap((sheet) => {
    const { contents } = sheet;
    return contents.formulas.flatMap((formulas, i) =>
      formulas.flatMap((formula, j) => {
        if (formula === undefined || !matches(formula)) return [];
        const at = { row: contents.row + i, column: contents.column + j };
        return { ...at, sheet, formula, shown: shownAt(contents, at) };
      }),
    );
  });
}

export const placeOf = ({ sheet, row, column }: FormulaCell) => ({ sheet: sheet.name, address: a1({ row, column }) });
