import { describeSheet } from "../support/worked-sheet";

describeSheet("v-belt-shigley", {
  figures: {
    service_factor: 1.3,
    belt_speed: 17.23,
    wrap_angle: 175,
    basic_power: 3.524,
    belt_count: 3,
    peak_small: 633,
  },
  variants: [{ belt: "C144", small_diameter: 270, large_diameter: 500, speed: 1100, load: "crusher", driver: "high" }],
  more(open) {
    it("fails, and says why, on a pulley that is too small", async () => {
      const sheet = await open();
      await sheet.type({ small_diameter: 120 });
      expect((await sheet.read()).verdict).toBe("FAIL: Diameter of the small pulley.");
    });

    it("points at the belt when there is no such belt", async () => {
      const sheet = await open();
      await sheet.type({ belt: "Z9" });
      expect((await sheet.read()).verdict).toMatch(
        /“Pitch length” cannot be calculated\. Check: Belt\. See cell I\d+\./,
      );
    });
  },
});
