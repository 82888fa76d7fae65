import { HEADINGS } from "../../core/headings";
import * as tables from "../../core/timing-belts/tables";
import { catalog, named } from "../catalog";

export const timingBelts = [
  catalog(tables.belts, {
    filters: [
      ["profile", "is"],
      ["teeth", "least"],
    ],
    lookUp: { inputs: named((row) => row.belt, HEADINGS.belt) },
  }),
  catalog(tables.profiles, { lookUp: { inputs: named((row) => row.profile, tables.PROFILE) } }),
  catalog(tables.widths, { filters: [["profile", "is"]] }),
  catalog(tables.minTeeth, { filters: [["profile", "is"]] }),
];
