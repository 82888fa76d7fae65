import { en, pt, same, t, type Text } from "../../common/text";
import { a1, type Area } from "../../workbook/address";
import { nodesOf, parseFormula } from "../../workbook/formula";
import type { Cases, Formula, RepeatedStep, Step, Template } from "../template";
import { equationOf, isCallOf } from "./equation";
import { liveEquation } from "./live-equation";
import { numbersPutIn } from "./numbers-put-in";
import { ROW_HEIGHT, areaOf, linesOf, widthOf, type Page, type Piece } from "./page";
import { placeResult } from "./result-words";
import { SPANS, STYLES, numberFormat } from "./styles";
import { IS_FROZEN, WORDING, quotedText, worded } from "./wording";

/** A sentence names this many of the inputs behind a step. */
const NAMED_INPUTS = 8;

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

/** A word or a designation takes the place of the unit too. */
const TEXT_SPAN = [SPANS.value[0], SPANS.unit[1]] as const;
const EQUATION_STYLE = { size: 9, wrap: true };

type Wording = Omit<Piece, "span">;

/** Texts, some of them live, one after the other in one cell. */
function joined(...parts: readonly (Wording | undefined)[]): Wording {
  const given = parts.filter((part) => part !== undefined);
  if (given.length === 1) return given[0] as Wording;
  return {
    formula: given.map(({ formula, value }) => formula ?? quotedText(same(String(value))).en).join("&"),
    longest: given.map(({ longest, value }) => longest ?? value).join(""),
  };
}

/** The equation and then the same with its figures, on one line if both fit. */
function workedEquation(page: Page, formula: Formula): Wording {
  const equation = liveEquation(page.scope, (choices) => equationOf(formula, page.scope, { choices }));
  const inLine = joined(equation, numbersPutIn(page, formula, " = "));
  const fits = linesOf(inLine.longest ?? "", widthOf(SPANS.equation), EQUATION_STYLE) === 1;
  // After "a if c, else b" the figures would seem to be b's.
  const isOneTerm = !nodesOf(parseFormula(page.scope.text(formula))).some((node) => isCallOf(node, "IF"));
  return fits && isOneTerm ? inLine : joined(equation, numbersPutIn(page, formula, "\n= "));
}

export function layStep(page: Page, template: Template, step: Step): void {
  const { formula } = step;
  const isText = step.symbol === "" && step.unit === "";
  const { cell, content } = placeResult(page, areaOf(page.row, SPANS.value), formula, step.words);
  page.line(
    [
      ...frame(template, step).filter(({ span }) => !isText || span !== SPANS.unit),
      { span: SPANS.equation, ...workedEquation(page, formula), style: EQUATION_STYLE },
      {
        span: isText ? TEXT_SPAN : SPANS.value,
        ...content,
        style: { ...STYLES.value, numberFormat: numberFormat(step.digits) },
      },
    ],
    { style: STYLES.ruled },
  );
  page.name(step.name, cell);
  watch(page, step.label, formula, cell);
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
    page.keepTogether(3 * ROW_HEIGHT);
    const { row } = page;
    const style = { ...STYLES.value, numberFormat: numberFormat(step.digits) };
    const values = headings.map((heading, i) => {
      const formula = formulaAt(step, i);
      const locals = Object.fromEntries(steps.map(({ name }) => [name, `${name}_${i + 1}`]));
      const { cell, content } = placeResult(page, areaOf(row, spanOf(i)), formula, step.words, locals);
      page.name(`${step.name}_${i + 1}`, cell);
      const numbers = numbersPutIn(page, formula, `   |   ${page.scope.text(heading)}: `, locals);
      return { formula, numbers, piece: { span: spanOf(i), ...content, style } };
    });
    page.line([...frame(template, step), ...values.map(({ piece }) => piece)]);
    watch(
      page,
      step.label,
      headings.map((_, i) => `${step.name}_${i + 1}`).join("+"),
      areaOf(row, [first, SPANS.value[0]]),
    );

    const equation = liveEquation(page.scope, (choices) => {
      const equations = values.map(({ formula }) =>
        equationOf(formula, page.scope, { symbols: symbolsOf(steps), choices }),
      );
      if (new Set(equations).size === 1) return [step.symbol, equations[0]].filter(Boolean).join(" = ");
      return headings.map((heading, i) => `${page.scope.text(heading)}: ${equations[i]}`).join("   |   ");
    });
    const worked = joined(equation, ...values.map(({ numbers }) => numbers));
    page.line([{ span: SPANS.all, ...worked, style: { ...STYLES.caption, ...STYLES.ruled } }], { height: 0 });
  }
}
