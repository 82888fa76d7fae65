import { gives, says } from "../support/verdict";
import { describeSheet } from "../support/worked-sheet";

// The 6308 has C₀ = 24 kN. The 6008 has 11.6 kN, and as a light bearing takes a quarter of that along its axis.
const STEADY_FAILS = {
  Life: { min_life: 70000 },
  "Static safety": { radial: 25000 },
  "Rotational speed": { speed: 12000 },
  "Axial load": { bearing: "6008", radial: 1000, axial: 3000 },
};

describeSheet("bearing-life", {
  figures: { dynamic_rating: 41000, rating_life: 65409 },
  variants: [
    { bearing: "NU 210", edition: "skf2018", min_life: 20000 },
    { bearing: "6210", axial: 1500 },
    { bearing: "51208", radial: 0, axial: 3000 },
    { bearing: "22212 E@skf2018", axial: 300 },
    { bearing: "30208", axial: 2500 },
    { bearing: "608@skf2018", radial: 300, axial: 200 },
    { bearing: "6224", speed: 8000 },
  ],
  fails: STEADY_FAILS,
  more(open) {
    says(
      open,
      "earns no PASS without a life to reach",
      { radial: 22000 },
      /^Calculated\. No required life was given; the other checks hold\.$/,
    );
    const sealed = { bearing: "6205-2RS1", edition: "skf2018", radial: 300, speed: 15000, min_life: 20000 };
    gives(open, "lowers the speed of a sealed bearing", sealed, {
      max_speed: 8100,
      verdict: "FAIL: Rotational speed.",
    });
    gives(open, "takes the edition from the name", { bearing: "22212 E@skf2018" }, { dynamic_rating: 159000 });
    // The classic catalog gives the 6224 no limit, but the smaller 6222 has one of 3400 rpm.
    says(
      open,
      "fails past the limit of a smaller bearing",
      { bearing: "6224", speed: 3500 },
      /^FAIL: Rotational speed\.$/,
    );
    says(open, "says where it knows no limit", { bearing: "6224", min_life: 1 }, /^PASS.* Not checked: the speed/);
    // (29.1 / 2.5)³ · 10⁶ / (60 · 900)
    gives(
      open,
      "takes a given rating",
      { bearing: "6208", given_c: 29100, radial: 2500, speed: 900 },
      { rating_life: 29205.54 },
    );
    says(
      open,
      "names the induced load as unchecked",
      { bearing: "30207", min_life: 1 },
      /^PASS.* Not checked: .*opposed/,
    );
  },
});

describeSheet("bearing-combined-load", {
  figures: { load: 4288, rating_life: 18212 },
  variants: [
    { edition: "skf2018", clearance: "C3", reading: "linear" },
    { axial: 300 },
    { axial: 0 },
    { radial: 0 },
    { given_c: 39000, given_c0: 20000 },
    { bearing: "6308@skf2018" },
  ],
  fails: { ...STEADY_FAILS, "Type of bearing": { bearing: "7208 BE", axial: 0 } },
  more: (open) => gives(open, "takes pure thrust", { radial: 0, min_life: 10000 }, { load: 2720, outcome: 1 }),
});

describeSheet("bearing-select-radial", {
  figures: { required_rating: 60097, choice: "6310", rating_life: 27185 },
  fails: {
    Life: { choice: "6210" },
    "Static safety": { static_safety: 0.9 },
    "Rotational speed": { max_speed: 900 },
  },
  keeps: ["bore"],
  variants: [{ series: "cylindrical", edition: "skf2018", bore: 40 }],
  more(open) {
    gives(
      open,
      "finds the bore",
      { radial: 2278, speed: 300, min_life: 30000, series: "62", bore: null },
      { dynamic_rating: 19500 },
    );
    it("says in words that nothing fits", async () => {
      const sheet = await open();
      await sheet.type({ radial: 500000 });
      expect((await sheet.read()).verdict).toMatch(/^No bearing of that series and bore passes/);
    });
  },
});

