import { t } from "../../common/text";
import { HEADINGS } from "../../core/headings";
import * as tables from "../../core/guides/tables";
import { catalog, named, properties } from "../catalog";

export const guides = [
  catalog(tables.linearBushings, {
    filters: [["dynamic_rating_N", "least"]],
    lookUp: {
      inputs: named((row) => row.designation),
      calls: {
        GUIDE_BUSHING: properties({
          shaft_diameter: { title: t("Shaft diameter", "Diâmetro do eixo"), unit: "mm" },
          outside_diameter: { title: tables.OUTSIDE_DIAMETER, unit: "mm" },
          length: { title: tables.LENGTH, unit: "mm" },
          flange_diameter: { title: HEADINGS.flangeDiameter, unit: "mm" },
          bolt_circle: { title: tables.BOLT_CIRCLE, unit: "mm" },
          dynamic_rating: { title: HEADINGS.dynamicRating, unit: "N" },
          static_rating: { title: HEADINGS.staticRating, unit: "N" },
          mass: { title: HEADINGS.mass, unit: "kg" },
        }),
      },
    },
  }),
  catalog(tables.contactFactor),
];
