// "Download .xlsx" in the browser sheet.
import { strFromU8, unzipSync } from "fflate";
import { JSDOM } from "jsdom";
import { readFileSync } from "node:fs";
import { planOf } from "../../src/templates/layout";
import { findTemplate } from "../../src/templates/registry";
import { useBrowserSheet } from "../support/browser";

const visit = useBrowserSheet();
const { DOMParser } = new JSDOM().window;

const PLAN = planOf(findTemplate("v-belt-shigley"), "en");
const TEXTS = ["=1+1", "+55 11", "-x", "@home", "6205", "<b>&"];
const CALL = "BEARING_L10H(30000,load,1000)";

/** The examples, a worked sheet, and a third sheet of the user's own. */
async function filledSheet() {
  const sheet = await visit();
  const mine = {
    name: "Mine",
    cells: TEXTS.map((value, row) => ({ row, column: 3, value })),
    names: [{ name: "load", area: { row: 0, column: 0, rows: 1, columns: 1 } }],
  };
  for (const plan of [PLAN, mine]) await sheet.page.evaluate((plan) => window.mechcells.workbook.addSheet(plan), plan);
  await sheet.type("A1", "3000");
  await sheet.type("A2", `=${CALL}`);
  await sheet.type("A3", "=A2/2");
  await sheet.type("A4", "'=A1");
  await sheet.page.evaluate(() => {
    const range = window.univerAPI.getActiveWorkbook().getActiveSheet().getRange("A3");
    range.setFontWeight("bold").setBackground("#ffee00").setNumberFormat("0.0000");
  });
  return sheet;
}

async function download({ page }, form, button = "Download .xlsx", choose) {
  await page.getByRole("button", { name: button }).click();
  await choose?.(page.getByRole("dialog"));
  const [file] = await Promise.all([
    page.waitForEvent("download", { timeout: 100_000 }),
    page.getByRole("dialog").getByRole("button", { name: form }).click(),
  ]);
  const parts = unzipSync(readFileSync(await file.path()));
  const xml = (path) => new DOMParser().parseFromString(strFromU8(parts[`xl/${path}.xml`]), "text/xml");
  const texts = (path, selector) => [...xml(path).querySelectorAll(selector)].map((node) => node.textContent);
  const cell = (sheet, address) => {
    const node = xml(`worksheets/sheet${sheet}`).querySelector(`c[r="${address}"]`);
    const value = node.querySelector("v").textContent;
    return {
      value: node.getAttribute("t") === "s" ? texts("sharedStrings", "si")[value] : Number(value),
      formula: node.querySelector("f")?.textContent,
      style: Number(node.getAttribute("s")),
    };
  };
  return { name: file.suggestedFilename(), paths: Object.keys(parts), xml, texts, cell };
}

function expectUsersWork({ paths, xml, texts, cell }) {
  expect(cell(3, "A1").value).toBe(3000);
  // A tenth of the rating: 10⁹ revolutions, at 60,000 an hour.
  expect(cell(3, "A2").value).toBeCloseTo(1e9 / 60_000, 6);
  expect(cell(3, "A3")).toMatchObject({ formula: "A2/2", value: expect.closeTo(1e9 / 120_000, 6) });
  expect(["A4", ...TEXTS.map((_, row) => `D${row + 1}`)].map((address) => cell(3, address))).toMatchObject(
    ["=A1", ...TEXTS].map((value) => ({ value, formula: undefined })),
  );
  expect(texts("workbook", 'definedName[name="load"][localSheetId="2"]')).toEqual([
    expect.stringMatching(/Mine'?!\$A\$1/),
  ]);

  const styles = xml("styles");
  const id = (name) => styles.querySelectorAll("cellXfs xf")[cell(3, "A3").style].getAttribute(name);
  expect(styles.querySelectorAll("fonts font")[id("fontId")].querySelector("b")).not.toBeNull();
  expect(styles.querySelectorAll("fill")[id("fillId")].innerHTML).toContain("FFEE00");
  expect(styles.querySelector(`numFmt[numFmtId="${id("numFmtId")}"]`).getAttribute("formatCode")).toBe("0.0000");

  expect(paths.filter((path) => /charts\/chart\d+\.xml$/.test(path))).toHaveLength(PLAN.charts.length);
  expect(xml("charts/chart1").documentElement.textContent).toContain(PLAN.charts[0].title);
  expect(texts("worksheets/sheet2", "dataValidation")).toHaveLength(PLAN.validations.length);
  expect(texts("worksheets/sheet2", "cfRule")).toHaveLength(PLAN.highlights.length);
}

it("gives the user's work and the worked sheet, with live calls", async () => {
  const file = await download(await filledSheet(), /^Live/);
  expectUsersWork(file);
  expect(file.name).toBe("mechcells.xlsx");
  expect(file.cell(3, "A2").formula).toBe(`_xldudf_${CALL}`);
});

it("gives the same frozen, and leaves the user's own sheet as it was", async () => {
  const sheet = await filledSheet();
  const state = () =>
    sheet.page.evaluate(async () => [
      await window.mechcells.workbook.sheets(),
      await window.mechcells.workbook.read("Mine"),
    ]);
  const before = await state();
  const file = await download(sheet, /^Frozen/);
  expectUsersWork(file);
  for (const number of [1, 2, 3]) expect(file.texts(`worksheets/sheet${number}`, "f").join()).not.toContain("_xldudf_");
  expect(await state()).toEqual(before);
  await sheet.type("A1", "6000");
  expect(await sheet.value("A2")).toBeCloseTo(1e9 / 60_000 / 8, 6);
});

it("takes the entry of a cell that is still open, and lists what would not freeze, in Portuguese", async () => {
  const sheet = await visit({ locale: "pt-BR" });
  await sheet.startTyping("A40", "=MAP(B11:B11;LAMBDA(x;BEARING_L10H(30000;x;1000)))");
  const file = await download(sheet, /^Congelada/, "Baixar .xlsx");
  expect(file.cell(1, "A40").formula).toContain("BEARING_L10H");
  expect(await sheet.page.getByRole("dialog").getByRole("listitem").allTextContents()).toEqual([
    expect.stringMatching(/!A40: A chamada está dentro de um LAMBDA/),
  ]);
});

it("says so when the file cannot be written", async () => {
  const { page } = await visit();
  await page.context().route("**/*.wasm", (route) => route.abort());
  await page.getByRole("button", { name: "Download .xlsx" }).click();
  await page.getByRole("dialog").getByRole("button", { name: /^Live/ }).click();
  await page.getByText("The file could not be written.").waitFor();
  expect(await page.getByRole("dialog").isVisible()).toBe(true);
});

it("points a live file to the shared folder that the user names", async () => {
  const { xml } = await download(await visit(), /^Live/, undefined, async (dialog) => {
    await dialog.getByRole("combobox").selectOption("folder");
    await dialog.getByRole("button", { name: /^Live/ }).click();
    await dialog.getByText("Give the folder's network path").waitFor();
    await dialog.getByRole("textbox").fill("\\\\PC\\add-ins");
  });
  const [reference] = xml("webextensions/webextension1").getElementsByTagName("we:reference");
  expect(["store", "storeType"].map((name) => reference.getAttribute(name))).toEqual(["\\\\PC\\add-ins", "FileSystem"]);
});
