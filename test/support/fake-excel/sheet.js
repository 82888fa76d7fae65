import { InsertDefinedNameCommand } from "@univerjs/sheets";
import { a1, areaAt, overlap, qualified } from "../../../src/workbook/address";
import { SheetReader } from "../../../src/workbook/univer/sheet-reader";
import { chartsObject } from "./charts";
import { placeOf } from "./functions";
import { ExcelObject } from "./objects";
import { rangeObject } from "./range";
import { refuse } from "./typings";

const LEGAL_NAME = /^(?!([a-z]{1,3}\d+|r\d*(c\d*)?|c\d*|true|false)$)[\p{L}_\\][\p{L}\d_.\\]{0,254}$/iu;

/** A sheet of the fake Excel. Its cells, their formats and its names go on to Univer; all else stays in `given`. */
export class FakeSheet {
  given = {
    cells: new Map(),
    names: {},
    merges: [],
    /** The addresses of its Excel tables, which a test adds. */
    tables: [],
    validations: {},
    highlights: [],
    charts: [],
    columnWidths: {},
    rowHeights: {},
    pageLayout: {},
    breaks: [],
  };
  #pending = { cells: [], formats: [], names: [], numberFormats: new Map() };
  /** In manual mode, what each formula came to when it was last calculated. */
  #held = new Map();

  constructor(excel, id) {
    Object.assign(this, { excel, id, univer: excel.spreadsheet.book.getSheetBySheetId(id) });
  }

  get name() {
    return this.univer.getSheetName();
  }

  get isProtected() {
    return !this.univer.getWorksheetPermission().canEdit();
  }

  #change() {
    if (this.#pending.cells.length + this.#pending.formats.length === 0 && this.isProtected)
      refuse("The cell you're trying to change is on a protected sheet.", "AccessDenied");
    return this.#pending;
  }

  enter(at, content) {
    this.#change().cells.push({ ...at, ...content });
    this.given.cells.set(a1(at), content);
    this.#held.delete(a1(at));
    this.excel.lateCalls?.forget(placeOf(this.id, at));
  }

  format(area, style) {
    this.#change().formats.push({ area, style });
    if (style.numberFormat) this.#pending.numberFormats.set(a1(area), style.numberFormat);
  }

  numberFormatAt(at) {
    const stored = () => this.univer.getSheet().getCellStyle(at.row, at.column)?.n?.pattern;
    return this.#pending.numberFormats.get(a1(at)) ?? stored() ?? "General";
  }

  isSpilledInto({ row, column }) {
    return (this.univer.getSheet().getCellRaw(row, column)?.v ?? null) === null;
  }

  /** Hands Univer what has been entered so far. */
  async flush() {
    const { cells, formats, names } = this.#pending;
    this.#pending = { cells: [], formats: [], names: [], numberFormats: new Map() };
    const { spreadsheet, backing, calculates } = this.excel;
    if (!calculates || !spreadsheet.book.getSheetBySheetId(this.id)) return;
    for (const { name, area } of names) {
      const place = { unitId: spreadsheet.book.getId(), localSheetId: this.id, id: `${this.id} ${name}` };
      const definition = { ...place, name, formulaOrRefString: qualified(this.name, area) };
      spreadsheet.api.syncExecuteCommand(InsertDefinedNameCommand.id, definition);
    }
    if (this.excel.calculationMode === "Manual") {
      for (const cell of cells) {
        await backing.write(this.name, { cells: [cell] });
        if (cell.formula) await this.#hold(cell);
      }
    } else if (cells.length > 0) await backing.write(this.name, { cells });
    if (formats.length > 0) await backing.write(this.name, { cells: [], formats });
  }

  async #hold({ row, column }) {
    const { values } = await this.excel.backing.read(this.name, areaAt({ row, column }));
    this.#held.set(a1({ row, column }), { row, column, shown: values[0][0] });
  }

  async calculate() {
    await this.flush();
    for (const cell of this.#held.values()) await this.#hold(cell);
  }

  async read(area) {
    await this.excel.calculated();
    const contents = new SheetReader(this.excel.spreadsheet, this.univer.getSheet()).contents(area);
    for (const { row, column, shown } of this.#held.values()) {
      if (overlap(area, areaAt({ row, column }))) contents.values[row - area.row][column - area.column] = shown;
    }
    return contents;
  }

  #addName(name, range) {
    if (!LEGAL_NAME.test(name)) refuse(`${name} is not a name that Excel accepts.`);
    if (Object.keys(this.given.names).some((other) => other.toLowerCase() === name.toLowerCase()))
      refuse(`The name ${name} is taken.`, "ItemAlreadyExists");
    this.given.names[name] = a1(range.area);
    this.#pending.names.push({ name, area: range.area });
    return new ExcelObject("NamedItem");
  }

  #pageLayout() {
    const { pageLayout } = this.given;
    const behavior = {
      setPrintArea: (range) => void (pageLayout.printArea = a1(range.area)),
      setPrintMargins: (unit, margins) => void (pageLayout.margins = { unit, ...margins }),
    };
    return new ExcelObject("PageLayout", behavior, pageLayout);
  }

  object() {
    const { excel, given, univer } = this;
    const { book } = excel.spreadsheet;
    const behavior = {
      id: this.id,
      name: this.name,
      set visibility(word) {
        if (word === "Visible") univer.showSheet();
        else univer.hideSheet();
      },
      protection: new ExcelObject("WorksheetProtection", { protected: this.isProtected }),
      names: excel.namesObject(this, (name, range) => this.#addName(name, range)),
      charts: chartsObject(given.charts),
      pageLayout: this.#pageLayout(),
      horizontalPageBreaks: new ExcelObject("PageBreakCollection", {
        add({ area }) {
          if (area.row === 0) refuse("No page can break above the first row.");
          given.breaks.push(area.row);
          return new ExcelObject("PageBreak");
        },
      }),
      getRangeByIndexes: (row, column, rows, columns) => rangeObject(this, { row, column, rows, columns }),
      getUsedRangeOrNullObject: async () => {
        await excel.calculated();
        const area = new SheetReader(excel.spreadsheet, univer.getSheet()).filledArea();
        return area.rows === 0 ? null : rangeObject(this, area);
      },
      calculate: () => this.calculate(),
      activate() {
        if (univer.isSheetHidden()) refuse("A hidden sheet cannot be shown.", "InvalidOperation");
        book.setActiveSheet(univer);
      },
      delete: () => excel.backing.deleteSheet(this.name).catch(({ message }) => refuse(message, "InvalidOperation")),
    };
    return new ExcelObject("Worksheet", behavior, given);
  }
}
