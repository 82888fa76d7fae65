import { tokenTypes } from "@borgar/fx";
import type { Declaration } from "../cells";
import { evaluate } from "../cells/evaluate";
import type { Host } from "../cells/host";
import { withoutStoredPrefix } from "../workbook/stored-names";
import { isError } from "../workbook/workbook";
import { SKIPPED, carrierOf, frozenFormula, guardOf, placeholderOf, type Store, type Values } from "./frozen-form";
import { keepingEmpty, plainValues, portable } from "./present-values";
import type { FormulaCell, Survey } from "./survey";
import { allParts, functionOf, isCallOf, isGroup, partsOf, solePart, textOf, type Group, type Part } from "./syntax";

/** Values that are known, or the expression that the workbook must calculate for them. */
type Source = Values | string;

/** How the workbook calls our functions. */
export type Caller = Host<{ readonly error: string }>;

/** A column of the table that the formula stands in, or the formula's own row of any table. */
const OWN_TABLE = /^\[|\[@|#This Row/i;

interface Call {
  readonly group: Group;
  readonly declaration: Declaration;
  /** The declarations of each LET that the call stands in, outermost first. */
  readonly declarations: readonly (readonly (readonly Part[])[])[];
  /** Nothing for an argument that is skipped, or is a call of ours. */
  readonly args: readonly (Source | undefined)[];
}

/** One cell on its way to being frozen: its calls, the inner ones first, and what each needs to know. */
export class CellFreezer {
  private readonly parts: readonly Part[];
  private readonly calls: Call[] = [];
  private readonly results = new Map<Part | undefined, Values>();

  constructor(
    readonly cell: FormulaCell,
    private readonly workbook: Survey,
    private readonly caller: Caller,
  ) {
    this.parts = partsOf(cell.formula);
    this.collect(this.parts, []);
  }

  /** A LAMBDA makes its call many times over, so there is no one result to keep. */
  get callsInLambda(): boolean {
    return allParts(this.parts).some((part) => isCallOf("LAMBDA", part) && allParts([part]).some(functionOf));
  }

  get readsOwnTable(): boolean {
    return allParts(this.expressions.flatMap(partsOf)).some(
      (part) => !isGroup(part) && part.type === tokenTypes.REF_STRUCT && OWN_TABLE.test(part.value),
    );
  }

  get expressions(): string[] {
    return this.calls.flatMap(({ args }) => args.filter((source) => typeof source === "string"));
  }

  private collect(parts: readonly Part[], declarations: Call["declarations"]): void {
    for (const group of parts.filter(isGroup)) {
      group.args.forEach((arg, i) => {
        const declared = isCallOf("LET", group) ? group.args.slice(0, i - (i % 2)) : [];
        this.collect(arg, declared.length > 0 ? [...declarations, declared] : declarations);
      });
      const declaration = functionOf(group);
      if (declaration) this.calls.push({ group, declaration, declarations, args: this.argsOf(group, declarations) });
    }
  }

  private argsOf(group: Group, declarations: Call["declarations"]): Call["args"] {
    const { sheet } = this.cell;
    const variables = new Set(
      declarations
        .flatMap((declared) => declared.filter((_, i) => i % 2 === 0))
        .map((name) => textOf(name).trim().toUpperCase()),
    );
    const anywhere = (parts: readonly Part[]) => portable(parts, sheet.name, this.workbook, variables);
    return group.args.map((arg) => {
      if (textOf(arg).trim() === "" || functionOf(solePart(arg))) return undefined;
      const plain = variables.size === 0 ? plainValues(arg, sheet.name, this.workbook) : undefined;
      return plain ?? within(declarations, anywhere, keepingEmpty(anywhere(arg)));
    });
  }

  /** Everything that the frozen formula rests on. */
  values(calculated: ReadonlyMap<string, Values>): Values[] {
    return this.calls.flatMap(({ args }) => args.flatMap((source) => (source ? [valuesOf(source, calculated)] : [])));
  }

  /** A call's cell may still show the result for earlier inputs, so it is calculated here, from the values in its guards. */
  private resultOf({ group, declaration, args }: Call, calculated: ReadonlyMap<string, Values>): Values {
    const given = args.map((source, i) =>
      source ? valuesOf(source, calculated) : this.results.get(solePart(group.args[i])),
    );
    // A function is not called with an error.
    const error = given.flat(2).find(isError);
    if (error) return [[error]];
    const empty = this.caller.sendsEmptyAsZero ? 0 : null;
    const sent = given.map((values) => values?.map((row) => row.map((cell) => cell ?? empty)) ?? null);
    return evaluate(declaration, sent, this.caller);
  }

  formula(calculated: ReadonlyMap<string, Values>, store: Store): string {
    const placeholders = new Map<Part, string>();
    for (const [i, call] of this.calls.entries()) {
      const result = this.results.get(call.group) ?? this.resultOf(call, calculated);
      this.results.set(call.group, result);
      placeholders.set(call.group, placeholderOf(i + 1, result, store));
    }
    const frozen = (parts: readonly Part[]) => textOf(parts, (part) => placeholders.get(part));
    const calls = this.calls.map(({ group, declarations, args }) => ({
      name: withoutStoredPrefix(group.name).toUpperCase(),
      guards: group.args.map((arg, i) => {
        const [text, source] = [frozen(arg), args[i]];
        if (text.trim() === "") return SKIPPED;
        return within(
          declarations,
          frozen,
          source ? guardOf(text, valuesOf(source, calculated), store) : carrierOf(text),
        );
      }),
    }));
    return frozenFormula(frozen(this.parts), calls);
  }
}

function valuesOf(source: Source, calculated: ReadonlyMap<string, Values>): Values {
  const values = typeof source === "string" ? calculated.get(source) : source;
  if (!values) throw new Error(`${source} was not calculated`);
  return values;
}

/** An expression under the LET declarations that it needs. */
function within(
  declarations: Call["declarations"],
  write: (parts: readonly Part[]) => string,
  expression: string,
): string {
  return declarations.reduceRight(
    (inner, declared) => `LET(${declared.map((parts) => write(parts)).join(",")},${inner})`,
    expression,
  );
}
