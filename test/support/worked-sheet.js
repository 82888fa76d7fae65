import fc from "fast-check";
import { readMeasure } from "../../src/cells/measure";
import { QUANTITIES } from "../../src/cells/units";
import { wordsIn } from "../../src/cells/words";
import { FUNCTIONS } from "../../src/functions/registry";
import { planOf } from "../../src/templates/layout";
import { SPANS } from "../../src/templates/layout/styles";
import { findTemplate } from "../../src/templates/registry";
import { inputsOf } from "../../src/templates/template";
import { a1 } from "../../src/workbook/address";
import { headlessSpreadsheet } from "../../src/workbook/univer/headless";
import { UniverWorkbook } from "../../src/workbook/univer/workbook";
import { isError, shownAt } from "../../src/workbook/workbook";

const OUTCOMES = [undefined, "pass", "fail", "no verdict"];
const SEEDED_SETS = 5;

/** A template on a sheet of a workbook, to be typed into and read by its names. */
export async function insertSheet(workbook, template, language = "en") {
  const plan = planOf(template, language);
  const name = await workbook.addSheet(plan);
  const areas = new Map(plan.names.map(({ name, area }) => [name, area]));
  const inputs = new Map(inputsOf(template).map((input) => [input.name, input]));
  const filledRows = new Map();

  /** A figure is bare, in the house unit, or `[figure, unit]`; a word is the English one; a table is its rows. */
  function entriesFor(inputName, typed) {
    const [input, area] = [inputs.get(inputName), areas.get(inputName)];
    if (input.type === "input table") {
      const cell = (i, j) => ({ row: area.row + i, column: area.column + j, value: typed?.[i]?.[j] ?? null });
      const rows = Math.max(filledRows.get(inputName) ?? input.value.length, typed?.length ?? 0);
      filledRows.set(inputName, typed?.length ?? 0);
      return Array.from({ length: rows }, (_, i) => input.columns.map((_, j) => cell(i, j))).flat();
    }
    const at = (span, value) => ({ row: area.row, column: span[0], value });
    if (input.type === "word")
      return [at(SPANS.value, wordsIn(input.words(), language)[Object.keys(input.words()).indexOf(typed)] ?? typed)];
    const house = input.type === "measure" && QUANTITIES[input.kind].house;
    const [figure, unit = house] = Array.isArray(typed) ? typed : [typed];
    return house ? [at(SPANS.value, figure), at(SPANS.unit, unit)] : [at(SPANS.value, figure)];
  }

  return {
    name,
    plan,
    type: (values) =>
      workbook.write(name, { cells: Object.entries(values).flatMap(([input, typed]) => entriesFor(input, typed)) }),
    async read() {
      const contents = await workbook.read(name);
      const get = (cellName, row = 1) =>
        shownAt(contents, { ...areas.get(cellName), row: areas.get(cellName).row + Number(row) - 1 });
      const errors = contents.values.flatMap((row, i) =>
        row.flatMap((value, j) =>
          isError(value)
            ? `${a1({ row: contents.row + i, column: contents.column + j })} ${value.error} ${contents.formulas[i][j]}`
            : [],
        ),
      );
      return { contents, get, errors, verdict: get("verdict"), outcome: OUTCOMES[get("outcome")] };
    },
  };
}

/** Each step that a function also gives: by its `twin`, by a report's key of its name, or as the sheet's cross-check. */
function withTwins(template, unrelated) {
  const steps = template.steps.filter(({ type }) => type === "step");
  const reports = template.steps.filter(({ type, name }) => type === "report" && !unrelated.includes(name));
  const twins = [
    [template.crossCheck.result, template.crossCheck.call],
    ...steps.filter(({ twin }) => twin).map(({ name, twin }) => [name, twin]),
    ...template.steps
      .flatMap((item) => (item.type === "cases" ? item.steps : []))
      .flatMap(({ name, twins = [] }) => twins.map((twin, i) => [`${name}_${i + 1}`, twin])),
    ...reports.flatMap((report) =>
      steps.map(({ name }) => [
        name,
        `IF(COUNTIF(${report.name}_keys,"${name}")=0,${name},VLOOKUP("${name}",${report.name},2,FALSE))`,
      ]),
    ),
  ];
  const values = Object.fromEntries(twins.map(([, formula], i) => [`twin ${i}`, formula]));
  return { twins, template: { ...template, steps: [...template.steps, { type: "settings", name: "twins", values }] } };
}

function defaultsOf(template) {
  const valueOf = ({ type, kind, value }) =>
    type === "measure" && value !== null ? readMeasure(value, kind).value : value;
  const typed = inputsOf(template).filter(
    ({ type, value }) => type === "input table" || value === null || typeof value !== "object",
  );
  return Object.fromEntries(typed.map((input) => [input.name, valueOf(input)]));
}

