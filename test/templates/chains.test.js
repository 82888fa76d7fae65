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
  variants: [
    { chain: "41", strands: 1, speed: 300, rounding: "even" },
    { chain: "ANSI 25", teeth1: 60, teeth2: 19, speed: 400, center: 200 },
    { chain: "80", strands: 8, speed: 30, center: 900, life: 60000 },
  ],
  more(open) {
    says(open, "fails a sprocket with few teeth", { teeth1: 15 }, /^FAIL: Teeth of the small/);
    says(open, "says in words that the chain is too fast", { speed: 4000 }, /^The table does not rate/);
    says(open, "refuses sprockets whose teeth touch", { center: 200 }, /cannot be calculated/);
  },
});

// H₂ = 17 000 · (21/2000)^1.5 · 0.5^0.8 = 10.505 hp, and d = 12.7 / sin(180°/21).
describeSheet("chain-rating", {
  figures: { roller_limit: 7.83, rating: 7.83, diameter: 85.21, variation: 1.12 },
  variants: [{ chain: "41", speed: 300 }, { chain: "35" }, { chain: "240", speed: 100, pitches: 160 }],
  more(open) {
    says(open, "fails a sprocket with few teeth", { teeth: 13 }, /^FAIL: Teeth/);
  },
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
  ],
  more(open) {
    says(open, "fails a chain that is too weak", { strands: 2 }, /^FAIL: Safety factor/);
    says(open, "fails sprockets that miss the speed", { teeth2: 40 }, /^FAIL: Error of the driven speed/);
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
  variants: [
    { use: "plain", drive: "hand", method: "classic", grade: "4" },
    { use: "sling", make: "uncalibrated" },
    { use: "wrapped sling", load: 90000 },
  ],
  more(open) {
    says(open, "fails uncalibrated chain in a pocket wheel", { make: "uncalibrated" }, /^FAIL: Calibrated/);
    says(
      open,
      "fails a load over the marked limit",
      { use: "plain", drive: "hand", method: "classic" },
      /^FAIL: Marked/,
    );
    says(open, "says in words that nothing fits", { load: 5e6 }, /^No listed chain/);
  },
});
