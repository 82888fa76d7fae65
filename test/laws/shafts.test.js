import fc from "fast-check";
import { list, report, value } from "../support/call";
import { between, column, expectClose, expectNear, expectRising, groupsOf, holds, sum } from "../support/laws";

const positions = fc.integer({ min: -20, max: 100 }).map((step) => 10 * step);
const [forces, couples] = [between(-5000, 5000), between(-200, 200)];
/** Rows of loads without torque, some of them overhung or on a bearing. */
const loadTables = fc.array(fc.tuple(positions, forces, forces, forces, fc.constant(0), couples, couples), {
  minLength: 1,
  maxLength: 6,
});
const bearingPairs = fc.uniqueArray(positions, { minLength: 2, maxLength: 2 });
const STEPPED = [
  [-200, 150, 40],
  [150, 600, 55, 20],
  [600, 1000, 35],
];

describe("a shaft on two bearings", () => {
  it("has reactions that balance its loads, in force and in moment", () => {
    holds(loadTables, bearingPairs, fc.constantFrom("a", "b"), (loads, [a, b], thrust) => {
      const held = report("SHAFT_REACTIONS", loads, a, b, thrust);
      const all = [
        ...loads,
        [a, held.a_y, held.a_z, held.a_axial, 0, 0, 0],
        [b, held.b_y, held.b_z, held.b_axial, 0, 0, 0],
      ];
      for (const axis of [1, 2, 3]) expectNear(sum(column(all, axis)), 0, 1e-6);
      expectNear(sum(all.map(([x, , fz, , , cy]) => cy - (x * fz) / 1000)), 0, 1e-6);
      expectNear(sum(all.map(([x, fy, , , , , cz]) => cz + (x * fy) / 1000)), 0, 1e-6);
    });
  });

  it("has a diagram that closes, peaks at its largest moment, and agrees with each section", () => {
    holds(loadTables, bearingPairs, (loads, bearings) => {
      const diagram = list("SHAFT_DIAGRAM", loads, ...bearings, 2);
      for (const end of [diagram[0], diagram.at(-1)]) expect(end).toMatchObject({ shear: 0, moment: 0, axial: 0 });
      expectClose(Math.max(...column(diagram, "moment")), report("SHAFT_REACTIONS", loads, ...bearings).max_moment);
      for (const sides of groupsOf(diagram, "position")) {
        expectNear(
          value("SHAFT_SECTION", loads, ...bearings, sides[0].position),
          Math.max(...column(sides, "moment")),
          1e-5,
        );
      }
    });
  });

  it("stays on its bearings, and obeys Maxwell's reciprocity", () => {
    holds(positions, positions, bearingPairs, (here, there, bearings) => {
      const deflections = (at, asked) =>
        column(list("SHAFT_DEFLECTION", [[at, 1000]], ...bearings, STEPPED, [asked]), "deflection_y");
      expect(deflections(here, bearings)).toEqual([0, 0]);
      expectNear(deflections(here, [there])[0], deflections(there, [here])[0], 1e-8);
    });
  });
});

describe("the critical speed", () => {
  it("of a plain shaft is that of a simply supported beam", () => {
    holds(between(300, 3000), between(10, 100), (span, diameter) => {
      const omega = (Math.PI / (span / 1000)) ** 2 * (diameter / 4000) * Math.sqrt(210e9 / 7850);
      expectClose(value("SHAFT_CRITICAL_SPEED", [[0, span, diameter]], 0, span), (30 * omega) / Math.PI, 0.001);
    });
  });

  it("lies between Dunkerley's and Rayleigh's, and falls with more mass", () => {
    holds(
      fc.array(fc.tuple(positions, between(1, 50)), { minLength: 1, maxLength: 3 }),
      bearingPairs,
      (discs, bearings) => {
        const by = (method, masses = discs) =>
          value("SHAFT_CRITICAL_SPEED", STEPPED, ...bearings, masses, [["method", method]]);
        expectRising([0.9999 * by("dunkerley"), by("exact"), 1.0001 * by("rayleigh")]);
        expect(by("exact", [...discs, [405, 20]])).toBeLessThanOrEqual(1.0001 * by("exact"));
      },
    );
  });
});

describe("a shaft's diameter", () => {
  it("has the safety factor that it was sized for, under any loads and method", () => {
    const methods = fc.constantFrom("asme", "goodman", "soderberg", "gerber", "yield");
    holds(
      between(1, 2000),
      couples,
      fc.constantFrom(0, 5e3, -2e6),
      between(0, 0.8),
      between(1, 5),
      methods,
      (moment, torque, axial, bore, n, method) => {
        const options = Object.entries({
          method,
          ultimate_strength: 600,
          axial_force: axial,
          bore_ratio: bore,
          mean_moment: 30,
          alternating_torque: 20,
        });
        const diameter = value("SHAFT_DIAMETER", moment, torque, 90, 480, n, 2, 1.5, options);
        expectClose(value("SHAFT_SAFETY", diameter, moment, torque, 90, 480, 2, 1.5, options), n);
      },
    );
  });

  it("twists by the limit that it was sized for", () => {
    holds(between(1, 5000), between(0.1, 3), (torque, limit) => {
      expectClose(value("SHAFT_TWIST", torque, "1 m", value("SHAFT_DIAMETER_TWIST", torque, limit)), limit);
    });
  });
});

describe("a drive", () => {
  const angles = between(-180, 180);

  it("accounts for all of the motor's power", () => {
    holds(
      fc.array(fc.tuple(between(10, 90), between(10, 90), between(0.8, 1), between(0, 2)), {
        minLength: 1,
        maxLength: 5,
      }),
      (stages) => {
        const shafts = list("DRIVE_TRAIN", 50, 1750, stages);
        const losses = stages.map(([, , efficiency], i) => (1 - efficiency) * shafts[i].power_out);
        expectClose(sum([...losses, ...column(shafts, "power_takeoff"), shafts.at(-1).power_out]), 50);
        for (const { torque_in, power_in, speed } of shafts)
          expectClose((torque_in * speed * Math.PI) / 30_000, power_in);
      },
    );
  });

  it("puts equal and opposite forces on the shafts of two gears, or of two pulleys", () => {
    holds(
      between(1, 500),
      fc.constantFrom(-1, 1),
      between(0.3, 4),
      angles,
      between(-40, 40),
      (size, sign, ratio, angle, helix) => {
        const torque = sign * size;
        const gears = [
          ...list("SHAFT_GEAR_LOAD", 0, torque, 100, angle, 20, helix),
          ...list("SHAFT_GEAR_LOAD", 0, torque * ratio, 100 * ratio, angle + 180, 20, -helix),
        ];
        const pulleys = [
          ...list("SHAFT_PULLEY_LOAD", 0, torque, 100, 100 * ratio, 0.3, 38, angle),
          ...list("SHAFT_PULLEY_LOAD", 0, -torque * ratio, 100 * ratio, 100, 0.3, 38, angle + 180),
        ];
        for (const pair of [gears, pulleys]) {
          for (const axis of ["force_x", "force_y", "force_z"]) expectNear(sum(column(pair, axis)), 0, 1e-6);
        }
      },
    );
  });
});
