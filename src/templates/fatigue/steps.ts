// The steps that the fatigue sheets share. In torsion the strengths and stresses are those of shear.
import { t, type Text } from "../../common/text";
import type { Loading } from "../../core/fatigue/options";
import { meanLimitStep, usage } from "../mean-stress";
import { column, step } from "../parts";
import { CONDITIONS, part, snLine } from "./inputs";

export const CRITERION = { name: "criterion", ellipse: "asme elliptic" };
export const MATERIALS = { source: t("Table of materials", "Tabela de materiais") };
export const NEUBER = { source: "Neuber" };
export const LIFE = t("Life", "Vida");

const IN_SHEAR = {
  ultimate_strength: t("Ultimate strength in shear", "Ruptura ao cisalhamento"),
  yield_strength: t("Yield strength in shear", "Escoamento ao cisalhamento"),
};

export const strength = (key: keyof typeof IN_SHEAR, symbol: string, loading: Loading) =>
  loading === "torsion"
    ? part.step(key, symbol, `MATERIAL_PROPERTY(material,"shear_${key}",options)`, {
        ...MATERIALS,
        label: IN_SHEAR[key],
      })
    : part.step(key, symbol, `MATERIAL_PROPERTY(material,"${key}",options)`, MATERIALS);

export const strengthSteps = (loading: Loading) => [
  strength("ultimate_strength", "U", loading),
  strength("yield_strength", "Y", loading),
];

export const snrealOf = (diameter: string, loading: Loading) =>
  `FATIGUE_SNREAL(material,${diameter},"${loading}",${CONDITIONS})`;

export const snreal = (diameter: string, loading: Loading) =>
  part.step("snreal", "Snreal", snrealOf(diameter, loading));

export const concentration = (geometry: string, loading: Loading, sizes = "large,small,radius") =>
  part.step("kt", "Kt", `FATIGUE_KT("${geometry}","${loading}",${sizes},method)`);

export const NOTCH_FACTOR = "1+sensitivity*(kt-1)";

export const notchSteps = (geometry: string, loading: Loading) => [
  concentration(geometry, loading),
  part.step("q", "q", `FATIGUE_Q(material,radius,"${loading}",options)`, { name: "sensitivity", ...NEUBER }),
  part.step("kf", "Kf", NOTCH_FACTOR, { twin: `FATIGUE_KF(kt,material,radius,"${loading}",options)` }),
];

export const alternatingSteps = (symbol: string, nominal: string) => [
  step(
    "nominal_alternating",
    `${symbol}₀`,
    t("Nominal alternating stress", "Tensão alternada nominal"),
    "MPa",
    nominal,
  ),
  part.step("alternating", symbol, "kf*nominal_alternating"),
];

/** Norton puts Kt on the mean stress, and Shigley Kf. */
export const MEAN_FACTOR = 'IF(method="shigley",kf,kt)';

export const limitSteps = [
  meanLimitStep(CRITERION),
  step(
    "peak_limit",
    "Sp",
    t("Strength against the peak stress", "Resistência à tensão de pico"),
    "MPa",
    'IF(OR(criterion="goodman",criterion="soderberg"),yield_strength,ultimate_strength)',
  ),
];

/** From `alternating` and `mean` to the safety factors. */
export const safetySteps = [
  ...limitSteps,
  step(
    "alternating_share",
    "x",
    t("Share of the fatigue limit", "Parcela do limite de fadiga"),
    "",
    "alternating/snreal",
  ),
  step(
    "mean_share",
    "y",
    t("Share of the mean strength", "Parcela da resistência à média"),
    "",
    "MAX(mean,0)/mean_limit",
  ),
  step(
    "fatigue_usage",
    "u",
    t("Usage, by the criterion", "Utilização, pelo critério"),
    "",
    usage(CRITERION, "alternating_share", "mean_share"),
  ),
  part.step("safety_factor", "n", "1/MAX(fatigue_usage,(alternating+ABS(mean))/peak_limit)"),
  part.step("yield_safety", "ny", "yield_strength/(alternating+ABS(mean))"),
];

/** The same without a mean stress. */
export const reversedSafetySteps = [
  part.step("safety_factor", "n", "MIN(snreal,yield_strength)/alternating"),
  part.step("yield_safety", "ny", "yield_strength/alternating"),
];

/** From `ultimate_strength` and `snreal` to the line log σ = b − m log N. */
export const lineSteps = (loading: Loading) => [
  snLine.report("line", `material,snreal,"${loading}",options`),
  snLine.reported("line", "f", "f", { name: "strength_fraction" }),
  snLine.reported("line", "knee_cycles", "Nk", { digits: "scientific" }),
  snLine.step("s1000", "S₁₀₀₀", "strength_fraction*ultimate_strength", { name: "short_strength" }),
  snLine.step("m", "m", "LOG10(short_strength/snreal)/LOG10(knee_cycles/1000)", {
    name: "line_slope",
    source: "Basquin",
  }),
  snLine.step("b", "b", "LOG10(short_strength)+3*line_slope", { name: "line_intercept", source: "Basquin" }),
];

/** Steel and cast iron have a fatigue limit. The line of other metals goes on past its knee. */
const HAS_LIMIT = "knee_cycles=1E6";

export const cyclesAt = (stress: string) => `(10^line_intercept/${stress})^(1/line_slope)`;

export function lifeAt(stress: string): Text {
  const life = (lowCycle: string) =>
    `IF(${stress}>short_strength,"${lowCycle}",IF(AND(${HAS_LIMIT},${stress}<=snreal),"infinite",${cyclesAt(stress)}))`;
  return t(life("low cycle"), life("baixo ciclo"));
}

export const strengthAt = (cycles: string) =>
  `10^line_intercept/IF(${HAS_LIMIT},MIN(${cycles},knee_cycles),${cycles})^line_slope`;

export const strengthStep = (cycles: string) =>
  step("strength", "Sf", t("Strength at N cycles", "Resistência a N ciclos"), "MPa", strengthAt(cycles));

/** The two extremes of a fully reversed load, as a range named `extremes`. */
export const reversed = (amplitude: string) => column("extremes", [amplitude, `-${amplitude}`]);
