import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { resolve } from "node:path";

/** What each script of package.json has jest select. */
const SUITES = {
  test: ["--selectProjects", "quick"],
  "test:sheets": ["--selectProjects", "sheets"],
  "test:e2e": ["--config", "jest.e2e.config.js"],
};

function filesOf(selection) {
  const args = [require.resolve("jest/bin/jest"), "--listTests", "--json", ...selection];
  return JSON.parse(execFileSync(process.execPath, args, { stdio: "pipe" }));
}

it("has each test file in exactly one suite", () => {
  const written = readdirSync("test", { recursive: true }).filter((path) => /\.(test|spec)\./.test(path));
  expect(Object.values(SUITES).flatMap(filesOf).sort()).toEqual(written.map((path) => resolve("test", path)).sort());
});

it("has .ci/run call every suite", () => {
  const { scripts } = JSON.parse(readFileSync("package.json", "utf8"));
  expect(Object.keys(scripts).filter((name) => name.startsWith("test"))).toEqual(Object.keys(SUITES));
  expect(readFileSync(".ci/run", "utf8").match(/(?<=^tests ).*/gm)).toEqual(Object.keys(SUITES));
});
