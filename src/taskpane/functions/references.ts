import { stringifyA1Ref } from "@borgar/fx";
import { LIMITS } from "../../cells/cell";
import { impossible } from "../../common/refusal";
import { t } from "../../common/text";
import { a1, parseReference, quotedSheet, SHEET_SIZE, type SheetArea } from "../../workbook/address";
import { isError, type Shown, type Workbook } from "../../workbook/workbook";
import type { Typed } from "./form";
import { isReference } from "./typed";

export interface Referenced {
  readonly area: SheetArea;
  readonly values: readonly (readonly Shown[])[];
}

/** The cells that a form refers to, by the text of each reference. */
export type References = ReadonlyMap<string, Referenced>;

export const referencesIn = (typed: Typed): string[] => [...new Set(Object.values(typed).filter(isReference))];

/** The selection as a field holds it. */
export async function selectedReference(workbook: Workbook): Promise<string> {
  const { sheet, row: top, column: left, rows, columns } = await workbook.selection();
  return `=${stringifyA1Ref({ context: [sheet], range: { top, left, bottom: top + rows - 1, right: left + columns - 1 } })}`;
}

/** Reads each reference. One that names no sheet is on the selected sheet. */
export async function readReferences(workbook: Workbook, texts: readonly string[]): Promise<References> {
  if (texts.length === 0) return new Map();
  const { sheet } = await workbook.selection();
  return new Map(
    await Promise.all(texts.map(async (text) => [text, await read(workbook, text.trim(), sheet)] as const)),
  );
}

async function read(workbook: Workbook, text: string, ownSheet: string): Promise<Referenced> {
  const area = parseReference(text, ownSheet);
  if (!area) {
    throw impossible(
      t(
        `"${text}" is no reference; give one such as =B2 or =A1:B9.`,
        `"${text}" não é uma referência; informe uma como =B2 ou =A1:B9.`,
      ),
    );
  }
  if (area.rows === SHEET_SIZE.rows || area.rows * area.columns > LIMITS.argumentCells) {
    throw impossible(
      t(
        `${text} is too large; select only the filled cells.`,
        `${text} é grande demais; selecione só as células preenchidas.`,
      ),
    );
  }
  const { values } = await workbook.read(area.sheet, area);
  const error = values.flat().find(isError)?.error;
  if (error) throw impossible(t(`${text} holds the error ${error}.`, `${text} contém o erro ${error}.`));
  return { area, values };
}

/** A reference as a formula on `sheet` has it. One cell is relative, to be filled down; a range is absolute. */
export function referenceText({ area }: Referenced, sheet: string | undefined, mayBeEmpty: boolean): string {
  const isOneCell = area.rows * area.columns === 1;
  const text = (area.sheet === sheet ? "" : `${quotedSheet(area.sheet)}!`) + a1(area, isOneCell ? "" : "$");
  // Desktop Excel sends an empty cell as 0, which is not the same as leaving it out; and any cell may be emptied later.
  return mayBeEmpty ? `IF(${text}="","",${text})` : text;
}
