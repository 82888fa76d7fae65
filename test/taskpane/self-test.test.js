import { freeze } from "../../src/sharing";
import { reportOf, runSelfTest } from "../../src/taskpane/self-test/run";
import { fill, stateOf } from "../sharing/colleague";
import { MODES } from "../support/fake-excel";
import { HOSTS, openExcel } from "../support/hosts";

let host;
afterEach(() => host.close());

async function failures(language = "en") {
  const { findings } = await runSelfTest(host.workbook, language);
  expect(findings).toHaveLength(14);
  return Object.fromEntries(findings.flatMap(({ title, fault }) => (fault === undefined ? [] : [[title.en, fault]])));
}

it.each(Object.entries(MODES))("passes on the fake Excel as %s, and leaves no sheet", async (_, mode) => {
  host = await openExcel("en", mode);
  expect(await failures(mode.language)).toEqual({});
  expect([(await host.workbook.sheets()).length, host.excel.recalculations]).toEqual([1, 0]);
});

it.each(HOSTS)(
  "on $name, neither freezes nor restores the user's sheets, and tells nothing of them",
  async ({ open }) => {
    host = await open();
    await fill(host.workbook, { "Secret frozen": { A1: "=BEARING_L10(41000,2817)" } });
    await freeze(host.workbook, { language: "en" });
    await fill(host.workbook, { "Secret live": { A1: "=BEARING_L10(41000,2817)" } });
    const before = await stateOf(host.workbook);
    const report = reportOf(await runSelfTest(host.workbook, "en"), "The host");
    expect(await stateOf(host.workbook)).toEqual(before);
    expect(report).toMatch(/The host.*passed: Restore/s);
    expect(report).not.toMatch(/Secret|2817|FAILED/);
  },
);

describe("catches", () => {
  it.each([
    ["ChartSeries.markerStyle", "A chart"],
    ["PageLayout.zoom", "Formats, rules and print set-up"],
  ])("an Excel that declines %s", async (member, trial) => {
    host = await openExcel();
    host.excel.refuses(member);
    expect(Object.keys(await failures())).toEqual([trial]);
  });

  it("an Excel on the web that sends 0 for an empty cell", async () => {
    host = await openExcel("en", MODES.Windows);
    host.excel.platform = "OfficeOnline";
    expect(Object.keys(await failures())).toContain("An empty cell");
  });

  it("a call that is stored with a prefix", async () => {
    host = await openExcel();
    const read = host.workbook.read;
    host.workbook.read = async (...args) => {
      const contents = await read(...args);
      const stored = (formula) => formula?.replace(/^=BEARING/, "=_xldudf_BEARING");
      return { ...contents, formulas: contents.formulas.map((row) => row.map(stored)) };
    };
    expect((await failures())["The stored form of a call"]).toContain("_xldudf_");
  });
});
