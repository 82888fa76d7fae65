// Our cells as Univer's, and back.
import { CellValueType, ObjectMatrix, type ICellData, type IStyleData, type Nullable } from "@univerjs/core";
import { ERROR_TYPE_SET } from "@univerjs/engine-formula";
import type { Block, CellEntry } from "../plan";
import type { Shown } from "../workbook";
import { toUniverStyle } from "./styles";

const ERRORS: ReadonlySet<string> = ERROR_TYPE_SET;

type StyledCell = Omit<ICellData, "s"> & { s?: IStyleData };

/** `formatAt` gives the number format that a cell of the sheet already has. */
export function toUniverCells(
  { cells, formats = [] }: Block,
  formatAt: (row: number, column: number) => string | undefined = () => undefined,
): ObjectMatrix<StyledCell> {
  const matrix = new ObjectMatrix<StyledCell>();
  for (const { area, style } of formats) {
    const added = toUniverStyle(style);
    for (let row = area.row; row < area.row + area.rows; row++) {
      for (let column = area.column; column < area.column + area.columns; column++) {
        const earlier = matrix.getValue(row, column)?.s;
        const s = { ...earlier, ...added, ...(added.bd && { bd: { ...earlier?.bd, ...added.bd } }) };
        matrix.setValue(row, column, { s });
      }
    }
  }
  for (const entry of cells) {
    const { row, column } = entry;
    if (entry.formula === undefined && entry.value === undefined) continue;
    let s = matrix.getValue(row, column)?.s;
    const content = contentOf(entry);
    // In a cell formatted as text, a formula or a number would be text.
    const isText = !content.f && (content.v === null || typeof content.v === "string");
    if (!isText && (s?.n?.pattern ?? formatAt(row, column)) === "@") s = { ...s, n: { pattern: "General" } };
    matrix.setValue(row, column, { f: null, si: null, p: null, custom: null, ...content, ...(s && { s }) });
  }
  return matrix;
}

function contentOf({ value, formula }: CellEntry): Pick<ICellData, "f" | "v" | "t"> {
  if (formula !== undefined) return { f: formula, v: null };
  if (typeof value === "number") return { v: value, t: CellValueType.NUMBER };
  if (typeof value === "boolean") return { v: Number(value), t: CellValueType.BOOLEAN };
  if (!value) return { v: null };
  return { v: value, t: /^[=#']/.test(value) ? CellValueType.FORCE_STRING : CellValueType.STRING };
}

export function shownIn(cell: Nullable<ICellData>): Shown {
  const value = cell?.p?.body?.dataStream.replace(/\r\n$/, "").replaceAll("\r", "\n") ?? cell?.v ?? null;
  if (value === null) return null;
  if (cell?.t === CellValueType.BOOLEAN) return Boolean(value);
  const isError = typeof value === "string" && cell?.t !== CellValueType.FORCE_STRING && ERRORS.has(value);
  return isError ? { error: value } : value;
}
