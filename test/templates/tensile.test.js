import { says } from "../support/verdict";
import { describeSheet } from "../support/worked-sheet";

describeSheet("tensile-test", {
  figures: { modulus: 60146, yield_strength: 278, ultimate_strength: 369, percent_elongation: 16 },
  keeps: ["record_extension"],
  more: (open) =>
    says(
      open,
      "fails on a record that never yields",
      { record: [0, 1, 2, 3, 4, 5, 6, 7, 8].map((i) => [1000 * i, 0.01 * i]) },
      /^FAIL: The record yields/,
    ),
});
