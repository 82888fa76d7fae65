// The look-ups that `tabled.ts` lists, in functions that every spreadsheet has.
import {
  childrenOf,
  edited,
  nodesOf,
  parseFormula,
  replacing,
  textOf,
  type CallExpression,
} from "../../workbook/formula";
import { NEAR } from "../tolerant";

const slack = (x: string) => `${NEAR}*ABS(${x})`;

function held(x: string, xs: string, ys: string): string {
  const within = `MIN(MAX(${x},MIN(${xs})),MAX(${xs}))`;
  const row = `MAX(1,SUMPRODUCT(--(${xs}<${within}-${slack(within)})))`;
  const [x0, x1, y0, y1] = [xs, ys].flatMap((range) => [`INDEX(${range},${row})`, `INDEX(${range},${row}+1)`]);
  // At a row's own figure its neighbor does not count, and may be missing.
  return `IF(ABS(${within}-${x1})<=${slack(within)},${y1},${y0}+(${within}-${x0})*(${y1}-${y0})/(${x1}-${x0}))`;
}

const LOOK_UPS: Readonly<Record<string, (x: string, xs: string, ys: string) => string>> = {
  HELD: held,
  LINEAR: (x, xs, ys) => `IF(OR(${x}+${slack(x)}<MIN(${xs}),${x}-${slack(x)}>MAX(${xs})),NA(),${held(x, xs, ys)})`,
  FROM: (x, xs, ys) => `IF(${x}+${slack(x)}<MIN(${xs}),NA(),INDEX(${ys},SUMPRODUCT(--(${xs}<=${x}+${slack(x)}))))`,
  UP_TO: (x, xs, ys) => {
    const passed = `SUMPRODUCT(ISNUMBER(${xs})*(${xs}<${x}-${slack(x)}))`;
    return `IF(${passed}=ROWS(${xs}),NA(),INDEX(${ys},${passed}+1))`;
  },
  NEAREST: (x, xs, ys) => {
    const least = `SUMPRODUCT(MIN(ABS(${xs}-${x})))`;
    return `INDEX(${ys},SUMPRODUCT(--(${xs}<${x}-${least}-${slack(x)}))+1)`;
  },
};

export const isLookUp = (name: string): boolean => Object.hasOwn(LOOK_UPS, name);

/** A formula with each look-up written out. */
export function withLookUps(formula: string): string {
  const call = nodesOf(parseFormula(formula)).findLast(
    (node): node is CallExpression => node.type === "CallExpression" && isLookUp(node.callee.name),
  );
  const write = call && LOOK_UPS[call.callee.name];
  if (!write) return formula;
  const [x = "", xs = "", ys = ""] = childrenOf(call).map((node) => textOf(formula, node));
  return withLookUps(edited(formula, [replacing(call, write(/^\w+$/.test(x) ? x : `(${x})`, xs, ys))]));
}
