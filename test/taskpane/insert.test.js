import { findFunction, FUNCTIONS } from "../../src/functions/registry";
import { partInsertion, rowsInsertion } from "../../src/taskpane/catalogs/insertions";
import { partOf } from "../../src/taskpane/catalogs/part";
import { CATALOGS } from "../../src/functions/catalogs";
import { tableOf } from "../../src/taskpane/catalogs/table";
import { Call } from "../../src/taskpane/functions/call";
import { exampleOf } from "../../src/taskpane/functions/form";
import { readReferences, referencesIn, selectedReference } from "../../src/taskpane/functions/references";
import { faultText } from "../../src/taskpane/insertion/faults";
import { insertAtSelection, insertOnNewSheet } from "../../src/taskpane/insertion/insert";
import { parseReference } from "../../src/workbook/address";
import { rowsOf } from "../support/call";
import { MODES } from "../support/fake-excel";
import { HOSTS, openExcel } from "../support/hosts";
import { rowsOfCatalog } from "../support/pane";

const LIFE = { rating: "6308", load: "2800", speed: "800" };
const SELECT = { radial: "5250", axial: "0", speed: "1000", min_life: "25000", bore: "50", "options.max_rows": "2" };

/** Figures to ten digits, since a spreadsheet may round the last of them. */
const rounded = (rows) =>
  rows.map((row) => row.map((cell) => (typeof cell === "number" ? Number(cell.toPrecision(10)) : (cell ?? ""))));

