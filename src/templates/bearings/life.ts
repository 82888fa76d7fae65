import { t } from "../../common/text";
import { axis, chart, plot, sweep } from "../figures";
import type { Template } from "../template";
import { bearing, edition } from "./inputs";
import { BASIC_LIFE_NOTE, LIFE_ANSWER, NO_REQUIRED_LIFE } from "./notes";
import * as steps from "./steps";

export const bearingLife: Template = {
  id: "bearing-life",
  title: t("Life of a rolling bearing", "Vida de um rolamento"),
  ptTab: "Vida de rolamento",
  purpose: t(
    "Finds the rating life and the static safety of a catalog bearing under a steady load.",
    "Determina a vida nominal e a segurança estática de um rolamento de catálogo sob carga constante.",
  ),
  answer: LIFE_ANSWER,
  unasked: NO_REQUIRED_LIFE,
  source: steps.ISO_281,
  inputs: [
    bearing.choice("bearing", "6308"),
    edition(),
    bearing.input("radial", "Fr", 2800),
    bearing.input("axial", "Fa", 0),
    bearing.input("speed", "n", 800),
    bearing.input("min_life", "Lreq", null),
  ],
  steps: [
    ...steps.bearingSteps,
    steps.LIFE_HEADING,
    steps.catalogLoad,
    ...steps.lifeSteps,
    ...steps.staticSteps(),
    bearing.report("check", "entry,radial,axial,speed,min_life", steps.BASIC_LIFE),
  ],
  crossCheck: { result: "rating_life", call: "BEARING_L10H(entry,load,speed)" },
  figures: [
    chart(
      "scatter",
      t("Life against load", "Vida em função da carga"),
      axis(bearing.label("load", "P"), "N", { isLog: true }),
      axis(t("Life", "Vida"), "h", { isLog: true }),
      [
        plot(
          bearing.label("l10h"),
          "line",
          sweep("load/4", "4*load", steps.hoursOf("(dynamic_rating/x)^exponent"), { samples: 9, isLog: true }),
        ),
        plot(t("This duty", "Este regime"), "point", [["load", "rating_life"]]),
      ],
    ),
  ],
  notes: [BASIC_LIFE_NOTE],
};
