import type { CellValue } from "../../cells/cell";
import { areaAt, type Area } from "../address";
import type { Shown } from "../workbook";
import { codeOf, packed, rangeOf } from "./batches";
import { CellMap, cellsIn, halves, pieces } from "./rectangles";

/** Usual cells stay well under the 5 MB of an answer at this many. Where they do not, half as many are asked for. */
const CELLS_A_BATCH = 20_000;
/** Asking for a range weighs about as much as this many cells. */
const CELLS_A_RANGE = 8;

/** Errors as a Brazilian Excel shows them, in case it also gives them so. */
const ENGLISH_ERRORS: Readonly<Record<string, string>> = {
  "#N/D": "#N/A",
  "#NOME?": "#NAME?",
  "#VALOR!": "#VALUE!",
  "#NÚM!": "#NUM!",
  "#NULO!": "#NULL!",
  "#DESPEJAR!": "#SPILL!",
  "#OCUPADO!": "#BUSY!",
};

export interface ReadCell {
  readonly shown: Shown;
  readonly formula: string | undefined;
  /** Whether it is empty but for what may spill into it. */
  readonly isVacant: boolean;
  readonly numberFormat: string;
}

export async function readCells(sheet: Excel.Worksheet, areas: readonly Area[]): Promise<CellMap<ReadCell>> {
  const cells = new CellMap<ReadCell>();

  async function readBatch(batch: readonly Area[]): Promise<void> {
    const loads = batch.map((area) => ({
      area,
      range: rangeOf(sheet, area).load(["values", "valueTypes", "formulas", "numberFormat"]),
    }));
    try {
      await sheet.context.sync();
    } catch (thrown) {
      const parts = batch.length > 1 ? batch : batch.filter((area) => cellsIn(area) > 1).flatMap(halves);
      if (codeOf(thrown) !== "ResponsePayloadSizeLimitExceeded" || parts.length === 0) throw thrown;
      await readBatch(parts.slice(0, parts.length >> 1));
      return readBatch(parts.slice(parts.length >> 1));
    }
    for (const { area, range } of loads) keep(cells, area, range);
  }

  const small = areas
    .filter((area) => cellsIn(area) > 0)
    .flatMap((area) => pieces(area, (piece) => cellsIn(piece) <= CELLS_A_BATCH));
  for (const batch of packed(small, (area) => cellsIn(area) + CELLS_A_RANGE, CELLS_A_BATCH)) await readBatch(batch);
  return cells;
}

function keep(cells: CellMap<ReadCell>, area: Area, { values, valueTypes, formulas, numberFormat }: Excel.Range): void {
  values.forEach((row: CellValue[], i) =>
    row.forEach((value, j) => {
      const entry: unknown = formulas[i]?.[j];
      // Excel gives a constant in the place of its formula, so text that starts with = is the same in both.
      const isFormula = typeof entry === "string" && entry.startsWith("=") && entry !== value;
      cells.fill(areaAt({ row: area.row + i, column: area.column + j }), {
        shown: shownOf(value, valueTypes[i]?.[j]),
        formula: isFormula ? entry : undefined,
        isVacant: entry === "",
        numberFormat: String(numberFormat[i]?.[j]),
      });
    }),
  );
}

function shownOf(value: CellValue, type: string | undefined): Shown {
  if (type === "Empty") return null;
  return typeof value === "string" && type !== "String" ? { error: ENGLISH_ERRORS[value] ?? value } : value;
}
