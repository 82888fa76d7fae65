import { says } from "../support/verdict";
import { describeSheet } from "../support/worked-sheet";

const STAY = { rope: "1x19 stainless", diameter: 6, load: 5000 };
const THIN = { rope: "6x19 plow", diameter: 7, load: 3000, length: 12000 };

// 0.359 · 1770 · 12² N, by EN 12385-4.
describeSheet("rope-standing", {
  figures: { breaking_force: 91502 },
  fails: {
    "Static safety": { load: 30000 },
    "Number of ropes": { duty: "passenger elevator", load: 5000 },
    "Diameter of the rope": [{ duty: "passenger elevator", load: 1000, diameter: 7 }, "Number of ropes"],
  },
  variants: [
    { rope: "6x19 plow", diameter: 20, duty: "mine shaft" },
    { duty: "mine shaft", length: 1_500_000 },
    { duty: "freight elevator" },
    { duty: "M5" },
    STAY,
  ],
  more: (open) => says(open, "checks an aircraft cable, which has no stretch", STAY, /^PASS/),
});

describeSheet("rope-construction-lift", {
  figures: { needed_2: 3, size_1: 750 },
  fails: {
    "Static safety": { load: 600000, sheave: 6000 },
    "Number of ropes": { load: 5000, count: 1 },
    "Diameter of the rope": THIN,
    // 38 d, where a passenger elevator needs 40.
    "Diameter of the sheave": { rope: "6x36 FC 1960", diameter: 10, sheave: 380, load: 6000 },
    // At a million bends fatigue gives out before the groove.
    "Groove pressure": [{ load: 3000000 }, "Static safety", "Fatigue"],
    Fatigue: { sheave: 1000 },
  },
  variants: [
    { rope: "6x36 IWRC 1960", diameter: 16, speed: null },
    { sheave: 900 },
    { duty: "freight elevator", speed: 3 },
    { duty: "dumbwaiter", speed: null },
    { duty: "mine shaft", length: 700_000 },
    { load: 8000 },
  ],
  more(open) {
    says(open, "refuses a speed beyond the duty's rows", { duty: "dumbwaiter", speed: 3 }, /^“Static factor listed/);
    it("says in words that no count passes on the least sheave, and fails on such a sheave", async () => {
      const sheet = await open();
      await sheet.type({ sheave: 750 });
      const { get, verdict } = await sheet.read();
      expect([get("needed_1"), verdict]).toEqual(["none", expect.stringMatching(/^FAIL/)]);
    });
  },
});

describeSheet("rope-mine-hoist", {
  figures: { fatigue_safety: 2.52 },
  fails: {
    "Static safety": { load: 50000, sheave: 6000 },
    "Number of ropes": { duty: "passenger elevator" },
    "Diameter of the rope": { ...THIN, duty: "passenger elevator", count: 4 },
    "Diameter of the sheave": [{ sheave: 700 }, "Fatigue"],
    "Groove pressure": [{ load: 200000 }, "Static safety", "Fatigue"],
    Fatigue: { min_fatigue_safety: 3 },
  },
  variants: [{ rope: "6x19 IWRC 1770", weight: "with core", count: 3 }],
  more(open) {
    it.each([{}, { rope: "6x36 IWRC 1960", diameter: 20, sheave: 1100, max_diameter: 60 }])(
      "finds the peaks that ROPE_SWEEP has, with %j",
      async (inputs) => {
        const sheet = await open();
        await sheet.type(inputs);
        const { get } = await sheet.read();
        for (const count of [1, 2, 3, 4]) {
          const swept = Array.from({ length: get("fatigue_sweep_rows") }, (_, i) =>
            get(`fatigue_sweep_count_${count}`, i + 1),
          );
          const peak = Math.max(...swept);
          expect(get("peaks_factor", count)).toBeCloseTo(peak, 9);
          expect(get("peaks_size", count)).toBe(get("fatigue_sweep_diameter", swept.indexOf(peak) + 1));
        }
      },
    );
  },
});

// 5 · 9806.65 · (1 − e) / (1 − e⁴) N, with e = 1/1.02.
describeSheet("rope-crane-select", {
  figures: { effort: 12625 },
  fails: {
    // The search drops whatever fails, so each types over a step.
    "Static safety": { breaking_force: 40000 },
    "Number of ropes": { min_count: 2 },
    "Diameter of the sheave": { min_sheave: 2000 },
    "Groove pressure": { max_pressure: 1 },
    Fatigue: { wire_strength: 500 },
  },
  variants: [{ method: "shigley", sheave_bearings: "plain", lead_sheaves: 2 }],
});
