// Our functions as Excel calls them: on the desktop with 0 for an empty cell, and everywhere perhaps late.
import {
  ArrayValueObject,
  BaseFunction,
  ErrorType,
  ErrorValueObject,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/engine-formula";
import { evaluate } from "../../../src/cells/evaluate";
import { FUNCTIONS } from "../../../src/functions/registry";
import { arrayOf } from "../../../src/workbook/univer/arrays";

/** Univer has no #BUSY!, so this error stands for it until it is read. */
export const BUSY = ErrorType.CONNECT;

/** Calls that Excel has made and whose results it has not yet shown. */
export class LateCalls {
  #cells = new Map();
  #reads = 0;

  /** `reads` is how many reads of the workbook a result takes to arrive. */
  constructor(reads) {
    this.reads = reads;
  }

  /** Until the result arrives, a new formula shows #BUSY!, and an old one its last value. */
  shown(place, name, args, result) {
    if (!this.#cells.has(place)) this.#cells.set(place, { due: new Map(), last: new Map() });
    const { due, last } = this.#cells.get(place);
    const call = JSON.stringify([name, args]);
    if (!due.has(call)) due.set(call, this.#reads + this.reads);
    if (due.get(call) <= this.#reads) last.set(name, result);
    return last.get(name) ?? [[{ error: BUSY }]];
  }

  forget(place) {
    this.#cells.delete(place);
  }

  /** Counts a read, and tells whether a result has arrived with it. */
  arrive() {
    this.#reads++;
    return [...this.#cells.values()].some(({ due }) => [...due.values()].includes(this.#reads));
  }
}

export const placeOf = (sheetId, { row, column }) => `${sheetId} ${row} ${column}`;

function valueObject(cell) {
  if (typeof cell === "object") return ErrorValueObject.create(cell.error);
  return (typeof cell === "number" ? NumberValueObject : StringValueObject).create(cell);
}

function rangeOf(argument, empty) {
  const valueOf = (cell) => (cell.isError() ? { error: cell.getValue() } : cell.getValue());
  if (!(argument instanceof ArrayValueObject)) return [[argument.isNull() ? null : valueOf(argument)]];
  return Array.from({ length: argument.getRowCount() }, (_, row) =>
    Array.from({ length: argument.getColumnCount() }, (_, column) => {
      const cell = argument.get(row, column);
      return !cell || cell.isNull() ? empty : valueOf(cell);
    }),
  );
}

/** Replaces the spreadsheet's functions of ours by those that behave as in this Excel. */
export function callAsExcel({ spreadsheet, platform, language, lateCalls }) {
  const sendsEmptyAsZero = platform !== "OfficeOnline";
  const host = { language, sendsEmptyAsZero, error: (error) => ({ error }) };
  const executors = FUNCTIONS.map((declaration) => {
    class Executor extends BaseFunction {
      calculate(...given) {
        const args = given.map((argument) => rangeOf(argument, sendsEmptyAsZero ? 0 : null));
        const error = args.flat(2).find((cell) => cell?.error);
        if (error) return valueObject(error);
        const result = evaluate(declaration, args, host);
        const rows = lateCalls?.shown(placeOf(this.subUnitId, this), declaration.name, args, result) ?? result;
        return rows.flat().length === 1 ? valueObject(rows[0][0]) : arrayOf(rows.map((row) => row.map(valueObject)));
      }
    }
    return new Executor(declaration.name);
  });
  spreadsheet.injector.get(IFunctionService).registerExecutors(...executors);
}
