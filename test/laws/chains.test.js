import fc from "fast-check";
import { cell, list, report, value } from "../support/call";
import { between, catalog, expectClose, expectRising, holds } from "../support/laws";

const chains = fc.constantFrom(25, 35, 40, 50, 60, 80);
const teeth = fc.integer({ min: 11, max: 80 });
const methods = fc.constantFrom("table", "formula");

describe("a roller chain", () => {
  it("is found by its number however it is written, but not with strands or a sign", () => {
    for (const name of ["40", "ANSI 40", "asa-40", "No. 40", "Nº 40", "#40", "ANSI No. 40"])
      expect(report("CHAIN_DATA", name).chain).toBe(40);
    for (const name of [-40, "40-2", "2-40", "08C"]) expect(cell("CHAIN_DATA", name).code).toBe("#VALUE!");
    expect(value("CHAIN_SPEED", "1/2 in", 900, 19)).toBe(value("CHAIN_SPEED", 40, 900, 19));
  });

  it("has a length and a center distance that invert, and is never short when even", () => {
    holds(between(5, 80), teeth, teeth, between(30, 80), (pitch, teeth1, teeth2, span) => {
      const layout = [`${pitch.toFixed(1)} mm`, teeth1, teeth2];
      const exact = value("CHAIN_PITCHES", ...layout, span * pitch, "none");
      expectClose(value("CHAIN_CENTER", ...layout, exact), span * pitch);
      const even = value("CHAIN_PITCHES", ...layout, span * pitch);
      expect([even % 2, even > exact - 1e-5, even < exact + 2]).toEqual([0, true, true]);
    });
  });

  it("is rated alike whichever sprocket drives, and swings about its mean speed", () => {
    holds(chains, teeth, teeth, between(20, 400), (chain, teeth1, teeth2, speed) => {
      const center = 40 * report("CHAIN_DATA", chain).pitch;
      const forward = report("CHAIN_DRIVE", chain, speed, teeth1, teeth2, center);
      const backward = report("CHAIN_DRIVE", chain, forward.driven_speed, teeth2, teeth1, center);
      for (const key of ["allowable_power", "wrap_angle", "chain_speed"]) expectClose(backward[key], forward[key]);
      expectRising([forward.min_chain_speed, forward.chain_speed, forward.max_chain_speed]);
      expectClose((forward.max_chain_speed - forward.min_chain_speed) / forward.chain_speed, forward.speed_variation);
    });
  });

  it("never carries more for a longer life, fewer teeth or fewer pitches", () => {
    holds(
      chains,
      between(10, 3000),
      teeth,
      between(40, 200),
      between(2000, 50000),
      methods,
      (chain, speed, count, pitches, life, method) => {
        const power = (N, links, hours) => value("CHAIN_POWER", chain, speed, N, 2, links, hours, method);
        const lesser = power(count, pitches, life);
        for (const more of [
          power(count + 1, pitches, life),
          power(count, pitches + 10, life),
          power(count, pitches, life / 2),
        ]) {
          expect(more).toBeGreaterThanOrEqual(lesser);
        }
      },
    );
  });

  it("is rated within 10 % by the table and by its equations, up to 100 pitches", () => {
    holds(chains, between(10, 3000), teeth, between(40, 100), (chain, speed, count, pitches) => {
      const by = (method) => value("CHAIN_POWER", chain, speed, count, 1, pitches, null, method);
      expectClose(by("table"), by("formula"), 0.1);
    });
  });

  it("is overloaded at a crawl by its breaking force alone", () => {
    const crawl = report("CHAIN_DRIVE", 40, 0.01, 19, 38, 500, 1, 0.00013);
    expect([crawl.safety_factor > 1, crawl.static_safety < 5]).toEqual([true, true]);
    expect(crawl.warnings).toContain("overloaded");
  });

  it("is selected in rows that pass CHAIN_DRIVE, the lightest first", () => {
    holds(between(0.5, 20), between(200, 900), between(0.4, 2.4), (power, speed, ratio) => {
      const rows = list("CHAIN_SELECT", power, speed, speed * ratio, 1.3, null, [["design_factor", 1.2]]);
      expectRising(
        rows.map((row) => Math.round(1e6 * row.mass_per_length)),
        { strictly: false },
      );
      for (const row of rows) {
        const drive = report("CHAIN_DRIVE", row.chain, speed, row.teeth1, row.teeth2, row.center, row.strands, power, [
          ["service_factor", 1.3],
          ["design_factor", 1.2],
        ]);
        expect(drive).toMatchObject({ pitches: row.pitches, safety_factor: row.safety_factor, warnings: [] });
        expectClose(row.driven_speed, speed * ratio, 0.04);
      }
    });
  });
});

describe("a welded chain", () => {
  const uses = fc.constantFrom("plain", "pocket", "wrapped sling", "sling");

  it("is selected as the smallest of each grade that passes its check and its marked limit", () => {
    holds(between(1000, 150_000), uses, fc.constantFrom("power", "hand"), (load, use, drive) => {
      const passes = (row) =>
        load <= 9806.65 * row.working_load_limit_t &&
        report("CHAIN_WELDED_CHECK", load, 1000 * row.breaking_force_kn, row.diameter_mm, row.pitch_mm, use, drive)
          .warnings.length === 0;
      const passing = catalog("chains/welded-chains.csv").filter(passes);
      const smallest = [4, 8].map((grade) => passing.find((row) => row.grade === grade).diameter_mm);
      expect(list("CHAIN_WELDED_SELECT", load, use, drive).map((row) => row.diameter)).toEqual(smallest);
    });
  });
});

describe("the limits of a roller chain", () => {
  it("give one warning for a chain that is overloaded in two ways", () => {
    const drive = report("CHAIN_DRIVE", 40, 100, 17, 34, 508, 1, 10);
    expect(drive).toMatchObject({ power_check: "fail", static_check: "fail", warnings: ["overloaded"] });
  });

  it.each([
    [[1, 350, 50], []],
    [[1, 2900, 2900], [["teeth", 45]]],
    [[1, 1000, 500], [["teeth", 15]]],
  ])("hold in each row selected for %j with %j", ([power, speed, drivenSpeed], options) => {
    for (const row of list("CHAIN_SELECT", power, speed, drivenSpeed, 1, null, [["max_rows", 50], ...options])) {
      const drive = report("CHAIN_DRIVE", row.chain, speed, row.teeth1, row.teeth2, row.center, row.strands, power);
      expect(drive.verdict).toBe("pass");
    }
  });

  it("are named where they alone rule out every chain", () => {
    expect(cell("CHAIN_SELECT", 1, 800, 100).message).toMatch(/a ratio of 8/);
    expect(cell("CHAIN_SELECT", 1, 5000, 2500).message).toMatch(/speed above 4000 rpm/);
    expect(cell("CHAIN_POWER", 60, 3450).message).toMatch(/smaller pitch/);
    expect(cell("CHAIN_POWER", 25, 4500).message).not.toMatch(/smaller pitch/);
  });

  it("go by the pitch that an ISO name spells", () => {
    for (const name of ["08A", "8a", "ISO 08B"]) expectClose(value("CHAIN_SPEED", name, 60, 1000), 12.7);
    for (const name of ["06A", "36B", "12A-2", "14B"]) expect(cell("CHAIN_SPEED", name, 60, 20).code).toBe("#VALUE!");
  });
});
