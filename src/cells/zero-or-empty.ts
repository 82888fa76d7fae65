// Desktop Excel sends an empty cell as 0. Where 0 is accepted and is not the default, only the user knows which was meant.
import { snakeCase } from "../common/spelling";
import { t } from "../common/text";
import { onlyCell, toRange } from "./cell";
import type { Call } from "./host";
import { nameOf } from "./message";
import { cellOfSetting } from "./options";
import { CellParameter } from "./parameter";

/** A report's row of warning, if it has read such a 0. */
export function zeroOrEmptyRows<E>({ declaration, args, host }: Call<E>): string[][] {
  if (!host.sendsEmptyAsZero) return [];
  const names = declaration.parameters.flatMap((named, i) => {
    const { parameter } = named;
    if (parameter instanceof CellParameter) {
      return onlyCell(args[i]) === 0 && parameter.zeroIsNotEmpty ? nameOf(named)[host.language] : [];
    }
    return Object.entries(parameter.reader.options ?? {})
      .filter(([key, setting]) => setting.zeroIsNotEmpty && cellOfSetting(toRange(args[i]), key, setting) === 0)
      .map(([key]) => snakeCase(key));
  });
  const text = t(
    `${names.join(", ")}: read as 0. If the cell is empty, leave it out.`,
    `${names.join(", ")}: lido como 0. Se a célula está vazia, omita-o.`,
  );
  return names.length > 0 ? [["warning", "zero_or_empty", "", text[host.language]]] : [];
}
