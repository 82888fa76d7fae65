// The worksheet of a workbook that holds the data, as rows.
import { impossible } from "../common/refusal";
import { en, pt, t } from "../common/text";
import type { Cell, Row } from "./figures";
import { Question } from "./form";
import { checkExtent } from "./limits";
import { openXlsx, type OpenedWorkbook } from "./xlsx";

type Worksheet = OpenedWorkbook["sheets"][number];

export async function worksheetRows(bytes: Uint8Array, chosen?: string) {
  const { sheets } = await openXlsx(bytes);
  const filled = sheets.filter(({ cells }) => Object.values(cells).some(({ v, f }) => (v ?? f ?? "") !== ""));
  const worksheets = filled.map(({ name }) => name);
  if (filled.length === 0) throw impossible(t("it is empty.", "está vazio."));
  const shown = filled.filter(({ hidden }) => !hidden);
  const [sheet, ...others] = chosen === undefined ? shown : filled.filter(({ name }) => name === chosen);
  if (sheet && others.length === 0) return { rows: rowsOf(sheet), worksheet: sheet.name, worksheets };
  const reason = t(
    en`its worksheets are ${worksheets}; say which holds the data.`,
    pt`suas planilhas são ${worksheets}; diga qual tem os dados.`,
  );
  throw new Question(reason, "worksheet", worksheets);
}

function rowsOf({ cells }: Worksheet): Row[] {
  const placed: { row: number; column: number; cell: Cell }[] = [];
  let [height, right] = [0, 0];
  for (const [address, { v, f }] of Object.entries(cells)) {
    const [, letters = "", digits] = /^([A-Z]+)(\d+)$/.exec(address) ?? [];
    if (f !== undefined && v === undefined) {
      throw impossible(
        t(
          `the formula in ${address} has no stored result; open it in a spreadsheet and save it.`,
          `a fórmula em ${address} não tem resultado gravado; abra-o em um programa de planilhas e salve-o.`,
        ),
      );
    }
    if ((v ?? "") === "" || !Number(digits)) continue;
    const column = [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1;
    placed.push({ row: Number(digits) - 1, column, cell: typeof v === "number" && Number.isFinite(v) ? v : String(v) });
    [height, right] = [Math.max(height, Number(digits)), Math.max(right, column)];
  }
  checkExtent(height, height * (right + 1));
  const rows = Array.from({ length: height }, () => new Array<Cell>(right + 1).fill(""));
  for (const { row, column, cell } of placed) (rows[row] as Row)[column] = cell;
  return rows;
}
