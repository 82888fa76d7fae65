import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { TEMPLATES } from "../../src/templates/registry";
import { mechcells } from "../support/command";
import { readXlsx } from "../support/read-xlsx";

const folder = mkdtempSync(join(tmpdir(), "mechcells-sheet-"));
afterAll(() => rmSync(folder, { recursive: true }));

function written(name, ...args) {
  const { status, stderr } = mechcells("sheet", ...args, "-o", join(folder, name));
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return readXlsx(readFileSync(join(folder, name)));
}

const formulasOf = ({ sheets }) =>
  sheets.flatMap(({ cells }) => [...cells.values()].flatMap(({ formula }) => formula ?? []));

it("lists each sheet, its id first", () => {
  const ids = mechcells("sheet", "--list")
    .stdout.trim()
    .split("\n")
    .map((line) => line.split("\t")[0]);
  expect(ids).toEqual(TEMPLATES.map(({ id }) => id));
});

it.each([
  ["developer", 'store="developer" storeType="Registry"'],
  ["web", 'store="developer" storeType="uploadfiledevcatalog"'],
  ["admin", 'store="EXCatalog" storeType="EXCatalog"'],
  ["\\\\PC\\R&D", 'store="\\\\PC\\R&amp;D" storeType="FileSystem"'],
  ["none", undefined],
])("points to the add-in as --store %s says", (store, reference) => {
  const { parts } = written("store.xlsx", "bearing-life", "--store", store, "--force");
  expect(parts["xl/webextensions/webextension1.xml"]?.match(/store=.*?storeType="\w+"/)[0]).toBe(reference);
  expect(parts["xl/worksheets/sheet1.xml"]).toContain("_xldudf_BEARING_");
});

it("refuses a store that it does not know", () => {
  const { status, stderr } = mechcells("sheet", "bearing-life", "--store", "mac", "-o", join(folder, "no.xlsx"));
  expect([status, stderr]).toEqual([1, expect.stringMatching(/mac.*developer, web, admin, none/s)]);
});

it("writes calls as Excel stores them, with cached values, charts and the reference to the add-in", () => {
  const file = written(
    "live.xlsx",
    "v-belt-shigley",
    "bearing-life",
    "--set",
    "power=20 hp",
    "--set",
    "bearing=6205",
    "--lang",
    "pt-BR",
  );
  // 14.91 kW · 1.3 / 3.668 kW = 5.3 belts
  expect(file.named("v-belt-shigley", "belt_count")).toBe(6);
  expect(file.named("v-belt-shigley", "verdict")).toMatch(/^APROVADO/);
  expect(file.named("bearing-life", "bearing")).toBe("6205");
  expect(file.parts["xl/worksheets/sheet2.xml"]).toMatch(/cm="1"[^>]*><f t="array" ref="[A-Z\d:]+">_xldudf_BEARING_/);
  expect(file.parts["xl/webextensions/webextension1.xml"]).toContain("_xldudf_BELT_V_DRIVE");
  expect(file.parts["xl/workbook.xml"]).not.toContain("fullCalcOnLoad");
  expect(formulasOf(file).filter((formula) => /(?<!_xlfn\.)\b(IFNA|TEXTJOIN)\(/.test(formula))).toEqual([]);
  expect(file.parts["xl/charts/chart3.xml"]).toContain('<c:logBase val="10"/>');
});

it("writes a frozen file that needs no add-in, and says where to get it", () => {
  const file = written("frozen.xlsx", "v-belt-shigley", "--frozen", "--url", "https://example.org/cells");
  expect(formulasOf(file).filter((formula) => formula.includes("_xldudf_"))).toEqual([]);
  expect(Object.keys(file.parts).filter((path) => path.includes("webextension"))).toEqual([]);
  expect(file.named("v-belt-shigley", "belt_count")).toBe(3);
  expect(file.named("v-belt-shigley", "sharing_note")).toContain("https://example.org/cells");
});

it("keeps text that looks like a formula as text", () => {
  const { cells } = written("text.xlsx", "bearing-life", "--set", "bearing==1+1<&").sheets[0];
  expect([...cells.values()].find(({ value }) => value === "=1+1<&").formula).toBeUndefined();
});

it("overwrites a file only with --force", () => {
  const path = join(folder, "mine.xlsx");
  writeFileSync(path, "mine");
  expect(mechcells("sheet", "bearing-life", "-o", path)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--force"),
  });
  expect(readFileSync(path, "utf8")).toBe("mine");
  expect(written("mine.xlsx", "bearing-life", "--force").named("bearing-life", "rating_life")).toBeCloseTo(65_409, 0);
});

it.each([
  [["bearing-lfe"], /no sheet "bearing-lfe".*bearing-life/],
  [[], /ids of some sheets/],
  [["bearing-life", "--set", "sped=800"], /no input "sped".*speed/],
  [["bearing-life", "--set", "speed=-5"], /speed is "-5".*above 0/],
  [["bearing-life", "--set", "radial=5 kW"], /radial is "5 kW".*force/],
  [["bearing-life", "--set", "edition=new"], /edition is "new".*skf2018/],
])("refuses %j", (args, message) => {
  expect(mechcells("sheet", ...args, "-o", join(folder, "refused.xlsx"))).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(message),
  });
});
