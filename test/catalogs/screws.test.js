import { NOT_STRICTLY, catalog, column, expectBetween, expectClose, expectRising, groupsOf } from "../support/laws";

const table = (name) => catalog(`screws/${name}.csv`);

describe("the ball screws", () => {
  const screws = table("ball-screws");

  it.each(screws)("have the sizes that $designation spells, one inside the other", (row) => {
    const [, size, circuits] = row.designation.split(/[ -]/);
    expect(size).toBe(`${row.diameter_mm}${String(row.lead_mm).padStart(2, "0")}`);
    expectRising([
      0.77 * row.diameter_mm,
      row.root_diameter_mm,
      row.diameter_mm,
      row.ball_circle_diameter_mm,
      1.08 * row.diameter_mm,
      row.nut_diameter_mm,
      row.flange_diameter_mm,
    ]);
    expect(row.dn_limit_mm_rpm).toBe(row.designation.startsWith("BTK") ? 50_000 : 70_000);
    expectBetween(row.static_rating_kN / row.dynamic_rating_kN, 1.7, 3.7);
    expectBetween(row.rigidity_N_per_um / (row.diameter_mm * circuits), 2.4, 4.1);
  });

  it("carry more with more circuits: statically in proportion, dynamically to the power 0.86", () => {
    const pairs = groupsOf(screws, "diameter_mm", "lead_mm").filter((rows) => rows.length === 2);
    expect(pairs.length).toBeGreaterThan(15);
    for (const [few, many] of pairs) {
      const gain = many.static_rating_kN / few.static_rating_kN;
      expectClose(many.dynamic_rating_kN / few.dynamic_rating_kN, gain ** 0.86, 0.02);
    }
    expectRising(column(screws, "axial_clearance_mm"), NOT_STRICTLY);
  });
});

describe("the factors of a screw", () => {
  it("for its mounting follow from beam theory", () => {
    const firstRoots = [1.8751, Math.PI, 3.9266, 4.73];
    table("mountings").forEach((row, i) => {
      expectClose(row.buckling_coefficient, (0.5 * row.euler_factor * Math.PI ** 3 * 206_000) / 64 / 1e4, 0.045);
      const waveSpeed = Math.sqrt(206e9 / 7850) * 1000;
      expectClose(row.speed_coefficient, (0.8 * (30 / Math.PI) * firstRoots[i] ** 2 * waveSpeed) / 4 / 1e7, 0.015);
      expectClose(row.spring_end_constant, row.euler_factor ** -0.5, 0.001);
    });
  });

  it("for impact leave no gap, and its grades allow ever more error", () => {
    table("load-factor").forEach((row, i, rows) => expect(row.factor_low).toBe(rows[i - 1]?.factor_high ?? 1));
    expectRising(column(table("lead-accuracy"), "travel_error_mm_per_300_mm"));
  });
});

it("gives each trapezoidal thread a pitch near √d that has a clearance", () => {
  const [threads, bands] = [table("trapezoidal-threads"), table("trapezoidal-clearance")];
  expectRising(column(threads, "diameter_mm"));
  expectRising(column(threads, "pitch_mm"), NOT_STRICTLY);
  expectRising(column(bands, "crest_clearance_mm"));
  for (const { diameter_mm, pitch_mm } of threads) {
    expectBetween(pitch_mm / Math.sqrt(diameter_mm), 0.5, 1.21);
    expect(bands.filter((band) => band.pitch_from_mm <= pitch_mm && pitch_mm <= band.pitch_to_mm)).toHaveLength(1);
  }
});
