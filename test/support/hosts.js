// The two hosts of the `Workbook` interface, for tests that must hold on both.
import { FUNCTIONS } from "../../src/functions/registry";
import { ExcelWorkbook } from "../../src/workbook/excel/workbook";
import { headlessSpreadsheet } from "../../src/workbook/univer/headless";
import { UniverWorkbook } from "../../src/workbook/univer/workbook";
import { WorkbookFault } from "../../src/workbook/workbook";
import { FakeExcel } from "./fake-excel";
import { openOfficePage } from "./office-js";

const METHODS = [
  "selection",
  "sheets",
  "names",
  "read",
  "write",
  "addSheet",
  "deleteSheet",
  "isManual",
  "recalculate",
  "spillBarrier",
];

/** `workbook`, with `before()` run at each call of the interface. */
function watched(workbook, before) {
  for (const method of METHODS) {
    const original = workbook[method].bind(workbook);
    workbook[method] = async (...args) => (before(), original(...args));
  }
  return workbook;
}

function common(spreadsheet) {
  return {
    spreadsheet,
    async protect(sheet) {
      const permission = spreadsheet.book.getSheetByName(sheet).getWorksheetPermission();
      await permission.protect();
      await permission.setReadOnly();
    },
    close: () => spreadsheet.dispose(),
  };
}

// Loading office.js is slow, so a test file loads it once, and it talks to whichever fake was called last.
let officePage, calledLast;

async function loadOffice() {
  const { Excel, Office } = await openOfficePage({ answer: (batch, flags) => calledLast.answer(batch, flags) });
  const { requirements } = Office.context;
  const isSetSupported = requirements.isSetSupported.bind(requirements);
  requirements.isSetSupported = (set, version) =>
    set === "ExcelApi" ? Number(String(version).split(".")[1]) <= calledLast.apiSet : isSetSupported(set, version);
  const context = {
    requirements,
    get platform() {
      return calledLast.platform;
    },
  };
  Object.assign(globalThis, { Excel, Office: { context } });
}

/** The real office.js on a fake Excel, which the host also gives as `excel`. `options` may be one of its `MODES`. */
export async function openExcel(language = "en", options = {}) {
  const spreadsheet = headlessSpreadsheet(options.calculates === false ? [] : FUNCTIONS, options.language ?? language);
  const excel = (calledLast = new FakeExcel(spreadsheet, { language, ...options }));
  await (officePage ??= loadOffice());
  return {
    ...common(spreadsheet),
    excel,
    workbook: watched(new ExcelWorkbook(), () => (calledLast = excel)),
    startEditing: () => excel.startEditing(),
    stopEditing: () => excel.stopEditing(),
    failAtBatch: (n) => excel.failAtBatch(n),
    batches: () => excel.batches,
  };
}

/** Here each call of the interface counts as a batch, and one that fails does nothing. */
async function openUniver(language = "en") {
  const spreadsheet = headlessSpreadsheet(FUNCTIONS, language);
  let [isEditing, batches, failing] = [false, 0, 0];
  return {
    ...common(spreadsheet),
    workbook: watched(new UniverWorkbook(spreadsheet, () => isEditing), () => {
      if (++batches === failing) throw new WorkbookFault("failed", "A failure was injected.");
    }),
    startEditing: () => (isEditing = true),
    stopEditing: () => (isEditing = false),
    failAtBatch: (n) => (failing = batches + n),
    batches: () => batches,
  };
}

/**
 * `await open(language)` gives a workbook with one empty sheet, "Sheet1": `workbook`, the `spreadsheet` that holds its
 * cells (edit that as a user would), `await protect(sheet)`, `startEditing()`, `stopEditing()`, `failAtBatch(n)` (once,
 * the n-th from now), `batches()` (all so far) and `close()`.
 */
export const HOSTS = [
  { name: "Excel", open: openExcel },
  { name: "Univer", open: openUniver },
];
