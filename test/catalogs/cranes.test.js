import { NOT_STRICTLY, catalog, column, expectClose, expectFalling, expectRising, groupsOf } from "../support/laws";

const table = (name) => catalog(`cranes/${name}.csv`);

describe("the tables that classify a crane", () => {
  it("give each DIN class more lifts, a quarter less load and a longer life", () => {
    const classes = table("din_classes");
    expect(column(classes, "capacity_percent")).toEqual(classes.map((_, i) => 150 - 25 * i));
    expectRising(classes.map((row) => row.max_lifts_per_hour ?? Infinity));
    expectRising(column(classes, "bearing_life_h"));
  });

  it("step the cycles by √10, and make the group the state plus the class, 6 at most", () => {
    table("utilization").forEach(({ max_cycles }, i) => expectClose(max_cycles, 2e6 * 10 ** ((i - 3) / 2), 0.005));
    for (const { state, p_thirds, A, B, C, D } of table("groups")) {
      expect([p_thirds, A, B, C, D]).toEqual([state, ...[1, 2, 3, 4].map((step) => Math.min(state + step, 6))]);
    }
  });

  it("amplify a higher group more, and a steel-mill crane never less than it was read", () => {
    const [groups, mills] = [table("mx"), table("mx_steel_mill")];
    expect(column(groups, "group")).toEqual([1, 2, 3, 4, 5, 6]);
    expectRising([1, ...column(groups, "mx"), ...column(mills, "mx"), 1.45], NOT_STRICTLY);
    mills.forEach(({ mx }, i) => expect(mx).toBe((mills[i + 1] ?? mills[i]).mx_as_read));
  });

  it("double a mechanism's hours with each group, and halve them with each spectrum", () => {
    table("mechanism_groups").forEach((row, i) => {
      expectClose(row.max_k ** 3, 2 ** (i - 3), 0.025);
      for (const group of [3, 4, 5, 6, 7, 8]) {
        const hours = 2 ** (group - 2 - i);
        expect(row[`M${group}_h`]).toBe(hours > 32 ? null : Math.min(hours, 24));
      }
    });
  });
});

describe("the tables of a crane's loads", () => {
  it("have a ψ that leaves its floor at 0.25 or 0.5 m/s (1984), or steps evenly by class (2019)", () => {
    for (const { id, edition, base, slope_s_per_m: slope, floor } of table("psi")) {
      if (edition === 1984) expectClose((floor - base) / slope, id === "jib" ? 0.5 : 0.25);
      else [base - 1, floor - 1, slope / 3.4].forEach((figure) => expectClose(figure, 0.05 * id[2]));
    }
  });

  it("reach each speed in its time", () => {
    for (const row of table("acceleration")) expectClose(row.acceleration_m_s2, row.speed_m_s / row.time_s, 0.04);
    for (const rows of groupsOf(table("acceleration"), "duty")) expectRising(column(rows, "speed_m_s"));
  });

  it("have wind pressures of V²/1.6, and more drag on a slender girder", () => {
    for (const row of table("wind")) {
      for (const wind of ["service", "storm"])
        expectClose(row[`${wind}_pressure_pa`], row[`${wind}_speed_m_s`] ** 2 / 1.6, 0.02);
    }
    const girders = table("wind_shape").filter(({ shape }) => shape === "girder");
    for (const name of ["slenderness", "coefficient"]) expectRising(column(girders, name));
  });

  it("leave a rarer load case less margin, but always some", () => {
    expectFalling([...column(table("load_cases"), "divisor"), 1]);
    expectFalling(column(table("access_loads"), "force_n"));
  });
});

describe("the least diameters of a hoist", () => {
  it("step the drum by preferred numbers, with the sheave one step above it and the equalizer never above", () => {
    table("hoist_diameters").forEach(({ group, drum, sheave, equalizer }, i) => {
      expect(group).toBe(`M${i + 1}`);
      expectClose(drum, 10 ** (1 + (i + 1) / 20), 0.015);
      expectClose(sheave, 10 ** (1 + (i + 2) / 20), 0.015);
      expect(equalizer).toBeLessThanOrEqual(drum);
    });
  });
});
