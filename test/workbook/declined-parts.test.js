// A worked sheet, on an Excel that declines one member of its API.
import { parseReference } from "../../src/workbook/address";
import { openExcel } from "../support/hosts";

const area = (address) => parseReference(address, "");
const points = { x: area("A1:A2"), y: area("B1:B2"), color: "#0072B2" };
const frame = { title: "T", area: area("C3:H20"), width: 800, height: 400, x: {}, y: {}, hasLegend: true };

/** It has one of everything that a plan can ask for. */
const PLAN = {
  name: "Plan",
  hidesGridlines: true,
  cells: [
    { ...area("A1"), value: 2 },
    { ...area("B1"), formula: "=2*load" },
  ],
  names: [{ name: "load", area: area("A1") }],
  formats: [
    { area: area("A1"), style: { bold: true, fill: "#FFFFFF", numberFormat: "0.0", borders: { top: "#000000" } } },
  ],
  merges: [area("A5:B5")],
  columnWidths: { 0: 100 },
  validations: [{ area: area("A1"), rule: { list: area("D1:D3") }, isStrict: false, message: "Pick" }],
  highlights: [{ area: area("A1"), formula: "=AND(A1>1,A1<3)", style: { fill: "#FF0000" } }],
  print: { area: area("A1:L90"), breaks: [40] },
  charts: [
    {
      ...frame,
      kind: "scatter",
      x: { title: "N", isLog: true, min: 1, max: 10, numberFormat: "0" },
      y: { isHidden: true },
      plot: { left: 0, top: 0, width: 1, height: 1 },
      series: [{ ...points, name: "duty", hasMarkers: true, label: "top" }],
    },
    {
      ...frame,
      kind: "columns",
      series: [
        { ...points, name: "damage" },
        { ...points, name: "limit", line: "solid" },
      ],
    },
  ],
};

const VITAL = ["WorksheetCollection.add", "NamedItemCollection.add", "Range.formulas"];

let host;
beforeEach(async () => (host = await openExcel("en", { calculates: false })));
afterEach(() => host.close());

async function addedWithout(member) {
  const missing = new Set();
  host.excel.refuses(member);
  const name = await host.workbook.addSheet(PLAN, (part) => missing.add(part));
  return { missing: [...missing], ...host.excel.given(name) };
}

it("keeps the cells and names, and says that something is missing, whichever other member is declined", async () => {
  expect((await addedWithout("nothing")).missing).toEqual([]);
  const members = [...host.excel.used].filter((member) => !VITAL.includes(member));
  expect(members.length).toBeGreaterThan(50);
  for (const member of members) {
    const { missing, cells, names } = await addedWithout(member);
    expect([member, missing.length > 0, cells.size, names]).toEqual([member, true, 2, { load: "A1" }]);
  }
  expect(await host.workbook.sheets()).toHaveLength(members.length + 2);
});

it.each(VITAL)("leaves no sheet without %s", async (member) => {
  await expect(addedWithout(member)).rejects.toMatchObject({ reason: "failed" });
  expect(await host.workbook.sheets()).toHaveLength(1);
});

it("keeps a chart whose markers are declined, with its other looks", async () => {
  expect(await addedWithout("ChartSeries.markerStyle")).toMatchObject({
    missing: ["chartLooks"],
    charts: [{ title: { text: "T" }, series: [{ name: "duty", y: "B1:B2", hasDataLabels: true }] }, {}],
  });
});

it.each(["ChartAxis.scaleType", "ChartAxis.maximum", "ChartPlotArea.insideWidth"])(
  "deletes the chart that would mislead without %s, and keeps the other",
  async (member) => {
    expect(await addedWithout(member)).toMatchObject({
      missing: ["chart"],
      charts: [{ chartType: "ColumnClustered" }],
    });
  },
);

it("keeps the print area without the fit to one page", async () => {
  expect(await addedWithout("PageLayout.zoom")).toMatchObject({
    missing: ["print"],
    pageLayout: { printArea: "A1:L90" },
  });
});

it("leaves no drop-down that would reject what it should only offer", async () => {
  const { missing, validations } = await addedWithout("DataValidation.errorAlert");
  expect([missing, validations]).toEqual([["validations"], { A1: {} }]);
});
