// One thing has one name in each language.
import { readFileSync, readdirSync } from "node:fs";
import ts from "typescript";
import { ptNamesOf } from "../../src/cells/parameter";
import { groupBy } from "../../src/common/group";
import { FUNCTIONS } from "../../src/functions/registry";

/** English words for two things: a rolling bearing or a shaft's support, and a step of a pulley or of a duty. */
const HOMONYMS = ["Bearing A", "Bearing B", "Step"];

/** The groups of [name, meaning] in which one name has several meanings. */
const clashes = (pairs) =>
  [...groupBy(pairs, ([name]) => name)]
    .map(([name, group]) => [name, ...new Set(group.map(([, meaning]) => meaning))])
    .filter((entry) => entry.length > 2);

/** Each pair of plain texts in a file, up to the semicolon at which a label ends. */
function labelsIn(path) {
  const pairs = [];
  function visit(node) {
    const isPair = ts.isCallExpression(node) && ["t", "label", "field"].includes(node.expression.text);
    const texts = isPair ? node.arguments.slice(-2) : [];
    if (texts.length === 2 && texts.every(ts.isStringLiteralLike))
      pairs.push(texts.map(({ text }) => text.split(";")[0]));
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest));
  return pairs;
}

it("translates each English label of the families in one way", () => {
  const files = ["src/core", "src/functions", "src/templates"].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).flatMap((file) => (file.endsWith(".ts") ? `${folder}/${file}` : [])),
  );
  const labels = files.flatMap(labelsIn).filter(([english]) => english.length < 60 && !HOMONYMS.includes(english));
  expect(labels.length).toBeGreaterThan(1000);
  expect(clashes(labels)).toEqual([]);
});

it("reads an option of one name and kind by the same Portuguese names in every function", () => {
  const options = FUNCTIONS.flatMap(({ parameters }) => parameters).flatMap(({ parameter }) =>
    Object.entries(parameter.reader.options ?? {}),
  );
  const named = options.map(([key, { reader, label }]) => [
    `${key} ${reader.quantity}`,
    ptNamesOf(label).sort().join(),
  ]);
  expect(new Map(named).get("yieldStrength stress")).toBe("escoamento,tensão_escoamento");
  expect(clashes(named)).toEqual([]);
});
