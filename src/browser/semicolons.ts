import { AFTER_CELL_EDIT, SheetInterceptorService } from "@univerjs/sheets";
import { fromSemicolonDialect, hasSemicolonDialect } from "../workbook/dialect";
import type { Spreadsheet } from "../workbook/univer/spreadsheet";

/** Univer knows only commas between arguments, so `=F(7,5; 1750)` is entered as `=F(7.5, 1750)`. */
export function acceptSemicolons({ injector }: Spreadsheet): void {
  injector.get(SheetInterceptorService).writeCellInterceptor.intercept(AFTER_CELL_EDIT, {
    handler(cell, _place, next) {
      const english = cell?.f && hasSemicolonDialect(cell.f) ? fromSemicolonDialect(cell.f) : undefined;
      return next(typeof english === "string" ? { ...cell, f: english } : cell);
    },
  });
}
