// The pane's Import, through office.js on a fake Excel.
import { readFile } from "../../src/importing/read-file";
import { importPlan } from "../../src/taskpane/import/plans";
import { foundRoles, likelyKind } from "../../src/taskpane/import/roles";
import { addInParts } from "../../src/taskpane/import/writing";
import { steelRecord } from "../support/data-files";
import { openExcel } from "../support/hosts";

let host;
beforeAll(async () => (host = await openExcel()));
afterAll(() => host.close());

async function named(wanted) {
  const { scope, formula } = (await host.workbook.names()).find(({ name }) => name === wanted);
  const range = host.spreadsheet.book.getSheetByName(scope).getRange(formula.split("!")[1].replaceAll("$", ""));
  const area = { row: range.getRow(), column: range.getColumn(), rows: 1, columns: 1 };
  return (await host.workbook.read(scope, area)).values[0][0];
}

it("reduces a record in kN, its extension first, on a new sheet", async () => {
  const lines = steelRecord().map(([force, extension]) => `${extension},${force / 1000}`);
  const file = await readFile(Buffer.from(["Extension (mm),Load (kN)", ...lines].join("\n")));
  const kind = likelyKind(file);
  // 25 kN at most, on 50 mm².
  const choices = { kind, roles: foundRoles(file, kind).roles, typed: { diameter: "7.979", gauge_length: "25" } };
  const watcher = { signal: new AbortController().signal, onProgress() {} };
  await addInParts(host.workbook, importPlan(file, "piece.csv", choices, "en"), watcher);

  expect(await named("ultimate_strength")).toBeCloseTo(500, 1);
  expect((await named("modulus")) / 200_000).toBeCloseTo(1, 3);
});
