// A drawing is a scatter chart with hidden axes that count pixels. Cells fit the shapes into it at one scale.
import { a1, areaAt } from "../../workbook/address";
import type { Series } from "../../workbook/plan";
import type { Drawing, Pen, Point, Shape, Side } from "../figures";
import { contentOf, frameFor, sampled } from "./charts";
import { WORKINGS_TOP, columnOf, type Content, type Page } from "./page";
import { COLORS } from "./styles";

const PENS: Record<Pen, Pick<Series, "color" | "line" | "lineWidth">> = {
  center: { color: "#8A949E", line: "dashed", lineWidth: 0.75 },
  thin: { color: COLORS.quiet, line: "solid", lineWidth: 0.75 },
  part: { color: COLORS.ink, line: "solid", lineWidth: 1.25 },
  accent: { color: "#0072B2", line: "solid", lineWidth: 2.25 },
  force: { color: "#C0392B", line: "solid", lineWidth: 1.75 },
};

/** In pixels: the band of the title, the room kept for lettering at the edges, and the length of an arrowhead. */
const TITLE_HEIGHT = 36;
const MARGIN = { x: 70, y: 22 };
const ARROWHEAD = 9;
/** Lettering beside a point stands off by some pixels, clear of an arrowhead there. */
const CLEARANCE: Partial<Record<Side, string>> = { left: "-4", right: "+4" };
/** Half the opening of an arrowhead, in radians. */
const ARROW_SPREAD = 0.35;

/** A point of the drawing, and formulas that shift it by some pixels once it is scaled. `undefined` lifts the pen. */
type Vertex = { readonly at: readonly Content[]; readonly shift?: readonly [string, string] } | undefined;

const vertexAt = (point: Point): NonNullable<Vertex> => ({ at: point.map(contentOf) });

function arrowhead({ from, to }: { from: Point; to: Point }): Vertex[] {
  const [dx, dy] = [`(${to[0]})-(${from[0]})`, `(${to[1]})-(${from[1]})`];
  const barb = (turn: number) => {
    const along = (wave: string) => `+IF(AND(${dx}=0,${dy}=0),0,-${ARROWHEAD}*${wave}(ATAN2(${dx},${dy})+${turn}))`;
    return { ...vertexAt(to), shift: [along("COS"), along("SIN")] as const };
  };
  return [barb(ARROW_SPREAD), vertexAt(to), barb(-ARROW_SPREAD)];
}

export function layDrawing(page: Page, { title, shapes, height }: Drawing): void {
  const { scope } = page;
  const left = page.column;
  const vertices: Vertex[] = [];
  const runs: { first: number; count: number; look: Omit<Series, "x" | "y"> }[] = [];
  const trace = (shape: Shape): Vertex[] => {
    if (shape.type === "lettering") return [{ ...vertexAt(shape.at), shift: [CLEARANCE[shape.side] ?? "", ""] }];
    if (shape.type === "arrowhead") return arrowhead(shape);
    if (!("samples" in shape.points)) return shape.points.map(vertexAt);
    const top = WORKINGS_TOP + vertices.length;
    return sampled(shape.points, (i) => a1({ row: top + i, column: left })).map((at) => ({ at }));
  };
  const addRun = (members: readonly Shape[], look: Omit<Series, "x" | "y">) => {
    const first = vertices.length;
    for (const shape of members) vertices.push(...trace(shape), undefined);
    if (members.length > 0) runs.push({ first, count: vertices.length - first - 1, look });
  };
  for (const [pen, look] of Object.entries(PENS)) {
    addRun(
      shapes.filter((shape) => "pen" in shape && shape.pen === pen),
      { name: pen, ...look },
    );
  }
  for (const shape of shapes) {
    if (shape.type === "lettering")
      addRun([shape], { name: scope.text(shape.text), color: COLORS.ink, label: shape.side });
  }

  const frame = frameFor(page, height);
  const size = { x: frame.width, y: frame.height - TITLE_HEIGHT };
  const area = page.workings(title, vertices.length, 4);
  const [xs, ys] = [a1(columnOf(area, 0), "$"), a1(columnOf(area, 1), "$")];
  const extent = (range: string) => `MAX(MAX(${range})-MIN(${range}),1E-9)`;
  const fit = page.block("scale", [
    [{ formula: `MIN(${size.x - 2 * MARGIN.x}/${extent(xs)},${size.y - 2 * MARGIN.y}/${extent(ys)})` }],
    [{ formula: `(MAX(${xs})+MIN(${xs}))/2` }],
    [{ formula: `(MAX(${ys})+MIN(${ys}))/2` }],
  ]);
  const fitted = (row: number) => a1({ row: fit.row + row, column: fit.column }, "$");
  const rows = vertices.map((vertex, i) => {
    if (!vertex) return [];
    const onPaper = [size.x, size.y].map((length, j) => {
      const own = a1({ row: area.row + i, column: area.column + j });
      return { formula: `${length / 2}+(${own}-${fitted(j + 1)})*${fitted(0)}${vertex.shift?.[j] ?? ""}` };
    });
    return [...vertex.at, ...onPaper];
  });
  page.fill(area, rows);

  const series = runs.map(({ first, count, look }) => {
    const cells = areaAt({ row: area.row + first, column: area.column }, count, 4);
    return { ...look, x: columnOf(cells, 2), y: columnOf(cells, 3) };
  });
  page.charts.push({
    kind: "scatter",
    title: scope.text(title),
    ...frame,
    x: { min: 0, max: size.x, isHidden: true },
    y: { min: 0, max: size.y, isHidden: true },
    hasLegend: false,
    plot: { left: 0, top: TITLE_HEIGHT / frame.height, width: 1, height: size.y / frame.height },
    series,
  });
}
