// Every worked sheet, through the real office.js.
import { planOf } from "../../src/templates/layout";
import { TEMPLATES } from "../../src/templates/registry";
import { a1 } from "../../src/workbook/address";
import { WorkbookFault } from "../../src/workbook/workbook";
import { openExcel } from "../support/hosts";

let host;
beforeEach(async () => (host = await openExcel("en", { calculates: false })));
afterEach(() => host.close());

const sheetNames = () => host.spreadsheet.book.getSheets().map((sheet) => sheet.getSheetName());
const CASES = TEMPLATES.flatMap((template) => ["en", "pt"].map((language) => [template.id, language, template]));

it.each(CASES)("inserts %s in %s whole, within three syncs and one a chart", async (_id, language, template) => {
  const plan = planOf(template, language);
  const given = host.excel.given(await host.workbook.addSheet(plan));

  expect(host.batches()).toBeLessThanOrEqual(3 + plan.charts.length);
  const contents = plan.cells.map((cell) => [
    a1(cell),
    cell.formula ? { formula: cell.formula } : { value: cell.value },
  ]);
  expect(Object.fromEntries(given.cells)).toEqual(Object.fromEntries(contents));
  expect(given.names).toEqual(Object.fromEntries(plan.names.map(({ name, area }) => [name, a1(area)])));
  expect(given.merges).toEqual(plan.merges.map((area) => a1(area)));
  expect(Object.keys(given.validations)).toEqual(plan.validations.map(({ area }) => a1(area)));
  expect(given.highlights.map(({ custom }) => custom.rule.formula)).toEqual(
    plan.highlights.map(({ formula }) => formula),
  );
  expect(given.breaks).toEqual(plan.print.breaks);
  expect(given.charts).toMatchObject(
    plan.charts.map(({ title, series }) => ({
      title: { text: title },
      series: series.map(({ name, x, y }) => ({ name, x: a1(x), y: a1(y) })),
    })),
  );
});

describe("a worked sheet with charts", () => {
  const plan = planOf(
    TEMPLATES.find(({ id }) => id === "v-belt-shigley"),
    "en",
  );
  const batches = Array.from({ length: 3 + plan.charts.length }, (_, index) => index + 1);

  it("calculates as it is inserted, also for the second time", async () => {
    host.close();
    host = await openExcel("en");
    const [first, second] = [await host.workbook.addSheet(plan), await host.workbook.addSheet(plan)];
    expect(sheetNames()).toEqual(["Sheet1", "v-belt-shigley", "v-belt-shigley (2)"]);
    const { values } = await host.workbook.read(second);
    expect(values.flat().filter((shown) => shown?.error)).toEqual([]);
    expect((await host.workbook.read(first)).values).toEqual(values);
  });

  it.each(batches.flatMap((batch) => [0, 0.5, 1].map((share) => [batch, share])))(
    "leaves no sheet when batch %i fails after %d of its work",
    async (batch, share) => {
      await host.workbook.addSheet({ name: plan.name, cells: [] });
      host.excel.failAtBatch(batch, { share });
      await expect(host.workbook.addSheet(plan)).rejects.toBeInstanceOf(WorkbookFault);
      expect(sheetNames()).toEqual(["Sheet1", plan.name]);
    },
  );

  it.each(batches)("leaves no sheet once a cell that was opened before batch %i is closed", async (batch) => {
    host.excel.failAtBatch(batch, { byEditing: true });
    await expect(host.workbook.addSheet(plan)).rejects.toMatchObject({ reason: "editing" });
    host.stopEditing();
    for (let turn = 0; turn < 100 && sheetNames().length > 1; turn++) await host.workbook.selection();
    expect(sheetNames()).toEqual(["Sheet1"]);
  });
});
