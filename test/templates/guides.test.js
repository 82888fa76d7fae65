import { describeSheet } from "../support/worked-sheet";

describeSheet("linear-guide", {
  figures: { bushing: "LMEK 25 UU", static_safety: 1.49, life: 17932, deflection: 0.17 },
  fails: {
    "Static safety factor": { static_rating: 1000 },
    "Rating life": { load: 160 },
    "Deflection of the shaft": { span: 550 },
    "Span for the stroke": { stroke: 960, cycles_per_minute: 2 },
    "Working load": { static_load: 100 },
  },
});
