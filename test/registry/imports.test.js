import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";

const ENDINGS = [".ts", ".tsx", "/index.ts", "/index.tsx"];

/** The source files that one imports in any way, types included. */
function importsOf(file) {
  return ts
    .preProcessFile(readFileSync(file, "utf8"))
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .flatMap(({ fileName }) => ENDINGS.map((end) => join(dirname(file), fileName + end)).find(existsSync) ?? []);
}

function circlesIn(imports) {
  const [circles, done] = [[], new Set()];
  function visit(file, path) {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(" → "));
    else if (!done.has(file)) {
      for (const imported of imports.get(file)) visit(imported, [...path, file]);
      done.add(file);
    }
  }
  for (const file of imports.keys()) visit(file, []);
  return circles;
}

it("finds a circle", () => {
  expect(circlesIn(new Map(Object.entries({ a: ["b"], b: ["c", "d"], c: ["d"], d: ["b"] })))).toEqual([
    "b → c → d → b",
  ]);
});

it("has no source files that import each other in a circle", () => {
  const files = readdirSync("src", { recursive: true }).filter((path) => /\.tsx?$/.test(path));
  const imports = new Map(files.map((path) => [join("src", path), importsOf(join("src", path))]));
  expect(imports.get(join("src/functions/family.ts"))).toContain(join("src/common/text.ts"));
  expect(circlesIn(imports)).toEqual([]);
});
