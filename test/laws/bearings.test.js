import fc from "fast-check";
import { cell, list, report, rowsOf, value } from "../support/call";
import { between, catalog, expectClose, holds } from "../support/laws";

const rows = catalog("bearings/catalog.csv");
const typed = (row) => `${row.designation}@${row.edition}`;
const ofType = (...types) => fc.constantFrom(...rows.filter((row) => types.includes(row.type)));
const speeds = between(50, 3000);

describe("bearing life", () => {
  it("inverts: the required rating gives the life asked for", () => {
    const kinds = fc.constantFrom("ball", "roller", "tapered");
    holds(
      between(100, 1e5),
      speeds,
      between(100, 1e5),
      kinds,
      between(0.9, 0.9995),
      (load, speed, life, kind, reliability) => {
        const rating = value("BEARING_REQUIRED_RATING", load, speed, life, kind, reliability);
        expectClose(value("BEARING_A1", reliability) * value("BEARING_L10H", rating, load, speed, kind), life);
      },
    );
  });

  it("never grows with load, with or without a viscosity", () => {
    const bearings = ofType("deep_groove", "double_row", "spherical", "tapered").filter((row) => row.pu_kn);
    holds(
      bearings,
      between(0.01, 0.3),
      between(0, 0.2),
      between(1.05, 2),
      fc.constantFrom(null, 100),
      (row, fr, fa, more, oil) => {
        const life = (scale) =>
          report("BEARING_CHECK", typed(row), scale * fr * row.c0_kn * 1000, scale * fa * row.c0_kn * 1000, 500, null, [
            ["viscosity", oil],
          ]).life;
        expect(life(more)).toBeLessThan(life(1));
      },
    );
  });

  it("gains from thicker oil and cleanliness, from a factor of 0.1 up to 50", () => {
    holds(
      between(0.1, 5),
      between(0, 0.8),
      between(500, 20000),
      fc.constantFrom("ball", "roller", "thrust roller"),
      (kappa, ec, load, kind) => {
        const factor = value("BEARING_AISO", kappa, ec, 1000, load, kind);
        const better = value("BEARING_AISO", 1.2 * kappa, ec + 0.1, 1000, load, kind);
        expect([factor >= 0.1, better >= factor, better <= 50]).toEqual([true, true, true]);
      },
    );
  });

  it("takes an oil through the two points of its data sheet", () => {
    holds(between(2, 40), between(2, 15), (at100, ratio) => {
      expectClose(value("BEARING_VISCOSITY", ratio * at100, at100, 40), ratio * at100);
      expectClose(value("BEARING_VISCOSITY", ratio * at100, at100, 100), at100);
    });
  });
});

describe("designations", () => {
  it("find every row of the catalog, by designation and by base", () => {
    const found = (name) => rowsOf("BEARING_DATA", [rows.map((row) => [name(row)]), "designation"]).flat();
    const designations = rows.map((row) => String(row.designation));
    expect(found(typed)).toEqual(designations);
    expect(found((row) => `skf ${row.base}/C3 @ ${row.edition}`)).toEqual(designations);
  });

  it("are told from figures", () => {
    expectClose(value("BEARING_L10", 61800, 6180), 1000);
    expect([6200, 6905].map((number) => cell("BEARING_L10", number, 620).code)).toEqual(["#VALUE!", "#VALUE!"]);
    expectClose(value("BEARING_L10", "6308 N", 630.8), 1000);
    expect(cell("BEARING_L10", "41000", 2800).code).toBe("#N/A");
    expect(cell("BEARING_L10", "41 mm", 2800).code).toBe("#VALUE!");
    expect(cell("BEARING_L10", "22208 K", 2800).code).toBe("#N/A");
    expect(cell("BEARING_L10", "22208", 2800).message).toContain(`try "22208 E@skf2018"`);
    expect(value("BEARING_KAPPA", 20, "51328 M@skf2018", 500)).toBe(value("BEARING_KAPPA", 20, 190, 500));
  });

  it("warn of a seal's speed only until the user gives one", () => {
    const warningsWith = (options) => report("BEARING_CHECK", "6205 2Z", 1000, 0, 3000, null, options).warnings;
    expect(warningsWith(null)).toEqual(["unknown_max_speed"]);
    expect(warningsWith([["max_speed", 2500]])).toEqual(["overspeed"]);
  });

  it("need the factors of a changed type", () => {
    expect(
      cell("BEARING_LOAD", "6308", 1000, 0, [
        ["type", "spherical"],
        ["e", 0.3],
      ]).message,
    ).toContain("y1, y, y0");
  });
});

