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
