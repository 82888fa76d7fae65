import { says } from "../support/verdict";
import { describeSheet } from "../support/worked-sheet";

describeSheet("chain-check", {
  figures: {
    pitches: "135.0",
    length: 1714.5,
    table_power: 5.76,
    corrected_table_power: 5.13,
    tooth_factor: 1.37,
    allowable_power: 23.25,
    allowable_tension: 2615,
  },
  keeps: ["strands"],
  fails: {
    "Galling of the pins": { chain: "200", speed: 300, center: 2500 },
    "Chain speed": { chain: "60", strands: 1, teeth1: 40, teeth2: 80, speed: 2900, center: 760 },
    "Teeth of the small sprocket": { teeth1: 15 },
    "Teeth of the large sprocket": { teeth2: 124 },
    "Ratio in one stage": { teeth1: 17, teeth2: 112 },
    "Wrap angle": { center: 240 },
  },
  variants: [
    { chain: "41", strands: 1, speed: 300, rounding: "even" },
    { chain: "ANSI 25", teeth1: 60, teeth2: 19, speed: 400, center: 200 },
    { chain: "80", strands: 8, speed: 30, center: 900, life: 60000 },
  ],
  more(open) {
    says(open, "passes 15 teeth on a slow chain", { teeth1: 15, speed: 200 }, /^PASS/);
    says(open, "says in words that the chain is too fast", { speed: 4000 }, /^The table does not rate/);
    says(open, "refuses sprockets whose teeth touch", { center: 200 }, /would touch: take a longer center/);
    says(open, "says that a long span needs guides", { center: 1100 }, /Not checked:.*guides/);
  },
});

// H₂ = 17 000 · (21/2000)^1.5 · 0.5^0.8 = 10.505 hp, and d = 12.7 / sin(180°/21).
describeSheet("chain-rating", {
  figures: { roller_limit: 7.83, rating: 7.83, diameter: 85.21, variation: 1.12 },
  fails: {
    "Teeth of the small sprocket": { teeth: 13 },
    "Galling of the pins": { chain: "200", speed: 500, teeth: 17 },
    "Chain speed": { teeth: 60 },
  },
  variants: [{ chain: "41", speed: 300 }, { chain: "35" }, { chain: "240", speed: 100, pitches: 160 }],
});

describeSheet("chain-design", {
  figures: {
    service_factor: "1.30",
    design_power: 130.87,
    allowable_power: 134.97,
    pitches: "76.0",
    real_center: 1115.8,
    lubrication: "B",
  },
  keeps: ["strands"],
  fails: {
    "Design power": { strands: 2 },
    // At a crawl the rating allows more than a fifth of the breaking force.
    "Safety against breaking": {
      chain: "40",
      strands: 1,
      power: 0.0001,
      speed: 0.01,
      driven_speed: 0.005,
      teeth1: 19,
      teeth2: 38,
      design_factor: 1,
    },
    "Galling of the pins": { chain: "200" },
    "Chain speed": { power: 3, chain: "60", speed: 2900, driven_speed: 1450, teeth1: 40, teeth2: 80, span: 40 },
    "Teeth of the small sprocket": { power: 30, teeth1: 15, teeth2: 30 },
    "Teeth of the large sprocket": { teeth1: 62, teeth2: 124, span: 50 },
    "Ratio in one stage": { power: 2, teeth2: 112, driven_speed: 45.5, span: 40 },
    "Wrap angle": { teeth2: 85, driven_speed: 60, span: 20 },
    "Error of the driven speed": { teeth2: 40 },
  },
  variants: [
    {
      power: 5,
      speed: 500,
      driven_speed: 1500,
      load: "heavy",
      driver: "engine",
      chain: "50",
      teeth1: 57,
      teeth2: 19,
      span: 40,
    },
    { load: "smooth", driver: "hydraulic", strands: 2 },
    { chain: "28A", given_service_factor: 1.1 },
  ],
  more(open) {
    says(
      open,
      "passes 15 teeth behind a gearmotor",
      {
        power: 3,
        speed: 100,
        driven_speed: 33.3,
        chain: "80",
        strands: 1,
        teeth1: 15,
        teeth2: 45,
        span: 40,
        design_factor: 1,
        load: "smooth",
      },
      /^PASS/,
    );
    says(open, "says that series B is not rated", { chain: "12B" }, /^Chains of ISO's series B/);
    says(open, "says in words that nothing fits", { power: 5000 }, /^No chain of up to four/);
  },
});

// K = 8 asks for 78.5 kN, which the 8 mm chain of grade 8 has with 80.4 kN. Its wheel is 30 bars.
describeSheet("welded-chain", {
  figures: {
    min_breaking_force: 78453,
    diameter: "8.0",
    allowable_load: 10050,
    proof_load: 40200,
    min_wheel_diameter: 240,
  },
  fails: {
    "Allowable load": { breaking_force: 70000 },
    "Calibration for a pocket wheel": { make: "uncalibrated" },
    "Marked working load limit": { use: "plain", drive: "hand", method: "classic" },
  },
  variants: [
    { use: "plain", drive: "hand", method: "classic", grade: "4" },
    { use: "sling", make: "uncalibrated" },
    { use: "wrapped sling", load: 90000 },
  ],
  more(open) {
    says(open, "says in words that nothing fits", { load: 5e6 }, /^No listed chain/);
  },
});
