import {
  NOT_STRICTLY,
  catalog,
  column,
  expectBetween,
  expectClose,
  expectNear,
  expectRising,
  groupsOf,
} from "../support/laws";

const table = (name) => catalog(`v-belts/${name}.csv`);
const sections = table("sections");
const sectionOf = ({ section }) => sections.find((row) => row.section === section);
const powersOf = (row) => Object.values(row).slice(2);

describe("the sections", () => {
  it("grow in every figure, with a mass that follows their area", () => {
    for (const kind of [sections.slice(0, 5), sections.slice(5)]) {
      for (const name of [
        "top_width_mm",
        "height_mm",
        "catalog_min_diameter_mm",
        "max_small_diameter_mm",
        "kb_lbf_in",
        "k_lbf",
      ])
        expectRising(column(kind, name));
    }
    for (const row of sections) {
      expectClose(row.kc_lbf, 0.0056 * row.top_width_mm * row.height_mm, 0.08);
      expectNear(row.b, row.section.endsWith("V") ? 12.55 : 11.05, 0.15);
    }
  });
});

describe("the belts", () => {
  it.each(groupsOf(table("belts"), "method", "section").map((belts) => ({ ...belts[0], belts })))(
    "of $method $section are as long as their names, and rated higher the longer",
    ({ method, section, belts }) => {
      const allowance = sectionOf({ section }).pitch_add_in;
      for (const { belt, pitch_length_mm: length } of belts) {
        const size = Number(belt.slice(section.length));
        if (allowance === null) expectNear(length, 2.54 * size, 0.1);
        else if (method === "shigley") expectClose(length, 25.4 * (size + allowance));
        // Above size 210 the makers drop most of the allowance.
        else if (size <= 210) expectNear(length, 25.4 * (size + allowance), 12);
        else expectBetween(length / 25.4 - size, 0, allowance + 0.5);
      }
      expectRising(column(belts, "pitch_length_mm"));
      expectRising([0.75, ...column(belts, "length_factor"), 1.3], NOT_STRICTLY);
    },
  );

  it("of Shigley take their factors from his bands, which rise by 0.05", () => {
    const bands = table("shigley-length-factor");
    for (const { section, belt, length_factor } of table("belts").filter(({ method }) => method === "shigley")) {
      const band = bands.find(
        (row) => row.section === section && Number(belt.slice(1)) <= (row.up_to_size_in ?? Infinity),
      );
      expect([belt, length_factor]).toEqual([belt, band.length_factor]);
    }
    for (const rows of groupsOf(bands, "section")) {
      rows.forEach((row, i) => expectClose(row.length_factor, rows[0].length_factor + 0.05 * i));
      expectRising(rows.map((row) => row.up_to_size_in ?? Infinity));
    }
  });
});

describe("the ratings", () => {
  it("agree between Shigley's two editions, cell by cell", () => {
    const us = table("shigley-rating-us");
    table("shigley-rating-si").forEach((row, i) => {
      expectClose(row.diameter_mm, 25 * us[i].diameter_in);
      expect(powersOf(row).map((power) => power === null)).toEqual(powersOf(us[i]).map((power) => power === null));
      powersOf(row).forEach((kW, j) => expectNear(kW ?? 0, 0.7457 * powersOf(us[i])[j], Math.max(0.011, 0.004 * kW)));
    });
  });

  it("of the catalogs rise with the pulley, and gain with the ratio up to what bending costs", () => {
    const additional = groupsOf(table("catalog-additional"), "method", "section");
    table("catalog-rating").forEach(({ method, section, c1, c2, c3, c4, ...limits }, i) => {
      const basic = (d, x = d / 25.4) => c1 * x - c2 - c3 * x ** 3 - c4 * x * Math.log10(x);
      expectRising([0, basic(limits.min_diameter_mm), basic(limits.max_diameter_mm * 0.8)]);
      const bands = additional[i];
      expect(bands[0]).toEqual({ method, section, from_ratio: 1, power_per_1000_rpm: 0 });
      for (const name of ["from_ratio", "power_per_1000_rpm"]) expectRising(column(bands, name));
      expectBetween(bands.at(-1).power_per_1000_rpm / c2, 0.08, 0.125);
    });
  });
});

describe("the factors", () => {
  it("for the wrap follow the belt equation", () => {
    const share = (friction, angle) => 1.25 * (1 - Math.exp(-friction * angle));
    for (const { difference_over_center, v_v, v_flat } of table("wrap-factor")) {
      const wrap = Math.PI - 2 * Math.asin(difference_over_center / 2);
      expectNear(v_v, share(0.5123, wrap), 0.01);
      expectNear(v_flat, Math.min(v_v, share(0.29, 2 * Math.PI - wrap)), 0.01);
    }
  });

  it("for service rise with hours, shock and starting torque", () => {
    const service = table("service-factor");
    for (const row of service) expectRising(powersOf(row), NOT_STRICTLY);
    for (const rows of [...groupsOf(service, "driver"), ...groupsOf(service, "load")]) {
      for (const name of ["under_6_h", "from_6_to_15_h", "over_15_h"]) expectRising(column(rows, name), NOT_STRICTLY);
    }
    for (const { load } of table("machines")) expect(column(service, "load")).toContain(load);
    expectRising(column(table("duty-factor"), "factor"));
    for (const { add } of table("conditions")) expect([0.1, 0.2]).toContain(add);
  });

  it("for life go as the fourth power of the belts fitted", () => {
    for (const row of table("relative-life")) expectClose(row.relative_life, row.fitted_over_needed ** 4, 0.05);
  });
});

it("has the R40 preferred numbers as pulley diameters", () => {
  table("pulley-diameters").forEach((row, i) => expectClose(row.diameter_mm, 10 ** ((68 + i) / 40), 0.013));
});
