import { QUANTITIES } from "../../cells/units";
import { en, pt, t } from "../../common/text";
import { a1, areaAt, type Area } from "../../workbook/address";
import type { TableInput } from "../template";
import { demand, figureRule, hintOf, withinBounds } from "./inputs";
import { ROW_HEIGHT, columnOf, type Page } from "./page";
import { SPANS, STYLES } from "./styles";
import { columnHeading, layHeadings } from "./table";

/** A table with room for more rows than this stands beside the page. */
const MOST_PRINTED_ROWS = 12;

export const standsBeside = (input: TableInput): boolean => input.room > MOST_PRINTED_ROWS;

const headingsOf = (page: Page, { columns }: TableInput) =>
  columns.map((column) => columnHeading(page, { ...column, unit: QUANTITIES[column.kind].house }));

/** Takes the place of a long table. It comes before all other workings, so that the user finds it next to the page. */
export function reserveBeside(page: Page, input: TableInput): void {
  const { row, column } = page.workings(input.label, input.room + 2, input.columns.length);
  headingsOf(page, input).forEach((value, i) => page.put({ row, column: column + i }, { value }));
  page.format(areaAt({ row, column }, 1, input.columns.length), STYLES.columnHead);
  page.name(input.name, areaAt({ row: row + 1, column }, input.room, input.columns.length));
}

export function layInputTable(page: Page, input: TableInput): void {
  const area = page.names.get(input.name) ?? layOnPage(page, input);
  if (standsBeside(input)) {
    const [cells, hint] = [a1(area), input.hint ?? ""];
    const pointer = t(
      en`Type or paste in ${cells}, to the right. ${hint}`,
      pt`Digite ou cole em ${cells}, à direita. ${hint}`,
    );
    const filled = { formula: `COUNT(${a1(columnOf(area, 0), "$")})`, style: STYLES.value };
    page.line(
      [
        { span: SPANS.label, value: input.label },
        hintOf(page, input, SPANS.equation, pointer),
        { span: SPANS.value, ...filled },
        { span: SPANS.unit, value: t("rows", "linhas"), style: STYLES.unit },
      ],
      { style: STYLES.ruled },
    );
  }
  page.format(area, STYLES.input);
  page.fill(
    area,
    input.value.map((row) => row.map((value) => (typeof value === "number" ? { value } : (value ?? {})))),
  );
  input.columns.forEach(({ name, kind, bounds }, i) => {
    page.name(`${input.name}_${name}`, columnOf(area, i));
    page.validations.push(figureRule(page, columnOf(area, i), kind, bounds, false));
  });
  if (standsBeside(input)) demandRoom(page, input, area);
  demand(
    page,
    input,
    isSound(input),
    t("whole rows of numbers within their limits", "linhas completas de números dentro dos limites"),
  );
}

/** A paste that is too long runs on under the table, where no other formula looks. */
function demandRoom(page: Page, input: TableInput, area: Area): void {
  const under = a1({ ...area, row: area.row + area.rows, rows: 1 }, "$");
  const room = String(input.room);
  const accepted = t(
    `at most ${room} rows, which is all the room that it has`,
    `no máximo ${room} linhas, que é todo o espaço disponível`,
  );
  demand(page, input, `COUNTA(${under})=0`, accepted);
}

function layOnPage(page: Page, input: TableInput): Area {
  page.keepTogether((input.room + 4) * ROW_HEIGHT);
  page.paragraph(input.label, { bold: true });
  if (input.hint || page.needsAddIn.has(input)) page.line([hintOf(page, input, SPANS.all, input.hint)]);
  layHeadings(
    page,
    headingsOf(page, input).map((value, i) => ({ span: [i, i], value })),
  );
  const area = { row: page.row, column: 0, rows: input.room, columns: input.columns.length };
  for (let i = 0; i < input.room; i++) page.advance(ROW_HEIGHT);
  page.advance(6);
  page.name(input.name, area);
  return area;
}

/** No text, every figure within its bounds, and no required cell empty in a row that has any figure. */
function isSound({ name, columns, isOptional }: TableInput): string {
  const names = columns.map((column) => `${name}_${column.name}`);
  const filledRows = `SUMPRODUCT(--(${names.map((column) => `ISNUMBER(${column})`).join("+")}>0))`;
  const conditions = columns.flatMap((column) => {
    const range = `${name}_${column.name}`;
    const limits = withinBounds(column.bounds, `MIN(${range})`, `MAX(${range})`);
    return [
      ...limits.map((limit) => `OR(COUNT(${range})=0,${limit})`),
      ...(column.isOptional || columns.length === 1 ? [] : [`COUNT(${range})=${filledRows}`]),
    ];
  });
  return `AND(${[`SUMPRODUCT(--(LEN(${name})>0))=COUNT(${name})`, ...(isOptional ? [] : [`COUNT(${name})>0`]), ...conditions].join(",")})`;
}
