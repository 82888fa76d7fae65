import { equationOf } from "../../src/templates/layout/equation";
import { Scope } from "../../src/templates/layout/scope";

const scope = new Scope({ inputs: [], steps: [] }, "en");

it.each([
  ["a*b/d", "a·b / d"],
  ["a/b*d", "(a / b)·d"],
  ["a*(b/d)", "a·(b / d)"],
  ["a/(b*d)", "a / (b·d)"],
  ["a*(b*d)", "a·b·d"],
  ["a-(b-d)", "a − (b − d)"],
  ["a*-b", "a·(−b)"],
  ["RADIANS(a/b)*d", "(a / b)·d"],
  ["ABS(a/b)*d", "|a / b|·d"],
  ["(a/(b+d)+1)*d", "(a / (b + d) + 1)·d"],
  ["(a+b)^-2", "(a + b)⁻²"],
  ["a^(1/3)", "a^(1 / 3)"],
  ["ROUNDUP(a/b-1E-9,0)", "⌈a / b⌉"],
  ["IF(a>250*(1+1E-9),1,b)", "1 if a > 250, else b"],
  ["a*1E-9", "a·10⁻⁹"],
  ["IF(a>0,b,NA())", "b"],
  ['IF(a>0,"—",b)', "b"],
  ['IF(a>0,b,IFNA("",1))', "b"],
  ["IF(a>0,b,d)", "b if a > 0, else d"],
])("writes %s as %s", (formula, equation) => {
  expect(equationOf(formula, scope)).toBe(equation);
});

it("omits nothing for a symbol that only looks like a blank or a nudge", () => {
  expect(equationOf("IF(a>0,b,empty)", scope)).toBe("b if a > 0, else empty");
  expect(equationOf("a+b", scope, { symbols: { b: "0" } })).toBe("a + 0");
});
