import type { Language } from "../../common/text";
import type { Catalog, Row } from "../../functions/catalog";
import { a1, areaAt } from "../../workbook/address";
import type { Style } from "../../workbook/plan";
import { widthsFor, type Insertion } from "../insertion/insert";
import type { Part } from "./part";
import { labelOf, type Table } from "./table";

const CORNER = { row: 0, column: 0 };
const INPUT: Style = { fill: "#FFF8DC", color: "#1F2933", bold: true };
/** So that a designation retyped as 1/2 or 12.9 does not turn into a date or a figure. */
const TEXT: Style = { numberFormat: "@" };

/** Label, value and unit: first the inputs, then a live formula for each figure. */
export function partInsertion({ designation, inputs, figures }: Part): Insertion {
  const lines = [...inputs, ...figures];
  return {
    title: designation,
    footprint: [areaAt(CORNER, lines.length, 3)],
    columnWidths: widthsFor(lines.map(({ title, value, unit }) => [title, value, unit])),
    blockAt({ row, column }) {
      const valueCell = (line: number) => ({ row: row + line, column: column + 1 });
      const addresses = inputs.map((_, line) => a1(valueCell(line)));
      const contents = [
        ...inputs.map(({ value }) => ({ value })),
        ...figures.map((figure) => ({ formula: figure.formula(addresses) })),
      ];
      return {
        cells: lines.flatMap(({ title, unit }, line) => [
          { row: row + line, column, value: title },
          { ...valueCell(line), ...contents[line] },
          { row: row + line, column: column + 2, value: unit || null },
        ]),
        formats: [
          { area: areaAt(valueCell(0), lines.length), style: { align: "right" } },
          ...inputs.map(({ value }, line) => ({
            area: areaAt(valueCell(line)),
            style: { ...INPUT, ...(typeof value === "string" && TEXT) },
          })),
        ],
      };
    },
  };
}

/** Rows as values, under a header. */
export function rowsInsertion(
  { title, header }: Catalog,
  { columns }: Table,
  rows: readonly Row[],
  language: Language,
): Insertion {
  const grid = [
    columns.map((column) => header?.(column.name)[language] ?? labelOf(column)),
    ...rows.map((row) => columns.map(({ valueIn }) => valueIn(row))),
  ];
  return {
    title: title[language],
    footprint: [areaAt(CORNER, grid.length, columns.length)],
    columnWidths: widthsFor(grid),
    blockAt: ({ row, column }) => ({
      cells: grid.flatMap((values, down) =>
        values.map((value, across) => ({ row: row + down, column: column + across, value })),
      ),
      formats: columns.flatMap(({ isNumeric }, across) => {
        const top = { row, column: column + across };
        const heading = { area: areaAt(top), style: { bold: true, align: isNumeric ? "right" : "left" } as const };
        return isNumeric ? [heading] : [heading, { area: areaAt(top, grid.length), style: TEXT }];
      }),
    }),
  };
}
