// Every CSV against its one description.
import { csvParse } from "d3-dsv";
import { readdirSync, readFileSync } from "node:fs";
import { table } from "../../src/core/table";
import { CATALOGS } from "../../src/functions/catalogs";
import { catalogIn } from "../support/pane";

const PATHS = readdirSync("catalogs", { recursive: true })
  .filter((path) => path.endsWith(".csv"))
  .map((path) => path.replaceAll("\\", "/").replace(".csv", ""));

/** Codes in lower case, which could be taken for English words. */
const NAMES = ["shigley", "goodyear", "gates", "classic", "skf2018", "normal"];

const isTranslated = ({ kind }) => kind === "term" || kind === "prose";
const figuresIn = (text) => text.replace(/(?<=\d),(?=\d)/g, ".").match(/\d+(\.\d+)?/g);

it("lists every table once, under the family of its folder", () => {
  const listedAs = (path) => {
    const csv = readFileSync(`catalogs/${path}.csv`, "utf8");
    return CATALOGS.filter(({ catalog }) => catalog.csv === csv).map(({ family }) => family.id);
  };
  expect(PATHS.filter((path) => listedAs(path).join() !== path.split("/")[0])).toEqual([]);
  expect(CATALOGS).toHaveLength(PATHS.length);
});

it("imports each CSV once, in the tables of its family", () => {
  const imports = readdirSync("src", { recursive: true })
    .filter((file) => /(?<!\.d)\.tsx?$/.test(file))
    .flatMap((file) =>
      [...readFileSync(`src/${file}`, "utf8").matchAll(/catalogs\/(.+)\.csv"/g)].map(([, path]) => [path, file]),
    );
  expect(imports.map(([path]) => path).sort()).toEqual([...PATHS].sort());
  const isInPlace = ([path, file]) => new RegExp(`^core.${path.split("/")[0]}.(guide-)?tables\\.ts$`).test(file);
  // Screws and springs share that one.
  expect(imports.filter((one) => !isInPlace(one)).map(([path]) => path)).toEqual(["screws/mountings"]);
});

describe.each(PATHS)("%s", (path) => {
  const { catalog } = catalogIn(path);
  const rows = csvParse(catalog.csv);
  const columns = Object.entries(catalog.columns);

  it("has the columns that are described, with cells of their types", () => {
    const described = columns.flatMap(([name, column]) => (isTranslated(column) ? [name, `${name}_pt`] : name));
    expect(described.sort()).toEqual([...rows.columns].sort());
    expect(table(catalog)()).toHaveLength(rows.length);
  });

  it("has the Portuguese of every text, with the same figures", () => {
    const untranslated = columns.flatMap(([name, column]) =>
      rows
        .filter((row) => {
          const [english, portuguese] = [row[name], row[`${name}_pt`]];
          if (!isTranslated(column))
            return column.kind === "code" && /\b[a-z]{3}/.test(english) && !NAMES.includes(english);
          return !english !== !portuguese || String(figuresIn(english)) !== String(figuresIn(portuguese));
        })
        .map((row) => `${name}: ${row[name]}`),
    );
    expect(untranslated).toEqual([]);
  });
});

it("names a rope's steel in Portuguese as the functions read it", () => {
  const steels = new Map(csvParse(catalogIn("ropes/steels").catalog.csv).map(({ id, id_pt }) => [id, id_pt]));
  for (const { steel, steel_pt } of csvParse(catalogIn("ropes/textbook-ropes").catalog.csv)) {
    expect(steel_pt).toBe(steels.get(steel));
  }
});
