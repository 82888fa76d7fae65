import { STORED_PREFIX, withoutStoredPrefix } from "../workbook/stored-names";
import { isError, type Workbook } from "../workbook/workbook";
import { enter, leave, unprotected, type Outcome, type Progress } from "./outcome";
import { formulaCells, survey, type FormulaCell } from "./survey";
import { callsOurs, functionOf, isGroup, partsOf, textOf, type Part } from "./syntax";

/** Enters again the formulas that Excel read before the add-in had loaded, which is what binds them to it. */
export async function repair(workbook: Workbook, onProgress?: Progress): Promise<Outcome> {
  const { sheets } = await survey(workbook);
  const { cells, left } = unprotected(formulaCells(sheets, callsOurs).filter(isStuck));
  const refused = await enter(
    workbook,
    cells.map((cell) => ({ ...cell, formula: `=${withPlainNames(partsOf(cell.formula))}` })),
    onProgress,
  );
  return { changed: cells.length - refused.length, left: [...left, ...refused.map((cell) => leave(cell, "refused"))] };
}

function isStuck({ formula, shown }: FormulaCell): boolean {
  if (isError(shown) && shown.error === "#NAME?") return true;
  return formula.toLowerCase().includes(STORED_PREFIX) && `=${withPlainNames(partsOf(formula))}` !== formula;
}

function withPlainNames(parts: readonly Part[]): string {
  return textOf(parts, (part) =>
    isGroup(part) && functionOf(part)
      ? `${withoutStoredPrefix(part.name)}(${part.args.map(withPlainNames).join(",")})`
      : undefined,
  );
}
