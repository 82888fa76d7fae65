import fc from "fast-check";
import { readFileSync } from "node:fs";
import { csvParse } from "d3-dsv";
import { groupBy } from "../../src/common/group";

/** Checks a law on seeded inputs: holds(arbitrary, …, (input, …) => { expect… }). */
export const holds = (...property) => fc.assert(fc.property(...property), { seed: 20261, numRuns: 100 });

/** Figures spread evenly over a range. fast-check's own doubles crowd round zero. */
export const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((step) => min + ((max - min) * step) / 1e6);

export function expectClose(got, wanted, tolerance = 1e-9) {
  expect(typeof got).toBe("number");
  expect(Math.abs(got - wanted)).toBeLessThanOrEqual(tolerance * Math.abs(wanted));
}

export function expectRising(figures, { strictly = true } = {}) {
  expect(figures.length).toBeGreaterThan(1);
  const faults = figures.filter(
    (figure, i) => i > 0 && !(strictly ? figure > figures[i - 1] : figure >= figures[i - 1]),
  );
  expect(faults).toEqual([]);
}

export function expectFalling(figures, rules) {
  expectRising([...figures].reverse(), rules);
}

/** A table of catalogs/, read apart from the code under test. Figures are numbers and empty cells `null`. */
export function catalog(path) {
  const typed = (text) => (text === "" ? null : Number.isNaN(Number(text)) ? text : Number(text));
  const rows = csvParse(readFileSync(`catalogs/${path}`, "utf8"));
  return rows.map((row) => Object.fromEntries(Object.entries(row).map(([name, text]) => [name, typed(text)])));
}

/** One column of some rows. */
export const column = (rows, name) => rows.map((row) => row[name]);

/** Rows in groups that agree in the named columns. */
export const groupsOf = (rows, ...names) => [...groupBy(rows, (row) => names.map((name) => row[name]).join()).values()];

export const NOT_STRICTLY = { strictly: false };

export function expectBetween(got, least, most) {
  expect(got).toBeGreaterThanOrEqual(least);
  expect(got).toBeLessThanOrEqual(most);
}

/** Agreement to an absolute margin, for figures that may be 0. */
export const expectNear = (got, wanted, margin) => expectBetween(got, wanted - margin, wanted + margin);

export const sum = (figures) => figures.reduce((total, figure) => total + figure, 0);
