import fc from "fast-check";
import { cell, report, value } from "../support/call";
import { between, catalog, expectClose, holds } from "../support/laws";

const radians = (angle) => (angle * Math.PI) / 180;
const types = fc.constantFrom("wire rope", "synthetic");

describe("a sling", () => {
  it("at its working load limit pulls each leg with its rating, by trigonometry", () => {
    holds(types, fc.integer({ min: 2, max: 4 }), between(2, 60), (type, legs, angle) => {
      const limit = value("SLING_WLL", 20000, type, "direct", legs, angle, [["method", "trigonometric"]]);
      expectClose(value("SLING_TENSION", limit, legs, angle), 20000);
      expect(value("SLING_WLL", 20000, type, "direct", legs, angle)).toBeLessThanOrEqual(limit);
    });
  });

  it("is chosen as the smallest that is enough", () => {
    holds(
      types,
      fc.constantFrom("direct", "choker", "basket"),
      between(1000, 50000),
      between(2, 60),
      (type, hitch, load, angle) => {
        const rigging = [type, hitch, 2, angle, [["bend_ratio", 10]]];
        const isEnough = (row) => row.type === type && value("SLING_WLL", `${row.rating_t} t`, ...rigging) >= load;
        expect(report("SLING_SELECT", load, ...rigging).size).toBe(catalog("slings/slings.csv").find(isEnough).size);
      },
    );
  });

  it("takes the lower choke factor on a boundary", () => {
    const choked = (angle) => value("SLING_WLL", 1000, "wire rope", "forca", 1, 0, [["choke_angle", angle]]);
    expectClose(choked(121), 750);
    expectClose(choked(120), 750 * 0.87);
  });

  it("counts on no more legs than it has, and takes upright legs only with a unit", () => {
    expect(cell("SLING_TENSION", 1000, 2, 30, 3).code).toBe("#VALUE!");
    expect(cell("SLING_TENSION", 1000, 2, 90).code).toBe("#VALUE!");
    expect(cell("SLING_TENSION", 1000, 2, "0").code).toBe("#VALUE!");
    expect(value("SLING_TENSION", 1000, 2, "0°")).toBe(500);
  });

  it("balances an off-center load", () => {
    holds(between(1000, 1e5), between(100, 5000), between(100, 5000), between(500, 5000), (load, x1, x2, height) => {
      const lift = report("SLING_OFFSET", load, x1, x2, height);
      const [first, second] = [1, 2].map((leg) =>
        [Math.cos, Math.sin].map((part) => lift[`tension_${leg}`] * part(radians(lift[`angle_${leg}`]))),
      );
      expectClose(first[0] + second[0], load);
      expectClose(first[0] * x1, second[0] * x2);
      for (const [, horizontal] of [first, second]) expectClose(horizontal, lift.horizontal);
      expect(lift.warnings).toEqual(Math.max(x1, x2) > Math.sqrt(3) * height ? ["flat_leg"] : []);
    });
  });
});
