import {
  ArrayValueObject,
  StringValueObject,
  ValueObjectFactory,
  type BaseValueObject,
} from "@univerjs/engine-formula";
import { lazy } from "../../common/lazy";

export function arrayOf(rows: BaseValueObject[][]): ArrayValueObject {
  const size = { rowCount: rows.length, columnCount: rows[0]?.length ?? 0 };
  return ArrayValueObject.create({ calculateValueList: rows, ...size, unitId: "", sheetId: "", row: -1, column: -1 });
}

/**
 * Univer splits an array constant at every comma and semicolon, even within text, so that `{"power","7,5 kW"}` would
 * have three cells. It has no setting for this, so its factory is wrapped, once for the process.
 */
export const mendArrayConstants = lazy(() => {
  const create = ArrayValueObject.create.bind(ArrayValueObject);
  ArrayValueObject.create = (raw, dateSystem) => {
    return typeof raw === "string" && raw.includes('"') ? arrayOf(constantRows(raw)) : create(raw, dateSystem);
  };
});

/** An element and the mark after it. Univer has already undoubled the quotes in text, so no formula parser reads this. */
const ELEMENT = /\s*(?:"(.*?)"|([^,;]+?))\s*([,;]|}$)/gsy;

function constantRows(constant: string): BaseValueObject[][] {
  const rows: BaseValueObject[][] = [[]];
  for (const [, text, bare = "", mark] of constant.trim().slice(1).matchAll(ELEMENT)) {
    const cell =
      text === undefined
        ? (ValueObjectFactory.createNumberLiteral(bare) ?? ValueObjectFactory.create(bare))
        : StringValueObject.create(text);
    rows.at(-1)?.push(cell);
    if (mark === ";") rows.push([]);
  }
  return rows;
}
