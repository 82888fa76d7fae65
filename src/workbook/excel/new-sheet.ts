import type { Chart, SheetPlan } from "../plan";
import type { SheetPart } from "../workbook";
import { bytesOf, isEditing, rangeOf, send, type Step } from "./batches";
import { blockFormatSteps, blockSteps } from "./cells";
import { addChart, lookSteps, plotSteps } from "./charts";
import { sizeSteps } from "./formats";
import { printSteps } from "./print";
import { addHighlight, addValidation } from "./rules";

function each<T>(items: readonly T[] = [], queue: (item: T) => void): Step[] {
  return items.map((item) => ({ bytes: bytesOf(item), queue: () => queue(item) }));
}

function stepsOf(sheet: Excel.Worksheet, plan: SheetPlan) {
  return {
    // A formula that is entered before its names exist shows #NAME?.
    names: each(plan.names, ({ name, area }) => sheet.names.add(name, rangeOf(sheet, area))),
    gridlines: [{ queue: () => (sheet.showGridlines = !plan.hidesGridlines) }],
    merges: each(plan.merges, (area) => rangeOf(sheet, area).merge()),
    sizes: sizeSteps(sheet, plan),
    // The plan's first highlight has priority, so it is added last.
    highlights: each([...(plan.highlights ?? [])].reverse(), (highlight) => addHighlight(sheet, highlight)),
    print: plan.print ? printSteps(sheet, plan.print) : [],
    show: plan.isHidden ? [] : [{ queue: () => sheet.activate() }],
  };
}

/** Carries out a plan on an empty sheet: the cells in one batch if they fit, then each chart in its own. */
export async function fillSheet(sheet: Excel.Worksheet, plan: SheetPlan): Promise<void> {
  const { names, gridlines, merges, sizes, highlights, print, show } = stepsOf(sheet, plan);
  const started: { chart: Excel.Chart; chartPlan: Chart }[] = [];

  await send(sheet.context, [
    ...gridlines,
    ...names,
    ...merges,
    ...blockSteps(sheet, plan),
    ...sizes,
    ...each(plan.validations, (validation) => addValidation(sheet, validation)),
    ...highlights,
    ...print,
    ...each(plan.charts, (chartPlan) => started.push({ chart: addChart(sheet, chartPlan), chartPlan })),
    ...(plan.charts?.length ? [] : show),
  ]);
  for (const [index, { chart, chartPlan }] of started.entries()) {
    await send(sheet.context, [
      ...plotSteps(sheet, chart, chartPlan),
      ...lookSteps(chart, chartPlan),
      ...(index === started.length - 1 ? show : []),
    ]);
  }
}

/** The same for an Excel that declines something, in many batches. Only the names and the cells must succeed. */
export async function fillPartByPart(
  sheet: Excel.Worksheet,
  plan: SheetPlan,
  onMissing: (part: SheetPart) => void,
): Promise<void> {
  const { names, gridlines, merges, sizes, highlights, print, show } = stepsOf(sheet, plan);

  async function isAccepted(part: SheetPart, steps: readonly Step[]): Promise<boolean> {
    try {
      await send(sheet.context, steps);
      return true;
    } catch (thrown) {
      if (isEditing(thrown)) throw thrown;
      onMissing(part);
      return false;
    }
  }

  await send(sheet.context, [...names, ...blockSteps(sheet, { cells: plan.cells })]);
  for (const steps of [gridlines, merges, blockFormatSteps(sheet, plan), sizes]) await isAccepted("formats", steps);
  for (const validation of plan.validations ?? []) {
    // Half a rule could reject what the whole one only offers.
    if (!(await isAccepted("validations", [{ queue: () => addValidation(sheet, validation) }])))
      await isAccepted("validations", [{ queue: () => rangeOf(sheet, validation.area).dataValidation.clear() }]);
  }
  for (const step of highlights) await isAccepted("highlights", [step]);
  for (const step of print) await isAccepted("print", [step]);
  for (const chartPlan of plan.charts ?? []) {
    let chart: Excel.Chart | undefined;
    if (!(await isAccepted("chart", [{ queue: () => (chart = addChart(sheet, chartPlan)) }])) || !chart) continue;
    if (await isAccepted("chart", plotSteps(sheet, chart, chartPlan))) {
      for (const step of lookSteps(chart, chartPlan)) await isAccepted("chartLooks", [step]);
    } else {
      chart.delete();
      await sheet.context.sync();
    }
  }
  await isAccepted("formats", show);
}
