import { value } from "../support/call";
import {
  NOT_STRICTLY,
  catalog,
  column,
  expectBetween,
  expectClose,
  expectFalling,
  expectNear,
  expectRising,
  groupsOf,
  sum,
} from "../support/laws";

const table = (name) => catalog(`fatigue/${name}.csv`);

describe("the materials", () => {
  const materials = table("materials");
  const inGroup = (name) => materials.filter(({ group }) => group === name);

  it("have distinct names, and yield before they break", () => {
    expect(new Set(column(materials, "name")).size).toBe(materials.length);
    for (const row of materials) {
      expectBetween(row.yield_mpa / row.ultimate_mpa, row.name === "1100-O" ? 0.35 : 0.53, 0.94);
      if (row.sn_mpa) expectBetween(row.sn_mpa / row.ultimate_mpa, 0.28, 0.5);
    }
  });

  it("of a strength class are as strong as their name says", () => {
    for (const { name, ultimate_mpa, yield_mpa } of inGroup("class")) {
      const [first, second] = String(name).split(".");
      expect([ultimate_mpa, yield_mpa]).toEqual([100 * first, 10 * first * second]);
    }
  });

  it("of carbon steel yield at 55 % when hot rolled and at 84 % when cold drawn", () => {
    for (const row of inGroup("carbon"))
      expectNear(row.yield_mpa / row.ultimate_mpa, row.name.endsWith("HR") ? 0.555 : 0.83, 0.021);
  });

  it("are stronger the cooler they are tempered, and as tubes the more carbon they hold", () => {
    const series = (rows, nameOf) =>
      groupsOf(
        rows.map((row) => ({ ...row, series: nameOf(row.name) })),
        "series",
      );
    const tempered = series(
      materials.filter(({ name }) => /QT/.test(name)),
      (name) => name.split(" ")[1],
    );
    for (const rows of [...tempered, ...series(inGroup("tube"), (name) => name.slice(-2))]) {
      for (const name of ["ultimate_mpa", "yield_mpa"]) expectRising(column(rows, name));
    }
  });
});

describe("the factors of the fatigue limit", () => {
  it("for reliability are 1 − 0.08 z", () => {
    const normalQuantiles = [0, 0.2533, 0.5244, 0.8416, 1.2816, 1.6449, 2.3263, 3.0902, 3.719, 4.2649, 4.7534];
    table("reliability").forEach(({ factor }, i) => expectNear(factor, 1 - 0.08 * normalQuantiles[i], 0.0006));
  });

  it("for the surface match Shigley's coefficients for ksi", () => {
    const forKsi = [1, 1.34, 2.7, 14.4, 39.9];
    table("surface").forEach(({ a_for_mpa, b }, i) => expectClose(a_for_mpa * 6.894757 ** b, forKsi[i], 0.003));
  });

  it("for temperature follow Shigley's quartic, which ends at 540 °C", () => {
    const rows = table("temperature_shigley");
    for (const { temperature_c, factor } of rows.filter((row) => row.temperature_c < 540)) {
      const F = 1.8 * temperature_c + 32;
      expectNear(factor, 0.975 + 0.432e-3 * F - 0.115e-5 * F ** 2 + 0.104e-8 * F ** 3 - 0.595e-12 * F ** 4, 0.008);
    }
    expectFalling(column(rows.slice(3), "factor"));
  });

  it("reach their plateau at a strength that the family can have", () => {
    expect(table("families").map((row) => row.sn_max_mpa / row.sn_ratio)).toEqual([1400, 400, 325, 325, 250]);
  });
});

describe("the notch tables", () => {
  it("have a Neuber constant that falls ever more slowly with strength", () => {
    for (const rows of groupsOf(table("neuber"), "family")) {
      const slopes = rows
        .slice(1)
        .map((row, i) => (row.sqrt_a_sqrt_in - rows[i].sqrt_a_sqrt_in) / (row.ultimate_ksi - rows[i].ultimate_ksi));
      expectRising([...slopes.map((slope) => Math.round(1e5 * slope)), 0], NOT_STRICTLY);
    }
  });

  it("have power laws within 20 % of Peterson's fits", () => {
    let compared = 0;
    for (const { geometry, loading, large_over_small, a, b } of table("kt_power")) {
      for (const radius of [0.02, 0.05, 0.1, 0.2, 0.3]) {
        const stepOverRadius = (large_over_small - 1) / 2 / radius;
        if (stepOverRadius < 0.25 || stepOverRadius > 4) continue;
        expectClose(
          a * radius ** b,
          value("FATIGUE_KT", geometry, loading, large_over_small, 1, radius, "peterson"),
          0.2,
        );
        compared++;
      }
    }
    expect(compared).toBeGreaterThan(150);
  });

  it("have fits that end at 1 where no section is left, and whose branches meet", () => {
    const kt = (row, t, x) =>
      sum(
        [1, 2, 3, 4].map(
          (i) => (row[`c${i}_const`] + row[`c${i}_sqrt`] * t ** 0.5 + row[`c${i}_lin`] * t) * x ** (i - 1),
        ),
      );
    for (const [blunt, sharp = blunt] of groupsOf(table("kt_polynomial"), "geometry", "loading")) {
      for (const x of [0, 0.2, 0.4, 2 / 3]) expectClose(kt(sharp, 2, x), kt(blunt, 2, x), 0.045);
      for (const row of [blunt, sharp]) expectNear(kt(row, row.h_over_r_min, 1), 1, 0.08);
    }
  });

  it("give a small hole Kirsch's 3, and 2 in shear", () => {
    for (const { loading, c0, scale } of table("kt_hole")) expect(c0 * scale).toBe(loading === "torsion" ? 2 : 3);
    for (const x of [0.1, 0.3, 0.5, 0.65])
      expectClose(value("FATIGUE_KT", "flat hole", "axial", 1, x), 2 + (1 - x) ** 3, 0.025);
    for (const { kt } of table("kt_fixed")) expectBetween(kt, 1.5, 5);
  });
});
