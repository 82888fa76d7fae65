import { Refusal, attempt } from "../../common/refusal";
import { en, pt, t } from "../../common/text";

/** Calculates for one row of a user's table. A refusal says which. */
export function inRow<T>(row: number, calculate: () => T, ...inputs: string[]): T {
  const result = attempt(calculate);
  if (!(result instanceof Refusal)) return result;
  const { kind, reason } = result;
  throw new Refusal(kind, t(en`in row ${String(row)}, ${reason}`, pt`na linha ${String(row)}, ${reason}`), inputs);
}
