import fc from "fast-check";
import { list, value } from "../support/call";
import { between, catalog, column, expectClose, holds } from "../support/laws";

describe("a linear bushing", () => {
  it("runs 50 km at its rating, and eight times as far at half of it", () => {
    holds(between(200, 3000), between(50, 2000), between(1, 60), (rating, stroke, cycles) => {
      const kilometers = (load) =>
        (value("GUIDE_LIFE", rating, load, stroke, cycles, 1) * 60 * cycles * 2 * stroke) / 1e6;
      expectClose(kilometers(rating), 50);
      expectClose(kilometers(rating / 2), 400);
    });
  });

  it("is selected just when it is large, strong and lasting enough", () => {
    const bushings = catalog("guides/linear-bushings.csv");
    const contact = catalog("guides/contact-factor.csv");
    holds(
      between(10, 200),
      between(0, 30),
      fc.constantFrom(...contact),
      (load, shaft, { bushings: count, contact_factor }) => {
        const fitting = bushings.filter(
          (row) =>
            row.shaft_diameter_mm >= shaft &&
            contact_factor * row.static_rating_N >= 3 * load &&
            value("GUIDE_LIFE", row.dynamic_rating_N, load, 500, 2, 1.2, count) >= 5000,
        );
        expect(column(list("GUIDE_SELECT", load, shaft, 3, 5000, 500, 2, 1.2, count), "designation")).toEqual(
          column(fitting, "designation"),
        );
      },
    );
  });
});
