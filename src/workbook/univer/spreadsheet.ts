import { ICommandService, ObjectMatrix, type Injector, type IWorkbookData, type Univer } from "@univerjs/core";
import { FUniver } from "@univerjs/core/facade";
import {
  AstTreeBuilder,
  FormulaCalculationSessionService,
  SetFormulaCalculationResultMutation,
  SetTriggerFormulaCalculationStartMutation,
  type ISetFormulaCalculationResultMutation,
} from "@univerjs/engine-formula";
import type { FWorkbook } from "@univerjs/sheets/facade";
import "@univerjs/sheets/facade";
import "@univerjs/engine-formula/facade";
import "@univerjs/sheets-formula/facade";
import { mendArrayConstants } from "./arrays";
import { settleChainedSpills } from "./chained-spills";
import { moveExtras } from "./extras";
import { unseatRuleFormulas } from "./rule-formulas";
import { scopeNames } from "./sheet-names";
import { keepRangesWhole } from "./whole-ranges";

/** An open Univer workbook, in the browser or headless. */
export class Spreadsheet {
  readonly api: FUniver;
  readonly book: FWorkbook;
  readonly injector: Injector;
  private readonly commands: ICommandService;

  /** `univer` has its plugins, and no workbook yet. */
  constructor(
    private readonly univer: Univer,
    data: Partial<IWorkbookData>,
  ) {
    mendArrayConstants();
    keepRangesWhole();
    settleChainedSpills();
    unseatRuleFormulas();
    this.injector = univer.__getInjector();
    this.commands = this.injector.get(ICommandService);
    this.commands.beforeCommandExecuted(({ id, params }) => {
      if (id === SetFormulaCalculationResultMutation.id)
        dropOldMessages(params as ISetFormulaCalculationResultMutation);
    });
    this.api = FUniver.newAPI(univer);
    this.book = this.api.createWorkbook(data);
    scopeNames(this.injector, this.book.getWorkbook());
    keepFormulasParsed(this.injector);
    this.commands.onCommandExecuted((command) => moveExtras(this.book.getWorkbook(), command));
  }

  /** Resolves when every cell shows the result of all changes so far. */
  async calculated(): Promise<void> {
    const session = this.injector.get(FormulaCalculationSessionService);
    // Univer's own wait lasts half a second when nothing is due. An empty calculation queues behind all that is.
    let before: number;
    do {
      before = session.state.id;
      this.commands.syncExecuteCommand(
        SetTriggerFormulaCalculationStartMutation.id,
        { commands: [] },
        { onlyLocal: true },
      );
      await session.waitForLatestApplied();
    } while (session.state.id === before);
  }

  dispose(): void {
    this.univer.dispose();
  }
}

/** Univer keeps a cell's custom data unless a result replaces it, which would leave an old message on a new error. */
function dropOldMessages({ unitData }: ISetFormulaCalculationResultMutation): void {
  for (const cells of Object.values(unitData).flatMap((sheets) => Object.values(sheets ?? {}))) {
    new ObjectMatrix(cells ?? {}).forValue((_row, _column, cell) => {
      if (cell) cell.custom ??= null;
    });
  }
}

/** Univer keeps 5000 parsed formulas. Past that, some five worked sheets, it would parse them all at every change. */
function keepFormulasParsed(injector: Injector): void {
  const { _asts: parsed } = injector.get(AstTreeBuilder).cacheService as unknown as { _asts: { limit: number } };
  parsed.limit = 200_000;
}
