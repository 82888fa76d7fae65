import { impossible } from "../common/refusal";
import { t } from "../common/text";
import { toRange, widthOf, type Range } from "./cell";
import type { ValueDeclaration } from "./declaration";
import { elementErrors } from "./element-errors";
import type { Call } from "./host";
import { isTable, type CellParameter } from "./parameter";
import { checkResultSize, shown, type ResultCell } from "./results";

/** A range that was given in place of a single value. */
export interface SpreadArgument {
  readonly index: number;
  readonly key: string;
  readonly parameter: CellParameter<unknown>;
  readonly range: Range;
}

/** A table is worked through again for each element. Its rows times the elements may come to this, a few seconds. */
const MOST_ROW_VISITS = 2 ** 28;

/** Walks one range, repeating a single row or column as Excel does. */
class Cursor {
  private readonly rowStep: number;
  private readonly columnStep: number;

  constructor(readonly argument: SpreadArgument) {
    this.rowStep = argument.range.length > 1 ? 1 : 0;
    this.columnStep = widthOf(argument.range) > 1 ? 1 : 0;
  }

  cellAt(row: number, column: number): unknown {
    return this.argument.range[row * this.rowStep]?.[column * this.columnStep];
  }
}

/** One result or error for each element of the ranges. `input` already holds the single values, read once. */
export function spread<E>(
  call: Call<E> & { readonly declaration: ValueDeclaration },
  input: Record<string, unknown>,
  ranges: readonly SpreadArgument[],
): (ResultCell | E)[][] {
  const { declaration } = call;
  const { height, width } = resultSize(ranges);
  const cursors = ranges.map((argument) => new Cursor(argument));
  checkWork(call, height * width, ranges);
  const errorAt = elementErrors(call, ranges);
  let failure: { readonly cells: unknown[]; readonly error: E } | undefined;

  const cellsAt = (row: number, column: number) => cursors.map((cursor) => cursor.cellAt(row, column));

  /** The blank tail of a long column fails alike in every row, and shares one error. */
  function repeatsFailure(cells: unknown[], row: number, column: number): boolean {
    for (let i = 0; i < cells.length; i++) if (cursors[i]?.cellAt(row, column) !== cells[i]) return false;
    return true;
  }

  function element(row: number, column: number): ResultCell | E {
    if (failure && repeatsFailure(failure.cells, row, column)) return failure.error;
    let i = 0;
    try {
      for (; i < cursors.length; i++) {
        const cursor = cursors[i] as Cursor;
        input[cursor.argument.key] = cursor.argument.parameter.read(cursor.cellAt(row, column));
      }
      return shown(declaration.compute(input), declaration);
    } catch (thrown) {
      const cells = cellsAt(row, column);
      failure = { cells, error: errorAt(thrown, cells, ranges[i]?.key) };
      return failure.error;
    }
  }

  const rows = new Array<(ResultCell | E)[]>(height);
  for (let row = 0; row < height; row++) {
    const cells = [element(row, 0)];
    for (let column = 1; column < width; column++) cells.push(element(row, column));
    rows[row] = cells;
  }
  return rows;
}

function resultSize(ranges: readonly SpreadArgument[]): { height: number; width: number } {
  const sizes = ranges.map(({ range }) => [range.length, widthOf(range)] as const);
  const height = Math.max(...sizes.map(([rows]) => rows));
  const width = Math.max(...sizes.map(([, columns]) => columns));
  const keys = ranges.map(({ key }) => key);
  if (sizes.some(([rows, columns]) => (rows !== 1 && rows !== height) || (columns !== 1 && columns !== width))) {
    const listed = sizes.map((size) => size.join(" × ")).join(", ");
    throw impossible(
      t(
        `the ranges are ${listed}; give ranges of one size, or a row and a column.`,
        `os intervalos são ${listed}; informe intervalos de mesmo tamanho, ou uma linha e uma coluna.`,
      ),
      ...keys,
    );
  }
  checkResultSize(height, width, ...keys);
  return { height, width };
}

function checkWork<E>({ declaration, args }: Call<E>, elements: number, ranges: readonly SpreadArgument[]): void {
  declaration.parameters.forEach(({ key, parameter }, i) => {
    if (!isTable(parameter)) return;
    const table = toRange(args[i]);
    const rows = Math.max(table.length, widthOf(table));
    if (rows * elements <= MOST_ROW_VISITS) return;
    const most = Math.floor(MOST_ROW_VISITS / rows);
    throw impossible(
      t(
        `${elements} results from a table of ${rows} rows would take too long; ask for ${most} at most in one formula.`,
        `${elements} resultados de uma tabela de ${rows} linhas levariam tempo demais; peça até ${most} em uma fórmula.`,
      ),
      key,
      ...ranges.map((range) => range.key),
    );
  });
}
