// What Excel is told, beyond the cells that both hosts keep; and that the fake Excel refuses what it should.
import { parseReference } from "../../src/workbook/address";
import { openExcel } from "../support/hosts";

const area = (address) => parseReference(address, "");

let host;
beforeEach(async () => (host = await openExcel()));
afterEach(() => host.close());

const given = async (plan) => host.excel.given(await host.workbook.addSheet({ name: "Plan", cells: [], ...plan }));

describe("a new sheet", () => {
  it("has its sizes in points, at 0.75 to the pixel", async () => {
    expect(
      await given({ hidesGridlines: true, columnWidths: { 0: 100, 1: 100, 3: 0 }, rowHeights: { 2: 40 } }),
    ).toMatchObject({
      showGridlines: false,
      columnWidths: { 0: 75, 1: 75, 3: 0 },
      rowHeights: { 2: 30 },
    });
  });

  it("has its validations, with a message that Excel takes", async () => {
    const { validations } = await given({
      validations: [
        { area: area("A1"), rule: { list: area("D1:D3") }, isStrict: false, message: "Pick" },
        { area: area("A2"), rule: { min: 0.5, max: 7.5 }, isStrict: true, message: "x".repeat(400) },
        { area: area("A3"), rule: { min: 1, max: 9, whole: true }, isStrict: true, message: "1 to 9" },
      ],
    });
    expect(validations).toMatchObject({
      A1: { rule: { list: { source: "=$D$1:$D$3", inCellDropDown: true } }, errorAlert: { showAlert: false } },
      A2: { rule: { decimal: { operator: "Between", formula1: 0.5, formula2: 7.5 } }, ignoreBlanks: true },
      A3: { rule: { wholeNumber: { formula1: 1, formula2: 9 } }, errorAlert: { showAlert: true, message: "1 to 9" } },
    });
  });

  it("has its highlights in their order of priority", async () => {
    const { highlights } = await given({
      highlights: [
        { area: area("A1:B1"), formula: "=$A$1>2", style: { fill: "#FF0000" } },
        { area: area("A1:B1"), formula: "=$A$1>1", style: { color: "#00FF00" } },
      ],
    });
    expect(highlights).toMatchObject([
      { address: "A1:B1", custom: { rule: { formula: "=$A$1>2" }, format: { fill: { color: "#FF0000" } } } },
      { address: "A1:B1", custom: { rule: { formula: "=$A$1>1" }, format: { font: { color: "#00FF00" } } } },
    ]);
  });

  it("prints on upright A4, one page wide", async () => {
    expect(await given({ print: { area: area("A1:L90"), breaks: [40, 70] } })).toMatchObject({
      pageLayout: { paperSize: "A4", orientation: "Portrait", printArea: "A1:L90", zoom: { horizontalFitToPages: 1 } },
      breaks: [40, 70],
    });
  });

  it("is not left when Excel refuses a name", async () => {
    await expect(given({ names: [{ name: "F1", area: area("A1") }] })).rejects.toMatchObject({ reason: "failed" });
    expect(await host.workbook.sheets()).toHaveLength(1);
  });
});

describe("a chart", () => {
  const points = { x: area("A1:A9"), y: area("B1:B9"), color: "#0072B2" };
  const frame = { title: "T", area: area("C3:H20"), width: 800, height: 400, x: {}, y: {}, hasLegend: false };
  const chart = async (plan) => (await given({ charts: [{ ...frame, kind: "scatter", ...plan }] })).charts[0];

  it("has its place, axes and series, and no series that Excel guessed", async () => {
    expect(
      await chart({
        hasLegend: true,
        x: { title: "N", isLog: true, min: 1000, max: 1e8, numberFormat: "0E+0" },
        y: { title: "S (MPa)" },
        series: [
          { ...points, name: "limit", line: "dashed", lineWidth: 2 },
          { ...points, name: "duty", hasMarkers: true },
        ],
      }),
    ).toMatchObject({
      chartType: "XYScatterLines",
      topLeft: "C3",
      width: 600,
      height: 300,
      legend: { visible: true, position: "Bottom" },
      axes: {
        categoryAxis: {
          scaleType: "Logarithmic",
          minimum: 1000,
          maximum: 1e8,
          numberFormat: "0E+0",
          title: { text: "N" },
        },
        valueAxis: { title: { text: "S (MPa)" }, majorGridlines: { visible: true } },
      },
      series: [
        {
          name: "limit",
          x: "A1:A9",
          y: "B1:B9",
          markerStyle: "None",
          format: { line: { lineStyle: "Dash", weight: 2, color: "#0072B2" } },
        },
        {
          name: "duty",
          markerStyle: "Circle",
          markerBackgroundColor: "#0072B2",
          format: { line: { lineStyle: "None" } },
        },
      ],
    });
  });

  it("is a drawing, with hidden axes, a fixed plot, gaps and lettering", async () => {
    const hidden = { visible: false, minimum: 0, majorGridlines: { visible: false } };
    expect(
      await chart({
        x: { min: 0, max: 800, isHidden: true },
        y: { min: 0, max: 360, isHidden: true },
        plot: { left: 0, top: 0.1, width: 1, height: 0.9 },
        series: [{ ...points, name: "Ø 188", label: "top" }],
      }),
    ).toMatchObject({
      displayBlanksAs: "NotPlotted",
      legend: { visible: false },
      axes: { categoryAxis: { ...hidden, maximum: 800 }, valueAxis: { ...hidden, maximum: 360 } },
      plotArea: { position: "Custom", insideLeft: 0, insideTop: 30, insideWidth: 600, insideHeight: 270 },
      series: [{ name: "Ø 188", dataLabels: { showSeriesName: true, showValue: false, position: "Top" } }],
    });
  });

  it.each([
    ["columns", "ColumnClustered"],
    ["stacked columns", "ColumnStacked"],
  ])("has %s, with a line over them", async (kind, chartType) => {
    const series = [
      { ...points, name: "damage" },
      { ...points, name: "limit", line: "solid" },
    ];
    expect(await chart({ kind, series })).toMatchObject({
      chartType,
      series: [{ format: { fill: { color: "#0072B2" } } }, { chartType: "LineMarkers", markerStyle: "None" }],
    });
  });
});

