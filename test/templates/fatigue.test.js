import { checkWords } from "../support/sheet-against-function";
import { says } from "../support/verdict";
import { describeSheet } from "../support/worked-sheet";

const CRITERIA = ["goodman", "goodman line", "gerber", "asme elliptic"];
const SHIGLEY = { method: "shigley", material: "SAE 1045 CD", given_yield: null, given_sn: null };

describeSheet("fatigue-sn-curve", {
  figures: {
    snreal: 300,
    line_slope: 0.0851,
    line_intercept: 2.988,
    life_1: 19173,
    life_2: "infinite",
    strength: 364.9,
  },
  // S1000 is 0.9 of 600 MPa.
  fails: { "Reversed stress 1": { stress_1: 560 }, "Reversed stress 2": { stress_2: 560 } },
  variants: [SHIGLEY, { material: "6061-T6", stress_1: 200, stress_2: 60, cycles: 1e9 }, { cycles: 1e7 }],
  more(open) {
    it("fails on a stress in the low-cycle range", async () => {
      const sheet = await open();
      await sheet.type({ stress_1: 560 });
      const { verdict, get } = await sheet.read();
      expect([verdict, get("life_1")]).toEqual(["FAIL: Reversed stress 1.", "low cycle"]);
    });
  },
});

describeSheet("fatigue-limit", {
  figures: { sn: 600, c_total: 0.258, snreal: 155 },
  keeps: ["reliability"],
  variants: [{ ...SHIGLEY, loading: "axial", finish: "forged" }],
  more: (open) =>
    says(
      open,
      "does not fail a metal that only draws a warning",
      { material: "6061-T6", temperature: 20 },
      /^Calculated/,
    ),
});

describeSheet("fatigue-notched-part", {
  figures: {
    max_stress: "60.0",
    min_stress: 24.7,
    equivalent_diameter: 47.1,
    snreal: 159.1,
    kt: 2.158,
    kf: 2.04,
    alternating: "36.0",
    mean: 91.4,
    safety_factor: "2.40",
  },
  fails: {
    "Safety factor": { min_safety_factor: 2.5 },
    // The peak is 127 MPa, and Gerber's parabola knows no yield strength.
    "Safety against yield": { criterion: "gerber", given_yield: 120 },
  },
  keeps: ["reliability"],
  variants: [
    ...CRITERIA.map((criterion) => ({ criterion })),
    { ...SHIGLEY, c_surf: null, mean_force: -9000, criterion: "goodman" },
  ],
});

describeSheet("fatigue-size-bar", {
  figures: {
    kt: 1.79,
    kf: 1.69,
    snreal: 106.8,
    thickness: 6.93,
    cycles: 150000,
    strength: 180.3,
    finite_thickness: "4.10",
  },
  // 30 cycles an hour.
  fails: { "Number of cycles": { service_life: 30 } },
  keeps: ["reliability"],
  variants: [{ ...SHIGLEY, given_fraction: null }, { service_life: 50 }, { period: 1 }],
});

describeSheet("fatigue-size-torsion", {
  figures: { torque: 2692, kt: 2.017, kf_1: 1.915, snreal_1: 73.8, size_1: 67.4, diameter: 65.5 },
  // The size factor jumps from 0.70 to 0.6 at 250 mm, and the passes fall on both sides of that.
  fails: { "Change in the last pass": { power: 1900, trial_diameter: 5 } },
  keeps: ["reliability"],
  variants: [
    ...CRITERIA.map((criterion) => ({ criterion })),
    { ...SHIGLEY, given_sensitivity: null, fillet_ratio: 0.1 },
  ],
});

describeSheet("fatigue-finite-life", {
  figures: {
    nominal_alternating: 44.2,
    snreal: 12.86,
    kt: 2.017,
    sensitivity: 0.391,
    kf: "1.40",
    safety_factor: 0.208,
  },
  // It lasts 137 000 cycles at 61.8 MPa, which is the shear yield strength of a metal that yields at 107.
  fails: { Life: { min_cycles: 150_000 }, "Safety against yield": { given_yield: 100 } },
  keeps: ["reliability"],
  variants: [
    { ...SHIGLEY, radius: 1 },
    { ...SHIGLEY, radius: 1, torque: 45 },
  ],
  more(open) {
    // 165 MPa is above S1000, and above the yield strength too.
    it("fails on a life that the line does not give", async () => {
      const sheet = await open();
      await sheet.type({ torque: 40 });
      const state = await sheet.read();
      expect([state.get("life"), checkWords(state).get("Life")]).toEqual(["low cycle", "FAIL"]);
    });

    it("shows the life, since n is below 1", async () => {
      expect((await (await open()).read()).get("life") / 1000).toBeCloseTo(137, 0);
    });
  },
});

describeSheet("fatigue-choose-material", {
  figures: { kt: 1.804, kf: 1.763, alternating: 33.7, needed_limit: 74.1, needed_strength: 345 },
  // The search rules these out.
  fails: { "Safety factor": { snreal: 70 }, "Safety against yield": [{ yield_strength: 30 }, "Safety factor"] },
  keeps: ["reliability"],
  variants: [
    { group: "class", force: 11000 },
    { group: "carbon", method: "shigley" },
  ],
});

describeSheet("fatigue-rainflow", {
  figures: {
    cycle_count: 3,
    "spectrum_life[1]": 30054,
    "spectrum_life[2]": 10904,
    "spectrum_life[3]": 1097,
    damage: 0.001037,
    blocks: 965,
    hours: 56.3,
  },
  fails: { Life: { min_life: 60 } },
  keeps: ["given_yield"],
  variants: [
    ...CRITERIA.map((criterion) => ({ criterion, counting: "astm" })),
    { method: "shigley", history: Array.from({ length: 60 }, (_, i) => [300 * Math.sin(i * i)]) },
  ],
});
