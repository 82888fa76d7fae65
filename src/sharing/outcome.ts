import { t, type Text } from "../common/text";
import { groupBy } from "../common/group";
import type { Workbook } from "../workbook/workbook";
import { refusedOf } from "./patience";
import { placeOf, type FormulaCell } from "./survey";

/** Why a cell was left as it is. */
export const REASONS = {
  calculating: t("It is still calculating.", "Ainda está calculando."),
  unbound: t("It shows #NAME?; repair it first.", "Mostra #NOME?; repare-a primeiro."),
  protected: t("Its sheet is protected.", "A planilha está protegida."),
  tooLong: t(
    "Frozen, it would pass Excel's limit of 8192 characters.",
    "Congelada, passaria do limite de 8192 caracteres do Excel.",
  ),
  inLambda: t("The call is inside a LAMBDA.", "A chamada está dentro de um LAMBDA."),
  inName: t(
    "The call is in a defined name; move it to a cell.",
    "A chamada está em um nome definido; leve-a para uma célula.",
  ),
  inTable: t(
    "An argument reads its own row of a table, as [@column]; refer to the cell by its address.",
    "Um argumento lê a própria linha de uma tabela, como [@coluna]; refira-se à célula pelo endereço.",
  ),
  refused: t(
    "Excel refused the formula. If it uses a name that is defined by a formula, move that formula to a cell.",
    "O Excel recusou a fórmula. Se ela usa um nome definido por fórmula, leve essa fórmula para uma célula.",
  ),
  differs: t(
    "Frozen, it did not give the same result; it may be volatile, or depend on the place of its cell.",
    "Congelada, não deu o mesmo resultado; pode ser volátil ou depender da posição da célula.",
  ),
  typedOver: t("It was typed over while frozen.", "Foi sobrescrita enquanto estava congelada."),
  deleted: t("It was deleted while frozen.", "Foi excluída enquanto estava congelada."),
  unreadable: t(
    "Its frozen formula was edited, or comes from a newer MechCells.",
    "A fórmula congelada foi editada, ou vem de um MechCells mais novo.",
  ),
} satisfies Record<string, Text>;

export interface LeftCell {
  readonly sheet: string;
  readonly address: string;
  readonly reason: keyof typeof REASONS;
  /** The formula that the cell had before it was frozen, where that could not be brought back. */
  readonly formula?: string;
}

export interface Outcome {
  readonly changed: number;
  readonly left: readonly LeftCell[];
}

export type Progress = (done: number, total: number) => void;

export const leave = (cell: FormulaCell, reason: LeftCell["reason"]): LeftCell => ({ ...placeOf(cell), reason });

const BATCH = 2000;

/** Enters each cell's formula, a batch at a time, and gives those that are refused. */
export async function enter(
  workbook: Workbook,
  cells: readonly FormulaCell[],
  onProgress?: Progress,
): Promise<FormulaCell[]> {
  const refused: FormulaCell[] = [];
  let done = 0;
  for (const [{ name }, ofSheet] of groupBy(cells, (cell) => cell.sheet)) {
    for (let first = 0; first < ofSheet.length; first += BATCH) {
      const batch = ofSheet.slice(first, first + BATCH);
      refused.push(...(await refusedOf(workbook, name, batch)));
      onProgress?.((done += batch.length), cells.length);
    }
  }
  return refused;
}

/** The cells that may be written, and the others, listed. */
export function unprotected(cells: readonly FormulaCell[]): { cells: FormulaCell[]; left: LeftCell[] } {
  return {
    cells: cells.filter(({ sheet }) => !sheet.isProtected),
    left: cells.filter(({ sheet }) => sheet.isProtected).map((cell) => leave(cell, "protected")),
  };
}
