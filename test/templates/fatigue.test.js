import { checkWords } from "../support/sheet-against-function";
import { gives, says } from "../support/verdict";
import { describeSheet } from "../support/worked-sheet";

const CRITERIA = ["goodman", "goodman line", "gerber", "asme elliptic", "morrow"];
const NO_YIELD = { material: "700 MPa", criterion: "gerber" };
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
  variants: [
    { ...SHIGLEY, loading: "axial", finish: "forged" },
    { ...SHIGLEY, loading: "bending", diameter: 20, reliability: 0.93 },
    { ...SHIGLEY, diameter: 120, temperature: -30, reliability: 0.5 },
    { diameter: 400, temperature: 490, reliability: 0.999999, finish: "polished" },
    { material: "250 MPa", family: "cast iron", diameter: 5, given_sn: 90, finish: "hot rolled" },
    { material: "6061-T6", temperature: 60 },
  ],
  more(open) {
    const beyond = {
      "a diameter that Shigley does not cover": { method: "shigley", diameter: 255 },
      "hot aluminum": { material: "6061-T6", temperature: 151 },
      "a reliability past the table": { reliability: 0.9999999 },
    };
    for (const [what, inputs] of Object.entries(beyond)) says(open, `refuses ${what}`, inputs, /does not cover/);
    says(open, "refuses a given Sn above the ultimate strength", { given_sn: 1300 }, /may not exceed/);
    says(open, "names the temperature that the method does not cover", { temperature: 700 }, /Check the temperature/);
    says(
      open,
      "does not fail a metal that only draws a warning",
      { material: "6061-T6", temperature: 20 },
      /^Calculated. There is no limit to check.$/,
    );
  },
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
    { criterion: "morrow", sigma_f: 950 },
    // Only the polynomial covers the first fillet, and only the power law the second.
    { large: 250, radius: 90 },
    { ...SHIGLEY, radius: 2.4 },
    NO_YIELD,
  ],
  more(open) {
    const forged = { material: "SAE 4340 QT540", finish: "forged", force_amplitude: 1500 };
    gives(open, "drops the example's surface factor with its finish", forged, {
      snreal: 92.2282,
      verdict: expect.stringMatching(/^FAIL/),
    });
    gives(
      open,
      "keeps a surface factor that was typed",
      { finish: "forged", c_surf: 0.81 },
      { c_surf: 0.81, verdict: expect.stringMatching(/^PASS/) },
    );
    says(open, "refuses a step that is none", { large: 170 }, /D must be above d/);
    says(open, "refuses a limit above the S-N line's start", { given_sn: 600, other_factor: 1.4 }, /below S₁₀₀₀/);
    says(open, "says that yield was not checked", NO_YIELD, /^PASS.*Not checked: yield/);
    says(open, "asks for the yield strength that Soderberg needs", { material: "700 MPa" }, /needs the yield strength/);
    says(open, "says how to give an alloy that is not on file", { material: "304" }, /give σr with its unit/);
    says(open, "refuses a yield above the ultimate strength", { given_yield: 700 }, /may not exceed/);
    says(open, "takes no required factor below 1", { min_safety_factor: 0.5 }, /^Check the input “Required safety/);
    says(open, "says that aluminum has no limit", { material: "7075-T6" }, /has no fatigue limit/);
  },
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
  variants: [{ ...SHIGLEY, given_fraction: null }, { service_life: 50 }, { period: 1 }, { material: "700 MPa" }],
});

describeSheet("fatigue-size-torsion", {
  figures: { torque: 2692, kt: 2.017, kf_1: 1.915, snreal_1: 73.8, size_1: 67.4, diameter: 65.5 },
  fails: {
    // The size factor jumps from 0.70 to 0.6 at 250 mm, and the passes fall on both sides of that.
    "Change in the last pass": { power: 1900, trial_diameter: 5 },
    "Safety factor": { diameter: 60 },
    // Gerber's parabola knows no yield strength.
    "Safety against yield": { criterion: "gerber", given_yield: 150 },
  },
  keeps: ["reliability"],
  variants: [
    ...CRITERIA.map((criterion) => ({ criterion })),
    { ...SHIGLEY, given_sensitivity: null, fillet_ratio: 0.1 },
    NO_YIELD,
  ],
  more(open) {
    const figures = { yield_strength: 788.0831, snreal_1: 153.0492 };
    gives(open, "drops the example's strengths with its material", { material: "SAE 4340 QT425" }, figures);
    gives(open, "takes the one fit that covers the shoulder", { method: "shigley" }, { kt: 2.016808 });
  },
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
    { material: "700 MPa", family: "steel" },
  ],
  // A part for a finite life works above its fatigue limit. Its PASS rests on life_safety.
  unrelated: ["safety_factor"],
  more(open) {
    const steel = { material: "SAE 1045 CD", torque: 30 };
    gives(open, "drops the example's limit with its material", steel, { snreal: 144.7117 });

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
  fails: {
    Life: { min_life: 60 },
    Yield: { history: [[850], [830], [850]], kt: 1, kf: 1, criterion: "goodman", min_life: 100 },
  },
  keeps: ["given_yield"],
  variants: [
    ...CRITERIA.map((criterion) => ({ criterion, counting: "astm" })),
    { method: "shigley", history: Array.from({ length: 60 }, (_, i) => [300 * Math.sin(i * i)]) },
    { criterion: "morrow", sigma_f: 1445, history: [[-500], [-100], [-300], [200]] },
    { material: "1200 MPa", criterion: "goodman line" },
  ],
  more(open) {
    says(
      open,
      "gives no PASS without a required life",
      {},
      /^Calculated. No required life was given; the other checks hold.$/,
    );
    says(open, "fails on yield in compression", { history: [[-850], [-830]], kt: 1, kf: 1 }, /^FAIL: Yield/);
    says(open, "says that a part breaks at once", { history: [[900], [0]] }, /breaks at once/);
    says(open, "asks for a history that varies", { history: [[100], [100]] }, /has no cycle/);
  },
});
