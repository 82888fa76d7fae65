import type { Checks } from "../../common/check";
import { en, pt, t } from "../../common/text";
import { notChecked } from "../not-checked";
import { OUR_LIMIT } from "../sources";
import { zeroInputs } from "../zero-input";
import type { Effort } from "./effort";
import type { screwJack } from "./jacks";
import type { pulleyBlock } from "./tackle";

export const STRENGTH = t("the strength of the parts", "a resistência das peças");

const EFFORT_CHECKS = {
  loadHolding: {
    label: t("Holding the load", "Sustentação da carga"),
    effect: "warns",
    source: OUR_LIMIT,
    fault: () =>
      t(
        "Fit a brake, pawl or valve to hold the load: vibration can undo self-locking.",
        "Use freio, catraca ou válvula para segurar a carga: a vibração pode desfazer o autotravamento.",
      ),
  },
  effort: {
    label: t("Effort", "Esforço de acionamento"),
    effect: "fails",
    code: "high_effort",
    source: OUR_LIMIT,
    value: "effort",
    atMost: "maxEffort",
    says: (effort, maxEffort) =>
      t(
        en`The effort, ${effort} N, is above the ${maxEffort} N allowed: raise the velocity ratio.`,
        pt`O esforço, de ${effort} N, passa dos ${maxEffort} N admitidos: aumente a relação de velocidades.`,
      ),
  },
} satisfies Checks<Effort>;

const SCOPE = { notChecked: notChecked(() => STRENGTH) };

/** For a machine whose efficiency may be our own estimate. */
export const MACHINE_CHECKS = {
  ...EFFORT_CHECKS,
  defaultEfficiency: {
    label: t("Efficiency", "Rendimento"),
    effect: "warns",
    source: OUR_LIMIT,
    fault: ({ isEstimate, efficiency }) =>
      isEstimate &&
      t(
        en`The efficiency, ${efficiency}, is a low estimate: give the maker's figure if you have it.`,
        pt`O rendimento, ${efficiency}, é uma estimativa baixa: informe o valor do fabricante, se o tiver.`,
      ),
  },
  ...SCOPE,
} satisfies Checks<Effort>;

/** A lock that is unknown neither passes nor fails. */
const LOCK_CHECKS = {
  selfLocking: {
    label: t("Self-locking", "Autotravamento"),
    effect: "fails",
    code: "not_self_locking",
    source: t("Statics", "Estática"),
    fault: ({ selfLocking }) =>
      selfLocking === "unknown"
        ? undefined
        : selfLocking === "no" && t("The load runs down by itself.", "A carga desce sozinha."),
  },
} satisfies Checks<{ selfLocking: string }>;

export const LOCKING_HOIST_CHECKS = { ...MACHINE_CHECKS, ...LOCK_CHECKS };

export const SCREW_JACK_CHECKS = {
  ...EFFORT_CHECKS,
  ...LOCK_CHECKS,
  noCollar: {
    label: t("Friction of the collar", "Atrito do colar"),
    effect: "warns",
    source: OUR_LIMIT,
    fault: ({ collarFriction, collarDiameter }) =>
      collarFriction * collarDiameter === 0 &&
      t(
        "No collar friction is counted, and a collar can double the effort: see the options collar_diameter and collar_friction.",
        "O atrito do colar não foi considerado, e ele pode dobrar o esforço: veja as opções collar_diameter e collar_friction.",
      ),
  },
  zeroInput: zeroInputs("friction"),
  ...SCOPE,
} satisfies Checks<ReturnType<typeof screwJack>>;

export const BLOCK_CHECKS = { ...EFFORT_CHECKS, zeroInput: zeroInputs("leadSheaves") } satisfies Checks<
  ReturnType<typeof pulleyBlock>
>;
