import fc from "fast-check";
import { list, report, value } from "../support/call";
import { NOT_STRICTLY, between, column, expectClose, expectRising, holds } from "../support/laws";

describe("a pulley", () => {
  it("is rounded to the standard diameters on either side of the exact one", () => {
    holds(between(100, 400), between(300, 3000), (driver, drivenSpeed) => {
      const [down, exact, up, nearest] = ["down", "none", "up", "nearest"].map((rounding) =>
        value("PULLEY_DIAMETER", driver, 1750, drivenSpeed, 0.02, rounding),
      );
      expectRising([exact / 1.08, down, exact, up, exact * 1.08], NOT_STRICTLY);
      expect(nearest).toBe(exact - down <= up - exact ? down : up);
    });
  });

  it("has arms that are stressed just to the allowable", () => {
    holds(between(1, 300), fc.integer({ min: 3, max: 8 }), between(1, 3), (power, arms, ratio) => {
      const { minor_axis, major_axis } = report("PULLEY_ARM", power, 200, 1500, arms, 21, ratio);
      const moment = (1000 * value("DRIVE_TORQUE", power, 200)) / (arms / 2);
      expectClose(moment / ((Math.PI * minor_axis * major_axis ** 2) / 32), 21);
    });
  });

  it("has a shaft that deflects just by the limit", () => {
    holds(between(100, 1e4), between(100, 1500), between(0.01, 1), (load, span, limit) => {
      const diameter = value("PULLEY_SHAFT_DIAMETER", load, span, limit);
      const [middle] = list("SHAFT_DEFLECTION", [[span / 2, load]], 0, span, [[0, span, diameter]], span / 2, 207_000);
      expectClose(middle.deflection, limit);
    });
  });
});

describe("a pair of cones", () => {
  const cones = fc.tuple(
    between(200, 900),
    between(100, 400),
    between(500, 1500),
    fc.integer({ min: 2, max: 12 }),
    between(50, 150),
    fc.constantFrom("geometric", "arithmetic", "equal steps"),
  );

  it("gives the speeds that it was designed for", () => {
    holds(cones, (cone) => {
      const steps = list("PULLEY_CONE", ...cone);
      const diameters = [column(steps, "driver_diameter"), column(steps, "driven_diameter")];
      list("PULLEY_CONE_SPEEDS", cone[0], [diameters[0]], [diameters[1]]).forEach(({ speed }, i) =>
        expectClose(speed, steps[i].speed),
      );
      [steps[0].speed, steps.at(-1).speed, Math.min(...diameters.flat())].forEach((got, i) =>
        expectClose(got, cone[[1, 2, 4][i]]),
      );
    });
  });

  it("takes one belt on every step, if the center distance is given", () => {
    holds(cones, between(1000, 3000), (cone, center) => {
      const lengths = list("PULLEY_CONE", ...cone, center).map((step) =>
        value("BELT_LENGTH", step.driver_diameter, step.driven_diameter, center, "open", "approximate"),
      );
      for (const length of lengths) expectClose(length, lengths[0]);
    });
  });

  it("makes one geometric series with its back gear", () => {
    holds(between(20, 200), between(3, 30), fc.integer({ min: 2, max: 6 }), (slowest, range, steps) => {
      const plan = report("PULLEY_BACK_GEAR", slowest, slowest * range, 2 * steps);
      const cone = list("PULLEY_CONE", plan.input_speed, plan.min_cone_speed, slowest * range, steps, 100);
      const [driver, driven] = [column(cone, "driver_diameter"), column(cone, "driven_diameter")];
      driver.forEach((diameter, i) => expectClose(diameter, driven.at(-1 - i)));
      list("PULLEY_CONE_SPEEDS", plan.input_speed, [driver], [driven], plan.back_gear_ratio).forEach(({ speed }, i) =>
        expectClose(speed, slowest * range ** (i / (2 * steps - 1))),
      );
    });
  });
});
