import { readFileSync } from "node:fs";

export class BundleError {
  constructor(code, message) {
    Object.assign(this, { code, message });
  }
}

/** Loads the production bundle as Excel's runtime does. `call` gives rows of cells; an error of the whole call is one cell. */
export function loadBundle() {
  const implementations = new Map();
  const CustomFunctions = {
    associate: (name, implementation) => implementations.set(name, implementation),
    Error: BundleError,
    ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
  };
  new Function("CustomFunctions", "self", readFileSync("dist/functions.js", "utf8"))(CustomFunctions, globalThis);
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
