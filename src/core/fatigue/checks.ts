import type { Checks } from "../../common/check";
import { en, pt, same, t } from "../../common/text";
import { OUR_LIMIT, inShigley } from "../sources";
import type { PartAnalysis } from "./analysis";
import { LEAST_SAFETY } from "./criteria";
import type { marinReport } from "./limit";

export const NORTON = same("Norton, Machine Design");
const MEAN_STRESS = inShigley("§6-12");

export const PART_CHECKS = {
  safety: {
    label: t("Safety factor", "Fator de segurança"),
    effect: "fails",
    code: "low_safety_factor",
    source: MEAN_STRESS,
    value: "safetyFactor",
    atLeast: "minSafetyFactor",
    says: (safety, least) =>
      t(
        en`The safety factor, ${safety}, is below ${least}: the part does not meet this criterion.`,
        pt`O fator de segurança, ${safety}, é menor que ${least}: a peça não atende a este critério.`,
      ),
  },
  life: {
    label: t("Life", "Vida"),
    effect: "fails",
    code: "short_life",
    source: NORTON,
    value: "assuredLife",
    atLeast: "minCycles",
    says: (_, least) =>
      t(en`The life is under the ${least} cycles required.`, pt`A vida é menor que os ${least} ciclos exigidos.`),
  },
  yield: {
    label: t("Safety against yield", "Segurança ao escoamento"),
    effect: "fails",
    code: "low_yield_safety",
    source: MEAN_STRESS,
    value: "yieldSafety",
    atLeast: LEAST_SAFETY,
    says: () =>
      t(
        "The peak stress is above the yield strength: the part yields in the first cycle.",
        "A tensão de pico passa da de escoamento: a peça escoa no primeiro ciclo.",
      ),
  },
  unknownYieldStrength: {
    label: t("Yield strength", "Tensão de escoamento"),
    effect: "warns",
    source: MEAN_STRESS,
    fault: ({ yieldStrength }) =>
      yieldStrength === undefined &&
      t(
        "Yield was not checked: give the option yield_strength.",
        "O escoamento não foi verificado: informe a opção yield_strength.",
      ),
  },
  staticFailure: {
    label: t("Static failure", "Falha estática"),
    effect: "warns",
    source: MEAN_STRESS,
    fault: ({ equivalent }) =>
      equivalent === undefined &&
      t(
        "The part fails statically, so it has no equivalent stress and no life.",
        "A peça falha estaticamente, logo não tem tensão equivalente nem vida.",
      ),
  },
  lowCycle: {
    label: t("Range of the S-N line", "Faixa da curva S-N"),
    effect: "warns",
    source: NORTON,
    fault: ({ equivalent, life }) =>
      equivalent !== undefined &&
      life === undefined &&
      t(
        "The life is under 1000 cycles, where the S-N line does not hold.",
        "A vida é menor que 1000 ciclos, onde a curva S-N não vale.",
      ),
  },
  estimatedSigmaF: {
    label: t("Morrow's coefficient", "Coeficiente de Morrow"),
    effect: "warns",
    source: OUR_LIMIT,
    fault: ({ estimatedSigmaF: sigmaF }) =>
      sigmaF !== undefined &&
      t(
        en`σf = ${sigmaF} MPa comes from the part's S-N line, and may be far above the metal's, so that the mean stress hardly counts: give the option sigma_f.`,
        pt`σf = ${sigmaF} MPa vem da curva S-N da peça e pode ficar muito acima do valor do metal, de modo que a tensão média quase não conta: informe a opção sigma_f.`,
      ),
  },
} satisfies Checks<PartAnalysis>;

export const MARIN_CHECKS = {
  noFatigueLimit: {
    label: t("Fatigue limit", "Limite de fadiga"),
    effect: "warns",
    source: NORTON,
    fault: ({ hasFatigueLimit }) =>
      !hasFatigueLimit &&
      t(
        "This metal has no fatigue limit: snreal is its strength at knee_cycles, and lower stresses still break it in time.",
        "Este metal não tem limite de fadiga: snreal é sua resistência em knee_cycles, e tensões menores ainda o rompem com o tempo.",
      ),
  },
  largeSection: {
    label: t("Range of the size factor", "Faixa do fator de tamanho"),
    effect: "warns",
    source: NORTON,
    fault: ({ isLargeSection }) =>
      isLargeSection &&
      t(
        "Above 250 mm the size factor is a flat 0.6, which is only a rough estimate.",
        "Acima de 250 mm o fator de tamanho é fixo em 0,6, o que é só uma estimativa grosseira.",
      ),
  },
} satisfies Checks<ReturnType<typeof marinReport>>;
