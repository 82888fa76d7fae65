import { says } from "../support/verdict";
import { describeSheet } from "../support/worked-sheet";

/** The catalog sheets round the count up, so only a count typed over theirs is too low. */
const TOO_FEW = { belt_count: 1 };
/** A B60 is 1569.7 mm long, so these stand 308.9 mm apart, and their rims need 314 mm. */
const CROWDED = { speed: 1000, small_diameter: 303, large_diameter: 303 };
/** Where the sheet chooses the center distance, the rims always clear. */
const TALL_BELT = { belt_height: 2000 };

/** A test that some inputs pass, with these figures. */
const passesWith = (open, name, inputs, figures) =>
  it(name, async () => {
    const sheet = await open();
    await sheet.type(inputs);
    const state = await sheet.read();
    expect(state.verdict).toMatch(/^PASS/);
    expect(Object.fromEntries(Object.keys(figures).map((key) => [key, state.get(key)]))).toEqual(figures);
  });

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
    "Safety factor": { fitted_belts: 2 },
    "Number of belts": { power: 90, belt: "A60", small_diameter: 80, large_diameter: 240 },
    "Diameter of the small pulley": { small_diameter: 120 },
    "Wrap angle": { large_diameter: 800 },
    "Clearance between the rims": { ...CROWDED, belt: "B60" },
  },
  variants: [
    { belt: "C144", small_diameter: 270, large_diameter: 500, speed: 1100, load: "crusher", driver: "high" },
    { pulleys: "v-flat", edition: "us", given_service_factor: 1.25, fitted_belts: 4 },
  ],
  more(open) {
    passesWith(
      open,
      "works a V-flat drive by the inch tables",
      {
        power: 37.285,
        speed: 875,
        small_diameter: 279.4,
        large_diameter: 1524,
        belt: "C270",
        given_service_factor: 1.2,
        design_factor: 1.1,
        pulleys: "v-flat",
        edition: "us",
      },
      { wrap_factor: expect.closeTo(0.8338, 4), belt_count: 9, tight_tension: expect.closeTo(689.0, 1) },
    );
    says(
      open,
      "says in words that a pulley is below the table",
      { small_diameter: 90 },
      /too small for this belt section/,
    );
    says(open, "asks for the small pulley first", { small_diameter: 300 }, /swap the two diameters/);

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
    "Safety factor": { fitted_belts: 4 },
    "Number of belts": { power: 150 },
    "Error of the center distance": {
      power: 3,
      speed: 1750,
      small_diameter: 100,
      large_diameter: 600,
      trial_center: 1300,
      section: "A",
    },
    "Diameter of the small pulley": { small_diameter: 300, power: 20 },
    "Wrap angle": { small_diameter: 400, large_diameter: 2000, trial_center: 1400 },
    "Clearance between the rims": { ...CROWDED, section: "B", trial_center: 309, power: 10 },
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
    initial_total: 409,
    shaft_stress: 298.7,
  },
  fails: {
    "Safety factor": TOO_FEW,
    "Number of belts": { power: 60 },
    "Error of the center distance": { section: "A", small_diameter: 100, ratio: 2, power: 3, wanted_center: 2400 },
    "Diameter of the small pulley": { small_diameter: 120 },
    "Wrap angle": { wanted_center: 350 },
    "Clearance between the rims": TALL_BELT,
  },
  variants: [
    { section: "A", small_diameter: 110, ratio: 2, power: 3 },
    { small_diameter: 160, wanted_center: 900, given_service_factor: 1.5 },
  ],
  more(open) {
    passesWith(open, "states its answer", {}, { answer: "3 × B81, 127 and 508 mm, C = 518.8 mm" });
    passesWith(
      open,
      "takes a wanted center",
      { wanted_center: 800 },
      { belt: "B105", center: expect.closeTo(834.53, 2) },
    );
    says(
      open,
      "passes its own center, and says what it left out",
      { ratio: 3 },
      /^PASS.*Not checked: the strength of the shaft/,
    );

    it("does not warn of the centrifugal tension that it leaves out on purpose", async () => {
      const { contents } = await (await open()).read();
      expect(contents.values.flat().filter((text) => /^• The mass|^1 warning/.test(text))).toEqual([]);
    });
  },
});

describeSheet("v-belt-melconian", {
  figures: { belt: "A35", belt_count: 1 },
  fails: {
    "Safety factor": { power: 5, belt_count: 1 },
    "Number of belts": { power: 15 },
    "Error of the center distance": { wanted_center: 2400 },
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
    "Number of belts": { belt_count: 13 },
    "Diameter of the small pulley": { min_diameter: 150 },
    "Wrap angle": { wrap_angle: 110 },
    "Clearance between the rims": TALL_BELT,
  },
  variants: [
    { method: "gates", driven_power: 60, chosen_row: 2, efficiency: 0.9 },
    { method: "goodyear", driver_speed: 900, driven_speed: 1800, wanted_center: null },
  ],
  more(open) {
    passesWith(
      open,
      "passes over drives that last under 2000 h",
      {
        driven_power: 200,
        driver_speed: 960,
        driven_speed: 240,
        wanted_center: null,
        service_factor: 1.2,
        method: "gates",
      },
      { belt: "8V3350", life: expect.closeTo(2737.7, 1) },
    );
    says(open, "passes its own first row", { driven_power: 15, driven_speed: 440, wanted_center: 600 }, /^PASS/);
  },
});
