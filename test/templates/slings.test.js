import { says } from "../support/verdict";
import { describeSheet } from "../support/worked-sheet";

describeSheet("sling-lift", {
  figures: { size: "yellow", tension: 22647 },
  keeps: ["legs", "bearing_legs"],
  variants: [
    { sling_type: "wire rope", hitch: "basket", legs: 1, angle: 0, bend_ratio: 10 },
    { hitch: "choker", legs: 4, bearing_legs: 3, method: "trigonometric", angle: 50 },
  ],
  more: (open) => says(open, "fails on legs that are too flat", { angle: 65 }, /^FAIL: Angle/),
});

// Two thirds of 4 t, times √(1 + 2.5²) / 2.5.
describeSheet("sling-offset", {
  figures: { tension_1: 28166, angle_2: 38.7, size: "yellow" },
  variants: [{ sling_type: "wire rope" }],
  more: (open) => says(open, "fails on a hook that is too low", { height: 1000 }, /^FAIL: Leg 2/),
});
