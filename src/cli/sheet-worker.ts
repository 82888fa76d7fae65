// A thread that calculates each sheet that it is sent.
import { parentPort } from "node:worker_threads";
import type { Language } from "../common/text";
import { FUNCTIONS } from "../functions/registry";
import { REASONS, freeze, type FreezeOptions } from "../sharing";
import { VERDICT } from "../templates/layout";
import type { SheetPlan } from "../workbook/plan";
import { headlessSpreadsheet } from "../workbook/univer/headless";
import { UniverWorkbook } from "../workbook/univer/workbook";
import type { Snapshot } from "../workbook/workbook";

export interface SheetJob {
  readonly plan: SheetPlan;
  readonly language: Language;
  readonly freezing?: Omit<FreezeOptions, "language">;
}

export interface Calculated extends Snapshot {
  readonly remarks: readonly string[];
}

/** Each sheet gets a workbook of its own, since every change costs Univer time for all the formulas that it holds. */
async function calculated({ plan, language, freezing }: SheetJob): Promise<Calculated> {
  const spreadsheet = headlessSpreadsheet(FUNCTIONS, language);
  try {
    const workbook = new UniverWorkbook(spreadsheet);
    const blank = await workbook.sheets();
    await workbook.addSheet(plan);
    for (const { name } of blank) await workbook.deleteSheet(name);

    const verdict = await workbook.read(plan.name, plan.names?.find(({ name }) => name === VERDICT)?.area);
    const left = freezing ? (await freeze(workbook, { language, ...freezing })).left : [];
    const remarks = [
      `${plan.name}: ${String(verdict.values[0]?.[0])}`,
      ...left.map(({ sheet, address, reason }) => `${sheet}!${address}: ${REASONS[reason][language]}`),
    ];
    return { ...(await workbook.snapshot()), remarks };
  } finally {
    spreadsheet.dispose();
  }
}

parentPort?.on("message", async (job: SheetJob) => parentPort?.postMessage(await calculated(job)));
