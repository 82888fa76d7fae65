// A formula as tokens, nested by its brackets. Unlike a syntax tree it keeps every space and bracket, so it prints back as it was.
import { tokenTypes, tokenize, type Token } from "@borgar/fx";
import { findFunction } from "../functions/registry";
import { withoutStoredPrefix } from "../workbook/stored-names";

/** A call, or with no name a pair of brackets. */
export interface Group {
  readonly name: string;
  readonly args: readonly (readonly Part[])[];
}

export type Part = Token | Group;

export const isGroup = (part: Part | undefined): part is Group => part !== undefined && "args" in part;

/** The parts of a formula, after its `=`. */
export function partsOf(formula: string): Part[] {
  const top: Part[] = [];
  const open: { name: string; args: Part[][] }[] = [];
  let name = "";
  let isInArray = false;
  for (const token of tokenize(formula.replace(/^=/, ""))) {
    const parts = open.at(-1)?.args.at(-1) ?? top;
    const mark = token.type === tokenTypes.OPERATOR ? token.value : "";
    if (token.type === tokenTypes.FUNCTION) name = token.value;
    else if (mark === "(") {
      const group = { name, args: [[]] };
      parts.push(group);
      open.push(group);
      name = "";
    } else if (mark === ")" && open.length > 0) open.pop();
    else if (mark === "," && !isInArray && open.length > 0) open.at(-1)?.args.push([]);
    else {
      if (mark === "{" || mark === "}") isInArray = mark === "{";
      parts.push(token);
    }
  }
  return top;
}

/** The text of some parts. `instead` may give other text for any of them. */
export function textOf(parts: readonly Part[], instead: (part: Part) => string | undefined = () => undefined): string {
  const own = (part: Part) =>
    isGroup(part) ? `${part.name}(${part.args.map((arg) => textOf(arg, instead)).join(",")})` : part.value;
  return parts.map((part) => instead(part) ?? own(part)).join("");
}

/** The one part that stands among spaces, if there is just one. */
export function solePart(parts: readonly Part[] = []): Part | undefined {
  const filled = parts.filter((part) => isGroup(part) || part.value.trim() !== "");
  return filled.length === 1 ? filled[0] : undefined;
}

/** Every part, each before those inside it. */
export function allParts(parts: readonly Part[]): Part[] {
  return parts.flatMap((part) => (isGroup(part) ? [part, ...part.args.flatMap(allParts)] : part));
}

export function isCallOf(name: string, part: Part | undefined): part is Group {
  return isGroup(part) && part.name.replace(/^_xlfn\./i, "").toUpperCase() === name;
}

/** The add-in's function that a part calls. */
export function functionOf(part: Part | undefined) {
  return isGroup(part) ? findFunction(withoutStoredPrefix(part.name)) : undefined;
}

/** Every function of ours has an underscore in its name, which spares most formulas the tokenizer. */
export function callsOurs(formula: string): boolean {
  return formula.includes("_") && allParts(partsOf(formula)).some(functionOf);
}

/** The text of a string literal. */
export function stringIn(part: Part | undefined): string | undefined {
  return part && !isGroup(part) && part.type === tokenTypes.STRING
    ? part.value.slice(1, -1).replaceAll('""', '"')
    : undefined;
}
