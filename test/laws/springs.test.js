import fc from "fast-check";
import { list, report, value } from "../support/call";
import { between, column, expectClose, expectRising, holds } from "../support/laws";

const steels = fc.constantFrom("music wire", "oil tempered", "hard drawn", "chrome vanadium");

describe("a compression spring", () => {
  it("is designed in rows that pass SPRING_CHECK, at the rate asked and the lightest first", () => {
    holds(
      steels,
      between(100, 400),
      between(20, 40),
      fc.constantFrom("plain", "plain ground", "squared", "squared ground"),
      (material, force, travel, ends) => {
        const rows = list("SPRING_DESIGN", material, force, force / travel, [["ends", ends]]);
        expectRising([0, ...column(rows, "mass")]);
        for (const { wire_diameter, mean_diameter, total_coils, free_length, solid_safety } of rows) {
          const spring = report(
            "SPRING_CHECK",
            material,
            wire_diameter,
            mean_diameter,
            total_coils,
            free_length,
            force,
            null,
            [["ends", ends]],
          );
          expect(spring).toMatchObject({ verdict: "pass", warnings: [] });
          expectClose(spring.rate, force / travel);
          expectClose(spring.solid_safety, solid_safety);
        }
      },
    );
  });

  it("stores the work done on it as torsion of its wire", () => {
    holds(between(1, 6), between(4, 12), between(3, 15), (wire, index, coils) => {
      const [force, diameter] = [100, wire * index];
      const twist = value("SHAFT_TWIST", (force * diameter) / 2000, Math.PI * diameter * coils, wire, 79_000);
      expectClose(
        force / value("SPRING_RATE", wire, diameter, coils, 79_000),
        (((Math.PI * twist) / 180) * diameter) / 2,
      );
    });
  });

  it.each([
    ["no", 241, 379],
    ["yes", 398, 534],
  ])("has a fatigue factor of 1 at Zimmerli's point (peened: %s)", (peened, amplitude, mean) => {
    holds(steels, between(1, 6), fc.constantFrom("goodman", "gerber", "sines"), (material, wire, method) => {
      const force = (stress) => stress / value("SPRING_STRESS", 1, wire, 8 * wire);
      const cycle = [force(mean + amplitude), force(mean - amplitude)];
      expectClose(
        report("SPRING_CHECK", material, wire, 8 * wire, 10, 30 * wire, ...cycle, Object.entries({ method, peened }))
          .fatigue_safety,
        1,
      );
    });
  });
});
