import { describeSheet } from "../support/worked-sheet";

describeSheet("beam-crosshead", {
  figures: { deflection: 0.041, max_stress: 8.2 },
  variants: [
    { support: "fixed", shape: "round", width: null },
    { support: "cantilever", shape: "tube", wall: 4 },
    { loading: "uniform", shape: "box", wall: 3 },
    { loading: "uniform", support: "fixed" },
    { loading: "uniform", support: "cantilever" },
  ],
});
