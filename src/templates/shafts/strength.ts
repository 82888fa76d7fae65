// What the two sheets on the strength of a shaft share.
import { t } from "../../common/text";
import { minSafety } from "../common-inputs";
import { finish, material, reliability } from "../fatigue/inputs";
import { meanLimit, usage } from "../mean-stress";
import { passing, settings, step, word, wordsOf } from "../parts";

const METHOD = { name: "method", ellipse: "asme" };
const TABLE = { digits: 0, source: t("Table of materials", "Tabela de materiais") };

export const SHAFT_FATIGUE = "Shigley, 7-4";
export const ENDURANCE = t("Endurance limit", "Limite de fadiga");
export const SAFETY = t("Safety factor", "Fator de segurança");

export const strengthInputs = (survival: number, shock: string, safety: number) => [
  material("6.8"),
  finish("machined"),
  reliability(survival),
  word("shock", t("Shock", "Choque"), wordsOf("SHAFT_SHOCK_FACTOR", "shock"), shock),
  word(
    "method",
    t("Criterion", "Critério"),
    wordsOf("SHAFT_SAFETY", "method", "asme", "goodman", "soderberg", "gerber"),
    "asme",
  ),
  minSafety(safety),
];

export const strengthSteps = [
  step(
    "ultimate_strength",
    "Su",
    t("Ultimate strength", "Tensão de ruptura"),
    "MPa",
    'MATERIAL_PROPERTY(material,"ultimate_strength")',
    TABLE,
  ),
  step(
    "yield_strength",
    "Sy",
    t("Yield strength", "Tensão de escoamento"),
    "MPa",
    'MATERIAL_PROPERTY(material,"yield_strength")',
    TABLE,
  ),
  step(
    "mean_limit",
    "Sm",
    t("Strength against the mean stress", "Resistência à tensão média"),
    "MPa",
    meanLimit(METHOD),
    { digits: 0 },
  ),
  step("shock_factor", "S", t("Shock factor", "Fator de choque"), "", "SHAFT_SHOCK_FACTOR(shock)", {
    digits: 2,
    source: "SHAFT_SHOCK_FACTOR",
  }),
  settings("options", passing("method", "ultimate_strength")),
];

export const enduranceAt = (diameter: string) =>
  `FATIGUE_SNREAL(material,${diameter},"bending",finish,reliability,20,1/shock_factor)`;

/** 1/n for an alternating and a mean von Mises stress: by the criterion, and never less than by yield. */
export const usageOf = (alternating: string, mean: string, endurance: string) =>
  `MAX(${usage(METHOD, `(${alternating}/${endurance})`, `(${mean}/mean_limit)`)},SQRT(${alternating}^2+${mean}^2)/yield_strength)`;

export const alternatingOf = (notch: string, moment: string, diameter: string) =>
  `32000*${notch}*${moment}/(PI()*${diameter}^3)`;
export const meanOf = (notch: string, torque: string, diameter: string) =>
  `SQRT(3)*16000*${notch}*${torque}/(PI()*${diameter}^3)`;

export const ALTERNATING = t("Alternating stress", "Tensão alternada");
export const MEAN = t("Mean von Mises stress", "Tensão média de von Mises");
