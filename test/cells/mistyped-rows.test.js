import { steelRecord } from "../support/data-files";
import { cell, report } from "../support/call";

/** 25 kN at most, on 50 mm². */
const readings = steelRecord().map(([force, extension]) => [extension, force / 1000]);
const TITLES = ["Extension (mm)", "Load (kN)"];
const tensile = (...top) => ["TENSILE_PROPERTIES", [...top, ...readings], 50, 25];

describe("a mistyped first row", () => {
  it("is read under the true titles if its word stands in a column of remarks", () => {
    const record = [[...TITLES, ""], [0, 0, "checked"], ...readings.map((row) => [...row, ""])];
    expect(report("TENSILE_PROPERTIES", record, 50, 25).ultimate_strength).toBeCloseTo(500, 1);
  });

  // prettier-ignore
  it.each([
    ["row 2", tensile(TITLES, ["about 0", 0])],
    ["row 2", tensile(TITLES, ["about 0 mm", 0])],
    ["row 2", tensile(TITLES, [0, "no load"])],
    ["row 2", tensile(TITLES, ...Array(50).fill(["NaN", "NaN"]))],
    ["row 3", tensile(TITLES, [0, 0], ["start", 0], ["about 1", 2], ["n/a", "n/a"])],
    ["row 2", tensile(["Extension", "Load"], ["about 0", 0])],
    ["row 2", tensile(["", "F (kN)"], ["about 0", 0])],
    ["row 3", tensile(["Extension", "Load"], ["mm", "kN"], ["about 0", 0])],
    ["row 3", tensile(["Extension", "Load"], ["mm", "kN"], ["-", "-"])],
    ["cell 2", ["FATIGUE_DAMAGE", [["Stress (ksi)"], ["about 1"], [40], [-10]], 8.8, 150]],
    ["cell 2", ["FATIGUE_DAMAGE", [["Stress (ksi)"], ["about 1 MPa"], [40], [-10]], 8.8, 150]],
    ["row 2", ["FATIGUE_SPECTRUM", [["range", "mean", "count"], ["none", 0, 0], [300, 200, 1e5]], 8.8, 150]],
    ["row 2", ["BEARING_DUTY", "6208", [["Share", "n", "Radial load (kN)"], ["idle", 0, 0], [1, 800, 3]]]],
    ["row 2", ["BEARING_DUTY", "6208", [["time", "load", "speed"], ["idle", 0, 0], [1, 3000, 800]]]],
  ])("is refused as %s, and not taken for the titles (%#)", (place, call) => {
    expect(cell(...call)).toMatchObject({ code: "#VALUE!", message: expect.stringContaining(`${place} is "`) });
  });

  it.each([[["Rate (mm/min)", "slow"]], [["Thickness 3 mm", "Width 10 mm"]], [["Gauge length (mm)", null]]])(
    "is not seen in true titles under the preamble %j",
    (preamble) => {
      const record = [preamble, ["Force", "Extension"], ...steelRecord()];
      expect(report("TENSILE_PROPERTIES", record, 50, 25).ultimate_strength).toBeCloseTo(500, 1);
    },
  );
});
