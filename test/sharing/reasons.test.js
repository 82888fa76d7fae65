// Each reason for which a cell is left as it is, and listed.
import { freeze, restore } from "../../src/sharing";
import { REASONS } from "../../src/sharing/outcome";
import { WorkbookFault } from "../../src/workbook/workbook";
import { HOSTS } from "../support/hosts";
import { cellsOf, type } from "./colleague";

const SHEET = "Sheet1";
const CALL = "=BEARING_L10(41000,B1)";
const OPTIONS = { language: "en" };

describe.each(HOSTS)("on $name", ({ open }) => {
  let host, workbook;
  beforeEach(async () => ({ workbook } = host = await open("en")));
  afterEach(() => host.close());

  const formulas = () => cellsOf(workbook, SHEET, "formulas");
  const left = (reason, more) => ({ changed: 0, left: [{ sheet: SHEET, address: "A1", reason, ...more }] });

  async function expectStaysLive(reason, formula, prepare) {
    await type(workbook, SHEET, { A1: formula, B1: 2800, B2: 3000 });
    await prepare?.();
    expect(await freeze(workbook, OPTIONS)).toEqual(left(reason));
    expect(await formulas()).toEqual({ A1: formula });
  }

  async function restoredAfter(edit) {
    await type(workbook, SHEET, { A1: CALL, B1: 2800 });
    await freeze(workbook, OPTIONS);
    await edit();
    return restore(workbook);
  }

  function showBusy() {
    const read = workbook.read;
    workbook.read = async (...args) => ({ ...(await read(...args)), values: [[{ error: "#BUSY!" }]] });
  }

  function refuseFrozen() {
    const write = workbook.write;
    workbook.write = async (sheet, block) => {
      if (block.cells.some(({ formula }) => formula?.includes("frozen"))) throw new WorkbookFault("failed", "No.");
      return write(sheet, block);
    };
  }

  const TRIALS = {
    calculating: () => expectStaysLive("calculating", CALL, showBusy),
    unbound: () => expectStaysLive("unbound", "=BEARING_L10(41000,no_such_name)"),
    protected: () => expectStaysLive("protected", CALL, () => host.protect(SHEET)),
    tooLong: () => expectStaysLive("tooLong", `=${Array(70).fill(CALL.slice(1)).join("+")}`),
    inLambda: () => expectStaysLive("inLambda", "=SUM(MAP(B1:B2,LAMBDA(p,BEARING_L10(41000,p))))"),
    inTable: () => expectStaysLive("inTable", "=BEARING_L10(41000,Loads[@load])"),
    refused: () => expectStaysLive("refused", CALL, refuseFrozen),
    // The argument is calculated on a scratch sheet, in another column.
    differs: () => expectStaysLive("differs", "=BEARING_L10(41000,B1*COLUMN())"),

    async inName() {
      host.spreadsheet.book.insertDefinedName("turns", "=BEARING_L10(41000,2800)");
      expect(await freeze(workbook, OPTIONS)).toEqual(left("inName", { sheet: "Workbook", address: "turns" }));
    },

    async typedOver() {
      const outcome = await restoredAfter(() => type(workbook, SHEET, { A1: "mine" }));
      expect(outcome).toEqual(left("typedOver", { formula: CALL }));
    },

    async deleted() {
      const outcome = await restoredAfter(() => host.spreadsheet.book.getSheetByName(SHEET).deleteRows(0, 1));
      expect(outcome).toEqual(left("deleted", { formula: CALL }));
    },

    async unreadable() {
      let newer;
      const outcome = await restoredAfter(async () => {
        newer = (await formulas()).A1.replace("frozen 1", "frozen 99");
        await type(workbook, SHEET, { A1: newer });
      });
      expect(outcome).toEqual(left("unreadable"));
      expect(await formulas()).toEqual({ A1: newer });
    },
  };

  it.each(Object.keys(REASONS))("lists %s", (reason) => TRIALS[reason]());
});
