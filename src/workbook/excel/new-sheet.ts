import type { Chart, SheetPlan } from "../plan";
import { bytesOf, rangeOf, send, type Step } from "./batches";
import { blockSteps } from "./cells";
import { finishChart, startChart } from "./charts";
import { sizeSteps } from "./formats";
import { setUpPrint } from "./print";
import { addHighlight, addValidation } from "./rules";

/** Carries out a plan on an empty sheet: the cells in one batch if they fit, then each chart in its own. */
export async function fillSheet(sheet: Excel.Worksheet, plan: SheetPlan): Promise<void> {
  const { names = [], merges = [], validations = [], highlights = [], charts = [], print } = plan;
  const each = <T>(items: readonly T[], queue: (item: T) => void): Step[] =>
    items.map((item) => ({ bytes: bytesOf(item), queue: () => queue(item) }));
  const started: { chart: Excel.Chart; chartPlan: Chart }[] = [];
  const show = () => plan.isHidden || sheet.activate();

  await send(sheet.context, [
    { queue: () => (sheet.showGridlines = !plan.hidesGridlines) },
    // A formula that is entered before its names exist shows #NAME?.
    ...each(names, ({ name, area }) => sheet.names.add(name, rangeOf(sheet, area))),
    ...each(merges, (area) => rangeOf(sheet, area).merge()),
    ...blockSteps(sheet, plan),
    ...sizeSteps(sheet, plan),
    ...each(validations, (validation) => addValidation(sheet, validation)),
    // The plan's first highlight has priority, so it is added last.
    ...each([...highlights].reverse(), (highlight) => addHighlight(sheet, highlight)),
    ...each(print ? [print] : [], (setUp) => setUpPrint(sheet, setUp)),
    ...each(charts, (chartPlan) => started.push({ chart: startChart(sheet, chartPlan), chartPlan })),
    ...(charts.length === 0 ? [{ queue: show }] : []),
  ]);
  for (const [index, { chart, chartPlan }] of started.entries()) {
    finishChart(sheet, chart, chartPlan);
    if (index === started.length - 1) show();
    await sheet.context.sync();
  }
}
