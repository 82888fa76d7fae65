import { catalog, expectClose, expectFalling, expectRising } from "../support/laws";

const ofType = (name, type) => catalog(`slings/${name}.csv`).filter((row) => row.type === type);

describe("the sling tables", () => {
  it("rate a wire rope sling at a fifth of 90 % of a 1770 steel-core rope's strength", () => {
    const slings = ofType("slings", "wire rope");
    expect(slings).toHaveLength(22);
    for (const { size, rating_t } of slings)
      expectClose(9806.65 * rating_t, (0.9 * 0.356 * 1770 * size ** 2) / 5, 0.035);
  });

  it.each(["wire rope", "synthetic"])("are in order for %s, with a factor for every choke angle", (type) => {
    expectRising(ofType("slings", type).map((row) => row.rating_t));
    const chokes = ofType("choke", type);
    expectFalling(chokes.map((row) => row.above_angle_deg));
    expectFalling(chokes.map((row) => row.factor));
    expect([chokes[0].factor, chokes.at(-1).above_angle_deg]).toEqual([1, 0]);
  });
});
