import { readFileSync } from "node:fs";
import { CATALOGS } from "../../src/functions/catalogs";
import { tableOf } from "../../src/taskpane/catalogs/table";

/** The pane's entry for a table such as `bearings/catalog`. */
export function catalogIn(path) {
  const csv = readFileSync(`catalogs/${path}.csv`, "utf8");
  return CATALOGS.find(({ catalog }) => catalog.csv === csv);
}

/** A catalog, its table, and the rows whose cells are those of `match`. */
export function rowsOfCatalog(path, match, language = "en") {
  const listed = catalogIn(path);
  const table = tableOf(listed, language);
  const rows = table.rows.filter((row) => Object.entries(match).every(([column, text]) => row[column] === text));
  return { catalog: listed.catalog, table, rows };
}
