// What the benchmarks take from the source: the parts that the bundle does not expose, and its loader.
export { readMeasure } from "../src/cells/measure";
export { countRainflow } from "../src/core/fatigue/rainflow";
export { FUNCTIONS } from "../src/functions/registry";
export { layoutIn, rangeOf, usualPick } from "../src/importing/ranges";
export { readFile } from "../src/importing/read-file";
export { loadBundle } from "../test/support/bundle.js";
