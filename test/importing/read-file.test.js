import fc from "fast-check";
import { Refusal } from "../../src/common/refusal";
import { readFile } from "../../src/importing/read-file";
import { instronFile, xlsxFile, zwickFile } from "../support/data-files";

const read = (content, form) => readFile(Buffer.from(content), form);
const refusal = (content, form) =>
  read(content, form).then(
    () => undefined,
    (thrown) => thrown,
  );
const holds = (numRuns, ...property) => fc.assert(fc.asyncProperty(...property), { seed: 20261, numRuns });

describe("the data of a text", () => {
  // prettier-ignore
  it.each([
    ["grouped thousands", "a;b\n1.234,5;3.575\n2 000,5;1", [[1234.5, 3575], [2000.5, 1]]],
    ["three decimals, by the rest of the file", "a;b\n3.575;1\n2.5;1", [[3.575, 1], [2.5, 1]]],
    ["three decimals between commas", "a,b\n3.575,1\n-2.500,1", [[3.575, 1], [-2.5, 1]]],
    ["a preamble with the other mark", "Version;1.25\na;b\n1,5;2\n3,5;4", [[1.5, 2], [3.5, 4]]],
    ["one column with decimal commas", "Stress\n1,5\n2,5", [[1.5], [2.5]]],
    ["the same without a title, where one figure is whole", "1,5\n2\n3,5", [[1.5], [2], [3.5]]],
    ["two columns of whole numbers", "a,b\n1,5\n2,5", [[1, 5], [2, 5]]],
    ["one column under settings", "Rate,100,Hz\nGain,2.5\nStress\n1.5\n2.5\n-3", [[1.5], [2.5], [-3]]],
    ["spaces and decimal commas", "1,5 250,5\n2,5 300,5", [[1.5, 250.5], [2.5, 300.5]]],
    ["a stray quote", '"Bar 1/2,x\na,b\n1.5,2\n3,4', [[1.5, 2], [3, 4]]],
    ["a word amid the data", "a,b\n1.5,2\npause\n3,4\n5,6", [[1.5, 2], ["pause", ""], [3, 4], [5, 6]]],
    ["a mistyped first row", "F (kN),x\nabout 1,2.5\n3.5,4\n5,6", [["about 1", 2.5], [3.5, 4], [5, 6]]],
    ["a mistyped first reading", "Stress (ksi)\nabout 1\n3.5\n5", [["about 1"], [3.5], [5]]],
    ["tabs, and spaces within names", "n\td\tD\n6205\t25\t52\nNU 206\t30\t62", [[6205, 25, 52], ["NU 206", 30, 62]]],
    ["a table of settings above", "Name,Value\nArea,40\nF,x\n1.5,2\n3,4", [[1.5, 2], [3, 4]]],
    ["units above the titles", "(kN),(mm)\nF,x\n1.5,2\n3,4", [[1.5, 2], [3, 4]]],
    ["dashes for units", "F (kN),x\n-,[-]\n1.5,2\n3,4", [[1.5, 2], [3, 4]]],
    ["a failed reading", "a\n1.5\nNaN\n3\n4\n5", [[1.5], ["NaN"], [3], [4], [5]]],
    ["codes and formulas", "n,d,D\n22210E1,50,90\n0608,8,22\n=1+1,9,24", [["22210E1", 50, 90], ["0608", 8, 22], ["=1+1", 9, 24]]],
    ["times of day", "Time,Stress\n12:00:01,1.5\n12:00:02,2", [["12:00:01", 1.5], ["12:00:02", 2]]],
  ])("with %s", async (_, text, data) => {
    expect((await read(text)).data).toEqual(data);
  });

  it("is parted from a preamble with figures, and from a footer", async () => {
    const { preamble, heading, data, footer, form } = await read(instronFile());
    expect([preamble.length, heading[1], data.length, footer]).toEqual([
      5,
      ["(sec)", "(mm)", "(kN)", "(%)"],
      61,
      [["End of test"]],
    ]);
    expect(form).toEqual({ encoding: "utf-8", separator: "comma", decimal: "point", firstLine: 9, lastLine: 69 });
    expect((await read("t,F,x\n1,2.5,3\n2,3,4\nMean,2.75,3.5")).footer).toEqual([["Mean", 2.75, 3.5]]);
    expect((await read(zwickFile())).preamble[1]).toEqual(["Section", 50, "mm²"]);
  });

  it("keeps titles whole where spaces part the columns", async () => {
    for (const titles of ["Axial load (kN) Extension (mm)", "# Axial load (kN)   Extension (mm)"])
      expect((await read(`${titles}\n1.5 2\n3 4`)).heading).toEqual([["Axial load (kN)", "Extension (mm)"]]);
  });
});

it.each([
  ["a;b\n1.500;2\n2.250;3", /"1.500" in line 2/, { decimal: "comma" }, [1500, 2]],
  ["a;b\n1.5;2\n2,5;3", /line 2 .* line 3/, { decimal: "point" }, [1.5, 2]],
  ["1,5\n2,5", /"1,5" may be one figure or two/, { separator: "none" }, [1.5]],
  [xlsxFile({ A: [[1, 2]], B: [[3, 4]] }), /A, B/, { worksheet: "B" }, [3, 4]],
])("asks where two readings remain (%#)", async (content, question, answer, firstRow) => {
  const { reason, setting, answers } = await refusal(content);
  expect(reason.en).toMatch(question);
  expect(answers).toContain(answer[setting]);
  expect((await read(content, answer)).data[0]).toEqual(firstRow);
});

