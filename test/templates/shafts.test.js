import { gives, says } from "../support/verdict";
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
    { stages: [[76.2, 152.4, null, null]] },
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
    const greatest = { max_moment: 1850.231, max_moment_position: 450 };
    gives(open, "finds the greatest moment between the sections", { free: [[450, -10000]] }, greatest);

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
    { method: "soderberg", other_diameter: 700, given_center: 1500 },
  ],
  more(open) {
    const shoulder = { shoulder_factor: null, fit_factor: 1, diameter: 110 };
    gives(open, "takes the greater Kt of the two fits", shoulder, { kf: 2.153785 });
    const steel = { material: "700 MPa", given_yield: 500 };
    gives(open, "takes a steel by its strengths", steel, { ultimate_strength: 700, yield_strength: 500 });
    says(open, "asks for the yield strength", { material: "700 MPa" }, /needs the yield strength/);
    says(open, "names a shoulder that no fit covers", { fillet_ratio: 0.0025 }, /check D\/d and r\/d/);
    says(open, "says that a section has no load", { section: 1000 }, /carries no load/);
  },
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
      [400, 30, 1, 1, null],
    ],
  })),
  more(open) {
    const weak = {
      material: "SAE 1010 HR",
      finish: "forged",
      shock: "heavy",
      reliability: 0.9999,
      min_safety_factor: 1.2,
    };
    gives(open, "drops the example's Se with its material", weak, {
      endurance_limit: 38.49201,
      verdict: expect.stringMatching(/^FAIL/),
    });
    gives(open, "takes a center distance", { given_center: 1000 }, { force_along: 2245.158 });
    says(open, "refuses pulleys that overlap", { given_center: 300 }, /would overlap/);
  },
});

// Se = 345 · 0.814 · 0.798 · 0.861 MPa, and 1/n² = (104.4/192.8)² + (69.4/580)².
describeSheet("shaft-section", {
  figures: { endurance_limit: 192.8, alternating_stress: 104.4, mean_stress: 69.4, safety_factor: "1.80" },
  fails: { "Safety factor": { diameter: 25 } },
  keeps: ["reliability"],
  variants: [
    { method: "goodman", bore_ratio: 0.6, axial_force: -8000 },
    { method: "gerber", mean_moment: 55, alternating_torque: -45, given_limit: 210 },
    { method: "soderberg", moment: 0 },
    { method: "asme", axial_force: 90_000, diameter: 60 },
    { method: "yield", torque: 0 },
  ],
  more(open) {
    // Shigley's problem 7-1, by the closed forms of §7-4.
    const loads = { moment: 70, torque: 35, mean_moment: 55, alternating_torque: 45, kf: 2.2, kfs: 1.8 };
    const problem = { ...loads, material: "700 MPa", given_yield: 560, given_limit: 210, min_safety_factor: 2 };
    for (const [method, size] of Object.entries({ gerber: 25.853, asme: 25.769, soderberg: 27.696, goodman: 27.27 }))
      gives(open, `finds the diameter by ${method}`, { ...problem, method }, { needed_diameter: size });
    // Under an axial force alone, σ = 4 kf N/(π d²) may reach 580/1.5 MPa.
    const pulled = { moment: 0, torque: 0, axial_force: 100_000, kf: 1 };
    gives(open, "finds the diameter under an axial force", pulled, { needed_diameter: 18.14625 });
    says(open, "refuses an Se above the ultimate strength", { given_limit: 700 }, /must stay below/);
  },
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
    says(open, "says that a part is off the shaft", { gear_position: 1000 }, /off the shaft/);

    it("fails on a slender shaft, which passes once it has grown by the factor shown", async () => {
      const sheet = await open();
      await sheet.type({ segments: [[-20, 940, 60]] });
      const slender = await sheet.read();
      await sheet.type({ segments: [[-20, 940, 60 * slender.get("growth")]] });
      expect([slender.outcome, (await sheet.read()).outcome]).toEqual(["fail", "pass"]);
    });
  },
});
