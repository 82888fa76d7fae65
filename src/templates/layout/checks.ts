import { t, type Text } from "../../common/text";
import { TOLERANCE } from "../../common/tolerance";
import { a1, type Area } from "../../workbook/address";
import { checksOf, judgingReports } from "../checks";
import type { CheckRow, Template } from "../template";
import { equationOf } from "./equation";
import { areaOf, columnOf, type Content, type Page, type Piece } from "./page";
import { cannotCalculate } from "./steps";
import { COLORS, SPANS, STYLES, numberFormat } from "./styles";
import { IS_FROZEN, WORDING, quotedText, worded } from "./wording";

const EQUATION = [3, 5] as const;
const SOURCE = [6, 7] as const;
const LIMIT = [10, 10] as const;
const WORD = [11, 11] as const;

const NEAR = TOLERANCE.toExponential().toUpperCase();

/** What a check's row in the workings says. The verdict is read from these numbers, never from words. */
const STATE = { skipped: 0, passed: 1, failed: 2, unknown: 3 };
/** Lifts the usage of a failed check above that of any that passed. */
const FAILURE_RANK = 1e6;

const VERDICTS = {
  pass: t("PASS", "APROVADO"),
  fail: t("FAIL: ", "REPROVADO: "),
  governs: t(". Governing check: ", ". Verificação determinante: "),
  calculated: t("Calculated. There is no limit to check.", "Calculado. Não há limite a verificar."),
  consistent: t("Calculated, and every check holds.", "Calculado, e todas as verificações conferem."),
  unconfirmed: t(" The cross-check needs the add-in.", " A conferência final exige o suplemento."),
  unlisted: t(
    "The one-cell function fails this design on a check that the sheet does not show. See the warnings.",
    "A função de uma célula reprova este projeto em uma verificação que a planilha não mostra. Veja os avisos.",
  ),
  crossCheck: t("The sheet agrees with the one-cell function", "A planilha confere com a função de uma célula"),
};

function holds(relation: CheckRow["relation"], value: string, limit: string): string {
  if (relation === "holds") return value;
  const slack = `${NEAR}*ABS(${limit})`;
  if (relation === "≥") return `IF(ISNUMBER(${value}),${value}>=${limit}-${slack},${value}="infinite")`;
  if (relation === "≤") return `IF(ISNUMBER(${value}),${value}<=${limit}+${slack},FALSE)`;
  return `IF(AND(ISNUMBER(${value}),ISNUMBER(${limit})),ABS(${value}-${limit})<=${slack}+1E-12,${value}=${limit})`;
}

/** How much of its limit a check uses up; the greatest governs. */
function usage(relation: CheckRow["relation"], value: string, limit: string): string {
  if (relation === "=" || relation === "holds") return "0";
  return `IFERROR(MIN(ABS(${relation === "≥" ? `${limit}/${value}` : `${value}/${limit}`}),1000),0)`;
}

/** The sheet's result against the one-cell function, so that the two derivations guard each other. */
function crossCheckOf(template: Template): CheckRow {
  const { result, call } = template.crossCheck;
  const steps = template.steps.flatMap((item) =>
    item.type === "cases" ? item.steps : item.type === "step" ? [item] : [],
  );
  const step =
    steps.find(({ name }) => name === result) ?? steps.find(({ name }) => name === result.replace(/_\d$/, ""));
  if (!step) throw new Error(`${template.id} has no step ${result}`);
  return {
    label: VERDICTS.crossCheck,
    value: result,
    relation: "=",
    limit: call,
    unit: step.unit,
    digits: step.digits,
  };
}

