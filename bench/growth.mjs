// Time and memory at a tenth of the limit and at the limit.
import { GCProfiler, getHeapStatistics } from "node:v8";
import { prepared } from "./addin.mjs";
import { HISTORIES, loads, rowsOf, spectrum, tensileRecord } from "./inputs.mjs";
import { bestTimes, duration, megabytes, target, times } from "./timing.mjs";

const ROUNDS = 3;
/** A whole column of a sheet; a list must leave a row for its header. */
const COLUMN = 1_048_576;
/** Ten times the rows may take this many times as long. A quadratic cost would take 100. */
const MOST_GROWTH = 30;
const MOST_WORKING_BYTES = 40e6;

const PART = [8.8, 150];
const histories = Object.entries(HISTORIES);

/** The function, the shape of its input, the most rows that it takes, and its arguments for so many rows. */
const JOBS = [
  ...histories.map(([shape, history]) => ["FATIGUE_DAMAGE", shape, COLUMN, (rows) => [history(rows), ...PART]]),
  ...histories.map(([shape, history]) => ["FATIGUE_RAINFLOW", shape, COLUMN, (rows) => [history(rows), "astm"]]),
  ["TENSILE_PROPERTIES", "record", COLUMN, (rows) => [tensileRecord(rows), 80, 50]],
  ["TENSILE_CURVE", "record", COLUMN - 1, (rows) => [tensileRecord(rows), 80, 50]],
  ["FATIGUE_SPECTRUM", "cycles", 932_066, (rows) => [spectrum(rows), ...PART]],
  ["FATIGUE_MINER", "lives", COLUMN, (rows) => [loads(rows), loads(rows)]],
  ["BEARING_L10H", "loads", COLUMN, (rows) => ["6308", loads(rows), 800]],
  [
    "BEARING_L10H",
    "loads with units",
    COLUMN,
    (rows) => ["6308", loads(rows).map(([load]) => [`${load.toFixed(2)} N`]), 800],
  ],
  ["BEARING_L10H", "loads, each refused", COLUMN, (rows) => ["6308", rowsOf(rows, (along) => [-along]), 800]],
];

const inUse = () => getHeapStatistics().used_heap_size + getHeapStatistics().external_memory;

/** The size of a call's result, and the most that it holds besides at any time, garbage included. */
function memoryOf(call) {
  const settled = () => (globalThis.gc(), globalThis.gc(), inUse());
  const before = settled();
  const profiler = new GCProfiler();
  profiler.start();
  const result = call();
  const atEnd = inUse();
  const peaks = profiler
    .stop()
    .statistics.map(({ beforeGC: { heapStatistics: heap } }) => heap.usedHeapSize + heap.externalMemory);
  const withResult = settled();
  return { result: withResult - before, working: Math.max(atEnd, ...peaks) - withResult, isList: result.length > 100 };
}

export async function growthTable() {
  const rows = [["function", "input", "rows", "a tenth of them", "all", "growth", "size of the result"]];
  for (const [name, shape, limit, argsFor] of JOBS) {
    const calls = [Math.round(limit / 10), limit].map((length) => prepared(name, ...argsFor(length)));
    const [short, long] = await bestTimes(calls, ROUNDS);
    const [tenth, all] = calls.map(memoryOf);
    rows.push([
      `\`${name}\``,
      shape,
      limit.toLocaleString("en").replaceAll(",", " "),
      `${duration(short)}, ${megabytes(tenth.working)}`,
      target(`${duration(long)}, ${megabytes(all.working)}`, all.working <= MOST_WORKING_BYTES),
      target(times(long / short), long / short <= MOST_GROWTH),
      all.isList ? megabytes(all.result) : "",
    ]);
  }
  return rows;
}
