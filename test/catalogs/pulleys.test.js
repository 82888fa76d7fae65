import { catalog, expectBetween, expectClose, expectNear, expectRising, groupsOf } from "../support/laws";

describe("the pulley tables", () => {
  const grooves = catalog("pulleys/v-grooves.csv");

  it("have grooves whose widths follow from their angle", () => {
    for (const row of grooves) {
      const flare = 2 * row.above_pitch_mm * Math.tan((row.groove_angle_deg * Math.PI) / 360);
      expectNear(row.top_width_mm, row.pitch_width_mm + flare, 0.06);
      expectBetween(row.spacing_mm / row.top_width_mm, 1.1, 1.17);
      expectClose(row.edge_mm, 0.66 * row.spacing_mm, 0.02);
      expectClose(row.depth_mm, 1.06 * row.pitch_width_mm, 0.03);
    }
  });

  it("cover every diameter from the least of a section up, with a wider angle on the larger pulleys", () => {
    for (const [small, large] of groupsOf(grooves, "section")) {
      expect([large.from_diameter_mm, large.to_diameter_mm]).toEqual([small.to_diameter_mm, null]);
      expectRising([small.groove_angle_deg, large.groove_angle_deg]);
    }
  });

  it("crown every face, without gaps, within the limits of 1 to 5 %", () => {
    catalog("pulleys/flat-crown.csv").forEach((row, i, rows) => {
      expect(row.from_face_mm).toBe(rows[i - 1]?.to_face_mm ?? 30);
      expectBetween(row.crown_mm, 0.01 * row.to_face_mm, 0.05 * row.from_face_mm);
    });
  });
});
