import { readFileSync } from "node:fs";

/** The words with which each license grants its rights: MIT; ISC and 0BSD; BSD; Apache. */
const GRANTS = /Permission is hereby granted|Permission to use, copy|Redistribution and use|Grant of Copyright License/;

it.each([
  ["addin", "react"],
  ["browser", "franc-min"],
  ["cli", "sirv"],
])("gives the text of a license for each library in the %s, such as %s", (part, library) => {
  const [, ...notices] = readFileSync(`dist/licenses/${part}.txt`, "utf8").split(`\n${"-".repeat(80)}\n`);
  const nameOf = (notice) => notice.split(" ")[0];
  expect(notices.map(nameOf)).toContain(library);
  expect(notices.filter((notice) => !GRANTS.test(notice)).map(nameOf)).toEqual([]);
});
