// The built page and functions, in Microsoft's own runtime of custom functions.
import { readFileSync } from "node:fs";
import { chooseLanguage } from "../../src/functions/language";
import { FUNCTIONS } from "../../src/functions/registry";
import { openOfficePage } from "../support/office-js";

const ERROR_CODES = { 1: "#N/A", 7: "#VALUE!" };
const DRIVE = ["10 hp", 1750, 188, 280, "B112", 1.3];

async function openAddin(locale) {
  const waiting = new Map();
  let lastId = 0;
  let onStarted;
  const started = new Promise((resolve) => (onStarted = resolve));
  const window = await openOfficePage({
    html: readFileSync("dist/taskpane.html", "utf8"),
    locale,
    answer({ Actions }) {
      for (const { Name, ArgumentInfo } of Actions) {
        if (Name === "_SetOsfControlContainerReadyForCustomFunctions") onStarted();
        if (Name !== "SetInvocationArrayResults") continue;
        for (const [id, isSound, value, code] of ArgumentInfo.Arguments[0]) {
          waiting.get(id)(isSound ? value : { error: ERROR_CODES[code] ?? code, message: value });
        }
      }
      return { Results: Actions.map(({ Id }) => ({ ActionId: Id, Value: {} })) };
    },
  });
  await started;

  const call = (functionName, ...args) =>
    new Promise((resolve) => {
      const parameterValues = args.map((value) => (value === null || Array.isArray(value) ? value : [[value]]));
      waiting.set(++lastId, resolve);
      window.invokeFunction(JSON.stringify({ invocationId: lastId, functionName, parameterValues, flags: 0 }));
    });
  return { window, call };
}

let english, brazilian;
beforeAll(async () => ([english, brazilian] = await Promise.all([openAddin("en-US"), openAddin("pt-BR")])));
afterAll(() => [english, brazilian].forEach((addin) => addin?.window.close()));

it("counts the belts of Shigley's example, with the optional arguments sent as null or not at all", async () => {
  expect(await english.call("BELT_V_COUNT", ...DRIVE, null, null)).toEqual([[3]]);
  expect(await english.call("BELT_V_COUNT", ...DRIVE)).toEqual([[3]]);
});

it("has every function associated", async () => {
  const results = await Promise.all(FUNCTIONS.map(({ name, example }) => english.call(name, ...example)));
  expect(FUNCTIONS.filter((_, index) => !Array.isArray(results[index])).map(({ name }) => name)).toEqual([]);
});

it("sends #VALUE! and #N/A with their messages", async () => {
  expect(await english.call("BELT_V_COUNT", "10 hq", ...DRIVE.slice(1))).toEqual({
    error: "#VALUE!",
    message: expect.stringMatching(/^power is "10 hq".*Did you mean "hp"\?$/),
  });
  expect(await english.call("BELT_V_COUNT", 7.46, 1750, 188, 280, "B9999", 1, "gates")).toEqual({
    error: "#N/A",
    message: expect.stringContaining('belt is "B9999"'),
  });
});

it("keeps an error to its own cell of a spill", async () => {
  const [[sound], [faulty]] = await english.call("BELT_V_COUNT", [["10 hp"], ["x"]], ...DRIVE.slice(1));
  expect(sound).toBe(3);
  expect(faulty).toMatchObject({ code: "#VALUE!", message: expect.stringContaining('power is "x"') });
});

it("follows Office's display language, until another bundle in the page chooses one", async () => {
  const message = async () => (await brazilian.call("BELT_V_COUNT", "x")).message;
  const choose = (language) => {
    chooseLanguage(language);
    const key = Symbol.for("mechcells.language");
    brazilian.window[key] = globalThis[key];
  };
  expect(await message()).toMatch(/^potência é "x"/);
  choose("en");
  expect(await message()).toMatch(/^power is "x"/);
  choose(undefined);
  expect(await message()).toMatch(/^potência é "x"/);
});
