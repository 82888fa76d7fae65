import { areaAt } from "../address";
import type { SheetPlan } from "../plan";
import { rangeOf } from "./batches";

export function setUpPrint(sheet: Excel.Worksheet, { area, breaks }: NonNullable<SheetPlan["print"]>): void {
  const layout = sheet.pageLayout;
  layout.paperSize = "A4";
  layout.orientation = "Portrait";
  // 0 leaves the number of pages to the breaks.
  layout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
  layout.setPrintArea(rangeOf(sheet, area));
  layout.setPrintMargins("Inches", { left: 0.5, right: 0.5, top: 0.5, bottom: 0.6, header: 0.3, footer: 0.3 });
  layout.headersFooters.defaultForAllPages.set({ leftFooter: "&8&A", rightFooter: "&8&P / &N" });
  for (const row of breaks) sheet.horizontalPageBreaks.add(rangeOf(sheet, areaAt({ row, column: 0 })));
}
