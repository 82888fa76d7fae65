import * as tables from "../../core/slings/tables";
import { catalog, named } from "../catalog";

export const slings = [
  catalog(tables.slings, {
    filters: [
      ["type", "is"],
      ["rating_t", "least"],
    ],
    lookUp: { inputs: named((row) => row.size, tables.SIZE) },
  }),
  catalog(tables.choke),
];
