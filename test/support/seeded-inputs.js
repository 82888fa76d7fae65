import fc from "fast-check";
import { readMeasure } from "../../src/cells/measure";
import { QUANTITIES } from "../../src/cells/units";
import { inputsOf } from "../../src/templates/template";

export function defaultsOf(template) {
  const valueOf = ({ type, kind, value }) =>
    type === "measure" && value !== null ? readMeasure(value, kind).value : value;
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
