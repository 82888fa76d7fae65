import type { CellValue } from "../../cells/cell";
import { areaAt, type Area, type Position } from "../address";
import type { Block, CellEntry, Format } from "../plan";
import { isError } from "../workbook";
import { BATCH_BYTES, bytesOf, rangeOf, type Step } from "./batches";
import { formatSteps, painted } from "./formats";
import type { ReadCell } from "./reading";
import { CellMap, gridOf, pieces } from "./rectangles";

const TEXT_FORMAT = "@";

/** What to type for a cell. Excel reads each entry as if typed, and only an apostrophe keeps any text as it is. */
function typed({ value, formula }: Pick<CellEntry, "value" | "formula">): CellValue {
  if (formula !== undefined) return formula;
  return typeof value === "string" && value !== "" ? `'${value}` : (value ?? "");
}

const isText = (entry: CellValue) => typeof entry === "string" && (entry === "" || entry.startsWith("'"));

export function entriesOf({ cells }: Block): CellMap<CellValue> {
  const entries = new CellMap<CellValue>();
  for (const cell of cells) {
    if (cell.formula !== undefined || cell.value !== undefined) entries.fill(areaAt(cell), typed(cell));
  }
  return entries;
}

function entrySteps(sheet: Excel.Worksheet, entries: CellMap<CellValue>): Step[] {
  const gridIn = (area: Area) => gridOf(area, (at) => entries.get(at));
  return entries
    .areas()
    .flatMap((area) => pieces(area, (piece) => bytesOf(gridIn(piece)) < BATCH_BYTES))
    .map((area) => {
      const grid = gridIn(area);
      return { bytes: bytesOf(grid), queue: () => (rangeOf(sheet, area).formulas = grid) };
    });
}

/** In a cell formatted as text, a formula or a number would be text. These formats take that away. */
function generalFormats(block: Block, formatAt: (at: Position) => string | undefined): Format[] {
  const entries = entriesOf(block);
  return block.cells
    .filter((cell) => !isText(entries.get(cell) ?? "") && formatAt(cell) === TEXT_FORMAT)
    .map((cell) => ({ area: areaAt(cell), style: { numberFormat: "General" } }));
}

export function blockFormatSteps(sheet: Excel.Worksheet, block: Block): Step[] {
  const { formats = [] } = block;
  const planned = painted(formats, (style) => style.numberFormat);
  return formatSteps(sheet, [...formats, ...generalFormats(block, (at) => planned.get(at))]);
}

/** Writes a block. `formatAt` gives the number format that a cell already has. */
export function blockSteps(
  sheet: Excel.Worksheet,
  block: Block,
  formatAt: (at: Position) => string | undefined = () => undefined,
): Step[] {
  // Formats come last, so that an entry that Excel refuses leaves none behind.
  return [
    ...formatSteps(sheet, generalFormats(block, formatAt)),
    ...entrySteps(sheet, entriesOf(block)),
    ...blockFormatSteps(sheet, block),
  ];
}

/** Gives the cells of a block the entries and number formats that they were read with. */
export function undoSteps(sheet: Excel.Worksheet, { cells }: Block, earlier: CellMap<ReadCell>): Step[] {
  const entries = new CellMap<CellValue>();
  const formats: Format[] = [];
  for (const cell of cells) {
    const old = earlier.get(cell);
    if (!old) continue;
    const { shown, formula, isVacant, numberFormat } = old;
    const constant = isVacant ? "" : isError(shown) ? shown.error : typed({ value: shown });
    entries.fill(areaAt(cell), formula ?? constant);
    formats.push({ area: areaAt(cell), style: { numberFormat } });
  }
  const general = entries.areas().map((area) => ({ area, style: { numberFormat: "General" } }));
  return [...formatSteps(sheet, general), ...entrySteps(sheet, entries), ...formatSteps(sheet, formats)];
}
