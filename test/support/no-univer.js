throw new Error("Univer is too slow for `npm test`. List this test file under SHEETS in jest.config.js.");
