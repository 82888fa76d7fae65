// Works out an equation with its numbers put in from the printed text alone, as a student would.
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const TOKEN = /\d+(?:[.,]\d+)?(?:e[+-]?\d+)?|[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+|[a-z]+|\S/gi;

const toDecimals = (round) => (x, decimals) => round(x * 10 ** decimals) / 10 ** decimals;
const FUNCTIONS = {
  ...Object.fromEntries("sin cos tan asin acos atan exp min max sign".split(" ").map((name) => [name, Math[name]])),
  ...{ sen: Math.sin, arcsen: Math.asin, arccos: Math.acos, arctan: Math.atan, ln: Math.log, log: Math.log10 },
  ...{ round: toDecimals(Math.round), roundup: toDecimals(Math.ceil), rounddown: toDecimals(Math.floor) },
};
const BRACKETS = { "(": [")", (x) => x], "|": ["|", Math.abs], "⌈": ["⌉", Math.ceil], "⌊": ["⌋", Math.floor] };

/** `adjust(figure, index)` may change each figure as it is read. It throws on a text that is no arithmetic. */
function calculate(text, adjust) {
  const tokens = text.match(TOKEN) ?? [];
  let figures = 0;
  const takes = (token) => tokens[0] === token && tokens.shift();
  const needs = (token) => {
    if (!takes(token)) throw new Error(`${token} is missing in ${text}`);
  };

  function atom() {
    const token = tokens.shift() ?? "";
    if (/^\d/.test(token)) return adjust(Number(token.replace(",", ".")), figures++);
    if (token === "π") return Math.PI;
    if (token === "√") return Math.sqrt(atom());
    const [close, apply] = BRACKETS[token] ?? [")", FUNCTIONS[token.toLowerCase()]];
    if (!apply) throw new Error(`${token} is unknown in ${text}`);
    if (!BRACKETS[token]) needs("(");
    const args = [sum()];
    while (takes(";")) args.push(sum());
    needs(close);
    return apply(...args);
  }

  function power() {
    if (takes("−")) return -power();
    const base = atom();
    if (takes("°")) return (base * Math.PI) / 180;
    if (takes("^")) return base ** atom();
    if (!/^[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]/.test(tokens[0] ?? "")) return base;
    return base ** Number(tokens.shift().replace(/./g, (mark) => (mark === "⁻" ? "-" : SUPERSCRIPTS.indexOf(mark))));
  }

  function product() {
    let value = power();
    for (let sign; (sign = takes("·") || takes("/"));) value = sign === "·" ? value * power() : value / power();
    return value;
  }

  function sum() {
    let value = product();
    for (let sign; (sign = takes("+") || takes("−"));) value += sign === "+" ? product() : -product();
    return value;
  }

  const value = sum();
  if (tokens.length > 0) throw new Error(`${tokens[0]} is left over in ${text}`);
  return { value, figures };
}

/** Whether the text comes to `wanted`, as nearly as figures of four digits can. */
export function comesTo(text, wanted) {
  const { value, figures } = calculate(text, (figure) => figure);
  const shift = (index, by) => calculate(text, (figure, i) => (i === index ? figure * (1 + by) : figure)).value - value;
  const doubts = Array.from({ length: figures }, (_, i) =>
    Math.max(...[5e-4, -5e-4].map((by) => Math.abs(shift(i, by)) || 0)),
  );
  return Math.abs(value - wanted) <= doubts.reduce((total, doubt) => total + doubt, 1e-9);
}
