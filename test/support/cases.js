import { readFileSync, readdirSync } from "node:fs";

/** The cases of each family, then those of the rules that every function follows. */
export const CASE_FILES = ["test/cases", "test/cells/cases"].flatMap((folder) =>
  readdirSync(folder).map((file) => `${folder}/${file}`),
);

export const casesIn = (path) => JSON.parse(readFileSync(path, "utf8"));
