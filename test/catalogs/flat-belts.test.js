import { NOT_STRICTLY, catalog, column, expectBetween, expectClose, expectNear, expectRising } from "../support/laws";

const table = (name) => catalog(`flat-belts/${name}.csv`);
const filled = (figures) => figures.filter((figure) => figure !== null);

describe("the flat belt tables", () => {
  it("agree between the two editions", () => {
    const si = table("belts-si");
    table("belts-inch").forEach((inch, i) => {
      expect(si[i].belt).toBe(inch.belt);
      expectClose(si[i].thickness_mm, 25.4 * inch.thickness_in, 0.05);
      expectClose(si[i].min_pulley_mm, 25.4 * inch.min_pulley_in, 0.02);
      expectClose(si[i].allowable_tension_kn_per_m, 0.17513 * inch.allowable_tension_lbf_per_in, 0.05);
      expectClose(si[i].specific_weight_max_kn_per_m3, 271.45 * inch.specific_weight_max_lbf_per_in3, 0.01);
      expect(inch.friction).toBe({ L: 0.4, F: 0.5, A: 0.8 }[inch.belt[0]]);
    });
  });

  it("stress every urethane belt to 168 psi, and ask more pulley the faster it runs", () => {
    for (const row of table("urethane")) {
      const area = row.width_in * row.thickness_in * (row.shape === "round" ? Math.PI / 4 : 1);
      expectClose(row.allowable_tension_lbf / area, 168, 0.01);
      expectRising([
        row.min_pulley_slow_in,
        row.min_pulley_medium_in,
        row.min_pulley_fast_in,
        1.5 * row.min_pulley_slow_in + 0.01,
      ]);
    }
  });

  it("have a pulley factor that rises to 1 at most, and a velocity factor that falls ever faster from 1", () => {
    const [pulleys, speeds] = [table("pulley-factor"), table("velocity-factor")];
    expectRising(column(pulleys, "from_mm"));
    for (const { cp_row, cv_curve } of table("belts-inch")) {
      expectRising([0.5, ...filled(column(pulleys, cp_row)), 1], NOT_STRICTLY);
      if (!cv_curve) continue;
      const curve = filled(column(speeds, cv_curve));
      const drops = curve.slice(1).map((factor, i) => curve[i] - factor);
      expect(curve[0]).toBe(1);
      drops.forEach((drop, i) => expectNear(drop - (drops[i - 1] ?? 0), 0.008, 0.0101));
    }
    expect(column(speeds, "speed_ft_per_min")).toEqual(speeds.map((_, i) => 500 * i));
  });

  it("crown larger and wider pulleys more", () => {
    const crowns = table("crown");
    for (const name of ["up_to_diameter_in", "crown_narrow_in", "crown_wide_in"])
      expectRising(column(crowns, name), NOT_STRICTLY);
    for (const row of crowns) {
      expectBetween(row.crown_wide_in / row.crown_narrow_in, 1, 1.5);
      expect(Number(String(row.iso_diameters_in).split(" ").at(-1))).toBe(row.up_to_diameter_in);
    }
  });

  it("give a life that goes as a power of the diameter", () => {
    for (const row of table("relative-life")) expectClose(row.life_percent, 100 * row.diameter_ratio ** 5.3, 0.04);
  });
});

describe("the metal belt tables", () => {
  it("agree between their SI and inch columns", () => {
    for (const row of table("metal-materials")) {
      expectClose(row.yield_mpa, 6.8948 * row.yield_kpsi, 0.003);
      expectClose(row.modulus_gpa, 6.8948 * row.modulus_mpsi, 0.005);
      expectBetween(row.poisson ?? 0.25, 0.22, 0.3);
    }
    for (const row of table("metal-pulley")) {
      expectClose(row.thickness_mm, 25.4 * row.thickness_in, 0.05);
      expectClose(row.min_pulley_mm, 25.4 * row.min_pulley_in, 0.02);
    }
  });

  it("have tested lives whose bending stress lies near the fatigue line", () => {
    const lives = table("metal-life");
    expectRising(column(lives, "passes"));
    for (const { diameter_to_thickness, passes } of lives) {
      expectClose(193_000 / (1 - 0.285 ** 2) / diameter_to_thickness, 97_702 * passes ** -0.407, 0.15);
    }
  });
});
