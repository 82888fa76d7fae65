// The stored form of a frozen formula, version 1. For =2*F(A1,"x") it is
//
//   =IF(IFERROR(AND("MechCells frozen 1"<>"",AND("F"<>"",guard of A1,guard of "x")),FALSE),2*IF(1,result,"call 1"),NA())
//
// The guards stand outermost, so that no IFERROR of the user's can hide a stale result. Each holds its argument in the
// first plain pair of brackets, where any spreadsheet keeps it up to date as rows move and sheets are renamed.
import { literal } from "../cells/help";
import { TOLERANCE } from "../common/tolerance";
import { isError, type Shown } from "../workbook/workbook";
import { allParts, isCallOf, isGroup, partsOf, solePart, stringIn, textOf, type Group, type Part } from "./syntax";

export const FORMAT_VERSION = 1;
const MARK = "MechCells frozen ";
const PLACEHOLDER = /^call (\d+)$/;

/** Spreadsheets differ in the last digits of what they calculate, which is no change of input. */
const RELATIVE = TOLERANCE.toExponential().toUpperCase();
const ABSOLUTE = "1E-12";
const LONGEST_LITERAL = 255;

export type Values = readonly (readonly Shown[])[];

/** Keeps values on the record sheet, and gives the reference to them. Empty text is kept only in a result. */
export type Store = (values: Values, purpose: "result" | "guard") => string;

const isSingle = (values: Values) => values.length === 1 && values[0]?.length === 1;

function fitsInFormula(values: Values): boolean {
  const value = values[0]?.[0];
  return isSingle(values) && (typeof value !== "string" || value.length <= LONGEST_LITERAL);
}

export function constantOf(value: Shown): string {
  if (isError(value)) return value.error === "#N/A" ? "NA()" : value.error;
  return typeof value === "number" ? String(value).toUpperCase() : literal(value ?? "");
}

/** A condition that holds while an argument has the values that it has now. */
export function guardOf(argument: string, values: Values, store: Store): string {
  const x = `(${argument})`;
  // A function is not called while an argument holds an error, so it does not matter which or where.
  if (values.some((row) => row.some(isError))) return `SUM(--ISERROR(${x}))>0`;
  if (!fitsInFormula(values)) {
    const was = store(values, "guard");
    const differs = `IF(ISNUMBER(${was}),IF(ISNUMBER(${x}),--(ABS(${x}-${was})>${RELATIVE}*ABS(${was})+${ABSOLUTE}),1),IF(ISNUMBER(${x}),1,1-EXACT(${x}&"",${was}&"")))`;
    return `AND(ROWS(${x})=${values.length},COLUMNS(${x})=${values[0]?.length},SUM(${differs})=0)`;
  }
  const value = values[0]?.[0] ?? "";
  const was = constantOf(value);
  if (value === "") return `${x}&""=""`;
  if (typeof value === "number") {
    return `AND(ISNUMBER(${x}),ABS(${x}-${was})<=${(TOLERANCE * Math.abs(value) + Number(ABSOLUTE)).toExponential(0).toUpperCase()})`;
  }
  return `AND(${typeof value === "string" ? "ISTEXT" : "ISLOGICAL"}(${x}),EXACT(${x},${was}))`;
}

/** For an argument that is itself a frozen call, which has guards of its own. */
export const carrierOf = (argument: string): string => `COUNTA((${argument}))>=0`;

/** For an argument that was skipped. */
export const SKIPPED = "1=1";

/** What stands in place of the call with this number, counted from 1. */
export function placeholderOf(number: number, result: Values, store: Store): string {
  return `IF(1,${fitsInFormula(result) ? constantOf(result[0]?.[0] ?? null) : store(result, "result")},"call ${number}")`;
}

export function frozenFormula(body: string, calls: readonly { name: string; guards: readonly string[] }[]): string {
  const conditions = calls.map(({ name, guards }) => `AND(${[`"${name}"<>""`, ...guards].join(",")})`);
  return `=IF(IFERROR(AND("${MARK}${FORMAT_VERSION}"<>"",${conditions.join(",")}),FALSE),${body},NA())`;
}

const firstString = (parts: readonly Part[] = []) => parts.map(stringIn).find((text) => text !== undefined);

export function isFrozen(formula: string): boolean {
  return (
    formula.includes(MARK) &&
    allParts(partsOf(formula)).some((part) => isCallOf("AND", part) && versionOf(part) !== undefined)
  );
}

function versionOf(conditions: Group): string | undefined {
  const mark = firstString(conditions.args[0]);
  return mark?.startsWith(MARK) ? mark.slice(MARK.length) : undefined;
}

/** The guards of each call, if this part is a whole frozen formula of a version that we can read. */
function callsIn(part: Part | undefined): Group[] | undefined {
  const shield = isCallOf("IF", part) && part.args.length === 3 ? solePart(part.args[0]) : undefined;
  const conditions = isCallOf("IFERROR", shield) ? solePart(shield.args[0]) : undefined;
  if (!isCallOf("AND", conditions) || versionOf(conditions) !== String(FORMAT_VERSION)) return undefined;
  const calls = conditions.args.slice(1).map((arg) => solePart(arg));
  return calls.every((call) => isCallOf("AND", call)) ? calls : undefined;
}

function argumentIn(guard: readonly Part[]): readonly Part[] {
  const whole = solePart(guard);
  if (isCallOf("LET", whole)) return argumentIn(whole.args.at(-1) ?? []);
  return allParts(guard).find((part): part is Group => isCallOf("", part))?.args[0] ?? [];
}

function revived(parts: readonly Part[], calls: readonly Group[]): string {
  return textOf(parts, (part) => {
    const number = isCallOf("IF", part) ? PLACEHOLDER.exec(stringIn(solePart(part.args[2])) ?? "")?.[1] : undefined;
    const call = calls[Number(number) - 1];
    if (!call) return undefined;
    // An argument can hold only the calls before its own, which also keeps an edited formula from going round.
    const inner = calls.slice(0, Number(number) - 1);
    return `${firstString(call.args[0])}(${call.args
      .slice(1)
      .map((guard) => revived(argumentIn(guard), inner))
      .join(",")})`;
  });
}

/** A formula with its calls live again, also where the user has built on it. What cannot be read stays frozen. */
export function thawed(formula: string): string {
  const parts = partsOf(formula);
  const instead = (part: Part) => {
    const calls = callsIn(part);
    if (!calls || !isGroup(part)) return undefined;
    const body = revived(part.args[1] ?? [], calls);
    return part === solePart(parts) ? body : `(${body})`;
  };
  return `=${textOf(parts, instead)}`;
}
