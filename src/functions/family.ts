import type { Declaration } from "../cells";
import type { Text } from "../common/text";

/** The functions of one subject, as the pane and the reference group them. */
export interface Family<Id extends string = string> {
  /** The name of its folders and of its reference page. */
  readonly id: Id;
  readonly title: Text;
  /** What the family covers, and the conventions that all its functions share. */
  readonly introduction: Text;
  /** The editions and the safety notice that every function's help carries. */
  readonly notice?: Text;
  readonly functions: readonly Declaration[];
}

/** Keeps the id as a literal type. */
export const family = <Id extends string>(description: Family<Id>): Family<Id> => description;

/** For families that sum forces of both signs: what is left of a cancellation is shown as 0. */
export function withoutRoundingNoise(functions: readonly Declaration[]): Declaration[] {
  return functions.map((declaration) => ({ ...declaration, zeroBelow: 1e-9 }));
}
