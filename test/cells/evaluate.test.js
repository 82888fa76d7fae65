import * as cells from "../../src/cells";
import { evaluate } from "../../src/cells/evaluate";
import { describeParameter, formulaText } from "../../src/cells/help";
import { plainHost } from "../../src/cells/host";
import { uncovered } from "../../src/common/refusal";
import { t } from "../../src/common/text";

const { choice, count, field, label, options, quantity, ratio } = cells;
const length = (ptName) => quantity("length", label(ptName, "A length", "Um comprimento"));
const shape = choice(label("forma", "Shape", "Forma"), {
  rectangle: ["retângulo"],
  "right triangle": ["triângulo", "half"],
});

const area = cells.valueFunction({
  args: {
    baseWidth: length("base"),
    height: length("altura"),
    shape: shape.default("rectangle"),
    options: options({
      pieceCount: count(label("peças", "", "")).default(1),
      share: ratio(label("parcela", "", ""), { max: 1 }).default(1),
      shape: shape.optional(),
    }),
  },
  compute: ({ baseWidth, height, shape, options }) => {
    if (options.pieceCount > 50) throw uncovered(t("up to 50.", "até 50."), "pieceCount", "height", "unknown");
    return baseWidth * height * (shape === "rectangle" ? 1 : 0.5) * options.pieceCount * options.share;
  },
});

const run = (declaration, args, language = "en") => evaluate(declaration, args, plainHost(language));
const one = (...args) => run(area, args)[0][0];
const valueError = (message) => ({ code: "#VALUE!", message: expect.stringMatching(message) });

describe("single values", () => {
  it("takes a value, a range of one cell, and a number that Excel has wrapped", () => {
    expect(one(2, [["3 cm"]])).toBe(60);
    expect(one([[{ type: "FormattedNumber", basicValue: 2 }]], 3)).toBe(6);
  });

  it.each([[null], [""], ["  "], [0], [[[null]]]])("takes the default for an optional word that is %j", (empty) => {
    expect(one(2, 3, empty)).toBe(6);
  });

  it.each(["Right_Triangle", "right-triangle", "TRIANGULO", " half "])("reads the word %j", (word) => {
    expect(one(2, 3, word)).toBe(3);
  });

  it.each([
    [[0, 3], /^base_width is 0 or empty: give a length above 0 mm/],
    [[null, 3], /^base_width is empty: give a length/],
    [[2, -3], /^height is -3 mm: give a length above 0 mm/],
    [[2, true], /^height is TRUE: give a length/],
    [[2, [[{ type: "Entity", basicValue: "#VALUE!" }]]], /^height is a data-type object/],
    [[2, "5".padEnd(256)], /255 characters/],
    [[2, 3, "rectangel"], /^shape is "rectangel": give one of: rectangle, right triangle\. Did you mean "rectangle"\?/],
    [[2, 3, "constructor"], /^shape is "constructor": give one of: [^?]*$/],
    [[1e300, 1e300], /^base_width is 1e\+300 mm, height is 1e\+300 mm: the result is too large/],
  ])("refuses %j", (args, message) => expect(one(...args)).toEqual(valueError(message)));

  it("speaks Portuguese, with Portuguese argument names and decimal commas", () => {
    expect(run(area, [2, -1.5], "pt")[0][0].message).toBe("altura é -1,5 mm: informe um comprimento acima de 0 mm.");
  });

  it("quotes the inputs that the core blames, an option among them", () => {
    expect(one(2, 3, null, [["piece_count", 51]])).toEqual({
      code: "#N/A",
      message: "piece_count is 51, height is 3 mm: up to 50.",
    });
  });
});

