import type { Checks } from "../../common/check";
import { en, pt, t } from "../../common/text";
import { WRAP } from "../drives/checks";
import { OUR_LIMIT, inShigley } from "../sources";
import type { pulleyForces } from "./pulley-load";
import { imbalance, type reactions } from "./statics";
import type { analyzeSection } from "./strength";

export const SECTION_CHECKS = {
  safety: {
    label: t("Safety factor", "Fator de segurança"),
    effect: "fails",
    code: "overloaded",
    source: inShigley("§7-4"),
    value: "safetyFactor",
    atLeast: "minSafetyFactor",
    says: (safety, least) =>
      t(
        en`The safety factor, ${safety}, is below ${least}: use a larger diameter or a stronger steel.`,
        pt`O fator de segurança, ${safety}, é menor que ${least}: use um diâmetro maior ou um aço mais resistente.`,
      ),
  },
  yieldFirst: {
    label: t("Yield before fatigue", "Escoamento antes da fadiga"),
    effect: "warns",
    source: inShigley("§7-4"),
    value: "yieldSafety",
    atLeast: "methodSafety",
    says: (_, byFatigue) =>
      t(
        en`Yield in the first cycle governs: fatigue alone would give ${byFatigue}.`,
        pt`O escoamento no primeiro ciclo governa: só a fadiga daria ${byFatigue}.`,
      ),
  },
} satisfies Checks<ReturnType<typeof analyzeSection>>;

export const REACTION_CHECKS = {
  unbalancedTorque: {
    label: t("Balance of the torques", "Equilíbrio dos torques"),
    effect: "warns",
    source: OUR_LIMIT,
    fault: (torques) => {
      const fault = imbalance(torques);
      return fault && t(en`The ${fault}`, pt`Os ${fault}`);
    },
  },
} satisfies Checks<ReturnType<typeof reactions>>;

export const PULLEY_CHECKS = { wrap: { ...WRAP, effect: "warns" } } satisfies Checks<ReturnType<typeof pulleyForces>>;
