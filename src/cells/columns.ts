// Finds the declared columns of a table: by their titles, or else in order.
import { Refusal, attempt, impossible } from "../common/refusal";
import { fold, snakeCase } from "../common/spelling";
import { en, pt, t } from "../common/text";
import { quoted } from "./cell";
import { columnHolds, findHeading, type Heading, type Rows } from "./heading";
import { placed, type Layout, type PlacedColumn } from "./layout";
import { ptNamesOf, type CellParameters } from "./parameter";
import type { Title } from "./title";

/** A text is compared as choices are. A pattern is tried on the name as typed, so that it can tell d from D. */
type Name = string | RegExp;

export interface TableColumns<Columns extends CellParameters = CellParameters> {
  readonly columns: Columns;
  /**
   * The titles of a column beside its key and its Portuguese name. Of two in one heading the earlier wins, and the key
   * comes before all unless it is listed.
   */
  readonly titles?: { readonly [Key in keyof Columns]?: readonly Name[] };
}

/** The names of a column, in ranks. */
function ranksOf({ columns, titles }: TableColumns, key: string): Name[][] {
  const label = columns[key]?.label;
  const own = [key, ...(label ? ptNamesOf(label) : [])];
  const others = titles?.[key] ?? [];
  const ranks = others.map((name) => (name === key ? own : [name]));
  return others.includes(key) ? ranks : [own, ...ranks];
}

/** The units that may follow a name with nothing between, as in "boreMm". */
const JOINED_UNIT = /^(.+)(mm|rpm|kg|kn)$/;

/** A title as it reads under one of these names, if it bears any. */
function bearing(title: Title, names: readonly Name[]): Title | undefined {
  const isName = (text: string) =>
    names.some((name) => (typeof name === "string" ? fold(name) === fold(text) : name.test(text)));
  if (isName(title.name) || isName(title.text)) return title;
  const [, name = "", unit] = JOINED_UNIT.exec(fold(title.text)) ?? [];
  return title.unit === undefined && unit && isName(name) ? { ...title, name, unit } : undefined;
}

/** The column that a title names. */
export function keyOf(title: Title, table: TableColumns): string | undefined {
  if (title.name === "") return undefined;
  return Object.keys(table.columns).find((key) => bearing(title, ranksOf(table, key).flat()));
}

/** Those of a table's columns that the heading names, wherever they stand. */
export function columnsByTitle({ titles }: Heading, table: TableColumns): PlacedColumn[] {
  return Object.entries(table.columns).flatMap(([key, { reader }]) => {
    for (const names of ranksOf(table, key)) {
      const found = titles.map((title) => bearing(title, names));
      if (found.filter(Boolean).length > 1) throw namedTwice(snakeCase(key));
      const index = found.findIndex(Boolean);
      if (index >= 0) return placed(key, index, reader.quantity, found[index]);
    }
    return [];
  });
}

function namedTwice(name: string): Refusal {
  return impossible(
    t(`the header names ${name} twice; name it once.`, `o cabeçalho traz ${name} duas vezes; deixe só uma.`),
  );
}

/** The columns in their declared order. A title that names another of them is refused. */
export function columnsInOrder({ titles }: Heading, table: TableColumns): PlacedColumn[] {
  const [width, entries] = [titles.length, Object.entries(table.columns)];
  const names = Object.keys(table.columns).map(snakeCase);
  if (width > entries.length) {
    throw impossible(
      t(en`it has ${width} columns; the columns are: ${names}.`, pt`tem ${width} colunas; as colunas são: ${names}.`),
    );
  }
  return entries.slice(0, width).map(([key, { reader }], index) => {
    const title = titles[index] as Title;
    if ((keyOf(title, table) ?? key) === key) return placed(key, index, reader.quantity, title);
    const [text, name] = [quoted(title.text), snakeCase(key)];
    throw impossible(
      t(
        en`the column ${text} stands in the place of ${name}; keep this order, or give every column one of these titles: ${names}.`,
        pt`a coluna ${text} está no lugar de ${name}; mantenha esta ordem, ou dê a cada coluna um destes títulos: ${names}.`,
      ),
    );
  });
}

/** By name if every column that holds anything has a known title of its own, and otherwise in order. */
export function tableLayout(rows: Rows, table: TableColumns): Layout {
  const readers = Object.values(table.columns);
  const reads = (text: string, i: number) =>
    !!readers[i] && !(attempt(() => readers[i]?.read(text)) instanceof Refusal);
  const heading = findHeading(rows, { reads, knows: (title) => keyOf(title, table) !== undefined });
  const keys = heading.titles.map((title) => keyOf(title, table));
  const isKnown = ({ text }: Title, i: number) =>
    keys[i] ? keys.indexOf(keys[i]) === i : text === "" && !columnHolds(rows, heading, i, "anything");
  const isNamed = keys.some(Boolean) && heading.titles.every(isKnown);
  return { heading, columns: (isNamed ? columnsByTitle : columnsInOrder)(heading, table) };
}
