import type { Language } from "../common/text";
import { FUNCTIONS, findFunction } from "../functions/registry";
import { REASONS, freeze, type FreezeOptions } from "../sharing";
import { VERDICT, planOf } from "../templates/layout";
import type { Template } from "../templates/template";
import { headlessSpreadsheet } from "../workbook/univer/headless";
import { UniverWorkbook } from "../workbook/univer/workbook";
import { xlsxOf } from "../workbook/xlsx";

/** Calculates worked sheets, and gives their file and a line on each: its verdict, and any cell that would not freeze. */
export async function sheetFile(
  templates: readonly Template[],
  language: Language,
  freezing?: Pick<FreezeOptions, "site">,
): Promise<{ bytes: Uint8Array; remarks: string[] }> {
  const spreadsheet = headlessSpreadsheet(FUNCTIONS, language);
  try {
    const workbook = new UniverWorkbook(spreadsheet);
    const blank = await workbook.sheets();
    const verdicts = new Map<string, Parameters<typeof workbook.read>[1]>();
    for (const plan of templates.map((template) => planOf(template, language))) {
      verdicts.set(await workbook.addSheet(plan), plan.names?.find(({ name }) => name === VERDICT)?.area);
    }
    for (const { name } of blank) await workbook.deleteSheet(name);

    const remarks: string[] = [];
    for (const [sheet, area] of verdicts)
      remarks.push(`${sheet}: ${String((await workbook.read(sheet, area)).values[0]?.[0])}`);
    const left = freezing ? (await freeze(workbook, { language, ...freezing })).left : [];
    remarks.push(...left.map(({ sheet, address, reason }) => `${sheet}!${address}: ${REASONS[reason][language]}`));
    return { bytes: xlsxOf(await workbook.snapshot(), (name) => findFunction(name) !== undefined), remarks };
  } finally {
    spreadsheet.dispose();
  }
}
