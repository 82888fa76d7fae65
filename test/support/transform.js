const { transformSync } = require("esbuild");
const { extname } = require("node:path");

const LOADERS = { ".csv": "text", ".ts": "ts", ".tsx": "tsx" };

/** Jest's transformer. It strips types without checking them, which is the job of `tsc`. */
module.exports = {
  process: (source, path) =>
    transformSync(source, {
      loader: LOADERS[extname(path)] ?? "js",
      format: "cjs",
      supported: { "dynamic-import": false },
      jsx: "automatic",
      target: "node20",
      sourcemap: "inline",
      sourcefile: path,
    }),
};
