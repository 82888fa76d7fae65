import type { ICellData, Nullable } from "@univerjs/core";
import {
  ArrayValueObject,
  BaseFunction,
  ErrorType,
  ErrorValueObject,
  NumberValueObject,
  StringValueObject,
  type BaseValueObject,
} from "@univerjs/engine-formula";
import type { Declaration } from "../../cells";
import { evaluate } from "../../cells/evaluate";
import { signatureOf } from "../../cells/help";
import type { ErrorCode, Host } from "../../cells/host";
import { t, type Language } from "../../common/text";
import { arrayOf } from "./arrays";

/** An error takes its message into the cell as custom data, also through the formulas that pass it on. */
function errorWith(code: ErrorCode, message: string): BaseValueObject {
  return new ErrorValueObject(code === "#N/A" ? ErrorType.NA : ErrorType.VALUE).withCustomData({ message });
}

export function messageIn(cell: Nullable<ICellData>): string | undefined {
  const message: unknown = cell?.custom?.message;
  return typeof message === "string" && (cell?.v === ErrorType.NA || cell?.v === ErrorType.VALUE) ? message : undefined;
}

/**
 * Our functions, for the option `function` of Univer's formula engine. Its simpler `registerFunction` would turn a
 * returned "6205" into a number, and an omitted argument into 0.
 */
export function univerFunctions(
  declarations: readonly Declaration[],
  language: () => Language,
): [typeof BaseFunction, string][] {
  const host: Host<BaseValueObject> = {
    get language() {
      return language();
    },
    error: errorWith,
  };
  return declarations.map((declaration): [typeof BaseFunction, string] => [
    class extends BaseFunction {
      override calculate(...args: BaseValueObject[]): BaseValueObject {
        try {
          return call(declaration, args, host);
        } catch (thrown) {
          // An exception would stall the calculation of the whole workbook.
          return errorWith("#VALUE!", `${declaration.name}: ${String(thrown)}`);
        }
      }
    },
    declaration.name,
  ]);
}

function call(declaration: Declaration, args: BaseValueObject[], host: Host<BaseValueObject>): BaseValueObject {
  if (args.length > declaration.parameters.length) {
    const signature = signatureOf(declaration, host.language);
    return errorWith(
      "#VALUE!",
      t(`Too many arguments for ${signature}.`, `Argumentos demais para ${signature}.`)[host.language],
    );
  }
  let firstError: BaseValueObject | undefined;
  const ranges = args.map((argument) =>
    cellsOf(argument).map((row) =>
      row.map((cell) => {
        if (cell?.isError()) firstError ??= cell;
        return !cell || cell.isNull() ? null : cell.getValue();
      }),
    ),
  );
  // As in Excel, a function is not called with an error.
  if (firstError) return firstError;
  const rows = evaluate(declaration, ranges, host).map((row) => row.map(valueObject));
  const only = rows.length === 1 && rows[0]?.length === 1 ? rows[0][0] : undefined;
  return only ?? arrayOf(rows);
}

function cellsOf(argument: BaseValueObject): Nullable<BaseValueObject>[][] {
  if (!(argument instanceof ArrayValueObject)) return [[argument]];
  const length = argument.getColumnCount();
  return Array.from({ length: argument.getRowCount() }, (_, row) =>
    Array.from({ length }, (_, column) => argument.get(row, column)),
  );
}

function valueObject(cell: number | string | BaseValueObject): BaseValueObject {
  if (typeof cell === "number") return NumberValueObject.create(cell);
  return typeof cell === "string" ? StringValueObject.create(cell) : cell;
}
