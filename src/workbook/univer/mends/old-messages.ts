import { ICommandService, ObjectMatrix } from "@univerjs/core";
import {
  SetFormulaCalculationResultMutation,
  type ISetFormulaCalculationResultMutation,
} from "@univerjs/engine-formula";
import type { Mend } from "./mend";

/** Univer keeps a cell's custom data unless a result replaces it, which would leave an old message on a new error. */
export const oldMessages: Mend = (injector) => [
  injector.get(ICommandService).beforeCommandExecuted(({ id, params }) => {
    if (id === SetFormulaCalculationResultMutation.id) clearCustomData(params as ISetFormulaCalculationResultMutation);
  }),
];

function clearCustomData({ unitData }: ISetFormulaCalculationResultMutation): void {
  for (const cells of Object.values(unitData).flatMap((sheets) => Object.values(sheets ?? {}))) {
    new ObjectMatrix(cells ?? {}).forValue((_row, _column, cell) => {
      if (cell) cell.custom ??= null;
    });
  }
}
