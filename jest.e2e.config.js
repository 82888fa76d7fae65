const { projects, ...settings } = require("./jest.config");

const { transform, transformIgnorePatterns } = projects[0];

/** The tests that need more than npm: Chromium, LibreOffice or git. */
module.exports = { ...settings, transform, transformIgnorePatterns, roots: ["test/e2e"], maxWorkers: 1 };
