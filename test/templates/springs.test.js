import { describeSheet } from "../support/worked-sheet";

describeSheet("spring-compression", {
  figures: { rate: 9.77, solid_safety: 1.24, fatigue_safety: 1.23 },
  variants: [
    { ends: "plain", mounting: "supported-supported", peened: "yes", material: "chrome silicon" },
    { ends: "plain ground", mounting: "fixed-supported", min_force: 0 },
    { ends: "squared", material: "oil tempered" },
  ],
});
