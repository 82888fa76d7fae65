import { t } from "../../common/text";
import { TOLERANCE } from "../../common/tolerance";
import { findFunction } from "../../functions/registry";
import { argumentsOf, nameIn, parseFormula, type AstExpression, type CallExpression } from "../../workbook/formula";
import type { Formula } from "../template";
import { isLookUp } from "./look-ups";
import type { Scope } from "./scope";

/** A piece of an equation, and how tightly it holds together. */
interface Written {
  readonly text: string;
  readonly binding: number;
  /** The node that it writes, once the calls that a reader does not see are passed through. */
  readonly node?: AstExpression;
  readonly isQuotient?: boolean;
}

const BINDING = { clause: 0, comparison: 1, sum: 2, product: 3, sign: 4, power: 5, atom: 6 };

const OPERATORS: Readonly<Record<string, readonly [string, number]>> = {
  "=": [" = ", BINDING.comparison],
  "<>": [" ≠ ", BINDING.comparison],
  "<": [" < ", BINDING.comparison],
  ">": [" > ", BINDING.comparison],
  "<=": [" ≤ ", BINDING.comparison],
  ">=": [" ≥ ", BINDING.comparison],
  "&": [" & ", BINDING.sum],
  "+": [" + ", BINDING.sum],
  "-": [" − ", BINDING.sum],
  "*": ["·", BINDING.product],
  "/": [" / ", BINDING.product],
  "^": ["^", BINDING.power],
};

const WORDS = {
  if: t("if", "se"),
  else: t("else", "senão"),
  AND: t("and", "e"),
  OR: t("or", "ou"),
  isNumber: t("is a number", "é um número"),
  table: t("table", "tabela"),
  empty: t("empty", "vazio"),
  SIN: t("sin", "sen"),
  ASIN: t("asin", "arcsen"),
  ACOS: t("acos", "arccos"),
  ATAN: t("atan", "arctan"),
};

const atom = (text: string): Written => ({ text, binding: BINDING.atom });
const within = ({ text, binding }: Written, least: number) => (binding < least ? `(${text})` : text);
const bracketed = ({ text }: Written) => atom(`(${text})`);
const asFactor = (piece: Written) => (piece.isQuotient ? bracketed(piece) : piece);
const superscript = (digits: string) => digits.replace(/./g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)] ?? "⁻");

/** The value of a constant, with its sign. */
function constantIn(node: AstExpression | undefined): unknown {
  if (node?.type === "Literal") return node.value;
  const operand = node?.type === "UnaryExpression" && node.operator === "-" ? constantIn(node.arguments[0]) : undefined;
  return typeof operand === "number" ? -operand : undefined;
}

/** What a cell shows where it has no figure is no part of the method. */
function isNothing({ node }: Written): boolean {
  return node?.type === "CallExpression"
    ? node.callee.name === "NA"
    : ["", "—"].some((blank) => blank === constantIn(node));
}

/** Nor is adding 0, or the nudge that keeps 3.0000000001 from rounding up. */
const isNegligible = ({ node }: Written) => [0, TOLERANCE].some((term) => term === constantIn(node));

/** Nor a factor of 1, which is what is left of (1 + nudge). */
const isOne = ({ node }: Written) => constantIn(node) === 1;

/** Whether a name holds a word; nothing where that is not settled. */
export type Choices = (name: string, word: string) => boolean | undefined;

/** What a condition comes to, where the choices settle it. */
function truthOf(node: AstExpression | null | undefined, choices: Choices): boolean | undefined {
  if (node?.type === "BinaryExpression" && (node.operator === "=" || node.operator === "<>")) {
    const [name, word] = [nameIn(node.arguments[0]), node.arguments[1]];
    const isEqual =
      name && word?.type === "Literal" && typeof word.value === "string" ? choices(name, word.value) : undefined;
    return isEqual === undefined ? undefined : isEqual === (node.operator === "=");
  }
  if (node?.type !== "CallExpression" || !["AND", "OR"].includes(node.callee.name)) return undefined;
  const truths = argumentsOf(node).map((part) => truthOf(part, choices));
  const decisive = node.callee.name === "OR";
  return truths.includes(decisive) ? decisive : truths.includes(undefined) ? undefined : !decisive;
}

