// What a reader would find wrong on a calculated sheet, whatever its function says.
import { SPANS } from "../../src/templates/layout/styles";
import { comesTo } from "./pocket-calculator";

const stepsOf = (template) => template.steps.filter(({ type }) => type === "step");

/** Steps whose numbers put in do not come to their value. */
export function wrongNumbers(template, plan, { contents, get }) {
  return stepsOf(template).flatMap(({ name }) => {
    const { row, column } = plan.names.find((named) => named.name === name).area;
    const [equation, value] = [String(contents.values[row][SPANS.equation[0]]), get(name)];
    const numbers = /\s= ([^=]*)$/.exec(equation)?.[1];
    const hasNumbers = column === SPANS.value[0] && numbers && !/\b(else|senão)\b/.test(numbers);
    return hasNumbers && typeof value === "number" && !comesTo(numbers, value)
      ? `${name} is ${value}, not ${numbers}`
      : [];
  });
}

/** Results that a Portuguese sheet prints just as the English one does, although they are words. */
export function untranslatedWords(plan, portuguese, english) {
  const { rows, columns } = plan.print.area;
  const printed = ({ contents }) =>
    contents.values
      .slice(0, rows)
      .flatMap((row, i) => row.slice(0, columns).filter((_, j) => contents.formulas[i][j] && !isReading(i, j)));
  const isReading = (row, column) =>
    plan.formats.some(({ area, style }) => style.numberFormat === ";;;" && area.row === row && area.column === column);
  const inEnglish = new Set(english.contents.values.flat());
  const ALIKE = ["normal", "linear", "radial", "axial", "tandem", "angular", "total", "vertical", "horizontal"];
  return [...new Set(printed(portuguese))].filter(
    (text) =>
      typeof text === "string" && /^[a-z][a-z_, -]{2,}$/.test(text) && inEnglish.has(text) && !ALIKE.includes(text),
  );
}

/** Stresses above the material's strength, and safety factors under 1, which no PASS may stand beside. */
export function overloads(template, { get }, unrelated) {
  const figures = (pattern, unit) =>
    [...template.inputs, ...template.steps]
      .filter(
        ({ name = "", type }) =>
          (type === "step" || type === "measure") && pattern.test(name) && !unrelated.includes(name),
      )
      .filter((item) => typeof get(item.name) === "number" && (item.unit ?? unit) === unit)
      .map(({ name }) => [name, get(name)]);
  const strengths = figures(/^(yield|ultimate)_strength$/, "MPa").map(([, strength]) => strength);
  return [
    ...figures(/(stress|von_mises)$/, "MPa").filter(
      ([, stress]) => Math.abs(stress) > Math.min(...strengths) * (1 + 1e-9),
    ),
    ...figures(/^(?!min_|given_).*safety(_factor)?$/, "").filter(([, safety]) => safety < 1 - 1e-9),
  ].map(([name, figure]) => `It passes with ${name} at ${figure}`);
}
