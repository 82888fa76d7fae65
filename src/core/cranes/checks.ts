import type { Checks } from "../../common/check";
import { en, pt, same, t } from "../../common/text";
import { LATERAL_BUCKLING } from "../beams/checks";
import { notChecked } from "../not-checked";
import { HOIST_CHECKS } from "../ropes/checks";
import { CEFET, OUR_LIMIT } from "../sources";
import { zeroInputs } from "../zero-input";
import { EDITION } from "./bands";
import type { dinRating } from "./din";
import type { checkGirder } from "./girder";
import { HOIST_EDITION, type sizeHoist } from "./hoist";
import type { LoadCases } from "./load-cases";
import type { windForces } from "./wind";

const STANDARD = same(EDITION);

export const DIN_CHECKS = {
  aboveNameplate: {
    label: t("Load on the nameplate", "Carga de placa"),
    effect: "warns",
    source: CEFET,
    value: "capacityFactor",
    atMost: 1,
    says: () =>
      t(
        "The equivalent load is a design figure, never a permission: no crane may lift more than its nameplate.",
        "A carga equivalente é um valor de projeto, nunca uma permissão: nenhum equipamento pode içar mais que sua carga de placa.",
      ),
  },
} satisfies Checks<ReturnType<typeof dinRating>>;

export const EDITION_CHECKS = {
  mixedEditions: {
    label: t("Editions of the standard", "Edições da norma"),
    effect: "warns",
    source: OUR_LIMIT,
    fault: ({ mixesEditions }) =>
      mixesEditions &&
      t(
        "ψ is from NBR 8400-1:2019, but the group and Mx are from the 1984 edition; the two were not made to be used together.",
        "ψ vem da NBR 8400-1:2019, mas o grupo e Mx vêm da edição de 1984; as duas não foram feitas para uso conjunto.",
      ),
  },
} satisfies Checks<{ mixesEditions: boolean }>;

export const WIND_CHECKS = {
  slenderGirder: {
    label: t("Slenderness of the girder", "Esbeltez da viga"),
    effect: "warns",
    source: STANDARD,
    value: "slenderness",
    atMost: "maxSlenderness",
    says: (_, slenderest) =>
      t(
        en`The table ends at a slenderness of ${slenderest}, and its last coefficient was used; a more slender girder catches more wind.`,
        pt`A tabela termina na esbeltez ${slenderest}, e seu último coeficiente foi usado; uma viga mais esbelta recebe mais vento.`,
      ),
  },
} satisfies Checks<ReturnType<typeof windForces>>;

const STRESS_CHECKS = {
  stress: {
    label: t("Stress over its allowable", "Tensão sobre a admissível"),
    effect: "fails",
    code: "overloaded",
    source: STANDARD,
    value: "usage",
    atMost: 1,
    says: (usage) =>
      t(
        en`The stress is ${usage} times the allowable: use a larger section or a stronger steel.`,
        pt`A tensão é ${usage} vezes a admissível: use uma seção maior ou um aço mais resistente.`,
      ),
  },
  noUltimate: {
    label: t("Ultimate strength", "Tensão de ruptura"),
    effect: "warns",
    source: STANDARD,
    fault: ({ ultimateStrength }) =>
      ultimateStrength === undefined &&
      t(
        "The allowable stresses hold while yield/ultimate is under 0.7; give the option ultimate_strength to check it.",
        "As tensões admissíveis valem com escoamento/ruptura abaixo de 0,7; informe a opção ultimate_strength para conferir.",
      ),
  },
  yieldCapped: {
    label: t("Yield strength", "Tensão de escoamento"),
    effect: "warns",
    source: OUR_LIMIT,
    value: "yieldStrength",
    atMost: "usableYield",
    says: (_, usable) =>
      t(
        en`The yield strength counts as ${usable} MPa, which is 0.7 of the ultimate.`,
        pt`A tensão de escoamento foi limitada a ${usable} MPa, que é 0,7 da de ruptura.`,
      ),
  },
} satisfies Checks<LoadCases>;

export const POINT_OMISSIONS = t("buckling and fatigue", "flambagem e fadiga");

export const LOAD_CASE_CHECKS = {
  notChecked: notChecked(() => POINT_OMISSIONS),
  ...STRESS_CHECKS,
  zeroInput: zeroInputs("dead", "live", "horizontal"),
} satisfies Checks<LoadCases>;

type GirderFigures = ReturnType<typeof checkGirder>;

export const GIRDER_OMISSIONS = t(
  "local buckling, fatigue, shear, torsion, flange bending under the wheels, load swing and buffer impact",
  "flambagem local, fadiga, cisalhamento, torção, flexão da aba sob as rodas, balanço da carga e choque no batente",
);

export const GIRDER_CHECKS = {
  notChecked: notChecked(({ bucklingSafety }: GirderFigures) =>
    bucklingSafety === undefined
      ? t(
          en`lateral buckling (give weak_inertia and torsion_constant), ${GIRDER_OMISSIONS}`,
          pt`flambagem lateral (informe weak_inertia e torsion_constant), ${GIRDER_OMISSIONS}`,
        )
      : GIRDER_OMISSIONS,
  ),
  ...STRESS_CHECKS,
  deflection: {
    label: t("Deflection", "Flecha"),
    effect: "fails",
    code: "large_deflection",
    source: OUR_LIMIT,
    value: "deflection",
    atMost: "maxDeflection",
    says: (deflection, allowed) =>
      t(
        en`The deflection, ${deflection} mm, is above the ${allowed} mm allowed: use a deeper section.`,
        pt`A flecha, de ${deflection} mm, passa dos ${allowed} mm admitidos: use um perfil mais alto.`,
      ),
  },
  buckling: LATERAL_BUCKLING,
  ...EDITION_CHECKS,
  zeroInput: zeroInputs("trolley"),
} satisfies Checks<GirderFigures>;

export const HOIST_OMISSIONS = t(
  "hook, drum wall, fleet angle, reverse bends, the rope's weight, acceleration and motor heating",
  "gancho, parede do tambor, ângulo de desvio, flexões reversas, peso do cabo, aceleração e aquecimento do motor",
);

export const CRANE_HOIST_CHECKS = {
  static: { ...HOIST_CHECKS.static, source: same(HOIST_EDITION) },
  drum: {
    label: t("Diameter of the drum", "Diâmetro do tambor"),
    effect: "fails",
    code: "small_pulley",
    source: same(HOIST_EDITION),
    value: "drum",
    atLeast: "minDrum",
    says: (drum, least) =>
      t(
        en`The drum, ${drum} mm, is under the minimum of ${least} mm.`,
        pt`O tambor, de ${drum} mm, é menor que o mínimo, de ${least} mm.`,
      ),
  },
  notChecked: notChecked(() => HOIST_OMISSIONS),
  belowRecommended: {
    label: t("Life of the rope", "Vida do cabo"),
    effect: "warns",
    source: HOIST_CHECKS.sheave.source,
    value: "drum",
    atLeast: "advisedDrum",
    says: (_, advised) =>
      t(
        en`The standard allows a drum under ${advised} mm, but this rope's life is shorter on it.`,
        pt`A norma admite tambor menor que ${advised} mm, mas a vida deste cabo é menor nele.`,
      ),
  },
} satisfies Checks<ReturnType<typeof sizeHoist>>;
