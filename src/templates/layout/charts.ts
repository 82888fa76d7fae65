import { a1, type Area } from "../../workbook/address";
import type { Axis, Chart, Series } from "../../workbook/plan";
import type { ChartAxis, ChartFigure, Coordinate, Plot, Points, Samples } from "../figures";
import type { Text } from "../../common/text";
import { ROW_HEIGHT, columnOf, type Content, type Page } from "./page";
import { COLUMN_WIDTHS, PAGE_WIDTH } from "./styles";

const CHART_HEIGHT = 320;
/** Told apart in color blindness too: after Okabe and Ito. Red is kept for limits. */
const PALETTE = ["#0072B2", "#E69F00", "#009E73", "#CC79A7", "#56B4E9", "#5F6B76"];
const LIMIT_COLOR = "#C0392B";
const POINT_COLORS = ["#1F2933", "#D55E00", "#7B3294"];

/** Gives a chart printed rows of its own, so that it covers no cell. */
export function frameFor(page: Page, height: number): Pick<Chart, "area" | "width" | "height"> {
  const rows = Math.ceil(height / ROW_HEIGHT);
  page.keepTogether((rows + 1) * ROW_HEIGHT);
  page.advance(6);
  const area = { row: page.row, column: 0, rows, columns: COLUMN_WIDTHS.length };
  for (let i = 0; i < rows; i++) page.advance(ROW_HEIGHT);
  return { area, width: PAGE_WIDTH, height: rows * ROW_HEIGHT };
}

export const heightOf = (figure: { readonly height?: number; readonly type: string }): number =>
  figure.height ?? CHART_HEIGHT;

export function contentOf(coordinate: Coordinate | Text): Content {
  return typeof coordinate === "string" ? { formula: coordinate } : { value: coordinate };
}

/** The x and y of each sample. `xCell` gives the address of a sample's x, which its y may use. */
export function sampled({ samples, count, x, y }: Samples, xCell: (index: number) => string): [Content, Content][] {
  return Array.from({ length: samples }, (_, index) => {
    const i = count ? `MAX(1,MIN(${index + 1},${count}))` : index + 1;
    const locals = { i, u: Number((index / Math.max(1, samples - 1)).toPrecision(15)) };
    return [
      { formula: x, locals },
      { formula: y, locals: { ...locals, x: xCell(index) } },
    ];
  });
}

function cellsOf(page: Page, name: string, points: Points): { x: Area; y: Area } {
  if ("xColumn" in points) {
    const [x, y] = [page.names.get(points.xColumn), page.names.get(points.yColumn)];
    if (!x || !y) throw new Error(`No columns are named ${points.xColumn} and ${points.yColumn}`);
    return { x, y };
  }
  const area = page.workings(name, "samples" in points ? points.samples : points.length, 2);
  const rows =
    "samples" in points
      ? sampled(points, (i) => a1({ row: area.row + i, column: area.column }))
      : points.map((point) => point.map(contentOf));
  page.fill(area, rows);
  return { x: columnOf(area, 0), y: columnOf(area, 1) };
}

function lookOf(look: Plot["look"], colored: number, marked: number): Omit<Series, "name" | "x" | "y"> {
  const color = PALETTE[colored % PALETTE.length] as string;
  switch (look) {
    case "line":
      return { color, line: "solid", lineWidth: 2 };
    case "dashed":
      return { color, line: "dashed", lineWidth: 1.5 };
    case "dotted line":
      return { color, line: "solid", lineWidth: 1.5, hasMarkers: true };
    case "limit":
      return { color: LIMIT_COLOR, line: "dashed", lineWidth: 1.5 };
    case "point":
      return { color: POINT_COLORS[marked % POINT_COLORS.length] as string, hasMarkers: true };
    case "columns":
      return { color };
  }
}

export function layChart(page: Page, { type, title, x, y, plots }: ChartFigure): void {
  const { scope } = page;
  const axisOf = ({ title: name, unit, ...scale }: ChartAxis): Axis => ({
    numberFormat: "General",
    ...scale,
    title: scope.text(name) + (unit && ` (${unit})`),
  });
  const series = plots.map(({ name, look, points }, index): Series => {
    const earlier = plots.slice(0, index).map((plot) => plot.look);
    const marked = earlier.filter((other) => other === "point").length;
    const colored = earlier.filter((other) => other !== "point" && other !== "limit").length;
    return { name: scope.text(name), ...cellsOf(page, scope.text(name), points), ...lookOf(look, colored, marked) };
  });
  const frame = frameFor(page, CHART_HEIGHT);
  page.charts.push({
    kind: type,
    title: scope.text(title),
    ...frame,
    x: axisOf(x),
    y: axisOf(y),
    hasLegend: series.length > 1,
    series,
  });
}
