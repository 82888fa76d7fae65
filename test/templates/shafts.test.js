import { describeSheet } from "../support/worked-sheet";

describeSheet("drive-train", {
  figures: {
    "shafts_turning[2]": 734.7,
    wheel_torque: 242.3,
    output_torque: "126.0",
    tangential_force: 1236,
    radial_force: 450,
  },
  keeps: ["stage", "stages_driver", "stages_driven", "stages_efficiency"],
  variants: [
    {
      stages: [
        [20, 60, 0.97, 2],
        [18, 72, null, null],
        [25, 50, 0.9, 1],
      ],
      stage: 3,
      helix_angle: -20,
    },
  ],
});

describeSheet("shaft-statics", {
  figures: {
    a_radial: 1120,
    b_radial: 6661,
    "cuts_moment[1]": "38.0",
    "cuts_moment[2]": 72.4,
    "cuts_moment[3]": 243.1,
    "cuts_moment[4]": "160.0",
  },
  variants: [
    {
      free: [
        [400, -2500, 800, 300, null],
        [-100, 500, null, null, null],
      ],
    },
    { bearing_a: 850, bearing_b: 50 },
  ],
  more(open) {
    it("says so when the torques do not balance", async () => {
      const sheet = await open();
      await sheet.type({ free: [[400, null, null, null, 90]] });
      expect((await sheet.read()).verdict).toContain("needs torques that balance");
    });
  },
});

describeSheet("shaft-design", {
  figures: {
    torque: 427.3,
    moment: 1771,
    notch_1: 3.95,
    twist_diameter: 59.3,
    limit_1: 64.9,
    limit_2: 60.3,
    limit_3: 60.2,
    size_1: 125.5,
    size_2: 128.6,
    size_3: 128.7,
    diameter: 130,
  },
  fails: {
    "Safety factor": { diameter: 120 },
    // A limit 25 times as tight asks 59.3 · 25^(1/4) = 133 mm.
    "Diameter against twist": { twist_limit: 0.01, diameter: 130 },
    // The size factor jumps from 0.70 to 0.6 at 250 mm, and the passes fall on both sides of that.
    "Change in the last pass": { power: 86 },
  },
  keeps: ["reliability"],
  variants: [
    { shoulder_factor: null, method: "goodman" },
    { method: "gerber", direction: 130, section: 100 },
    { method: "soderberg", other_diameter: 700 },
  ],
});

describeSheet("shaft-check", {
  figures: { "cuts_safety[1]": 4.61, "cuts_safety[2]": 1.65, weakest: 2 },
  fails: { "Safety factor": { min_safety_factor: 1.7 } },
  keeps: ["reliability", "sections_kfs"],
  variants: ["goodman", "gerber"].map((method) => ({
    method,
    shock: "light",
    sections: [
      [20, 30, 2, 1.4, null],
      [150, 40, 1.5, 1, 90],
      [280, 45, 2.2, 1.6, null],
    ],
  })),
});

// 1200 · 110 / 495 rpm, and 0.001 rad in degrees.
describeSheet("shaft-stiffness", {
  figures: { shaft_speed: 266.7, bearing_limit: 0.0573, growth: "1.000" },
  fails: {
    // A short neck beside a bearing acts as a hinge: the shaft tilts there, and hardly at the pinion.
    "Slope at bearing A": {
      segments: [
        [-20, 30, 13],
        [30, 940, 140],
      ],
    },
    "Slope at bearing B": {
      gear_position: 380,
      segments: [
        [-20, 730, 140],
        [730, 760, 20],
        [760, 940, 130],
      ],
    },
    "Slope at the pinion": { segments: [[-20, 940, 90]] },
    "Deflection at the pinion": { max_deflection: 0.01 },
    // The shaft would turn at 20 000 rpm.
    "Critical speed": { speed: 90_000 },
  },
  keeps: ["segments_start", "segments_end", "bearing_a", "gear_position", "masses_position"],
  variants: [{ bearing_type: "tapered roller", masses: [[400, 80]] }],
  more(open) {
    it("fails on a slender shaft, which passes once it has grown by the factor shown", async () => {
      const sheet = await open();
      await sheet.type({ segments: [[-20, 940, 60]] });
      const slender = await sheet.read();
      await sheet.type({ segments: [[-20, 940, 60 * slender.get("growth")]] });
      expect([slender.outcome, (await sheet.read()).outcome]).toEqual(["fail", "pass"]);
    });
  },
});
