import { describeSheet } from "../support/worked-sheet";

// 0.359 · 1770 · 12² N, by EN 12385-4.
describeSheet("rope-standing", {
  figures: { breaking_force: 91502 },
  variants: [{ rope: "6x19 plow", diameter: 20, duty: "mine shaft" }],
});

describeSheet("rope-construction-lift", {
  figures: { needed_2: 3, size_1: 750 },
  variants: [{ rope: "6x36 IWRC 1960", diameter: 16, speed: null }, { sheave: 900 }],
  more(open) {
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
  variants: [{ rope: "6x19 IWRC 1770", weight: "with core", count: 3 }],
});

// 5 · 9806.65 · (1 − e) / (1 − e⁴) N, with e = 1/1.02.
describeSheet("rope-crane-select", {
  figures: { effort: 12625 },
  variants: [{ method: "shigley", sheave_bearings: "plain", lead_sheaves: 2 }],
});
