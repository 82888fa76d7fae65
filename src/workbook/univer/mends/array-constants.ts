import {
  ArrayValueObject,
  StringValueObject,
  ValueObjectFactory,
  type BaseValueObject,
} from "@univerjs/engine-formula";
import { arrayOf } from "../arrays";
import { replace, type Mend } from "./mend";

/** Univer splits an array constant at every comma and semicolon, so that `{"power","7,5 kW"}` would have three cells. */
export const arrayConstants: Mend = () => [
  replace<typeof ArrayValueObject.create>(
    ArrayValueObject,
    "create",
    (create) => (raw, dateSystem) =>
      typeof raw === "string" && raw.includes('"')
        ? arrayOf(constantRows(raw))
        : create.call(ArrayValueObject, raw, dateSystem),
  ),
];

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
