import { says } from "../support/verdict";
import { describeSheet } from "../support/worked-sheet";

const RESTING = { cycles_per_minute: 0.05 };

describeSheet("ball-screw-axis", {
  figures: { least_lead: 5, max_load: 1044, mean_load: 982, dynamic_rating: 6000 },
  fails: {
    // 1.3 · 17.2⁴ / 1100² · 10⁴ = 940 N
    Buckling: { ...RESTING, mounting: "fixed-free" },
    // 35.5 kN on a root that bears 34.3 kN, with nothing else asked of it.
    "Stress at the root": { mass: 3500, stroke: 300, length: 400, min_static_safety: 0.4, min_life: 0.01 },
    "Static safety": { ...RESTING, min_static_safety: 20 },
    // 720 rpm: over the 649 of resonance, and far under the DN limit.
    "Speed of the screw": { ...RESTING, length: 2000, linear_speed: 0.06, motor_speed: 1000 },
    Life: {},
    Lead: { ...RESTING, motor_speed: 200 },
    "Length for the stroke": { ...RESTING, length: 900 },
  },
  outcome: "fail",
  variants: [
    { orientation: "horizontal", external_force: -300, cycles_per_minute: 0.4, screws: 2, mounting: "fixed-fixed" },
  ],
  more(open) {
    it("needs 12.7 kN", async () =>
      expect((await (await open()).read()).get("required_rating") / 1000).toBeCloseTo(12.7, 1));
    says(open, "passes with a longer rest", RESTING, /^PASS/);
  },
});

describeSheet("power-screw", {
  figures: { raise_torque: "111.0", lower_torque: 71.9, efficiency: 0.17, bearing_pressure: 6.4 },
  fails: {
    "Self-locking": { friction: 0.04 },
    // The collar's torque twists a short screw to 170 MPa.
    Yield: [
      { collar_diameter: 400, yield_strength: 150, length: 100, min_safety_factor: 0.5 },
      "Yield of the first thread",
    ],
    "Yield of the first thread": { load: 100000, thread: "Tr 60x3", nut_length: 120 },
    // Euler's 48 MPa over 30 MPa.
    Buckling: { length: 750, min_safety_factor: 1.5 },
    "Pressure on the flanks": { nut_length: 30 },
    "Required safety factor": { min_safety_factor: 4 },
  },
  unrelated: ["euler_stress"],
  variants: [
    { thread: "Sq 40x14(P7)", mounting: "fixed-fixed", collar_diameter: 0 },
    { thread: "Acme 1.5x0.25 in", mounting: "fixed-supported" },
    { thread: "Acme 25x5", mounting: "supported-supported" },
  ],
});
