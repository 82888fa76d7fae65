import fc from "fast-check";
import { list, report } from "../support/call";
import { between, expectClose, expectNear, holds } from "../support/laws";

const [AREA, GAUGE, BREAK] = [80, 50, 0.12];

/** A metal that is elastic up to its limit and then hardens in a straight line. */
const metals = fc.record({ modulus: between(7e4, 2.1e5), limit: between(200, 600), hardening: between(100, 1000) });

/** Force and extension, with the slack of the grips before them. */
function recordOf({ modulus, limit, hardening }, slack = 0) {
  const elastic = Array.from({ length: 41 }, (_, i) => [(limit * i) / 40, (limit * i) / 40 / modulus]);
  const plastic = Array.from({ length: 30 }, (_, i) => {
    const strain = ((BREAK - limit / modulus) * (i + 1)) / 30;
    return [limit + hardening * strain, limit / modulus + strain];
  });
  return [...elastic, ...plastic].map(([stress, strain]) => [stress * AREA, (strain + slack) * GAUGE]);
}

describe("a tensile record", () => {
  it("gives back the metal that made it, whatever the slack of the grips", () => {
    holds(metals, between(0, 0.05), (metal, slack) => {
      const { modulus, limit, hardening } = metal;
      const found = report("TENSILE_PROPERTIES", recordOf(metal, slack), AREA, GAUGE);
      const strength = limit + hardening * (BREAK - limit / modulus);
      expectClose(found.modulus, modulus);
      expectNear(found.toe_strain, slack, 2e-9);
      expectClose(found.yield_strength, limit + (0.002 * hardening * modulus) / (modulus - hardening));
      expectClose(found.ultimate_strength, strength);
      expectClose(found.elongation, BREAK - strength / modulus);
      expectClose(found.toughness, limit ** 2 / modulus / 2 + ((limit + strength) / 2) * (BREAK - limit / modulus));
    });
  });

  it("is not changed by a header, by readings after the break, or by blank rows", () => {
    holds(metals, (metal) => {
      const record = recordOf(metal);
      const [force, extension] = record.at(-1);
      const logged = [["force", "extension"], ...record, [force / 2, extension], [3, extension + 1], ["", ""], [0, 0]];
      expect(report("TENSILE_PROPERTIES", logged, AREA, GAUGE)).toEqual(
        report("TENSILE_PROPERTIES", record, AREA, GAUGE),
      );
    });
  });

  it("has true values that keep the volume of the piece", () => {
    holds(metals, (metal) => {
      for (const point of list("TENSILE_CURVE", recordOf(metal), AREA, GAUGE)) {
        expectClose(point.true_stress / Math.exp(point.true_strain), point.stress);
      }
    });
  });
});

it("gives a round piece by ISO 6892 the five diameters of ASTM E8M", () => {
  holds(between(3, 30), (diameter) => {
    const gauge = (standard) => report("TENSILE_SPECIMEN", diameter, null, standard).gauge_length;
    expectClose(gauge("iso 6892"), gauge("astm e8m"), 0.002);
  });
});
