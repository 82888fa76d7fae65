import { says } from "../support/verdict";
import { describeSheet } from "../support/worked-sheet";

describeSheet("jack-screw", {
  figures: { effort: 57 },
  outcome: "fail",
  variants: [{ thread_angle: 30, collar_diameter: 60, friction: 0.15 }],
});

// VR = 2 · 250 · 20 / 50.
describeSheet("jack-rack", { figures: { velocity_ratio: 200, effort: 226 } });

// 98 066 N on a ram of 1963.5 mm²; 150 mm at 1.44 mm a stroke.
describeSheet("jack-hydraulic", { figures: { pressure: 49.9, strokes: 105 }, outcome: "fail" });

describeSheet("hoist-hand", {
  figures: { ratio_1: 140, ratio_2: 24, ratio_3: 24, ratio_4: 72.7, ratio_5: 42 },
  outcome: "fail",
  keeps: ["large_pockets", "small_pockets"],
  variants: [{ lead_angle: 4, large_pockets: 10, small_pockets: 7 }],
  more: (open) =>
    says(open, "fails on a worm that runs back", { load: 1000, lead_angle: 12 }, /^FAIL: Worm: self-locking/),
});

// (1 + e + e² + e³) / 4, with e = 1/1.02.
describeSheet("hoist-block", {
  figures: { efficiency: 0.971, effort_travel: 20000 },
  variants: [{ falls: 9, sheave_bearings: "plain", lead_sheaves: 2 }, { falls: 1 }],
});
