// Holds a calculated sheet to its one-cell functions: step by step, check by check, and in its verdict.
import { checksOf, judgingReports } from "../../src/templates/checks";
import { SPANS } from "../../src/templates/layout/styles";
import { WORDING } from "../../src/templates/layout/wording";
import { calledBy } from "../../src/templates/parts";

const agree = (own, twin) => own === twin || Math.abs(own - twin) <= 1e-9 * Math.abs(twin) + 1e-12;
const hasRow = (report, key) => calledBy(report.call).fields.some(({ name }) => name === key);

/** Formulas of the sheet, each with a `call` or with the `report` and `key` that must give the same figure. */
function twinsOf(template, unrelated) {
  const steps = template.steps.filter(({ type }) => type === "step");
  const cases = template.steps.flatMap((item) => (item.type === "cases" ? item.steps : []));
  const reports = judgingReports(template);
  const byKey = reports
    .filter(({ name, subject }) => !subject && !unrelated.includes(name))
    .flatMap((report) =>
      steps
        .map(({ name, origin }) => ({ own: name, report: report.name, key: origin?.key ?? name }))
        .filter(({ own, key }) => hasRow(report, key) && !unrelated.includes(own)),
    );
  const compared = checksOf(template).flatMap(({ value, limit, from }) =>
    [
      { own: value, key: from?.valueKey },
      { own: limit, key: from?.limitKey },
    ]
      .filter(
        ({ key }) =>
          key &&
          hasRow(
            reports.find(({ name }) => name === from.report),
            key,
          ),
      )
      .map((figure) => ({ ...figure, report: from.report, mayBeIdle: true })),
  );
  return [
    { own: template.crossCheck.result, call: template.crossCheck.call },
    ...steps.filter(({ twin }) => twin).map(({ name, twin }) => ({ own: name, call: twin })),
    ...cases.flatMap(({ name, twins = [] }) => twins.map((call, i) => ({ own: `${name}_${i + 1}`, call }))),
    ...byKey,
    ...compared,
  ];
}

/** The word beside each check, by its label. */
export function checkWords({ contents }, language = "en") {
  const top = contents.values.findIndex(([text]) => text === WORDING.checks[language]);
  const rows = contents.values.slice(top + 1).map((row) => [row[0], row[SPANS.all[1]]]);
  return new Map(rows.filter(([label, word]) => label && word));
}

/** The template with two columns more, in which both sides of each twin are calculated, and the tests of them. */
export function withTwins(original, unrelated) {
  const twins = twinsOf(original, unrelated);
  const idle = new Set(twins.filter(({ mayBeIdle }) => !mayBeIdle));
  const columns = [
    { type: "column", name: "own_figures", formulas: twins.map(({ own }) => own) },
    { type: "column", name: "twin_figures", formulas: twins.map(({ call = '""' }) => call) },
  ];
  const valueIn = (state, report, key) => state.rowsOf(report).find(([name]) => name === key)?.[1];

  function differingFigures(state) {
    return twins.flatMap((twin, i) => {
      const own = state.get("own_figures", i + 1);
      const theirs = twin.call ? state.get("twin_figures", i + 1) : valueIn(state, twin.report, twin.key);
      if (theirs === undefined) return [];
      idle.delete(twin);
      return agree(own, theirs) ? [] : `${twin.own} is ${own}, but ${theirs} by ${twin.call ?? twin.key}`;
    });
  }

  /** A check of two limits has two rows, and fails if either does. */
  function differingChecks(state, language) {
    const words = checkWords(state, language);
    const rows = checksOf(original).map((row) => ({ ...row, word: words.get(row.label[language]) }));
    const [pass, fail] = [WORDING.pass[language], WORDING.fail[language]];
    const faults = rows
      .filter(({ from }) => from)
      .flatMap(({ label, word, from: { report, key, code } }) => {
        const isFailed = rows.some(
          (row) => row.word === fail && row.from?.report === report && row.from.key === key && row.from.code === code,
        );
        const isWarned = state.rowsOf(report).some(([name, value]) => name === "warning" && value === code);
        const [own, theirs] = key
          ? [isFailed ? "fail" : word === pass ? "pass" : undefined, valueIn(state, report, key)]
          : [isFailed, isWarned];
        return own === theirs ? [] : `${label.en} is ${own} on the sheet, but ${theirs} in ${report}`;
      });
    const failsByFunction = judgingReports(original).some(({ name }) => valueIn(state, name, "verdict") === "fail");
    const failsByItself = rows.some(({ word, from }) => word === fail && !from?.key);
    const due = failsByFunction || failsByItself ? "fail" : "pass";
    return state.outcome === due ? faults : [...faults, `The outcome should be ${due}: ${state.verdict}`];
  }

  return {
    template: { ...original, steps: [...original.steps, ...columns] },
    faultsOf: (state, language = "en") => [
      ...state.errors.slice(0, 3),
      ...differingFigures(state).slice(0, 5),
      ...differingChecks(state, language),
    ],
    /** Steps whose row no report has given so far, so that nothing has tested them. */
    untested: () => [...idle].map(({ own }) => own),
  };
}
