import { ObjectMatrix, type ICellData, type Nullable, type Worksheet } from "@univerjs/core";
import { FormulaDataModel } from "@univerjs/engine-formula";
import { areaAt, type Area, type Position } from "../address";
import type { Contents, Shown } from "../workbook";
import { areaOf, boundsOf } from "./areas";
import { shownIn } from "./cells";
import type { Spreadsheet } from "./spreadsheet";

/** What a sheet holds now. Univer keeps spilled results and filled-down formulas apart from its cells. */
export class SheetReader {
  private readonly formulas: FormulaDataModel;
  private readonly spilled: ObjectMatrix<Nullable<ICellData>>;

  constructor(
    spreadsheet: Spreadsheet,
    private readonly sheet: Worksheet,
  ) {
    this.formulas = spreadsheet.injector.get(FormulaDataModel);
    this.spilled = new ObjectMatrix(
      this.formulas.getArrayFormulaCellData()[sheet.getUnitId()]?.[sheet.getSheetId()] ?? {},
    );
  }

  /** The cell as it is stored, or the element of a spill that shows in it. */
  cellAt({ row, column }: Position): Nullable<ICellData> {
    const cell = this.sheet.getCellRaw(row, column);
    return shownIn(cell) === null ? (this.spilled.getValue(row, column) ?? cell) : cell;
  }

  shownAt(position: Position): Shown {
    return shownIn(this.cellAt(position));
  }

  formulaAt({ row, column }: Position): string | undefined {
    const cell = this.sheet.getCellRaw(row, column);
    if (!cell?.si) return cell?.f || undefined;
    return (
      this.formulas.getFormulaStringByCell(row, column, this.sheet.getSheetId(), this.sheet.getUnitId()) ?? undefined
    );
  }

  /** The cells that a formula's result fills. */
  resultArea(position: Position): Area {
    const spills = this.formulas.getArrayFormulaRange()[this.sheet.getUnitId()]?.[this.sheet.getSheetId()];
    const range = spills?.[position.row]?.[position.column];
    return range && this.sheet.getCellRaw(position.row, position.column)?.v !== "#SPILL!"
      ? areaOf(range)
      : areaAt(position);
  }

  filledArea(): Area {
    const filled: Area[] = [];
    for (const matrix of [this.sheet.getCellMatrix(), this.spilled]) {
      matrix.forValue((row, column, cell) => {
        if (cell?.f || cell?.si || shownIn(cell) !== null) filled.push(areaAt({ row, column }));
      });
    }
    return boundsOf(filled);
  }

  contents({ row, column, rows, columns }: Area): Contents {
    const grid = <T>(at: (position: Position) => T) =>
      Array.from({ length: rows }, (_, down) =>
        Array.from({ length: columns }, (_, across) => at({ row: row + down, column: column + across })),
      );
    const values = grid((position) => this.shownAt(position));
    return { row, column, rows, columns, values, formulas: grid((position) => this.formulaAt(position)) };
  }
}
