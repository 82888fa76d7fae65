// Kt, q and Kf of a shoulder or a flat fillet as native formulas, from `step_ratio` and `fillet_ratio`.
import { same, t } from "../../common/text";
import { GREATEST_STEP, POWER_LAW_FILLETS } from "../../core/fatigue/concentration";
import type { Loading } from "../../core/fatigue/options";
import * as tables from "../../core/fatigue/tables";
import { byWord, column, step, stop } from "../parts";
import { rowsOf } from "../tabled";
import { part } from "./inputs";
import { isOver, isUnder } from "../tolerant";

export type Geometry = "shoulder" | "flat fillet";

export const NEUBER = { source: "Neuber" };
const PETERSON = { source: "Pilkey, Peterson's Stress Concentration Factors" };

const TERMS = [1, 2, 3, 4] as const;

const OFF_THE_POWER_LAW = `OR(${isUnder("fillet_ratio", POWER_LAW_FILLETS.from)},${isOver("fillet_ratio", POWER_LAW_FILLETS.upTo)})`;
const ofPowerLaw = (key: string) => `LINEAR(step_ratio,power_law_step,power_law_${key})`;

const OFF_THE_POLYNOMIAL = `OR(${isOver("step_ratio", GREATEST_STEP)},${isUnder("step_over_radius", "MIN(peterson_h_over_r_min)")},${isOver("step_over_radius", "MAX(peterson_h_over_r_max)")})`;

function coefficient(term: number): string {
  const of = (key: string) => `UP_TO(step_over_radius,peterson_h_over_r_max,peterson_c${term}_${key})`;
  return `IF(${OFF_THE_POLYNOMIAL},"—",${of("const")}+${of("sqrt")}*SQRT(step_over_radius)+${of("lin")}*step_over_radius)`;
}

/** Kt by each of the two fits, or a dash where it does not cover the notch. */
export function fitSteps(geometry: Geometry, loading: Loading) {
  const isCase = (row: { geometry: string; loading: string }) => row.geometry === geometry && row.loading === loading;
  return [
    rowsOf("power_law", tables.ktPower, {
      take: (row) => (isCase(row) ? [{ step: row.large_over_small, a: row.a, b: row.b }] : []),
    }),
    step(
      "norton_kt",
      "KtN",
      t("Kt by Norton's power law", "Kt pela lei de potência do Norton"),
      "",
      `IF(${OFF_THE_POWER_LAW},"—",IFNA(${ofPowerLaw("a")}*fillet_ratio^${ofPowerLaw("b")},"—"))`,
      { source: t("Norton, appendix E", "Norton, apêndice E") },
    ),
    step(
      "step_over_radius",
      "λ",
      t("Height of the step over the radius", "Altura do degrau sobre o raio"),
      "",
      "(step_ratio-1)/(2*fillet_ratio)",
      PETERSON,
    ),
    step("step_share", "ξ", same("(D − d)/D"), "", "1-1/step_ratio", PETERSON),
    rowsOf("peterson", tables.ktPolynomial, { take: (row) => (isCase(row) ? [row] : []) }),
    ...TERMS.map((term) => column(`term_${term}`, [coefficient(term)])),
    step(
      "peterson_kt",
      "KtP",
      t("Kt by Peterson's polynomial", "Kt pelo polinômio de Peterson"),
      "",
      'IF(ISNUMBER(term_1),term_1+term_2*step_share+term_3*step_share^2+term_4*step_share^3,"—")',
      PETERSON,
    ),
  ];
}

export const NO_FIT = "COUNT(norton_kt,peterson_kt)=0";
export const GREATER_FIT = "MAX(1,N(norton_kt),N(peterson_kt))";

const preferring = (first: string, second: string) => `IF(ISNUMBER(${first}),${first},${second})`;

const METHODS_FIT = byWord("method", {
  shigley: preferring("peterson_kt", "norton_kt"),
  norton: preferring("norton_kt", "peterson_kt"),
});

export const ktCall = (geometry: Geometry, loading: Loading, sizes: string, method = "method") =>
  `FATIGUE_KT("${geometry}","${loading}",${sizes},${method})`;

/** The sizes of a shoulder that is known by its ratios alone. */
export const IN_PROPORTION = "100*step_ratio,100,100*fillet_ratio";

export const concentrationSteps = (geometry: Geometry, loading: Loading, sizes: string) => [
  stop(
    NO_FIT,
    t(
      "The fits for Kt do not cover this notch: D must be above d; check D/d and r/d.",
      "Os ajustes de Kt não cobrem este entalhe: D deve ser maior que d; confira D/d e r/d.",
    ),
  ),
  ...fitSteps(geometry, loading),
  part.step("kt", "Kt", `IF(${NO_FIT},NA(),MAX(1,${METHODS_FIT}))`, { twin: ktCall(geometry, loading, sizes) }),
];

/** Kt from `large`, `small` and `radius`. */
export const sizedConcentrationSteps = (geometry: Geometry, loading: Loading) => [
  step("step_ratio", "β", t("Step, D/d", "Degrau, D/d"), "", "large/small"),
  step("fillet_ratio", "γ", t("Fillet, r/d", "Filete, r/d"), "", "radius/small"),
  ...concentrationSteps(geometry, loading, "large,small,radius"),
];

/** The material's √a, from its q at a radius of 1 mm. `after` are the arguments of FATIGUE_Q after the radius. */
export const neuberOf = (after: string) => `1/FATIGUE_Q(material,1,${after})-1`;

export const neuberStep = (formula: string) =>
  step("neuber_constant", "ρ", t("Neuber's constant √a", "Constante de Neuber √a"), "√mm", formula, NEUBER);

export const sensitivityAt = (radius: string) => `1/(1+neuber_constant/SQRT(${radius}))`;

export const NOTCH_FACTOR = "1+sensitivity*(kt-1)";

export const notchSteps = (geometry: Geometry, loading: Loading) => [
  ...sizedConcentrationSteps(geometry, loading),
  neuberStep(neuberOf(`"${loading}",kind`)),
  part.step("q", "q", sensitivityAt("radius"), { name: "sensitivity", ...NEUBER }),
  part.step("kf", "Kf", NOTCH_FACTOR, { twin: `FATIGUE_KF(kt,material,radius,"${loading}",options)` }),
];