describe("options", () => {
  const withOptions = (...rows) => one(2, 3, null, rows);

  it("reads names in either language and skips empty rows", () => {
    expect(withOptions([0, 0], ["Piece Count", 4], [null, 7], ["parcela", "50 %"], ["shape", 0], ["other", ""])).toBe(
      12,
    );
    expect(one(2, 3, null, 0)).toBe(6);
  });

  it("takes a value within 1e-9 of a limit as on it", () => {
    expect(withOptions(["share", 1 + 1e-10], ["piece_count", 2 + 1e-10])).toBe(12);
    expect(withOptions(["share", 1 + 1e-8])).toEqual(valueError(/at most 1/));
  });

  it.each([
    [[["piece_cont", 2]], /"piece_cont" is not a known name\. Did you mean "piece_count"\?/],
    [
      [
        ["share", 1],
        ["SHARE", 1],
      ],
      /given twice/,
    ],
    [[["piece_count", 1.5]], /^options: piece_count is 1.5; give a whole number/],
    [[["piece_count", 0]], /piece_count is 0 or empty/],
    [[["share", 1, 2]], /two columns/],
  ])("refuses %j", (rows, message) => expect(withOptions(...rows)).toEqual(valueError(message)));
});

describe("spreading", () => {
  it("makes a grid of a row and a column", () => {
    expect(run(area, [[[1], [2]], [[10, "2 cm", 30]]])).toEqual([
      [10, 20, 30],
      [20, 40, 60],
    ]);
  });

  it("gives each bad element its own error, and goes on", () => {
    const rows = run(area, [[[1], [-1], [-1], ["x"], [2]], 10]);
    expect(rows.flat()).toEqual([10, valueError(/is -1 mm/), valueError(/is -1 mm/), valueError(/is "x"/), 20]);
  });

  it("refuses unequal sizes, and a grid past the limits", () => {
    const column = (size) => Array.from({ length: size }, () => [1]);
    expect(run(area, [column(3), column(2)])).toEqual([
      [valueError(/^base_width, height: the ranges are 3 × 1, 2 × 1/)],
    ]);
    expect(run(area, [column(1000), [Array(10_000).fill(1)]])).toEqual([[valueError(/1000 × 10000/)]]);
    expect(run(area, [Array(1025).fill(Array(2048).fill(1)), 1])).toEqual([[valueError(/2097152 is the most/)]]);
  });
});

describe("a long column", () => {
  const column = (size, cell) => Array.from({ length: size }, (_, i) => [cell(i)]);

  it("reads its single values and options once, and each distinct text once", () => {
    const read = [];
    const spy = () => length("").map((figure) => (read.push(figure), figure));
    const sum = cells.valueFunction({
      args: { single: spy(), many: spy(), options: options({ setting: spy().optional() }) },
      compute: ({ single, many, options }) => single + many + options.setting,
    });
    const rows = run(sum, [1, column(1000, (i) => (i % 2 ? "2 cm" : "3 cm")), [["setting", 4]]]);
    expect(rows.slice(-2)).toEqual([[35], [25]]);
    expect(read).toEqual([1, 4, 30, 20]);
  });

  it("gives 100 000 errors a message each, and the rest one that they share", () => {
    const errors = run(area, [column(100_002, (i) => -1 - i), 1]).flat();
    expect(errors[99_999]).toEqual(valueError(/^base_width is -100000 mm: give a length/));
    expect(errors[100_000]).toEqual(valueError(/^base_width: over 100000 results/));
    expect(errors[100_001]).toBe(errors[100_000]);
  });

  it("quotes an option in the message of each element", () => {
    expect(
      run(area, [
        1,
        [[2], [3]],
        null,
        [
          ["", ""],
          ["piece_count", 51],
        ],
      ])
        .flat()
        .map(({ message }) => message),
    ).toEqual([2, 3].map((height) => `piece_count is 51, height is ${height} mm: up to 50.`));
  });

  it("is refused if each element would work through a long table again", () => {
    const scaled = cells.valueFunction({
      args: { history: cells.series(length(""), "keep zeros"), scale: length("") },
      compute: ({ history, scale }) => history.values.length * scale,
    });
    const [history, scales] = [column(2 ** 14, () => 1), column(2 ** 14, () => 2)];
    expect(run(scaled, [history, scales]).at(-1)).toEqual([2 ** 15]);
    expect(run(scaled, [history, [...scales, [2]]])).toEqual([[valueError(/^history, scale: .* 16384 at most/)]]);
  });
});

