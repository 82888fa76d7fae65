import { a1, areaAt, type Area } from "../../workbook/address";
import { edited, nameIn, nodesOf, parseFormula, replacing } from "../../workbook/formula";
import type { RepeatedStep, Table, Template } from "../template";
import { equationOf, type Choices } from "./equation";
import { liveEquation } from "./live-equation";
import { ROW_HEIGHT, columnOf, type Page, type Piece } from "./page";
import { isTranslated, translated } from "./result-words";
import { COLORS, SPANS, STYLES, numberFormat } from "./styles";
import { formulaAt, symbolsOf, watch } from "./steps";

export function columnHeading(
  page: Page,
  { label, symbol, unit }: Pick<RepeatedStep, "label" | "symbol" | "unit">,
): string {
  return [...new Set([page.scope.text(label), symbol, unit && `(${unit})`])].filter(Boolean).join(" ");
}

export function layHeadings(page: Page, headings: readonly Piece[]): void {
  page.line(headings.map((piece) => ({ ...piece, style: STYLES.columnHead })));
}

export function layTable(page: Page, template: Template, table: Table): void {
  const { name, columns, rows, when } = table;
  page.keepTogether((rows + 5) * ROW_HEIGHT);
  page.paragraph(table.label, { bold: true });
  layHeadings(
    page,
    columns.map((column, j) => ({ span: [j, j], value: columnHeading(page, column) })),
  );

  const printed: Area = { row: page.row, column: 0, rows, columns: columns.length };
  // A column of words is worked out beside the page where the printed one translates it.
  const places = columns.map(({ label, words }, j) =>
    isTranslated(page, words) ? page.workings(label, rows, 1) : columnOf(printed, j),
  );
  const cellAt = (i: number, j: number) =>
    areaAt({ row: (places[j] as Area).row + i, column: (places[j] as Area).column });
  for (let i = 0; i < rows; i++) {
    const locals = {
      i: i + 1,
      ...Object.fromEntries(columns.map((column, j) => [column.name, a1(cellAt(i, j))])),
      ...Object.fromEntries(columns.map((column, j) => [`${column.name}_above`, a1(cellAt(i - 1, j))])),
    };
    const cells = columns.map((column, j): Piece => {
      const formula = page.scope.text((i === 0 && column.first) || formulaAt(column, i));
      const content = { formula: when ? `IF(${when},${formula},"")` : formula, locals };
      if (!isTranslated(page, column.words)) return { span: [j, j], ...content };
      page.put(cellAt(i, j), content);
      return { span: [j, j], formula: translated(page, a1(cellAt(i, j)), column.words) };
    });
    page.line(cells);
  }
  page.name(name, printed);
  columns.forEach((column, j) => {
    page.name(`${name}_${column.name}`, places[j] as Area);
    page.format(columnOf(printed, j), {
      ...STYLES.ruled,
      size: 9,
      align: "right",
      numberFormat: numberFormat(column.digits),
    });
    watch(page, column.label, `${name}_${column.name}`, columnOf(printed, j));
  });
  if (table.marks) mark(page, table, table.marks, printed, places);
  const legend = liveEquation(page.scope, (choices) => legendOf(page, template, table, choices));
  page.line([{ span: SPANS.all, ...legend, style: STYLES.caption }], { height: 0 });
}

function mark(page: Page, { columns }: Table, condition: string, area: Area, places: readonly Area[]): void {
  const corner = a1({ row: area.row, column: 0 });
  const locals = {
    cell: corner,
    i: `(ROW(${corner})-ROW(${a1({ row: area.row, column: 0 }, "$")})+1)`,
    j: `(COLUMN(${corner})-COLUMN(${a1({ row: area.row, column: 0 }, "$")})+1)`,
    ...Object.fromEntries(columns.map(({ name }, j) => [name, `$${a1(areaAt(places[j] as Area))}`])),
  };
  // A rule cannot rely on sheet-scoped names in every host, so they are written as addresses.
  const formula = page.scope.compile(condition, locals);
  const edits = nodesOf(parseFormula(formula)).flatMap((node) => {
    const target = page.names.get(nameIn(node) ?? "");
    return target ? replacing(node, a1(target, "$")) : [];
  });
  page.highlights.push({ area, formula: edited(formula, edits), style: COLORS.halt });
}

/** The equations of the columns that have one, and their sources. */
function legendOf(page: Page, template: Template, { columns }: Table, choices?: Choices): string {
  const equations = columns.flatMap((column) => {
    if (Array.isArray(column.formula) || column.symbol === "") return [];
    const equation = equationOf(formulaAt(column, 0), page.scope, { symbols: symbolsOf(columns), choices });
    return equation === column.symbol || equation === "i" ? [] : `${column.symbol} = ${equation}`;
  });
  const sources = new Set(columns.map(({ source = template.source }) => page.scope.text(source)));
  return [...equations, [...sources].join("; ")].join("   |   ");
}
