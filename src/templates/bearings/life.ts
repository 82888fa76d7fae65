import { t } from "../../common/text";
import { axis, chart, plot, sweep } from "../figures";
import { lookUp, settings } from "../parts";
import type { Template } from "../template";
import { STATIC_LOAD, loadSteps } from "./factors";
import { GIVEN_RATINGS, bearing, edition } from "./inputs";
import { BASIC_LIFE_NOTE, NO_REQUIRED_LIFE, UNCHECKED_ALONE, lifeAnswer } from "./notes";
import * as steps from "./steps";

export const bearingLife: Template = {
  id: "bearing-life",
  title: t("Life of a rolling bearing", "Vida de um rolamento"),
  ptTab: "Vida de rolamento",
  purpose: t(
    "Finds the rating life and the static safety of a catalog bearing under a steady load.",
    "Determina a vida nominal e a segurança estática de um rolamento de catálogo sob carga constante.",
  ),
  answer: lifeAnswer("{bearing}"),
  unchecked: UNCHECKED_ALONE,
  unasked: NO_REQUIRED_LIFE,
  source: steps.ISO_281,
  inputs: [
    bearing.choice("bearing", "6308"),
    edition(),
    bearing.input("radial", "Fr", 2800),
    bearing.input("axial", "Fa", 0),
    bearing.input("speed", "n", 800),
    bearing.input("min_life", "Lreq", null),
    ...GIVEN_RATINGS,
  ],
  steps: [
    steps.needsLoad,
    ...steps.bearingSteps(steps.givenOrListed),
    settings("options", steps.GIVEN_OPTIONS),
    steps.LIFE_HEADING,
    ...loadSteps(),
    ...steps.lifeSteps,
    ...steps.staticSteps(STATIC_LOAD),
    bearing.report("check", "entry,radial,axial,speed,min_life,options", steps.BASIC_LIFE),
  ],
  crossCheck: { result: "rating_life", call: lookUp("check", "l10h") },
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
