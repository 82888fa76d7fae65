import { catalog, column, expectBetween, expectClose, expectFalling, groupsOf } from "../support/laws";

const table = (name) => catalog(`springs/${name}.csv`);

describe("the spring wire tables", () => {
  const wires = table("wire-strength");

  it("match Shigley's constants for ksi and inches", () => {
    const forInches = [201, 147, 140, 169, 202, 169, 128, 90, 145, 121, 110];
    wires.forEach((row, i) => expectClose(row.a_MPa_mm_m, 6.894757 * forInches[i] * 25.4 ** row.exponent_m, 0.003));
  });

  it("have bands that meet, but for the drop that the book has in phosphor bronze at 0.6 mm", () => {
    const strength = (row, diameter) => row.a_MPa_mm_m / diameter ** row.exponent_m;
    for (const bands of groupsOf(wires, "material")) {
      bands.slice(1).forEach((band, i) => {
        const edge = band.diameter_from_mm;
        expect(edge).toBe(bands[i].diameter_to_mm);
        expectClose(strength(band, edge), strength(bands[i], edge), edge === 0.6 ? 0.08 : 0.01);
      });
    }
  });

  it("give every wire moduli, with the Poisson's ratio of a metal", () => {
    const groups = groupsOf(table("wire-moduli"), "material");
    expect(new Set(groups.map(([{ material }]) => material))).toEqual(new Set(column(wires, "material")));
    for (const rows of groups) {
      expect(rows.at(-1).diameter_up_to_in).toBeNull();
      expectFalling([83, ...column(rows, "shear_modulus_GPa")]);
      for (const row of rows) expectBetween(row.modulus_GPa / row.shear_modulus_GPa / 2 - 1, 0.2, 0.4);
    }
  });

  it("step the sizes by a third at most", () => {
    const sizes = column(table("wire-sizes"), "diameter_mm");
    sizes.slice(1).forEach((size, i) => expectBetween(size / sizes[i], 1.07, 1.34));
  });
});

it("has ends whose pitch is the wire's diameter when the spring is solid", () => {
  for (const row of table("spring-ends")) {
    const coils = 10;
    const solidLength = coils + row.solid_extra_coils;
    expect((solidLength - row.pitch_wire_diameters) / (coils - row.inactive_coils + row.pitch_extra_coils)).toBe(1);
  }
});
