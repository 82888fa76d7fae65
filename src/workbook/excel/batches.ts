// Work for Excel goes out in batches, and each batch is a round trip.
import type { Area } from "../address";
import { WorkbookFault } from "../workbook";

/** Excel on the web takes 5 MB a request. The rest is room for what office.js adds. */
export const BATCH_BYTES = 2_000_000;
/** About what office.js sends to reach a range and set one of its properties. */
const STEP_BYTES = 800;

/** Commands that stay together in one batch. `bytes` is the size of their data. */
export interface Step {
  readonly queue: () => void;
  readonly bytes?: number;
}

export const stepsFrom = (...queues: (() => void)[]): Step[] => queues.map((queue) => ({ queue }));

export const toPoints = (pixels: number): number => pixels * 0.75;

export function bytesOf(data: unknown): number {
  return new TextEncoder().encode(JSON.stringify(data)).length;
}

/** A range for use in the present batch. A tracked one would cost Excel memory, and another batch to release it. */
export function rangeOf(sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns).untrack();
}

/** The items in order, in as few groups as stay within `limit`. An item above the limit stands alone. */
export function packed<T>(items: Iterable<T>, sizeOf: (item: T) => number, limit: number): T[][] {
  const groups: T[][] = [];
  let filled = Infinity;
  for (const item of items) {
    const size = sizeOf(item);
    if (filled + size > limit) {
      groups.push([]);
      filled = 0;
    }
    groups.at(-1)?.push(item);
    filled += size;
  }
  return groups;
}

export async function send(context: Excel.RequestContext, steps: readonly Step[], onSent?: () => void): Promise<void> {
  for (const batch of packed(steps, ({ bytes = 0 }) => bytes + STEP_BYTES, BATCH_BYTES)) {
    for (const step of batch) step.queue();
    await context.sync();
    onSent?.();
  }
}

export function codeOf(thrown: unknown): unknown {
  return (thrown as { code?: unknown } | null | undefined)?.code;
}

export const isEditing = (thrown: unknown): boolean => codeOf(thrown) === "InvalidOperationInCellEditMode";

/** `Excel.run`, failing only with a `WorkbookFault`. It does not wait for an open cell: the user would see nothing happen. */
export async function run<T>(work: (context: Excel.RequestContext) => Promise<T>): Promise<T> {
  try {
    return await Excel.run(work);
  } catch (thrown) {
    if (thrown instanceof WorkbookFault) throw thrown;
    const reason = isEditing(thrown) ? "editing" : codeOf(thrown) === "AccessDenied" ? "protected" : "failed";
    throw new WorkbookFault(reason, (thrown as Partial<Error> | null)?.message ?? String(thrown));
  }
}

/**
 * Takes back what Excel did before a failure, for it keeps the commands that came before the one that failed. While a
 * cell is open that has to wait, and the failure is reported first.
 */
export async function takeBack(failure: unknown, work: (context: Excel.RequestContext) => Promise<void>) {
  // The first failure is the one to report.
  const done = Excel.run({ delayForCellEdit: true }, work).catch(() => undefined);
  if (!isEditing(failure)) await done;
}
