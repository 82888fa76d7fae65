// The hidden sheet that one freeze leaves, version 1. A1 is its mark and B1 its version. Each row below is a cell that
// was changed: a formula that points at it, its kind, where it stood, and its formula or note. From column F on stand
// the results and inputs that are too large for a formula.
import { a1, parseReference, qualified, type Position, type SheetArea } from "../workbook/address";
import type { CellEntry, SheetPlan } from "../workbook/plan";
import { isError, shownAt } from "../workbook/workbook";
import { FORMAT_VERSION, constantOf, type Store } from "./frozen-form";
import { Shelf } from "./shelf";
import { formulaAt, type SurveyedSheet } from "./survey";
import { isGroup, partsOf, solePart, textOf } from "./syntax";

const MARK = "MechCells: record of frozen formulas. Do not edit; Restore removes this sheet.";
const FIRST_STORE_COLUMN = 5;

export const EMPTY_RECORD: SheetPlan = {
  name: "MechCells record",
  isHidden: true,
  cells: [
    { row: 0, column: 0, value: MARK },
    { row: 0, column: 1, value: FORMAT_VERSION },
  ],
};

export interface Entry {
  readonly kind: "formula" | "note";
  readonly sheet: string;
  readonly address: string;
  readonly text: string;
}

/** The cells of a record, gathered before any is written. */
export class RecordDraft {
  readonly cells: CellEntry[] = [];
  private entries = 0;
  private readonly shelf = new Shelf(FIRST_STORE_COLUMN);
  private readonly stored = new Map<string, string>();

  constructor(private readonly name: string) {}

  add(kind: Entry["kind"], sheet: string, at: Position, text: string): void {
    const row = ++this.entries;
    const place = { row: at.row, column: at.column };
    this.cells.push({ row, column: 0, formula: `=ROW(${qualified(sheet, place)})` });
    [kind, sheet, a1(place), text].forEach((value, i) => this.cells.push({ row, column: i + 1, value }));
  }

  readonly store: Store = (values, purpose) => {
    const key = purpose + JSON.stringify(values);
    const known = this.stored.get(key);
    if (known) return known;
    const area = this.shelf.take(values.length, values[0]?.length ?? 1);
    values.forEach((cells, i) =>
      cells.forEach((value, j) => {
        const at = { row: area.row + i, column: area.column + j };
        if (value !== null && value !== "" && !isError(value)) this.cells.push({ ...at, value });
        else if (purpose === "result") this.cells.push({ ...at, formula: `=${constantOf(value)}` });
      }),
    );
    this.stored.set(key, qualified(this.name, area));
    return qualified(this.name, area);
  };
}

export function isRecord({ contents }: SurveyedSheet): boolean {
  return shownAt(contents, { row: 0, column: 0 }) === MARK;
}

export function isReadable({ contents }: SurveyedSheet): boolean {
  return shownAt(contents, { row: 0, column: 1 }) === FORMAT_VERSION;
}

/** A record's entries, each with the place where its cell now is, unless that was deleted. */
export function entriesOf(record: SurveyedSheet): (Entry & { readonly now: SheetArea | undefined })[] {
  return record.contents.values.flatMap((cells, row) => {
    const [, kind, sheet, address, text] = cells;
    if (kind !== "formula" && kind !== "note") return [];
    const pointer = solePart(partsOf(formulaAt(record, { row, column: 0 }) ?? ""));
    const now = isGroup(pointer) ? parseReference(textOf(pointer.args[0] ?? []), record.name) : undefined;
    return { kind, sheet: String(sheet), address: String(address), text: String(text), now };
  });
}
