import { BaseReferenceObject, type BaseValueObject } from "@univerjs/engine-formula";
import { executorOf, replace, type Mend } from "./mend";

type Calculate = (...args: (BaseValueObject | BaseReferenceObject)[]) => unknown;

const unkept = (argument: BaseValueObject | BaseReferenceObject) =>
  argument instanceof BaseReferenceObject ? argument.toArrayValueObject(false) : argument;

/**
 * Univer calculates `ROW(A1)` without waiting for A1, yet keeps the value that it found there, and other formulas then
 * read that stale value. Here its four such functions keep nothing.
 */
export const placeFunctions: Mend = (injector) =>
  ["ROW", "ROWS", "COLUMN", "COLUMNS"].flatMap((name) => {
    const executor = executorOf(injector, name);
    return [
      replace(executor, "needsReferenceObject", () => true),
      replace<Calculate>(
        executor,
        "calculate",
        (calculate) =>
          (...args) =>
            calculate.apply(executor, args.map(unkept)),
      ),
    ];
  });
