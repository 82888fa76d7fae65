/** The tests that need more than npm: Chromium, LibreOffice or git. */
module.exports = { ...require("./jest.config"), roots: ["test/e2e"], testPathIgnorePatterns: [], maxWorkers: 1 };
