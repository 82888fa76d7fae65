import fc from "fast-check";
import { list, report, value } from "../support/call";
import {
  NOT_STRICTLY,
  between,
  catalog,
  column,
  expectClose,
  expectNear,
  expectRising,
  holds,
  sum,
} from "../support/laws";

describe("a ball screw", () => {
  it("has a rating and a life that invert, and an eighth of the life at twice the load", () => {
    holds(
      between(100, 1e4),
      between(10, 3000),
      between(100, 5e4),
      fc.constantFrom(1, "strong"),
      (load, speed, life, factor) => {
        const rating = value("SCREW_BALL_RATING", load, speed, life, factor);
        expectClose(value("SCREW_BALL_LIFE", rating, load, speed, factor), life);
        expectClose(value("SCREW_BALL_LIFE", rating, 2 * load, speed, factor), life / 8);
      },
    );
  });

  it("does, over a cycle, just the work of the drag and the external force", () => {
    holds(
      between(1, 500),
      between(0.01, 1),
      between(0.05, 0.4),
      between(-500, 2000),
      fc.constantFrom("vertical", "horizontal"),
      (mass, speed, time, force, orientation) => {
        const phases = list("SCREW_BALL_PHASES", mass, speed, time, 800, orientation, 30, [
          ["decel_time", 0.2],
          ["external_force", force],
        ]);
        const work = phases.map(
          ({ phase, load, distance }) => (phase.startsWith("forward") ? 1 : -1) * load * distance,
        );
        expectClose(sum(column(phases, "distance")), 1600);
        expectNear(sum(work), (2 * 30 + force) * 800, 1e-6);
      },
    );
  });

  it("has a mean load that ignores the order and the direction of the phases", () => {
    holds(fc.array(fc.tuple(between(-900, 900), between(1, 500)), { minLength: 1, maxLength: 8 }), (phases) => {
      const mean = (rows, sign) =>
        value(
          "SCREW_BALL_MEAN_LOAD",
          rows.map(([load]) => [sign * load]),
          [column(rows, 1)],
        );
      expectClose(mean([...phases].reverse(), -1), mean(phases, 1));
      expect(mean(phases, 1)).toBeLessThanOrEqual(1e-9 + Math.max(...column(phases, 0).map(Math.abs)));
    });
  });

  it("is selected just when it passes SCREW_BALL_CHECK at the motor's speed", () => {
    const designations = column(catalog("screws/ball-screws.csv"), "designation");
    holds(
      between(500, 5000),
      between(0.05, 0.5),
      between(400, 1500),
      between(1000, 3000),
      (load, speed, length, motor) => {
        const duty = [load, 0.6 * load, speed, length, 5000];
        const passing = designations.filter((nut) => {
          const { verdict, max_speed } = report("SCREW_BALL_CHECK", nut, ...duty);
          return verdict === "pass" && max_speed <= motor;
        });
        const rows = list("SCREW_BALL_SELECT", ...duty, motor, [["max_rows", 50]]);
        expect(column(rows, "designation").sort()).toEqual(passing.sort());
        expectRising([0, ...column(rows, "lead")], NOT_STRICTLY);
      },
    );
  });
});

describe("a power screw", () => {
  const threads = fc.constantFrom("Tr 20", "Tr 36x6", "Tr 40x14(P7)", "Acme 25x5", "Sq 32x16(P4)");

  it("has the torques of a block on an incline, and locks just when it must be driven down", () => {
    holds(threads, between(0.02, 0.4), (thread, friction) => {
      const [diameter, lead, flank] = ["mean_diameter", "lead", "flank_angle"].map((name) =>
        value("SCREW_POWER_THREAD", thread, name),
      );
      const [mu, slope] = [friction / Math.cos((Math.PI * flank) / 180), lead / (Math.PI * diameter)];
      const screw = report("SCREW_POWER_CHECK", 2000, thread, friction);
      expectClose(screw.raise_torque, (diameter * (mu + slope)) / (1 - mu * slope));
      expectNear(screw.lower_torque, (diameter * (mu - slope)) / (1 + mu * slope), 1e-9);
      expectClose(screw.efficiency, screw.thread_efficiency);
      expect(screw.self_locking).toBe(screw.lower_torque > 0 ? "yes" : "no");
    });
  });

  it("buckles under less the longer it is, with no jump from Johnson's curve to Euler's", () => {
    holds(threads, between(1.5, 3.5), (thread, decades) => {
      const buckling = (length) =>
        report("SCREW_POWER_CHECK", 1000, thread, 0.1, [
          ["yield_strength", 330],
          ["length", length],
        ]).buckling_load;
      const load = buckling(10 ** decades);
      expectRising([
        load / 1.1 ** 2 / 1.000001,
        buckling(1.1 * 10 ** decades),
        load,
        330 * value("SCREW_POWER_THREAD", thread, "root_area"),
      ]);
    });
  });
});
