import { withoutStoredPrefix } from "../workbook/stored-names";
import { SKIPPED, carrierOf, frozenFormula, guardOf, placeholderOf, type Store, type Values } from "./frozen-form";
import { plainValues, portable } from "./present-values";
import type { FormulaCell, Survey } from "./survey";
import { allParts, functionOf, isCallOf, isGroup, partsOf, solePart, textOf, type Group, type Part } from "./syntax";

/** Values that are known, or the expression that the workbook must calculate for them. */
type Source = Values | string;

interface Call {
  readonly group: Group;
  /** The declarations of each LET that the call stands in, outermost first. */
  readonly declarations: readonly (readonly (readonly Part[])[])[];
  /** Nothing for an argument that is skipped, or is a call of ours. */
  readonly args: readonly (Source | undefined)[];
  readonly result: Source;
}

/** One cell on its way to being frozen: its calls, the inner ones first, and what each needs to know. */
export class CellFreezer {
  private readonly parts: readonly Part[];
  private readonly calls: Call[] = [];

  constructor(
    readonly cell: FormulaCell,
    private readonly workbook: Survey,
  ) {
    this.parts = partsOf(cell.formula);
    this.collect(this.parts, []);
  }

  /** A LAMBDA makes its call many times over, so there is no one result to keep. */
  get callsInLambda(): boolean {
    return allParts(this.parts).some((part) => isCallOf("LAMBDA", part) && allParts([part]).some(functionOf));
  }

  get expressions(): string[] {
    return this.calls.flatMap(({ args, result }) => [...args, result].filter((source) => typeof source === "string"));
  }

  private collect(parts: readonly Part[], declarations: Call["declarations"]): void {
    for (const group of parts.filter(isGroup)) {
      group.args.forEach((arg, i) => {
        const declared = isCallOf("LET", group) ? group.args.slice(0, i - (i % 2)) : [];
        this.collect(arg, declared.length > 0 ? [...declarations, declared] : declarations);
      });
      if (functionOf(group)) this.calls.push(this.callOf(group, declarations));
    }
  }

  private callOf(group: Group, declarations: Call["declarations"]): Call {
    const { sheet, shown } = this.cell;
    const variables = new Set(
      declarations
        .flatMap((declared) => declared.filter((_, i) => i % 2 === 0))
        .map((name) => textOf(name).trim().toUpperCase()),
    );
    const anywhere = (parts: readonly Part[]) => portable(parts, sheet.name, this.workbook, variables);
    const args = group.args.map((arg) => {
      if (textOf(arg).trim() === "" || functionOf(solePart(arg))) return undefined;
      const plain = variables.size === 0 ? plainValues(arg, sheet.name, this.workbook) : undefined;
      // A reference to an empty cell would show as 0.
      return plain ?? within(declarations, anywhere, `IF(ISBLANK(${anywhere(arg)}),"",${anywhere(arg)})`);
    });
    const isSingle = (source: Source | undefined, i: number) =>
      source === undefined
        ? !isGroup(solePart(group.args[i]))
        : typeof source !== "string" && source.flat().length === 1;
    const isShownWhole = group === solePart(this.parts) && functionOf(group)?.shape === "value" && args.every(isSingle);
    return {
      group,
      declarations,
      args,
      result: isShownWhole ? [[shown]] : within(declarations, anywhere, anywhere([group])),
    };
  }

  /** Everything that the frozen formula rests on. */
  values(calculated: ReadonlyMap<string, Values>): Values[] {
    return this.calls.flatMap(({ args, result }) =>
      [...args, result].flatMap((source) => (source ? [valuesOf(source, calculated)] : [])),
    );
  }

  formula(calculated: ReadonlyMap<string, Values>, store: Store): string {
    const placeholders = new Map<Part, string>(
      this.calls.map(({ group, result }, i) => [group, placeholderOf(i + 1, valuesOf(result, calculated), store)]),
    );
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
