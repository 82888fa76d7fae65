import type { Checks } from "../../common/check";
import { en, pt, same, t } from "../../common/text";
import { OUR_LIMIT } from "../sources";
import { LEAST_FIT_POINTS, STRAIGHT_FRACTION, type tensileProperties } from "./properties";
import type { describeSpecimen } from "./specimen";

const ISO_6892 = same("ISO 6892-1");

export const SPECIMEN_CHECKS = {
  shortGauge: {
    label: t("Gauge length", "Comprimento de medida"),
    effect: "warns",
    source: ISO_6892,
    value: "gaugeLength",
    atLeast: "minGaugeLength",
    says: (_, least) =>
      t(
        en`The gauge length is under the ${least} mm that ISO 6892 asks.`,
        pt`O comprimento de medida é menor que os ${least} mm que a ISO 6892 exige.`,
      ),
  },
  nonstandard: {
    label: t("Width of the strip", "Largura da tira"),
    effect: "warns",
    source: same("NBR 11912"),
    value: "size",
    atLeast: "standardWidth",
    atMost: "standardWidth",
    says: (width, standard) =>
      t(
        en`The strip is ${width} mm wide, and NBR 11912 asks ${standard} mm.`,
        pt`A tira tem ${width} mm de largura, e a NBR 11912 pede ${standard} mm.`,
      ),
  },
} satisfies Checks<ReturnType<typeof describeSpecimen>>;

/** They only warn: a belt or a brittle metal has a sound record that never yields. */
export const RECORD_CHECKS = {
  noYield: {
    label: t("Yield before the break", "Escoamento antes da ruptura"),
    effect: "warns",
    source: ISO_6892,
    fault: ({ yieldStrength }) =>
      yieldStrength === undefined &&
      t(
        "The curve does not cross the offset line before the break, so it has no yield strength.",
        "A curva não cruza a reta deslocada antes da ruptura, e por isso não há limite de escoamento.",
      ),
  },
  fewPoints: {
    label: t("Readings fitted", "Leituras usadas no ajuste"),
    effect: "warns",
    source: OUR_LIMIT,
    value: "fitPoints",
    atLeast: LEAST_FIT_POINTS,
    says: (points, least) =>
      t(
        en`The modulus rests on ${points} readings, fewer than ${least}: record faster, or widen fit_from and fit_to.`,
        pt`O módulo se apoia em ${points} leituras, menos de ${least}: registre mais pontos, ou amplie fit_from e fit_to.`,
      ),
  },
  highWindow: {
    label: t("Top of the fit", "Topo do ajuste"),
    effect: "warns",
    source: OUR_LIMIT,
    value: "windowTop",
    atMost: "maxWindowTop",
    says: (top) =>
      t(
        en`The fit reaches ${top} MPa, over ${STRAIGHT_FRACTION} of the yield strength, so the modulus may read low: lower fit_to.`,
        pt`O ajuste chega a ${top} MPa, mais de ${STRAIGHT_FRACTION} do escoamento, e o módulo pode sair baixo: reduza fit_to.`,
      ),
  },
  strainLost: {
    label: t("Strain measured up to the break", "Deformação medida até a ruptura"),
    effect: "warns",
    source: OUR_LIMIT,
    fault: ({ totalElongation }) =>
      totalElongation === undefined &&
      t(
        "The strain freezes or jumps back under load, as when the extensometer is taken off, so the strains at the peak and at the break are left out.",
        "A deformação congela ou recua sob carga, como quando o extensômetro é retirado, e por isso as deformações no pico e na ruptura são omitidas.",
      ),
  },
} satisfies Checks<ReturnType<typeof tensileProperties>>;
