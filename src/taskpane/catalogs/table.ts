// A catalog's CSV as typed rows under headings, in one language.
import { csvParse } from "d3-dsv";
import { CellParameter } from "../../cells";
import type { Words } from "../../cells/words";
import type { Language } from "../../common/text";
import type { Family } from "../../functions/family";
import type { Row } from "./catalog";
import { headingOf } from "./headings";
import { inPortuguese } from "./portuguese";
import type { Listed } from "./registry";

export type Value = number | string | null;

export interface Column {
  readonly name: string;
  readonly title: string;
  readonly unit: string;
  readonly isNumeric: boolean;
  valueIn(row: Row): Value;
}

export interface Table {
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
}

/** Columns of names that may look like figures: 6205, 12.9, 025. */
const NAMES = new Set(["designation", "series", "name", "chain", "code", "size", "grade", "edition"]);
const FIGURE = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;
const TRANSLATION = "_pt";

export function tableOf({ catalog, family }: Listed, language: Language): Table {
  const rows = csvParse(catalog.csv);
  const names = catalog.columns ?? rows.columns.filter((name) => !name.endsWith(TRANSLATION));
  const columns = names.map((name): Column => {
    const { title, unit } = headingOf(catalog, name);
    const texts = [...new Set(rows.map((row) => row[name] ?? ""))].filter((text) => text !== "");
    const isNumeric = !NAMES.has(name) && texts.every((text) => FIGURE.test(text));
    const words = language === "pt" && !isNumeric && !NAMES.has(name) ? wordsFor(texts, family) : {};
    const valueIn = (row: Row) => {
      const text = row[name];
      if (!text) return null;
      if (isNumeric) return Number(text);
      return language === "pt" ? row[name + TRANSLATION] || words[text]?.[0] || inPortuguese(text) : text;
    };
    return { name, title: title[language], unit, isNumeric, valueIn };
  });
  return { columns, rows };
}

/** The choice words of the family's functions that cover a column, so that it shows the Portuguese words that they take. */
function wordsFor(texts: readonly string[], { functions }: Family): Words {
  const parameters = functions.flatMap((declaration) =>
    declaration.parameters.flatMap(({ parameter }) =>
      parameter instanceof CellParameter ? parameter : Object.values(parameter.reader.options ?? {}),
    ),
  );
  const vocabularies = parameters.map(({ reader }) => reader.words?.() ?? {});
  return vocabularies.find((words) => texts.every((text) => Object.hasOwn(words, text))) ?? {};
}

export const labelOf = ({ title, unit }: Pick<Column, "title" | "unit">): string =>
  unit ? `${title} (${unit})` : title;
