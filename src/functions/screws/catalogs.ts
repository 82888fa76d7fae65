import { t } from "../../common/text";
import { HEADINGS } from "../../core/headings";
import { mountings } from "../../core/mountings";
import * as tables from "../../core/screws/tables";
import { catalog, named, properties } from "../catalog";

export const screws = [
  catalog(tables.ballScrews, {
    filters: [
      ["diameter_mm", "is"],
      ["lead_mm", "is"],
      ["dynamic_rating_kN", "least"],
    ],
    lookUp: {
      inputs: named((row) => row.designation),
      calls: {
        SCREW_BALL_NUT: properties({
          diameter: { title: HEADINGS.diameter, unit: "mm" },
          lead: { title: tables.LEAD, unit: "mm" },
          root_diameter: { title: tables.ROOT_DIAMETER, unit: "mm" },
          ball_circle_diameter: { title: tables.BALL_CIRCLE, unit: "mm" },
          dynamic_rating: { title: HEADINGS.dynamicRating, unit: "N" },
          static_rating: { title: HEADINGS.staticRating, unit: "N" },
          rigidity: { title: tables.RIGIDITY, unit: "N/mm" },
          nut_diameter: { title: tables.NUT_DIAMETER, unit: "mm" },
          flange_diameter: { title: HEADINGS.flangeDiameter, unit: "mm" },
          axial_clearance: { title: tables.AXIAL_CLEARANCE, unit: "mm" },
          dn_limit: { title: tables.DN_LIMIT, unit: "mm·rpm" },
        }),
      },
    },
  }),
  catalog(tables.trapezoidalThreads, {
    lookUp: {
      inputs: named((row) => `Tr ${row.diameter_mm}x${row.pitch_mm}`, t("Thread", "Rosca")),
      calls: {
        SCREW_POWER_THREAD: properties({
          diameter: { title: HEADINGS.diameter, unit: "mm" },
          pitch: { title: HEADINGS.pitch, unit: "mm" },
          lead: { title: tables.LEAD, unit: "mm" },
          mean_diameter: { title: t("Mean diameter", "Diâmetro médio"), unit: "mm" },
          root_diameter: { title: tables.ROOT_DIAMETER, unit: "mm" },
          root_area: { title: t("Root area", "Área do núcleo"), unit: "mm²" },
          lead_angle: { title: t("Lead angle", "Ângulo de hélice"), unit: "°" },
        }),
      },
    },
  }),
  catalog(tables.trapezoidalClearance),
  catalog(mountings),
  catalog(tables.loadFactor),
  catalog(tables.leadAccuracy),
];
