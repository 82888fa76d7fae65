// Freeze, on an Excel that is late, calculates by hand, sends 0 for an empty cell, or refuses a formula.
import { freeze, restore } from "../../src/sharing";
import { callsOurs } from "../../src/sharing/syntax";
import { MODES } from "../support/fake-excel";
import { openExcel } from "../support/hosts";
import { cellsOf, entries, type } from "./colleague";

const SHEET = "Sheet1";
const OPTIONS = { language: "en" };
/** The hours of a 6308, rated 41 kN, at 800 rpm. */
const hoursAt = (load) => (1e6 / 60 / 800) * (41_000 / load) ** 3;

let host, workbook;
afterEach(() => host.close());

const values = () => cellsOf(workbook, SHEET, "values");
const liveCalls = async () => Object.values(await cellsOf(workbook, SHEET, "formulas")).filter(callsOurs);

async function open(mode, cells) {
  ({ workbook } = host = await openExcel("en", mode));
  await type(workbook, SHEET, cells);
  for (let reads = 0; reads < 3 * (mode.lag ?? 0); reads++) await values();
}

describe.each([1, 3])("where a result arrives %i reads late", (lag) => {
  it("freezes the result for the present input, also in a chain of calls, and not the one still shown", async () => {
    await open(
      { lag },
      { A1: 2800, C1: '=BEARING_L10H("6308",A1,800)', C3: "=2*BEARING_L10(41000,A1)", C5: "=BEARING_L10(2*C1,4088)" },
    );
    await type(workbook, SHEET, { A1: 5600 });
    expect(await freeze(workbook, OPTIONS)).toEqual({ changed: 3, left: [] });
    expect(await values()).toMatchObject({
      C1: expect.closeTo(hoursAt(5600), 4),
      C3: expect.closeTo(2 * (41_000 / 5600) ** 3, 4),
      C5: expect.closeTo(((2 * hoursAt(5600)) / 4088) ** 3, 4),
    });
    expect(await liveCalls()).toEqual([]);
    expect(await restore(workbook)).toEqual({ changed: 3, left: [] });
  });

  it("freezes a report whole", async () => {
    await open({ lag }, { A1: 2800, C1: '=BEARING_CHECK("6308",A1*1,0,800)' });
    const live = await values();
    expect(Object.keys(live).length).toBeGreaterThan(40);
    expect(await freeze(workbook, OPTIONS)).toEqual({ changed: 1, left: [] });
    expect(await values()).toMatchObject(live);
  });
});

it("lists a spill that differs once frozen, though its first cell does not", async () => {
  await open(MODES.web, { A1: 2800, A2: 3000, C1: "=BEARING_L10(41000,A1:A2)*IF({1;0},1,RAND())" });
  expect((await freeze(workbook, OPTIONS)).left).toEqual([{ sheet: SHEET, address: "C1", reason: "differs" }]);
});

it("calculates first in manual mode", async () => {
  await open(MODES["manual calculation"], { A1: 2800, B1: "=A1", C1: '=BEARING_L10H("6308",B1,800)' });
  await type(workbook, SHEET, { A1: 5600 });
  expect(await freeze(workbook, OPTIONS)).toEqual({ changed: 1, left: [] });
  expect((await values()).C1).toBeCloseTo(hoursAt(5600), 4);
});

it.each(["web", "Windows"])("takes an empty cell as Excel for %s sends it", async (mode) => {
  await open(MODES[mode], {
    ...{ A1: 300, A2: 400, A3: 300, A4: 400, A5: 300 },
    C1: "=FATIGUE_DAMAGE(A1:A6,1100,100)",
    C2: '=FATIGUE_DAMAGE(IF(A1:A6="","",A1:A6),1100,100)',
    C3: "=FATIGUE_DAMAGE(OFFSET(A1,0,0,6,1),1100,100)",
    E1: "=HOIST_BLOCK(10000,4,0.98,A6)",
  });
  const live = await values();
  expect(live.C1 > 10 * live.C2).toBe(mode === "Windows");
  expect(await freeze(workbook, OPTIONS)).toEqual({ changed: 4, left: [] });
  expect(await values()).toMatchObject(live);
});

it("lists a call that reads its own row of a table, and freezes the others", async () => {
  await open(MODES.web, { A1: "load", A2: 2800, D1: "=BEARING_L10(41000,2*A2)" });
  host.excel.given(SHEET).tables.push("A1:B2");
  await type(workbook, SHEET, { B2: '=BEARING_L10H("6308",[@load],800)' });
  expect(await freeze(workbook, OPTIONS)).toEqual({
    changed: 1,
    left: [{ sheet: SHEET, address: "B2", reason: "inTable" }],
  });
});

it("lists only the cell whose name a Brazilian desktop gives back with semicolons", async () => {
  await open(MODES["Brazilian Windows"], { A1: 2800 });
  const { book, api } = host.spreadsheet;
  const name = { id: "peak", name: "peak", localSheetId: book.getActiveSheet().getSheetId() };
  api.syncExecuteCommand("sheet.command.insert-defined-name", {
    ...name,
    unitId: book.getId(),
    formulaOrRefString: "=MAX(Sheet1!$A$1,3000)",
  });
  const calls = { C1: "=BEARING_L10(41000,2*A1)", C2: "=BEARING_L10(41000,peak)", C3: "=BEARING_L10(41000,3*A1)" };
  await workbook.write(SHEET, { cells: entries(calls) });
  expect(await freeze(workbook, { language: "pt" })).toEqual({
    changed: 2,
    left: [{ sheet: SHEET, address: "C2", reason: "refused" }],
  });
});
