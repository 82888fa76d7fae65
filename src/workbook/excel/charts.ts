import { areaAt } from "../address";
import type { Axis, Chart, Series } from "../plan";
import { rangeOf, stepsFrom, toPoints, type Step } from "./batches";

const TYPES = { scatter: "XYScatterLines", columns: "ColumnClustered", "stacked columns": "ColumnStacked" } as const;
const LABEL_POSITIONS = { center: "Center", top: "Top", bottom: "Bottom", left: "Left", right: "Right" } as const;
const GRID = "#E3E7EB";

/** Excel guesses series for a new chart, and the next sync tells how many. */
export function addChart(sheet: Excel.Worksheet, { kind, area, series }: Chart): Excel.Chart {
  const chart = sheet.charts.add(TYPES[kind], rangeOf(sheet, series[0]?.y ?? areaAt(area)), "Columns");
  chart.series.load("count");
  return chart;
}

/** A chart's place, series and scales, without which it would mislead. */
export function plotSteps(sheet: Excel.Worksheet, chart: Excel.Chart, plan: Chart): Step[] {
  return stepsFrom(() => {
    const [width, height] = [toPoints(plan.width), toPoints(plan.height)];
    chart.setPosition(rangeOf(sheet, areaAt(plan.area)));
    chart.set({ width, height, displayBlanksAs: "NotPlotted", plotVisibleOnly: false });
    // The guessed series go last, so that the chart is never without one, and keeps its type and its axes.
    const guessed = chart.series.count;
    for (const { name, x, y, line } of plan.series) {
      const series = chart.series.add(name);
      series.setValues(rangeOf(sheet, y));
      series.setXAxisValues(rangeOf(sheet, x));
      if (plan.kind !== "scatter" && line) series.chartType = "LineMarkers";
    }
    for (let i = 0; i < guessed; i++) chart.series.getItemAt(0).delete();
    if (plan.kind === "scatter") setScale(chart.axes.categoryAxis, plan.x);
    setScale(chart.axes.valueAxis, plan.y);
    if (plan.plot) fixPlotArea(chart.plotArea, plan.plot, width, height);
  });
}

function setScale(axis: Excel.ChartAxis, { isLog, min, max, isHidden }: Axis): void {
  // On a log scale the other axis would cross at 1.
  if (isLog) axis.set({ scaleType: "Logarithmic", position: "Minimum" });
  if (max !== undefined) axis.maximum = max;
  if (min !== undefined) axis.minimum = min;
  if (isHidden) axis.visible = false;
}

function fixPlotArea(area: Excel.ChartPlotArea, plot: NonNullable<Chart["plot"]>, width: number, height: number): void {
  area.position = "Custom";
  // The corner is set again, since Excel does not move an area that would then stand out of the chart.
  const corner = { insideLeft: plot.left * width, insideTop: plot.top * height };
  area.set(corner);
  area.set({ insideWidth: plot.width * width, insideHeight: plot.height * height });
  area.set(corner);
}

/** A plotted chart's colors, markers and lettering. Each step stands alone. */
export function lookSteps(chart: Excel.Chart, plan: Chart): Step[] {
  return [
    ...stepsFrom(
      () => (chart.title.text = plan.title),
      () => chart.title.format.font.set({ size: 11, bold: true }),
      () => chart.legend.set(plan.hasLegend ? { visible: true, position: "Bottom" } : { visible: false }),
    ),
    ...axisLooks(() => chart.axes.categoryAxis, plan.x, plan.kind === "scatter"),
    ...axisLooks(() => chart.axes.valueAxis, plan.y, true),
    ...plan.series.flatMap((series, index) => seriesLooks(() => chart.series.getItemAt(index), series, plan.kind)),
  ];
}

function axisLooks(axis: () => Excel.ChartAxis, { title, numberFormat, isHidden }: Axis, hasScale: boolean): Step[] {
  const hasGrid = hasScale && !isHidden;
  const grid = () => (axis().majorGridlines.visible = hasGrid);
  if (isHidden) return stepsFrom(grid);
  return stepsFrom(
    grid,
    () => hasGrid && (axis().majorGridlines.format.line.color = GRID),
    () => (axis().tickLabelPosition = "Low"),
    () => numberFormat !== undefined && (axis().numberFormat = numberFormat),
    () => title !== undefined && (axis().title.text = title),
  );
}

function seriesLooks(series: () => Excel.ChartSeries, plan: Series, kind: Chart["kind"]): Step[] {
  const { color, line, lineWidth = 1.5, hasMarkers, label } = plan;
  if (kind !== "scatter" && !line) {
    return stepsFrom(
      () => series().format.fill.setSolidColor(color),
      () => (series().gapWidth = 80),
    );
  }
  // Whole points are the widths that every Excel takes.
  const weight = Math.max(1, Math.round(lineWidth));
  const lineStyle = line === "dashed" ? "Dash" : "Continuous";
  const markers = { markerSize: line ? 5 : 8, markerBackgroundColor: color, markerForegroundColor: color };
  return stepsFrom(
    () => series().format.line.set(line ? { color, weight, lineStyle } : { lineStyle: "None" }),
    () => (series().markerStyle = hasMarkers ? "Circle" : "None"),
    () => hasMarkers && series().set(markers),
    () => label && setLabels(series(), label),
  );
}

function setLabels(series: Excel.ChartSeries, label: NonNullable<Series["label"]>): void {
  series.hasDataLabels = true;
  series.dataLabels.set({ showSeriesName: true, showValue: false, position: LABEL_POSITIONS[label] });
  series.dataLabels.format.font.size = 11;
}
