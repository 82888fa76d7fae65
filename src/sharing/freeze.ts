import { en, pt, same, t, type Language } from "../common/text";
import { parseReference, type Position } from "../workbook/address";
import { SHARING_NOTE } from "../workbook/plan";
import { isError, shownAt, type Shown, type Workbook } from "../workbook/workbook";
import { CellFreezer, type Caller } from "./cell-freezer";
import { nowDiffering } from "./comparison";
import { enter, leave, unprotected, type LeftCell, type Outcome, type Progress } from "./outcome";
import { isBusy, patiently } from "./patience";
import { calculate, isScratch } from "./present-values";
import { EMPTY_RECORD, RecordDraft, entriesOf, isRecord } from "./record";
import { formulaCells, survey, type Survey, type SurveyedSheet } from "./survey";
import { callsOurs } from "./syntax";

export interface FreezeOptions {
  readonly language: Language;
  /** Where a colleague can get the add-in. */
  readonly site?: string;
  readonly onProgress?: Progress;
  /** Sets the record's name apart, for workbooks that are frozen one by one and then joined. */
  readonly recordNumber?: number;
}

const WHOLE_WORKBOOK = t("Workbook", "Pasta de trabalho");
const LONGEST_FORMULA = 8192;
/** As long a reference as the record can give, to measure a formula before the record exists. */
const LONGEST_REFERENCE = "'MechCells record (99)'!$AAA$1000000:$AAA$1000000";

/** Cells that were caught showing an old result are tried again, this many times in all. */
const MOST_ROUNDS = 3;

/** Replaces each call of ours by its present result, guarded so that it turns to #N/A when one of its inputs changes. */
export async function freeze(workbook: Workbook, options: FreezeOptions): Promise<Outcome> {
  let changed = 0;
  for (let round = 1; ; round++) {
    const { wasStale, left, changed: more } = await freezeOnce(workbook, options);
    changed += more;
    if (!wasStale || round === MOST_ROUNDS) return { changed, left };
  }
}

async function freezeOnce(workbook: Workbook, options: FreezeOptions): Promise<Outcome & { wasStale?: boolean }> {
  await workbook.recalculate();
  const before = await patiently(
    () => survey(workbook),
    ({ sheets }) => !formulaCells(sheets, callsOurs).some(({ shown }) => isBusy(shown)),
  );
  for (const { name } of before.sheets.filter(isScratch)) await workbook.deleteSheet(name);
  const { cells, left } = unprotected(
    formulaCells(
      before.sheets.filter((sheet) => !isScratch(sheet)),
      callsOurs,
    ),
  );
  for (const { name, scope } of before.names.filter(({ formula }) => callsOurs(formula))) {
    left.push({ sheet: scope ?? WHOLE_WORKBOOK[options.language], address: name, reason: "inName" });
  }
  const without = (freezers: readonly CellFreezer[], reasonOf: (freezer: CellFreezer) => LeftCell["reason"] | false) =>
    freezers.filter((freezer) => {
      const reason = reasonOf(freezer);
      if (reason) left.push(leave(freezer.cell, reason));
      return !reason;
    });

  options.onProgress?.(0, cells.length);
  const { sendsEmptyAsZero } = workbook;
  const caller: Caller = { language: options.language, sendsEmptyAsZero, error: (error) => ({ error }) };
  const sound = without(
    cells.map((cell) => new CellFreezer(cell, before, caller)),
    (freezer) =>
      (freezer.readsOwnTable && "inTable") || unsettled([freezer.cell.shown]) || (freezer.callsInLambda && "inLambda"),
  );
  const calculated = await calculate(workbook, [...new Set(sound.flatMap((freezer) => freezer.expressions))]);
  const ready = without(
    sound,
    (freezer) =>
      (freezer.expressions.some((expression) => !calculated.has(expression)) && "refused") ||
      unsettled(freezer.values(calculated).flat(2)) ||
      (freezer.formula(calculated, () => LONGEST_REFERENCE).length > LONGEST_FORMULA && "tooLong"),
  );
  if (ready.length === 0) return { changed: 0, left };

  const suffix = options.recordNumber ? ` ${options.recordNumber}` : "";
  const recordName = await workbook.addSheet({ ...EMPTY_RECORD, name: EMPTY_RECORD.name + suffix });
  const record = new RecordDraft(recordName);
  const frozen = ready.map((freezer) => ({
    ...freezer.cell,
    live: freezer.cell,
    formula: freezer.formula(calculated, record.store),
  }));
  for (const { cell } of ready) record.add("formula", cell.sheet.name, cell, cell.formula);
  const note = noteOf(options);
  const notes = [...new Set(frozen.map(({ sheet }) => sheet))].flatMap((sheet) =>
    hasNote(sheet, before) ? [] : { sheet, at: placeOfNote(sheet, before) },
  );
  for (const { sheet, at } of notes) record.add("note", sheet.name, at, note);
  await workbook.write(recordName, { cells: record.cells });

  for (const { sheet, at } of notes) await workbook.write(sheet.name, { cells: [{ ...at, value: note }] });
  const refused = new Set(await enter(workbook, frozen, options.onProgress));
  for (const cell of refused) left.push(leave(cell, "refused"));

  const entered = frozen.filter((cell) => !refused.has(cell)).map(({ live }) => live);
  const differing = await nowDiffering(workbook, entered, note);
  await enter(workbook, differing);
  return {
    changed: entered.length - differing.length,
    left: [...left, ...differing.map((cell) => leave(cell, "differs"))],
    // A formula that is entered again is sure to be calculated again.
    wasStale: (await nowDiffering(workbook, differing, note)).length > 0,
  };
}

function unsettled(values: readonly Shown[]): LeftCell["reason"] | false {
  if (values.some(isBusy)) return "calculating";
  return values.some((value) => isError(value) && value.error === "#NAME?") && "unbound";
}

function noteOf({ language, site }: FreezeOptions): string {
  const from = site ? same(site) : t("ask whoever sent you this file", "peça a quem enviou este arquivo");
  return t(
    en`Frozen for sharing: a result that needs the MechCells add-in shows #N/A once its inputs change. To calculate it again, install the add-in (${from}) and press Restore.`,
    pt`Congelada para compartilhar: um resultado que depende do suplemento MechCells mostra #N/D quando seus dados mudam. Para recalcular, instale o suplemento (${from}) e clique em Restaurar.`,
  )[language];
}

function hasNote(sheet: SurveyedSheet, { sheets }: Survey): boolean {
  const entries = sheets.filter(isRecord).flatMap(entriesOf);
  return entries.some(
    ({ kind, now, text }) => kind === "note" && now?.sheet === sheet.name && shownAt(sheet.contents, now) === text,
  );
}

/** The cell that a worked sheet keeps for the note; on any other, the top row, clear of everything else. */
function placeOfNote({ name, contents }: SurveyedSheet, { names }: Survey): Position {
  const kept = names.find((defined) => defined.scope === name && defined.name === SHARING_NOTE);
  const place = kept && parseReference(kept.formula, name);
  if (place && shownAt(contents, place) === null) return { row: place.row, column: place.column };
  return { row: 0, column: contents.column + contents.columns + 1 };
}
