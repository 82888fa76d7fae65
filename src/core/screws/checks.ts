import type { Checks } from "../../common/check";
import { en, pt, t } from "../../common/text";
import { OUR_LIMIT, THK, inShigley } from "../sources";
import type { BallScrewFigures } from "./ball-check";
import type { PowerScrewFigures } from "./power-screw";

export const BALL_SCREW_CHECKS = {
  buckling: {
    label: t("Buckling", "Flambagem"),
    effect: "fails",
    source: THK,
    value: "maxLoad",
    atMost: "bucklingLoad",
    says: (maxLoad, bucklingLoad) =>
      t(
        en`The load, ${maxLoad} N, is above the ${bucklingLoad} N allowed against buckling.`,
        pt`A carga, de ${maxLoad} N, supera os ${bucklingLoad} N admitidos contra a flambagem.`,
      ),
  },
  stress: {
    label: t("Stress at the root", "Tensão no núcleo"),
    effect: "fails",
    source: THK,
    value: "maxLoad",
    atMost: "allowableLoad",
    says: (maxLoad, allowableLoad) =>
      t(
        en`The load, ${maxLoad} N, is above the ${allowableLoad} N that the root section can carry.`,
        pt`A carga, de ${maxLoad} N, supera os ${allowableLoad} N que a seção do núcleo suporta.`,
      ),
  },
  static: {
    label: t("Static safety", "Segurança estática"),
    effect: "fails",
    source: THK,
    value: "staticSafety",
    atLeast: "minStaticSafety",
    says: (staticSafety, minStaticSafety) =>
      t(
        en`The static safety factor, ${staticSafety}, is under the ${minStaticSafety} asked.`,
        pt`O fator de segurança estático, ${staticSafety}, é menor que o pedido, ${minStaticSafety}.`,
      ),
  },
  speed: {
    label: t("Speed of the screw", "Rotação do fuso"),
    effect: "fails",
    source: THK,
    value: "maxSpeed",
    atMost: "speedLimit",
    says: (maxSpeed, speedLimit) =>
      t(
        en`The screw turns at ${maxSpeed} rpm, above its limit of ${speedLimit} rpm.`,
        pt`O fuso gira a ${maxSpeed} rpm, acima do seu limite de ${speedLimit} rpm.`,
      ),
  },
  life: {
    label: t("Life", "Vida"),
    effect: "fails",
    source: THK,
    value: "life",
    atLeast: "minLife",
    says: (life, minLife) =>
      t(
        en`The life, ${life} h, is under the ${minLife} h asked.`,
        pt`A vida, de ${life} h, é menor que as ${minLife} h pedidas.`,
      ),
  },
} satisfies Checks<BallScrewFigures>;

const LEAST_BUCKLING_SAFETY = 2;

export const POWER_SCREW_CHECKS = {
  // It only warns: a screw that runs back is sound behind a brake, and one that locks has not yet earned a pass.
  notSelfLocking: {
    label: t("Self-locking", "Autotravamento"),
    effect: "warns",
    source: inShigley("§8-2"),
    value: "leadAngle",
    atMost: "frictionAngle",
    says: (leadAngle, frictionAngle) =>
      t(
        en`The lead angle, ${leadAngle}°, is not under the friction angle, ${frictionAngle}°: the load can run down, so it needs a brake.`,
        pt`O ângulo de hélice, ${leadAngle}°, não é menor que o de atrito, ${frictionAngle}°: a carga pode descer sozinha, e exige freio.`,
      ),
  },
  yield: {
    label: t("Yield", "Escoamento"),
    effect: "fails",
    code: "overloaded",
    source: inShigley("§8-2"),
    value: "yieldSafety",
    atLeast: 1,
    says: (yieldSafety) =>
      t(
        en`The screw yields: its safety factor is ${yieldSafety}.`,
        pt`O fuso escoa: seu fator de segurança é ${yieldSafety}.`,
      ),
  },
  root: {
    label: t("Yield of the first thread", "Escoamento do primeiro filete"),
    effect: "fails",
    code: "thread_yield",
    source: inShigley("§8-2"),
    value: "rootSafety",
    atLeast: 1,
    says: (rootSafety) =>
      t(
        en`The first thread yields: its safety factor is ${rootSafety}. Use a coarser pitch.`,
        pt`O primeiro filete escoa: seu fator de segurança é ${rootSafety}. Use um passo maior.`,
      ),
  },
  buckling: {
    label: t("Buckling", "Flambagem"),
    effect: "fails",
    code: "low_buckling_safety",
    source: OUR_LIMIT,
    value: "bucklingSafety",
    atLeast: LEAST_BUCKLING_SAFETY,
    says: (safety, least) =>
      t(
        en`The safety factor against buckling, ${safety}, is under ${least}.`,
        pt`O fator de segurança à flambagem, ${safety}, é menor que ${least}.`,
      ),
  },
} satisfies Checks<PowerScrewFigures>;
