import fc from "fast-check";
import { cell, list, report, value } from "../support/call";
import { NOT_STRICTLY, between, catalog, expectClose, expectRising, holds } from "../support/laws";

describe("a timing belt", () => {
  it("has teeth and a pitch diameter that invert", () => {
    holds(
      fc.constantFrom("XL", "H", "XXH", "3M", "14M"),
      fc.integer({ min: 8, max: 200 }),
      fc.constantFrom("nearest", "up", "down"),
      (profile, teeth, rounding) => {
        expect(value("BELT_TIMING_TEETH", profile, value("BELT_TIMING_DIAMETER", profile, teeth), rounding)).toBe(
          teeth,
        );
      },
    );
  });

  it("of every stock length is the standard belt for the center distance that it gives", () => {
    for (const { profile, belt, teeth } of catalog("timing-belts/timing-belts.csv")) {
      const { center, pitch } = report("BELT_TIMING_DRIVE", 0.1, 500, 12, 18, belt);
      expectClose(value("BELT_TIMING_LENGTH", profile, 12, 18, center), teeth * pitch);
      for (const rounding of ["nearest", "up", "down"])
        expect(value("BELT_TIMING_STANDARD", profile, 12, 18, center, rounding)).toBe(belt);
    }
  });

  it("never carries less for more width or more teeth in mesh", () => {
    holds(
      fc.constantFrom("L", "H", "XH"),
      between(100, 900),
      between(12, 120),
      fc.integer({ min: 3, max: 8 }),
      (profile, speed, width, mesh) => {
        const rating = (wide, teeth) => value("BELT_TIMING_RATING", profile, speed, 24, wide, teeth);
        expectRising([rating(width, mesh), rating(width, mesh + 1), rating(1.1 * width, mesh + 1)], NOT_STRICTLY);
      },
    );
  });

  it("is selected in rows that pass BELT_TIMING_DRIVE without a warning", () => {
    holds(between(0.2, 8), between(700, 1400), between(0.4, 2), between(500, 800), (power, speed, ratio, center) => {
      for (const row of list("BELT_TIMING_SELECT", power, speed, speed * ratio, center, 1.4)) {
        const faster = Math.max(speed, row.driven_speed);
        const drive = report("BELT_TIMING_DRIVE", power, faster, row.small_teeth, row.large_teeth, row.belt, 1.4, [
          ["width", row.width],
        ]);
        expect(drive).toMatchObject({ center: row.center, safety_factor: row.safety_factor, warnings: [] });
        expectClose(row.driven_speed, speed * ratio, 0.02);
        expectClose(row.center, center, 0.1);
      }
    });
  });
});

describe("a timing-belt search that finds nothing", () => {
  it.each([
    [[1, 1440, 180, 500], /a ratio of 8/],
    [[4, 1440, 180, 900], /a ratio of 8/],
    [[2000, 1440, 720, 900], /this power/],
    [[4, 1440, 500, 9000], /another center distance/],
  ])("names the cause for %j", (duty, cause) => {
    expect(cell("BELT_TIMING_SELECT", ...duty).message).toMatch(cause);
  });
});
