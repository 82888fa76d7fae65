// The production bundle, called as Excel calls it.
import { importSource } from "../tools/import-source.mjs";

export const { countRainflow, readMeasure, FUNCTIONS, loadBundle, readFile, usualPick, layoutIn, rangeOf } =
  await importSource("bench/subjects.js");

const { implementations } = loadBundle();

/** The object that Excel's runtime adds to the arguments. */
export const INVOCATION = { functionName: "" };

export const implementationOf = (name) => implementations.get(name);

/** A call with its arguments ready: each a matrix parsed from JSON, or `null` if omitted. A refusal throws. */
export function prepared(name, ...given) {
  const { parameters } = FUNCTIONS.find((declaration) => declaration.name === name);
  const matrices = parameters.map((_, i, __, value = given[i] ?? null) =>
    typeof value === "object" ? value : [[value]],
  );
  const args = [...asReceived(matrices), INVOCATION];
  const implementation = implementationOf(name);
  return () => implementation(...args);
}

export const asReceived = (data) => JSON.parse(JSON.stringify(data));

// A workbook uses many functions, so the code that they share must not be tuned by the engine to just one.
for (const { name, example } of FUNCTIONS) {
  const call = prepared(name, ...example);
  for (let i = 0; i < 20; i++) call();
}
