import { snakeCase } from "../common/spelling";
import { en, pt, t, type Text } from "../common/text";

/** The warning for inputs that may rightly be 0, which is also how desktop Excel sends an empty cell. */
export function zeroInputs(inputs: Readonly<Record<string, number>>): Text | false {
  const names = Object.keys(inputs)
    .filter((key) => inputs[key] === 0)
    .map(snakeCase);
  return (
    names.length > 0 &&
    t(
      en`Taken as 0: ${names}. Make sure that this is no empty cell.`,
      pt`Considerado 0: ${names}. Confira se não é uma célula vazia.`,
    )
  );
}
