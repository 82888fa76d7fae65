import { ANY_SIGN, findHeading, label, layoutOf, quantity, table } from "../../src/cells";
import { Refusal } from "../../src/common/refusal";

const titleOver = (text) => findHeading([[text], [1]]).titles[0];

describe("the heading of a table", () => {
  it.each(["Load (kN)", "Load[kN]", "Load, kN", "Load / kN", "Load_kN", "Load kN"])("finds the unit of %s", (text) => {
    expect(titleOver(text)).toEqual({ text, name: "Load", unit: "kN" });
  });

  it.each(["force_y", "Power in", "Load T", "Fa/Fr"])("finds no unit in %s", (text) => {
    expect(titleOver(text)).toEqual({ text, name: text });
  });

  it("keeps a unit that has a slash whole", () => {
    expect(titleOver("Stress / N/mm²").unit).toBe("N/mm²");
  });

  it("ends at a row of units, under any preamble", () => {
    const rows = [
      ["Area", 40.9],
      ["316L piece 3", null],
      ["Time", "Load"],
      ["(sec)", "kN"],
      [0, 0],
      [0.5, 7],
    ];
    expect(findHeading(rows)).toEqual({
      titleRow: 2,
      firstRow: 4,
      titles: [
        { text: "Time", name: "Time", unit: "sec" },
        { text: "Load", name: "Load", unit: "kN" },
      ],
    });
  });

  it("does not take in a row that mixes words and figures", () => {
    expect(
      findHeading([
        ["x", "F"],
        [1, "l00"],
        [2, 200],
      ]).firstRow,
    ).toBe(1);
  });
});

describe("the layout of a table argument", () => {
  const loads = table(label("cargas", "", ""), {
    position: quantity("length", label("posição", "", ""), ANY_SIGN),
    force: quantity("force", label("força", "", "")),
  });
  const under = (...titles) => layoutOf(loads, [titles, [1, 2]]);
  const places = ({ columns }) => columns.map(({ key, index, unit }) => [key, index, unit?.symbol]);

  it("goes by name when every title is known", () => {
    expect(places(under("Força (kgf)", "position"))).toEqual([
      ["position", 1, undefined],
      ["force", 0, "kgf"],
    ]);
  });

  it("goes in order otherwise, and ignores a symbol in brackets", () => {
    expect(places(under("x (m)", "Force (F)"))).toEqual([
      ["position", 0, "m"],
      ["force", 1, undefined],
    ]);
  });

  it.each([
    ["force", "x"],
    ["x (kN)", "F"],
    ["x", "F (ton)"],
  ])("refuses %s, %s", (...titles) => {
    expect(under(...titles)).toBeInstanceOf(Refusal);
  });
});
