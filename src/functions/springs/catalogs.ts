import { t } from "../../common/text";
import { HEADINGS } from "../../core/headings";
import * as tables from "../../core/springs/tables";
import { catalog, properties } from "../catalog";

export const springs = [
  catalog(tables.wireStrength, {
    lookUp: {
      inputs: (row) => [
        { title: HEADINGS.material, value: row.material ?? "" },
        {
          title: t("Wire diameter", "Diâmetro do arame"),
          unit: "mm",
          value: Math.round(5 * (Number(row.diameter_from_mm) + Number(row.diameter_to_mm))) / 10,
        },
      ],
      calls: {
        SPRING_WIRE: properties({
          ultimate_strength: { title: HEADINGS.ultimateStrength, unit: "MPa" },
          shear_yield_strength: { title: HEADINGS.yieldStrengthInShear, unit: "MPa" },
          modulus: { title: HEADINGS.modulusE, unit: "MPa" },
          shear_modulus: { title: tables.SHEAR_MODULUS_G, unit: "MPa" },
          density: { title: tables.DENSITY, unit: "kg/m³" },
        }),
      },
    },
  }),
  catalog(tables.wireModuli),
  catalog(tables.wireSizes),
  catalog(tables.springEnds),
];
