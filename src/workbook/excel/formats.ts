// Each property of the formats is worked out cell by cell, and then set on the largest rectangles that share a value.
import { groupBy } from "../../common/group";
import { a1, type Area } from "../address";
import type { Color, Format, SheetPlan, Style } from "../plan";
import { BATCH_BYTES, bytesOf, rangeOf, toPoints, type Step } from "./batches";
import { CellMap, cellsIn, gridOf, pieces } from "./rectangles";

const ALIGN = { left: "Left", center: "Center", right: "Right", top: "Top", bottom: "Bottom" } as const;
const BORDERS = {
  bottom: ["EdgeBottom", "InsideHorizontal", "rows"],
  right: ["EdgeRight", "InsideVertical", "columns"],
  top: ["EdgeTop", "InsideHorizontal", "rows"],
  left: ["EdgeLeft", "InsideVertical", "columns"],
} as const;
/** About what office.js sends for one more property of a range. */
const PROPERTY_BYTES = 500;

interface Setting {
  readonly area: Area;
  readonly apply: (format: Excel.RangeFormat) => void;
}

/** The value of one property in each cell that some format gives it to. */
export function painted<T>(formats: readonly Format[], valueIn: (style: Style) => T | undefined): CellMap<T> {
  const values = new CellMap<T>();
  for (const { area, style } of formats) {
    const value = valueIn(style);
    if (value !== undefined) values.fill(area, value);
  }
  return values;
}

function property<T>(
  valueIn: (style: Style) => T | undefined,
  set: (format: Excel.RangeFormat, value: T, area: Area) => void,
): (formats: readonly Format[]) => Setting[] {
  return (formats) =>
    painted(formats, valueIn)
      .uniformAreas()
      .map(({ area, item }) => ({ area, apply: (format) => set(format, item, area) }));
}

function border(side: keyof typeof BORDERS) {
  const [edge, inside, count] = BORDERS[side];
  const draw = (format: Excel.RangeFormat, color: Color, area: Area) => {
    for (const line of area[count] > 1 ? [edge, inside] : [edge])
      format.borders.getItem(line).set({ style: "Continuous", color });
  };
  return property((style) => style.borders?.[side], draw);
}

// prettier-ignore
const PROPERTIES = [
  property((style) => style.font, ({ font }, name) => (font.name = name)),
  property((style) => style.size, ({ font }, size) => (font.size = size)),
  property((style) => style.bold, ({ font }, isSet) => (font.bold = isSet)),
  property((style) => style.italic, ({ font }, isSet) => (font.italic = isSet)),
  property((style) => style.underline, ({ font }, isSet) => (font.underline = isSet ? "Single" : "None")),
  property((style) => style.strike, ({ font }, isSet) => (font.strikethrough = isSet)),
  property((style) => style.color, ({ font }, color) => (font.color = color)),
  property((style) => style.fill, ({ fill }, color) => (fill.color = color)),
  property((style) => style.align, (format, word) => (format.horizontalAlignment = ALIGN[word])),
  property((style) => style.verticalAlign, (format, word) => (format.verticalAlignment = ALIGN[word])),
  property((style) => style.wrap, (format, isSet) => (format.wrapText = isSet)),
  border("bottom"), border("right"), border("top"), border("left"),
];

export function formatSteps(sheet: Excel.Worksheet, formats: readonly Format[]): Step[] {
  const settings = PROPERTIES.flatMap((settingsOf) => settingsOf(formats));
  const looks = [...groupBy(settings, ({ area }) => a1(area)).values()].map((ofArea) => ({
    bytes: ofArea.length * PROPERTY_BYTES,
    queue() {
      let format: Excel.RangeFormat | undefined;
      for (const { area, apply } of ofArea) apply((format ??= rangeOf(sheet, area).format));
    },
  }));
  return [...numberFormatSteps(sheet, formats), ...looks];
}

function numberFormatSteps(sheet: Excel.Worksheet, formats: readonly Format[]): Step[] {
  return painted(formats, (style) => style.numberFormat)
    .uniformAreas()
    .flatMap(({ area: whole, item: code }) => {
      const bytesIn = (area: Area) => cellsIn(area) * (bytesOf([code]) + 1);
      return pieces(whole, (area) => bytesIn(area) < BATCH_BYTES).map((area) => ({
        bytes: bytesIn(area),
        queue: () => (rangeOf(sheet, area).numberFormat = gridOf(area, () => code)),
      }));
    });
}

/** Widths of columns and heights of rows. A size of 0 hides them. */
export function sizeSteps(sheet: Excel.Worksheet, { columnWidths = {}, rowHeights = {} }: SheetPlan): Step[] {
  const sized = (
    sizes: Readonly<Record<number, number>>,
    along: "row" | "column",
    name: "rowHeight" | "columnWidth",
  ) => {
    const lines = new CellMap<number>();
    for (const [index, size] of Object.entries(sizes))
      lines.fill({ row: 0, column: 0, rows: 1, columns: 1, [along]: Number(index) }, size);
    return lines
      .uniformAreas()
      .map(({ area, item }) => ({ queue: () => (rangeOf(sheet, area).format[name] = toPoints(item)) }));
  };
  return [...sized(columnWidths, "column", "columnWidth"), ...sized(rowHeights, "row", "rowHeight")];
}
