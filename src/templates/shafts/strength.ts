// What the two sheets on the strength of a shaft share.
import { t } from "../../common/text";
import { FEI, inShigley } from "../../core/sources";
import { shaftCheck, shaftShockFactor } from "../../functions/shafts/strength";
import { material, surfaceInputs } from "../fatigue/inputs";
import { MATERIALS } from "../fatigue/steps";
import { meanLimitStep, usage } from "../mean-stress";
import { passing, settings, step } from "../parts";
import { sheetOf } from "../sheet-of";
import { SHAFT } from "./equilibrium";

export const section = sheetOf(shaftCheck);

const METHOD = { name: "method", ellipse: "asme" };

export const SHAFT_FATIGUE = inShigley("§7-4");

export const strengthInputs = (reliability: number, shock: string, safety: number) => [
  material("6.8"),
  ...surfaceInputs("machined", reliability),
  sheetOf(shaftShockFactor).choice("shock", shock),
  section.choice("method", "asme", { only: ["asme", "goodman", "soderberg", "gerber"] }),
  section.input("min_safety_factor", "nreq", safety),
];

export const strengthSteps = [
  section.step("ultimate_strength", "Su", 'MATERIAL_PROPERTY(material,"ultimate_strength")', MATERIALS),
  section.step("yield_strength", "Sy", 'MATERIAL_PROPERTY(material,"yield_strength")', MATERIALS),
  meanLimitStep(METHOD),
  step("shock_factor", "S", t("Shock factor", "Fator de choque"), "", "SHAFT_SHOCK_FACTOR(shock)", { source: FEI }),
  settings("options", passing("method", "ultimate_strength", "min_safety_factor")),
];

/** The function's report on the section at `x`, under the loads that the functions find there. */
export const sectionReport = (x: string, diameter: string, kf: string, kfs: string) =>
  section.report(
    "check",
    `${diameter},SHAFT_SECTION(${SHAFT},${x}),SHAFT_SECTION(${SHAFT},${x},"torque"),endurance_limit,yield_strength,${kf},${kfs},options`,
  );

export const enduranceAt = (diameter: string) =>
  `FATIGUE_SNREAL(material,${diameter},"bending",finish,reliability,20,1/shock_factor)`;

/** 1/n for an alternating and a mean von Mises stress: by the criterion, and never less than by yield. */
export const usageOf = (alternating: string, mean: string, endurance: string) =>
  `MAX(${usage(METHOD, `(${alternating}/${endurance})`, `(${mean}/mean_limit)`)},SQRT(${alternating}^2+${mean}^2)/yield_strength)`;

export const alternatingOf = (notch: string, moment: string, diameter: string) =>
  `32000*${notch}*${moment}/(PI()*${diameter}^3)`;
export const meanOf = (notch: string, torque: string, diameter: string) =>
  `SQRT(3)*16000*${notch}*${torque}/(PI()*${diameter}^3)`;
