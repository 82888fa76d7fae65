import { ANY_SIGN, RangeParameter, label, quantity } from "../../cells";
import { isEmpty, widthOf, type Range } from "../../cells/cell";
import { readPart } from "../../cells/part";
import { isHeader } from "../../cells/tables";
import { impossible } from "../../common/refusal";
import { t } from "../../common/text";
import type { TensileRecord } from "../../core/tensile/curve";

const columns = {
  force: quantity("force", label("força", "Force", "Força"), ANY_SIGN),
  extension: quantity("length", label("alongamento", "Extension", "Alongamento"), ANY_SIGN),
};

export const record = new RangeParameter(
  label(
    "registro",
    "Record, in time order; two columns: force in N and extension in mm",
    "Registro, em ordem de tempo; duas colunas: força em N e alongamento em mm",
  ),
  { read: readRecord, columns, keepsZeros: true },
);

/** Zeros are readings, except in whole rows at the end, or above the header: there they are desktop Excel's empty cells. */
function readRecord(range: Range): TensileRecord {
  const width = widthOf(range);
  if (width !== 2) {
    throw impossible(
      t(
        `give two columns, force and extension; this has ${width}.`,
        `informe duas colunas, força e alongamento; há ${width}.`,
      ),
    );
  }
  const [forces, extensions] = [new Float64Array(range.length), new Float64Array(range.length)];
  let [length, lengthWithoutZeros, hasHeader] = [0, 0, false];
  for (let row = 0; row < range.length; row++) {
    const cells = range[row] ?? [];
    if (isEmpty(cells[0]) && isEmpty(cells[1])) continue;
    if (lengthWithoutZeros === 0 && !hasHeader && isHeader(cells)) {
      [length, hasHeader] = [0, true];
      continue;
    }
    const force = readCell("force", cells[0], row + 1);
    const extension = readCell("extension", cells[1], row + 1);
    forces[length] = force;
    extensions[length++] = extension;
    if (force !== 0 || extension !== 0) lengthWithoutZeros = length;
  }
  return { forces: forces.subarray(0, lengthWithoutZeros), extensions: extensions.subarray(0, lengthWithoutZeros) };
}

function readCell(name: keyof typeof columns, cell: unknown, row: number): number {
  return typeof cell === "number" && Number.isFinite(cell) ? cell : readText(name, cell, row);
}

/** Kept apart, so that a plain number costs no closure. */
function readText(name: keyof typeof columns, cell: unknown, row: number): number {
  const column = columns[name];
  return readPart(column, cell, () => t(`${name} in row ${row}`, `${column.label.ptName} na linha ${row}`));
}