describe("tables and series", () => {
  const columns = {
    position: quantity("length", label("", "", ""), cells.ANY_SIGN),
    force: quantity("force", label("", "", "")).default(1),
  };
  const loads = cells.listFunction({
    args: { loads: cells.table(label("cargas", "", ""), columns) },
    compute: ({ loads }) => loads,
    columns: { row: field("", "", ""), position: field("", "", ""), force: field("", "", "") },
  });
  const history = cells.gridFunction({
    args: { history: cells.series(columns.position, "keep zeros") },
    compute: ({ history }) => ({
      grid: [[...history.values], Array.from(history.values, (_, i) => history.positionOf(i))],
    }),
    columns: {},
  });

  it("skips a header and rows of zeros and empty cells, and numbers rows as the user does", () => {
    const range = [
      [null, null],
      ["x", "F"],
      [0, "2 kN"],
      [0, 0],
      ["1 m", ""],
    ];
    expect(run(loads, [range])).toEqual([
      ["row", "position", "force"],
      [3, 0, 2000],
      [5, 1000, 1],
    ]);
  });

  it("never takes a mistyped first row for a header", () => {
    expect(
      run(loads, [
        [
          ["1 mx", "2 kNN"],
          [1, 2],
        ],
      ]),
    ).toEqual([[valueError(/^loads: position in row 1 is "1 mx"/)]]);
    expect(run(history, [[["1.500"], [2]]])).toEqual([[valueError(/cell 1 is "1.500"/)]]);
  });

  it("refuses too many columns, and no rows", () => {
    expect(run(loads, [[[1, 2, 3]]])).toEqual([[valueError(/3 columns; the columns are: position, force/)]]);
    expect(run(loads, [[[0, 0]]])).toEqual([[valueError(/it is empty/)]]);
  });

  it("keeps the zeros of a history, and the position of each sample", () => {
    expect(run(history, [[["x", 5, null, 0, "1 cm"]]])).toEqual([
      [5, 0, 10],
      [2, 4, 5],
    ]);
  });
});

describe("reports", () => {
  const check = cells.reportFunction({
    args: { width: length("largura") },
    compute: ({ width }) => ({
      halfWidth: width / 2,
      extra: undefined,
      width,
    }),
    rows: {
      halfWidth: field("mm", "Half", "Metade"),
      extra: field("", "", ""),
    },
    checks: {
      width: {
        label: t("Check", "Teste"),
        effect: "fails",
        code: "wide",
        value: "width",
        atMost: 5,
        says: () => t("Wide.", "Larga."),
      },
      narrow: { effect: "warns", fault: () => false },
    },
  });

  it("gives key, value, unit and description, then the checks, the verdict and the warnings", () => {
    expect(run(check, [8], "pt")).toEqual([
      ["half_width", 4, "mm", "Metade"],
      ["width_check", "fail", "", "Teste"],
      ["verdict", "fail", "", "Se todas as verificações atendem"],
      ["warning", "wide", "", "Larga."],
    ]);
  });

  it("refuses a range in place of a value", () => {
    expect(run(check, [[[1], [2]]])).toEqual([[valueError(/^width: it is a range of 2 × 1/)]]);
  });
});

describe("help", () => {
  it("writes a formula the English and the Brazilian way", () => {
    const args = [
      7.5,
      null,
      'a"b',
      [
        [1.5, 2],
        [3, true],
      ],
    ];
    expect(formulaText("F", args, "en")).toBe('=F(7.5, , "a""b", {1.5,2;3,TRUE})');
    expect(formulaText("F", args, "pt")).toBe('=F(7,5; ; "a""b"; {1,5\\2;3\\VERDADEIRO})');
  });

  it("lists a parameter's words and its default", () => {
    expect(describeParameter(shape.default("rectangle"), "pt")).toBe(
      'Forma: retângulo, triângulo. Padrão: "retângulo".',
    );
  });
});
