import { breaks, judge, ofPart, passes } from "../../src/common/check";
import { same } from "../../src/common/text";

const rule = { label: same("Label"), source: same("Source") };
const says = (value, limit) => same(`${value} against ${limit}`);
const CHECKS = {
  life: { ...rule, effect: "fails", value: "life", atLeast: "minLife", says },
  beltSpeed: { ...rule, effect: "warns", value: "speed", atLeast: 5, atMost: 20, says },
  seal: { ...rule, effect: "fails", code: "leaks", fault: ({ leaks }) => leaks && same("It leaks.") },
};

const warningsOf = (figures, checks = CHECKS) =>
  judge(checks, figures).warnings.map(({ code, text }) => [code, text.en]);

it.each([
  [{ life: 100, minLife: 100 }, true],
  [{ life: 100 * (1 - 1e-10), minLife: 100 }, true],
  [{ life: 99.999, minLife: 100 }, false],
  [{ life: "infinite", minLife: 100 }, true],
  [{ life: NaN, minLife: 100 }, false],
  [{ life: 100, minLife: NaN }, false],
  [{ speed: 50 }, true],
  [{ leaks: true }, false],
])("judges %j as passing: %s", (figures, verdict) => {
  expect([passes(CHECKS, figures), judge(CHECKS, figures).verdict]).toEqual([verdict, verdict]);
});

it("leaves out a check that lacks a figure, and gives no row to one that only warns", () => {
  expect([...judge(CHECKS, { life: 1, speed: 50, leaks: false }).holds]).toEqual([["seal", true]]);
});

it("warns of each broken check under its code, with the limit that is broken", () => {
  expect(warningsOf({ life: 1, minLife: 2, speed: 50, leaks: true })).toEqual([
    ["life_check", "1 against 2"],
    ["belt_speed", "50 against 20"],
    ["leaks", "It leaks."],
  ]);
  expect([4, 5, 20, 21].map((speed) => breaks(CHECKS.beltSpeed, { speed }))).toEqual([true, false, false, true]);
});

it("judges one part of a result, under the plain codes", () => {
  const figures = { a: { life: 1, minLife: 2 }, b: { leaks: true } };
  expect(warningsOf(figures, ofPart(CHECKS, "b", same("B")))).toEqual([["leaks", "B: It leaks."]]);
});