/** Lays out the checks, and gives the formula of the verdict. */
export function layChecks(page: Page, template: Template, verdict: Area): Text {
  const checks = [...checksOf(template), crossCheckOf(template)];
  const ledger = page.workings(WORDING.checks, checks.length, 4);
  page.line(
    [
      { span: SPANS.value, value: t("Value", "Valor") },
      { span: LIMIT, value: t("Limit", "Limite") },
    ],
    { style: STYLES.columnHead },
  );
  const top = page.row;
  checks.forEach((check, i) =>
    layCheck(page, check, { ...ledger, row: ledger.row + i, rows: 1 }, i === checks.length - 1),
  );

  const column = (area: Area, index: number) => a1(columnOf(area, index), "$");
  for (const { name } of judgingReports(template)) {
    const values = column(page.names.get(name) as Area, 1);
    const isUnlisted = `AND(COUNTIF(${values},"fail")>0,COUNTIF(${column(ledger, 0)},${STATE.failed})=0)`;
    page.obstacles.push({ when: `IFERROR(${isUnlisted},FALSE)`, sentence: quotedText(VERDICTS.unlisted) });
  }
  const obstacles = page.block(
    t("Obstacles", "Impedimentos"),
    page.obstacles.map(({ when, sentence }) => [{ formula: `IF(IFERROR(${when},TRUE),1,0)` }, { formula: sentence }]),
  );
  const [flags, states, ranks] = [column(obstacles, 0), column(ledger, 0), column(ledger, 1)];
  const outcome = page.block("outcome", [
    [
      {
        formula: `IF(SUM(${flags})>0,${STATE.unknown},IF(COUNTIF(${states},${STATE.failed})>0,${STATE.failed},${STATE.passed}))`,
      },
    ],
  ]);
  page.name("outcome", outcome);

  const words = { row: top, column: WORD[0], rows: checks.length, columns: 1 };
  const [overall, own] = [a1(outcome, "$"), a1({ row: ledger.row, column: ledger.column })];
  for (const [state, style] of [
    [STATE.passed, COLORS.pass],
    [STATE.failed, COLORS.fail],
  ] as const) {
    page.highlights.push({ area: verdict, formula: `=${overall}=${state}`, style });
    page.highlights.push({ area: words, formula: `=AND(${overall}<>${STATE.unknown},${own}=${state})`, style });
  }

  const governing = `INDEX(${column(ledger, 2)},MATCH(MAX(${ranks}),${ranks},0))`;
  const isOnlyCrossChecked = `COUNTIF(${states},${STATE.skipped})=${checks.length - 1}`;
  const passed = worded`IF(${isOnlyCrossChecked},${VERDICTS.calculated},IF(MAX(${ranks})>0,${VERDICTS.pass}&${VERDICTS.governs}&${governing}&".",${VERDICTS.consistent}))`;
  const caveat = worded`IF(COUNTIF(${states},${String(STATE.unknown)})>0,${VERDICTS.unconfirmed},"")`;
  const { scope } = page;
  const obstacle = `INDEX(${column(obstacles, 1)},MATCH(1,${flags},0))`;
  return worded`CHOOSE(outcome,${scope.text(passed)}&${scope.text(caveat)},${VERDICTS.fail}&${governing}&".",${obstacle})`;
}

function layCheck(page: Page, check: CheckRow, entry: Area, isCrossCheck: boolean): void {
  const { label, relation } = check;
  // A condition has no figure to show, so it is worked out beside the page.
  const isCondition = relation === "holds";
  const valueCell = isCondition ? columnOf(entry, 3) : areaOf(page.row, SPANS.value);
  const limitCell = isCondition ? valueCell : areaOf(page.row, LIMIT);
  const [value, limit, state] = [a1(valueCell), a1(limitCell), a1(columnOf(entry, 0))];
  const format = numberFormat(check.digits);
  const word = worded`IF(outcome=${String(STATE.unknown)},"—",CHOOSE(${state}+1,"—",${WORDING.pass},${WORDING.fail},${WORDING.notChecked}))`;
  const formulas = [check.value, check.limit ?? []].flat();
  const equation = formulas.map((formula) => equationOf(formula, page.scope)).join(` ${relation} `);
  const figures: Piece[] = [
    { span: SPANS.value, formula: check.value, style: { ...STYLES.value, numberFormat: format } },
    { span: SPANS.unit, value: check.unit, style: STYLES.unit },
    { span: LIMIT, formula: check.limit, style: { size: 9, align: "right", numberFormat: format } },
  ];
  if (isCondition) page.put(valueCell, { formula: check.value });
  page.line(
    [
      { span: SPANS.label, value: label },
      { span: check.source ? EQUATION : [EQUATION[0], SOURCE[1]], value: equation, style: { size: 9 } },
      ...(check.source ? [{ span: SOURCE, value: check.source, style: STYLES.small }] : []),
      ...(isCondition ? [] : figures),
      { span: WORD, formula: word, style: { size: 9, bold: true, align: "center" } },
    ],
    { style: STYLES.ruled },
  );

  // A function's check applies only where both of its figures exist.
  const isLacking = `OR(${limit}="—",${value}="",${value}="—")`;
  const compared = `IF(${holds(relation, value, limit)},${STATE.passed},${STATE.failed})`;
  const applied = check.from && !isCondition ? `IF(${isLacking},${STATE.skipped},${compared})` : compared;
  const judged = `IF(${limit}="",${STATE.skipped},${applied})`;
  const ranked = `IF(${state}=${STATE.failed},${FAILURE_RANK},0)+${usage(relation, value, limit)}`;
  const contents: Content[] = [
    {
      formula: `IF(OR(ISERROR(${limit}),AND(ISERROR(${value}),IFERROR(${limit}<>"",TRUE))),${STATE.unknown},${judged})`,
    },
    { formula: `IF(${state}=${STATE.skipped},-1,${ranked})` },
    { formula: quotedText(label) },
  ];
  contents.forEach((content, i) => page.put(columnOf(entry, i), content));

  // Without the add-in the native steps still stand; only their comparison with the function is lost.
  const isUnknown = `${state}=${STATE.unknown}`;
  page.obstacles.push({
    when: isCrossCheck ? `AND(${isUnknown},NOT(${IS_FROZEN}))` : isUnknown,
    sentence: cannotCalculate(page, label, formulas.join("+"), isCrossCheck ? limitCell : valueCell),
  });
}
