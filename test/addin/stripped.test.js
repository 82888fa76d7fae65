// functions.js is built without the texts of the help, and shares its core with the pane.
import { readFileSync, readdirSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import ts from "typescript";
import { MOST_GZIPPED } from "../../bench/sizes.mjs";
import { CellError } from "../../src/cells/host";
import { en } from "../../src/common/text";
import { unpacked } from "../../src/core/packed-csv";
import { CATALOGS } from "../../src/functions/catalogs";
import { FAMILIES, FUNCTIONS } from "../../src/functions/registry";
import { STRIPPED } from "../../src/functions/stripped";
import { packed } from "../../tools/pack-csv";
import stripHelp from "../../tools/strip-help";
import { BundleError, loadBundle } from "../support/bundle";
import { rowsOf } from "../support/call";
import { CASE_FILES, casesIn } from "../support/cases";

const built = (path) => readFileSync(`dist/${path}`, "utf8");
const packedTable = (path) => packed(readFileSync(`catalogs/${path}`, "utf8"));

/** Every piece of text in a script, however the minifier quoted and escaped it. */
function textsIn(script) {
  const texts = [];
  const visit = (node) => {
    if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) texts.push(node.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("script.js", script, ts.ScriptTarget.Latest));
  return texts.join("\0");
}

const paneScripts = ["taskpane.js", ...readdirSync("dist/pane").map((file) => `pane/${file}`)];
const inFunctions = textsIn(built("functions.js"));
const inPane = paneScripts.map((path) => textsIn(built(path))).join("\0");

describe("the texts of the help", () => {
  const inBothLanguages = (owners, key) => owners.flatMap((owner) => Object.values(owner[key] ?? {}));

  it.each([
    ["validity", FUNCTIONS],
    ["notes", FUNCTIONS],
    ["introduction", FAMILIES],
  ])("are in the pane, and not in functions.js: %s", (key, owners) => {
    const texts = inBothLanguages(owners, key);
    // A few are put together at run time, and so stand in no file whole.
    expect(texts.filter((text) => inPane.includes(text)).length).toBeGreaterThan(0.8 * texts.length);
    expect(texts.filter((text) => inFunctions.includes(text))).toEqual([]);
  });

  it("leave functions.js without the tables' notes and headings, and the tables that no function reads", () => {
    const notes = CATALOGS.flatMap(({ catalog }) => Object.values(catalog.note ?? {}));
    const marks = [
      ...notes,
      "Leather and polyamide belts, SI edition",
      "Our fit to the Goodyear tables",
      "confirm the ratings before ordering",
      "Added pitches in the free length",
      "Up to diameter",
      packedTable("shafts/notch-readings.csv"),
    ];
    expect(marks.filter((mark) => inFunctions.includes(mark) || !inPane.includes(mark))).toEqual([]);
  });

  it("cannot be read unnoticed where they were", () => {
    for (const read of [() => STRIPPED.pt, () => `${STRIPPED}`, () => en`${STRIPPED}`, () => ({ ...STRIPPED })]) {
      expect(read).toThrow("functions.js does not hold");
    }
  });

  it.each([
    ["({ name, validity: t(a, b), source })", "({ name, validity: STRIPPED, source: STRIPPED })"],
    ['ratio(label("x", "Factor", "Fator"), { max: 1 })', 'ratio(strippedLabel("x"), { max: 1 })'],
    [
      '({ csv, title, columns: { bore: figure(BORE, "mm") } })',
      '({ csv, title: STRIPPED, columns: { bore: figure(STRIPPED, "mm") } })',
    ],
    ["({ columns: { bore: field(unit) } })", "({ columns: { bore: field(unit) } })"],
    ['({ designation, source: "SKF" })', '({ designation, source: "SKF" })'],
  ])("are told from data in %s", (source, stripped) => {
    const lines = stripHelp.call({ resourcePath: "any.ts" }, source).split("\n");
    expect(lines.at(-1).replaceAll("standIns.", "")).toBe(stripped);
  });
});

describe.each(["en", "pt"])("in %s, functions.js answers as the source does", (language) => {
  const { call } = loadBundle(language);
  const cases = CASE_FILES.flatMap(casesIn);
  const isError = (cell) => cell instanceof BundleError || cell instanceof CellError;
  const written = (rows) =>
    JSON.stringify(rows.map((row) => row.map((cell) => (isError(cell) ? `${cell.code} ${cell.message}` : cell))));

  it.each(FUNCTIONS)("$name", ({ name, example, parameters }) => {
    const sound = parameters.map((_, i) => example[i] ?? null);
    const spoiled = parameters.flatMap((_, i) => ["nonsense", -1, null].map((bad) => sound.with(i, bad)));
    for (const args of [sound, ...spoiled, ...cases.filter(({ fn }) => fn === name).map(({ args }) => args)]) {
      expect([args, written(call(name, args))]).toEqual([args, written(rowsOf(name, args, language))]);
    }
  });
});

it("associates every function in a runtime that has no DOM, and no `self`", () => {
  const names = [];
  runInNewContext(built("functions.js"), { CustomFunctions: { associate: (name) => names.push(name) } });
  expect(names).toEqual(FUNCTIONS.map(({ name }) => name));
});

it.each([
  ["a table", packedTable("bearings/reliability.csv")],
  ["the core", "This bearing works against a second one"],
  ["the cell layer", "the result is too large or too small to compute"],
])("has %s in functions.js, and not again in the pane", (_, mark) => {
  expect([inFunctions.includes(mark), inPane.includes(mark)]).toEqual([true, false]);
});

it("gives the page one class of refusals and of parameters, so that `instanceof` holds across its scripts", () => {
  const holding = (mark) => ["functions.js", ...paneScripts].filter((path) => mark.test(built(path)));
  expect([/this(\.inputs=|,"inputs")/, /this\.plainAbove/].map(holding)).toEqual([["functions.js"], ["functions.js"]]);
});

it("stores each table so that it comes back the same", () => {
  for (const { catalog } of CATALOGS) expect(unpacked(packed(catalog.csv))).toBe(catalog.csv);
});

it("keeps functions.js, which Excel loads before any function works, within its size", () => {
  expect(gzipSync(built("functions.js")).length).toBeLessThan(MOST_GZIPPED["functions.js"]);
});
