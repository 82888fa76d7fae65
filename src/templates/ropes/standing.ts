import { t } from "../../common/text";
import { arrow, dimension, drawing, lettering, line, rectangle } from "../figures";
import { lookUp, report, reportPasses, step } from "../parts";
import type { Template } from "../template";
import * as common from "./common";

const { LABELS } = common;

export const ropeStanding: Template = {
  id: "rope-standing",
  title: t("A standing rope", "Cabo estático"),
  purpose: t(
    "Checks a rope that runs over no sheave, such as a guy or a hanger, and finds its stretch.",
    "Verifica um cabo que não passa por polia, como um tirante ou um pendural, e determina seu alongamento.",
  ),
  source: common.SHIGLEY,
  inputs: [
    common.rope("6x7 IWRC 1770"),
    common.diameter(12),
    common.load("20 kN"),
    common.length("30 m"),
    common.duty("guy"),
  ],
  steps: [
    ...common.ropeSteps,
    common.ropeWeight,
    step("tension", "Ft", t("Tension at the top", "Tração no topo"), "N", "load+rope_weight", common.FORCE),
    step("static_safety", "ns", LABELS.staticSafety, "", "breaking_force/tension", common.FACTOR),
    report("hoist", 'ROPE_HOIST(rope,diameter,load,length,0,"none",duty)'),
    common.minStaticSafety,
    ...common.wireSteps.filter(({ name }) => name === "metal_area" || name === "modulus"),
    ...common.stretchSteps("load"),
  ],
  ownChecks: [common.staticCheck, reportPasses("hoist")],
  crossCheck: { result: "elastic_stretch", call: lookUp("ROPE_STRETCH(rope,diameter,load,length)", "elastic_stretch") },
  figures: [
    drawing(
      t("The rope and its forces", "O cabo e suas forças"),
      [
        rectangle("part", [-20, 100], [20, 104]),
        line("accent", [0, 100], [0, 20]),
        rectangle("part", [-12, 20], [12, 4]),
        arrow("force", [0, 104], [0, 125]),
        lettering([0, 120], "Ft", "right"),
        arrow("force", [7, 68], [7, 52]),
        lettering([7, 60], "w", "right"),
        arrow("force", [0, 4], [0, -16]),
        lettering([0, -10], "W", "right"),
        dimension([-26, 20], [-26, 100], "l", "left"),
      ],
      280,
    ),
  ],
  notes: [common.BEDDING_NOTE],
};