describe.each(HOSTS)("in $name", ({ open }) => {
  let host, workbook;
  beforeEach(async () => ({ workbook } = host = await open()));
  afterEach(() => host.close());

  const area = (address) => parseReference(address, "Sheet1");
  const read = (address) => workbook.read(area(address).sheet, area(address));
  const values = async (address) => (await read(address)).values;
  const put = (address, content) => workbook.write(area(address).sheet, { cells: [{ ...area(address), ...content }] });
  const select = (address) => host.spreadsheet.book.getActiveSheet().getRange(address).activate();
  const everything = () => workbook.read("Sheet1");

  async function callOf(name, typed, language = "en") {
    return new Call(findFunction(name), typed, await readReferences(workbook, referencesIn(typed)), language);
  }

  async function insert(address, name, typed) {
    select(address);
    return insertAtSelection(workbook, (await callOf(name, typed)).insertion());
  }

  describe("a function", () => {
    it("goes in at the selection", async () => {
      expect(await insert("C3:D9", "BEARING_L10H", LIFE)).toEqual({ sheet: "Sheet1", address: "C3" });
      expect((await read("C3")).formulas).toEqual([['=BEARING_L10H("6308",2800,800)']]);
      expect((await values("C3"))[0][0]).toBeCloseTo((1e6 / 60 / 800) * (41_000 / 2800) ** 3, 6);
    });

    it("has its options beside it, and follows them", async () => {
      expect(await insert("B2", "BEARING_SELECT", SELECT)).toEqual({ sheet: "Sheet1", address: "B2:K4, M2:N2" });
      expect(await values("M2:N2")).toEqual([["max_rows", 2]]);
      await put("N2", { value: 1 });
      expect((await values("B2:B4")).flat().map(Boolean)).toEqual([true, true, false]);
    });

    it("refers to selected cells, also from a new sheet", async () => {
      const sheet = await workbook.addSheet({
        name: "Ana's loads",
        cells: [
          { row: 0, column: 0, value: 2800 },
          { row: 1, column: 0, value: 5600 },
        ],
      });
      select("A1:A2");
      const call = await callOf("BEARING_L10H", { ...LIFE, load: await selectedReference(workbook) });
      expect(call.rows.flat().map(Math.round)).toEqual([65_409, 8176]);
      select("C1");
      await insertAtSelection(workbook, call.insertion());
      expect((await workbook.read(sheet, area("C1"))).formulas).toEqual([['=BEARING_L10H("6308",$A$1:$A$2,800)']]);
      expect(await insertOnNewSheet(workbook, call.insertion())).toEqual({ sheet: "BEARING_L10H", address: "A1:A2" });
      expect((await values("BEARING_L10H!A1:A2")).flat().map(Math.round)).toEqual([65_409, 8176]);
    });

    it("passes an empty cell for an optional argument as empty, and not as 0", async () => {
      await insert("C1", "BEARING_L10H", { ...LIFE, kind: "=A1" });
      expect((await read("C1")).formulas[0][0]).toContain('800,IF(A1="","",A1))');
      expect(Math.round((await values("C1"))[0][0])).toBe(65_409);
    });

    it.each([
      ["=B", /no reference/],
      ["=1+1", /no reference/],
      ["=A:A", /too large/],
      ["=Nowhere!A1", /no sheet "Nowhere"/],
      ["=A1", /holds the error #DIV\/0!/],
    ])("says what is wrong with %s", async (load, message) => {
      await put("A1", { formula: "=1/0" });
      expect((await callOf("BEARING_L10H", { ...LIFE, load }).then(() => ({}), faultText)).en).toMatch(message);
    });
  });

  describe("nothing is lost", () => {
    it.each([
      ["the cell itself", "B2", { value: 0 }],
      ["the spill", "K4", { value: "mine" }],
      ["the options", "N2", { value: false }],
      ["a formula that shows nothing", "C3", { formula: '=""' }],
    ])("to %s", async (_, address, content) => {
      await put(address, content);
      const before = await everything();
      const { obstacle } = await insert("B2", "BEARING_SELECT", SELECT);
      expect(obstacle.en).toBe(`It needs B2:K4, M2:N2, and ${address} is filled. Select an empty place.`);
      expect(await everything()).toEqual(before);
    });

    it("to another formula's spill", async () => {
      await put("A1", { formula: "={1,2,3;4,5,6;7,8,9}" });
      expect((await insert("B2", "BEARING_SELECT", SELECT)).obstacle.pt).toContain(
        "B2, C2, B3 e mais 1 estão preenchidas",
      );
    });

    it("to a circular reference", async () => {
      expect((await insert("A1", "BEARING_L10H", { ...LIFE, kind: "=A1" })).obstacle.en).toMatch(/reads A1/);
      expect((await everything()).rows).toBe(0);
    });

    it("past the edge of the sheet", async () => {
      const insertion = (await callOf("BEARING_SELECT", SELECT)).insertion();
      workbook.selection = async () => area("XFA1");
      expect((await insertAtSelection(workbook, insertion)).obstacle.en).toMatch(/edge/);
    });

    it("on a protected sheet, though a new sheet takes it", async () => {
      await host.protect("Sheet1");
      expect((await insert("A1", "BEARING_L10H", LIFE)).obstacle.en).toBe('The sheet "Sheet1" is protected.');
      await insertOnNewSheet(workbook, (await callOf("BEARING_L10H", LIFE)).insertion());
      expect(Math.round((await values("BEARING_L10H!A1"))[0][0])).toBe(65_409);
      expect((await everything()).rows).toBe(0);
    });

    it("while a cell is being edited", async () => {
      host.startEditing();
      expect((await insert("A1", "BEARING_L10H", LIFE).catch(faultText)).en).toMatch(/^A cell is being edited/);
      host.stopEditing();
      expect((await everything()).rows).toBe(0);
    });

    it("whichever batch fails", async () => {
      const { catalog, table, rows } = rowsOfCatalog("chains/roller-chains", {});
      const insertion = partInsertion(partOf(table, catalog.lookUp, rows[0], "en"));
      const messages = [];
      for (let batch = 1; ; batch++) {
        host.failAtBatch(batch);
        const outcome = await insertAtSelection(workbook, insertion).catch((thrown) => ({
          obstacle: faultText(thrown),
        }));
        if (outcome.address) break;
        messages.push(outcome.obstacle.en);
        expect((await everything()).rows).toBe(0);
      }
      expect(messages.filter((message) => !message.startsWith("That did not work"))).toEqual([]);
      expect(messages.filter((message) => message.endsWith("Nothing was inserted."))).not.toEqual([]);
    });

    it("unsaid, where a failed write cannot be taken back", async () => {
      const write = workbook.write;
      workbook.write = async (sheet, { cells }) => {
        await write(sheet, { cells: cells.slice(0, 1) });
        throw new Error("The connection was lost.");
      };
      expect((await insert("B2", "BEARING_SELECT", SELECT)).obstacle.en).toMatch(/may remain in B2:K4, M2:N2/);
    });
  });

  describe("a catalog", () => {
    async function lookUp(path, match) {
      const { catalog, table, rows } = rowsOfCatalog(path, match);
      await insertAtSelection(workbook, partInsertion(partOf(table, catalog.lookUp, rows[0], "en")));
    }

    it("gives a look-up that follows its designation", async () => {
      await lookUp("bearings/catalog", { designation: "6308" });
      expect((await values("A1:C6")).filter((_, line) => line !== 1)).toEqual([
        ["Designation", "6308", null],
        ["Bore d", 40, "mm"],
        ["Outside diameter D", 90, "mm"],
        [expect.stringMatching(/width/), 23, "mm"],
        ["Dynamic load rating C", 41_000, "N"],
      ]);
      await put("B1", { value: "6205" });
      expect((await values("B3:B6")).flat()).toEqual([25, 52, 15, 14_000]);
    });

    it("looks up a part for which there is no function, and refuses an unknown one", async () => {
      await lookUp("timing-belts/timing-belts", { belt: "60XL" });
      await put("B1", { value: "570H" });
      expect((await values("B2:B3")).flat()).toEqual(["H", 57 / 0.5]);
      await put("B1", { value: "571H" });
      expect(await values("B3")).toEqual([[{ error: "#N/A" }]]);
    });

    it("gives a live look-up for a part of every table that has parts", async () => {
      for (const listed of CATALOGS.filter(({ catalog }) => catalog.lookUp)) {
        const table = tableOf(listed, "en");
        const part = partOf(table, listed.catalog.lookUp, table.rows.at(-1), "en");
        const { sheet } = await insertOnNewSheet(workbook, partInsertion(part));
        const shown = (await workbook.read(sheet)).values.map(([title, value]) => [title, value]);
        expect(rounded(shown)).toEqual(
          rounded([...part.inputs, ...part.figures].map(({ title, value }) => [title, value])),
        );
      }
    });

    it("gives rows as values, with designations as text", async () => {
      const { catalog, table, rows } = rowsOfCatalog("fatigue/materials", { name: "12.9" });
      await insertAtSelection(workbook, rowsInsertion(catalog, table, rows, "en"));
      expect(await values("A1:C2")).toEqual([
        ["Name", "Ultimate strength (MPa)", "Yield strength (MPa)"],
        ["12.9", 1200, 1080],
      ]);
    });

    it.each([
      ["en", "classic"],
      ["pt", "skf2018"],
    ])("gives bearings, in %s and of %s, that BEARING_SELECT takes as the user's own", async (language, edition) => {
      const { catalog, table, rows } = rowsOfCatalog("bearings/catalog", { edition, bore_mm: "40" }, language);
      const { address } = await insertAtSelection(workbook, rowsInsertion(catalog, table, rows, language));
      const options = [
        ["method", edition],
        ["max_rows", 99],
        ["viscosity", 30],
      ];
      const withoutEdition = (list) => rounded(list.map(([designation, , ...figures]) => [designation, ...figures]));
      const builtIn = withoutEdition(
        rowsOf("BEARING_SELECT", [3000, 900, 1500, 5000, `all@${edition}`, 40, null, options]),
      );
      const own = async () => withoutEdition((await values("V1:AE99")).filter(([designation]) => designation !== null));
      await put("V1", {
        formula: `=BEARING_SELECT(3000,900,1500,5000,,,${address},{"method","${edition}";"max_rows",99;"viscosity",30})`,
      });
      expect(builtIn.length).toBeGreaterThan(8);
      expect(await own()).toEqual(builtIn);

      const row = 2 + rows.findIndex(({ designation }) => designation === "6408");
      await put(`A${row}`, { value: "Mine" });
      await put(`F${row}`, { value: 70 });
      expect((await own()).find(([designation]) => designation === "Mine").slice(1, 5)).toEqual([40, 110, 27, 70_000]);
    });
  });
});

describe("in a real Excel", () => {
  let host;
  afterEach(() => host.close());

  const column = (values) => values.map((value, row) => ({ row, column: 9, value }));

  async function inserted(name, typed) {
    const { workbook } = host;
    const references = await readReferences(workbook, referencesIn(typed));
    const call = new Call(findFunction(name), typed, references, "en", workbook.sendsEmptyAsZero);
    return { call, ...(await insertAtSelection(workbook, call.insertion())) };
  }

  const shownIn = async (address) =>
    rounded((await host.workbook.read("Sheet1", parseReference(address.split(",")[0], ""))).values);
  const typedIn = (name, changes) => ({ ...exampleOf(findFunction(name), "en"), ...changes });
  const firstOf = (name) => findFunction(name).parameters[0].name;

  it.each([
    ["FATIGUE_DAMAGE", { [firstOf("FATIGUE_DAMAGE")]: "=J1:J6" }],
    ["FATIGUE_RAINFLOW", { [firstOf("FATIGUE_RAINFLOW")]: "=J1:J6" }],
    ["HOIST_BLOCK", { lead_sheaves: "=J6" }],
    ["HOIST_BLOCK", { lead_sheaves: "0" }],
    ["BEARING_CHECK", { axial: "=J6" }],
  ])("the desktop shows the preview of %s with %j, where J6 is empty", async (name, changes) => {
    host = await openExcel("en", MODES.Windows);
    await host.workbook.write("Sheet1", { cells: column([300, 400, 300, 400, 300]) });
    const { call, address } = await inserted(name, typedIn(name, changes));
    expect(await shownIn(address)).toEqual(rounded(call.rows));
    expect((await host.workbook.read("Sheet1")).rows).toBe(Math.max(5, call.rows.length));
  });

  it("a cell that is emptied later is still no 0 on the desktop", async () => {
    host = await openExcel("en", MODES.Windows);
    await host.workbook.write("Sheet1", { cells: column([3]) });
    await inserted("HOIST_BLOCK", typedIn("HOIST_BLOCK", { lead_sheaves: "=J1" }));
    await host.workbook.write("Sheet1", { cells: column([null]) });
    const omitted = new Call(
      findFunction("HOIST_BLOCK"),
      typedIn("HOIST_BLOCK", { lead_sheaves: "" }),
      new Map(),
      "en",
    );
    expect(await shownIn(`A1:D${omitted.rows.length}`)).toEqual(rounded(omitted.rows));
  });

  it.each([
    ["tables", /Excel table/],
    ["merges", /merged cells/],
  ])("nothing spills into one of the sheet's %s, where one value may stand", async (kind, message) => {
    host = await openExcel("en", MODES["ExcelApi 1.13"]);
    host.excel.given("Sheet1")[kind].push("A1:B2");
    expect((await inserted("BEARING_SELECT", SELECT)).obstacle.en).toMatch(message);
    expect((await inserted("BEARING_L10H", LIFE)).address).toBe("A1");
  });
});

it("gives every function's example, in Portuguese, the result on a sheet that the form shows", async () => {
  const host = await HOSTS.find(({ name }) => name === "Univer").open("pt");
  let row = 0;
  const placed = FUNCTIONS.map((declaration) => {
    const call = new Call(declaration, exampleOf(declaration, "pt"), new Map(), "pt");
    const { footprint, blockAt } = call.insertion();
    const corner = { row, column: 0 };
    row += 1 + Math.max(...footprint.map(({ rows }) => rows));
    return {
      name: declaration.name,
      call,
      area: { ...footprint[0], ...corner },
      cells: blockAt(corner, "Sheet1").cells,
    };
  });
  await host.workbook.write("Sheet1", { cells: placed.flatMap(({ cells }) => cells) });
  const { values } = await host.workbook.read("Sheet1");
  for (const { name, call, area } of placed) {
    const shown = values.slice(area.row, area.row + area.rows).map((cells) => cells.slice(0, area.columns));
    expect([name, rounded(shown)]).toEqual([name, rounded(call.rows)]);
  }
  host.close();
});
