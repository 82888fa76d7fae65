const { EsbuildPlugin } = require("esbuild-loader");
const path = require("node:path");

const target = "es2020";

/** What Excel loads. `functions.js` is a classic script without chunks, so that it associates every function at once. */
module.exports = {
  mode: "production",
  context: __dirname,
  entry: { functions: "./src/functions/excel-entry", taskpane: "./src/taskpane/excel-entry" },
  // A part of the pane is named by its content, so that a cached taskpane.js never gets parts of another version.
  output: { path: path.join(__dirname, "dist"), chunkFilename: "pane/[name].[contenthash:8].js" },
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: {
    rules: [
      { test: /\.tsx?$/, loader: "esbuild-loader", options: { target } },
      { test: /\.csv$/, type: "asset/source" },
    ],
  },
  optimization: { minimizer: [new EsbuildPlugin({ target })] },
  performance: false,
};
