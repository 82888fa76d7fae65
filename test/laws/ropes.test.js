import fc from "fast-check";
import { cell, list, report, value } from "../support/call";
import { between, catalog, expectClose, holds } from "../support/laws";

const ropes = fc.constantFrom("6x19 FC 1770", "6x36 IWRC 1960", "6x19 plow", "6x37 monitor");
const methods = fc.constantFrom("shigley", "pressure");
const loads = between(2000, 60000);
const lengths = between(1000, 100_000);

describe("a wire rope", () => {
  it("answers to its names in both languages", () => {
    expect(value("ROPE_STRENGTH", "6×36 aaci eips", 20)).toBe(value("ROPE_STRENGTH", "6x36 IWRC 1960", 20));
    expect(value("ROPE_STRENGTH", "6x19 Arado Brando", 20)).toBe(value("ROPE_STRENGTH", "6x19 mild-plow", 20));
    expect(value("ROPE_SHEAVE", "8x19 S", 10)).toBe(390);
  });

  it("lasts the bends that its fatigue load was found for", () => {
    holds(ropes, between(8, 40), between(50_000, 1e6), (rope, diameter, bends) => {
      const hoist = report("ROPE_HOIST", rope, diameter, 1000, 5000, 1, "recommended", 5, [["bends", bends]]);
      expectClose(value("ROPE_LIFE", rope, diameter, hoist.sheave, hoist.fatigue_load), bends, 1e-6);
    });
  });

  it("is never safer under more load, nor less safe on a larger sheave", () => {
    holds(ropes, between(8, 40), loads, between(50, 80), methods, (rope, diameter, load, ratio, method) => {
      const check = (force, sheave) =>
        report("ROPE_HOIST", rope, diameter, force, "20 m", -1, sheave * diameter, "crane", [["method", method]]);
      const [usual, heavier, larger] = [check(load, ratio), check(1.2 * load, ratio), check(load, 1.2 * ratio)];
      for (const key of ["static_safety", "fatigue_safety"]) {
        expect(heavier[key]).toBeLessThan(usual[key]);
        expect(larger[key]).toBeGreaterThanOrEqual(usual[key]);
      }
    });
  });

  it("stands without a sheave, even as an aircraft cable", () => {
    const standing = report("ROPE_HOIST", "7x7 carbon", 5, 1000, "10 m", 0, "none", "guy", [
      ["breaking_force", "20 kN"],
    ]);
    expect(Object.keys(standing).join(" ")).toBe(
      "rope_weight tension breaking_force plain_safety min_static_safety static_safety min_count static_check count_check verdict edition warnings",
    );
    expect(standing.warnings).toEqual(["low_factor"]);
  });
});

describe("a duty", () => {
  it("is never rounded down", () => {
    const factorAt = (speed) => value("ROPE_MIN_FACTOR", "freight elevator", speed, null, "ansi");
    expect(["300 ft/min", "301 ft/min", null].map(factorAt)).toEqual([8.2, 10, 10.55]);
    const factorFor = (length) => value("ROPE_MIN_FACTOR", "poço de mina", null, length);
    expect([null, "1000 ft", "1001 ft", "9000 ft"].map(factorFor)).toEqual([8, 8, 7, 5]);
  });

  it("takes the highest of its sources by default", () => {
    for (const row of new Map(catalog("ropes/duties.csv").map((duty) => [duty.id, duty])).values()) {
      expect(value("ROPE_MIN_FACTOR", row.id_pt, null, "9000 ft")).toBe(
        Math.max(row.ansi, row.cefet, row.iso, row.en81),
      );
    }
  });

  it("of a passenger elevator takes 16 on two ropes, and never one rope", () => {
    const on = (count) =>
      report("ROPE_HOIST", "6x19 FC 1770", 20, 2000, "20 m", 1, 1500, "passenger elevator", [["count", count]]);
    expect([1, 2, 3].map((count) => [on(count).min_static_safety, on(count).verdict])).toEqual([
      [12, "fail"],
      [16, "pass"],
      [12, "pass"],
    ]);
  });
});

describe("searches", () => {
  it("count the fewest ropes that pass", () => {
    holds(ropes, between(5000, 90000), lengths, (rope, load, length) => {
      const hoist = [rope, 20, load, length, 1, 1600, "winch"];
      const count = value("ROPE_COUNT", ...hoist);
      const verdict = (ropeCount) => report("ROPE_HOIST", ...hoist, [["count", ropeCount]]).verdict;
      expect(verdict(count)).toBe("pass");
      if (count > 1) expect(verdict(count - 1)).toBe("fail");
    });
  });

  it("select rows that pass, on a sheave with no step to spare", () => {
    holds(
      loads,
      lengths,
      between(50_000, 2e6),
      methods,
      fc.constantFrom("metric", "textbook"),
      (load, length, bends, method, catalogName) => {
        const rows = list("ROPE_SELECT", load, length, 0.5, "crane", bends, 2, null, [
          ["method", method],
          ["catalog", catalogName],
        ]);
        for (const row of rows) {
          const on = (sheave) =>
            report("ROPE_HOIST", row.rope, row.diameter, load, length, 0.5, sheave, "crane", [
              ["method", method],
              ["bends", bends],
              ["count", 2],
            ]);
          expect(on(row.sheave)).toMatchObject({
            verdict: "pass",
            static_safety: row.static_safety,
            fatigue_safety: row.fatigue_safety,
          });
          const fault = { ratio: "below_recommended", pressure: "high_pressure", fatigue: "low_fatigue" }[
            row.sheave_set_by
          ];
          expect(on(row.sheave - 10).warnings).toContain(fault);
        }
      },
    );
  });

  it("sweep the factors of ROPE_HOIST", () => {
    holds(
      ropes,
      loads,
      fc.constantFrom("minimum", 600),
      fc.constantFrom("fatigue", "static"),
      (rope, load, sheave, factor) => {
        for (const row of list("ROPE_SWEEP", rope, load, "30 m", 1, sheave, [[3, 0, 5]], factor, [
          ["weight", "bare"],
        ])) {
          const hoist = report("ROPE_HOIST", rope, row.diameter, load, "30 m", 1, sheave, 5, [
            ["weight", "bare"],
            ["count", 5],
          ]);
          expect([row.count_5, hoist.sheave_check]).toEqual([hoist[`${factor}_safety`], "pass"]);
        }
      },
    );
  });

  it("refuse a sweep too large to spill", () => {
    const counts = Array.from({ length: 400_000 }, () => [1]);
    expect(cell("ROPE_SWEEP", "6x19 FC 1770", 5000, "30 m", 1, "minimum", counts).code).toBe("#VALUE!");
  });
});
