import { ICommandService } from "@univerjs/core";
import { SetWorksheetActiveOperation } from "@univerjs/sheets";
import type { ChartSource } from "../taskpane/context";
import type { Spreadsheet } from "../workbook/univer/spreadsheet";
import type { UniverWorkbook } from "../workbook/univer/workbook";
import { isEdit } from "./edits";

/** Long enough for the many commands of one edit to count as one. */
const DELAY_MS = 50;

export function chartSource({ injector }: Spreadsheet, workbook: UniverWorkbook): ChartSource {
  return {
    chartsOf: (sheet) => workbook.charts(sheet),
    watch(listener) {
      let timer: number | undefined;
      const subscription = injector.get(ICommandService).onCommandExecuted((command, options) => {
        if (command.id !== SetWorksheetActiveOperation.id && !isEdit(command, options)) return;
        clearTimeout(timer);
        timer = window.setTimeout(listener, DELAY_MS);
      });
      return () => {
        clearTimeout(timer);
        subscription.dispose();
      };
    },
  };
}