interface Manner {
  /** Symbols for the names of a table's columns or of a case's steps. */
  readonly symbols?: Readonly<Record<string, string>>;
  readonly choices?: Choices;
  /** For the numbers put in: what stands for a name's figure, and which way each `IF` goes. */
  readonly figureOf?: (name: string) => string;
  readonly branchOf?: (condition: AstExpression) => boolean | undefined;
}

export const isCallOf = (node: AstExpression | null | undefined, ...names: string[]): node is CallExpression =>
  node?.type === "CallExpression" && names.includes(node.callee.name);

/** A formula as a reader would write it: `PI()*small_diameter*speed/60000` is `π·d·n / 60000`. */
export function equationOf(formula: Formula, scope: Scope, manner: Manner = {}): string {
  const { symbols = {}, choices = () => undefined, figureOf, branchOf = (node) => truthOf(node, choices) } = manner;
  const { language } = scope;
  const separator = language === "pt" || figureOf ? "; " : ", ";

  function write(node: AstExpression | null | undefined): Written {
    return { node: node ?? undefined, ...pieceFor(node) };
  }

  function pieceFor(node: AstExpression | null | undefined): Written {
    switch (node?.type) {
      case "Literal":
        if (typeof node.value === "number") return figure(node.value);
        return atom(node.value === "" ? WORDS.empty[language] : wordIn(node.raw));
      case "ReferenceIdentifier":
        if (figureOf) return atom(figureOf(node.value));
        return symbol((Object.hasOwn(symbols, node.value) && symbols[node.value]) || scope.symbolOf(node.value));
      case "UnaryExpression":
        return { text: `−${within(write(node.arguments[0]), BINDING.atom)}`, binding: BINDING.sign };
      case "BinaryExpression":
        return operation(node.operator, write(node.arguments[0]), write(node.arguments[1]));
      case "CallExpression":
        return call(node);
      case "ArrayExpression":
        return atom(
          `{${node.elements
            .flat()
            .map((element) => write(element).text)
            .join(separator)}}`,
        );
      default:
        return atom("");
    }
  }

  /** A symbol such as D/d keeps its brackets in a product, so that it is not read as two. */
  function symbol(text: string): Written {
    return { text, binding: /[/·]/.test(text) ? BINDING.sum : BINDING.atom };
  }

  function figure(value: number): Written {
    const exponent = Math.log10(value);
    if (Number.isInteger(exponent) && Math.abs(exponent) >= 5) {
      return { text: `10${superscript(String(exponent))}`, binding: BINDING.power };
    }
    const text = Number.isInteger(value) || figureOf ? String(Number(value.toPrecision(15))) : scope.figure(value);
    return { text: text.replace("-", "−"), binding: value < 0 ? BINDING.sign : BINDING.atom };
  }

  function operation(operator: string, left: Written, right: Written): Written {
    const [sign, binding] = OPERATORS[operator] ?? [operator, BINDING.atom];
    if (binding === BINDING.sum && isNegligible(right)) return left;
    if (operator === "*" && isOne(right)) return left;
    if (operator === "^") {
      const power = constantIn(right.node);
      const exponent = Number.isInteger(power) ? superscript(String(power)) : `^${within(right, BINDING.atom)}`;
      return { text: within(left, BINDING.atom) + exponent, binding };
    }
    if (right.binding === BINDING.sign && binding > BINDING.comparison) right = bracketed(right);
    // "a / b·c" would be misread, so a quotient that is a factor gets brackets.
    if (operator === "*") [left, right] = [asFactor(left), asFactor(right)];
    const isAssociative = operator === "+" || operator === "*";
    const text = within(left, binding) + sign + within(right, isAssociative ? binding : binding + 1);
    return { text, binding, isQuotient: operator === "/" };
  }

  const wordIn = (raw: string) => (raw.startsWith('"') ? `"${scope.word(raw.slice(1, -1))}"` : raw);

  /** Among symbols an angle needs no unit. Among figures it does, or a calculator would give another result. */
  function angleIn(name: string, argument: AstExpression | null | undefined): Written | undefined {
    const scaled = (by: string, over: string) => operation("/", operation("*", write(argument), atom(by)), atom(over));
    if (name === "RADIANS") return scaled("π", "180");
    if (name === "DEGREES") return scaled("180", "π");
    if (!["SIN", "COS", "TAN"].includes(name) || !isCallOf(argument, "RADIANS")) return undefined;
    const angle = within(write(argumentsOf(argument)[0]), BINDING.atom);
    return atom(`${name === "SIN" ? WORDS.SIN[language] : name.toLowerCase()}(${angle}°)`);
  }

  function call(node: CallExpression): Written {
    const { name } = node.callee;
    const args = argumentsOf(node);
    const truth = name === "IF" && args[0] ? branchOf(args[0]) : undefined;
    if (truth !== undefined) return write(args[truth ? 1 : 2]);
    const withAngles = figureOf && angleIn(name, args[0]);
    if (withAngles) return withAngles;
    const written = args.map(write);
    const [first = atom(""), second = atom(""), third = atom("")] = written;
    const listed = written.map(({ text }) => text).join(separator);
    if (isLookUp(name)) return atom(`${WORDS.table[language]}[${first.text}]`);
    if (findFunction(name)) return atom(`${name}(${listed})`);
    switch (name) {
      case "PI":
        return atom("π");
      case "SQRT":
        return { text: `√${within(first, BINDING.atom)}`, binding: BINDING.power };
      case "ABS":
        return atom(`|${first.text}|`);
      case "SUM":
        return atom(`Σ(${listed})`);
      case "SUMPRODUCT":
        return atom(`Σ(${written.map((factor) => within(factor, BINDING.product)).join("·")})`);
      case "RADIANS":
      case "DEGREES":
        return first;
      case "ROUNDUP":
      case "ROUNDDOWN": {
        const [open, close] = name === "ROUNDUP" ? "⌈⌉" : "⌊⌋";
        return constantIn(second.node) === 0 ? atom(open + first.text + close) : atom(`${name}(${listed})`);
      }
      case "VLOOKUP": {
        const key = args[0]?.type === "Literal" ? String(args[0].value) : first.text;
        return atom(`${second.text}[${key}]`);
      }
      case "INDEX":
        return atom(
          nameIn(args[1]) === "i"
            ? first.text
            : `${first.text}[${written
                .slice(1)
                .map(({ text }) => text)
                .join(separator)}]`,
        );
      case "ISNUMBER":
        return { text: `${first.text} ${WORDS.isNumber[language]}`, binding: BINDING.comparison };
      case "COUNTIF":
        return atom(`#${first.text}[${second.text.replaceAll('"', "")}]`);
      case "IFERROR":
      case "IFNA":
      case "N":
        return first;
      case "IF":
        if (isNothing(third)) return second;
        if (isNothing(second)) return third;
        return {
          text: `${within(second, BINDING.comparison)} ${WORDS.if[language]} ${first.text}, ${WORDS.else[language]} ${third.text}`,
          binding: BINDING.clause,
        };
      case "AND":
      case "OR":
        return {
          text: written.map((part) => within(part, BINDING.comparison)).join(` ${WORDS[name][language]} `),
          binding: BINDING.clause,
        };
      case "SIN":
      case "ASIN":
      case "ACOS":
      case "ATAN":
        return atom(`${WORDS[name][language]}(${listed})`);
      default:
        return atom(`${name === "LOG10" ? "log" : name.toLowerCase()}(${listed})`);
    }
  }

  return write(parseFormula(scope.text(formula))).text;
}
