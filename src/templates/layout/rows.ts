// A table's rows in the workings. Where formulas choose among them, the chosen ones are copied out beside them.
import { groupBy } from "../../common/group";
import { a1, areaAt, type Area } from "../../workbook/address";
import { keysOfRows } from "../tabled";
import type { Rows } from "../template";
import { columnOf, type Page } from "./page";

export function layRows(page: Page, rows: Rows): void {
  const { name, title, where } = rows;
  const [keys, chosenBy] = [keysOfRows(rows), Object.keys(where)];
  const groups = [...groupBy(rows.records(), (record) => chosenBy.map((key) => record[key]).join("|")).values()];
  const columns = [...keys, ...chosenBy];
  // A dash, unlike an empty cell, is never taken for 0.
  const cells = groups.flat().map((record) => columns.map((key) => ({ value: record[key] ?? "—" })));
  const block = page.block(title, [columns.map((value) => ({ value })), ...cells]);
  const all = { ...block, row: block.row + 1, rows: cells.length };
  const chosen =
    chosenBy.length === 0 ? all : layChosen(page, rows, all, Math.max(...groups.map(({ length }) => length)));
  keys.forEach((key, j) => page.name(`${name}_${key}`, columnOf(chosen, j)));
}

/**
 * A shorter group repeats its last row. `EXACT` keeps letter case, which `MATCH` would fold. LibreOffice's takes no
 * range of numbers, so both sides are made text.
 */
function layChosen(page: Page, rows: Rows, all: Area, room: number): Area {
  const keys = keysOfRows(rows);
  const range = (j: number) => a1(columnOf(all, j), "$");
  const isChosen = Object.values(rows.where)
    .map((formula, j) => `EXACT(${range(keys.length + j)}&"",(${formula})&"")`)
    .join("*");
  const area = page.workings(rows.name, room + 1, Math.max(2, keys.length));
  const [count, last] = [0, 1].map((j) => a1(areaAt(columnOf(area, j)), "$"));
  const places = `(ROW(${range(0)})-ROW(${a1(areaAt(all), "$")})+1)`;
  page.fill(area, [
    [
      { formula: `SUMPRODUCT(1*${isChosen})` },
      { formula: `IF(${count}=0,NA(),SUMPRODUCT(MAX(${isChosen}*${places})))` },
    ],
    ...Array.from({ length: room }, (_, i) =>
      keys.map((_, j) => ({ formula: `INDEX(${range(j)},${last}-MAX(${count}-${i + 1},0))` })),
    ),
  ]);
  return { ...area, row: area.row + 1, rows: room };
}
