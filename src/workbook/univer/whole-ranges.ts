import {
  ArrayValueObject,
  BaseReferenceObject,
  Interpreter,
  functionLogical,
  type BaseFunction,
  type BaseValueObject,
} from "@univerjs/engine-formula";
import { lazy } from "../../common/lazy";

const isSingle = (cells: ArrayValueObject | BaseReferenceObject) => cells.getRowCount() * cells.getColumnCount() === 1;

/**
 * Given a range, Univer's IF takes just the cell in the formula's own row, as Excel did before dynamic arrays, and so
 * does AVERAGE of a difference. It has no setting for this, so those methods are replaced, once for the process.
 */
export const keepRangesWhole = lazy(() => {
  Object.assign(Interpreter.prototype, {
    _implicitLazyIfReferenceValue: (range: BaseReferenceObject): BaseValueObject =>
      isSingle(range) ? range.getCellByPosition() : range.toArrayValueObject(),
    _implicitLazyIfArrayValue: (array: ArrayValueObject): BaseValueObject =>
      isSingle(array) ? array.getFirstCell() : array,
  });
  const [If] = (functionLogical as [typeof BaseFunction, string][]).find(([, name]) => name === "IF") ?? [];
  Object.assign(If?.prototype ?? {}, { _isCurrentArrayFormula: () => true });
  ArrayValueObject.prototype.usesLegacyImplicitForAggregate = () => false;
});
