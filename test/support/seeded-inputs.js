import fc from "fast-check";
import { readMeasure } from "../../src/cells/measure";
import { QUANTITIES } from "../../src/cells/units";
import { inputsOf } from "../../src/templates/template";

export function defaultsOf(template) {
  const valueOf = ({ type, kind, value }) => {
    if (type === "input table") return value.map((row) => row.map((cell) => (cell?.formula ? null : cell)));
    return type === "measure" && value !== null ? readMeasure(value, kind).value : value;
  };
  const typed = inputsOf(template).filter(
    ({ type, value }) => type === "input table" || value === null || typeof value !== "object",
  );
  return Object.fromEntries(typed.map((input) => [input.name, valueOf(input)]));
}

/** Inputs within 15 % of some others, each in a unit drawn from its drop-down. */
export function varied(template, start, keeps, draws) {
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

export function* seededDraws() {
  for (let seed = 1; ; seed++)
    yield* fc.sample(fc.noBias(fc.integer({ min: 0, max: 999_999 })), { seed, numRuns: 500 }).map((n) => n / 1e6);
}

/** One change at a time: each figure and column ten times and a tenth of its example, and each other word. */
export function absurdChanges(template) {
  const defaults = defaultsOf(template);
  return inputsOf(template).flatMap(({ name, type, bounds, columns, words }) => {
    const example = defaults[name];
    if (type === "word") return Object.keys(words()).flatMap((word) => (word === example ? [] : { [name]: word }));
    const scaled = (figure, factor, { whole }) => figure && (whole ? Math.ceil(figure * factor) : figure * factor);
    return [10, 0.1].flatMap((factor) => {
      if (type === "measure") return example ? { [name]: scaled(example, factor, bounds) } : [];
      if (type !== "input table" || example.length === 0) return [];
      return columns.map((column, j) => ({
        [name]: example.map((row) => row.with(j, scaled(row[j], factor, column.bounds))),
      }));
    });
  });
}

/** A duty of the everyday kind: each figure from half to twice its example, with any words. */
export function everydayDuty(template, keeps, draws) {
  const draw = () => draws.next().value;
  const defaults = defaultsOf(template);
  const entries = inputsOf(template).flatMap(({ name, type, bounds, words }) => {
    if (type === "word") return [[name, Object.keys(words())[Math.floor(draw() * Object.keys(words()).length)]]];
    if (type !== "measure" || !defaults[name] || keeps.includes(name)) return [];
    const figure = Number((defaults[name] * 2 ** (2 * draw() - 1)).toPrecision(3));
    const { min = -Infinity, max = Infinity, below = Infinity, whole } = bounds;
    return figure >= below ? [] : [[name, Math.min(Math.max(whole ? Math.round(figure) : figure, min), max)]];
  });
  return Object.fromEntries(entries);
}
