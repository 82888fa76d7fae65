import fc from "fast-check";
import { cell, list, report, value } from "../support/call";
import { NOT_STRICTLY, between, expectBetween, expectClose, expectFalling, expectRising, holds } from "../support/laws";

const methods = fc.constantFrom("shigley", "goodyear", "gates");

/** Speed, pulleys and belt of a section B drive that every method rates. */
const layouts = fc
  .tuple(between(600, 1800), between(130, 200), between(1, 2.5), methods)
  .map(([speed, small, ratio, method]) => {
    const belt = value("BELT_V_STANDARD", "B", small, small * ratio, 3 * small * ratio, method);
    return { layout: [speed, small, small * ratio, belt], method };
  });

describe("a V-belt", () => {
  it("is the standard belt for the center distance that it gives", () => {
    for (const method of ["shigley", "goodyear", "gates"]) {
      for (const { belt } of list("BELT_V_BELTS", "C", method)) {
        const center = value("BELT_V_CENTER", 200, 315, belt, method);
        for (const rounding of ["nearest", "up", "down"])
          expect(value("BELT_V_STANDARD", "C", 200, 315, center, method, rounding)).toBe(belt);
        expectClose(
          value("BELT_LENGTH", 200, 315, center, "open", "approximate"),
          value("BELT_V_PITCH_LENGTH", belt, method),
        );
      }
    }
  });

  it("is rated alike for a ratio and its inverse, and never lower for a higher one", () => {
    holds(between(600, 1800), between(130, 200), between(1, 4), methods, (speed, small, ratio, method) => {
      const rating = (i) => value("BELT_V_RATING", "B", speed, small, i, method);
      expectClose(rating(1 / ratio), rating(ratio));
      expectRising([rating(1), rating(ratio), rating(ratio + 0.3)], NOT_STRICTLY);
    });
  });
});

describe("a V-belt drive", () => {
  it("has the fewest belts that carry the design power, and is overloaded with one less", () => {
    holds(layouts, between(6, 40), between(1, 2), ({ layout, method }, power, factor) => {
      const args = [power, ...layout, factor, method];
      const count = value("BELT_V_COUNT", ...args);
      expectBetween((power * factor) / value("BELT_V_CAPACITY", ...layout, method), count - 1, count);
      expect(report("BELT_V_DRIVE", ...args).warnings).not.toContain("overloaded");
      if (count > 1)
        expect(report("BELT_V_DRIVE", ...args, [["belt_count", count - 1]]).warnings).toContain("overloaded");
    });
  });

  it("has tensions that carry the torque, on the point of slipping", () => {
    holds(layouts, between(1, 40), ({ layout, method }, power) => {
      const drive = report("BELT_V_DRIVE", power, ...layout, 1.2, method);
      const { tight_tension: tight, slack_tension: slack, centrifugal_tension: centrifugal } = drive;
      expectClose((drive.belt_count * (tight - slack) * layout[1]) / 2000, drive.design_torque);
      expectClose((tight - centrifugal) / (slack - centrifugal), Math.exp((0.5123 * Math.PI * drive.wrap_angle) / 180));
    });
  });

  it("never lasts longer with more power on the same belts", () => {
    holds(layouts, between(1, 40), ({ layout, method }, power) => {
      const life = (kW) => value("BELT_V_LIFE", kW, ...layout, 1, method, [["belt_count", 3]]);
      expectFalling([life(power), life(1.1 * power)], NOT_STRICTLY);
    });
  });

  it("is selected in rows that pass BELT_V_DRIVE and every limit, whichever shaft is the faster", () => {
    holds(between(1, 15), between(900, 1500), between(0.45, 1.6), methods, (power, speed, ratio, method) => {
      for (const row of list("BELT_V_SELECT", power, speed, speed * ratio, 900, 1.2, method, [["max_belts", 8]])) {
        const faster = Math.max(speed, row.driven_speed);
        const drive = report(
          "BELT_V_DRIVE",
          power,
          faster,
          row.small_diameter,
          row.large_diameter,
          row.belt,
          1.2,
          method,
        );
        expect(drive).toMatchObject({ belt_count: row.belt_count, center: row.center, life: row.life });
        expect(drive.warnings.filter((code) => /overloaded|small_|nonstandard/.test(code))).toEqual([]);
        expectClose(row.driven_speed, speed * ratio, 0.05);
        expectClose(row.center, 900, 0.1);
        expect([row.belt_count <= 8, row.belt_speed <= 30, row.safety_factor >= 1]).toEqual([true, true, true]);
      }
    });
  });
});

describe("the limits of a V-belt drive", () => {
  it("let no rating rise past the end of Shigley's table, or go on past 26 m/s", () => {
    const ratingAt = (beltSpeed, d) => cell("BELT_V_RATING", "B", (60000 * beltSpeed) / (Math.PI * d), d);
    holds(between(140, 250), between(25, 26), (d, beltSpeed) => {
      expectBetween(ratingAt(beltSpeed, d), 0.8 * ratingAt(25, d), ratingAt(25, d) + 1e-9);
    });
    expect(ratingAt(26.1, 200).code).toBe("#N/A");
  });

  it("hold in a search, whatever its options allow", () => {
    const rows = list("BELT_V_SELECT", 20, 2900, 1450, null, 1, null, [
      ["max_belts", 40],
      ["max_rows", 100],
    ]);
    expect(rows.filter((row) => row.belt_count > 12 || row.belt_speed > 25)).toEqual([]);
  });
});
