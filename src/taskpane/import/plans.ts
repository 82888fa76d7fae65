// The sheet that an import writes.
import type { CellParameter } from "../../cells";
import { isEmpty, type CellValue, type Range } from "../../cells/cell";
import { inHouseUnit, type Layout } from "../../cells/layout";
import { houseUnit } from "../../cells/part";
import { layoutOf } from "../../cells/tables";
import { impossible } from "../../common/refusal";
import { snakeCase } from "../../common/spelling";
import { en, pt, t, type Language } from "../../common/text";
import { bearingSelect } from "../../functions/bearings/catalog";
import type { DataFile } from "../../importing/read-file";
import { planOf } from "../../templates/layout";
import { STYLES } from "../../templates/layout/styles";
import { tabOf, type Input } from "../../templates/template";
import { findInput, withValues } from "../../templates/with-values";
import { a1, areaAt, type Position } from "../../workbook/address";
import type { CellEntry, SheetPlan } from "../../workbook/plan";
import { typedNumber } from "../figures";
import { KINDS, SIGNAL, type Kind } from "./kinds";
import { rangeIn, type Roles } from "./roles";

export interface Choices {
  readonly kind: Kind;
  readonly roles: Roles;
  /** What was typed for each of `askedOf`, by its name. */
  readonly typed: Readonly<Record<string, string>>;
}

export type Asked = Pick<Input, "name" | "label" | "isOptional" | "hint"> & { readonly unit?: string };

const SCALE: Asked = {
  name: "scale",
  label: t("MPa for each unit of the column", "MPa por unidade da coluna"),
  hint: t("0.21 for µε on steel", "0,21 para µε em aço"),
  isOptional: false,
};

const COLUMN_WIDTH = 120;

/** What the file cannot say, and the sheet needs. */
export function askedOf({ kind: { sheet, asks = {} }, roles }: Omit<Choices, "typed">): Asked[] {
  const has = (key?: string) => [...roles.values()].some(({ meaning }) => meaning.key === key);
  const inputs = Object.entries(asks).flatMap(([name, { unless }]) => {
    const input = sheet && !has(unless) && findInput(sheet.template, name);
    if (!input) return [];
    return { ...input, unit: input.type === "measure" ? houseUnit({ quantity: input.kind }) : undefined };
  });
  return has(SIGNAL) ? [SCALE] : inputs;
}

export function importPlan(file: DataFile, fileName: string, choices: Choices, language: Language): SheetPlan {
  const { kind, roles, typed } = choices;
  const name = fileName.replace(/\.\w+$/, "");
  if (!kind.parameter) return tablePlan(name, [...file.heading, ...file.data], file.heading.length);

  const values = new Map<string, string | Range>();
  for (const { name, label, isOptional } of askedOf(choices)) {
    const text = typed[name]?.trim() ?? "";
    if (text === "" && !isOptional) throw impossible(t(en`fill in "${label}".`, pt`preencha "${label}".`));
    values.set(name, name === "bearing" ? text : unambiguous(text, language));
  }
  const scale = Number(values.get(SCALE.name) ?? 1);
  if (!(scale > 0))
    throw impossible(t(en`"${SCALE.label}" must be above 0.`, pt`"${SCALE.label}" deve ser maior que 0.`));
  values.delete(SCALE.name);
  const range = rangeIn(file, kind.parameter, roles, scale);
  if (!kind.sheet) return catalogPlan(name, range, language);
  const template = withValues(kind.sheet.template, values.set(kind.sheet.table.name, range));
  return { ...planOf(template, language), name: tabOf(template, language) };
}

/** 7,220 is a decimal to one who reads Portuguese. With a fourth decimal, it is one to any reader. */
function unambiguous(text: string, language: Language): string {
  const number = typedNumber(text, language);
  if (number === undefined) return text;
  return /^\d{1,3}\.\d{3}$/.test(String(number)) ? `${number}0` : String(number);
}

function entries(rows: Range, { row: top, column: left }: Position): CellEntry[] {
  return rows.flatMap((cells, row) =>
    cells.flatMap((value, column) =>
      isEmpty(value) ? [] : { row: top + row, column: left + column, value: value as CellValue },
    ),
  );
}

const CORNER = { row: 0, column: 0 };

function tablePlan(name: string, rows: Range, headingRows: number): SheetPlan {
  const columns = rows[0] ?? [];
  return {
    name,
    cells: entries(rows, CORNER),
    formats: headingRows > 0 ? [{ area: areaAt(CORNER, headingRows, columns.length), style: STYLES.columnHead }] : [],
    columnWidths: Object.fromEntries(columns.map((_, column) => [column, COLUMN_WIDTH])),
  };
}

/** The catalog in house units, and beside it a selection from it. */
function catalogPlan(name: string, range: Range, language: Language): SheetPlan {
  const { parameter } = KINDS.catalog;
  parameter.reader.read(range);
  const { heading, columns } = layoutOf(parameter, range) as Layout;
  const titles = columns.map(({ key, kind }) => {
    const unit = houseUnit({ quantity: kind });
    return snakeCase(key) + (unit && ` (${unit})`);
  });
  const rows = range
    .slice(heading.firstRow)
    .filter((cells) => !cells.every(isEmpty))
    .map((cells) =>
      columns.map((column) => (column.kind ? inHouseUnit(cells[column.index], column) : String(cells[column.index]))),
    );
  const table = tablePlan(name, [titles, ...rows], 1);
  const catalog = areaAt(CORNER, rows.length + 1, titles.length);

  const demands = bearingSelect.parameters.slice(0, 4).map(({ parameter }, i) => {
    const { label, reader } = parameter as CellParameter<unknown>;
    const [noun = ""] = label.help[language].split(";");
    return [noun, bearingSelect.example[i], houseUnit(reader)];
  });
  const labels = { row: 0, column: titles.length + 1 };
  const given = areaAt({ row: 0, column: labels.column + 1 }, demands.length);
  const cells = demands.map((_, row) => a1({ row, column: given.column }));
  const formula = `=${bearingSelect.name}(${cells.join()},,,${a1(catalog, "$")})`;
  return {
    ...table,
    cells: [...table.cells, ...entries(demands, labels), { ...labels, row: demands.length + 1, formula }],
    formats: [...(table.formats ?? []), { area: given, style: STYLES.input }],
    columnWidths: { ...table.columnWidths, [labels.column]: 2 * COLUMN_WIDTH },
    names: [{ name: "catalog", area: catalog }],
  };
}
