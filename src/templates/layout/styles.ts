import type { Style } from "../../workbook/plan";
import type { Digits } from "../template";

export const COLORS = {
  ink: "#1F2933",
  quiet: "#5F6B76",
  brand: "#1F4E79",
  rule: "#D9DEE3",
  band: "#E8EEF4",
  input: "#FFF8DC",
  inputEdge: "#D9C27A",
  pass: { color: "#0B5A1E", fill: "#DFF3E3" },
  fail: { color: "#9C1C1C", fill: "#FBE0E0" },
  neutral: { color: "#1F2933", fill: "#F1F3F5" },
  halt: { color: "#6B4A00", fill: "#FFEFC2" },
};

/** The printed columns, in pixels. Lines of text merge them; tables take them one by one. */
export const COLUMN_WIDTHS = [104, 68, 68, 68, 68, 68, 68, 68, 112, 64, 72, 72];
export const PAGE_WIDTH = COLUMN_WIDTHS.reduce((sum, width) => sum + width);
/** What fits on A4, in pixels, once the width is scaled to the page. */
export const PAGE_HEIGHT = 1290;

export type Span = readonly [first: number, last: number];

export const SPANS = {
  all: [0, 11],
  label: [0, 2],
  symbol: [3, 3],
  equation: [4, 7],
  value: [8, 8],
  unit: [9, 9],
  source: [10, 11],
} as const satisfies Record<string, Span>;

const edge = COLORS.inputEdge;

export const STYLES = {
  base: { font: "Calibri", size: 10, color: COLORS.ink, verticalAlign: "center" },
  title: { size: 16, bold: true, color: COLORS.brand },
  verdict: { size: 11, bold: true, ...COLORS.halt },
  answer: { size: 12, bold: true, color: COLORS.brand },
  section: { size: 11, bold: true, color: "#FFFFFF", fill: COLORS.brand },
  heading: { bold: true, color: COLORS.brand, fill: COLORS.band },
  ruled: { borders: { bottom: COLORS.rule } },
  symbol: { italic: true, align: "center" },
  value: { bold: true, align: "right" },
  unit: { align: "center" },
  small: { size: 8, color: COLORS.quiet },
  caption: { size: 9, color: COLORS.quiet },
  columnHead: { size: 8, bold: true, align: "right", fill: COLORS.band, verticalAlign: "bottom", wrap: true },
  input: { fill: COLORS.input, align: "right", borders: { top: edge, bottom: edge, left: edge, right: edge } },
} as const satisfies Record<string, Style>;

/** Negative figures must fall in a format's first section: in any other, LibreOffice shows them without their sign. */
export function numberFormat(digits: Digits | undefined): string {
  if (digits === undefined) return "[<10]0.0##;[<1000]0.0;0";
  if (digits === "scientific") return "0.000E+00";
  return digits === 0 ? "0" : `0.${"0".repeat(digits)}`;
}
