import { BaseReferenceObject, functionLookup, type BaseFunction, type BaseValueObject } from "@univerjs/engine-formula";

const PLACE_FUNCTIONS: readonly string[] = ["ROW", "ROWS", "COLUMN", "COLUMNS"];

/**
 * Univer calculates `ROW(A1)` without waiting for A1, yet keeps the value that it found there, and other formulas then
 * read that stale value. These stand-ins for its four such functions keep nothing.
 */
export function placeFunctions(): [typeof BaseFunction, string][] {
  const originals = functionLookup as [typeof BaseFunction, string][];
  return originals
    .filter(([, name]) => PLACE_FUNCTIONS.includes(name))
    .map(([Original, name]) => [
      class extends Original {
        override needsReferenceObject = true;

        override calculate(...args: (BaseValueObject | BaseReferenceObject)[]) {
          return super.calculate(
            ...args.map((arg) => (arg instanceof BaseReferenceObject ? arg.toArrayValueObject(false) : arg)),
          );
        }
      },
      name,
    ]);
}
