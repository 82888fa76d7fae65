import { t } from "../../common/text";
import * as drive from "../drives/steps";
import { step } from "../parts";
import type { Step } from "../template";
import { ofSection } from "./common";

export const massPerLength = step(
  "mass_per_length",
  "m",
  t("Mass per length", "Massa por comprimento"),
  "kg/m",
  ofSection("mass_per_length"),
  drive.shigleyTable("17-16"),
);

const by = (equation: string, shared: Step): Step => ({ ...shared, source: `Shigley, eq. ${equation}` });

/** From `mass_per_length` and the belt count to the tensions of one belt and the load on the shaft. */
export const tensionSteps = ({ carried = "design_power", friction = "0.5123" } = {}): Step[] => [
  by("17-21", drive.centrifugalTension),
  {
    ...by("17-22", drive.netTension(`1000*${carried}/(belt_count*belt_speed)`)),
    label: t("Net tension of one belt", "Tração útil de uma correia"),
  },
  { ...drive.tensionRatio(friction), source: t("Shigley, eq. 17-18; θ in rad", "Shigley, eq. 17-18; θ em rad") },
  by("17-23", drive.tightTension("centrifugal_tension+net_tension*tension_ratio/(tension_ratio-1)")),
  by("17-24", drive.slackTension),
  by("17-25", drive.initialTension()),
  {
    ...drive.shaftLoad,
    label: t("Load on each shaft, all belts", "Carga em cada eixo, todas as correias"),
    formula: `belt_count*${String(drive.shaftLoad.formula)}`,
  },
];
