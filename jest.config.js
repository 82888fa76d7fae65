/** Packages that ship ES modules alone: the CSV reader, and some that Univer uses. */
const ES_MODULES = [
  "d3-dsv",
  "lodash-es",
  "nanoid",
  "franc-min",
  "trigram-utils",
  "n-gram",
  "collapse-white-space",
  "kdbush",
  "rbush",
  "quickselect",
];

module.exports = {
  roots: ["test"],
  testPathIgnorePatterns: ["/test/e2e/"],
  transform: { "\\.(m?js|tsx?|csv)$": "<rootDir>/test/support/transform.js" },
  transformIgnorePatterns: [`/node_modules/(?!(${ES_MODULES.join("|")})/)`],
  // Jest would leave one of two cores idle.
  maxWorkers: Math.max(2, require("node:os").availableParallelism() - 1),
  workerIdleMemoryLimit: "1500MB",
  // No test measures time. This only ends one that hangs.
  testTimeout: 120_000,
};
