// Whatever a cell holds, a function answers with finite values or with one of two errors and a message. The odd cells
// include counts of a million and a billion, so a loop or a list that follows a count unchecked would hang this test.
import fc from "fast-check";
import { isTable } from "../../src/cells/parameter";
import { snakeCase } from "../../src/common/spelling";
import { FUNCTIONS } from "../../src/functions/registry";
import { BundleError, loadBundle } from "../support/bundle";
import { CASE_FILES, casesIn } from "../support/cases";

const { call } = loadBundle();

const ODD_CELLS = [
  ...[0, -0, -1, 1, 0.5, 2, 1e-300, -1e-300, 1e300, -1e300, 5e-324, 1.7e308, 1e-9, 1e6, 1e9, 2 ** 53, NaN, Infinity],
  ...[null, "", " ", true, false, "__proto__", "constructor", "toString", "@", ",", "İı", "1e999", "x".repeat(300)],
  { type: "Entity", basicValue: "#VALUE!", text: "Brazil" },
  { type: "FormattedNumber", basicValue: 3 },
  { type: "Error", basicValue: "#N/A" },
];
const ODD_RANGES = [
  [[]],
  [[1, 2]],
  [[1], [2], [3]],
  [
    [1, 2, 3],
    [4, 5, 6],
  ],
  [
    ["a", "b"],
    ["c", "d"],
  ],
  [Array(9).fill(1)],
  [[null], [null]],
];
const ODD_ARGUMENTS = [...ODD_CELLS.map((cell) => [[cell]]), ...ODD_RANGES, null];

const CASES = CASE_FILES.flatMap(casesIn);
/** A list's cost grows with its rows, so the longest cases are no start for thousands of variations. */
const isSmall = ({ args }) => args.flat(2).length < 80;

function faultsOf(declaration, args) {
  let rows;
  try {
    rows = call(declaration.name, args);
  } catch (thrown) {
    return [`threw ${thrown?.stack ?? JSON.stringify(thrown)}`];
  }
  if (rows.length === 0 || rows.some((row) => row.length !== rows[0].length)) return ["empty or ragged"];
  const isSoundText = (text) => !/\bNaN\b|\bundefined\b|\[object |Infinity/.test(text);
  const isSound = (cell) =>
    cell instanceof BundleError
      ? ["#VALUE!", "#N/A"].includes(cell.code) && cell.message.length > 0 && isSoundText(cell.message)
      : Number.isFinite(cell) || (typeof cell === "string" && isSoundText(cell));
  const undeclared =
    declaration.shape === "report"
      ? rows.filter(([key, code]) => key === "warning" && !declaration.warnings.includes(code))
      : [];
  return [...rows.flat().filter((cell) => !isSound(cell)), ...undeclared].slice(0, 1);
}

/** Each way to put one odd thing into sound arguments: in place of an argument, of a table's cell, or of an option. */
function* spoiled({ parameters }, sound) {
  const withArgument = (i, argument) =>
    Object.assign(
      parameters.map((_, j) => sound[j] ?? null),
      { [i]: argument },
    );
  for (const [i, { parameter }] of parameters.entries()) {
    for (const odd of ODD_ARGUMENTS) yield withArgument(i, odd);
    const range = Array.isArray(sound[i]) ? sound[i] : [];
    for (const name of Object.keys(parameter.reader.options ?? {}).map(snakeCase)) {
      for (const odd of ODD_CELLS) yield withArgument(i, [...range.filter(([given]) => given !== name), [name, odd]]);
    }
    for (const column of parameter.reader.options ? [] : (range.at(-1)?.keys() ?? [])) {
      for (const row of new Set([0, range.length - 1])) {
        for (const odd of ODD_CELLS) yield withArgument(i, range.with(row, range[row].with(column, odd)));
      }
    }
  }
}

describe.each(FUNCTIONS)("$name", (declaration) => {
  const { name, parameters, example } = declaration;
  const starts = [
    example,
    ...CASES.filter((each) => each.fn === name && !each.error && isSmall(each)).map(({ args }) => args),
  ];

  it("stands one odd thing anywhere", () => {
    // Each table argument is spoiled in some call that gives it.
    const withTables = parameters.flatMap(({ parameter }, i) =>
      isTable(parameter) ? [starts.find((args) => Array.isArray(args[i]))] : [],
    );
    expect(withTables).not.toContain(undefined);
    const trials = [...new Set([starts[0], starts.at(-1), ...withTables])].flatMap((sound) => [
      ...spoiled(declaration, sound),
    ]);
    expect(trials.flatMap((args) => faultsOf(declaration, args).map((fault) => ({ args, fault }))).slice(0, 3)).toEqual(
      [],
    );
  });

  it("stands several at once", () => {
    const change = fc.oneof(
      { weight: 3, arbitrary: fc.constant((argument) => argument) },
      {
        weight: 2,
        arbitrary: fc.constantFrom(1e-300, 1e-150, 1e-12, 1e-3, 0.1, 10, 1e3, 1e12, 1e150, 1e300).map(scaledBy),
      },
      { weight: 1, arbitrary: fc.constantFrom(...ODD_ARGUMENTS).map((odd) => () => odd) },
    );
    const args = fc
      .tuple(fc.constantFrom(...starts), ...parameters.map(() => change))
      .map(([sound, ...changes]) => changes.map((apply, i) => apply(sound[i] ?? null)));
    fc.assert(
      fc.property(args, (odd) => void expect(faultsOf(declaration, odd)).toEqual([])),
      { seed: 11, numRuns: 300 },
    );
  });
});

function scaledBy(factor) {
  const scaled = (value) =>
    Array.isArray(value) ? value.map(scaled) : typeof value === "number" ? value * factor : value;
  return scaled;
}
