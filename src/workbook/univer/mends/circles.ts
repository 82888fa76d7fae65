import {
  ErrorType,
  ICalculateFormulaService,
  IFormulaRuntimeService,
  type FormulaDependencyTree,
} from "@univerjs/engine-formula";
import { areaOf } from "../areas";
import { replace, type Mend } from "./mend";

/** A formula's turn in a calculation. With `preserve`, its cell keeps what it showed. */
interface Step {
  readonly tree: FormulaDependencyTree;
  readonly preserve: boolean;
}

type StepsOfCircle = (...circle: unknown[]) => AsyncGenerator<Step>;

/** Univer's own #CYCLE! is no error that an .xlsx file or a frozen formula could hold. */
const ERROR = ErrorType.REF;

/** Univer leaves the cells of a circular reference at 0, or at their last values. Here they calculate an error. */
export const circles: Mend = (injector, book) => {
  const calculator = injector.get(ICalculateFormulaService);
  const runtime = injector.get(IFormulaRuntimeService);

  /** The error covers whatever the formula has spilled in this calculation. */
  function failing(tree: FormulaDependencyTree): FormulaDependencyTree {
    const spill =
      runtime.getAllRuntimeData().arrayFormulaRange[tree.unitId]?.[tree.subUnitId]?.[tree.row]?.[tree.column];
    const area = spill && areaOf(spill);
    const formula = area ? `=IF(SEQUENCE(${area.rows},${area.columns}),${ERROR})` : `=${ERROR}`;
    return Object.create(tree, { formula: { value: formula } });
  }

  return [
    replace<StepsOfCircle>(
      calculator,
      "_iterateCalculationGroup",
      (stepsOf) =>
        async function* (...circle) {
          const isMeant = book.getCalculationSettings().iterativeCalculation;
          for await (const step of stepsOf.apply(calculator, circle)) {
            yield isMeant ? step : { ...step, tree: failing(step.tree), preserve: false };
          }
        },
    ),
  ];
};
