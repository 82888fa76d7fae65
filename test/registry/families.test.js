// A family is one folder or file, named by its id, in each layer.
import { readFileSync, readdirSync } from "node:fs";
import { FAMILIES } from "../../src/functions/registry";
import { GALLERY } from "../../src/templates/registry";
import { casesIn } from "../support/cases";

const IDS = FAMILIES.map(({ id }) => id);

const importsTable = (folder) =>
  readdirSync(folder).some((file) => readFileSync(`${folder}/${file}`, "utf8").includes('.csv"'));
const WITH_TABLES = IDS.filter((id) => importsTable(`src/core/${id}`));

/** With an `ending`, a family is a file, and otherwise a folder. `shared` names what belongs to no family. */
const LAYERS = [
  { layer: "catalogs", ids: WITH_TABLES },
  { layer: "src/core", shared: ["drives", "numerics"] },
  { layer: "src/functions", shared: ["drives"] },
  { layer: "src/templates", shared: ["drives", "layout"] },
  { layer: "test/cases", ending: ".json" },
  { layer: "test/laws", ending: ".test.js" },
  { layer: "test/catalogs", ending: ".test.js", ids: WITH_TABLES, shared: ["descriptions"] },
  { layer: "test/templates", ending: ".test.js", shared: ["plans"] },
  { layer: "docs/reference", ending: ".md", shared: ["README", "sheets", "units"] },
  { layer: "docs/validation", ending: ".md", shared: ["README", "examples"] },
];

it.each(LAYERS)("$layer has each family, and no other", ({ layer, ending = "", ids = IDS, shared = [] }) => {
  const found = readdirSync(layer, { withFileTypes: true }).filter((entry) => entry.isDirectory() === !ending);
  expect(found.map(({ name }) => name).sort()).toEqual([...ids, ...shared].map((name) => name + ending).sort());
});

describe.each(GALLERY)("$family.id", ({ family, templates }) => {
  it("has cases of its own functions alone", () => {
    const own = new Set(family.functions.map(({ name }) => name));
    const called = casesIn(`test/cases/${family.id}.json`).map(({ fn }) => fn);
    expect(called).not.toEqual([]);
    expect(called.filter((name) => !own.has(name))).toEqual([]);
  });

  it("has worked sheets, each with a describeSheet in the family's file", () => {
    const tests = readFileSync(`test/templates/${family.id}.test.js`, "utf8");
    const described = [...tests.matchAll(/^describeSheet\(\s*"([^"]+)"/gm)].map(([, id]) => id);
    expect(templates).not.toEqual([]);
    expect(described.sort()).toEqual(templates.map(({ id }) => id).sort());
  });
});
