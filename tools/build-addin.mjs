import { parseTree } from "custom-functions-metadata";
import * as esbuild from "esbuild";
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { promisify } from "node:util";
import webpack from "webpack";
import config from "../webpack.config.js";
import { importSource } from "./import-source.mjs";
import { writeNotices } from "./notices.mjs";

/** What Excel loads. `digest` is that of the sources. */
export async function build(digest) {
  for (const folder of ["dist/pane", "dist/help"]) rmSync(folder, { recursive: true, force: true });
  // The pane reaches the modules of functions.js by number. Under this name it never meets those of another build.
  const output = { ...config.output, chunkLoadingGlobal: `mechcells_${digest.slice(0, 8)}` };
  const stats = await promisify(webpack)({ ...config, output });
  if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
  cpSync("assets", "dist/assets", { recursive: true });
  cpSync("src/taskpane/taskpane.html", "dist/taskpane.html");
  await writeStyles();
  await writeHelp();
  await writeManifest();
  await writeMetadata();
  writeNotices("addin", stats.compilation.fileDependencies);
}

/** Nested rules are flattened for the older web views that Office may use. */
function writeStyles() {
  return esbuild.build({
    entryPoints: ["src/taskpane/styles/index.css"],
    outfile: "dist/taskpane.css",
    bundle: true,
    minify: true,
    target: "safari14",
  });
}

async function writeHelp() {
  const { helpFiles } = await importSource("src/taskpane/help/files.tsx");
  for (const [path, text] of helpFiles()) {
    mkdirSync(dirname(`dist/${path}`), { recursive: true });
    writeFileSync(`dist/${path}`, text);
  }
}

async function writeManifest() {
  const { PRODUCT } = await importSource("src/common/product.ts");
  const manifest = readFileSync("manifest.xml", "utf8")
    .replace(/<!--.*-->\n/, "")
    .replace(/(?<=<Id>)[^<]*/, PRODUCT.id)
    .replace(/(?<=<Version>)[^<]*/, PRODUCT.manifestVersion);
  writeFileSync("dist/manifest.xml", manifest);
}

/** Excel's function metadata in each language, by Microsoft's generator. */
async function writeMetadata() {
  const { METADATA_FILES } = await importSource("src/common/site.ts");
  const { NAME_GUARD, signatures } = await importSource("src/functions/signatures.ts");
  for (const [language, file] of Object.entries(METADATA_FILES)) {
    const { functions, extras } = parseTree(signatures(language), "signatures.ts");
    const errors = extras.flatMap((extra) => extra.errors);
    if (errors.length > 0) throw new Error(`${file}:\n${errors.join("\n")}`);
    for (const one of functions.flatMap((entry) => entry.parameters)) one.name = one.name.slice(NAME_GUARD.length);
    writeFileSync(`dist/${file}`, JSON.stringify({ allowCustomDataForDataTypeAny: true, functions }));
  }
}
