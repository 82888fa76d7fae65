import { choice, gridFunction, label, type Declaration } from "../cells";
import type { Documentation } from "../cells/declaration";
import { t } from "../common/text";
import { gridOf, type Description } from "../core/table";

type TableFunction<Name extends string> = Omit<Documentation, "validity"> & {
  /** Each table and its Portuguese name, by its English name. */
  readonly tables: Readonly<Record<Name, { readonly table: Description; readonly pt: string }>>;
};

const DECIMAL = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;

/** A function that spills any of a family's published tables, header included. */
export function tableFunction<Name extends string>({ tables, ...documentation }: TableFunction<Name>): Declaration {
  const words = Object.fromEntries(Object.entries<{ pt: string }>(tables).map(([name, { pt }]) => [name, [pt]]));
  return gridFunction({
    ...documentation,
    validity: t(
      "Figures are in their published units, which the header names.",
      "Os valores estão nas unidades publicadas, indicadas no cabeçalho.",
    ),
    args: { name: choice(label("nome", "Name of the table", "Nome da tabela"), words) },
    columns: {},
    compute: ({ name }) => ({
      grid: gridOf(tables[name as Name].table).map((row) =>
        row.map((cell) => (DECIMAL.test(cell) ? Number(cell) : cell)),
      ),
    }),
  });
}
