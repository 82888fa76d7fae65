import { impossible, type Refusal } from "../common/refusal";
import { t } from "../common/text";
import { isManyCells, onlyCell, toRange, widthOf } from "./cell";
import type { Declaration, NamedParameter } from "./declaration";
import { errorFor, type Host } from "./host";
import { CellParameter } from "./parameter";
import { listRows, reportRows, shown, type ResultCell } from "./results";
import { spread, type SpreadArgument } from "./spread";
import { zeroOrEmptyRows } from "./zero-or-empty";

/**
 * Calls a function with arguments as a spreadsheet sends them, and gives the rows of cells to show.
 * A refusal of the whole call is one cell with the host's error.
 */
export function evaluate<E>(declaration: Declaration, args: readonly unknown[], host: Host<E>): (ResultCell | E)[][] {
  const { parameters } = declaration;
  const input: Record<string, unknown> = {};
  let ranges: SpreadArgument[] | undefined;
  let index = 0;
  try {
    for (; index < parameters.length; index++) {
      const { key, parameter } = parameters[index] as NamedParameter;
      const argument = args[index];
      if (!(parameter instanceof CellParameter)) {
        input[key] = parameter.reader.read(toRange(argument));
      } else if (!isManyCells(argument)) {
        input[key] = parameter.read(onlyCell(argument));
      } else if (declaration.shape === "value") {
        (ranges ??= []).push({ index, key, parameter, range: toRange(argument) });
      } else {
        throw takesOneCell(argument);
      }
    }
    if (declaration.shape === "report") {
      return [...reportRows(declaration, input, host.language), ...zeroOrEmptyRows({ declaration, args, host })];
    }
    if (declaration.shape === "list") return listRows(declaration, input);
    if (ranges) return spread({ declaration, args, host }, input, ranges);
    return [[shown(declaration.compute(input), declaration)]];
  } catch (thrown) {
    return [[errorFor(thrown, { declaration, args, host }, parameters[index]?.key)]];
  }
}

function takesOneCell(argument: unknown): Refusal {
  const range = toRange(argument);
  const size = `${range.length} × ${widthOf(range)}`;
  return impossible(
    t(
      `it is a range of ${size}; give one value, since this function spills a table.`,
      `é um intervalo de ${size}; informe um só valor, pois esta função devolve uma tabela.`,
    ),
  );
}
