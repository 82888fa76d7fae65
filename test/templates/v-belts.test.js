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

describeSheet("v-belt-from-center", {
  figures: { service_factor: 1.4, belt: "D360", belt_count: 5, safety_factor: "1.10" },
  keeps: ["large_diameter", "small_diameter"],
  variants: [
    {
      section: "B",
      power: 8,
      speed: 1450,
      small_diameter: 160,
      large_diameter: 400,
      trial_center: 700,
      conditions: null,
    },
  ],
});

describeSheet("v-belt-goodyear", {
  figures: {
    service_factor: 1.2,
    belt: "B81",
    center: 518.8,
    belt_count: 3,
    tight_total: 720,
    slack_total: 97,
    shaft_load: 794,
  },
  variants: [{ section: "A", small_diameter: 110, ratio: 2, power: 3 }, { small_diameter: 160 }],
});

describeSheet("v-belt-melconian", {
  figures: { belt: "A35", belt_count: 1 },
  variants: [
    { section: "5V", power: 40, speed: 1160, driven_speed: 400, small_diameter: 280 },
    { small_diameter: 100 },
  ],
});

describeSheet("v-belt-select", {
  figures: { belt: "B103", belt_count: 4, small_diameter: 140, large_diameter: 212 },
  variants: [
    { method: "gates", driven_power: 60, chosen_row: 2, efficiency: 0.9 },
    { method: "goodyear", driver_speed: 900, driven_speed: 1800, wanted_center: null },
  ],
});
