import { houseUnit } from "../../cells/part";
import { snakeCase } from "../../common/spelling";
import { t } from "../../common/text";
import * as tables from "../../core/bearings/tables";
import { catalog, named } from "../catalog";
import { PROPERTIES } from "./arguments";

const FIGURES = Object.entries(PROPERTIES).map(([key, { label, reader }]) => ({
  property: snakeCase(key),
  title: label.help,
  unit: houseUnit(reader),
}));

const PORTUGUESE_NAMES = new Map([
  ...Object.entries(PROPERTIES).map(([key, { label }]) => [snakeCase(key), label.ptName] as const),
  ...Object.entries({ designation: "designação", edition: "edição", series: "série", source: "fonte" }),
]);

/** A column's name as BEARING_SELECT reads it in the user's own catalog: `bore_mm`, or `furo_mm`. */
function ownCatalogHeader(column: string) {
  const [, name = "", unit = ""] = /^(.*?)(_(?:mm|kn|rpm|kg))?$/.exec(column) ?? [];
  return t(column, (PORTUGUESE_NAMES.get(name) ?? name) + unit);
}

export const bearings = [
  catalog(tables.catalog, {
    note: t(
      "Rows that you insert can be edited, and given with their header to BEARING_SELECT as your own catalog. It then uses the load factors of skf2018, unless its option method is classic.",
      "As linhas inseridas podem ser editadas e passadas, com o cabeçalho, a BEARING_SELECT como seu próprio catálogo. Valem então os fatores de carga do skf2018, a menos que a opção método seja clássico.",
    ),
    hidden: ["base"],
    filters: [
      ["type", "is"],
      ["series", "is"],
      ["bore_mm", "is"],
      ["c_kn", "least"],
      ["edition", "is"],
    ],
    header: ownCatalogHeader,
    lookUp: {
      inputs: named(({ designation, edition }) => (edition === "classic" ? designation : `${designation}@${edition}`)),
      calls: { BEARING_DATA: FIGURES },
    },
  }),
  catalog(tables.deepGrooveFactors, {
    filters: [
      ["method", "is"],
      ["clearance", "is"],
    ],
  }),
  catalog(tables.typeFactors),
  catalog(tables.reliability),
  catalog(tables.contamination),
  catalog(tables.suffixes, { filters: [["type", "is"]] }),
];
