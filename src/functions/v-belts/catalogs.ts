import { t } from "../../common/text";
import { HEADINGS } from "../../core/headings";
import * as tables from "../../core/v-belts/tables";
import { catalog, named } from "../catalog";

export const vBelts = [
  catalog(tables.belts, {
    filters: [
      ["section", "is"],
      ["method", "is"],
      ["pitch_length_mm", "least"],
    ],
    lookUp: {
      inputs: ({ belt = "", method = "" }) => [
        { title: HEADINGS.belt, value: belt },
        { title: HEADINGS.method, value: method },
      ],
      calls: {
        BELT_V_PITCH_LENGTH: [{ title: tables.PITCH_LENGTH, unit: "mm" }],
        BELT_V_LENGTH_FACTOR: [{ title: t("Length factor K₂", "Fator de comprimento K₂") }],
      },
    },
  }),
  catalog(tables.sections, {
    lookUp: { inputs: named((row) => row.section, HEADINGS.beltSection), calls: { BELT_V_SECTION: [] } },
  }),
  catalog(tables.shigleyRatingSi, { filters: [["section", "is"]] }),
  catalog(tables.shigleyRatingUs, { filters: [["section", "is"]] }),
  catalog(tables.catalogRating),
  catalog(tables.catalogAdditional, {
    filters: [
      ["method", "is"],
      ["section", "is"],
    ],
  }),
  catalog(tables.wrapFactor),
  catalog(tables.shigleyLengthFactor, { filters: [["section", "is"]] }),
  catalog(tables.serviceFactor),
  catalog(tables.machines),
  catalog(tables.dutyFactor),
  catalog(tables.conditions),
  catalog(tables.relativeLife),
  catalog(tables.pulleyDiameters),
];
