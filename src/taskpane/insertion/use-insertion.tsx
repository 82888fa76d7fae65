import { useRef, useState, type ReactNode } from "react";
import { t } from "../../common/text";
import type { Workbook } from "../../workbook/workbook";
import { useLanguage } from "../context";
import { Notice } from "../controls/notice";
import { useTask } from "../controls/use-task";
import { insertAtSelection, insertOnNewSheet, type Insertion, type Placement } from "./insert";
import { ManualNotice } from "./manual-notice";

type Prepare = () => Insertion | Promise<Insertion>;

/** `insert` writes at the selection, and `report` tells how that went, offering a new sheet where it could not. */
export function useInsertion(workbook: Workbook): {
  insert(prepare: Prepare): void;
  forget(): void;
  report: ReactNode;
} {
  const { say } = useLanguage();
  const { isBusy, result, fault, run, forget } = useTask<Placement>();
  const [last, setLast] = useState<{ prepare: Prepare }>();
  const status = useRef<HTMLDivElement>(null);

  function insert(prepare: Prepare): void {
    setLast({ prepare });
    run(async () => insertAtSelection(workbook, await prepare()));
  }

  function addSheetFor(prepare: Prepare): void {
    // The button is about to go, and the focus would fall out of the pane with it.
    status.current?.focus();
    run(async () => insertOnNewSheet(workbook, await prepare()));
  }

  const report = (
    <div role="status" ref={status} tabIndex={-1}>
      {isBusy && <progress aria-label={say(t("Inserting", "Inserindo"))} />}
      {fault && <Notice tone="error">{say(fault)}</Notice>}
      {result && "address" in result && (
        <Notice tone="success">
          {say(
            t(
              `Inserted in ${result.address} of "${result.sheet}".`,
              `Inserido em ${result.address} de "${result.sheet}".`,
            ),
          )}
        </Notice>
      )}
      {result && "address" in result && <ManualNotice workbook={workbook} />}
      {result && "obstacle" in result && last && (
        <Notice tone="warning">
          <p>{say(result.obstacle)}</p>
          <button type="button" onClick={() => addSheetFor(last.prepare)}>
            {say(t("Insert on a new sheet", "Inserir em nova planilha"))}
          </button>
        </Notice>
      )}
    </div>
  );
  return { insert, forget, report };
}
