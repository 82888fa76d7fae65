import { impossible } from "../common/refusal";
import { t } from "../common/text";
import { widthOf, type Range } from "./cell";
import type { ValueDeclaration } from "./declaration";
import { errorFor, type Call } from "./host";
import type { CellParameter } from "./parameter";
import { checkResultSize, shown, type ResultCell } from "./results";

/** A range that was given in place of a single value. */
export interface SpreadArgument {
  readonly index: number;
  readonly key: string;
  readonly parameter: CellParameter<unknown>;
  readonly range: Range;
}

/** A column of designations repeats a few texts; past this many it is a column of figures, not worth remembering. */
const REMEMBERED_TEXTS = 4096;

/** Walks one range, repeating a single row or column as Excel does. */
class Cursor {
  private readonly rowStep: number;
  private readonly columnStep: number;
  private readonly texts = new Map<string, unknown>();

  constructor(readonly argument: SpreadArgument) {
    this.rowStep = argument.range.length > 1 ? 1 : 0;
    this.columnStep = widthOf(argument.range) > 1 ? 1 : 0;
  }

  cellAt(row: number, column: number): unknown {
    return this.argument.range[row * this.rowStep]?.[column * this.columnStep];
  }

  read(row: number, column: number): unknown {
    const cell = this.cellAt(row, column);
    const { parameter } = this.argument;
    if (typeof cell !== "string") return parameter.read(cell);
    const known = this.texts.get(cell);
    if (known !== undefined) return known;
    const value = parameter.read(cell);
    if (this.texts.size < REMEMBERED_TEXTS) this.texts.set(cell, value);
    return value;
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
  let failure: { readonly cells: unknown[]; readonly error: E } | undefined;

  function fail(thrown: unknown, row: number, column: number, beingRead: string | undefined): E {
    const cells = cursors.map((cursor) => cursor.cellAt(row, column));
    const args = [...call.args];
    ranges.forEach(({ index }, i) => (args[index] = [[cells[i]]]));
    failure = { cells, error: errorFor(thrown, { ...call, args }, beingRead) };
    return failure.error;
  }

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
        input[cursor.argument.key] = cursor.read(row, column);
      }
      return shown(declaration.compute(input), declaration);
    } catch (thrown) {
      return fail(thrown, row, column, ranges[i]?.key);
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
