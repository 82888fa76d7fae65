import {
  NOT_STRICTLY,
  catalog,
  column,
  expectBetween,
  expectClose,
  expectNear,
  expectRising,
  groupsOf,
} from "../support/laws";

const table = (name) => catalog(`timing-belts/timing-${name}.csv`);
const profiles = table("profiles");
const profileOf = ({ profile }) => profiles.find((row) => row.profile === profile);
const INCH_PITCHES = { XL: 1 / 5, L: 3 / 8, H: 1 / 2, XH: 7 / 8, XXH: 5 / 4 };

describe("the timing belt tables", () => {
  it("have the pitch that each profile's name stands for, and ratings that grow with it", () => {
    for (const { profile, pitch_mm, pitch_minus_outside_mm } of profiles) {
      expectClose(pitch_mm, 25.4 * INCH_PITCHES[profile] || parseInt(profile));
      expectBetween(pitch_minus_outside_mm / pitch_mm, 0.079, 0.26);
    }
    const rated = profiles.filter(({ profile }) => profile in INCH_PITCHES);
    for (const name of ["working_tension_n", "mass_per_length_kg_m"])
      expectRising(rated.map((row) => row[name] / row.base_width_mm));
  });

  it("name each belt after its length, to the rounding of a tenth of an inch", () => {
    for (const belts of groupsOf(table("belts"), "profile")) {
      const { profile, pitch_mm } = profileOf(belts[0]);
      expectRising(column(belts, "teeth"));
      for (const { belt, teeth } of belts) {
        if (profile in INCH_PITCHES) expectNear(parseInt(belt), (teeth * pitch_mm) / 2.54, 0.51);
        else expect(belt).toBe(`${teeth * pitch_mm}-${profile}`);
      }
    }
  });

  it("code each width in hundredths of an inch, up to the base width", () => {
    for (const widths of groupsOf(table("widths"), "profile")) {
      for (const { code, width_mm } of widths) expectNear(width_mm, 0.254 * code, 0.11);
      expectRising(column(widths, "width_mm"));
      expect(widths.at(-1).width_mm).toBe(profileOf(widths[0]).base_width_mm);
    }
  });

  it("ask no fewer teeth at a higher speed, for every profile", () => {
    const groups = groupsOf(table("min-teeth"), "profile");
    expect(groups.map(([{ profile }]) => profile)).toEqual(column(profiles, "profile"));
    for (const rows of groups) {
      expectRising([10, ...column(rows, "min_teeth"), 30], NOT_STRICTLY);
      expectRising([0, ...rows.map((row) => row.below_speed_rpm ?? Infinity)]);
    }
  });
});
