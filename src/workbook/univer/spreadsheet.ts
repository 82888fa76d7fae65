import { ICommandService, type Injector, type IWorkbookData, type Univer } from "@univerjs/core";
import { FUniver } from "@univerjs/core/facade";
import { FormulaCalculationSessionService, SetTriggerFormulaCalculationStartMutation } from "@univerjs/engine-formula";
import type { FWorkbook } from "@univerjs/sheets/facade";
import "@univerjs/sheets/facade";
import "@univerjs/engine-formula/facade";
import "@univerjs/sheets-formula/facade";
import { moveExtras } from "./extras";
import { MENDS } from "./mends";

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
    this.injector = univer.__getInjector();
    this.commands = this.injector.get(ICommandService);
    this.api = FUniver.newAPI(univer);
    this.book = this.api.createWorkbook(data);
    // The first calculation is only queued so far.
    for (const mend of Object.values(MENDS)) mend(this.injector, this.book.getWorkbook());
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