/** Inputs within 15 % of some others, each in a unit drawn from its drop-down. */
function varied(template, start, keeps, draws) {
  const draw = () => draws.next().value;
  const scaled = (figure, { whole }) =>
    whole ? Math.round(figure * (0.85 + 0.3 * draw())) : figure * (0.85 + 0.3 * draw());
  const entries = inputsOf(template).flatMap(({ name, type, kind, bounds, columns }) => {
    const value = start[name];
    if (type === "input table" && value && !keeps.includes(name)) {
      const vary = (cell, j) =>
        cell === null || keeps.includes(`${name}_${columns[j].name}`) ? cell : scaled(cell, columns[j].bounds);
      return [[name, value.map((row) => row.map(vary))]];
    }
    if (type !== "measure" || typeof value !== "number") return name in start ? [[name, value]] : [];
    const { min = -Infinity, max = Infinity } = bounds;
    const figure = keeps.includes(name) ? value : Math.min(Math.max(scaled(value, bounds), min), max);
    const { house, units } = QUANTITIES[kind];
    if (house === "" || figure === min || figure === max) return [[name, figure]];
    const { symbol, factor, offset } = units[Math.floor(draw() * Math.min(units.length, 5))];
    return [[name, [figure / factor - offset, symbol]]];
  });
  return Object.fromEntries(entries);
}

function* seededDraws() {
  for (let seed = 1; ; seed++)
    yield* fc.sample(fc.noBias(fc.integer({ min: 0, max: 999_999 })), { seed, numRuns: 500 }).map((n) => n / 1e6);
}

/** A printed figure as a matcher: it holds to one unit of its last digit. Text is compared as it is. */
function asPrinted(printed) {
  if (!/^-?\d+(\.\d+)?$/.test(printed)) return printed;
  const unit = 10 ** -(String(printed).split(".")[1]?.length ?? 0);
  const matches = (got) => (typeof got === "number" ? Math.abs(got - Number(printed)) <= unit : got === printed);
  return {
    asymmetricMatch: matches,
    $$typeof: Symbol.for("jest.asymmetricMatcher"),
    toAsymmetricMatcher: () => `≈${printed}`,
  };
}

/**
 * The tests of one worked sheet.
 * - `figures`: what the source prints at the defaults, by name. `"name[2]"` is a row of a column; `"1.10"` keeps its last 0.
 * - `outcome`: `pass` or `fail`, at the defaults.
 * - `keeps`: inputs and table columns that the seeded sets may not vary.
 * - `variants`: other words, designations and optional inputs, which the seeded sets take in turn.
 * - `unrelated`: reports on another case than the steps', whose keys are no twins of theirs.
 * - `more(open)`: further tests. `open()` gives the sheet at its defaults.
 */
export function describeSheet(id, { figures, outcome = "pass", keeps = [], variants = [], unrelated = [], more }) {
  const { twins, template } = withTwins(findTemplate(id), unrelated);
  const defaults = defaultsOf(template);

  function expectTwinsAgree({ get, contents, errors }, sheet, inputs) {
    const { row, column } = sheet.plan.names.find(({ name }) => name === "twins").area;
    const differing = twins.flatMap(([name], i) => {
      const [own, twin] = [get(name), shownAt(contents, { row: row + i, column: column + 1 })];
      return own === twin || Math.abs(own - twin) <= 1e-9 * Math.abs(twin) + 1e-12
        ? []
        : JSON.stringify({ name, own, twin });
    });
    const faults = [...errors.slice(0, 3), ...differing.slice(0, 3)];
    expect(faults.length > 0 && inputs ? [...faults, JSON.stringify(inputs)] : faults).toEqual([]);
  }

  describe.each(["en", "pt"])(`${id} in %s`, (language) => {
    let spreadsheet, sheet;
    beforeAll(async () => {
      spreadsheet = headlessSpreadsheet(FUNCTIONS, language);
      sheet = await insertSheet(new UniverWorkbook(spreadsheet), template, language);
    });
    afterAll(() => spreadsheet.dispose());

    it("gives the published figures, with no error cell", async () => {
      const state = await sheet.read();
      expectTwinsAgree(state, sheet);
      const got = Object.keys(figures).map((key) => [key, state.get(...key.split(/\[|\]/, 2))]);
      expect(Object.fromEntries(got)).toEqual(
        Object.fromEntries(Object.entries(figures).map(([key, printed]) => [key, asPrinted(printed)])),
      );
      expect({ outcome: state.outcome, verdict: state.verdict }).toEqual({ outcome, verdict: expect.any(String) });
    });

    it("agrees with the one-cell functions on other inputs and units", async () => {
      const draws = seededDraws();
      const starts = [...variants, {}];
      const refusals = [];
      for (let sets = 0; sets < Math.max(SEEDED_SETS, starts.length);) {
        const inputs = varied(template, { ...defaults, ...starts[sets % starts.length] }, keeps, draws);
        await sheet.type(inputs);
        const state = await sheet.read();
        if (state.outcome === "no verdict") refusals.push(`${state.verdict} ${JSON.stringify(inputs)}`);
        else {
          expectTwinsAgree(state, sheet, inputs);
          sets++;
        }
        expect(refusals.slice(10)).toEqual([]);
      }
    });

    it("names a bad or empty input, and shows no pass", async () => {
      const required = inputsOf(template).filter(({ name, isOptional }) => !isOptional && name in defaults);
      const [input, typed] =
        language === "en" ? [required[0], null] : [required.findLast(({ type }) => type === "measure"), "x"];
      await sheet.type({ ...defaults, [(input ?? required[0]).name]: input ? typed : null });
      const { verdict, contents } = await sheet.read();
      expect(verdict).toContain((input ?? required[0]).label[language]);
      const printed = contents.values.map((row) => row[SPANS.all[1]]);
      expect(printed.filter((word) => word === "pass" || word === "atende")).toEqual([]);
    });

    if (language === "en") {
      more?.(async () => {
        await sheet.type(defaults);
        return sheet;
      });
    }
  });
}
