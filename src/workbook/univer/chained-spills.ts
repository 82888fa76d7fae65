import {
  CalculateFormulaService,
  FormulaDependencyTree,
  FormulaDependencyTreeVirtual,
  type IAllRuntimeData,
} from "@univerjs/engine-formula";
import { lazy } from "../../common/lazy";

/** The private members of Univer's calculator that one more pass needs. */
interface Calculator {
  _apply(isOverSpills?: boolean): Promise<IAllRuntimeData | undefined>;
  _getArrayFormulaDirtyRangeAndExcludedRange(
    spills: unknown,
    features: unknown,
  ): { dirtyRanges: unknown; excludedCell: unknown };
  _currentConfigService: { loadDirtyRangesAndExcludedCell(ranges: unknown, excluded: unknown): void };
  _runtimeService: {
    getAllRuntimeData(): IAllRuntimeData;
    getCalculationCache(): { references: { clear(): void } } | undefined;
  };
}

/** A spill of random numbers never settles. */
const MOST_PASSES = 30;

/**
 * Univer makes one pass over the formulas that read spilled cells, and skips those that also read a spill's first cell,
 * so a spill that feeds a spill leaves stale values. This repeats the pass until no spill changes, once for the process.
 */
export const settleChainedSpills = lazy(() => {
  for (const Tree of [FormulaDependencyTree, FormulaDependencyTreeVirtual]) Tree.prototype.isExcludeRange = () => false;

  const prototype = CalculateFormulaService.prototype as unknown as Calculator;
  const { _apply: apply } = prototype;
  prototype._apply = async function (this: Calculator, isOverSpills) {
    if (!isOverSpills) return apply.call(this);
    let before = spilled(this._runtimeService.getAllRuntimeData());
    for (let pass = 1; ; pass++) {
      const result = await apply.call(this, true);
      const after = result && spilled(result);
      if (!result || !after || after === before || pass === MOST_PASSES) return result;
      before = after;
      const next = this._getArrayFormulaDirtyRangeAndExcludedRange(
        result.arrayFormulaRange,
        result.runtimeFeatureRange,
      );
      this._runtimeService.getCalculationCache()?.references.clear();
      this._currentConfigService.loadDirtyRangesAndExcludedCell(next.dirtyRanges, next.excludedCell);
    }
  };
});

const spilled = ({ arrayFormulaCellData }: IAllRuntimeData) => JSON.stringify(arrayFormulaCellData);
