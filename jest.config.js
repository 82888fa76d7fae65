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

/** The files of test/ that load Univer, which are `npm run test:sheets`. */
const SHEETS = [
  "templates/(?!plans\\.)",
  "workbook/(?!stored-formula\\.)",
  "sharing/",
  "browser/",
  "taskpane/(insert|self-test)\\.",
  "cli/(sheet|site)\\.",
].map((pattern) => `/test/${pattern}`);

/** Jest's sandbox makes each look-up of a global slow, unless it is handed to every module. */
const MUCH_USED = ["Array", "Boolean", "JSON", "Map", "Math", "Number", "Object", "RegExp", "Set", "String", "Symbol"];

const shared = {
  sandboxInjectedGlobals: MUCH_USED,
  roots: ["test"],
  transform: { "\\.(m?js|tsx?|csv)$": "<rootDir>/test/support/transform.js" },
  transformIgnorePatterns: [`/node_modules/(?!(${ES_MODULES.join("|")})/)`],
};

module.exports = {
  projects: [
    {
      ...shared,
      displayName: "quick",
      testPathIgnorePatterns: [...SHEETS, "/test/e2e/"],
      moduleNameMapper: { "^@univerjs/": "<rootDir>/test/support/no-univer.js" },
    },
    { ...shared, displayName: "sheets", testRegex: SHEETS.map((pattern) => `${pattern}.*test\\.js$`) },
  ],
  // Jest would leave one of two cores idle.
  maxWorkers: Math.max(2, require("node:os").availableParallelism() - 1),
  workerIdleMemoryLimit: "1500MB",
  // No test measures time. This only ends one that hangs.
  testTimeout: 120_000,
};
