import { freeze, repair, restore } from "../../src/sharing";
import { callsOurs } from "../../src/sharing/syntax";
import { findTemplate } from "../../src/templates/registry";
import { WorkbookFault } from "../../src/workbook/workbook";
import { HOSTS } from "../support/hosts";
import { insertSheet } from "../support/sheet-driver";
import { CALLS, OWN, cellsOf, fill, stateOf, type } from "./colleague";

const CALC = "Calc's";
const NOT_AVAILABLE = { error: "#N/A" };
const OPTIONS = { language: "en", site: "https://example.org/mechcells" };

describe.each(HOSTS)("on $name", ({ open }) => {
  let host, workbook;
  beforeEach(async () => ({ workbook } = host = await open("en")));
  afterEach(() => host.close());

  const values = (sheet = CALC) => cellsOf(workbook, sheet, "values");
  const formulas = (sheet = CALC) => cellsOf(workbook, sheet, "formulas");

  /** Whether the work gets as far as the batch that fails. It may end there, or find its way round. */
  async function meetsFailure(batch, work) {
    const last = host.batches() + batch;
    host.failAtBatch(batch);
    await work().catch((fault) => expect(fault).toBeInstanceOf(WorkbookFault));
    host.failAtBatch(0);
    return host.batches() >= last;
  }

  describe("the user's own formulas", () => {
    let live;
    beforeEach(async () => {
      await fill(workbook);
      live = await stateOf(workbook);
    });

    it("show the same once frozen, with no call left, native formulas untouched, and a note", async () => {
      const progress = [];
      expect(await freeze(workbook, { ...OPTIONS, onProgress: (...counts) => progress.push(counts) })).toEqual({
        changed: CALLS,
        left: [],
      });
      expect(await values()).toMatchObject(live[CALC].values);
      expect(Object.values(await formulas()).filter(callsOurs)).toEqual([]);
      expect(await formulas()).toMatchObject({ A2: OWN[CALC].A2, A5: OWN[CALC].A5 });
      expect(Object.values(await values())).toContainEqual(expect.stringContaining(OPTIONS.site));
      expect(progress.at(-1)).toEqual([CALLS, CALLS]);
    });

    it.each([
      ["a figure", { A1: 2801 }, ["A1", "A2", "A3", "A4", "A7"]],
      ["a designation", { A3: "6309" }, ["A1", "A2", "A8"]],
      ["an emptied cell", { A2: null }, ["A1", "A2"]],
      ["an option", { D1: 1.3 }, ["A3"]],
      ["two samples swapped", { B2: 500, B3: 400 }, ["A9", "C1", "C6"]],
      ["a zero emptied", { B4: null }, ["A9", "C1"]],
    ])("show #N/A after %s, and only where it is an input", async (_, change, stale) => {
      await freeze(workbook, OPTIONS);
      await type(workbook, "Data", change);
      const now = await values();
      const changed = Object.keys(OWN[CALC]).filter(
        (cell) => JSON.stringify(now[cell]) !== JSON.stringify(live[CALC].values[cell]),
      );
      expect(Object.fromEntries(changed.map((cell) => [cell, now[cell]]))).toEqual(
        Object.fromEntries(stale.map((cell) => [cell, NOT_AVAILABLE])),
      );
    });

    it("come back to the letter, also after freezing twice", async () => {
      await freeze(workbook, OPTIONS);
      const once = await stateOf(workbook);
      expect(await freeze(workbook, OPTIONS)).toEqual({ changed: 0, left: [] });
      expect(await stateOf(workbook)).toEqual(once);
      expect(await restore(workbook)).toEqual({ changed: CALLS, left: [] });
      expect(await stateOf(workbook)).toEqual(live);
    });

    it("come back after a colleague's edits, and what was typed over is kept and listed", async () => {
      await freeze(workbook, OPTIONS);
      const [data, calc] = ["Data", CALC].map((name) => host.spreadsheet.book.getSheetByName(name));
      await type(workbook, "Data", { A1: 5600 });
      await type(workbook, CALC, { A8: "mine" });
      data.insertRowsBefore(0, 2);
      calc.insertColumnsBefore(0, 1);
      data.setName("Inputs");
      calc.setName("Sums");
      expect(await restore(workbook)).toEqual({
        changed: CALLS - 1,
        left: [{ sheet: "Sums", address: "B8", reason: "typedOver", formula: OWN[CALC].A8 }],
      });
      expect(await formulas("Sums")).toMatchObject({
        B1: "=BEARING_L10H(Inputs!A5, Inputs!A3, Inputs!A4)",
        D1: "=FATIGUE_RAINFLOW(Inputs!B3:B6)",
      });
      // Twice the load leaves an eighth of 65 409 h.
      expect(await values("Sums")).toMatchObject({ B1: expect.closeTo(65_409 / 8, 0), B8: "mine" });
    });

    it("survive a failure at any batch of a freeze", async () => {
      for (let batch = 1, failed = true; failed; batch++) {
        failed = await meetsFailure(batch, () => freeze(workbook, OPTIONS));
        expect(await values()).toMatchObject(live[CALC].values);
        expect((await restore(workbook)).left).toEqual([]);
        expect(await stateOf(workbook)).toEqual(live);
        if (!failed) expect(batch).toBeGreaterThan(10);
      }
    });

    it("survive a failure at any batch of a restore", async () => {
      for (let batch = 1, failed = true; failed; batch++) {
        await freeze(workbook, OPTIONS);
        failed = await meetsFailure(batch, () => restore(workbook));
        expect((await restore(workbook)).left).toEqual([]);
        expect(await stateOf(workbook)).toEqual(live);
        if (!failed) expect(batch).toBeGreaterThan(5);
      }
    });

    it("are left and listed on a protected sheet", async () => {
      await host.protect(CALC);
      const { changed, left } = await freeze(workbook, OPTIONS);
      expect([changed, left.length, left[0]]).toEqual([0, CALLS, { sheet: CALC, address: "A1", reason: "protected" }]);
      expect(await stateOf(workbook)).toEqual(live);
    });
  });

  // A single row or column is repeated to fit the values that were kept, so no figure differs from them.
  it.each([
    ["a row", (sheet) => sheet.deleteRows(1, 1)],
    ["a column", (sheet) => sheet.deleteColumns(1, 1)],
  ])("shows #N/A once a range of equal figures loses %s", async (_, shrink) => {
    await fill(workbook, {
      Data: { A1: 1000, B1: 1000, A2: 1000, B2: 1000 },
      [CALC]: { A1: "=SUM(BEARING_L10(10000,Data!A1:B2))" },
    });
    await freeze(workbook, OPTIONS);
    expect((await values()).A1).toBeCloseTo(4 * 10 ** 3);
    shrink(host.spreadsheet.book.getSheetByName("Data"));
    expect((await values()).A1).toEqual(NOT_AVAILABLE);
  });

  it("keeps a frozen worked sheet right for another power, and honest for another belt", async () => {
    const sheet = await insertSheet(workbook, findTemplate("v-belt-shigley"));
    const live = await formulas(sheet.name);
    expect((await freeze(workbook, OPTIONS)).left).toEqual([]);
    // 15 · 1.3 / 3.668 = 5.3 belts
    await sheet.type({ power: 15 });
    expect((await sheet.read()).get("belt_count")).toBe(6);
    await sheet.type({ belt: "B120" });
    const { get, verdict } = await sheet.read();
    expect(get("length_factor")).toEqual(NOT_AVAILABLE);
    expect(verdict).toContain("needs the add-in");
    expect(get("sharing_note")).toContain(OPTIONS.site);
    await restore(workbook);
    expect(await formulas(sheet.name)).toEqual(live);
    expect((await sheet.read()).outcome).toBe("pass");
  });

  it("repairs a formula that shows its stored name, and no text that looks like one", async () => {
    await type(workbook, "Sheet1", {
      A1: '=_xldudf_BEARING_L10H("6308",2800,800)',
      A2: '="_xldudf_BEARING_L10H()"',
      A3: "=NO_SUCH(1)",
    });
    expect(await repair(workbook)).toEqual({ changed: 1, left: [] });
    expect(await values("Sheet1")).toEqual({
      A1: expect.closeTo(65_409, 0),
      A2: "_xldudf_BEARING_L10H()",
      A3: { error: "#NAME?" },
    });
  });
});
