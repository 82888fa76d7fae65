// Excel's object model as Microsoft's typings declare it: each member's type, enum words and requirement set.
import { readFileSync } from "node:fs";

export class ExcelError extends Error {
  constructor(code, message) {
    super(message);
    this.code = code;
  }
}

export function refuse(message, code = "InvalidArgument") {
  throw new ExcelError(code, message);
}

function readTypes() {
  const text = readFileSync("node_modules/@types/office-js/index.d.ts", "utf8").replaceAll("\r", "");
  const excel = text.slice(text.indexOf("Begin Excel APIs"), text.indexOf("End Excel APIs"));
  const bodies = excel.matchAll(/^ {4}(?:export )?(?:class|interface) (\w+)[^\n]*\{\n(.*?)^ {4}\}/gms);
  return new Map([...bodies].map(([, name, body]) => [name, body]));
}

const BODIES = readTypes();
const MEMBER = /\/\*\*((?:[^*]|\*(?!\/))*)\*\/\s*(readonly )?(\w+)(\?)?(?:\(([^\n]*)\))?: ([^\n]+);/g;
const parsed = new Map();

/** Of overloads the last is kept, which is the one that spells out its enum words. */
function membersOf(type) {
  if (!parsed.has(type)) {
    const members = [...(BODIES.get(type) ?? "").matchAll(MEMBER)].map(
      ([, comment, readonly, name, optional, parameters, result]) => [
        name,
        {
          set: Number(/Api set: ExcelApi 1\.(\d+)/.exec(comment)?.[1] ?? Infinity),
          isReadOnly: Boolean(readonly),
          isOptional: Boolean(optional),
          parameters: parameters?.split(/(?:^|, )\w+(?=\??: )/).slice(1),
          type: result,
        },
      ],
    );
    parsed.set(type, new Map(members));
  }
  return parsed.get(type);
}

export function memberOf(type, name) {
  return membersOf(type).get(name) ?? refuse(`${type} has no ${name}.`, "ApiNotFound");
}

export const bare = (type) => type.replace(/^Excel\./, "");

function fits(value, type) {
  if (type === "any") return true;
  if (type === "any[][]") return Array.isArray(value) && value.every(Array.isArray);
  if (type.startsWith('"')) return value === JSON.parse(type);
  if (["string", "number", "boolean"].includes(type)) return typeof value === type;
  if (typeof value !== "object" || value === null || !BODIES.has(bare(type))) return false;
  if (value.isExcelObject) return value.type === bare(type);
  const fields = membersOf(bare(type));
  return (
    Object.keys(value).every((key) => fields.has(key)) &&
    [...fields].every(([key, field]) => (key in value ? fitsAny(value[key], field.type) : field.isOptional))
  );
}

const fitsAny = (value, union) => union.split(" | ").some((type) => fits(value, type));

export function checkValue(what, value, type) {
  if (!fitsAny(value, type)) refuse(`${what} cannot be ${JSON.stringify(value)?.slice(0, 80)}.`);
}

export function checkArguments(what, args, { parameters }) {
  if (args.length > parameters.length) refuse(`${what} has too many arguments.`);
  parameters.forEach((parameter, i) => {
    const isOmitted = args[i] === null || args[i] === undefined;
    if (!isOmitted || !parameter.startsWith("?")) checkValue(what, args[i], parameter.replace(/^\??: /, ""));
  });
}
