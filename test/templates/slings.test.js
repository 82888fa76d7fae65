import { describeSheet } from "../support/worked-sheet";

describeSheet("sling-lift", {
  figures: { size: "yellow", tension: 22647 },
  fails: {
    "Usage of the sling": { rating: 20000 },
    "Angle of a leg from the vertical": { angle: 65 },
  },
  unrelated: ["sling"],
  keeps: ["legs", "bearing_legs"],
  variants: [
    { sling_type: "wire rope", hitch: "basket", legs: 1, angle: 0, bend_ratio: 10 },
    { hitch: "choker", legs: 4, bearing_legs: 3, method: "trigonometric", angle: 50 },
  ],
  more(open) {
    it("rates no sling past 60°", async () => {
      const sheet = await open();
      await sheet.type({ angle: 75 });
      const { get } = await sheet.read();
      const names = ["mode_factor", "required_rating", "size", "rating", "working_load", "usage"];
      expect(names.map((name) => get(name))).toEqual(names.map(() => "—"));
    });
  },
});

// Two thirds of 4 t, times √(1 + 2.5²) / 2.5.
describeSheet("sling-offset", {
  figures: { tension_1: 28166, angle_2: 38.7, size: "yellow" },
  fails: {
    "Angle of the flatter leg": { height: 1000 },
    "Usage of the sling": { rating: 20000 },
  },
  variants: [{ sling_type: "wire rope" }],
});
