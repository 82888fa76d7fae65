import { readFileSync } from "node:fs";
import { runInThisContext } from "node:vm";

export class BundleError {
  constructor(code, message) {
    Object.assign(this, { code, message });
  }
}

/** Loads the production bundle as Excel's runtime does. `call` gives rows of cells; an error of the whole call is one cell. */
export function loadBundle(displayLanguage) {
  const implementations = new Map();
  const CustomFunctions = {
    associate: (name, implementation) => implementations.set(name, implementation),
    Error: BundleError,
    ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
  };
  // Outside jest's sandbox, in which each use of `Math` or `Array` is slow.
  const script = readFileSync("dist/functions.js", "utf8");
  const Office = displayLanguage && { context: { displayLanguage } };
  runInThisContext(`(CustomFunctions, Office) => {${script}\n}`)(CustomFunctions, Office);
  const asExcelSends = (argument) => (argument === null || Array.isArray(argument) ? argument : [[argument]]);

  function call(name, args) {
    try {
      return implementations.get(name)(...args.map(asExcelSends));
    } catch (thrown) {
      if (thrown instanceof BundleError) return [[thrown]];
      throw thrown;
    }
  }
  return { implementations, call };
}
