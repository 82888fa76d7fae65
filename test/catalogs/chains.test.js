import { catalog, expectClose, expectRising } from "../support/laws";

const table = (name) => catalog(`chains/${name}.csv`);
const chains = table("roller-chains");

describe("the roller chain tables", () => {
  it("have the pitch that the number spells, and the proportions of ANSI B29.1", () => {
    for (const row of chains) {
      expect(row.pitch_in).toBe(Math.floor(row.chain / 10) / 8);
      if (row.chain === 41) continue;
      expectClose(row.min_strength_lbf, 12_500 * row.pitch_in ** 2, 0.01);
      expectClose(row.weight_lbf_per_ft, 1.65 * row.pitch_in ** 2, 0.13);
      expectClose(row.strand_spacing_in, 1.1 * row.pitch_in, 0.1);
      for (const size of [row.width_in, row.roller_diameter_in]) expectClose(size, 0.58 * row.pitch_in, 0.15);
    }
  });

  it.each(chains)("rate No. $chain at the smaller of its two limits, without gaps", (row) => {
    const p = row.pitch_in;
    const entries = table("rated-power").map((rated) => [rated.speed_rpm, rated[`no_${row.chain}_hp`]]);
    const filled = entries.filter(([, power]) => power !== null);
    expect(filled).toEqual(entries.slice(0, Math.max(filled.length, 6)));
    for (const [n, power] of filled) {
      const h1 = row.link_constant * 17 ** 1.08 * n ** 0.9 * p ** (3 - 0.07 * p);
      const h2 = 1000 * row.roller_constant * (17 / n) ** 1.5 * p ** 0.8;
      expectClose(power, Math.min(h1, h2), Math.max(0.0105, 0.0105 / power));
    }
  });

  it("have lubrication zones and stock sprockets in order for every chain", () => {
    for (const name of ["lubrication", "stock-teeth"]) {
      expect(table(name).map((row) => row.chain)).toEqual(chains.map((row) => row.chain));
    }
    for (const row of table("lubrication")) {
      expectRising([row.type_a_up_to_rpm, row.type_b_up_to_rpm, row.galling_above_rpm], { strictly: false });
    }
    for (const { teeth } of table("stock-teeth")) expectRising(teeth.split(/[ -]/).map(Number));
  });

  it("give each further strand less than a whole one, and rougher service a higher factor", () => {
    for (const { strands, k2 } of table("strand-factor")) expectClose(k2, strands ** 0.85, 0.06);
    for (const driver of ["hydraulic", "electric", "engine"])
      expectRising(table("service-factor").map((row) => row[driver]));
  });
});

describe("the welded chain tables", () => {
  it("break at the grade's stress on two bars, at about four times the load limit", () => {
    for (const row of table("welded-chains")) {
      expect(row.pitch_mm).toBe(3 * row.diameter_mm);
      expectClose(1000 * row.breaking_force_kn, (100 * row.grade * Math.PI * row.diameter_mm ** 2) / 2, 0.005);
      expectRising([4, row.breaking_force_kn / (9.80665 * row.working_load_limit_t), 4.35]);
    }
    expectRising(table("welded-chains").map((row) => 100 * row.grade + row.diameter_mm));
  });

  it.each(["plain", "pocket"])("ask more of a %s chain under power than by hand", (use) => {
    const rows = ["hand", "power"].map((drive) =>
      table("welded-factors").find((row) => row.use === use && row.drive === drive),
    );
    for (const name of ["min_safety_factor", "wheel_to_bar_ratio"]) expectRising(rows.map((row) => row[name]));
  });
});
