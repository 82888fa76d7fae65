import { areaAt } from "../address";
import type { Axis, Chart, Series } from "../plan";
import { rangeOf, toPoints } from "./batches";

const TYPES = { scatter: "XYScatterLines", columns: "ColumnClustered", "stacked columns": "ColumnStacked" } as const;
const LABEL_POSITIONS = { center: "Center", top: "Top", bottom: "Bottom", left: "Left", right: "Right" } as const;
const GRID = "#E3E7EB";

/** Adds a chart in its place. Excel guesses series for it, and the next sync tells how many. */
export function startChart(sheet: Excel.Worksheet, { kind, area, width, height, series }: Chart): Excel.Chart {
  const chart = sheet.charts.add(TYPES[kind], rangeOf(sheet, series[0]?.y ?? areaAt(area)), "Columns");
  chart.setPosition(rangeOf(sheet, areaAt(area)));
  chart.width = toPoints(width);
  chart.height = toPoints(height);
  chart.series.load("count");
  return chart;
}

export function finishChart(sheet: Excel.Worksheet, chart: Excel.Chart, plan: Chart): void {
  // The guessed series go last, so that the chart is never without one, and keeps its type and its axes.
  const guessed = chart.series.count;
  for (const series of plan.series) addSeries(sheet, chart, series, plan.kind);
  for (let i = 0; i < guessed; i++) chart.series.getItemAt(0).delete();

  chart.displayBlanksAs = "NotPlotted";
  chart.plotVisibleOnly = false;
  chart.title.text = plan.title;
  chart.title.format.font.set({ size: 11, bold: true });
  chart.legend.visible = plan.hasLegend;
  if (plan.hasLegend) chart.legend.position = "Bottom";
  setAxis(chart.axes.categoryAxis, plan.x, plan.kind === "scatter");
  setAxis(chart.axes.valueAxis, plan.y, true);
  if (plan.plot) {
    const [width, height] = [toPoints(plan.width), toPoints(plan.height)];
    chart.plotArea.position = "Custom";
    // The corner is set again, since Excel does not move an area that would then stand out of the chart.
    const corner = { insideLeft: plan.plot.left * width, insideTop: plan.plot.top * height };
    chart.plotArea.set(corner);
    chart.plotArea.set({ insideWidth: plan.plot.width * width, insideHeight: plan.plot.height * height });
    chart.plotArea.set(corner);
  }
}

function addSeries(sheet: Excel.Worksheet, chart: Excel.Chart, plan: Series, kind: Chart["kind"]): void {
  const { name, x, y, color, line, label } = plan;
  const series = chart.series.add(name);
  series.setValues(rangeOf(sheet, y));
  series.setXAxisValues(rangeOf(sheet, x));
  if (kind !== "scatter" && !line) {
    series.format.fill.setSolidColor(color);
    series.gapWidth = 80;
    return;
  }
  if (kind !== "scatter") series.chartType = "LineMarkers";
  setLineAndMarkers(series, plan);
  if (label) {
    series.hasDataLabels = true;
    series.dataLabels.set({ showSeriesName: true, showValue: false, position: LABEL_POSITIONS[label] });
    series.dataLabels.format.font.size = 11;
  }
}

function setLineAndMarkers(series: Excel.ChartSeries, { color, line, lineWidth = 1.5, hasMarkers }: Series): void {
  // Whole points are the widths that every Excel takes.
  const weight = Math.max(1, Math.round(lineWidth));
  series.format.line.set(
    line ? { color, weight, lineStyle: line === "dashed" ? "Dash" : "Continuous" } : { lineStyle: "None" },
  );
  series.markerStyle = hasMarkers ? "Circle" : "None";
  if (hasMarkers) series.set({ markerSize: line ? 5 : 8, markerBackgroundColor: color, markerForegroundColor: color });
}

function setAxis(axis: Excel.ChartAxis, plan: Axis, hasScale: boolean): void {
  const { title, isLog, min, max, numberFormat, isHidden } = plan;
  if (hasScale) {
    // On a log scale the other axis would cross at 1.
    if (isLog) axis.set({ scaleType: "Logarithmic", position: "Minimum" });
    if (max !== undefined) axis.maximum = max;
    if (min !== undefined) axis.minimum = min;
  }
  axis.majorGridlines.visible = hasScale && !isHidden;
  if (isHidden) {
    axis.visible = false;
    return;
  }
  if (hasScale) axis.majorGridlines.format.line.color = GRID;
  axis.tickLabelPosition = "Low";
  if (numberFormat !== undefined) axis.numberFormat = numberFormat;
  if (title !== undefined) axis.title.text = title;
}
