import { NOT_STRICTLY, catalog, column, expectBetween, expectNear, expectRising } from "../support/laws";

describe("the bushing tables", () => {
  const bushings = catalog("guides/linear-bushings.csv");

  it("have sizes that nest, and grow in every figure", () => {
    for (const row of bushings) {
      expect(row.designation).toBe(`LMEK ${row.shaft_diameter_mm} UU`);
      const [inner, outer] = [-1, 1].map((side) => row.bolt_circle_mm + side * row.hole_diameter_mm);
      expectRising([row.shaft_diameter_mm, row.outside_diameter_mm, inner, outer, row.flange_diameter_mm]);
      expect(row.bolt_circle_mm).toBeCloseTo((row.outside_diameter_mm + row.flange_diameter_mm) / 2, -0.4);
      expectBetween(row.static_rating_N / row.dynamic_rating_N, 1.4, 1.9);
    }
    for (const name of Object.keys(bushings[0]).slice(1)) expectRising(column(bushings, name), NOT_STRICTLY);
  });

  it("derate bushings in contact as their number to the power −0.3", () => {
    catalog("guides/contact-factor.csv").forEach(({ bushings, contact_factor }, i) => {
      expect(bushings).toBe(i + 1);
      expectNear(contact_factor, bushings ** -0.3, 0.01);
    });
  });
});
