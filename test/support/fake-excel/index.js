// Excel's side of office.js: it carries out batches, and refuses what Excel would. Its cells live in a Univer workbook.
import { UniverWorkbook } from "../../../src/workbook/univer/workbook";
import { callAsExcel, LateCalls } from "./functions";
import { ExcelObject } from "./objects";
import { rangeObject } from "./range";
import { FakeSheet } from "./sheet";
import { ExcelError, memberOf, refuse } from "./typings";

const PATH = { root: 1, new: 2, method: 3, property: 4, indexer: 5, null: 7 };
const ACTION = { instantiate: 1, load: 2, call: 3, set: 4 };
/** Excel on the web takes and gives no more. */
const MOST_BYTES = 5_000_000;
const WAITS_FOR_EDITING = 64;

/** Members that office.js sends under another name. */
const RENAMED = { Gridlines: "showGridlines" };
const lowerFirst = (name) => RENAMED[name] ?? name[0].toLowerCase() + name.slice(1);
const upperFirst = (name) => name[0].toUpperCase() + name.slice(1);
const bytesOf = (data) => Buffer.byteLength(JSON.stringify(data));

/** The ways in which one Excel differs from another, as options of the fake. */
export const MODES = {
  web: {},
  Windows: { platform: "PC" },
  Mac: { platform: "Mac" },
  "Brazilian Windows": { platform: "PC", language: "pt" },
  "late results": { lag: 2 },
  "manual calculation": { calculationMode: "Manual" },
  "ExcelApi 1.13": { apiSet: 13 },
};

export class FakeExcel {
  batches = 0;
  actions = 0;
  /** Each member that was set or called, as in "ChartSeries.markerStyle". */
  used = new Set();
  recalculations = 0;
  hasSeveralAreasSelected = false;
  #sheets = new Map();
  #refused = new Set();
  #editing;
  #failure;
  #calculated;

  /**
   * Unless it `calculates`, Univer gets no cells, and only `given` tells what arrived. `lag` is the number of reads that
   * a result of ours takes to arrive. `apiSet` 12 is ExcelApi 1.12.
   */
  constructor(spreadsheet, options = {}) {
    const { calculates = true, platform = "OfficeOnline", language = "en" } = options;
    const { calculationMode = "Automatic", apiSet = 12, lag } = options;
    Object.assign(this, { spreadsheet, calculates, platform, language, calculationMode, apiSet });
    this.backing = new UniverWorkbook(spreadsheet);
    this.lateCalls = lag && new LateCalls(lag);
    if (lag || platform !== "OfficeOnline") callAsExcel(this);
  }

  /** From now on, setting or calling this member fails, and no other does. */
  refuses(member) {
    this.#refused = new Set([member]);
  }

  #use = (object, name, isChange) => {
    if (name.startsWith("_")) return;
    const member = `${object.type}.${name}`;
    if (memberOf(object.type, name).set > this.apiSet)
      refuse(`${member} is not in ExcelApi 1.${this.apiSet}.`, "ApiNotFound");
    if (isChange) this.used.add(member);
    if (this.#refused.has(member)) refuse(`${member} is not permitted.`, "InvalidOperation");
  };

  /** What a sheet was given: cells, names, merges, sizes, rules, charts and print set-up, in Excel's own words. */
  given(name) {
    return this.#sheetNamed(name).given;
  }

  startEditing() {
    const editing = {};
    editing.ended = new Promise((resolve) => (editing.end = resolve));
    this.#editing ??= editing;
  }

  stopEditing() {
    this.#editing?.end();
    this.#editing = undefined;
  }

  /** The n-th batch from now fails after this share of its actions, which stay done. Or a cell is opened before it. */
  failAtBatch(n, { share = 0.5, byEditing = false } = {}) {
    this.#failure = { at: this.batches + n, share, byEditing };
  }

