import { ArrayValueObject, type BaseValueObject } from "@univerjs/engine-formula";

export function arrayOf(rows: BaseValueObject[][]): ArrayValueObject {
  const size = { rowCount: rows.length, columnCount: rows[0]?.length ?? 0 };
  return ArrayValueObject.create({ calculateValueList: rows, ...size, unitId: "", sheetId: "", row: -1, column: -1 });
}
