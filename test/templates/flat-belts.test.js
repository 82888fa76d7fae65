import { says } from "../support/verdict";
import { describeSheet } from "../support/worked-sheet";

// A belt 35.85 mm shorter brings nearly parallel spans half as much closer: 2700 − 17.9.
describeSheet("belt-geometry", {
  figures: { driven_speed: 875, belt_speed: 4.58, wrap_angle: 178.94, length: 5635.85, stock_center: 2682.1 },
  fails: {
    "Ratio in one stage": { driven_diameter: 350 },
    "Wrap angle": { driven_diameter: 290, center: 200 },
  },
  variants: [
    { layout: "crossed", driver_diameter: 400, driven_diameter: 200, center: 600, stock_length: 2400 },
    { driver_diameter: 300, stock_length: null },
  ],
  more(open) {
    says(open, "fails a ratio over 6, also when it speeds up", { driver_diameter: 700 }, /^FAIL: Ratio/);
    says(open, "refuses pulleys that overlap", { center: 70 }, /cannot be calculated.*Center distance/);
  },
});

describeSheet("belt-tensions", {
  figures: { torque: 10.23, net_tension: 409.3, centrifugal_tension: 3.97, tight_tension: 521.9, shaft_load: 634.5 },
  variants: [{ groove_angle: 36, friction: 0.15, mass_per_length: 0 }],
});

describeSheet("flat-belt-check", {
  figures: {
    centrifugal_tension: 3.97,
    tight_tension: 630,
    slack_tension: 220.7,
    initial_tension: 421.4,
    developed_friction: "0.340",
    dip: 4.01,
  },
  fails: {
    "Safety against slip": { width: 110 },
    "Diameter of the small pulley": { belt: "F-2" },
    "Wrap angle": { belt: "A-3", width: 100, driver_diameter: 120, driven_diameter: 1400, center: 800, power: 3 },
    "Center distance of a crossed belt": { layout: "crossed" },
  },
  variants: [
    { belt: "L-4", driver_diameter: 400, driven_diameter: 200, speed: 900, width: 260, edition: "us" },
    { belt: "R-12", power: 0.3, driver_diameter: 120, layout: "crossed" },
    { belt: "U-32", power: 0.1, width: null },
    { width: null },
  ],
  more(open) {
    says(open, "says in words that a belt cannot pull", { width: 60 }, /^This belt cannot pull the load/);
  },
});

// The crowns are 0.020 in and 0.04 in, by table 17-5.
describeSheet("flat-belt-design", {
  figures: {
    tension_ratio: 11.17,
    min_width: 105,
    tight_tension: 1868,
    developed_friction: 0.328,
    driver_crown: 0.508,
    driven_crown: 1.016,
  },
  fails: {
    "Safety against slip": { width: 100 },
    "Diameter of the small pulley": { belt: "A-4", driver_diameter: 235 },
    "Wrap angle": { driven_diameter: 900, center: 650 },
    "Center distance of a crossed belt": { layout: "crossed" },
  },
  variants: [
    { belt: "F-1", width: null, edition: "si", layout: "crossed" },
    { belt: "R-20", power: 1 },
  ],
  more(open) {
    says(open, "says in words that nothing fits", { power: 900 }, /^No listed belt/);
  },
});

describeSheet("metal-belt", {
  figures: {
    fatigue_strength: 353.1,
    net_tension: 70,
    min_width: 7.09,
    tight_tension: 281.3,
    initial_tension: 246.3,
    developed_friction: 0.091,
  },
  fails: {
    "Safety against slip": { width: 6 },
    "Diameter of the small pulley": { driver_diameter: 44, material: "carbon steel", width: 40 },
    "Wrap angle": { driven_diameter: 600, center: 450 },
  },
  variants: [
    { material: "titanium", poisson: 0.34, driven_diameter: 250, center: 500 },
    { material: "BeCu", driver_diameter: 200, driven_diameter: 90, center: 400 },
    { material: "carbon steel" },
    { material: "Inconel" },
  ],
  more(open) {
    says(open, "says in words that bending takes all", { thickness: 0.3 }, /^This strip cannot pull/);
    says(open, "asks for the center of unequal pulleys", { driven_diameter: 200 }, /Check:.*Center distance/);
    says(open, "asks for titanium's Poisson's ratio", { material: "titanium" }, /^“Poisson's ratio” cannot/);
  },
});

// At 600 mm, F₁ is six times 340.1 N.
describeSheet("metal-belt-design", {
  figures: {
    wrap_angle: 161.07,
    length: 1359,
    tension_ratio: 2.675,
    min_width: 51.7,
    developed_friction: 0.139,
    tested_life: 1e6,
    "wider_tight[6]": 2040.6,
  },
  keeps: ["thickness", "driver_diameter"],
  fails: {
    "Safety against slip": [{ width: 45 }, "Width needed at speed"],
    "Width needed at speed": { power: 3.6, speed: 3500 },
    "Diameter of the small pulley": { driver_diameter: 120, material: "carbon steel" },
    "Wrap angle": { speed_ratio: 5, center: 450 },
  },
  variants: [
    { speed_ratio: 0.5, driver_diameter: 300, thickness: 0.13 },
    { material: "carbon steel", thickness: 0.08 },
  ],
  more(open) {
    it("takes the centrifugal stress off what bending leaves", async () => {
      const sheet = await open();
      await sheet.type({ power: 3.6, speed: 3500 });
      expect((await sheet.read()).get("running_width")).toBeCloseTo(123.46, 2);
    });
    says(
      open,
      "fails any width where that stress takes all",
      { speed: 9000, width: 5000 },
      /^FAIL: Width needed at speed/,
    );
  },
});
