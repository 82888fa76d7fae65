import { calculate } from "../../src/cli/formula";
import { mechcells } from "../support/command";

const DRIVE = '1750, 188, 280, "B112", 1.3';

describe("a formula", () => {
  it.each([
    [`=belt_v_count("10 hp", ${DRIVE})`, [[3]]],
    ['BELT_V_COUNT(7,46; 1750; 188; 280; "B112"; 1,3)', [[3]]],
    ['BELT_V_COUNT("7,46 kW"; 1750; 188; 280; "B112"; 1,3; ; )', [[3]]],
    [`BELT_V_COUNT({"10 hp";"7,46 kW"}, ${DRIVE}, , )`, [[3], [3]]],
    [`BELT_V_COUNT(7.46 * BELT_V_COUNT(7.46, ${DRIVE}) / 3, ${DRIVE})`, [[3]]],
    [
      "{1,2} * {10;20}",
      [
        [10, 20],
        [20, 40],
      ],
    ],
    [
      "{1,5\\2;3\\VERDADEIRO}",
      [
        [1.5, 2],
        [3, true],
      ],
    ],
    ['-(2 + 1) ^ 2 * 50% & " mm; or so"', [["4.5 mm; or so"]]],
  ])("%s", (formula, rows) => expect(calculate(formula, "en")).toEqual(rows));

  it.each([
    ["BELT_V_CONT(1)", 'Did you mean "BELT_V_COUNT"?'],
    ["BELT_V_COUNT(1, 2", "cannot be read"],
    ["", "cannot be read"],
    ["BELT_V_COUNT(10, 1750, 188, 280, B112)", "If B112 is text, put it in double quotes"],
    ["BELT_V_COUNT(1, 2, 3, 4, 5, 6, 7, 8, 9)", "9 arguments are too many"],
    ["BELT_V_COUNT(7,5; 1.750)", '"1.750" is unclear'],
    ["BELT_V_COUNT(7, 5; 1750)", "is unclear"],
    ["{1,2;3}", "of one length"],
    ["1 < 2", "Only MechCells functions"],
  ])("%j is refused", (formula, message) => expect(() => calculate(formula, "en")).toThrow(message));

  it("passes on the error of a nested call, and never gives infinity", () => {
    const [[inner]] = calculate(`BELT_V_COUNT(1 + BELT_V_COUNT("x"), ${DRIVE})`, "en");
    expect(inner.message).toMatch(/^power is "x"/);
    expect(calculate("1 / 0", "en")[0][0].code).toBe("#VALUE!");
  });
});

describe("mechcells calc", () => {
  it("prints rows of tab-separated cells", () => {
    expect(mechcells("calc", `BELT_V_COUNT("10 hp", ${DRIVE}) * {1,0.1;2,3}`)).toEqual({
      status: 0,
      stdout: "3\t0.3\n6\t9\n",
      stderr: "",
    });
  });

  it("sends an error to standard error, with status 1", () => {
    expect(mechcells("calc", `BELT_V_COUNT(-1, ${DRIVE})`)).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/^#VALUE! power is -1 kW: .*\n$/),
    });
  });

  it("prints the sound cells of a spill that has an error, in Portuguese if asked", () => {
    expect(mechcells("calc", "--lang", "pt-BR", `BELT_V_COUNT({7.46,"x"}, ${DRIVE}) / 2`)).toEqual({
      status: 1,
      stdout: "1,5\t#VALUE!\n",
      stderr: expect.stringContaining('potência é "x"'),
    });
  });

  it("refuses a language that it does not have", () => {
    expect(mechcells("calc", "--lang", "fr", "1")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("en or pt-BR"),
    });
  });
});
