import { CellParameter } from "../../src/cells";
import { findFunction, FUNCTIONS } from "../../src/functions/registry";
import { Call } from "../../src/taskpane/functions/call";
import { exampleOf, fieldsOf } from "../../src/taskpane/functions/form";
import { cellValueOf } from "../../src/taskpane/functions/typed";
import { rowsOf } from "../support/call";

const CORNER = { row: 0, column: 0 };

const callOf = (name, typed, language = "en") => new Call(findFunction(name), typed, new Map(), language);
const cellsOf = (call) => call.insertion().blockAt(CORNER, "Sheet1").cells;
const formulaOf = (...args) => cellsOf(callOf(...args)).at(-1).formula;

describe.each(["en", "pt"])("the form in %s", (language) => {
  it("gives each function's example the result that the function gives it", () => {
    for (const declaration of FUNCTIONS) {
      const { name, example } = declaration;
      const { rows } = callOf(name, exampleOf(declaration, language), language);
      expect([name, rows]).toEqual([name, rowsOf(name, example, language)]);
    }
  });

  it("writes each word of a drop-down as one that means the same", () => {
    const fields = FUNCTIONS.flatMap(fieldsOf).filter(({ parameter }) => parameter instanceof CellParameter);
    for (const parameter of new Set(fields.map((field) => field.parameter))) {
      for (const word of Object.keys(parameter.reader.words?.() ?? {})) {
        const outcome = (cell) => {
          try {
            return parameter.read(cell);
          } catch (refusal) {
            return refusal;
          }
        };
        expect([word, outcome(cellValueOf(word, parameter, language))]).toEqual([word, outcome(word)]);
      }
    }
  });

  it("gives no two options of a function the same name", () => {
    for (const declaration of FUNCTIONS) {
      const settings = fieldsOf(declaration).filter(({ isSetting }) => isSetting);
      const meant = settings.map(
        ({ name }) => settings.find((other) => [other.name.en, other.name[language]].includes(name[language])).id,
      );
      expect(meant).toEqual(settings.map(({ id }) => id));
    }
  });
});

describe("what is typed, as a formula holds it", () => {
  it.each([
    ["en", "2800", "2800"],
    ["en", " 7,5 ", "7.5"],
    ["pt", "7,5", "7.5"],
    ["pt", "7.5", "7.5"],
    ["pt", "1,125", "1.125"],
    ["en", "1.125", "1.125"],
    ["pt", "12.345,6", "12345.6"],
    ["en", "2.8e3", "2800"],
    ["pt", "2,8 kN", '"2,8 kN"'],
    ["en", "1/2", '"1/2"'],
    ["en", 'a") & ("b', '"a"") & (""b"'],
    ["en", "1e999", '"1e999"'],
  ])("in %s, %j is %s", (language, load, literal) => {
    expect(formulaOf("BEARING_L10H", { rating: "41000", load, speed: "800" }, language)).toBe(
      `=BEARING_L10H(41000,${literal},800)`,
    );
  });

  it.each([
    ["pt", "2.800"],
    ["en", "2,800"],
  ])("in %s, %j is refused, since it may be thousands", (language, load) => {
    const { error } = callOf("BEARING_L10H", { rating: "41000", load, speed: "800" }, language);
    expect(error.message).toMatch(/"2[.,]8" \w+ "2800"/);
  });

  it.each([
    ["6308", '"6308"'],
    ["6200", '"6200"'],
    ["7205", '"7205"'],
    ['"6308"', '"6308"'],
    ["6200 N", '"6200 N"'],
    ["30000", "30000"],
  ])("a rating of %j is %s", (rating, literal) => {
    expect(formulaOf("BEARING_L10", { rating, load: "1000" })).toBe(`=BEARING_L10(${literal},1000)`);
  });

  it("keeps a strength class as text, and still takes a strength", () => {
    const property = "ultimate_strength";
    expect(formulaOf("MATERIAL_PROPERTY", { material: "12.9", property })).toContain('("12.9",');
    expect(callOf("MATERIAL_PROPERTY", { material: "12,9", property }, "pt").rows).toEqual([[1200]]);
    expect(callOf("MATERIAL_PROPERTY", { material: "650", property }).rows).toEqual([[650]]);
  });

  it("makes an array of a typed or pasted table, and pads its short rows", () => {
    const typed = { loads: "100; -2,5\n\n300\t1 kN\t7", bearing_a: "0", bearing_b: "400" };
    expect(formulaOf("SHAFT_REACTIONS", typed, "pt")).toBe('=SHAFT_REACTIONS({100,-2.5,"";300,"1 kN",7},0,400)');
  });

  it("refuses a table too long for a formula", () => {
    const history = Array.from({ length: 3000 }, (_, index) => 100 + (index % 2)).join("\n");
    expect(() => callOf("FATIGUE_RAINFLOW", { history }).insertion()).toThrow();
  });

  it("skips arguments up to the options, and shows the call as a Brazilian types it", () => {
    const typed = { radial: "5250", axial: "0", speed: "1000", min_life: "25000", "options.service_factor": "1,2" };
    const call = callOf("BEARING_SELECT", typed, "pt");
    expect(call.text).toBe('=BEARING_SELECT(5250; 0; 1000; 25000; ; ; ; {"fator_serviço"\\1,2})');
    expect(cellsOf(call)).toEqual([
      { row: 0, column: 11, value: "fator_serviço" },
      { row: 0, column: 12, value: 1.2 },
      { row: 0, column: 0, formula: "=BEARING_SELECT(5250,0,1000,25000,,,,$L$1:$M$1)" },
    ]);
  });
});
