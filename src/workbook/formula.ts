import { parse, tokenize, type AstExpression, type CallExpression } from "@borgar/fx";

export type { AstExpression, CallExpression };

/** The syntax tree of a formula, with each node's place in the text. It throws on a formula that is not well formed. */
export function parseFormula(formula: string): AstExpression {
  return parse(tokenize(formula, { withLocation: true }));
}

/** A call's arguments, with `null` for one that is skipped. */
export function argumentsOf(call: CallExpression): readonly (AstExpression | null)[] {
  return call.arguments;
}

/** In `LAMBDA(x,…)(1)` the callee is an expression, which the library's types leave out. */
function calledLambda({ callee }: CallExpression): AstExpression[] {
  return callee.type === "Identifier" ? [] : [callee as unknown as AstExpression];
}

export function childrenOf(node: AstExpression): AstExpression[] {
  switch (node.type) {
    case "CallExpression":
      return [...calledLambda(node), ...argumentsOf(node).filter((argument) => argument !== null)];
    case "UnaryExpression":
    case "BinaryExpression":
      return node.arguments;
    case "LetExpression":
      return [...node.declarations.map(({ init }) => init), node.body].filter((child) => child !== null);
    case "LambdaExpression":
      return node.body ? [node.body] : [];
    default:
      return [];
  }
}

/** A node and all under it, each before its children. */
export function nodesOf(node: AstExpression): AstExpression[] {
  return [node, ...childrenOf(node).flatMap(nodesOf)];
}

export function nameIn(node: AstExpression | null | undefined): string | undefined {
  return node?.type === "ReferenceIdentifier" && node.kind === "name" ? node.value : undefined;
}

/** A node's own text. Its place leaves out brackets at either end, as those of `(a+b)/(c+d)`, so they are put back. */
export function textOf(formula: string, { loc = [] }: AstExpression): string {
  const text = formula.slice(loc[0], loc[1]);
  let [depth, least] = [0, 0];
  for (const bracket of text.replace(/"[^"]*"|[^()]/g, ""))
    least = Math.min(least, (depth += bracket === "(" ? 1 : -1));
  return "(".repeat(-least) + text + ")".repeat(depth - least);
}

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export function replacing(
  { loc: [start = 0, end = 0] = [] }: { readonly loc?: readonly number[] },
  text: string,
): Edit {
  return { start, end, text };
}

/** A text with edits that do not overlap. */
export function edited(text: string, edits: readonly Edit[]): string {
  const lastFirst = [...edits].sort((a, b) => b.start - a.start);
  return lastFirst.reduce((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);
}
