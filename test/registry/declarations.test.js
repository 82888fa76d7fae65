// What every declaration must keep to, so that a new function is covered without anyone remembering.
import temml from "temml";
import { CellParameter } from "../../src/cells";
import { QUANTITIES } from "../../src/cells/units";
import { fold } from "../../src/common/spelling";
import { FAMILIES, FUNCTIONS } from "../../src/functions/registry";
import { isError, rowsOf } from "../support/call";

const repeated = (names) => names.filter((name, i) => names.indexOf(name) !== i);
const settingsOf = (parameter) => Object.entries(parameter.reader.options ?? {});

/** Results alike to 1e-9, since a conversion may change the last digits. */
const rounded = (rows) =>
  rows.map((row) =>
    row
      .slice(0, 2)
      .map((cell) => (typeof cell === "number" ? expect.closeTo(cell, 7 - Math.log10(Math.abs(cell) + 1)) : cell)),
  );
const figures = (rows) => rows.map((row) => row.slice(0, 2));

it("has one function of each name, and an introduction to each family", () => {
  expect(repeated(FUNCTIONS.map(({ name }) => name))).toEqual([]);
  expect(FAMILIES.filter(({ introduction, functions }) => !introduction.pt || functions.length === 0)).toEqual([]);
});

describe.each(FUNCTIONS)("$name", ({ name, parameters, example, equation, summary }) => {
  it("is declared soundly", () => {
    const optional = parameters.map(({ parameter }) => parameter.isOptional);
    expect(optional).toEqual([...optional].sort());
    expect(parameters.length).toBeLessThanOrEqual(8);
    expect(summary.pt).not.toBe(summary.en);
    expect(repeated(parameters.map(({ parameter }) => parameter.label.ptName))).toEqual([]);
    for (const { parameter } of parameters) {
      const names = settingsOf(parameter).flatMap(([key, setting]) => [
        ...new Set([fold(key), fold(setting.label.ptName)]),
      ]);
      expect(repeated(names)).toEqual([]);
      for (const { reader } of [parameter, ...settingsOf(parameter).map(([, setting]) => setting)]) {
        const spellings = Object.entries(reader.words?.() ?? {}).flatMap((word) => [...new Set(word.flat().map(fold))]);
        expect(repeated(spellings)).toEqual([]);
      }
    }
    if (equation) temml.renderToString(equation, { throwOnError: true });
  });

  it("calculates its example, alike with any unit, Portuguese words, and defaults left empty", () => {
    const plain = rowsOf(name, example);
    expect(plain.flat().filter(isError)).toEqual([]);
    parameters.forEach(({ parameter }, i) => {
      if (!(parameter instanceof CellParameter)) return;
      const given = example[i] ?? parameter.defaultValue;
      const { quantity, words } = parameter.reader;
      const inUnits = typeof given === "number" && quantity ? QUANTITIES[quantity].units : [];
      const spellings = [
        ...inUnits.map(
          ({ symbol, factor, offset }) => `${(given / factor - offset).toExponential(15).replace(".", ",")} ${symbol}`,
        ),
        ...(words?.()[given] ?? []).map((synonym) => synonym.toUpperCase()),
        ...(example[i] === undefined ? ["", [[null]], given ?? null] : []),
      ];
      for (const spelling of spellings) {
        const args = Object.assign([...example], { [i]: spelling });
        expect({ args, rows: figures(rowsOf(name, args)) }).toEqual({ args, rows: rounded(plain) });
      }
    });
  });
});
