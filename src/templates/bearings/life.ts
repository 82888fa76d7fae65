import { t } from "../../common/text";
import { axis, chart, plot, sweep } from "../figures";
import { heading, report, step } from "../parts";
import type { Template } from "../template";
import * as common from "./common";

const { LABELS } = common;

export const bearingLife: Template = {
  id: "bearing-life",
  title: t("Life of a rolling bearing", "Vida de um rolamento"),
  purpose: t(
    "Finds the rating life and the static safety of a catalog bearing under a steady load.",
    "Determina a vida nominal e a segurança estática de um rolamento de catálogo sob carga constante.",
  ),
  source: common.ISO_281,
  inputs: [
    common.bearing("6308"),
    common.edition(),
    common.radial(2800),
    common.axial(0),
    common.speed(800),
    common.minLife(null),
  ],
  steps: [
    heading(t("The bearing", "O rolamento")),
    common.entryOf("bearing"),
    ...common.ratingSteps,
    common.speedLimit,
    heading(t("Life and static safety", "Vida e segurança estática")),
    step("load", "P", LABELS.load, "N", "BEARING_LOAD(entry,radial,axial)", { digits: 0 }),
    ...common.lifeSteps,
    ...common.staticSteps(),
    report("check", "BEARING_CHECK(entry,radial,axial,speed,min_life)"),
  ],
  checks: [common.lifeCheck(), common.staticCheck, common.speedCheck()],
  crossCheck: { result: "rating_life", call: "BEARING_L10H(entry,load,speed)" },
  figures: [
    chart(
      "scatter",
      t("Life against load", "Vida em função da carga"),
      axis(LABELS.load, "N", { isLog: true }),
      axis(LABELS.life, "h", { isLog: true }),
      [
        plot(
          LABELS.hours,
          "line",
          sweep("load/4", "4*load", common.hoursOf("(dynamic_rating/x)^exponent"), { samples: 9, isLog: true }),
        ),
        plot(t("This duty", "Este regime"), "point", [["load", "rating_life"]]),
      ],
    ),
  ],
  notes: [common.BASIC_LIFE_NOTE],
};
