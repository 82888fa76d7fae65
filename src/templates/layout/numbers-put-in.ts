// A step's equation again with its figures, as a student writes it on paper: π·127·1750 / 60000.
import { t } from "../../common/text";
import { a1 } from "../../workbook/address";
import { argumentsOf, childrenOf, nameIn, parseFormula, textOf, type AstExpression } from "../../workbook/formula";
import type { Formula } from "../template";
import { equationOf } from "./equation";
import { filledIn, rounded, withReadersMark } from "./figure-text";
import type { Page } from "./page";
import type { Locals } from "./scope";

/** What one can do on a pocket calculator. A step that calls anything else is a look-up, and shows no figures. */
const ARITHMETIC = new Set(
  "ABS ACOS ASIN ATAN COS DEGREES EXP LN LOG10 MAX MIN N PI RADIANS ROUND ROUNDDOWN ROUNDUP SIGN SIN SQRT TAN".split(
    " ",
  ),
);
const OPERATORS = new Set(["+", "-", "*", "/", "^"]);

/** An input is shown more nearly as it was typed. */
const SIGNIFICANT = { input: 5, step: 4 };
const LONGEST_FORMULA = 3500;
const HOLE = /\{([^}]+)\}/;

/** The branch that each `IF` takes, by the text of its condition. */
type Branches = ReadonlyMap<string, boolean>;

/** The formula for the text, and about how long that gets. */
export interface NumbersPutIn {
  readonly formula: string;
  readonly longest: string;
}

/** The cell that holds a name's figure as equations write it, in brackets if it is negative. */
function writtenFigure(page: Page, name: string): string {
  const figure = rounded(name, SIGNIFICANT[page.scope.isInput(name) ? "input" : "step"]);
  const text = `IF(${name}<=-1E-12,"(−"&-${figure}&")",${figure}&"")`;
  const formula = `IF(ISNUMBER(${name}),${withReadersMark(text)},"")`;
  return a1(page.listed(t("Figures as written", "Valores como escritos"), formula), "$");
}

/** Only the branch that is taken is shown. One that is no arithmetic gives empty text; if none is, there is no result. */
export function numbersPutIn(
  page: Page,
  formula: Formula,
  lead: string,
  locals: Locals = {},
): NumbersPutIn | undefined {
  const { scope } = page;
  const source = scope.text(formula);
  const root = parseFormula(source);
  const fullName = (name: string) => String(locals[name] ?? name);
  const conditionOf = (node: AstExpression) =>
    node.type === "CallExpression" && node.callee.name === "IF" ? argumentsOf(node)[0] : undefined;
  const texts: string[] = [];

  /** The nodes that are left once these branches are taken. */
  function taken(node: AstExpression, branches: Branches): AstExpression[] {
    const condition = conditionOf(node);
    const truth = condition ? branches.get(textOf(source, condition)) : undefined;
    if (truth === undefined)
      return condition ? [node] : [node, ...childrenOf(node).flatMap((child) => taken(child, branches))];
    const branch = childrenOf(node)[truth ? 1 : 2];
    return branch ? taken(branch, branches) : [];
  }

  function isArithmetic(node: AstExpression): boolean {
    if (node.type === "CallExpression") return ARITHMETIC.has(node.callee.name) || conditionOf(node) !== undefined;
    if (node.type === "Literal") return typeof node.value === "number";
    if (node.type === "ReferenceIdentifier") return scope.isOneFigure(fullName(node.value));
    return (node.type === "BinaryExpression" || node.type === "UnaryExpression") && OPERATORS.has(node.operator);
  }

  function written(branches: Branches): string {
    const nodes = taken(root, branches);
    if (!nodes.every(isArithmetic)) return '""';
    const open = nodes.map(conditionOf).find(Boolean);
    if (open) {
      const [ifSo, ifNot] = [true, false].map((truth) =>
        written(new Map([...branches, [textOf(source, open), truth]])),
      );
      return ifSo === ifNot ? String(ifSo) : `IF(${textOf(source, open)},${ifSo},${ifNot})`;
    }
    if (nodes.length < 2 || !nodes.some(nameIn)) return '""';
    const text = equationOf(formula, scope, {
      branchOf: (condition) => branches.get(textOf(source, condition)),
      figureOf: (name) => `{${fullName(name)}}`,
    });
    if (text.replace(HOLE, "") === "") return '""';
    texts.push(text.replace(new RegExp(HOLE, "g"), "0.000"));
    return filledIn(lead + text, HOLE, (name) => writtenFigure(page, name));
  }

  const branching = written(new Map());
  if (texts.length === 0 || branching.length > LONGEST_FORMULA) return undefined;
  const longest = lead + texts.reduce((a, b) => (b.length > a.length ? b : a));
  return { formula: `IFERROR(${withReadersMark(scope.compile(branching, locals).slice(1))},"")`, longest };
}
