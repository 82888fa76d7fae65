import { ArrayValueObject, Interpreter, type BaseReferenceObject } from "@univerjs/engine-formula";
import { executorOf, replace, type Mend } from "./mend";

const isSingle = (cells: ArrayValueObject | BaseReferenceObject) => cells.getRowCount() * cells.getColumnCount() === 1;

const wholeRange = (range: BaseReferenceObject) =>
  isSingle(range) ? range.getCellByPosition() : range.toArrayValueObject();
const wholeArray = (array: ArrayValueObject) => (isSingle(array) ? array.getFirstCell() : array);

/**
 * Given a range, Univer's IF takes just the cell in the formula's own row, as Excel did before dynamic arrays, and so
 * do SUM and AVERAGE of two ranges added together.
 */
export const wholeRanges: Mend = (injector) => [
  replace(Interpreter.prototype, "_implicitLazyIfReferenceValue", () => wholeRange),
  replace(Interpreter.prototype, "_implicitLazyIfArrayValue", () => wholeArray),
  replace(executorOf(injector, "IF"), "_isCurrentArrayFormula", () => () => true),
  replace(ArrayValueObject.prototype, "usesLegacyImplicitForAggregate", () => () => false),
];
