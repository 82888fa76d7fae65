// Desktop Excel sends an empty cell as 0.
import { evaluate } from "../../src/cells/evaluate";
import { describeParameter } from "../../src/cells/help";
import { plainHost } from "../../src/cells/host";
import { findFunction } from "../../src/functions/registry";
import { exampleOf, fieldsOf } from "../../src/taskpane/functions/form";
import { Call } from "../../src/taskpane/functions/call";

function rowsOf(name, changes, isDesktop, language = "en") {
  const declaration = findFunction(name);
  const typed = { ...exampleOf(declaration, language), ...changes };
  return new Call(declaration, typed, new Map(), language, isDesktop).rows;
}

const warningOf = (rows) => rows.find(([, code]) => code === "zero_or_empty")?.[3];
const fieldOf = (name, id) => fieldsOf(findFunction(name)).find((field) => field.id === id).parameter;

it.each([
  ["HOIST_BLOCK", "lead_sheaves"],
  ["JACK_SCREW", "options.collar_friction"],
  ["BELT_V_DRIVE", "options.mass_per_length"],
  ["SPRING_CHECK", "min_force"],
])("%s warns of a 0 for %s on the desktop alone", (name, id) => {
  expect(warningOf(rowsOf(name, { [id]: "0" }, true))).toContain(id.replace("options.", ""));
  expect(warningOf(rowsOf(name, { [id]: "0" }, false))).toBeUndefined();
  expect(warningOf(rowsOf(name, { [id]: "" }, true))).toBeUndefined();
});

it("does not warn of a 0 that is required, or is the default", () => {
  const rows = rowsOf("BEARING_CHECK", { axial: "0" }, true);
  expect([rows.length > 10, warningOf(rows)]).toEqual([true, undefined]);
});

it("says so in the help of a value function, for an argument and for an option", () => {
  const options = findFunction("BEARING_LOAD").parameters.at(-1).parameter;
  expect(describeParameter(fieldOf("BEARING_LNMH", "contamination"), "en")).toMatch(/empty cell as 0/);
  expect(describeParameter(options, "en")).toMatch(/empty cell as 0.*y1/);
  expect(describeParameter(fieldOf("BEARING_L10H", "kind"), "en")).not.toMatch(/empty cell/);
});

it("offers to leave out an optional 0 that it refuses, and no other value", () => {
  const message = (...args) => evaluate(findFunction("BELT_V_COUNT"), args, plainHost("en"))[0][0].message;
  const drive = [7.46, 1750, 188, 280, "B112"];
  expect(message(...drive, 0)).toMatch(/is 0 or empty: .*, or leave it out\.$/);
  expect(message(...drive, -1)).not.toMatch(/leave it out/);
  expect(message(0, ...drive.slice(1))).not.toMatch(/leave it out/);
});
