import fc from "fast-check";
import { report, value } from "../support/call";
import { between, expectBetween, expectClose, holds, sum } from "../support/laws";

const MACHINES = {
  JACK_SCREW: [50, 10, 0.12, 400],
  JACK_RACK: [250, 50, 20, null],
  JACK_HYDRAULIC: [50, 12, 25, null],
  HOIST_WINCH: [350, 200, 12, null],
  HOIST_WORM: [280, 100, 50, 1, null],
  HOIST_PLANETARY: [240, 80, 12, 84, null],
  HOIST_WESTON: [12, 11, null],
  HOIST_LEVER: [400, 22, 4, null],
  HOIST_BLOCK: [4, "plain", 1],
};

describe("a lifting machine", () => {
  it.each(Object.entries(MACHINES))("%s takes more work than it gives, by its efficiency", (name, sizes) => {
    holds(between(100, 1e5), between(10, 5000), (load, lift) => {
      const machine = report(name, load, ...sizes, [
        ["lift", lift],
        ["speed", 0.1],
        ["max_effort", 200],
      ]);
      expectBetween(machine.efficiency, 0.1, 0.99);
      expectClose(machine.effort * machine.effort_travel * machine.efficiency, load * lift);
      expectClose(1000 * machine.power, machine.effort * 0.1 * machine.velocity_ratio);
      expect(machine.warnings.includes("high_effort")).toBe(machine.effort > 200);
      if (machine.strokes) expectBetween(lift / machine.lift_per_stroke, machine.strokes - 1, machine.strokes + 1e-6);
    });
  });

  it("that locks itself wastes over half of the work", () => {
    holds(between(2, 40), between(0.02, 0.3), between(0.9, 0.99), (lead, friction, sheave) => {
      const machines = [
        report("JACK_SCREW", 1000, 50, lead, friction, 300),
        report("HOIST_WORM", 1000, 280, 100, 50, 1, null, [
          ["lead_angle", lead],
          ["friction", friction],
        ]),
        report("HOIST_WESTON", 1000, 50, 50 - lead / 4, null, [["sheave_efficiency", sheave]]),
      ];
      for (const { self_locking, efficiency } of machines)
        expect(efficiency).toBeLessThan(self_locking === "yes" ? 0.5 : 1);
      expect(machines[0].self_locking).toBe(machines[0].lower_torque > 0 ? "yes" : "no");
    });
  });
});

it("hangs the load of a pulley block on falls that each lose a share to a sheave", () => {
  holds(fc.integer({ min: 1, max: 16 }), between(0.85, 1), fc.integer({ min: 0, max: 3 }), (falls, e, leads) => {
    const { effort } = report("HOIST_BLOCK", 1e4, falls, e, leads);
    expectClose(sum(Array.from({ length: falls }, (_, i) => effort * e ** (leads + i))), 1e4);
  });
});

it("turns a screw jack with the torque of a power screw", () => {
  holds(between(0.05, 0.3), between(0, 60), (friction, collar) => {
    const jack = report("JACK_SCREW", 2e4, 33, 6, friction, 500, [
      ["thread_angle", 30],
      ["collar_diameter", collar],
    ]);
    expectClose(jack.raise_torque, value("SCREW_POWER_TORQUE", 2e4, "Tr 36x6", friction, "raise", collar));
    expectClose(jack.effort * 0.5, jack.raise_torque);
  });
});
