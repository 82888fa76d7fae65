import { groupBy } from "../../common/group";
import { areaAt, SHEET_SIZE, type Area, type Position } from "../address";

/** Something for each of some cells. A later one replaces an earlier one. */
export class CellMap<T> {
  private readonly items = new Map<number, T>();

  get({ row, column }: Position): T | undefined {
    return this.items.get(row * SHEET_SIZE.columns + column);
  }

  fill({ row, column, rows, columns }: Area, item: T): void {
    if (row < 0 || column < 0 || row + rows > SHEET_SIZE.rows || column + columns > SHEET_SIZE.columns) {
      throw new Error("The cells lie outside the sheet.");
    }
    for (let down = row; down < row + rows; down++) {
      for (let across = column; across < column + columns; across++)
        this.items.set(down * SHEET_SIZE.columns + across, item);
    }
  }

  /** Rectangles that cover these cells and no others. */
  areas(): Area[] {
    return rectangles([...this.items.keys()]);
  }

  /** The same, with one item to a rectangle. */
  uniformAreas(): { area: Area; item: T }[] {
    return [...groupBy(this.items, ([, item]) => item)].flatMap(([item, cells]) =>
      rectangles(cells.map(([index]) => index)).map((area) => ({ area, item })),
    );
  }
}

/** Joins cells into runs along each row, and each run to one just like it in the row above. */
function rectangles(indexes: number[]): Area[] {
  const runs: { row: number; column: number; rows: number; columns: number }[] = [];
  for (const index of indexes.sort((a, b) => a - b)) {
    const at = { row: Math.floor(index / SHEET_SIZE.columns), column: index % SHEET_SIZE.columns };
    const last = runs.at(-1);
    if (last?.row === at.row && last.column + last.columns === at.column) last.columns++;
    else runs.push(areaAt(at));
  }
  const lowest = new Map<string, (typeof runs)[number]>();
  return runs.filter((run) => {
    const span = `${run.column}+${run.columns}`;
    const above = lowest.get(span);
    const joins = above !== undefined && above.row + above.rows === run.row;
    if (joins) above.rows++;
    else lowest.set(span, run);
    return !joins;
  });
}

/** Two halves of an area of several cells. */
export function halves(area: Area): [Area, Area] {
  const [start, count] = area.rows > 1 ? (["row", "rows"] as const) : (["column", "columns"] as const);
  const first = Math.floor(area[count] / 2);
  return [
    { ...area, [count]: first },
    { ...area, [start]: area[start] + first, [count]: area[count] - first },
  ];
}

export const cellsIn = ({ rows, columns }: Area): number => rows * columns;

/** An area in pieces that each `fit`, or are one cell. */
export function pieces(area: Area, fits: (piece: Area) => boolean): Area[] {
  return cellsIn(area) <= 1 || fits(area) ? [area] : halves(area).flatMap((half) => pieces(half, fits));
}

export function gridOf<T>({ row, column, rows, columns }: Area, at: (position: Position) => T): T[][] {
  return Array.from({ length: rows }, (_, down) =>
    Array.from({ length: columns }, (_, across) => at({ row: row + down, column: column + across })),
  );
}
