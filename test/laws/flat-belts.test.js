import fc from "fast-check";
import { cell, list, report, value } from "../support/call";
import { NOT_STRICTLY, between, column, expectClose, expectRising, holds } from "../support/laws";

const diameters = between(40, 900);
const layouts = fc.constantFrom("open", "crossed");

describe("any belt", () => {
  it("has a length and a center distance that invert, with the pulleys in either order", () => {
    holds(
      diameters,
      diameters,
      between(0.501, 6),
      layouts,
      fc.constantFrom("exact", "approximate"),
      (d1, d2, spacing, ...form) => {
        const length = value("BELT_LENGTH", d1, d2, spacing * (d1 + d2), ...form);
        expectClose(value("BELT_CENTER", d2, d1, length, ...form), spacing * (d1 + d2));
      },
    );
  });

  it("is as long as its two arcs and two spans", () => {
    holds(diameters, between(1, 5), between(0.501, 6), layouts, (small, ratio, spacing, layout) => {
      const large = small * ratio;
      const drive = [small, large, spacing * (small + large), layout];
      const arc = (diameter, pulley) => (Math.PI * diameter * value("BELT_WRAP", ...drive, pulley)) / 360;
      const span = Math.sqrt(drive[2] ** 2 - ((large + (layout === "open" ? -small : small)) / 2) ** 2);
      expectClose(value("BELT_LENGTH", ...drive), arc(small, "small") + arc(large, "large") + 2 * span);
    });
  });

  it("has least tensions that carry the power and obey the belt equation", () => {
    holds(between(0.1, 50), between(90, 270), between(0.1, 0.9), between(30, 180), (power, wrap, friction, groove) => {
      const belt = report("BELT_TENSIONS", power, 1200, 200, wrap, friction, 0.2, groove);
      const [tight, slack] = [belt.tight_tension, belt.slack_tension].map((force) => force - belt.centrifugal_tension);
      expectClose((tight - slack) * value("BELT_SPEED", 200, 1200), 1000 * power);
      expectClose(tight / slack, value("BELT_TENSION_RATIO", friction, wrap, groove), 1e-6);
    });
  });
});

describe("a flat belt", () => {
  const duties = fc.tuple(
    between(0.5, 30),
    between(300, 900),
    between(360, 500),
    between(360, 1000),
    between(2000, 5000),
  );
  const margins = [
    ["service_factor", 1.25],
    ["design_factor", 1.1],
  ];

  it("is on the point of slipping at its least width, and slips when narrower", () => {
    holds(fc.constantFrom("L-2", "L-4", "F-2", "A-3", "A-5"), duties, (belt, duty) => {
      const width = value("BELT_FLAT_WIDTH", belt, ...duty, margins);
      const at = (share) => report("BELT_FLAT_DRIVE", belt, ...duty, share * width, margins);
      expectClose(at(1).developed_friction, at(1).friction, 1e-6);
      expectClose(at(1).safety_factor, 1.1);
      expect([at(1), at(0.99)].map(({ warnings }) => warnings.includes("overloaded"))).toEqual([false, true]);
    });
  });

  it("is selected in rows that pass BELT_FLAT_DRIVE, the narrowest first", () => {
    holds(duties, (duty) => {
      const rows = list("BELT_FLAT_SELECT", ...duty, margins);
      expectRising([0, ...column(rows, "width"), 1000], NOT_STRICTLY);
      for (const { belt, material, width, tight_tension } of rows) {
        const drive = report("BELT_FLAT_DRIVE", belt, ...duty, material === "urethane" ? null : width, margins);
        expect(drive).toMatchObject({ tight_tension, warnings: [] });
      }
    });
  });
});

describe("a metal belt", () => {
  it("is selected in rows that pass BELT_METAL_DRIVE, stressed just to the fatigue strength", () => {
    holds(between(0.5, 50), between(100, 400), between(100, 400), (torque, d1, d2) => {
      const rows = list("BELT_METAL_SELECT", torque, d1, d2, 900);
      expectRising([0, ...column(rows, "min_width")]);
      for (const { thickness, min_width } of rows) {
        expect(value("BELT_METAL_WIDTH", torque, thickness, d1, d2, 900)).toBe(min_width);
        const drive = report("BELT_METAL_DRIVE", torque, thickness, d1, d2, 900, min_width);
        expect(drive.warnings).toEqual([]);
        expectClose(drive.max_stress, value("BELT_METAL_STRENGTH"));
        expectClose(drive.max_torque, torque);
      }
    });
  });
});

describe("the searches of flat and metal belts", () => {
  it("refuse a wrap that no belt would pass", () => {
    expect(cell("BELT_FLAT_SELECT", 3, 1750, 150, 880, 530).message).toMatch(/wrap angle/);
    expect(cell("BELT_METAL_SELECT", 1, 60, 500, 300).message).toMatch(/wrap angle/);
  });

  it("list no crossed belt that is too wide to twist", () => {
    const rows = list("BELT_FLAT_SELECT", 10, 1750, 300, 600, 1000, [["layout", "crossed"]]);
    expect(Math.max(...column(rows, "width"))).toBeLessThanOrEqual(1000 / 20);
  });
});

describe("the power of a belt", () => {
  it("inverts its least tight tension", () => {
    holds(between(0.1, 50), diameters, between(90, 270), between(30, 180), (power, diameter, wrap, groove) => {
      const drive = [900, diameter, wrap, 0.3, 0.2, groove];
      expectClose(value("BELT_POWER", report("BELT_TENSIONS", power, ...drive).tight_tension, ...drive), power);
    });
  });
});
