import { evaluate } from "../../src/cells/evaluate";
import { CellError, plainHost } from "../../src/cells/host";
import { findFunction } from "../../src/functions/registry";

/** The rows that a function gives, from the source. */
export const rowsOf = (name, args, language = "en") => evaluate(findFunction(name), args, plainHost(language));

/** The first cell of a result: a value, or a `CellError`. */
export const cell = (name, ...args) => rowsOf(name, args)[0][0];

function sound(name, args) {
  const rows = rowsOf(name, args);
  if (rows[0][0] instanceof CellError) throw new Error(`${name}: ${rows[0][0].code} ${rows[0][0].message}`);
  return rows;
}

export const value = (name, ...args) => sound(name, args)[0][0];

/** A report by its keys, with its warning codes under `warnings`. */
export function report(name, ...args) {
  const rows = sound(name, args);
  const warnings = rows.filter(([key]) => key === "warning").map(([, code]) => code);
  return { ...Object.fromEntries(rows.filter(([key]) => key !== "warning")), warnings };
}

/** A list as an object per row. */
export function list(name, ...args) {
  const [header, ...rows] = sound(name, args);
  return rows.map((row) => Object.fromEntries(header.map((key, i) => [key, row[i]])));
}

export const isError = (result) => result instanceof CellError;
