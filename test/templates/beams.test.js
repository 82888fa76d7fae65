import { describeSheet } from "../support/worked-sheet";

describeSheet("beam-crosshead", {
  figures: { deflection: 0.041, max_stress: 8.2 },
  fails: {
    // The stress is 8.2 MPa. A required factor under 1 does not excuse yielding.
    Yield: { yield_strength: 8, min_safety_factor: 0.5 },
    "Safety factor": { yield_strength: 16 },
    Deflection: { max_deflection: 0.04 },
    "Lateral buckling": { load: 3000, span: 2000, height: 150, width: 5, max_deflection: 5 },
  },
  variants: [
    { height: 80, width: 20 },
    { support: "fixed", shape: "round", width: null },
    { support: "cantilever", shape: "tube", wall: 4 },
    { loading: "uniform", shape: "box", wall: 3 },
    { loading: "uniform", support: "fixed" },
    { loading: "uniform", support: "cantilever" },
  ],
});