it("reads a workbook's numbers and texts", async () => {
  const { heading, data } = await read(xlsxFile({ Test: [["Piece 3"], ["F (kN)", "x"], [1.125, "2,5"], [3, 4]] }));
  expect([heading, data]).toEqual([
    [["F (kN)", "x"]],
    [
      [1.125, 2.5],
      [3, 4],
    ],
  ]);
});

/** A zip of 101 MB of zeros, which says that they are a thousand bytes. */
function understated() {
  const zip = Buffer.from(xlsxFile({ A: [[1]] }, { moreParts: { zeros: new Uint8Array(101e6) } }));
  const size = Buffer.from(new Uint32Array([101e6]).buffer);
  for (let at; (at = zip.indexOf(size)) >= 0;) zip.writeUInt32LE(1000, at);
  return zip;
}

it.each([
  ["nothing", () => " \n\n", /empty/],
  ["a picture", () => [0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13, 73], /neither text/],
  ["too many rows", () => "1\n".repeat(1_048_577), /more than 1048576 rows/],
  ["too many bytes", () => new ArrayBuffer(200e6 + 1), /200 MB is the most/],
  ["a short row between spaces", () => "1.5 2 3\n4 5\n6 7 8", /line 2/],
  ["a workbook cut short", () => xlsxFile({ A: [[1]] }).subarray(0, 300), /damaged/],
  [
    "a workbook with a changed byte",
    () =>
      Buffer.from(
        Buffer.from(xlsxFile({ A: [[1]] }, { level: 0 }))
          .toString("latin1")
          .replace("<v>1", "<v>7"),
        "latin1",
      ),
    /damaged/,
  ],
  ["an encrypted workbook", () => [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1], /password/],
  ["a zip that hides its size", understated, /more than 100 MB/],
])("refuses %s", async (_, content, reason) => {
  expect((await refusal(content())).reason.en).toMatch(reason);
});

describe("on seeded files", () => {
  const figure = fc
    .integer({ min: -1e7, max: 1e7 })
    .chain((whole) => fc.constantFrom(whole, whole / 100, whole / 1000));
  const tables = fc
    .integer({ min: 1, max: 5 })
    .chain((width) =>
      fc.array(fc.array(figure, { minLength: width, maxLength: width }), { minLength: 4, maxLength: 30 }),
    )
    // One figure that has a single reading tells the mark.
    .map((rows) => [...rows, rows[0].map(() => 0.25)]);
  const forms = fc.record({
    separator: fc.constantFrom(",", ";", "\t", "   ", "|"),
    mark: fc.constantFrom(".", ","),
    isQuoted: fc.boolean(),
    ending: fc.constantFrom("\n", "\r\n", "\r", "\n\n"),
    encoding: fc.constantFrom("utf8", "utf16le", "latin1"),
    settings: fc.nat(60),
    hasFooter: fc.boolean(),
  });

  it("a table comes back from any form that it is saved in", () =>
    holds(400, tables, forms, async (rows, { separator, mark, isQuoted, ending, encoding, settings, hasFooter }) => {
      const quote = isQuoted || separator === mark ? '"' : "";
      const line = (cells) => cells.map((cell) => quote + String(cell).replace(".", mark) + quote).join(separator);
      const titles = rows[0].map((_, i) => `Tensão${i}`);
      const preamble = Array.from({ length: settings }, (_, i) => ["Largura", i + 0.5, "mm"]);
      const lines = [...preamble, titles, ...rows, ...(hasFooter ? [["Fim"]] : [])].map(line);
      const { heading, data, footer } = await read(Buffer.from(lines.join(ending), encoding));
      expect([heading, data.filter((row) => row[0] !== ""), footer.length]).toEqual([
        [titles],
        rows,
        Number(hasFooter),
      ]);
    }));

  const piece = fc.constantFrom(...'0159,.;\t\n\n "-e|(x'.split(""), "1.500", "NaN", "1e999", "kN");
  const damaged = (file) =>
    fc.array(fc.tuple(fc.nat(file.length - 1), fc.nat(255)), { maxLength: 8 }).map((changes) => {
      const bytes = Buffer.from(file);
      for (const [at, byte] of changes) bytes[at] = byte;
      return bytes;
    });
  const anything = fc.oneof(
    fc.uint8Array(),
    fc.array(piece, { size: "medium" }).map((pieces) => pieces.join("")),
    damaged(instronFile()),
    damaged(
      xlsxFile({
        A: [
          ["a", "b"],
          [1, 2],
        ],
      }),
    ),
  );

  it("any bytes give even rows of finite numbers and texts, or a refusal", () =>
    holds(Number(process.env.FUZZ_RUNS ?? 1000), anything, async (content) => {
      const file = await read(content).catch((thrown) => (thrown instanceof Refusal ? thrown : Promise.reject(thrown)));
      if (file instanceof Refusal) return expect(file.reason.pt).toMatch(/\.$/);
      const rows = [...file.heading, ...file.data];
      expect(new Set(rows.map((row) => row.length)).size).toBe(1);
      expect(rows.flat().filter((cell) => typeof cell !== "string" && !Number.isFinite(cell))).toEqual([]);
    }));
});

it("keeps every line of a long file in its place, the empty ones too", async () => {
  const rows = Array.from({ length: 20_000 }, (_, i) => (i % 3 === 1 ? ["", ""] : [i + 0.5, -i - 1]));
  const lines = rows.map((row) => (row[0] === "" ? "" : row.join(";")));
  expect((await read(`a;b\n${lines.join("\n")}\n9.5;9\n`)).data).toEqual([...rows, [9.5, 9]]);
});
