import { Refusal } from "../common/refusal";
import { en, pt, t, type Text } from "../common/text";
import { quoted } from "./cell";
import type { CellParameter } from "./parameter";
import { QUANTITIES, type QuantityKind } from "./units";

export function houseUnit({ quantity }: { readonly quantity?: QuantityKind }): string {
  return quantity ? QUANTITIES[quantity].house : "";
}

/** "speed is 0 or empty" */
export function statement(subject: Text, parameter: CellParameter<unknown>, cell: unknown): Text {
  const value = quoted(cell, houseUnit(parameter.reader));
  return t(en`${subject} is ${value}`, pt`${subject} é ${value}`);
}

/** Reads one cell of a range. A refusal says which cell it was, by `place`, and what it holds. */
export function readPart<T>(parameter: CellParameter<T>, cell: unknown, place: () => Text): T {
  try {
    return parameter.read(cell);
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    const fact = statement(place(), parameter, cell);
    throw new Refusal(thrown.kind, t(en`${fact}; ${thrown.reason}`, pt`${fact}; ${thrown.reason}`), []);
  }
}
