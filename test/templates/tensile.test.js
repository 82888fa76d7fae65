import { describeSheet } from "../support/worked-sheet";

describeSheet("tensile-test", {
  figures: { modulus: 60146, yield_strength: 278, ultimate_strength: 369, percent_elongation: 16 },
  keeps: ["record_extension"],
  fails: {
    "Yield before the break": { record: [0, 1, 2, 3, 4, 5, 6, 7, 8].map((i) => [1000 * i, 0.01 * i]) },
    // 0.7 of 369 MPa is over 0.8 of 278.
    "Top of the fit": { fit_to: 0.7 },
    "Modulus of elasticity": { diameter: 1.28 },
    "Greatest force": { capacity: 45000 },
  },
});
