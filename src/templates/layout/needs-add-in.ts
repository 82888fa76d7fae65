// Which inputs of a frozen sheet cannot be changed without the add-in.
import { findFunction } from "../../functions/registry";
import { nameIn, nodesOf, parseFormula } from "../../workbook/formula";
import { checksOf } from "../checks";
import type { Input, Item, Template } from "../template";
import type { Scope } from "./scope";

/** The names of an item's cells that the verdict waits for. It does not wait for a report or a list, unless a step reads that. */
function awaitedIn(item: Item): string[] {
  if (item.type === "step") return [item.name];
  if (item.type === "table") return item.columns.map(({ name }) => `${item.name}_${name}`);
  if (item.type !== "cases") return [];
  return item.steps.flatMap(({ name }) => item.headings.map((_, i) => `${name}_${i + 1}`));
}

/** Each input on which a call of the add-in rests that the verdict waits for, with the functions called. */
export function inputsNeedingAddIn(template: Template, scope: Scope): Map<Input, Set<string>> {
  const checked = checksOf(template).flatMap(({ value, limit }) => [value, limit ?? []].flat());
  const awaited = scope.formulasBehind([...template.steps.flatMap(awaitedIn), ...checked]);
  const needs = new Map<Input, Set<string>>();
  for (const { formula, fullName } of awaited) {
    for (const { name, names } of callsIn(scope.text(formula))) {
      for (const input of scope.inputsBehind(...names.map(fullName))) {
        needs.set(input, (needs.get(input) ?? new Set<string>()).add(name));
      }
    }
  }
  return needs;
}

function callsIn(formula: string): { name: string; names: string[] }[] {
  return nodesOf(parseFormula(formula))
    .filter((node) => node.type === "CallExpression")
    .filter(({ callee }) => findFunction(callee.name))
    .map((call) => ({ name: call.callee.name, names: nodesOf(call).flatMap((node) => nameIn(node) ?? []) }));
}
