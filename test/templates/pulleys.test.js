import { says } from "../support/verdict";
import { describeSheet } from "../support/worked-sheet";

// 32 · 4138 N·m / (π · 61 · 182² mm³) is 20.86 MPa.
describeSheet("pulley-arms", {
  figures: { torque: 12415, minor_axis: 60.6, major_axis: 181.9, minor: "61.0", major: "182.0", stress: 20.86 },
  fails: {
    // The sheet rounds the axes up, so only a smaller one typed over them fails.
    "Bending stress at the hub": { minor: 55 },
    "Room for the arms": { diameter: 200 },
    "Rim speed": { speed: 1000 },
  },
  variants: [{ power: 5, diameter: 600, arms: 4, axis_ratio: 2 }],
});

// B = 1.1 · 75 + 10, which is in the table's band of 60 to 100 mm.
describeSheet("pulley-flat", {
  figures: { face_width: 92.5, crown: "1.50", min_hub_diameter: 59.5, max_hub_length: 70 },
  fails: {
    "Face width for the hub": { belt_width: 25 },
  },
  variants: [{ diameter: 400 }, { diameter: 900, belt_width: 350 }, { diameter: 2000, belt_width: 25 }],
  more(open) {
    says(
      open,
      "does not fail what is only not tabled",
      { belt_width: 250, diameter: 2000 },
      /^PASS.*Not checked:.*the crown.*number of arms/,
    );
    says(open, "refuses a pulley smaller than its hub", { diameter: 60 }, /no larger than its hub/);
  },
});

// 188 + 2 · 4.2, less 2 · 15; and 2 · 19 + 2 · 12.5.
describeSheet("pulley-v-groove", {
  figures: { groove_angle: 34, outside_diameter: 196.4, root_diameter: 166.4, face_width: 63, outside_idler: 282 },
  fails: {
    "Diameter of the hub": { shaft_diameter: 90 },
  },
  variants: [
    { section: "A", grooves: 1 },
    { section: "C", pitch_diameter: 400, grooves: 10 },
    { section: "D", pitch_diameter: 450 },
    { section: "E", pitch_diameter: 700 },
  ],
  more(open) {
    says(open, "says in words that the pulley is too small", { section: "C" }, /^The pulley is too small/);
  },
});

// The series has the ratio √2, so the cone gives 283, 400 and 566 rpm, and its largest step is 140 √2.
describeSheet("pulley-cone", {
  figures: {
    step_ratio: 1.414,
    input_speed: 400,
    counter_diameter: 437,
    "tiers_driven[1]": 198,
    "tiers_driver[2]": 169,
    min_center: 580,
    "gears_speed[1]": "100.0",
  },
  keeps: ["speeds"],
  fails: {
    "Center distance for one belt": { center: 500 },
    // Steps that nearly match need little distance for one belt.
    "Clearance between the cones": { max_speed: 110, first_gear: 23, second_gear: 22, center: 100 },
    "Greatest error of speed": { first_pinion: 24 },
  },
  variants: [{ speeds: 4 }, { speeds: 12, max_speed: 1500 }],
  more(open) {
    // The second back gear is so mild that its speeds fall among the direct ones.
    it.each([{}, { first_gear: 23, second_gear: 25 }])(
      "orders the speeds as PULLEY_CONE_SPEEDS does, with %j",
      async (inputs) => {
        const sheet = await open();
        await sheet.type(inputs);
        const { get } = await sheet.read();
        for (let i = 1; i <= 6; i++) {
          expect([get("gears_tier", i), get("gears_geared", i)]).toEqual([
            get("obtained_step", i),
            get("obtained_back_gear", i),
          ]);
          expect(get("gears_speed", i)).toBeCloseTo(get("obtained_speed", i), 6);
        }
      },
    );
    says(open, "refuses speeds in the wrong order", { min_speed: 1000 }, /^The highest speed must/);
    says(open, "refuses an odd number of speeds", { speeds: 7 }, /^The number of speeds must be even/);
  },
});
