// The package as a user installs it, outside the checkout.
import { execSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { serve } from "../support/command";

const folder = mkdtempSync(join(tmpdir(), "mechcells-"));
const run = (command, cwd = folder) => execSync(command, { cwd, encoding: "utf8", stdio: "pipe" }).trim();

beforeAll(() => {
  const packed = run(`npm pack --silent --pack-destination "${folder}"`, ".").split("\n").at(-1);
  writeFileSync(join(folder, "package.json"), "{}");
  run(`npm install --prefer-offline --no-audit --no-fund ./${packed}`);
});
afterAll(() => rmSync(folder, { recursive: true }));

it("calculates", () => {
  expect(run('npx --no mechcells calc "BELT_V_COUNT(7.46, 1750, 188, 280, \\"B112\\", 1.3)"')).toBe("3");
});

it("serves the sheet and the add-in", async () => {
  const server = await serve({ command: join(folder, "node_modules/mechcells/dist/cli/mechcells.mjs") });
  try {
    const files = ["", "browser/main.js", "functions.js", "taskpane.html", "manifest.xml", "assets/icon-32.png"];
    const statuses = await Promise.all(
      files.map(async (file) => (await fetch(server.url + file, { method: "HEAD" })).status),
    );
    expect(statuses).toEqual(files.map(() => 200));
  } finally {
    await server.stop();
  }
});
