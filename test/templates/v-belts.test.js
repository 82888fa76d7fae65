import { describeSheet } from "../support/worked-sheet";

/** The sheets round the count up, so only a count typed over theirs is too low. */
const TOO_FEW = { belt_count: 1 };
/** A B60 is 1569.7 mm long, so these stand 308.9 mm apart, and their rims need 314 mm. */
const CROWDED = { speed: 1000, small_diameter: 303, large_diameter: 303 };
/** Where the sheet chooses the center distance, the rims always clear. */
const TALL_BELT = { belt_height: 2000 };

describeSheet("v-belt-shigley", {
  figures: {
    service_factor: 1.3,
    belt_speed: 17.23,
    wrap_angle: 175,
    basic_power: 3.524,
    belt_count: 3,
    peak_small: 633,
  },
  fails: {
    "Safety factor": TOO_FEW,
    "Diameter of the small pulley": { small_diameter: 120 },
    "Wrap angle": { large_diameter: 800 },
    "Clearance between the rims": { ...CROWDED, belt: "B60" },
  },
  variants: [{ belt: "C144", small_diameter: 270, large_diameter: 500, speed: 1100, load: "crusher", driver: "high" }],
  more(open) {
    it("fails, and says why, on a pulley that is too small", async () => {
      const sheet = await open();
      await sheet.type({ small_diameter: 120 });
      expect((await sheet.read()).verdict).toBe("FAIL: Diameter of the small pulley.");
    });

    it("only warns of a center distance under the large diameter", async () => {
      const sheet = await open();
      await sheet.type({ large_diameter: 720 });
      const state = await sheet.read();
      expect(state.get("center")).toBeLessThan(720);
      expect(state.outcome).toBe("pass");
    });

    it("points at the belt when there is no such belt", async () => {
      const sheet = await open();
      await sheet.type({ belt: "Z9" });
      expect((await sheet.read()).verdict).toMatch(
        /“Pitch length of the belt” cannot be calculated\. Check: Belt\. See cell I\d+\./,
      );
    });
  },
});

describeSheet("v-belt-from-center", {
  figures: { service_factor: 1.4, belt: "D360", belt_count: 5, safety_factor: "1.10" },
  keeps: ["large_diameter", "small_diameter"],
  fails: {
    "Safety factor": TOO_FEW,
    "Diameter of the small pulley": { small_diameter: 300 },
    "Wrap angle": { small_diameter: 400, large_diameter: 2000, trial_center: 1400 },
    "Clearance between the rims": { ...CROWDED, section: "B", trial_center: 309 },
  },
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
  fails: {
    "Safety factor": TOO_FEW,
    "Diameter of the small pulley": { small_diameter: 120 },
    "Wrap angle": { trial_center: 350 },
    "Clearance between the rims": TALL_BELT,
  },
  variants: [{ section: "A", small_diameter: 110, ratio: 2, power: 3 }, { small_diameter: 160 }],
});

describeSheet("v-belt-melconian", {
  figures: { belt: "A35", belt_count: 1 },
  fails: {
    "Safety factor": { power: 5, belt_count: 1 },
    "Diameter of the small pulley": { small_diameter: 70 },
    "Wrap angle": { driven_speed: 120 },
    "Clearance between the rims": TALL_BELT,
  },
  variants: [
    { section: "5V", power: 40, speed: 1160, driven_speed: 400, small_diameter: 280 },
    { small_diameter: 100 },
  ],
});

describeSheet("v-belt-select", {
  figures: { belt: "B103", belt_count: 4, small_diameter: 140, large_diameter: 212 },
  fails: {
    "Safety factor": TOO_FEW,
    "Diameter of the small pulley": { min_diameter: 150 },
    "Wrap angle": { wrap_angle: 110 },
    "Clearance between the rims": TALL_BELT,
  },
  variants: [
    { method: "gates", driven_power: 60, chosen_row: 2, efficiency: 0.9 },
    { method: "goodyear", driver_speed: 900, driven_speed: 1800, wanted_center: null },
  ],
});
