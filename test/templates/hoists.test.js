import { says } from "../support/verdict";
import { describeSheet } from "../support/worked-sheet";

const SOUND_JACK = { load: 20000, mean_diameter: 27, lead: 6, friction: 0.12, lever: 400 };

describeSheet("jack-screw", {
  figures: { effort: 57 },
  fails: {
    Effort: { friction: 0.15, max_effort: 100 },
    "Self-locking": {},
    // 55 MPa in the body and 133 in the first thread, which a lead of 1.5 raises to 400.
    Yield: { ...SOUND_JACK, collar_diameter: 200, lever: 4000, length: 100 },
    "Yield of the first thread": { ...SOUND_JACK, lead: 1.5 },
    Buckling: { ...SOUND_JACK, length: 700 },
  },
  outcome: "fail",
  unrelated: ["euler_stress"],
  variants: [
    { thread_angle: 30, collar_diameter: 60, friction: 0.15 },
    { collar_diameter: 60, collar_friction: 0.02 },
  ],
  more(open) {
    says(open, "passes with the lead that its note gives", { lead: 6 }, /^PASS.*Not checked/);
    says(open, "fails a crushed screw", { ...SOUND_JACK, load: 196133, mean_diameter: 10, lead: 1.5 }, /^FAIL.*Yield/);
    it("has the factors of a sound screw", async () => {
      const sheet = await open();
      await sheet.type(SOUND_JACK);
      const { get } = await sheet.read();
      expect([get("yield_safety"), get("buckling_safety")]).toEqual([
        expect.closeTo(5.972, 3),
        expect.closeTo(4.493, 3),
      ]);
    });
  },
});

// VR = 2 · 250 · 20 / 50.
describeSheet("jack-rack", {
  figures: { velocity_ratio: 200, effort: 226 },
  fails: {
    Effort: { load: 40000 },
  },
});

// 98 066 N on a ram of 1963.5 mm²; 150 mm at 1.44 mm a stroke.
describeSheet("jack-hydraulic", {
  figures: { pressure: 49.9, strokes: 105 },
  fails: {
    Effort: {},
    "Oil pressure": { load: 490000, ram_diameter: 40, plunger_diameter: 4, lever_ratio: 30 },
  },
  outcome: "fail",
  more: (open) => says(open, "passes with the plunger that its note gives", { plunger_diameter: 10 }, /^PASS/),
});

describeSheet("hoist-hand", {
  figures: { ratio_1: 140, ratio_2: 24, ratio_3: 24, ratio_4: 72.7, ratio_5: 42 },
  fails: {
    "Worm: Effort": { load: 1000, worm_efficiency: 0.02 },
    "Worm: Self-locking": { load: 1000, lead_angle: 12 },
    "Planetary: Effort": { load: 1000, planetary_efficiency: 0.1 },
    "Weston: Effort": { load: 3000 },
    // 10/12 is under 0.95².
    "Weston: Self-locking": { load: 1000, small_pockets: 10 },
    "Lever: Effort": { load: 1000, lever_efficiency: 0.04 },
    "Winch: Effort": { load: 1000, winch_efficiency: 0.05 },
  },
  outcome: "fail",
  keeps: ["large_pockets", "small_pockets"],
  variants: [{ lead_angle: 4, large_pockets: 10, small_pockets: 7 }],
  more(open) {
    says(open, "passes with the load that its note gives", { load: 2452 }, /^PASS/);
    says(
      open,
      "refuses a worm better than its angles",
      { worm_efficiency: 0.85, lead_angle: 4 },
      /^The worm's efficiency/,
    );
  },
});

// (1 + e + e² + e³) / 4, with e = 1/1.02.
describeSheet("hoist-block", {
  figures: { efficiency: 0.971, effort_travel: 20000 },
  variants: [{ falls: 9, sheave_bearings: "plain", lead_sheaves: 2 }, { falls: 1 }],
});
