// Excel's side of office.js: it carries out batches, and refuses what Excel would. Its cells live in a Univer workbook.
import { UniverWorkbook } from "../../../src/workbook/univer/workbook";
import { ExcelObject } from "./objects";
import { rangeObject } from "./range";
import { FakeSheet } from "./sheet";
import { ExcelError, refuse } from "./typings";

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

export class FakeExcel {
  batches = 0;
  actions = 0;
  calculationMode = "Automatic";
  recalculations = 0;
  hasSeveralAreasSelected = false;
  #sheets = new Map();
  #editing;
  #failure;
  #calculated;

  /** Unless it `calculates`, Univer gets no cells, and only `given` tells what arrived. */
  constructor(spreadsheet, { calculates = true } = {}) {
    Object.assign(this, { spreadsheet, calculates, backing: new UniverWorkbook(spreadsheet) });
  }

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
    const objectAt = resolver(ObjectPaths, this.#workbook());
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
        Results.push({ ActionId: action.Id, Value: await carryOut(action, objectAt) });
      }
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
      return names.map(({ name, formula }) => new ExcelObject("NamedItem", { name, formula }));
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
        calculate: () => void this.recalculations++,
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
function resolver(paths, root) {
  const found = new Map();
  async function follow({ ObjectPathType: type, ParentObjectPathId, Name, ArgumentInfo }) {
    if (type === PATH.root) return root;
    if (type === PATH.null) return null;
    const parent = (await objectAt(ParentObjectPathId)) ?? refuse("The object is null.", "ItemNotFound");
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

async function carryOut({ ActionType: type, ObjectPathId, Name, ArgumentInfo, QueryInfo }, objectAt) {
  const object = await objectAt(ObjectPathId);
  if (type === ACTION.instantiate) return object && { Id: object.behavior.id };
  if (type === ACTION.load) return object && loaded(object, QueryInfo.Select ?? refuse("Name what to load."));
  if (!object) refuse("The object is null.", "ItemNotFound");
  const args = await argumentsOf(ArgumentInfo, objectAt);
  if (type === ACTION.set) return object.set(lowerFirst(Name), args[0]);
  return type === ACTION.call ? object.call(lowerFirst(Name), args) : refuse(`Action ${type} is not imitated.`);
}

async function loaded(object, names) {
  if (object.behavior.items) {
    const ofItems = names.map((name) => name.replace(/^items\//, ""));
    return { _Items: await Promise.all((await object.behavior.items()).map((item) => loaded(item, ofItems))) };
  }
  const value = { Id: object.behavior.id };
  for (const name of names) value[upperFirst(name)] = await object.get(name);
  return value;
}
