import fc from "fast-check";
import { readMeasure } from "../../src/cells/measure";
import { QUANTITIES, UNITS_WITHOUT_THOUSANDS } from "../../src/cells/units";
import { Refusal, attempt } from "../../src/common/refusal";
import { expectClose, holds } from "../support/laws";

const read = (text, kind = "force") => attempt(() => readMeasure(text, kind).value);

describe("numbers as people type them", () => {
  it.each([
    ["2800", 2800],
    ["2,8", 2.8],
    [".5", 0.5],
    ["+3.", 3],
    ["−1,5e3", -1500],
    ["2E−3", 0.002],
    ["1.500e3", 1500],
    ["1 1/2", 1.5],
    ["-1 1/2", -1.5],
    ["3/4", 0.75],
    ["2 800", 2800],
    ["2\u00a0800,25", 2800.25],
    ["1\u202f000\u202f000", 1e6],
    ["1 500,250", 1500.25],
    ["1.234,5", 1234.5],
    ["1,234.567", 1234.567],
    ["1.000.000", 1e6],
    ["0.125", 0.125],
    ["1234.567", 1234.567],
    ["1.5000", 1.5],
  ])("reads %j as %d", (text, wanted) => expectClose(read(text), wanted));

  it.each([
    "1,2,3",
    "1.23,4",
    "12 34",
    "1.000,000.5",
    "1.000.00",
    "1/0",
    "1.1/2",
    "0x10",
    "NaN",
    "1e999",
    "--5",
    "5 5 N",
    "1e",
    "½",
    "1½",
    ".",
  ])("refuses %j", (text) => expect(read(text)).toBeInstanceOf(Refusal));

  it("gives both readings of one mark before three digits", () => {
    expect(read("1.500 N").reason.en).toContain(`"1.5 N" or "1500 N"`);
    expect(read("1,750 rpm", "rotationalSpeed").reason.pt).toContain(`"1,75 rpm" ou "1750 rpm"`);
    expect(read("15.875 mm", "length").reason.en).toContain(`"15.8750 mm" or "15875 mm"`);
  });

  it("takes that mark as decimal where nobody writes thousands", () => {
    expectClose(read("2.750 kN"), 2750);
    expectClose(read('1,125"', "length"), 28.575);
    expectClose(read("1.500 kpsi", "stress"), 10.342136, 1e-7);
    expectClose(read("99,999 %", "ratio"), 0.99999);
  });

  it("reads back any figure that is grouped the American or the Brazilian way", () => {
    holds(fc.integer({ min: -1e12, max: 1e12 }), fc.constantFrom("en-US", "pt-BR", "fr-FR"), (cents, locale) => {
      expect(read(`${(cents / 100).toLocaleString(locale, { minimumFractionDigits: 2 })} N`)).toBe(cents / 100);
    });
  });

  it("reads any figure with any unit as their product, however both are typed, or refuses it as ambiguous", () => {
    const digits = (minLength, maxLength) =>
      fc.string({ unit: fc.constantFrom(..."0123456789"), minLength, maxLength });
    const units = Object.entries(QUANTITIES).flatMap(([kind, { units }]) =>
      units.flatMap((unit) => [unit.symbol, ...unit.aliases].map((spelling) => ({ ...unit, kind, spelling }))),
    );
    const [signs, marks, gaps] = [
      ["", "+", "-", "−"],
      [".", ","],
      ["", " ", "\u00a0", "  "],
    ].map((some) => fc.constantFrom(...some));
    const exponents = fc.constantFrom("", "", "", "e3", "E-2");
    fc.assert(
      fc.property(
        signs,
        digits(1, 6),
        marks,
        digits(0, 5),
        exponents,
        gaps,
        fc.constantFrom(...units),
        (sign, whole, mark, decimals, exponent, gap, unit) => {
          // The 1 of 1/min would join the figure.
          fc.pre(gap !== "" || !/^\d/.test(unit.spelling));
          const got = read(sign + whole + (decimals && mark + decimals) + exponent + gap + unit.spelling, unit.kind);
          const mayBeThousands = /^[1-9]\d{0,2}$/.test(whole) && decimals.length === 3 && !exponent;
          if (mayBeThousands && !UNITS_WITHOUT_THOUSANDS.has(unit.symbol)) expect(got).toBeInstanceOf(Refusal);
          else
            expectClose(
              got,
              (Number(`${sign.replace("−", "-")}${whole}.${decimals}${exponent}`) + unit.offset) * unit.factor,
            );
        },
      ),
      { seed: 7, numRuns: 10_000 },
    );
  });

  it("answers any text with a finite number or a refusal", () => {
    const piece = fc.constantFrom(...'0159.,  /e-+−"°%·^²', "000", "kN", "mm", "in", "\u00a0", "__proto__", "İ");
    const kinds = fc.constantFrom(...Object.keys(QUANTITIES));
    fc.assert(
      fc.property(
        fc.oneof(fc.string({ unit: piece, maxLength: 14 }), fc.string({ unit: "binary" })),
        kinds,
        (text, kind) => {
          const result = read(text, kind);
          return result instanceof Refusal || Number.isFinite(result);
        },
      ),
      { seed: 7, numRuns: 20_000 },
    );
  });
});

describe("units", () => {
  // Factors from NIST Special Publication 811, appendix B.
  it.each([
    ["1 lbf", "force", 4.448222],
    ["1 kip", "force", 4448.222],
    ["1 tf", "force", 9806.65],
    ["1 lb", "force", 4.448222],
    ["1 ft", "length", 304.8],
    ["1 in2", "area", 645.16],
    ["1 in^3", "sectionModulus", 16387.06],
    ["1 cm⁴", "secondMoment", 1e4],
    ["1 lbf·ft", "torque", 1.355818],
    ["1 in-lb", "torque", 0.1129848],
    ["1 kgf.cm", "torque", 0.0980665],
    ["1 psi", "stress", 0.006894757],
    ["1 kgf/cm2", "stress", 0.0980665],
    ["1 hp", "power", 0.7456999],
    ["1 cv", "power", 0.7354988],
    ["1 rad/s", "rotationalSpeed", 9.549297],
    ["1 ft/min", "linearSpeed", 0.00508],
    ["1 mph", "linearSpeed", 0.44704],
    ["1 ft/s2", "acceleration", 0.3048],
    ["1 lb/ft", "massPerLength", 1.488164],
    ["1 lb/in3", "density", 27679.9],
    ["1 lbf/in", "stiffness", 0.1751268],
    ["212 ºF", "temperature", 100],
    ["300 K", "temperature", 26.85],
    ["90 min", "life", 1.5],
    ["2 horas", "duration", 7200],
    ["1 rad", "angle", 57.29578],
  ])("%s", (text, kind, wanted) => expectClose(read(text, kind), wanted, 1e-6));

  it("lets letter case go only where one unit fits", () => {
    expect([read("2 KW", "power"), read("2 Mpa", "stress"), read("2 MW", "power")]).toEqual([2, 2, 2000]);
    expect(read("2 mw", "power")).toBeInstanceOf(Refusal);
  });

  it("names the kind of a wrong unit, and the nearest unit to a mistyped one", () => {
    expect(read("10 rpm").reason.en).toMatch(/"rpm" is a unit for a rotational speed; give a force.*kN/);
    expect(read("10 kgff").reason.en).toContain('Did you mean "kgf"?');
    expect(read("2 ton").reason.en).toContain('write "t"');
  });
});
