// What Excel must fetch and run at its start.
import { build } from "esbuild";
import { readFileSync, readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { importSource } from "../tools/import-source.mjs";
import stripHelp from "../tools/strip-help.js";
import { target } from "./timing.mjs";

const MOST_GZIPPED = { "functions.js": 200_000 };
const FAMILY_BUDGET = 12_000;
const FAMILY_BUDGETS = { bearings: 55_000, fatigue: 18_000 };
const kilobytes = (bytes) => `${Math.round(bytes / 1000)} kB`;

export function sizeTable() {
  const shell = readdirSync("dist/pane").find((file) => file.startsWith("shell."));
  const rows = ["functions.js", "functions.json", "taskpane.js", `pane/${shell}`].map((file) => {
    const bytes = readFileSync(`dist/${file}`);
    const [gzipped, most] = [gzipSync(bytes).length, MOST_GZIPPED[file]];
    return [
      `\`${file.replace(/\.\w{8}\./, ".")}\``,
      kilobytes(bytes.length),
      kilobytes(gzipped),
      most ? target(kilobytes(most), gzipped <= most) : "",
    ];
  });
  return [["file", "size", "gzipped", "at most"], ...rows];
}

const withoutHelp = {
  name: "strip-help",
  setup: ({ onLoad }) =>
    onLoad({ filter: new RegExp(stripHelp.WITH_HELP.map(({ source }) => source).join("|")) }, ({ path }) => ({
      contents: stripHelp.call({ resourcePath: path }, readFileSync(path, "utf8")),
      loader: "ts",
    })),
};

/** By esbuild, since webpack would take minutes for a build without each family. */
async function gzippedSizeOf(ids) {
  const { outputFiles } = await build({
    stdin: { contents: ids.map((id) => `export * from "./${id}";`).join("\n"), resolveDir: "src/functions" },
    bundle: true,
    minify: true,
    write: false,
    format: "esm",
    loader: { ".csv": "text" },
    plugins: [withoutHelp],
  });
  return gzipSync(outputFiles[0].contents).length;
}

/** What functions.js would lose with each family. */
export async function familyTable() {
  const { FAMILIES } = await importSource("src/functions/registry.ts");
  const ids = FAMILIES.map(({ id }) => id);
  const whole = await gzippedSizeOf(ids);
  const rows = [];
  for (const id of ids) {
    const share = whole - (await gzippedSizeOf(ids.filter((other) => other !== id)));
    const most = FAMILY_BUDGETS[id] ?? FAMILY_BUDGET;
    rows.push([`\`${id}\``, kilobytes(share), target(kilobytes(most), share <= most)]);
  }
  return [["family", "gzipped", "at most"], ...rows];
}
