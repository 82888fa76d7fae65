import { CATALOGS } from "../../src/functions/catalogs";
import { partOf } from "../../src/taskpane/catalogs/part";
import { rowsMatching } from "../../src/taskpane/catalogs/query";
import { tableOf } from "../../src/taskpane/catalogs/table";
import { catalogIn, rowsOfCatalog } from "../support/pane";

describe.each(["en", "pt"])("in %s", (language) => {
  it("shows every column but the bearings' look-up key, under a heading of its own", () => {
    const hidden = CATALOGS.flatMap((listed) => {
      const { columns, rows } = tableOf(listed, language);
      const labels = columns.map(({ title, unit }) => `${title} ${unit}`);
      expect(labels).toEqual([...new Set(labels)]);
      const names = columns.map(({ name }) => name);
      expect(rows.columns).toEqual(expect.arrayContaining(names));
      expect(names).toEqual(expect.arrayContaining((listed.catalog.filters ?? []).map(([column]) => column)));
      return rows.columns.filter((name) => !names.includes(name) && !name.endsWith("_pt"));
    });
    expect(hidden).toEqual(["base"]);
  });

  it("can look up every part, and each figure for some part", () => {
    for (const listed of CATALOGS.filter(({ catalog }) => catalog.lookUp)) {
      const { lookUp } = listed.catalog;
      const table = tableOf(listed, language);
      const parts = table.rows.map((row) => partOf(table, lookUp, row, language));
      expect(parts.filter(({ figures }) => figures.length < 2).map(({ designation }) => designation)).toEqual([]);
      const found = new Set(parts.flatMap(({ figures }) => figures.map(({ title }) => title)));
      const named = Object.values(lookUp.calls ?? {}).flatMap((lines) => lines.map(({ title }) => title[language]));
      expect(named.filter((title) => !found.has(title))).toEqual([]);
      const names = parts.map(({ inputs }) => inputs.map(({ value }) => value).join());
      expect(new Set(names).size).toBe(names.length);
    }
  });
});

it.each([
  ["bearings/catalog", "c_kn", "kN"],
  ["bearings/catalog", "max_speed_rpm", "rpm"],
  ["bearings/contamination", "large_min", ""],
  ["chains/roller-chains", "weight_lbf_per_ft", "lbf/ft"],
  ["chains/rated-power", "no_40_hp", "hp"],
  ["cranes/psi", "slope_s_per_m", "s/m"],
  ["ropes/duties", "max_speed_ft_min", "ft/min"],
  ["screws/ball-screws", "rigidity_N_per_um", "N/µm"],
  ["springs/wire-strength", "exponent_m", ""],
  ["v-belts/service-factor", "under_6_h", ""],
  ["v-belts/shigley-rating-si", "kw_at_5_m_s", "kW"],
])("gives %s's %s the unit %j", (path, column, unit) => {
  expect(rowsOfCatalog(path, {}).table.columns.find(({ name }) => name === column).unit).toBe(unit);
});

it("keeps designations as text, and shows words in the language", () => {
  const first = (path, language, match) => {
    const { table, rows } = rowsOfCatalog(path, match, language);
    return table.columns.map(({ valueIn }) => valueIn(rows[0]));
  };
  expect(first("bearings/catalog", "pt", { designation: "6205" }).slice(0, 9)).toEqual([
    "6205",
    "classic",
    25,
    52,
    15,
    14,
    7.8,
    "rígido de esferas",
    "62",
  ]);
  expect(first("fatigue/materials", "en", { name: "12.9" }).slice(0, 3)).toEqual(["12.9", 1200, 1080]);
  expect(first("timing-belts/timing-widths", "en", {})).toEqual(["XL", "025", 6.4]);
  expect(first("v-belts/conditions", "pt", {})).toEqual(["poeirento", 0.1]);
  expect(first("cranes/load_cases", "pt", {})).toEqual(["I", 1.5, "Serviço normal sem vento"]);
});

describe("a query", () => {
  const table = tableOf(catalogIn("bearings/catalog"), "pt");
  const found = (query) => rowsMatching(table, { search: "", filters: [], ...query }, "pt");
  const designations = (query) => found(query).map((row) => row.designation);
  const filter = (column, test, text) => ({ column, test, text });
  const bore40 = [
    filter("edition", "is", "classic"),
    filter("type", "is", "deep_groove"),
    filter("bore_mm", "is", "40"),
  ];

  it("filters by value and by limits, which are inclusive and take a decimal comma", () => {
    expect(designations({ filters: bore40 })).toEqual(["16008", "6008", "6208", "6308", "6408"]);
    expect(
      designations({ filters: [...bore40, filter("c_kn", "least", "30,7"), filter("c_kn", "most", "41")] }),
    ).toEqual(["6208", "6308"]);
  });

  it("lets nothing pass a limit that is no number, and no empty cell pass a limit", () => {
    expect(found({ filters: [filter("c_kn", "least", "abc")] })).toEqual([]);
    expect(found({ filters: [filter("e", "most", "9")] }).filter((row) => row.e === "")).toEqual([]);
  });

  it("searches for every word, in either language", () => {
    expect(designations({ search: "6308" })).toEqual(["6308", "6308"]);
    expect(found({ search: "conicos 30207" })).toEqual(found({ search: "TAPERED 30207" }));
    expect(designations({ search: "conicos 30207 skf2018" })).toEqual(["30207"]);
  });

  it("sorts figures by size, with empty cells last either way", () => {
    expect(designations({ filters: bore40, sort: { column: "c_kn", isDescending: true } })).toEqual([
      "6408",
      "6308",
      "6208",
      "6008",
      "16008",
    ]);
    for (const isDescending of [false, true]) {
      const rows = found({ sort: { column: "e", isDescending } });
      expect([rows[0].e === "", rows.at(-1).e === ""]).toEqual([false, true]);
    }
  });
});
