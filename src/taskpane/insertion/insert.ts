import { en, pt, same, t, type Text } from "../../common/text";
import { a1, overlap, SHEET_SIZE, type Area, type Position, type SheetArea } from "../../workbook/address";
import type { Block } from "../../workbook/plan";
import { WorkbookFault, type Contents, type Workbook } from "../../workbook/workbook";
import { faultText } from "./faults";

/** Something to put on a sheet, wherever the user chooses. */
export interface Insertion {
  /** The name of a new sheet that holds it. */
  readonly title: string;
  /** The cells that it fills or spills into, from its top left corner. */
  readonly footprint: readonly Area[];
  /** The cells that its formulas read. It must not stand on them, even where they are empty. */
  readonly reads?: readonly SheetArea[];
  /** For a new sheet, in pixels. */
  readonly columnWidths: readonly number[];
  /** `sheet` is absent for a new sheet, whose name is not yet known. */
  blockAt(corner: Position, sheet?: string): Block;
}

/** `obstacle` says why nothing was inserted, where a new sheet would do. */
export type Placement = { readonly sheet: string; readonly address: string } | { readonly obstacle: Text };

const LISTED_CELLS = 3;
const BARRIERS = {
  table: t(
    "A result of several cells cannot stand in an Excel table. Select another place.",
    "Um resultado de várias células não pode ficar em uma tabela do Excel. Selecione outro lugar.",
  ),
  merge: t(
    "A result of several cells cannot stand over merged cells. Select another place.",
    "Um resultado de várias células não pode ficar sobre células mescladas. Selecione outro lugar.",
  ),
};
const CORNER = { row: 0, column: 0 };

/** Writes at the selected cell, unless that would overwrite anything or spill into it. */
export async function insertAtSelection(workbook: Workbook, insertion: Insertion): Promise<Placement> {
  const { sheet, row, column } = await workbook.selection();
  const areas = insertion.footprint.map((area) => ({ ...area, row: row + area.row, column: column + area.column }));
  const obstacle = await obstacleTo(workbook, sheet, areas, insertion.reads ?? []);
  if (obstacle) return { obstacle };
  try {
    await workbook.write(sheet, insertion.blockAt({ row, column }, sheet));
  } catch (thrown) {
    // A new sheet is no way out while a cell is open.
    if (thrown instanceof WorkbookFault && thrown.reason === "editing") throw thrown;
    const [fault, remains] = [faultText(thrown), await remainsIn(workbook, sheet, areas)];
    return { obstacle: t(en`${fault} ${remains}`, pt`${fault} ${remains}`) };
  }
  return { sheet, address: addressOf(areas) };
}

export async function insertOnNewSheet(workbook: Workbook, insertion: Insertion): Promise<Placement> {
  const { title, columnWidths, footprint } = insertion;
  const sheet = await workbook.addSheet({
    name: title,
    ...insertion.blockAt(CORNER),
    columnWidths: { ...columnWidths },
  });
  return { sheet, address: addressOf(footprint) };
}

/** Widths in pixels that show these rows whole. */
export function widthsFor(rows: readonly (readonly unknown[])[]): number[] {
  const lengthOf = (cell: unknown) => (typeof cell === "string" ? cell.length : 0);
  return (rows[0] ?? []).map((_, column) => {
    const longest = rows.reduce((most, row) => Math.max(most, lengthOf(row[column])), 0);
    return Math.min(Math.max(88, 7.5 * longest + 16), 480);
  });
}

const addressOf = (areas: readonly Area[]) => areas.map((area) => a1(area)).join(", ");

async function obstacleTo(
  workbook: Workbook,
  sheet: string,
  areas: Area[],
  reads: readonly SheetArea[],
): Promise<Text | undefined> {
  if (areas.some((area) => area.row + area.rows > SHEET_SIZE.rows || area.column + area.columns > SHEET_SIZE.columns)) {
    return t("It would run past the edge of the sheet.", "O resultado passaria da borda da planilha.");
  }
  if ((await workbook.sheets()).some(({ name, isProtected }) => name === sheet && isProtected)) {
    return t(`The sheet "${sheet}" is protected.`, `A planilha "${sheet}" está protegida.`);
  }
  const filled = await filledCells(workbook, sheet, areas);
  if (filled.length > 0) return inTheWay(filled, addressOf(areas));
  for (const area of areas.filter(({ rows, columns }) => rows * columns > 1)) {
    const barrier = await workbook.spillBarrier(sheet, area);
    if (barrier) return BARRIERS[barrier];
  }
  const read = reads.find(
    (one) => one.sheet.toLowerCase() === sheet.toLowerCase() && areas.some((area) => overlap(area, one)),
  );
  return (
    read &&
    t(
      `The formula reads ${a1(read)}, so it cannot stand there. Select another place.`,
      `A fórmula lê ${a1(read)}, e por isso não pode ficar ali. Selecione outro lugar.`,
    )
  );
}

async function filledCells(workbook: Workbook, sheet: string, areas: readonly Area[]): Promise<Position[]> {
  const filledIn = ({ row, column, values, formulas }: Contents) =>
    values.flatMap((cells, down) =>
      cells.flatMap((value, across) =>
        value === null && !formulas[down]?.[across] ? [] : { row: row + down, column: column + across },
      ),
    );
  return (await Promise.all(areas.map((area) => workbook.read(sheet, area)))).flatMap(filledIn);
}

function inTheWay(filled: readonly Position[], needed: string): Text {
  const named = filled
    .slice(0, LISTED_CELLS)
    .map((cell) => a1(cell))
    .join(", ");
  const more = filled.length - LISTED_CELLS;
  const fact =
    filled.length === 1
      ? t(`${named} is filled`, `${named} está preenchida`)
      : t(
          `${named}${more > 0 ? ` and ${more} more` : ""} are filled`,
          `${named}${more > 0 ? ` e mais ${more}` : ""} estão preenchidas`,
        );
  const need = named === needed ? same("") : t(`It needs ${needed}, and `, `São necessárias as células ${needed}, e `);
  return t(en`${need}${fact}. Select an empty place.`, pt`${need}${fact}. Selecione um lugar vazio.`);
}

/** A workbook takes back a write that fails, but the taking back may fail too. */
async function remainsIn(workbook: Workbook, sheet: string, areas: readonly Area[]): Promise<Text> {
  const isClean = await filledCells(workbook, sheet, areas).then(
    (cells) => cells.length === 0,
    () => false,
  );
  if (isClean) return t("Nothing was inserted.", "Nada foi inserido.");
  const address = addressOf(areas);
  return t(
    `Part of it may remain in ${address}: clear those cells.`,
    `Parte pode ter ficado em ${address}: limpe essas células.`,
  );
}
