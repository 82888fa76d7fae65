import { en, pt, t, type Text } from "../../common/text";
import { a1, type Area } from "../../workbook/address";
import type { Cases, Formula, RepeatedStep, Step, Template } from "../template";
import { equationOf } from "./equation";
import { liveEquation } from "./live-equation";
import { ROW_HEIGHT, areaOf, type Page, type Piece } from "./page";
import { SPANS, STYLES, numberFormat } from "./styles";
import { IS_FROZEN, WORDING, worded } from "./wording";

/** A sentence names this many of the inputs behind a step. */
const NAMED_INPUTS = 5;

/** What the verdict says when a cell holds an error. */
export function cannotCalculate(page: Page, label: Text, formula: Formula, cell: Area): Text {
  const inputs = page.scope
    .inputsBehind(formula)
    .slice(0, NAMED_INPUTS)
    .map((input) => input.label);
  const sentence = t(
    en`“${label}” cannot be calculated. Check: ${inputs}. `,
    pt`Não foi possível calcular “${label}”. Confira: ${inputs}. `,
  );
  const address = `ADDRESS(ROW(${a1(cell, "$")}),COLUMN(${a1(cell, "$")}),4)`;
  return worded`IF(${IS_FROZEN},${sentence}&${WORDING.needsAddIn},${sentence}&${t("See cell ", "Veja a célula ")}&${address}&".")`;
}

export function watch(page: Page, label: Text, formula: Formula, cells: Area): void {
  const range = a1(cells, "$");
  const when = cells.rows * cells.columns === 1 ? `ISERROR(${range})` : `SUMPRODUCT(--ISERROR(${range}))>0`;
  page.obstacles.push({ when, sentence: cannotCalculate(page, label, formula, { ...cells, rows: 1, columns: 1 }) });
}

function frame(template: Template, step: RepeatedStep): Piece[] {
  return [
    { span: SPANS.label, value: step.label },
    { span: SPANS.symbol, value: step.symbol, style: STYLES.symbol },
    { span: SPANS.unit, value: step.unit, style: STYLES.unit },
    { span: SPANS.source, value: step.source ?? template.source, style: STYLES.small },
  ];
}

export function layStep(page: Page, template: Template, step: Step): void {
  const { formula } = step;
  const row = page.line(
    [
      ...frame(template, step),
      {
        span: SPANS.equation,
        ...liveEquation(page.scope, (choices) => equationOf(formula, page.scope, {}, choices)),
        style: { size: 9 },
      },
      { span: SPANS.value, formula, style: { ...STYLES.value, numberFormat: numberFormat(step.digits) } },
    ],
    { style: STYLES.ruled },
  );
  page.name(step.name, areaOf(row, SPANS.value));
  watch(page, step.label, formula, areaOf(row, SPANS.value));
}

/** The formula of a repeated step in one row or column. */
export function formulaAt({ name, formula }: RepeatedStep, index: number): Formula {
  const own = [formula].flat()[Array.isArray(formula) ? index : 0];
  if (own === undefined) throw new Error(`${name} has no formula for place ${index + 1}`);
  return own;
}

export const symbolsOf = (steps: readonly RepeatedStep[]) =>
  Object.fromEntries(
    steps.flatMap(({ name, symbol }) => [
      [name, symbol],
      [`${name}_above`, `${symbol}₋₁`],
    ]),
  );

export function layCases(page: Page, template: Template, { headings, steps }: Cases): void {
  const first = SPANS.value[0] - headings.length + 1;
  const spanOf = (i: number) => [first + i, first + i] as const;
  page.keepTogether(6 * ROW_HEIGHT);
  page.line(headings.map((value, i) => ({ span: spanOf(i), value, style: STYLES.columnHead })));
  for (const step of steps) {
    const values = headings.map((_, i) => ({
      span: spanOf(i),
      formula: formulaAt(step, i),
      locals: Object.fromEntries(steps.map(({ name }) => [name, `${name}_${i + 1}`])),
      style: { ...STYLES.value, numberFormat: numberFormat(step.digits) },
    }));
    page.keepTogether(3 * ROW_HEIGHT);
    const row = page.line([...frame(template, step), ...values]);
    headings.forEach((_, i) => page.name(`${step.name}_${i + 1}`, areaOf(row, spanOf(i))));
    watch(
      page,
      step.label,
      headings.map((_, i) => `${step.name}_${i + 1}`).join("+"),
      areaOf(row, [first, SPANS.value[0]]),
    );

    const equation = liveEquation(page.scope, (choices) => {
      const equations = values.map(({ formula }) => equationOf(formula, page.scope, symbolsOf(steps), choices));
      if (new Set(equations).size === 1) return [step.symbol, equations[0]].filter(Boolean).join(" = ");
      return headings.map((heading, i) => `${page.scope.text(heading)}: ${equations[i]}`).join("   |   ");
    });
    page.line([{ span: SPANS.all, ...equation, style: { ...STYLES.caption, ...STYLES.ruled } }], { height: 0 });
  }
}
