// Whether cells, with all that they spill, still show what they showed.
import { groupBy } from "../common/group";
import { isOn } from "../common/tolerance";
import type { Area, Position } from "../workbook/address";
import { isError, shownAt, type Contents, type Shown, type Workbook } from "../workbook/workbook";
import { isBusy, patiently } from "./patience";
import { valuesIn } from "./present-values";
import { formulaAt, type FormulaCell } from "./survey";

/** The cells that no longer show what they showed when surveyed. The `note` may have been written since. */
export async function nowDiffering(
  workbook: Workbook,
  cells: readonly FormulaCell[],
  note: string,
): Promise<FormulaCell[]> {
  let differing: FormulaCell[] = [];
  if (cells.length > 0) await workbook.recalculate();
  for (const [{ name, contents: before }, ofSheet] of groupBy(cells, (cell) => cell.sheet)) {
    const now = await patiently(
      () => workbook.read(name),
      (contents) => !ofSheet.some((cell) => isBusy(shownAt(contents, cell))),
    );
    const differsIn = (area: Area) => {
      const was = valuesIn(before, area).flat();
      return valuesIn(now, area)
        .flat()
        .some((shown, i) => shown !== note && !isSame(was[i] ?? "", shown ?? ""));
    };
    differing = differing.concat(
      ofSheet.filter((cell) => differsIn(reachOf(cell, before)) || differsIn(reachOf(cell, now))),
    );
  }
  return differing;
}

/** As far as a formula may have spilled: down and across, over filled cells that have no formula of their own. */
function reachOf({ row, column }: Position, contents: Contents): Area {
  const maySpill = (at: Position) => shownAt(contents, at) !== null && formulaAt({ contents }, at) === undefined;
  let [rows, columns] = [1, 1];
  while (maySpill({ row: row + rows, column })) rows++;
  while (maySpill({ row, column: column + columns })) columns++;
  return { row, column, rows, columns };
}

export function isSame(a: Shown, b: Shown): boolean {
  if (typeof a === "number" && typeof b === "number") return isOn(a, b) || Math.abs(a - b) < 1e-12;
  return isError(a) && isError(b) ? a.error === b.error : a === b;
}
