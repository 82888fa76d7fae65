import { SHEET_SIZE, type Area } from "../workbook/address";

/** Finds room for blocks on a sheet: one below the other, and in new columns when the rows run out. */
export class Shelf {
  private row = 0;
  private width = 0;

  constructor(private column: number) {}

  take(rows: number, columns: number): Area {
    if (this.row + rows > SHEET_SIZE.rows) [this.row, this.column, this.width] = [0, this.column + this.width, 0];
    const area = { row: this.row, column: this.column, rows, columns };
    this.row += rows;
    this.width = Math.max(this.width, columns);
    return area;
  }
}
