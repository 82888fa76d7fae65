/** A cell's place. Rows and columns count from 0. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

/** A rectangle of cells, from its top left one. */
export interface Area extends Position {
  readonly rows: number;
  readonly columns: number;
}

export interface SheetArea extends Area {
  readonly sheet: string;
}

export const SHEET_SIZE = { rows: 1_048_576, columns: 16_384 };

export function areaAt({ row, column }: Position, rows = 1, columns = 1): Area {
  return { row, column, rows, columns };
}

export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

/** `B5` or `B5:C9`; with `mark` "$", an absolute reference. */
export function a1({ row, column, rows = 1, columns = 1 }: Position & Partial<Area>, mark: "" | "$" = ""): string {
  const cell = (down: number, across: number) => `${mark}${columnLetters(column + across)}${mark}${row + down + 1}`;
  return rows === 1 && columns === 1 ? cell(0, 0) : `${cell(0, 0)}:${cell(rows - 1, columns - 1)}`;
}

export function quotedSheet(sheet: string): string {
  return `'${sheet.replaceAll("'", "''")}'`;
}

/** `'My sheet'!$B$5:$C$9` */
export function qualified(sheet: string, area: Position & Partial<Area>): string {
  return `${quotedSheet(sheet)}!${a1(area, "$")}`;
}
