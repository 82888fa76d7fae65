// Microsoft's own office.js in jsdom, with us in the place of the Excel program. The protocol is undocumented.
import { JSDOM, ResourceLoader, VirtualConsole } from "jsdom";
import { readFile } from "node:fs/promises";
import { join } from "node:path";

const FOLDERS = {
  "https://appsforoffice.microsoft.com/lib/1/hosted/": "node_modules/@microsoft/office-js/dist",
  "https://localhost:3000/": "dist",
};

const BARE_PAGE = '<script src="https://appsforoffice.microsoft.com/lib/1/hosted/office.js"></script>';

/** The file that stands for an address of Microsoft's library or of our build. Nothing is fetched. */
export function fileFor(url) {
  const base = Object.keys(FOLDERS).find((prefix) => url.startsWith(prefix));
  if (!base) throw new Error(`The page asked for ${url}`);
  return join(FOLDERS[base], url.slice(base.length).split("?")[0]);
}

class LocalFiles extends ResourceLoader {
  fetch(url) {
    return Object.assign(readFile(fileFor(url)), { abort() {} });
  }
}

/**
 * Gives a window the object through which desktop Excel talks to office.js. `window.answerBatch(json, flags)` answers
 * each batch. The function refers to nothing outside itself, so that it can also be sent into a real browser.
 */
export function actAsExcel(window, locale) {
  const safeArray = (items) => ({ toArray: () => items, dimensions: () => 1 });
  const sets = {
    excelapi: "1.12",
    delayforcelledit: "1.1",
    sharedruntime: "1.1",
    customfunctions: "1.7",
    customfunctionsruntime: "1.3",
  };
  const context = {
    GetAppType: () => 1,
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => locale,
    GetAppDataLocale: () => locale,
    GetSolutionRef: () => "test",
    GetDocUrl: () => "",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 1,
    GetControlIntegrationLevel: () => 0,
    GetSettings: () => ({ Read() {}, Write() {} }),
    GetSupportedMatrix: () => JSON.stringify(sets),
  };
  const [BATCH, FUNCTION_EVENTS] = [93, 33];
  const external = {
    // The final 2 starts the runtime of custom functions.
    GetHostInfo: () => `Excel$Win32$16.01$${locale}$$$disableLogging$2`,
    GetContext: () => context,
    async Execute(id, params, done) {
      if (id !== BATCH) return done(safeArray([0]));
      const [batch, , flags] = params.flat(2).slice(5);
      const answer = await window
        .answerBatch(batch, flags)
        .catch((thrown) => JSON.stringify({ Error: { Code: "GeneralException", Message: thrown.stack } }));
      done(safeArray([0, safeArray([200, [], answer])]));
    },
    RegisterEvent(id, _target, handler, done) {
      if (id === FUNCTION_EVENTS) {
        window.invokeFunction = (json) => handler(id, safeArray([safeArray([1, 1000, "", json, "", false])]));
      }
      done(safeArray([0]));
    },
  };
  Object.defineProperty(window, "external", { value: external, writable: true, configurable: true });
}

/** The window of a page that has loaded office.js, once Office is ready. `answer` takes a batch and gives its reply. */
export async function openOfficePage({ html = BARE_PAGE, locale = "en-US", answer }) {
  const virtualConsole = new VirtualConsole();
  const failed = new Promise((_, reject) => virtualConsole.on("jsdomError", reject));
  const { window } = new JSDOM(html, {
    url: "https://localhost:3000/taskpane.html",
    runScripts: "dangerously",
    resources: new LocalFiles(),
    pretendToBeVisual: true,
    virtualConsole,
    beforeParse(window) {
      window.answerBatch = async (json, flags) => JSON.stringify(await answer(JSON.parse(json), flags));
      actAsExcel(window, locale);
    },
  });
  const loaded = new Promise((resolve) => window.addEventListener("load", resolve));
  await Promise.race([failed, loaded.then(() => window.Office.onReady())]);
  window.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
  return window;
}
