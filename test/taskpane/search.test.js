import { FUNCTIONS } from "../../src/functions/registry";
import { CATALOG_ENTRIES } from "../../src/taskpane/catalogs/entries";
import { FUNCTION_ENTRIES } from "../../src/taskpane/functions/entries";
import { searcher } from "../../src/taskpane/search";

function searchIn(entries) {
  const search = searcher(entries, (entry) => ({ ...entry.words(), family: entry.family.title }));
  return (query) => search(query).map(({ title }) => title.en);
}

const functions = searchIn(FUNCTION_ENTRIES);
const catalogs = searchIn(CATALOG_ENTRIES);

describe("the search for a function", () => {
  it.each([
    ["bearing life", "BEARING_L10H"],
    ["rolamento vida", "BEARING_L10H"],
    ["vida de rolamentos", "BEARING_L10H"],
    ["rolamneto vida", "BEARING_L10H"],
    ["berring life", "BEARING_L10H"],
    ["correia em V", "BELT_V_COUNT"],
    ["quantas correias", "BELT_V_COUNT"],
    ["chaveta", "FATIGUE_KT"],
    ["keyway", "FATIGUE_KT"],
    ["rainflow", "FATIGUE_RAINFLOW"],
    ["diametro do eixo", "SHAFT_DIAMETER"],
    ["rigidez da mola", "SPRING_RATE"],
    ["selecionar cabo de aço", "ROPE_SELECT"],
  ])("puts first, for %j, %s", (query, name) => {
    expect(functions(query)[0]).toBe(name);
  });

  it("gives every V-belt function before any other for `correia em V`", () => {
    const vBelts = FUNCTIONS.map(({ name }) => name).filter((name) => name.startsWith("BELT_V_"));
    expect(functions("correia em V").slice(0, vBelts.length).sort()).toEqual(vBelts.sort());
  });

  it("puts each function first for its own name", () => {
    const names = FUNCTIONS.map(({ name }) => name);
    expect(names.map((name) => functions(`=${name.toLowerCase()}`)[0])).toEqual(names);
  });

  it("is blind to accents, case and plurals", () => {
    expect(functions("tensão").length).toBeGreaterThan(10);
    expect(functions("TENSAO")).toEqual(functions("tensão"));
    expect(functions("tensões")).toEqual(functions("tensão"));
  });

  it.each(["zzzzqq", "("])("finds nothing for %j", (query) => {
    expect(functions(query)).toEqual([]);
  });
});

it.each([
  ["6308", "Rolling bearings"],
  ["rolamentos", "Rolling bearings"],
  ["B112", "Standard V-belts"],
  ["SAE 1045", "Steels and aluminum alloys"],
  ["roscas", "Trapezoidal threads"],
])("the search for a catalog puts first, for %j, %s", (query, title) => {
  expect(catalogs(query)[0]).toBe(title);
});
