import { same } from "../../src/common/text";
import { checkAtLeast, checkAtMost } from "../../src/templates/checks";
import { SPANS } from "../../src/templates/layout/styles";
import { measure, step, word } from "../../src/templates/parts";
import { headlessSpreadsheet } from "../../src/workbook/univer/headless";
import { UniverWorkbook } from "../../src/workbook/univer/workbook";
import { comesTo } from "../support/pocket-calculator";
import { insertSheet } from "../support/sheet-driver";

const KINDS = { open: ["aberta"], crossed: ["cruzada"] };
const labeled = (name, formula, details) => step(name, name, same(name), "", formula, details);

const TEMPLATE = {
  id: "trial",
  title: same("Trial"),
  purpose: same("A trial."),
  source: "None",
  answer: [same("{kind}, v = {speed_v} m/s"), { when: "offset<0", text: same(", behind") }],
  unasked: { when: 'most=""', text: { en: "No greatest speed was given", pt: "Nenhuma velocidade máxima foi dada" } },
  unchecked: [{ when: 'kind="crossed"', text: same("twist") }],
  inputs: [
    measure("diameter", "d", same("Diameter"), "length", 127),
    measure("turns", "n", same("Turns"), "rotationalSpeed", 1750),
    measure("offset", "e", same("Offset"), "length", -2.5, { min: -Infinity }),
    measure("most", "vmax", same("Most"), "linearSpeed", null),
    word("kind", same("Kind"), KINDS, "open"),
  ],
  steps: [
    labeled("speed_v", "PI()*diameter*turns/60000"),
    labeled("signed", "0.67*speed_v-offset^2"),
    labeled("branch", "IF((turns+0)<(999+1),2*diameter,diameter/2)"),
    labeled("angle", "SIN(RADIANS(diameter))+EXP(RADIANS(diameter))"),
    labeled("copied", "diameter"),
    labeled("belt", "kind", { words: KINDS }),
  ],
  ownChecks: [checkAtMost(same("Speed"), "speed_v", "most"), checkAtLeast(same("Size"), "diameter", 100)],
  crossCheck: { result: "speed_v", call: "speed_v" },
  figures: [],
  notes: [],
};

async function shown(language, inputs = {}) {
  const spreadsheet = headlessSpreadsheet([], language);
  try {
    const sheet = await insertSheet(new UniverWorkbook(spreadsheet), TEMPLATE, language);
    await sheet.type(inputs);
    const state = await sheet.read();
    const line = (label) => state.contents.values.find(([text]) => text === label);
    return {
      ...state,
      equation: (name) => line(name)[SPANS.equation[0]],
      printed: (name) => line(name)[SPANS.value[0]],
    };
  } finally {
    spreadsheet.dispose();
  }
}

it("puts the figures into each arithmetic step, and shows only the branch that is taken", async () => {
  const { equation } = await shown("en");
  expect(["speed_v", "signed", "branch", "angle", "copied"].map((name) => equation(name).replace("\n", " "))).toEqual([
    "π·d·n / 60000 = π·127·1750 / 60000",
    "0.67·speed_v − e² = 0.67·11.64 − (−2.5)²",
    "2·d if n < 999 + 1, else d / 2 = 127 / 2",
    "sin(d) + exp(d) = sin(127°) + exp(127·π / 180)",
    "d",
  ]);
  expect((await shown("en", { turns: 900 })).equation("branch")).toMatch(/= 2·127$/);
});

it("writes decimal commas and Portuguese words for a Brazilian reader, and keeps the named cell in English", async () => {
  const { equation, get, printed } = await shown("pt");
  expect(equation("signed")).toMatch(/= 0,67·11,64 − \(−2,5\)²$/);
  expect([get("answer"), printed("belt"), get("belt")]).toEqual(["aberta, v = 11,64 m/s, behind", "aberta", "open"]);
});

it.each([
  [{}, "Calculated. No greatest speed was given; the other checks hold.", "open, v = 11.64 m/s, behind"],
  [{ most: 12, offset: 1 }, "PASS. Governing check: Speed.", "open, v = 11.64 m/s"],
  [
    { most: 5, diameter: 90, kind: "crossed" },
    "FAIL: Speed; Size. Not checked: twist.",
    "crossed, v = 8.247 m/s, behind",
  ],
  [{ diameter: null }, expect.stringContaining("Diameter"), "—"],
])("sums up %j", async (inputs, verdict, answer) => {
  const { get } = await shown("en", inputs);
  expect([get("verdict"), get("answer")]).toEqual([verdict, answer]);
});

it("has a calculator that notices a wrong figure", () => {
  expect([11.637, 11.7].map((speed) => comesTo("π·127·1750 / 60000", speed))).toEqual([true, false]);
  expect(comesTo("√(3² + (−4)²)·sin(30°) − |1 − 2|", 1.5)).toBe(true);
});
