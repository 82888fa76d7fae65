import { t } from "../../common/text";
import { step } from "../parts";
import { ofSection } from "./common";

export const massPerLength = step(
  "mass_per_length",
  "m",
  t("Mass per length", "Massa por comprimento"),
  "kg/m",
  ofSection("mass_per_length"),
  {
    source: t("Shigley, table 17-16", "Shigley, tabela 17-16"),
  },
);

/** From `mass_per_length` and the belt count to the tensions of one belt and the load on the shaft. */
export const tensionSteps = ({ carried = "design_power", friction = "0.5123" } = {}) => [
  step(
    "centrifugal_tension",
    "Fc",
    t("Centrifugal tension", "Tração centrífuga"),
    "N",
    "mass_per_length*belt_speed^2",
    { digits: 1, source: "Shigley, eq. 17-21" },
  ),
  step(
    "net_tension",
    "ΔF",
    t("Net tension of one belt", "Tração útil de uma correia"),
    "N",
    `1000*${carried}/(belt_count*belt_speed)`,
    { digits: 1, source: "Shigley, eq. 17-22" },
  ),
  step("tension_ratio", "e", t("Tension ratio", "Razão de trações"), "", `EXP(${friction}*RADIANS(wrap_angle))`, {
    source: t("Shigley, eq. 17-18; θ in rad", "Shigley, eq. 17-18; θ em rad"),
  }),
  step(
    "tight_tension",
    "F₁",
    t("Tight span", "Ramo tenso"),
    "N",
    "centrifugal_tension+net_tension*tension_ratio/(tension_ratio-1)",
    { digits: 1, source: "Shigley, eq. 17-23" },
  ),
  step("slack_tension", "F₂", t("Slack span", "Ramo frouxo"), "N", "tight_tension-net_tension", {
    digits: 1,
    source: "Shigley, eq. 17-24",
  }),
  step(
    "initial_tension",
    "Fi",
    t("Initial tension", "Tração inicial"),
    "N",
    "(tight_tension+slack_tension)/2-centrifugal_tension",
    { digits: 1, source: "Shigley, eq. 17-25" },
  ),
  step(
    "shaft_load",
    "R",
    t("Load on each shaft, all belts", "Carga em cada eixo, todas as correias"),
    "N",
    "belt_count*SQRT(tight_tension^2+slack_tension^2-2*tight_tension*slack_tension*COS(RADIANS(wrap_angle)))",
    { digits: 0, source: t("Law of cosines", "Lei dos cossenos") },
  ),
];
