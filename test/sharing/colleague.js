// A workbook of the user's own formulas, and what the tests of sharing do with it.
import { a1, parseReference } from "../../src/workbook/address";

export const OWN = {
  Data: {
    A1: 2800,
    A2: 800,
    A3: "6308",
    A4: "BEARING_L10H(1,2,3)",
    B1: 600,
    B2: 400,
    B3: 500,
    B4: 0,
    C1: "service_factor",
    D1: 1.2,
  },
  "Calc's": {
    A1: "=BEARING_L10H(Data!A3, Data!A1, Data!A2)",
    A2: "=2*A1+Data!A2",
    A3: '=ROUND(BEARING_L10H("6308",BEARING_LOAD("6308",Data!A1,,Data!C1:D1),800)/2,0)&" h"',
    A4: "=IFERROR(BEARING_L10(41000,Data!A1),-1)",
    A5: '="BEARING_L10H(1,2,3)"&Data!A4',
    A6: '=BEARING_DATA("no such bearing","c")',
    A7: "=LET(load,Data!A1*2,BEARING_L10(41000,load)+load)",
    A8: '=BEARING_DATA(Data!A3,"designation")',
    A9: "=FATIGUE_DAMAGE(Data!B1:B4,8.8,150)",
    C1: "=FATIGUE_RAINFLOW(Data!B1:B4)",
    C6: "=BEARING_L10(41000,Data!B1:B3)",
  },
};

export const CALLS = 9;

export function entries(cells) {
  return Object.entries(cells).map(([address, content]) => {
    const { row, column } = parseReference(address, "");
    return { row, column, ...(String(content).startsWith("=") ? { formula: content } : { value: content }) };
  });
}

export async function fill(workbook, sheets = OWN) {
  for (const [name, cells] of Object.entries(sheets)) await workbook.addSheet({ name, cells: entries(cells) });
}

export const type = (workbook, sheet, cells) => workbook.write(sheet, { cells: entries(cells) });

/** The filled cells of a sheet by address: `values` or `formulas`. */
export async function cellsOf(workbook, sheet, kind) {
  const contents = await workbook.read(sheet);
  const cells = contents[kind].flatMap((row, i) =>
    row.map((cell, j) => [a1({ row: contents.row + i, column: contents.column + j }), cell]),
  );
  return Object.fromEntries(cells.filter(([, cell]) => cell !== null && cell !== undefined));
}

/** All that a user could lose: each sheet's values and formulas. */
export async function stateOf(workbook) {
  const state = {};
  for (const { name } of await workbook.sheets()) {
    state[name] = {
      values: await cellsOf(workbook, name, "values"),
      formulas: await cellsOf(workbook, name, "formulas"),
    };
  }
  return state;
}
