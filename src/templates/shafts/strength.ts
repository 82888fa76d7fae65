// What the sheets on the strength of a shaft share.
import { t } from "../../common/text";
import { NORTON } from "../../core/fatigue/checks";
import { LEAST_SAFETY } from "../../core/fatigue/criteria";
import { FEI, inShigley } from "../../core/sources";
import { shaftCheck, shaftShockFactor } from "../../functions/shafts/strength";
import { givenYield, marin, material, surfaceInputs } from "../fatigue/inputs";
import { nortonSizeFactor, reliabilitySteps, surfaceSteps } from "../fatigue/marin";
import { materialSteps, needsYield, propertyOf, stopIfKnown, whenBeyond } from "../fatigue/material";
import { MATERIALS, TENSILE_YIELD } from "../fatigue/steps";
import { meanLimit, meanLimitStep, usage } from "../mean-stress";
import { passing, settings, step, stop } from "../parts";
import { sheetOf } from "../sheet-of";
import { SHAFT } from "./equilibrium";

export const section = sheetOf(shaftCheck);

const METHOD = { name: "method", ellipse: "asme" };

export const SHAFT_FATIGUE = inShigley("§7-4");

/** The inputs on which the endurance limit rests, with an example's values. */
export type Service = Readonly<{ material: string; finish: string; reliability: number; shock: string }>;

const FATIGUE_METHODS = ["asme", "goodman", "soderberg", "gerber"];

export const strengthInputs = (service: Service, safety: number, otherMethods: readonly string[] = []) => [
  material(service.material),
  givenYield(null, "Sy"),
  ...surfaceInputs(service.finish, service.reliability),
  sheetOf(shaftShockFactor).choice("shock", service.shock),
  section.choice("method", "asme", { only: [...FATIGUE_METHODS, ...otherMethods] }),
  section.input("min_safety_factor", "nreq", safety, { min: LEAST_SAFETY }),
];

/** `otherOptions` are inputs that SHAFT_CHECK takes as options of the same names. */
export const strengthSteps = (...otherOptions: string[]) => [
  ...materialSteps(["given_yield"]),
  section.step("ultimate_strength", "Su", propertyOf("ultimate_strength"), MATERIALS),
  section.step("yield_strength", "Sy", TENSILE_YIELD, MATERIALS),
  needsYield(),
  meanLimitStep(meanLimit(METHOD)),
  step("shock_factor", "S", t("Shock factor", "Fator de choque"), "", "SHAFT_SHOCK_FACTOR(shock)", { source: FEI }),
  marin.step("sn", "Sn", "FATIGUE_SN(material)", MATERIALS),
  whenBeyond(
    "c_reliab",
    t("The table of factors does not reach this reliability.", "A tabela de fatores não chega a esta confiabilidade."),
  ),
  ...reliabilitySteps,
  ...surfaceSteps(),
  step(
    "unsized_limit",
    "Se₀",
    t("Endurance limit before the size factor", "Limite de fadiga antes do fator de tamanho"),
    "MPa",
    "c_reliab*surface_factor*sn/shock_factor",
    { source: NORTON },
  ),
  settings("options", passing("method", "ultimate_strength", "min_safety_factor", ...otherOptions)),
];

export const limitBelowUltimate = (given: string) =>
  stopIfKnown(
    `MAX(${given})>=ultimate_strength`,
    t(
      "An endurance limit Se must stay below the material's ultimate strength.",
      "O limite de fadiga Se deve ficar abaixo da tensão de ruptura do material.",
    ),
  );

/** In N·m: what rounding leaves of the moment beyond the last load. */
export const NO_LOAD = "1E-6";

export const needsLoad = (loads: string) =>
  stop(
    `${loads}<${NO_LOAD}`,
    t(
      "The section carries no load: choose one with a moment or a torque.",
      "A seção não tem carga: escolha uma com momento ou torque.",
    ),
  );

export const OTHER_SECTIONS = t("other sections", "outras seções");
export const STIFFNESS = t("deflection and critical speed", "flecha e rotação crítica");

/** The function's report on the section at `x`, under the loads that the functions find there. */
export const sectionReport = (x: string, diameter: string, kf: string, kfs: string) =>
  section.report(
    "check",
    `${diameter},SHAFT_SECTION(${SHAFT},${x}),SHAFT_SECTION(${SHAFT},${x},"torque"),endurance_limit,yield_strength,${kf},${kfs},options`,
  );

/** In rotating bending, at room temperature. */
export const enduranceAt = (diameter: string) => `unsized_limit*${nortonSizeFactor(diameter)}`;

export const enduranceCall = (diameter: string) =>
  `FATIGUE_SNREAL(material,${diameter},"bending",finish,reliability,20,1/shock_factor)`;

export const criterionUsage = (alternating: string, mean: string, endurance: string) =>
  usage(METHOD, `(${alternating}/${endurance})`, `(${mean}/mean_limit)`);

/** 1/n for an alternating and a mean von Mises stress: by the criterion, and never less than by yield. */
export const usageOf = (alternating: string, mean: string, endurance: string) =>
  `MAX(${criterionUsage(alternating, mean, endurance)},SQRT(${alternating}^2+${mean}^2)/yield_strength)`;

export const alternatingOf = (notch: string, moment: string, diameter: string) =>
  `32000*${notch}*${moment}/(PI()*${diameter}^3)`;
export const meanOf = (notch: string, torque: string, diameter: string) =>
  `SQRT(3)*16000*${notch}*${torque}/(PI()*${diameter}^3)`;
