import { t } from "../../common/text";
import { HEADINGS } from "../../core/headings";
import * as tables from "../../core/fatigue/tables";
import { catalog, named, properties } from "../catalog";

export const fatigue = [
  catalog(tables.materials, {
    filters: [
      ["group", "is"],
      ["ultimate_mpa", "least"],
      ["yield_mpa", "least"],
    ],
    lookUp: {
      inputs: named((row) => row.name, HEADINGS.material),
      calls: {
        MATERIAL_PROPERTY: properties({
          ultimate_strength: { title: HEADINGS.ultimateStrength, unit: "MPa" },
          yield_strength: { title: HEADINGS.yieldStrength, unit: "MPa" },
          shear_ultimate_strength: { title: t("Ultimate strength in shear", "Ruptura ao cisalhamento"), unit: "MPa" },
          shear_yield_strength: { title: HEADINGS.yieldStrengthInShear, unit: "MPa" },
        }),
      },
    },
  }),
  catalog(tables.families),
  catalog(tables.surface),
  catalog(tables.reliability),
  catalog(tables.temperatureShigley),
  catalog(tables.neuber, { filters: [["family", "is"]] }),
  catalog(tables.ktPower, {
    filters: [
      ["geometry", "is"],
      ["loading", "is"],
    ],
  }),
  catalog(tables.ktPolynomial, {
    filters: [
      ["geometry", "is"],
      ["loading", "is"],
    ],
  }),
  catalog(tables.ktHole),
  catalog(tables.ktFixed),
];
