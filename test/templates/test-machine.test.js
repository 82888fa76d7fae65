import { says } from "../support/verdict";
import { describeSheet } from "../support/worked-sheet";

describeSheet("ball-screw-axis", {
  figures: { least_lead: 5, max_load: 1044, mean_load: 982, dynamic_rating: 6000 },
  outcome: "fail",
  variants: [
    { orientation: "horizontal", external_force: -300, cycles_per_minute: 0.4, screws: 2, mounting: "fixed-fixed" },
  ],
  more(open) {
    it("needs 12.7 kN", async () =>
      expect((await (await open()).read()).get("required_rating") / 1000).toBeCloseTo(12.7, 1));
    says(open, "passes with a longer rest", { cycles_per_minute: 0.05 }, /^PASS/);
  },
});

describeSheet("power-screw", {
  figures: { raise_torque: "111.0", lower_torque: 71.9, efficiency: 0.17, bearing_pressure: 6.4 },
  variants: [
    { thread: "Sq 40x14(P7)", mounting: "fixed-fixed", collar_diameter: 0 },
    { mounting: "fixed-supported" },
    { thread: "Acme 25x5", mounting: "supported-supported" },
  ],
});

describeSheet("linear-guide", {
  figures: { bushing: "LMEK 25 UU", static_safety: 1.49, life: 17932, deflection: 0.17 },
});

describeSheet("tensile-test", {
  figures: { modulus: 60146, yield_strength: 278, ultimate_strength: 369, percent_elongation: 16 },
  keeps: ["record_extension"],
  more: (open) =>
    says(
      open,
      "fails on a record that never yields",
      { record: [0, 1, 2, 3, 4, 5, 6, 7, 8].map((i) => [1000 * i, 0.01 * i]) },
      /^FAIL: The record yields/,
    ),
});

describeSheet("beam-crosshead", {
  figures: { deflection: 0.041, max_stress: 8.2 },
  variants: [
    { support: "fixed", shape: "round", width: null },
    { support: "cantilever", shape: "tube", wall: 4 },
    { loading: "uniform", shape: "box", wall: 3 },
    { loading: "uniform", support: "fixed" },
    { loading: "uniform", support: "cantilever" },
  ],
});

describeSheet("spring-compression", {
  figures: { rate: 9.77, solid_safety: 1.24, fatigue_safety: 1.23 },
  variants: [
    { ends: "plain", mounting: "supported-supported", peened: "yes", material: "chrome silicon" },
    { ends: "plain ground", mounting: "fixed-supported", min_force: 0 },
    { ends: "squared", material: "oil tempered" },
  ],
});
