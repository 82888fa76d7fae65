module.exports = {
  roots: ["test"],
  testPathIgnorePatterns: ["/test/e2e/"],
  transform: { "\\.(m?js|tsx?|csv)$": "<rootDir>/test/support/transform.js" },
  // These packages ship ES modules alone.
  transformIgnorePatterns: ["/node_modules/(?!d3-dsv/)"],
  // No test measures time. This only ends one that hangs.
  testTimeout: 120_000,
};