it("sends neighboring cells and their formats as one range", async () => {
  const cells = Array.from({ length: 4000 }, (_, i) => ({ row: i >> 2, column: i % 4, value: i }));
  const formats = cells.map((cell) => ({ area: { ...cell, rows: 1, columns: 1 }, style: { bold: true } }));
  await host.workbook.write("Sheet1", { cells, formats });
  expect(host.excel.actions).toBeLessThan(cells.length / 50);
  expect((await host.workbook.read("Sheet1")).values.flat()).toEqual(cells.map(({ value }) => value));
});

describe("in manual mode", () => {
  beforeEach(() => (host.excel.calculationMode = "Manual"));

  it("calculates a new sheet as a whole, though its verdict is entered first", async () => {
    const cells = [
      { ...area("A1"), formula: "=2*A3" },
      { ...area("A3"), value: 21 },
    ];
    const sheet = await host.workbook.addSheet({ name: "Plan", cells });
    expect(host.excel.recalculations).toBe(0);
    expect((await host.workbook.read(sheet, area("A1"))).values).toEqual([[42]]);
  });

  it("does not recalculate every open workbook for a read", async () => {
    await host.workbook.read("Sheet1");
    expect([host.excel.recalculations, await host.workbook.isManual()]).toEqual([0, true]);
  });
});

it("takes the active cell when several areas are selected", async () => {
  host.spreadsheet.book.getActiveSheet().getRange("C4:D9").activate();
  host.excel.hasSeveralAreasSelected = true;
  expect(await host.workbook.selection()).toEqual({ ...area("C4"), sheet: "Sheet1" });
});

describe("the fake Excel", () => {
  const onRange = (work) =>
    globalThis.Excel.run(async (context) => {
      work(context.workbook.worksheets.getItem("Sheet1").getRangeByIndexes(0, 0, 1, 4).untrack());
      await context.sync();
    });

  it.each([
    ["a wrong shape", (range) => (range.formulas = [[1, 2]]), /number of rows or columns/],
    ["a wrong enum word", (range) => (range.format.verticalAlignment = "Middle"), /cannot be "Middle"/],
    ["a wrong type", (range) => (range.format.font.bold = "yes"), /cannot be "yes"/],
    ["an unknown field", (range) => (range.dataValidation.rule = { lists: {} }), /rule cannot be/],
    ["a broken formula", (range) => (range.formulas = [["=SUM(1;2", 1, 1, 1]]), /not a formula/],
    ["a method of ExcelApi 1.13", (range) => range.getMergedAreasOrNullObject(), /1\.13/],
    ["a property of ExcelApi 1.16", (range) => range.load("valuesAsJson"), /not in ExcelApi 1\.12/],
    ["a member that it does not imitate", (range) => range.clear(), /does not imitate Range\.clear/],
  ])("refuses %s", async (_what, work, message) => {
    await expect(onRange(work)).rejects.toMatchObject({ message: expect.stringMatching(message) });
  });

  it("converts what is entered as Excel does, and keeps what came before a refusal", async () => {
    const attempt = onRange((range) => {
      range.formulas = [["6205", "1/2", "TRUE", "'6205"]];
      range.format.verticalAlignment = "Middle";
    });
    await expect(attempt).rejects.toBeDefined();
    expect((await host.workbook.read("Sheet1")).values).toEqual([[6205, expect.any(Number), true, "6205"]]);
  });
});
