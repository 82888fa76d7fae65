import {
  FormulaDependencyTree,
  FormulaDependencyTreeVirtual,
  ICalculateFormulaService,
  IFormulaCurrentConfigService,
  IFormulaRuntimeService,
  type IAllRuntimeData,
} from "@univerjs/engine-formula";
import { member, replace, type Mend } from "./mend";

type Pass = (isOverSpills?: boolean) => Promise<IAllRuntimeData | undefined>;
type Places = (this: FormulaDependencyTree) => ReturnType<FormulaDependencyTree["toRTreeItem"]>;
type Dirty = Parameters<IFormulaCurrentConfigService["loadDirtyRangesAndExcludedCell"]>;
type DirtyAfter = (spills: unknown, features: unknown) => { dirtyRanges: Dirty[0]; excludedCell: Dirty[1] };

/** Spills that still change after this many passes are random, or feed themselves. */
const MOST_PASSES = 30;

/** The spills of each workbook that is in its last pass. */
const unsettled = new Map<string, IAllRuntimeData["arrayFormulaRange"][string]>();

const spilled = ({ arrayFormulaCellData }: IAllRuntimeData) => JSON.stringify(arrayFormulaCellData);

/**
 * Univer makes one pass over the formulas that read spilled cells, and skips those that also read a spill's first cell,
 * so a spill that feeds a spill leaves stale values. This repeats the pass until no spill changes.
 * In the last pass a formula stands in its whole spill, so that Univer finds a circle through a spilled cell.
 */
export const chainedSpills: Mend = (injector, book) => {
  const calculator = injector.get(ICalculateFormulaService);
  const runtime = injector.get(IFormulaRuntimeService);
  const config = injector.get(IFormulaCurrentConfigService);
  const dirtyAfter = member<DirtyAfter>(calculator, "_getArrayFormulaDirtyRangeAndExcludedRange").bind(calculator);

  async function settle(pass: Pass) {
    let before = spilled(runtime.getAllRuntimeData());
    for (let passes = 1; ; passes++) {
      const result = await pass(true);
      const after = result && spilled(result);
      if (!result || !after || after === before) return result;
      before = after;
      const { dirtyRanges, excludedCell } = dirtyAfter(result.arrayFormulaRange, result.runtimeFeatureRange);
      runtime.getCalculationCache?.()?.references.clear();
      config.loadDirtyRangesAndExcludedCell(dirtyRanges, excludedCell);
      if (passes === MOST_PASSES) {
        unsettled.set(book.getUnitId(), result.arrayFormulaRange[book.getUnitId()]);
        return pass(true).finally(() => unsettled.delete(book.getUnitId()));
      }
    }
  }

  return [
    ...[FormulaDependencyTree, FormulaDependencyTreeVirtual].map(({ prototype }) =>
      replace(prototype, "isExcludeRange", () => () => false),
    ),
    replace<Places>(
      FormulaDependencyTree.prototype,
      "toRTreeItem",
      (placesOf) =>
        function () {
          const range = unsettled.get(this.unitId)?.[this.subUnitId]?.[this.row]?.[this.column];
          return range ? placesOf.call(this).map((place) => ({ ...place, range })) : placesOf.call(this);
        },
    ),
    replace<Pass>(
      calculator,
      "_apply",
      (pass) => (isOverSpills) => (isOverSpills ? settle(pass.bind(calculator)) : pass.call(calculator)),
    ),
  ];
};
