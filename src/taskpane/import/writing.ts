import type { CellEntry, SheetPlan } from "../../workbook/plan";
import { WorkbookFault, type Workbook } from "../../workbook/workbook";

const PART_CELLS = 20_000;
/** A sheet's own formulas all stand above this row; below it there is only data. */
const DATA_ONLY_FROM = 1000;

export interface Watcher {
  readonly signal: AbortSignal;
  readonly onProgress: (done: number, total: number) => void;
}

/** Lets the page draw, and a click on Cancel arrive. */
export const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/**
 * Adds a sheet, a long one in parts, and gives its name; or nothing, if cancelled. Its formulas come last, so that they
 * never calculate over part of the data. After a failure or a cancellation no sheet is left.
 */
export async function addInParts(workbook: Workbook, plan: SheetPlan, { signal, onProgress }: Watcher) {
  const [first = [], ...parts] = partsOf(plan.cells);
  await pause();
  if (signal.aborted) return undefined;
  const name = await workbook.addSheet({ ...plan, cells: first });
  try {
    for (let done = 0; ; done++) {
      onProgress(done + 1, parts.length + 1);
      await pause();
      const cells = parts[done];
      if (signal.aborted) break;
      if (!cells) return name;
      await workbook.write(name, { cells });
    }
  } catch (thrown) {
    await removeSheet(workbook, name);
    throw thrown;
  }
  await removeSheet(workbook, name);
  return undefined;
}

const RETRY_MS = 500;

/** While a cell is open no sheet can be deleted, so that waits in the background. */
async function removeSheet(workbook: Workbook, name: string): Promise<void> {
  try {
    await workbook.deleteSheet(name);
  } catch (thrown) {
    if (!(thrown instanceof WorkbookFault) || thrown.reason !== "editing") throw thrown;
    setTimeout(() => void removeSheet(workbook, name).catch(() => undefined), RETRY_MS);
  }
}

function partsOf(cells: readonly CellEntry[]): (readonly CellEntry[])[] {
  if (cells.length <= PART_CELLS) return [cells];
  const data = cells.filter(({ row }) => row >= DATA_ONLY_FROM);
  const top = cells.filter(({ row }) => row < DATA_ONLY_FROM);
  const parts = Array.from({ length: Math.ceil(data.length / PART_CELLS) }, (_, i) =>
    data.slice(i * PART_CELLS, (i + 1) * PART_CELLS),
  );
  return [top.filter(({ formula }) => !formula), ...parts, top.filter(({ formula }) => formula)];
}
