import type { Condition } from "../common/check";
import { snakeCase } from "../common/spelling";
import { en, pt, t } from "../common/text";
import { OUR_LIMIT } from "./sources";

export const ZERO_INPUT = {
  label: t("Inputs of 0", "Entradas iguais a 0"),
  effect: "warns",
  source: OUR_LIMIT,
} as const;

/** The warning for inputs that may rightly be 0, which is also how desktop Excel sends an empty cell. */
export function zeroInputs<Key extends string>(...keys: Key[]): Condition<Record<Key, number>> {
  return {
    ...ZERO_INPUT,
    fault: (figures) => {
      const names = keys.filter((key) => figures[key] === 0).map(snakeCase);
      return (
        names.length > 0 &&
        t(
          en`Taken as 0: ${names}. Make sure that this is no empty cell.`,
          pt`Considerado 0: ${names}. Confira se não é uma célula vazia.`,
        )
      );
    },
  };
}
