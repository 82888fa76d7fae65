// What the `Workbook` interface promises, on each of its hosts.
import { parseReference } from "../../src/workbook/address";
import { UniverWorkbook } from "../../src/workbook/univer/workbook";
import { WorkbookFault } from "../../src/workbook/workbook";
import { HOSTS } from "../support/hosts";

function area(address) {
  const { row, column, rows, columns } = parseReference(address, "");
  return { row, column, rows, columns };
}

/** Cells by address. Text that starts with = is a formula here. */
const cellsOf = (entries) =>
  Object.entries(entries).map(([address, entry]) => {
    const { row, column } = area(address);
    return { row, column, ...(String(entry).startsWith("=") ? { formula: entry } : { value: entry }) };
  });

const TRICKY_TEXT = [
  ...["6205", "1/2", "12.9", "1e3", "007", "50%", "$5", "1,000", "12:30", "Jan 5", "TRUE", "false"],
  ...["=1+1", "+1", "-x", "@home", "'x", "''", "#N/A", "#NAME?", " padded ", "two\nlines", "ação Ø"],
];

describe.each(HOSTS)("in $name", ({ open }) => {
  let host, workbook;
  beforeEach(async () => ({ workbook } = host = await open("en")));
  afterEach(() => host.close());

  const put = (entries, formats) => workbook.write("Sheet1", { cells: cellsOf(entries), formats });
  const values = async (address, sheet = "Sheet1") => (await workbook.read(sheet, area(address))).values;
  const sheetNames = async () => (await workbook.sheets()).map(({ name }) => name);
  const expectFault = async (promise, reason) => {
    const thrown = await promise.then(() => "no fault").catch((error) => error);
    expect(thrown).toBeInstanceOf(WorkbookFault);
    expect(thrown.reason).toBe(reason);
  };

  describe("cells", () => {
    it("keep numbers and truth values, and an empty one is null", async () => {
      await put({ A1: 0, B1: -1.5e-7, C1: true, D1: false });
      expect(await values("A1:E1")).toEqual([[0, -1.5e-7, true, false, null]]);
    });

    it.each(["General", "@", "0.00"])("keep text as text, in the format %s", async (numberFormat) => {
      const cells = TRICKY_TEXT.map((value, row) => ({ row, column: 0, value }));
      await workbook.write("Sheet1", { cells: [], formats: [{ area: area("A1:A30"), style: { numberFormat } }] });
      await workbook.write("Sheet1", { cells });
      await put({}, [{ area: area("A1:A30"), style: { numberFormat: "0.0" } }]);
      const contents = await workbook.read("Sheet1");
      expect(contents.values.flat()).toEqual(TRICKY_TEXT);
      expect(contents.formulas.flat().filter(Boolean)).toEqual([]);
    });

    it("take a number or a formula where the format is text, the sheet's or the block's", async () => {
      const asText = (address) => [{ area: area(address), style: { numberFormat: "@" } }];
      await put({}, asText("A1:B1"));
      await put({ A1: 2, B1: "=A1*3", A2: 4, B2: "=A2*3" }, asText("A2:B2"));
      await put({ A2: 5 });
      expect(await values("A1:B2")).toEqual([[2, 6], [5, 15]]); // prettier-ignore
    });

    it("calculate native formulas and ours", async () => {
      await put({ A1: 3000, B1: "=A1*10", C1: "=ROUND(BEARING_L10H(B1,A1,1000),0)" });
      // A tenth of the rating: 10⁹ revolutions, at 60,000 an hour.
      expect(await workbook.read("Sheet1")).toEqual({
        ...area("A1:C1"),
        values: [[3000, 30_000, 16_667]],
        formulas: [[undefined, "=A1*10", "=ROUND(BEARING_L10H(B1,A1,1000),0)"]],
      });
    });

    it("tell errors and empty text from empty cells", async () => {
      await put({ A1: "=NA()", B1: "=1/0", C1: "=NO_SUCH()", D1: '=""' });
      expect(await values("A1:E1")).toEqual([[{ error: "#N/A" }, { error: "#DIV/0!" }, { error: "#NAME?" }, "", null]]);
    });

    it("give a spill's formula in its first cell alone, and count the rest as filled", async () => {
      await put({ B2: "=SEQUENCE(3)" });
      expect(await workbook.read("Sheet1")).toEqual({
        ...area("B2:B4"),
        values: [[1], [2], [3]],
        formulas: [["=SEQUENCE(3)"], [undefined], [undefined]],
      });
    });

    it("are left alone unless given, and emptied by null", async () => {
      await put({ A1: 1, B1: "keep", C1: "=A1", A2: 4, B2: 5, C2: 6 });
      await put({ A1: 10, C1: null, B2: "" });
      await workbook.write("Sheet1", { cells: [{ row: 1, column: 2 }] });
      expect(await values("A1:C2")).toEqual([[10, "keep", null], [4, null, 6]]); // prettier-ignore
    });

    it("keep their formulas and spills when a block only formats them", async () => {
      await put({ A1: "=1+1", B1: "=SEQUENCE(2)" });
      await workbook.read("Sheet1");
      await put({ C1: 3 }, [{ area: area("A1:C2"), style: { bold: true, numberFormat: "0.0" } }]);
      const { values, formulas } = await workbook.read("Sheet1");
      expect(values).toEqual([[2, 1, 3], [null, 2, null]]); // prettier-ignore
      expect(formulas[0]).toEqual(["=1+1", "=SEQUENCE(2)", undefined]);
    });

    it("are none on an empty sheet", async () => {
      await workbook.write("Sheet1", { cells: [] });
      expect(await workbook.read("Sheet1")).toMatchObject({ rows: 0, columns: 0, values: [], formulas: [] });
    });

    it("go out and come back in a block of 6 MB", async () => {
      const rows = Array.from({ length: 1500 }, (_, row) => [row, `${row} ${"ã".repeat(2000)}`]);
      await workbook.write("Sheet1", {
        cells: rows.flatMap((line, row) => line.map((value, column) => ({ row, column, value }))),
      });
      expect(JSON.stringify((await workbook.read("Sheet1")).values) === JSON.stringify(rows)).toBe(true);
    });

    it("take every property of a style, a later format's winning", async () => {
      const borders = { top: "#111111", bottom: "#222222", left: "#333333", right: "#444444" };
      const font = { font: "Arial", size: 9, bold: true, italic: true, underline: true, strike: true };
      const layout = { align: "right", verticalAlign: "center", wrap: true, numberFormat: "0.00" };
      const style = { ...font, ...layout, color: "#AA0000", fill: "#00BB00" };
      const later = { bold: false, fill: "#0000CC", borders };
      await put({}, [
        { area: area("A1:B1"), style },
        { area: area("B1"), style: later },
      ]);
      const { sheets } = await new UniverWorkbook(host.spreadsheet).snapshot();
      expect(sheets[0].formats).toEqual([
        { area: area("A1"), style },
        { area: area("B1"), style: { ...style, ...later } },
      ]);
    });
  });

  describe("sheets", () => {
    const plan = (size) => ({
      name: "Pulley's size",
      cells: cellsOf({ A1: size, A2: "=2*radius" }),
      names: [{ name: "radius", area: area("A1") }],
    });

    it("are added last and shown, each with its own names", async () => {
      expect(await workbook.addSheet(plan(10))).toBe("Pulley's size");
      expect(await workbook.addSheet(plan(25))).toBe("Pulley's size (2)");
      expect(await sheetNames()).toEqual(["Sheet1", "Pulley's size", "Pulley's size (2)"]);
      expect((await workbook.selection()).sheet).toBe("Pulley's size (2)");
      expect(await values("A2", "Pulley's size")).toEqual([[20]]);
      expect(await values("A2", "pulley's SIZE (2)")).toEqual([[50]]);
    });

    it("list their names, beside the workbook's", async () => {
      host.spreadsheet.book.insertDefinedName("speed", "Sheet1!$B$2");
      await workbook.addSheet(plan(10));
      expect(await workbook.names()).toEqual([
        { name: "speed", formula: "=Sheet1!$B$2" },
        { name: "radius", scope: "Pulley's size", formula: "='Pulley''s size'!$A$1" },
      ]);
    });

    it("get a name that Excel accepts", async () => {
      expect(await workbook.addSheet({ name: "a/b [c]", cells: [] })).toBe("a b  c");
      expect(await workbook.addSheet({ name: "SHEET1", cells: [] })).toBe("SHEET1 (2)");
    });

    it("are listed when hidden, but not shown", async () => {
      const name = await workbook.addSheet({ ...plan(1), isHidden: true });
      expect(await sheetNames()).toEqual(["Sheet1", name]);
      expect((await workbook.selection()).sheet).toBe("Sheet1");
      expect(host.spreadsheet.book.getSheetByName(name).isSheetHidden()).toBe(true);
    });

    it("are deleted with their names, all but the last", async () => {
      await workbook.deleteSheet(await workbook.addSheet(plan(1)));
      await expectFault(workbook.deleteSheet("Sheet1"), "failed");
      expect(await sheetNames()).toEqual(["Sheet1"]);
      expect(await workbook.names()).toEqual([]);
      expect(await values("A2", await workbook.addSheet(plan(4)))).toEqual([[8]]);
    });

    it("give the selection", async () => {
      host.spreadsheet.book.getActiveSheet().getRange("C4:D9").activate();
      expect(await workbook.selection()).toEqual({ sheet: "Sheet1", ...area("C4:D9") });
    });
  });

  describe("faults", () => {
    it("name a sheet that is not there", async () => {
      for (const attempt of [
        () => workbook.read("Gone"),
        () => workbook.write("Gone", { cells: [] }),
        () => workbook.deleteSheet("Gone"),
      ])
        await expect(attempt()).rejects.toEqual(new WorkbookFault("failed", 'There is no sheet "Gone".'));
    });

    it("refuse cells outside the sheet, and write none of the others", async () => {
      const cells = [...cellsOf({ A1: 1 }), { row: 0, column: 16_384, value: 2 }];
      await expectFault(workbook.write("Sheet1", { cells }), "failed");
      await expectFault(workbook.addSheet({ name: "Wide", cells }), "failed");
      expect((await workbook.read("Sheet1")).rows).toBe(0);
      expect(await sheetNames()).toEqual(["Sheet1"]);
    });

    it("leave a protected sheet as it is, which can still be read", async () => {
      await put({ A1: 1 });
      await host.protect("Sheet1");
      expect(await workbook.sheets()).toEqual([{ name: "Sheet1", isProtected: true }]);
      await expectFault(put({ A1: 2 }), "protected");
      expect(await values("A1")).toEqual([[1]]);
    });

    it("change nothing while a cell is being edited, nor afterwards", async () => {
      const other = await workbook.addSheet({ name: "Other", cells: [] });
      host.startEditing();
      await expectFault(put({ A1: 2 }), "editing");
      await expectFault(workbook.addSheet({ name: "New", cells: [] }), "editing");
      await expectFault(workbook.deleteSheet(other), "editing");
      host.stopEditing();
      expect(await values("A1")).toEqual([[null]]);
      expect(await sheetNames()).toEqual(["Sheet1", "Other"]);
    });

    it("leave no half-written block, whichever batch fails", async () => {
      await put({ A1: "6205", A3: "=1+1", A5: 7, A7: "=SEQUENCE(2)" });
      const before = await workbook.read("Sheet1");
      const block = { A1: 1, A3: 2, A5: 3, A8: 4, C1: 5, C3: 6, C5: 7, C7: 8, E1: 9, E3: 10 };
      let failures = 0;
      for (; ; failures++) {
        host.failAtBatch(failures + 1);
        const fault = await put(block).catch((thrown) => thrown);
        host.failAtBatch(0);
        if (!fault) break;
        expect(fault).toBeInstanceOf(WorkbookFault);
        expect(await workbook.read("Sheet1")).toEqual(before);
      }
      expect(failures).toBeGreaterThan(0);
      expect(await values("E3")).toEqual([[10]]);
    });
  });
});
