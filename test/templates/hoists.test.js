import { describeSheet } from "../support/worked-sheet";

describeSheet("jack-screw", {
  figures: { effort: 57 },
  fails: {
    Effort: { friction: 0.15, max_effort: 100 },
    "Self-locking": {},
  },
  outcome: "fail",
  variants: [{ thread_angle: 30, collar_diameter: 60, friction: 0.15 }],
});

// VR = 2 · 250 · 20 / 50.
describeSheet("jack-rack", {
  figures: { velocity_ratio: 200, effort: 226 },
  fails: {
    Effort: { load: 40000 },
  },
});

// 98 066 N on a ram of 1963.5 mm²; 150 mm at 1.44 mm a stroke.
describeSheet("jack-hydraulic", {
  figures: { pressure: 49.9, strokes: 105 },
  fails: {
    Effort: {},
  },
  outcome: "fail",
});

describeSheet("hoist-hand", {
  figures: { ratio_1: 140, ratio_2: 24, ratio_3: 24, ratio_4: 72.7, ratio_5: 42 },
  fails: {
    "Worm: Effort": { load: 1000, worm_efficiency: 0.02 },
    "Worm: Self-locking": { load: 1000, lead_angle: 12 },
    "Planetary: Effort": { load: 1000, planetary_efficiency: 0.1 },
    "Weston: Effort": { load: 3000 },
    // 10/12 is under 0.95².
    "Weston: Self-locking": { load: 1000, small_pockets: 10 },
    "Lever: Effort": { load: 1000, lever_efficiency: 0.04 },
    "Winch: Effort": { load: 1000, winch_efficiency: 0.05 },
  },
  outcome: "fail",
  keeps: ["large_pockets", "small_pockets"],
  variants: [{ lead_angle: 4, large_pockets: 10, small_pockets: 7 }],
});

// (1 + e + e² + e³) / 4, with e = 1/1.02.
describeSheet("hoist-block", {
  figures: { efficiency: 0.971, effort_travel: 20000 },
  variants: [{ falls: 9, sheave_bearings: "plain", lead_sheaves: 2 }, { falls: 1 }],
});
