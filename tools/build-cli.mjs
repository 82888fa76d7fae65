import * as esbuild from "esbuild";
import { chmodSync, readFileSync, rmSync } from "node:fs";
import { writeNotices } from "./notices.mjs";

/** The `mechcells` command. What a command imports with `import()` is a chunk, which the others do not load. */
export async function build() {
  const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  rmSync("dist/cli", { recursive: true, force: true });
  const { metafile } = await esbuild.build({
    entryPoints: { mechcells: "src/cli/main.ts", "sheet-worker": "src/cli/sheet-worker.ts" },
    outdir: "dist/cli",
    outExtension: { ".js": ".mjs" },
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    external: Object.keys(dependencies),
    // Bundled CommonJS libraries still call `require` for Node's own modules.
    banner: {
      js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
    },
    loader: { ".csv": "text" },
    metafile: true,
    logLevel: "error",
  });
  chmodSync("dist/cli/mechcells.mjs", 0o755);
  writeNotices("cli", Object.keys(metafile.inputs));
}
