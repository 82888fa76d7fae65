// The sheet on which the self-test makes its trials.
import type { CellValue } from "../../cells/cell";
import { parseReference, type Area } from "../../workbook/address";
import type { CellEntry, SheetPlan } from "../../workbook/plan";

export const at = (address: string) => parseReference(address, "") as Area;

export const CALL = "=BEARING_L10H(30000,A1,1000)";
export const TEXTS = ["12.9", "=1+1"];

const column = (first: string, values: readonly CellValue[]): CellEntry[] =>
  values.map((value, i) => ({ row: at(first).row + i, column: at(first).column, value }));

const damageOf = (history: string) => `=FATIGUE_DAMAGE(${history},1100,100)`;

const FORMULAS = {
  F1: CALL,
  F2: "=BEARING_L10(30000,load)",
  F3: "=BEARING_L10(30000,-1)",
  F4: '=BEARING_DATA("6999","c")',
  H1: "=BEARING_L10(30000,A1:A3)",
  J1: damageOf("B1:B6"),
  J2: damageOf('IF(B1:B6="","",B1:B6)'),
  J3: damageOf("B1:B5"),
  J4: damageOf("C1:C6"),
};

export const CALLS = Object.keys(FORMULAS).length;

const HISTORY = [300, 400, 300, 400, 300];

export const PLAN: SheetPlan = {
  name: "MechCells self-test",
  cells: [
    ...column("A1", [5000, 3000, "x"]),
    ...column("B1", HISTORY),
    ...column("C1", [...HISTORY, 0]),
    ...column("D1", TEXTS),
    ...Object.entries(FORMULAS).map(([address, formula]) => ({ ...at(address), formula })),
  ],
  names: [{ name: "load", area: at("A1") }],
  formats: [{ area: at("F1"), style: { bold: true, numberFormat: "0.0" } }],
  validations: [
    { area: at("A1"), rule: { min: 0.5, max: 30000 }, isStrict: true, message: "0.5 … 30000" },
    { area: at("A2"), rule: { list: at("B1:B5") }, isStrict: false, message: "B1:B5" },
  ],
  highlights: [{ area: at("F1"), formula: "=AND($A$1>0.5,$A$2>0.5)", style: { fill: "#DFF6DD" } }],
  print: { area: at("A1:L30"), breaks: [7] },
  charts: [
    {
      kind: "scatter",
      title: "MechCells",
      area: at("A8:F20"),
      width: 384,
      height: 260,
      x: { isLog: true, min: 100, max: 1000, numberFormat: "0.0" },
      y: { isHidden: true },
      hasLegend: false,
      plot: { left: 0.1, top: 0.1, width: 0.8, height: 0.7 },
      series: [
        { name: "B", x: at("B1:B5"), y: at("C1:C5"), color: "#0072B2", line: "dashed", hasMarkers: true, label: "top" },
      ],
    },
  ],
};
