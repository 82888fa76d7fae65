// What a colleague without the add-in can still do with a frozen sheet, measured in LibreOffice.
import { readFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { FUNCTIONS } from "../../src/functions/registry";
import { planOf } from "../../src/templates/layout";
import { inputsNeedingAddIn } from "../../src/templates/layout/needs-add-in";
import { Scope } from "../../src/templates/layout/scope";
import { SPANS } from "../../src/templates/layout/styles";
import { WORDING } from "../../src/templates/layout/wording";
import { TEMPLATES } from "../../src/templates/registry";
import { inputsOf } from "../../src/templates/template";
import { a1 } from "../../src/workbook/address";
import { headlessSpreadsheet } from "../../src/workbook/univer/headless";
import { UniverWorkbook } from "../../src/workbook/univer/workbook";
import { resavedByLibreOffice } from "../support/libreoffice";
import { readXlsx } from "../support/read-xlsx";
import { insertSheet } from "../support/sheet-driver";

const folder = mkdtempSync(join(tmpdir(), "mechcells-frozen-"));
afterAll(() => rmSync(folder, { recursive: true }));

const SHEETS = TEMPLATES.map((template) => {
  const figures = inputsOf(template).filter(({ type }) => type === "measure");
  const marked = inputsNeedingAddIn(template, new Scope(template, "en"));
  return { template, figures, marked, free: figures.filter((input) => !marked.has(input)) };
});

/** Every figure that is not marked and not empty, a little changed within its bounds, as cells to type. */
function changesOf({ template, free }) {
  const { names, cells } = planOf(template, "en");
  // The example of drive-train has no other stage to choose.
  const changeable = free.filter(({ name }) => template.id !== "drive-train" || name !== "stage");
  return changeable.flatMap(({ name, bounds: { whole, min = -Infinity, max = Infinity, below = Infinity } }, i) => {
    const place = { row: names.find((named) => named.name === name).area.row, column: SPANS.value[0] };
    const { value } = cells.find((cell) => a1(cell) === a1(place)) ?? {};
    // A step of two keeps an even count even. A small one, as of legs or falls, stays near.
    const tries = whole
      ? [value > 3 ? value + 2 : value - 1, value + 1, value - 1]
      : [value * (1.01 + 0.002 * i), value * 0.99];
    const changed = tries.find((figure) => figure >= min && figure <= max && figure < below);
    return changed === undefined || changed === value ? [] : { ...place, value: changed };
  });
}

async function liveWith(template, cells) {
  const spreadsheet = headlessSpreadsheet(FUNCTIONS);
  try {
    const workbook = new UniverWorkbook(spreadsheet);
    const sheet = await insertSheet(workbook, { ...template, figures: [] });
    await workbook.write(sheet.name, { cells });
    const { get } = await sheet.read();
    return [template.id, get("verdict"), get("answer")];
  } finally {
    spreadsheet.dispose();
  }
}

it("gives the live sheet's verdict and answer when every figure that is not marked is changed", async () => {
  const path = join(folder, "frozen.xlsx");
  await promisify(execFile)(process.execPath, ["dist/cli/mechcells.mjs", "sheet", "--all", "--frozen", "-o", path]);
  const { parts } = readXlsx(readFileSync(path));
  const changes = SHEETS.map(changesOf);
  changes.forEach((cells, i) => {
    const part = `xl/worksheets/sheet${i + 1}.xml`;
    for (const cell of cells) {
      const entry = new RegExp(`(<c r="${a1(cell)}"[^>]*><v>)[^<]*`);
      expect(parts[part]).toMatch(entry);
      parts[part] = parts[part].replace(entry, `$1${cell.value}`);
    }
  });
  writeFileSync(path, zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]))));

  const frozen = readXlsx(resavedByLibreOffice(path)[0]);
  const live = [];
  for (const [i, { template }] of SHEETS.entries()) live.push(await liveWith(template, changes[i]));
  expect(TEMPLATES.map(({ id }) => [id, frozen.named(id, "verdict"), frozen.named(id, "answer")])).toEqual(live);
  const marksOn = ({ cells }) => [...cells.values()].filter(({ value }) => value === WORDING.onlyWithAddIn.en).length;
  expect(frozen.sheets.slice(0, SHEETS.length).map(marksOn)).toEqual(SHEETS.map(({ marked }) => marked.size));
  // A sheet that only refuses its new inputs would show nothing.
  expect(live.filter(([, , answer]) => answer === "—")).toEqual([]);
}, 900_000);

it("leaves every figure of four sheets free, two in three of all, and says so in the manual", () => {
  const whole = SHEETS.filter(({ figures, free }) => free.length === figures.length).map(({ template }) => template.id);
  expect(whole).toEqual(expect.arrayContaining(["bearing-life", "v-belt-shigley", "chain-check", "fatigue-limit"]));
  const [free, all] = ["free", "figures"].map((key) => SHEETS.flatMap((sheet) => sheet[key]).length);
  expect(free / all).toBeGreaterThanOrEqual(2 / 3);
  expect(readFileSync("docs/sharing.md", "utf8")).toContain(`${free} of the ${all}`);
});
