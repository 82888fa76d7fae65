// Excel calculates our calls in its own time, and refuses a whole batch for one formula in it.
import type { CellEntry } from "../workbook/plan";
import { isError, WorkbookFault, type Shown, type Workbook } from "../workbook/workbook";

const BUSY = new Set(["#BUSY!", "#GETTING_DATA", "#CONNECT!"]);
const PATIENCE = { tries: 40, pause: 250 };

export const isBusy = (shown: Shown): boolean => isError(shown) && BUSY.has(shown.error);

/** Reads until the answer is settled, or for ten seconds, and gives the last answer. */
export async function patiently<T>(read: () => Promise<T>, isSettled: (answer: T) => boolean): Promise<T> {
  for (let tries = 1; ; tries++) {
    const answer = await read();
    if (tries === PATIENCE.tries || isSettled(answer)) return answer;
    await new Promise((resolve) => setTimeout(resolve, PATIENCE.pause));
  }
}

/** Enters the formulas that the workbook takes, and gives the others, which it finds by halving. */
export async function refusedOf<Cell extends CellEntry>(
  workbook: Workbook,
  sheet: string,
  cells: readonly Cell[],
): Promise<Cell[]> {
  try {
    await workbook.write(sheet, { cells: cells.map(({ row, column, formula }) => ({ row, column, formula })) });
    return [];
  } catch (thrown) {
    if (!(thrown instanceof WorkbookFault) || thrown.reason !== "failed") throw thrown;
    if (cells.length < 2) return [...cells];
    const half = cells.length >> 1;
    const first = await refusedOf(workbook, sheet, cells.slice(0, half));
    return [...first, ...(await refusedOf(workbook, sheet, cells.slice(half)))];
  }
}
