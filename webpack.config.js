const { EsbuildPlugin } = require("esbuild-loader");
const path = require("node:path");
const plainExports = require("./tools/plain-exports");
const { WITH_HELP } = require("./tools/strip-help");

const target = "es2020";
const within = (...folders) => folders.map((folder) => path.join(__dirname, folder, path.sep));

/** What is built once. The pane takes it from functions.js, so the page has one core, and one class `Refusal`. */
const SHARED = within("src/common", "src/cells", "src/core", "catalogs");

/** What Excel loads. `functions.js` is a classic script without chunks, so that it associates every function at once. */
module.exports = {
  mode: "production",
  context: __dirname,
  entry: {
    functions: { import: "./src/functions/excel-entry", layer: "functions" },
    taskpane: { import: "./src/taskpane/excel-entry", layer: "pane", dependOn: "functions" },
  },
  output: {
    path: path.join(__dirname, "dist"),
    // A part of the pane is named by its content, so that cached scripts never get parts of another version.
    chunkFilename: "pane/[name].[contenthash:8].js",
    // Left to itself, webpack asks `document` and `self` for these as functions.js loads.
    publicPath: "",
    globalObject: "globalThis",
  },
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: {
    rules: [
      { include: SHARED, exclude: WITH_HELP, layer: "functions" },
      { test: /\.tsx?$/, loader: "esbuild-loader", options: { target } },
      { include: WITH_HELP, issuerLayer: "functions", loader: "./tools/strip-help.js" },
      { test: /\.csv$/, loader: "./tools/pack-csv.js" },
    ],
  },
  optimization: {
    // Webpack's own minifier gets functions.js. It is slower than esbuild's, but drops constants that only help used.
    minimizer: [new EsbuildPlugin({ target, exclude: "functions.js" }), "..."],
    // The shared modules are reached by these names, and the shortest compress best.
    moduleIds: "natural",
    mangleExports: "size",
  },
  plugins: [plainExports],
  performance: false,
};
