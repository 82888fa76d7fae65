import { build } from "esbuild";

/** Imports a TypeScript module of the project, with its tables, into a build script. */
export async function importSource(path) {
  const { outputFiles } = await build({
    entryPoints: [path],
    bundle: true,
    write: false,
    format: "esm",
    platform: "node",
    loader: { ".csv": "text" },
    // The form for Node calls `require`, which a module lacks.
    alias: { "react-dom/server": "react-dom/server.browser" },
  });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`);
}
