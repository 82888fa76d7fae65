import { tokenize, tokenTypes } from "@borgar/fx";
import { numfmt } from "@univerjs/core";
import { a1, areaAt, overlap, parseReference, SHEET_SIZE } from "../../../src/workbook/address";
import { parseFormula } from "../../../src/workbook/formula";
import { gridOf } from "../../../src/workbook/excel/rectangles";
import { boundsOf } from "../../../src/workbook/univer/areas";
import { BUSY } from "./functions";
import { ExcelObject } from "./objects";
import { refuse } from "./typings";

const LONGEST = { formula: 8192, text: 32_767, message: 255 };
const ERROR = /^#(N\/A|NAME\?|(VALUE|REF|NUM|NULL|DIV\/0)!)$/;
const FONT = { name: "font", size: "size", bold: "bold", italic: "italic", strikethrough: "strike", color: "color" };

/** What Excel makes of an entry, as if it were typed. */
function entered(entry, numberFormat, isInTable) {
  if (!["string", "number", "boolean"].includes(typeof entry)) refuse(`A cell cannot hold ${JSON.stringify(entry)}.`);
  if (entry === "") return { value: null };
  if (String(entry).length > LONGEST.text) refuse("The text is too long.");
  if (typeof entry === "string" && entry.startsWith("'")) return { value: entry.slice(1) };
  if (numberFormat === "@") return { value: String(entry) };
  if (typeof entry !== "string") return { value: entry };
  if (ERROR.test(entry)) return { formula: `=${entry}` };
  const typed = numfmt.parseValue(entry);
  if (typed) return { value: typed.v };
  if (!/^[=+\-@]/.test(entry)) return { value: entry };
  const formula = entry.replace(/^=?/, "=");
  if (formula.length > LONGEST.formula) refuse("The formula is too long.");
  try {
    parseFormula(formula);
  } catch {
    refuse(`${formula} is not a formula.`);
  }
  const tokens = tokenize(formula.replace(/"[^"]*"|\{[^}]*\}/g, "0"));
  if (tokens.some(({ value }) => value === ";")) refuse(`${formula} is not a formula in English.`);
  if (!isInTable && tokens.some(({ type, value }) => type === tokenTypes.REF_STRUCT && value.startsWith("[")))
    refuse(`${formula} names a column outside its table.`);
  return { formula };
}

function typeOf(shown) {
  if (shown === null) return "Empty";
  return { object: "Error", number: "Double", string: "String", boolean: "Boolean" }[typeof shown];
}

export function rangeObject(sheet, area) {
  const { row, column, rows, columns } = area;
  if (row < 0 || column < 0 || rows < 1 || columns < 1) refuse("There is no such range.");
  if (row + rows > SHEET_SIZE.rows || column + columns > SHEET_SIZE.columns) refuse("There is no such range.");
  const checkSize = (down, across) => {
    if (down !== rows || across !== columns)
      refuse("The number of rows or columns in the input array doesn't match the size or dimensions of the range.");
  };
  const eachGiven = (grid, use) => {
    for (const line of grid.length > 0 ? grid : [[]]) checkSize(grid.length, line.length);
    grid.forEach((line, i) =>
      line.forEach((item, j) => item === null || use({ row: row + i, column: column + j }, item)),
    );
  };
  const read = (convert) =>
    sheet
      .read(area)
      .then(({ values, formulas }) =>
        values.map((line, i) =>
          line.map((shown, j) => convert(shown, formulas[i][j], { row: row + i, column: column + j })),
        ),
      );
  const valueOf = (shown) => (shown?.error === BUSY ? "#BUSY!" : (shown?.error ?? shown ?? ""));
  const touching = (addresses, part = area) =>
    addresses.filter((address) => overlap(parseReference(address, ""), part));

  const range = new ExcelObject("Range", {
    rowIndex: row,
    columnIndex: column,
    rowCount: rows,
    columnCount: columns,
    get worksheet() {
      return sheet.object();
    },
    get values() {
      return read(valueOf);
    },
    get valueTypes() {
      return read(typeOf);
    },
    get formulas() {
      return read((shown, formula, at) => formula ?? (sheet.isSpilledInto(at) ? "" : valueOf(shown)));
    },
    set formulas(grid) {
      const isInTable = (at) => touching(sheet.given.tables, areaAt(at)).length > 0;
      eachGiven(grid, (at, entry) => sheet.enter(at, entered(entry, sheet.numberFormatAt(at), isInTable(at))));
    },
    get numberFormat() {
      return gridOf(area, (at) => sheet.numberFormatAt(at));
    },
    set numberFormat(grid) {
      eachGiven(grid, (at, numberFormat) => {
        if (!numfmt.isValidFormat(numberFormat)) refuse(`${numberFormat} is no number format.`);
        sheet.format(areaAt(at), { numberFormat });
      });
    },
    get format() {
      return formatObject(sheet, area);
    },
    get dataValidation() {
      return validationObject((sheet.given.validations[a1(area)] ??= {}));
    },
    get conditionalFormats() {
      return new ExcelObject("ConditionalFormatCollection", {
        add(type) {
          sheet.given.highlights.unshift({ address: a1(area), type });
          return new ExcelObject("ConditionalFormat", {}, sheet.given.highlights[0]);
        },
      });
    },
    // office.js sends a large grid in bands of rows, by these three.
    _ValidateArraySize: checkSize,
    getRow: (index) => rangeObject(sheet, { ...area, row: row + index, rows: 1 }),
    getBoundingRect: (other) => rangeObject(sheet, boundsOf([area, other.area])),
    getTables: () => new ExcelObject("TableScopedCollection", { getCount: () => touching(sheet.given.tables).length }),
    getMergedAreasOrNullObject: () => (touching(sheet.given.merges).length > 0 ? new ExcelObject("RangeAreas") : null),
    merge: () => void sheet.given.merges.push(a1(area)),
    setAny: (name) => range.notImitated(name),
  });
  return Object.assign(range, { area, toJSON: () => a1(area) });
}

function validationObject(given) {
  return new ExcelObject("DataValidation", {
    clear: () => Object.keys(given).forEach((name) => delete given[name]),
    setAny(name, value) {
      if (name === "errorAlert" && value.message.length > LONGEST.message) refuse("The message is too long.");
      if (name === "rule" && Object.keys(value).length !== 1) refuse("A validation has one rule.");
      given[name] = value;
    },
  });
}

function formatObject(sheet, area) {
  const part = (type, styleOf) => {
    const object = new ExcelObject(type, {
      setAny: (name, value) => sheet.format(area, styleOf(name, value) ?? object.notImitated(name)),
    });
    return object;
  };
  const sizer = (sizes, first, count) => (points) => {
    for (let index = first; index < first + count; index++) sizes[index] = points;
  };
  const format = part("RangeFormat", (name, value) => {
    if (name === "wrapText") return { wrap: value };
    const key = { horizontalAlignment: "align", verticalAlignment: "verticalAlign" }[name];
    return key && { [key]: value.toLowerCase() };
  });
  Object.defineProperties(format.behavior, {
    columnWidth: { set: sizer(sheet.given.columnWidths, area.column, area.columns) },
    rowHeight: { set: sizer(sheet.given.rowHeights, area.row, area.rows) },
    fill: { get: () => part("RangeFill", (name, fill) => (name === "color" ? { fill } : undefined)) },
    font: {
      get: () =>
        part("RangeFont", (name, value) =>
          name === "underline" ? { underline: value !== "None" } : FONT[name] && { [FONT[name]]: value },
        ),
    },
    borders: {
      get: () => new ExcelObject("RangeBorderCollection", { getItem: (line) => borderObject(sheet, area, line) }),
    },
  });
  return format;
}

/** A line between two rows or columns shows on both. */
function borderObject(sheet, area, line) {
  const { row, column, rows, columns } = area;
  const sides = {
    EdgeTop: { top: { rows: 1 } },
    EdgeBottom: { bottom: { row: row + rows - 1, rows: 1 } },
    EdgeLeft: { left: { columns: 1 } },
    EdgeRight: { right: { column: column + columns - 1, columns: 1 } },
    InsideHorizontal: { bottom: { rows: rows - 1 }, top: { row: row + 1, rows: rows - 1 } },
    InsideVertical: { right: { columns: columns - 1 }, left: { column: column + 1, columns: columns - 1 } },
  }[line];
  return new ExcelObject("RangeBorder", {
    set color(color) {
      for (const [side, part] of Object.entries(sides))
        sheet.format({ ...area, ...part }, { borders: { [side]: color } });
    },
  });
}
