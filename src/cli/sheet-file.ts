import type { Language } from "../common/text";
import { FUNCTIONS, findFunction } from "../functions/registry";
import { REASONS, freeze, type FreezeOptions } from "../sharing";
import { VERDICT, planOf } from "../templates/layout";
import type { Template } from "../templates/template";
import type { SheetPlan } from "../workbook/plan";
import { freeSheetName } from "../workbook/sheet-name";
import { headlessSpreadsheet } from "../workbook/univer/headless";
import { UniverWorkbook } from "../workbook/univer/workbook";
import type { Snapshot } from "../workbook/workbook";
import { xlsxOf } from "../workbook/xlsx";

/** Calculates worked sheets, and gives their file and a line on each: its verdict, and any cell that would not freeze. */
export async function sheetFile(
  templates: readonly Template[],
  language: Language,
  freezing?: Pick<FreezeOptions, "site">,
): Promise<{ bytes: Uint8Array; remarks: string[] }> {
  const parts: Calculated[] = [];
  const taken: string[] = [];
  for (const template of templates) {
    const name = freeSheetName(template.id, taken);
    const recordNumber = taken.push(name);
    parts.push(
      await calculated({ ...planOf(template, language), name }, language, freezing && { ...freezing, recordNumber }),
    );
  }
  const sheets = parts
    .flatMap((part) => part.sheets)
    .sort((a, b) => Number(a.isHidden ?? false) - Number(b.isHidden ?? false));
  const bytes = xlsxOf(
    { sheets, names: parts.flatMap(({ names }) => names) },
    (name) => findFunction(name) !== undefined,
  );
  return { bytes, remarks: parts.flatMap(({ remarks }) => remarks) };
}

interface Calculated extends Snapshot {
  readonly remarks: readonly string[];
}

/** Each sheet gets a workbook of its own, since every change costs Univer time for all the formulas that it holds. */
async function calculated(
  plan: SheetPlan,
  language: Language,
  freezing?: Omit<FreezeOptions, "language">,
): Promise<Calculated> {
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
