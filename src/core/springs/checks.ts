import type { Checks } from "../../common/check";
import { en, pt, t } from "../../common/text";
import { inShigley } from "../sources";
import type { SpringAnalysis } from "./analysis";
import { ACTIVE_COILS, ADVISED_OVERRUN, ADVISED_SOLID_SAFETY, INDEX } from "./coil";

export const SPRING_CHECKS = {
  travel: {
    label: t("Travel before closing solid", "Curso antes de fechar em bloco"),
    effect: "fails",
    source: inShigley("§10-7"),
    value: "maxForce",
    atMost: "solidForce",
    says: (asked, solid) =>
      t(
        en`The spring closes solid at ${solid} N, before the ${asked} N asked.`,
        pt`A mola fecha em bloco com ${solid} N, antes dos ${asked} N pedidos.`,
      ),
  },
  buckling: {
    label: t("Buckling", "Flambagem"),
    effect: "fails",
    source: inShigley("§10-5"),
    value: "freeLength",
    atMost: "stableLength",
    says: (length, stable) =>
      t(
        en`The free length, ${length} mm, is above the stable ${stable} mm: guide the spring on a rod or in a hole.`,
        pt`O comprimento livre, de ${length} mm, supera o estável, de ${stable} mm: guie a mola num pino ou num furo.`,
      ),
  },
  static: {
    label: t("Yield at the greatest force", "Escoamento na força máxima"),
    effect: "fails",
    source: inShigley("§10-6"),
    value: "maxStress",
    atMost: "shearYieldStrength",
    says: (stress, strength) =>
      t(
        en`At the greatest force, the stress of ${stress} MPa is above the shear yield strength of ${strength} MPa.`,
        pt`Na força máxima, a tensão de ${stress} MPa supera o escoamento ao cisalhamento, de ${strength} MPa.`,
      ),
  },
  solid: {
    label: t("Yield when closed solid", "Escoamento em bloco"),
    effect: "fails",
    source: inShigley("§10-7"),
    value: "solidStress",
    atMost: "shearYieldStrength",
    says: (stress, strength) =>
      t(
        en`Closed solid, the stress of ${stress} MPa is above the shear yield strength of ${strength} MPa.`,
        pt`Fechada em bloco, a tensão de ${stress} MPa supera o escoamento ao cisalhamento, de ${strength} MPa.`,
      ),
  },
  fatigue: {
    label: t("Fatigue", "Fadiga"),
    effect: "fails",
    source: inShigley("§10-9"),
    value: "fatigueSafety",
    atLeast: 1,
    says: (safety, least) =>
      t(
        en`The safety factor against fatigue, ${safety}, is under ${least}.`,
        pt`O fator de segurança à fadiga, ${safety}, é menor que ${least}.`,
      ),
  },
  indexRange: {
    label: t("Spring index", "Índice da mola"),
    effect: "warns",
    source: inShigley("§10-7"),
    value: "index",
    atLeast: INDEX.least,
    atMost: INDEX.most,
    says: (index) =>
      t(
        en`The index, ${index}, is outside the usual ${INDEX.least} to ${INDEX.most}.`,
        pt`O índice, ${index}, está fora da faixa usual de ${INDEX.least} a ${INDEX.most}.`,
      ),
  },
  coilsRange: {
    label: t("Active coils", "Espiras ativas"),
    effect: "warns",
    source: inShigley("§10-7"),
    value: "activeCoils",
    atLeast: ACTIVE_COILS.least,
    atMost: ACTIVE_COILS.most,
    says: (coils) =>
      t(
        en`The number of active coils, ${coils}, is outside the usual ${ACTIVE_COILS.least} to ${ACTIVE_COILS.most}.`,
        pt`O número de espiras ativas, ${coils}, está fora da faixa usual de ${ACTIVE_COILS.least} a ${ACTIVE_COILS.most}.`,
      ),
  },
  lowOverrun: {
    label: t("Overrun to solid", "Reserva até o bloco"),
    effect: "warns",
    source: inShigley("§10-7"),
    value: "overrun",
    atLeast: ADVISED_OVERRUN,
    says: (overrun, least) =>
      t(
        en`The overrun to solid, ${overrun}, is under ${least}: the rate is not constant so near closure.`,
        pt`A reserva até o bloco, ${overrun}, é menor que ${least}: tão perto do fechamento a rigidez não é constante.`,
      ),
  },
  lowSolidSafety: {
    label: t("Margin when closed solid", "Margem em bloco"),
    effect: "warns",
    source: inShigley("§10-7"),
    value: "solidSafety",
    atLeast: ADVISED_SOLID_SAFETY,
    says: (safety, least) =>
      t(
        en`The safety factor when closed solid, ${safety}, is under the advised ${least}.`,
        pt`O fator de segurança em bloco, ${safety}, é menor que o recomendado, ${least}.`,
      ),
  },
  untestedWire: {
    label: t("Range of the fatigue tests", "Faixa dos ensaios de fadiga"),
    effect: "warns",
    source: inShigley("§10-9"),
    fault: ({ isUntested }) =>
      isUntested &&
      t(
        "This wire lies outside Zimmerli's tests of spring steels: confirm its fatigue strength with the maker.",
        "Este arame está fora dos ensaios de Zimmerli com aços para molas: confirme a resistência à fadiga com o fabricante.",
      ),
  },
} satisfies Checks<SpringAnalysis>;
