import { areaAt } from "../address";
import type { SheetPlan } from "../plan";
import { rangeOf, stepsFrom, type Step } from "./batches";

const MARGINS = { left: 0.5, right: 0.5, top: 0.5, bottom: 0.6, header: 0.3, footer: 0.3 };

export function printSteps(sheet: Excel.Worksheet, { area, breaks }: NonNullable<SheetPlan["print"]>): Step[] {
  return stepsFrom(
    () => sheet.pageLayout.set({ paperSize: "A4", orientation: "Portrait" }),
    // 0 leaves the number of pages to the breaks.
    () => (sheet.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 }),
    () => sheet.pageLayout.setPrintArea(rangeOf(sheet, area)),
    () => sheet.pageLayout.setPrintMargins("Inches", MARGINS),
    () => sheet.pageLayout.headersFooters.defaultForAllPages.set({ leftFooter: "&8&A", rightFooter: "&8&P / &N" }),
    ...breaks.map((row) => () => sheet.horizontalPageBreaks.add(rangeOf(sheet, areaAt({ row, column: 0 })))),
  );
}