describeSheet("bearing-select-combined", {
  figures: { required_ratio: 9.16, choice: "6209" },
  fails: {
    Life: { choice: "6208" },
    "Static safety": { static_safety: 0.9 },
    "Rotational speed": { max_speed: 700 },
    "Axial load": { max_axial: 900 },
  },
  variants: [{ series: "63", edition: "skf2018", axial: 2500 }, { series: "222@skf2018" }, { radial: 0 }],
});

describeSheet("bearing-matched-set", {
  figures: { load: 10440, required_rating: 126996, choice: "7311 BE" },
  fails: {
    Life: { choice: "7310 BE" },
    "Static safety": { static_safety: 0.9 },
    "Rotational speed": { max_speed: 1400 },
  },
  variants: [
    { arrangement: "tandem", edition: "skf2018" },
    { arrangement: "X", axial: 1500, series: "72" },
    { radial: 0 },
  ],
});

const pairVariants = [{ arrangement: "O", speed: 900, min_life: 1000, edition: "skf2018" }, { axial: -4000 }];

const pairFails = (other, [small, large]) => ({
  "Bearing A: Life": { radial_a: 12000, radial_b: 2000, bearing_b: large, axial: 0, speed: 1000, min_life: 3000 },
  "Bearing B: Life": { radial_a: 2000, radial_b: 20000, bearing_a: large, axial: 0, speed: 1000, min_life: 2000 },
  "Bearing A: Static safety": { bearing_a: small, bearing_b: large, radial_a: 30000 },
  "Bearing B: Static safety": { bearing_a: large, bearing_b: small, radial_b: 30000 },
  "Bearing A: Rotational speed": {
    edition: "skf2018",
    bearing_a: large,
    bearing_b: small,
    radial_b: 3000,
    speed: 8000,
  },
  "Bearing B: Rotational speed": {
    edition: "skf2018",
    bearing_a: small,
    bearing_b: large,
    radial_a: 3000,
    speed: 8000,
  },
  "Type of bearing": { bearing_a: other, bearing_b: other, system_revolutions: 1 },
  "Balance of axial forces": { carried_2: 9000 },
});

describeSheet("bearing-angular-pair", {
  figures: { carried_1: 6152, carried_2: 7752, revolutions_1: 191.45, revolutions_2: 188.65 },
  fails: pairFails("30210", ["7205 BE", "7314 BE"]),
  more: (open) => says(open, "asks for the speed that a required life needs", { min_life: 1000 }, /^Give the speed/),
  variants: pairVariants,
});

// S = 0.5 · 5200 / 1.6 and 0.5 · 6800 / 1.4, with the catalog's Y.
describeSheet("bearing-tapered-pair", {
  figures: { induced_1: 1625, induced_2: 2429, carried_2: 3225 },
  fails: pairFails("7210 BE", ["30204", "30314"]),
  variants: pairVariants,
});

describeSheet("bearing-duty-cycle", {
  figures: { mean_speed: 840, life: 21135 },
  fails: {
    Life: { min_life: 22000 },
    "Static safety": {
      duty: [
        [9, 800, 2800, 0],
        [1, 0, 25000, 0],
      ],
    },
    "Rotational speed": {
      duty: [
        [9, 800, 2800, 0],
        [1, 12000, 2800, 0],
      ],
    },
    "Axial load": {
      bearing: "6008",
      duty: [
        [9, 800, 1000, 0],
        [1, 800, 1000, 3000],
      ],
    },
  },
  variants: [
    { edition: "skf2018" },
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
  fails: {
    ...STEADY_FAILS,
    "Static safety": { radial: 33000 },
    "Axial load": { bearing: "6008", radial: 1000, axial: 3500 },
    "Oil film": { temperature: 110 },
  },
  more: (open) => says(open, "passes a thick oil", { temperature: 50, min_life: 2000 }, /^PASS/),
  variants: [
    { bearing: "NU 210", speed: 700, cleanliness: "typical" },
    { bearing: "51208", radial: 0, axial: 3000, speed: 1500 },
    { temperature: 120, speed: 300, axial: 4000 },
  ],
});
