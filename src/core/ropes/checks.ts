import type { Checks } from "../../common/check";
import { en, pt, same, t } from "../../common/text";
import { atMost } from "../../common/tolerance";
import { inShigley } from "../sources";
import { ZERO_INPUT } from "../zero-input";
import type { HoistFigures } from "./hoist";

const SHIGLEY = inShigley("§17-6");

/** Under this D / d_w the wires take a permanent set. */
const SETTING_WIRE_RATIO = 200;
/** The least static factor that Shigley advises for ordinary service. */
const USUAL_FACTOR = 5;

export const HOIST_CHECKS = {
  static: {
    label: t("Static safety", "Segurança estática"),
    effect: "fails",
    code: "overloaded",
    source: SHIGLEY,
    value: "staticSafety",
    atLeast: "minStaticSafety",
    says: (staticSafety: number, minStaticSafety: number) =>
      t(
        en`The static factor, ${staticSafety}, is under the ${minStaticSafety} required.`,
        pt`O fator estático, ${staticSafety}, é menor que o exigido, ${minStaticSafety}.`,
      ),
  },
  count: {
    label: t("Number of ropes", "Número de cabos"),
    effect: "fails",
    code: "single_rope",
    source: same("EN 81"),
    // As a comparison, one rope of the one required would be named as the governing check.
    fault: ({ count, minCount }) =>
      count < minCount &&
      t("An elevator for people needs two ropes or more.", "Um elevador de pessoas exige dois cabos ou mais."),
  },
  diameter: {
    label: t("Diameter of the rope", "Diâmetro do cabo"),
    effect: "fails",
    code: "thin_rope",
    source: same("EN 81"),
    value: "diameter",
    atLeast: "minDiameter",
    says: (_, least) =>
      t(
        en`A passenger elevator needs ropes of ${least} mm or more.`,
        pt`Um elevador de passageiros exige cabos de ${least} mm ou mais.`,
      ),
  },
  sheave: {
    label: t("Diameter of the sheave", "Diâmetro da polia"),
    effect: "fails",
    code: "small_pulley",
    source: SHIGLEY,
    value: "sheave",
    atLeast: "requiredSheave",
    says: (sheave, minSheave) =>
      t(
        en`The sheave, ${sheave} mm, is under the minimum of ${minSheave} mm.`,
        pt`A polia, de ${sheave} mm, é menor que a mínima, de ${minSheave} mm.`,
      ),
  },
  pressure: {
    label: t("Groove pressure", "Pressão no canal"),
    effect: "fails",
    code: "high_pressure",
    source: SHIGLEY,
    value: "pressure",
    atMost: "maxPressure",
    says: (pressure, maxPressure) =>
      t(
        en`The groove pressure, ${pressure} MPa, is above the ${maxPressure} MPa that the sheave's material bears.`,
        pt`A pressão no canal, ${pressure} MPa, passa dos ${maxPressure} MPa que o material da polia suporta.`,
      ),
  },
  fatigue: {
    label: t("Fatigue", "Fadiga"),
    effect: "fails",
    code: "low_fatigue",
    source: SHIGLEY,
    value: "fatigueSafety",
    atLeast: "minFatigueSafety",
    says: (fatigueSafety, least) =>
      t(
        en`The fatigue factor, ${fatigueSafety}, is under the ${least} required.`,
        pt`O fator de fadiga, ${fatigueSafety}, é menor que o exigido, ${least}.`,
      ),
  },
  belowRecommended: {
    label: t("Recommended sheave", "Polia recomendada"),
    effect: "warns",
    source: SHIGLEY,
    value: "sheave",
    atLeast: "recommendedSheave",
    says: (sheave, recommendedSheave) =>
      t(
        en`The sheave, ${sheave} mm, is under the recommended ${recommendedSheave} mm.`,
        pt`A polia, de ${sheave} mm, é menor que a recomendada, de ${recommendedSheave} mm.`,
      ),
  },
  wireBending: {
    label: t("Bending of the wires", "Flexão dos arames"),
    effect: "warns",
    source: SHIGLEY,
    value: "wireRatio",
    atLeast: "minWireRatio",
    says: (wireRatio, leastRatio) =>
      t(
        en`The sheave is ${wireRatio} wire diameters across, under the ${leastRatio} advised for this duty.`,
        pt`A polia mede ${wireRatio} diâmetros de arame, menos que os ${leastRatio} recomendados para esta aplicação.`,
      ),
  },
  wireSet: {
    label: t("Set of the wires", "Deformação dos arames"),
    effect: "warns",
    source: SHIGLEY,
    value: "wireRatio",
    atLeast: SETTING_WIRE_RATIO,
    says: () =>
      t(
        en`On a sheave of under ${SETTING_WIRE_RATIO} wire diameters, heavy loads bend the wires for good.`,
        pt`Em polia com menos de ${SETTING_WIRE_RATIO} diâmetros de arame, cargas altas deformam os arames permanentemente.`,
      ),
  },
  bendingGoverns: {
    label: t("Bending load", "Carga de flexão"),
    effect: "warns",
    source: SHIGLEY,
    fault: ({ fatigueLoad, deduction }) =>
      fatigueLoad !== undefined &&
      deduction !== undefined &&
      atMost(fatigueLoad, deduction) &&
      t(
        "Bending alone uses up the fatigue load: a larger sheave helps, more ropes do not.",
        "Só a flexão já consome a carga de fadiga: uma polia maior ajuda, mais cabos não.",
      ),
  },
  lowFactor: {
    label: t("Required static factor", "Fator estático exigido"),
    effect: "warns",
    source: SHIGLEY,
    value: "minStaticSafety",
    atLeast: USUAL_FACTOR,
    says: (minStaticSafety) =>
      t(
        en`The required factor, ${minStaticSafety}, is under the ${USUAL_FACTOR} that is usual for ropes.`,
        pt`O fator exigido, ${minStaticSafety}, é menor que ${USUAL_FACTOR}, o usual para cabos.`,
      ),
  },
  approximateStrength: {
    label: t("Breaking force", "Carga de ruptura"),
    effect: "warns",
    source: SHIGLEY,
    fault: ({ isApproximate }) =>
      isApproximate &&
      t(
        "The textbook's breaking force is approximate, and runs high above 1 in: give the maker's as breaking_force.",
        "A carga de ruptura do livro é aproximada, e superestimada acima de 1 pol: informe a do fabricante em breaking_force.",
      ),
  },
  zeroInput: {
    ...ZERO_INPUT,
    fault: ({ hasZeroInput }) =>
      hasZeroInput &&
      t(
        "The length or the acceleration is 0. Was a cell left empty?",
        "O comprimento ou a aceleração é 0. Alguma célula ficou vazia?",
      ),
  },
} satisfies Checks<HoistFigures>;

export const STRETCH_CHECKS = {
  roughBedding: {
    label: t("Bedding", "Acomodação"),
    effect: "warns",
    source: same("Certex"),
    fault: () =>
      t(
        "The two figures for bedding are rough, and heavy loads with many bends give more. A rope is retired by inspection (ISO 4309), not by its stretch.",
        "Os dois valores de acomodação são grosseiros, e cargas altas com muitas flexões dão mais. Um cabo é descartado por inspeção (ISO 4309), não pelo alongamento.",
      ),
  },
} satisfies Checks<unknown>;
