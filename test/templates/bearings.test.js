import { describeSheet } from "../support/worked-sheet";

describeSheet("bearing-life", {
  figures: { dynamic_rating: 41000, rating_life: 65409 },
  variants: [
    { bearing: "NU 210", edition: "skf2018", min_life: 20000 },
    { bearing: "6210", axial: 1500 },
  ],
  more(open) {
    it("fails on a life that is too short", async () => {
      const sheet = await open();
      await sheet.type({ min_life: 70000 });
      expect((await sheet.read()).verdict).toBe("FAIL: Life.");
    });
  },
});

describeSheet("bearing-combined-load", {
  figures: { load: 4288, rating_life: 18212 },
  variants: [{ edition: "skf2018", clearance: "C3", reading: "linear" }, { axial: 300 }, { axial: 0 }],
  unrelated: ["factors"],
});

describeSheet("bearing-select-radial", {
  figures: { required_rating: 60097, choice: "6310", rating_life: 27185 },
  keeps: ["bore"],
  variants: [{ series: "cylindrical", edition: "skf2018", bore: 40 }],
  more(open) {
    it("says in words that nothing fits", async () => {
      const sheet = await open();
      await sheet.type({ radial: 500000 });
      expect((await sheet.read()).verdict).toMatch(/^No bearing of that series and bore passes/);
    });
  },
});

describeSheet("bearing-select-combined", {
  figures: { required_ratio: 9.16, choice: "6209" },
  variants: [
    { series: "63", edition: "skf2018", axial: 2500 },
    { series: "222", edition: "skf2018" },
  ],
});

describeSheet("bearing-matched-set", {
  figures: { load: 10440, required_rating: 126996, choice: "7311 BE" },
  variants: [
    { arrangement: "tandem", edition: "skf2018" },
    { arrangement: "X", axial: 1500, series: "72" },
  ],
});

const pairVariants = [{ arrangement: "O", speed: 900, min_life: 1000, edition: "skf2018" }, { axial: -4000 }];

describeSheet("bearing-angular-pair", {
  figures: { carried_1: 6152, carried_2: 7752, revolutions_1: 191.45, revolutions_2: 188.65 },
  variants: pairVariants,
});

// S = 0.5 · 5200 / 1.6 and 0.5 · 6800 / 1.4, with the catalog's Y.
describeSheet("bearing-tapered-pair", {
  figures: { induced_1: 1625, induced_2: 2429, carried_2: 3225 },
  variants: pairVariants,
});

describeSheet("bearing-duty-cycle", {
  figures: { mean_speed: 840, life: 21135 },
  variants: [
    {
      bearing: "NU 210",
      duty: [
        [2, 0, 9000, null],
        [5, 1500, 4000, null],
        [1, 3000, 0, 0],
      ],
    },
  ],
});

// (55.3 / 10)³ · 10⁶ / (60 · 3000), and ν₁ = 4500 / √(3000 · 72.5).
describeSheet("bearing-modified-life", {
  figures: { rating_life: 940, ref_viscosity: 9.65, reliability_factor: 0.64 },
  variants: [{ bearing: "NU 210", speed: 700, cleanliness: "typical" }],
});
