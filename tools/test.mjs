// Usage: node tools/test.mjs quick|sheets [family…] [arguments for jest]
import { run } from "jest";
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";

const [suite, ...args] = process.argv.slice(2);

const sheetTestsOf = (family) => `test/templates/${family}.test.js`;
const isFamily = (word) => suite === "sheets" && existsSync(sheetTestsOf(word));

// A family's sheets are tested from the source.
if (!args.some(isFamily)) execFileSync(process.execPath, ["tools/build.mjs", "--if-stale"], { stdio: "inherit" });
await run([...args.map((word) => (isFamily(word) ? sheetTestsOf(word) : word)), "--selectProjects", suite]);