describe("two opposed bearings", () => {
  const pairs = fc.constantFrom("angular", "tapered").chain((type) => fc.tuple(ofType(type), ofType(type)));
  const loads = [between(500, 9000), between(500, 9000), between(-9000, 9000)];

  it("balance the axial force, one of them at just its induced load", () => {
    holds(pairs, ...loads, fc.constantFrom("X", "O"), ([a, b], radialA, radialB, axial, arrangement) => {
      const pair = report("BEARING_PAIR", typed(a), typed(b), radialA, radialB, axial, null, arrangement, [
        ["service_factor", 1.5],
      ]);
      expect(pair.axial_b - pair.axial_a).toBeCloseTo(1.5 * (arrangement === "X" ? axial : -axial), 6);
      expect(Math.min(pair.axial_a - pair.induced_a, pair.axial_b - pair.induced_b)).toBeCloseTo(0, 6);
      expect(pair.l10_system).toBeLessThan(Math.min(pair.l10_a, pair.l10_b));
      expect([pair.l10h_a, pair.a1_b, pair.l10h_system]).toEqual([undefined, undefined, undefined]);
    });
  });

  it("each go on as in BEARING_CHECK", () => {
    holds(pairs, ...loads, ([a, b], radialA, radialB, axial) => {
      const pair = report("BEARING_PAIR", typed(a), typed(b), radialA, radialB, axial, 900, "O", [
        ["min_life", 5000],
        ["c_b", "50 kN"],
      ]);
      const { warnings, ...check } = report("BEARING_CHECK", typed(b), radialB, pair.axial_b, 900, 5000, [
        ["c", "50 kN"],
      ]);
      for (const [key, figure] of Object.entries(check)) expect(pair[key.replace(/(_check)?$/, "_b$1")]).toBe(figure);
      expect([...pair.warnings, "needs_opposed_bearing"]).toEqual(expect.arrayContaining(warnings));
    });
  });
});

describe("a duty", () => {
  const steps = fc.array(fc.tuple(between(1, 50), speeds, between(500, 8000), between(0, 3000)), {
    minLength: 1,
    maxLength: 6,
  });

  it("adds the damage of its steps", () => {
    holds(steps, fc.constantFrom(null, 60), (duty, oil) => {
      const options = [
        ["viscosity", oil],
        ["reliability", 0.95],
      ];
      const time = duty.reduce((sum, [share]) => sum + share, 0);
      const lifeOf = ([, speed, radial, axial]) =>
        report("BEARING_CHECK", "6308", radial, axial, speed, null, options).life;
      const damage = duty.reduce((sum, step) => sum + step[0] / time / lifeOf(step), 0);
      expectClose(report("BEARING_DUTY", "6308", duty, options).life, 1 / damage);
    });
  });

  it("lasts twice as long when it stands still half the time, where only the static load counts", () => {
    const running = [1, 800, 2800, 0];
    const paused = report("BEARING_DUTY", "6308", [running, [1, 0, 0, 24000]]);
    expectClose(paused.life, 2 * report("BEARING_DUTY", "6308", [running]).life);
    expect([paused.static_safety, paused.warnings]).toEqual([2, []]);
  });

  it("names the row that it refuses", () => {
    expect(
      cell("BEARING_DUTY", "NU 208", [
        [1, 800, 2800, 0],
        [1, 800, 2800, 5],
      ]).message,
    ).toContain("in row 2");
  });
});

describe("BEARING_SELECT", () => {
  it("lists exactly the bearings that pass their own check, the most compact first", () => {
    holds(
      between(500, 6000),
      between(0, 1500),
      between(100, 1500),
      fc.constantFrom(40, 50, 60),
      (radial, axial, speed, bore) => {
        const chosen = list("BEARING_SELECT", radial, axial, speed, 8000, "all@skf2018", bore, null, [
          ["max_rows", 99],
        ]);
        const passes = (row) =>
          rowsOf("BEARING_CHECK", [typed(row), radial, axial, speed, 8000]).some(
            ([key, verdict]) => key === "verdict" && verdict === "pass",
          );
        const passing = rows.filter((row) => row.edition === "skf2018" && row.bore_mm === bore).filter(passes);
        passing.sort((a, b) => a.outer_mm - b.outer_mm || a.width_mm - b.width_mm || b.c_kn - a.c_kn);
        expect(chosen.map(typed)).toEqual(passing.map(typed));
      },
    );
  });

  it("finds the same in a pasted copy of the catalog", () => {
    const pasted = rowsOf("BEARING_CATALOG", ["all@skf2018"]);
    const search = (series, own) =>
      list("BEARING_SELECT", 9000, 2000, 900, 20000, series, null, own).map((row) => ({ ...row, edition: "" }));
    expect(search(null, pasted)).toEqual(search("all@skf2018"));
    expect(search("63; tapered", pasted)).toEqual(search("63; tapered@skf2018"));
  });

  it("names the faulty row of a user's catalog", () => {
    const own = [
      ["c0_kn", "note", "designation", "bore_mm", "outer", "width", "c"],
      [20, "x", "A", 40, 80, 18, "30 kN"],
    ];
    const search = (...more) => ["BEARING_SELECT", 1000, 0, 900, 1000, null, null, [...own, ...more]];
    expect(list(...search())[0]).toMatchObject({ c: 30000, static_safety: 20 });
    expect(cell(...search([0, "", "B", 40, 80, 18, 30000])).message).toContain("c0 in row 3");
    expect(cell(...search([20, "", "B", 80, 40, 18, 30000])).message).toContain("in row 3, outer");
  });
});
