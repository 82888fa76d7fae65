import * as esbuild from "esbuild";
import { cpSync, rmSync } from "node:fs";

/** The browser sheet. Webpack needs 90 s to minify Univer, and esbuild a few. */
export async function build() {
  rmSync("dist/browser", { recursive: true, force: true });
  await esbuild.build({
    entryPoints: ["./src/browser/main"],
    outdir: "dist/browser",
    bundle: true,
    // Univer's hyphenation patterns for dozens of languages stay in chunks that are never asked for.
    splitting: true,
    format: "esm",
    target: "es2022",
    minify: true,
    charset: "utf8",
    loader: { ".csv": "text" },
    logLevel: "error",
  });
  cpSync("src/browser/index.html", "dist/index.html");
}
