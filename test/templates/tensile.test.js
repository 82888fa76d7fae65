import { describeSheet } from "../support/worked-sheet";

/** Readings every 25 MPa of a steel of 200 GPa, on 100 mm² and 50 mm. */
const elasticUpTo = (stress) => Array.from({ length: stress / 25 + 1 }, (_, i) => [2500 * i, 0.00625 * i]);
const STEEL = [...elasticUpTo(400), [43000, 0.3075], [50000, 2.125], [54000, 6.135], [45000, 10.1125]];
const FROZEN = [...elasticUpTo(400), [43000, 0.3075], ...[47, 49, 52, 54, 53, 45].map((kN) => [1000 * kN, 1.1175])];
/** It yields at 215 MPa, and hardens to 600. */
const SOFT = [
  ...Array.from({ length: 17 }, (_, i) => [1250 * i, 0.003125 * i]),
  [21500, 0.15375],
  [22500, 0.45625],
  [23500, 0.85875],
  [30000, 3.575],
  [45000, 12.6125],
  [60000, 25.15],
  [54000, 30.135],
];
const FLAT = { diameter: 20, thickness: 5, gauge_length: 50 };

describeSheet("tensile-test", {
  figures: { modulus: 60146, yield_strength: 278, ultimate_strength: 369, percent_elongation: 16 },
  keeps: ["record_extension"],
  fails: {
    "Yield before the break": { record: [0, 1, 2, 3, 4, 5, 6, 7, 8].map((i) => [1000 * i, 0.01 * i]) },
    // 0.7 of 369 MPa is over 0.8 of 278.
    "Top of the fit": { fit_to: 0.7 },
    "Strain measured up to the break": { record: FROZEN },
    "Modulus of elasticity": { diameter: 1.28 },
    "Greatest force": { capacity: 45000 },
  },
  variants: [{ thickness: 10 }],
  more(open) {
    it("gives no verdict on a record that runs past its room, and names the room", async () => {
      const sheet = await open();
      await sheet.type({ ...FLAT, record: [...STEEL, ...Array(2001 - STEEL.length).fill([1, 11])] });
      const { outcome, verdict } = await sheet.read();
      expect({ outcome, verdict }).toEqual({ outcome: "no verdict", verdict: expect.stringContaining("2000 rows") });
    });

    it.each([
      ["takes the diameter for the width of a flat piece", STEEL, { area: 100, ultimate_strength: 540 }],
      ["fits below a yield that is under 0.4 of the strength", SOFT, { modulus: 200000, yield_strength: 215 }],
    ])("%s", async (_, record, figures) => {
      const sheet = await open();
      await sheet.type({ ...FLAT, record });
      const state = await sheet.read();
      expect(state.verdict).toMatch(/^PASS/);
      for (const [name, figure] of Object.entries(figures)) expect(state.get(name)).toBeCloseTo(figure, 3);
    });
  },
});
