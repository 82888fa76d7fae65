import { a1 } from "../workbook/address";
import { shownAt, type Workbook } from "../workbook/workbook";
import { isFrozen, thawed } from "./frozen-form";
import { enter, leave, unprotected, type LeftCell, type Outcome, type Progress } from "./outcome";
import { isScratch } from "./present-values";
import { entriesOf, isReadable, isRecord } from "./record";
import { formulaAt, formulaCells, sheetNamed, survey, type Survey } from "./survey";
import { callsOurs } from "./syntax";

type RecordedCell = ReturnType<typeof entriesOf>[number];

/** Brings every frozen formula back to life. What the user has typed over stays, and is listed with the formula it had. */
export async function restore(workbook: Workbook, onProgress?: Progress): Promise<Outcome> {
  const before = await survey(workbook);
  const { cells, left } = unprotected(formulaCells(before.sheets, isFrozen));
  const revived = cells.map((cell) => ({ ...cell, formula: thawed(cell.formula) }));
  const live = revived.filter(({ formula }) => !isFrozen(formula));
  const refused = await enter(workbook, live, onProgress);
  const stillFrozen = [
    ...left,
    ...refused.map((cell) => leave(cell, "refused")),
    ...revived.filter(({ formula }) => isFrozen(formula)).map((cell) => leave(cell, "unreadable")),
  ];

  const records = before.sheets.filter((sheet) => isRecord(sheet) && isReadable(sheet));
  const entries = records.flatMap(entriesOf);
  // Cells that stay frozen still need their record and the note.
  if (stillFrozen.length === 0) {
    for (const entry of entries) await clearNote(workbook, entry, before);
    for (const { name } of [...records, ...before.sheets.filter(isScratch)]) await workbook.deleteSheet(name);
  }
  return {
    changed: live.length - refused.length,
    left: [...stillFrozen, ...entries.flatMap((entry) => lost(entry, before) ?? [])],
  };
}

async function clearNote(workbook: Workbook, { kind, now, text }: RecordedCell, before: Survey): Promise<void> {
  const sheet = kind === "note" && now && sheetNamed(before, now.sheet);
  if (!sheet || sheet.isProtected || shownAt(sheet.contents, now) !== text) return;
  await workbook.write(sheet.name, { cells: [{ row: now.row, column: now.column, value: null }] });
}

function lost({ kind, sheet, address, text: formula, now }: RecordedCell, before: Survey): LeftCell | undefined {
  if (kind !== "formula") return undefined;
  const owner = now && sheetNamed(before, now.sheet);
  if (!owner) return { sheet, address, reason: "deleted", formula };
  const present = formulaAt(owner, now) ?? "";
  if (isFrozen(present) || callsOurs(present)) return undefined;
  return { sheet: owner.name, address: a1(now), reason: "typedOver", formula };
}