  async answer(batch, flags = 0) {
    const { Actions, ObjectPaths } = batch;
    if (isOfRuntime(batch)) return { Results: Actions.map(({ Id }) => ({ ActionId: Id, Value: {} })) };
    const failure = ++this.batches === this.#failure?.at ? this.#failure : undefined;
    const Results = [];
    const objectAt = resolver(ObjectPaths, this.#workbook(), this.#use);
    try {
      if (failure?.byEditing) this.startEditing();
      if (this.#editing && !(flags & WAITS_FOR_EDITING))
        refuse("Excel is in cell-editing mode.", "InvalidOperationInCellEditMode");
      await this.#editing?.ended;
      this.#calculated = undefined;
      if (bytesOf(batch) > MOST_BYTES) refuse("The request is too large.", "RequestPayloadSizeLimitExceeded");
      for (const [index, action] of Actions.entries()) {
        if (failure && index === Math.min(Math.floor(Actions.length * failure.share), Actions.length - 1))
          refuse("There was an internal error while processing the request.", "GeneralException");
        this.actions++;
        if (action.ActionType === ACTION.set) this.#calculated = undefined;
        Results.push({ ActionId: action.Id, Value: await carryOut(action, objectAt, this.#use) });
      }
      const isRead = Actions.some(({ QueryInfo }) => QueryInfo?.Select?.includes("values"));
      if (isRead && this.lateCalls?.arrive()) this.spreadsheet.api.getFormula().executeCalculation();
      if (bytesOf(Results) > MOST_BYTES) {
        Results.length = 0;
        refuse("The response is too large.", "ResponsePayloadSizeLimitExceeded");
      }
      return { Results };
    } catch (thrown) {
      if (!(thrown instanceof ExcelError)) throw thrown;
      return { Error: { Code: thrown.code, Message: thrown.message }, ProcessedResults: { Results } };
    } finally {
      await this.#flush();
    }
  }

  async #flush() {
    for (const sheet of this.#sheets.values()) await sheet.flush();
  }

  calculated() {
    return (this.#calculated ??= this.#flush().then(() => this.spreadsheet.calculated()));
  }

  #allSheets() {
    return this.spreadsheet.book.getSheets().map((sheet) => {
      const id = sheet.getSheetId();
      if (!this.#sheets.has(id)) this.#sheets.set(id, new FakeSheet(this, id));
      return this.#sheets.get(id);
    });
  }

  #sheetNamed(key) {
    return this.#allSheets().find(({ id, name }) => id === key || name.toLowerCase() === key.toLowerCase());
  }

  /** The names of a sheet, or without one those of the workbook. */
  namesObject(sheet, add) {
    const items = async () => {
      const names = (await this.backing.names()).filter(({ scope }) => scope === sheet?.name);
      // A Brazilian desktop gives a name's formula in its own dialect.
      const isLocal = this.language === "pt" && this.platform !== "OfficeOnline";
      return names.map(
        ({ name, formula }) =>
          new ExcelObject("NamedItem", { name, formula: isLocal ? formula.replaceAll(",", ";") : formula }),
      );
    };
    return new ExcelObject("NamedItemCollection", { add, items });
  }

  async #addSheet(name) {
    if (!/^(?!')[^\\/?*:[\]]{1,31}(?<!')$/.test(name) || /^history$/i.test(name)) refuse(`No sheet can be "${name}".`);
    if (this.#sheetNamed(name)) refuse(`There already is a sheet "${name}".`, "ItemAlreadyExists");
    const { book } = this.spreadsheet;
    const active = book.getActiveSheet();
    await this.backing.addSheet({ name, cells: [] });
    book.setActiveSheet(active);
    return this.#sheetNamed(name).object();
  }

  #workbook() {
    const selected = async () => {
      const { sheet, ...area } = await this.backing.selection();
      return [this.#sheetNamed(sheet), area];
    };
    return new ExcelObject("Workbook", {
      application: new ExcelObject("Application", {
        calculationMode: this.calculationMode,
        calculate: async () => {
          this.recalculations++;
          for (const sheet of this.#allSheets()) await sheet.calculate();
        },
      }),
      names: this.namesObject(),
      worksheets: new ExcelObject("WorksheetCollection", {
        items: () => this.#allSheets().map((sheet) => sheet.object()),
        add: (name) => this.#addSheet(name),
        byId: (key) => this.#sheetNamed(key)?.object() ?? refuse(`There is no sheet "${key}".`, "ItemNotFound"),
        getItemOrNullObject: (key) => this.#sheetNamed(key)?.object() ?? null,
      }),
      getSelectedRange: async () =>
        this.hasSeveralAreasSelected
          ? refuse("The current selection is invalid for this operation.", "InvalidSelection")
          : rangeObject(...(await selected())),
      async getActiveCell() {
        const [sheet, area] = await selected();
        return rangeObject(sheet, { ...area, rows: 1, columns: 1 });
      },
    });
  }
}

/** Whether office.js sends a batch for its own runtime of custom functions, which is not imitated here. */
function isOfRuntime({ Actions, ObjectPaths }) {
  const names = [...Actions, ...Object.values(ObjectPaths)].map(({ Name }) => Name);
  return names.some((name) => /CustomFunction|^Microsoft\./.test(name));
}

/** Gives the object at the end of a path. Each path is followed once a batch. */
function resolver(paths, root, use) {
  const found = new Map();
  async function follow({ ObjectPathType: type, ParentObjectPathId, Name, ArgumentInfo }) {
    if (type === PATH.root) return root;
    if (type === PATH.null) return null;
    const parent = (await objectAt(ParentObjectPathId)) ?? refuse("The object is null.", "ItemNotFound");
    if (Name) use(parent, lowerFirst(Name), type === PATH.method && !/^Get/.test(Name));
    if (type === PATH.property) return parent.get(lowerFirst(Name));
    const args = await argumentsOf(ArgumentInfo, objectAt);
    if (type === PATH.method && Name !== "_GetItem") return parent.call(lowerFirst(Name), args);
    return parent.behavior.byId ? parent.behavior.byId(...args) : parent.call("getItem", args);
  }
  function objectAt(id) {
    if (!found.has(id)) found.set(id, follow(paths[id]));
    return found.get(id);
  }
  return objectAt;
}

function argumentsOf({ Arguments = [], ReferencedObjectPathIds: ids = [] } = {}, objectAt) {
  return Promise.all(Arguments.map((value, i) => (typeof ids[i] === "number" && ids[i] ? objectAt(ids[i]) : value)));
}

async function carryOut({ ActionType: type, ObjectPathId, Name, ArgumentInfo, QueryInfo }, objectAt, use) {
  const object = await objectAt(ObjectPathId);
  if (type === ACTION.instantiate) return object && { Id: object.behavior.id };
  if (type === ACTION.load) return object && loaded(object, QueryInfo.Select ?? refuse("Name what to load."), use);
  if (!object) refuse("The object is null.", "ItemNotFound");
  use(object, lowerFirst(Name), true);
  const args = await argumentsOf(ArgumentInfo, objectAt);
  if (type === ACTION.set) return object.set(lowerFirst(Name), args[0]);
  return type === ACTION.call ? object.call(lowerFirst(Name), args) : refuse(`Action ${type} is not imitated.`);
}

async function loaded(object, names, use) {
  if (object.behavior.items) {
    const ofItems = names.map((name) => name.replace(/^items\//, ""));
    return { _Items: await Promise.all((await object.behavior.items()).map((item) => loaded(item, ofItems, use))) };
  }
  const value = { Id: object.behavior.id };
  for (const name of names) {
    use(object, name, false);
    value[upperFirst(name)] = await object.get(name);
  }
  return value;
}
