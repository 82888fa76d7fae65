// Files as released versions wrote them. Never write a fixture anew: add one for each new format version.
import { readFileSync } from "node:fs";
import { restore } from "../../src/sharing";
import { callsOurs } from "../../src/sharing/syntax";
import { HOSTS } from "../support/hosts";
import { openXlsx, readXlsx } from "../support/read-xlsx";
import { cellsOf } from "./colleague";

const SHEETS = ["v-belt-shigley", "bearing-duty-cycle"];

describe.each(HOSTS)("on $name", ({ open }) => {
  it("opens a workbook frozen in format 1, shows what it showed, and restores it", async () => {
    const bytes = readFileSync("test/fixtures/frozen-1.xlsx");
    const { workbook, close } = await open("en");
    const verdicts = async () => {
      const [belt, bearing] = [
        await cellsOf(workbook, SHEETS[0], "values"),
        await cellsOf(workbook, SHEETS[1], "values"),
      ];
      return [belt.A3, bearing.A3];
    };
    const cached = SHEETS.map((sheet) => readXlsx(bytes).named(sheet, "verdict"));
    await openXlsx(workbook, bytes);
    expect(await verdicts()).toEqual(cached);

    const { changed, left } = await restore(workbook);
    const formulas = Object.values(await cellsOf(workbook, SHEETS[0], "formulas"));
    expect([changed > 20, left]).toEqual([true, []]);
    expect(formulas.filter(callsOurs)).toContain("=BELT_V_WRAP_FACTOR(small_diameter,large_diameter,center)");
    expect(await verdicts()).toEqual(cached);
    expect((await workbook.sheets()).map(({ name }) => name)).toEqual(["Sheet1", ...SHEETS]);
    close();
  });
});
