// Published examples and rules, against the production bundle.
import { nameOf } from "../src/cells/message";
import { snakeCase } from "../src/common/spelling";
import { findFunction } from "../src/functions/registry";
import { BundleError, loadBundle } from "./support/bundle";
import { CASE_FILES, casesIn } from "./support/cases";

const { call } = loadBundle();

/** A cell as the case would write it, if it is within the case's tolerance. */
function asExpected(got, wanted, tolerance) {
  if (got instanceof BundleError) return got.code;
  if (typeof got !== "number" || typeof wanted !== "number") return got;
  return Math.abs(got - wanted) <= (wanted === 0 ? 1e-6 : tolerance * Math.abs(wanted)) ? wanted : got;
}

function inputNames(name) {
  return findFunction(name).parameters.flatMap((named) => [
    nameOf(named).en,
    ...Object.keys(named.parameter.reader.options ?? {}).map(snakeCase),
  ]);
}

function check({ fn, args, expect: expected, error, head, tol = 1e-4 }) {
  const rows = call(fn, args);
  if (error) {
    expect(rows).toEqual([
      [{ code: error, message: expect.stringMatching(new RegExp(`\\b(${inputNames(fn).join("|")})\\b`, "i")) }],
    ]);
  } else if (typeof expected === "object" && !Array.isArray(expected)) {
    for (const [key, wanted] of Object.entries(expected)) {
      const values = rows.filter((row) => row[0] === key).map((row) => asExpected(row[1], wanted, tol));
      expect({ [key]: values }).toEqual({ [key]: expect.arrayContaining([wanted]) });
    }
  } else {
    const wanted = Array.isArray(expected) ? expected : [[expected]];
    const compared = head ? rows.slice(0, wanted.length) : rows;
    expect(
      compared.map((row, r) => row.slice(0, wanted[r]?.length).map((got, c) => asExpected(got, wanted[r]?.[c], tol))),
    ).toEqual(wanted);
  }
}

describe.each(CASE_FILES)("%s", (file) => {
  it.each(casesIn(file))("$id", check);
});
