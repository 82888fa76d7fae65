import { t } from "../../common/text";
import { arc, arrow, axis, chart, drawing, lettering, line, plot, rectangle } from "../figures";
import { lookUp, measure, passing, report, settings, step, whole, word } from "../parts";
import type { Template } from "../template";
import * as common from "./common";

const MOST_FALLS = 12;
const FALLS = t("Falls that carry the hook", "Ramais que sustentam o gancho");
const TENSION = t("Greatest tension in the rope", "Maior tração no cabo");

export const blockInputs = [
  common.load("5 t"),
  whole("falls", "n", FALLS, 4, { max: MOST_FALLS }),
  word(
    "sheave_bearings",
    t("Bearings of the sheaves", "Mancais das polias"),
    { plain: ["bucha"], rolling: ["rolamento"] },
    "rolling",
  ),
  whole("lead_sheaves", "k", t("Fixed sheaves after the last fall", "Polias fixas após o último ramal"), 0, { min: 0 }),
];

const efficiencyOf = (falls: string) =>
  `sheave_efficiency^lead_sheaves*(1-sheave_efficiency^${falls})/(${falls}*(1-sheave_efficiency))`;
const BLOCK = "load,falls,sheave_bearings,lead_sheaves";
const FROM_BLOCKS = { source: common.MECHANICS };

export const blockSteps = [
  step(
    "sheave_efficiency",
    "e",
    t("Efficiency of one sheave", "Rendimento de uma polia"),
    "",
    'IF(sheave_bearings="rolling",1/1.02,1/1.045)',
    FROM_BLOCKS,
  ),
  step("efficiency", "η", t("Efficiency of the block", "Rendimento do moitão"), "", efficiencyOf("falls"), FROM_BLOCKS),
  step("effort", "F", TENSION, "N", "load/(falls*efficiency)", {
    ...FROM_BLOCKS,
    ...common.FORCE,
    twin: lookUp(`HOIST_BLOCK(${BLOCK})`, "effort"),
  }),
];

/** Falls are counted from the hauling end, 20 apart. Those past the last are drawn on it. */
const fallAt = (number: number) => `-20*(MIN(${number},falls)-1)`;
const LAST = fallAt(MOST_FALLS);

const reeving = drawing(t("The reeving", "A passagem do cabo"), [
  ...Array.from({ length: MOST_FALLS }, (_, i) => line("accent", [fallAt(i + 1), 0], [fallAt(i + 1), 100])),
  ...Array.from({ length: MOST_FALLS - 1 }, (_, i) => {
    const [isBelow, radius] = [i % 2 === 0, `IF(${i + 1}<falls,10,0)`];
    return arc("accent", [`${fallAt(i + 1)}-${radius}`, isBelow ? 0 : 100], radius, 0, isBelow ? -180 : 180, 7);
  }),
  rectangle("part", [`${LAST}-10`, 0], [10, -16]),
  rectangle("part", [`${LAST}-12`, 100], [-8, 116]),
  arrow("force", [0, 100], [0, 135]),
  lettering([0, 128], "F", "right"),
  arrow("force", [`${LAST}/2`, -16], [`${LAST}/2`, -45]),
  lettering([`${LAST}/2`, -38], "Q", "right"),
]);

export const hoistBlock: Template = {
  id: "hoist-block",
  title: t("Pulley block", "Moitão"),
  purpose: t(
    "Finds the tension in the rope, the rope to wind and the power.",
    "Determina a tração no cabo, o comprimento a enrolar e a potência.",
  ),
  source: common.MECHANICS,
  inputs: [
    ...blockInputs,
    measure("speed", "v", t("Speed of the load", "Velocidade da carga"), "linearSpeed", 0.1),
    common.lift("5 m"),
  ],
  steps: [
    ...blockSteps,
    step("effort_travel", "s", t("Rope to wind", "Cabo a enrolar"), "mm", "falls*lift", { digits: 0 }),
    step("power", "P", t("Power at the rope", "Potência no cabo"), "kW", "load*speed/(1000*efficiency)", { digits: 2 }),
    settings("options", passing("lift", "speed")),
    report("block", `HOIST_BLOCK(${BLOCK},options)`),
  ],
  ownChecks: [],
  crossCheck: { result: "power", call: lookUp("block", "power") },
  figures: [
    reeving,
    chart(
      "scatter",
      t("Tension against the number of falls", "Tração em função do número de ramais"),
      axis(FALLS, "", { min: 0, max: MOST_FALLS }),
      axis(TENSION, "N", { min: 0 }),
      [
        plot(TENSION, "dotted line", { samples: MOST_FALLS, x: "i", y: `load/(x*${efficiencyOf("x")})` }),
        plot(t("This block", "Este moitão"), "point", [["falls", "effort"]]),
      ],
    ),
  ],
  notes: [
    t(
      "For a twin system, enter half the load and half the falls.",
      "Para um sistema gêmeo, informe metade da carga e metade dos ramais.",
    ),
  ],
};
