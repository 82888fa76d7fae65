// The webpack loader that takes out of functions.js the texts which only the metadata, the help and the pane read.
const path = require("node:path");
const ts = require("typescript");

/** The files that hold help. Each is built twice: without it for functions.js, and whole for the pane. */
const WITH_HELP = [
  /[\\/]src[\\/]functions[\\/].*\.ts$/,
  /[\\/]src[\\/]core[\\/][^\\/]+[\\/](tables|guide-tables)\.ts$/,
  /[\\/]src[\\/]core[\\/](headings|sources)\.ts$/,
];

const DOCUMENTATION = ["summary", "equation", "validity", "notes", "keywords", "example"];

/**
 * An object literal that has one of `knownBy` loses the values of `strip`. A name alone would not do: the `source`
 * of a bearing is data.
 */
const OBJECTS = [
  { what: "a function", knownBy: DOCUMENTATION, strip: [...DOCUMENTATION, "source"] },
  { what: "a family", knownBy: ["introduction"], strip: ["title", "introduction", "notice"] },
  { what: "an argument's label", knownBy: ["ptName"], strip: ["help"] },
  { what: "a table", knownBy: ["csv"], strip: ["title", "source", "note"] },
];

/** A call of one of these becomes a call of its stand-in in stripped.ts, with only the first `keep` arguments. */
const BUILDERS = new Map([["label", { standIn: "strippedLabel", keep: 1 }]]);

/** Calls that only make a text. A constant made by one is marked as pure, arguments and all, so it goes if unread. */
const TEXT_MAKERS = ["t", "same", "shigley"];

const STAND_INS = path.join(__dirname, "../src/functions/stripped");

const nameOf = (node) => (node && ts.isIdentifier(node) ? node.text : undefined);

function isHelp(node) {
  if (!ts.isPropertyAssignment(node) && !ts.isShorthandPropertyAssignment(node)) return false;
  const names = node.parent.properties.map(({ name }) => nameOf(name));
  return OBJECTS.some(
    ({ knownBy, strip }) => strip.includes(nameOf(node.name)) && knownBy.some((name) => names.includes(name)),
  );
}

/** The first argument of `figure(…)` and its like, in `{ csv, columns: { name: figure(…) } }`. */
function isHeading(node) {
  if (!node.parent || !ts.isCallExpression(node.parent) || node.parent.arguments[0] !== node) return false;
  const columns = node.parent.parent.parent?.parent;
  return nameOf(columns?.name) === "columns" && columns.parent.properties?.some(({ name }) => nameOf(name) === "csv");
}

/** The value of a constant, or of a property of one. */
function isConstant({ parent }) {
  return ts.isVariableDeclaration(ts.isPropertyAssignment(parent) ? parent.parent.parent : parent);
}

function stripped(node) {
  if (isHeading(node)) return "standIns.STRIPPED";
  if (isHelp(node)) return `${nameOf(node.name)}: standIns.STRIPPED`;
  const callee = ts.isCallExpression(node) ? nameOf(node.expression) : undefined;
  const builder = BUILDERS.get(callee);
  if (builder && !node.arguments.slice(0, builder.keep).some(ts.isSpreadElement)) {
    return `standIns.${builder.standIn}(${node.arguments.slice(0, builder.keep).map(stripped).join(", ")})`;
  }
  const code = withStrippedChildren(node);
  const isTextConstant = TEXT_MAKERS.includes(callee) && isConstant(node);
  return isTextConstant ? `/*#__PURE__*/ (() => ${code})()` : code;
}

function withStrippedChildren(node) {
  const { text } = node.getSourceFile();
  let [written, from] = ["", node.getStart()];
  ts.forEachChild(node, (child) => {
    written += text.slice(from, child.getStart()) + stripped(child);
    from = child.end;
  });
  return written + text.slice(from, node.end);
}

module.exports = function stripHelp(source) {
  const code = stripped(ts.createSourceFile(this.resourcePath, source, ts.ScriptTarget.Latest, true));
  return code.includes("standIns.") ? `import * as standIns from ${JSON.stringify(STAND_INS)};\n${code}` : code;
};

module.exports.WITH_HELP = WITH_HELP;
