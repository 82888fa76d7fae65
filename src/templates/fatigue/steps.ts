// The steps that the fatigue sheets share. In torsion the strengths and stresses are those of shear.
import { t, type Text } from "../../common/text";
import type { Loading } from "../../core/fatigue/options";
import { IS_FROZEN } from "../layout/wording";
import { meanLimit, usage } from "../mean-stress";
import { MAY_BE_INFINITE, column, lookUp, step, stop } from "../parts";
import { CONDITIONS, part, snLine } from "./inputs";
import { needsYield, yieldOrDash } from "./material";

export const CRITERION = { name: "criterion", ellipse: "asme elliptic" };
export const MATERIALS = { source: t("Table of materials", "Tabela de materiais") };
export const NEUBER = { source: "Neuber" };
export const BUCKLING = t("buckling", "flambagem");
export const LIFE = t("Life", "Vida");

const IN_SHEAR = {
  ultimate_strength: t("Ultimate strength in shear", "Ruptura ao cisalhamento"),
  yield_strength: t("Yield strength in shear", "Escoamento ao cisalhamento"),
};

export function strength(key: keyof typeof IN_SHEAR, symbol: string, loading: Loading) {
  const [property, details] = loading === "torsion" ? [`shear_${key}`, { label: IN_SHEAR[key] }] : [key, {}];
  const formula =
    key === "yield_strength" ? yieldOrDash(property, "options") : `MATERIAL_PROPERTY(material,"${property}",options)`;
  return part.step(key, symbol, formula, { ...MATERIALS, ...details });
}

export const strengthSteps = (loading: Loading) => [
  strength("ultimate_strength", "U", loading),
  strength("yield_strength", "Y", loading),
];

/** A sentence in place of the general one, where a function does not cover what a later step asks of it. */
export const whenUncovered = (name: string, sentence: Text) => stop(`AND(ISNA(${name}),NOT(${IS_FROZEN}))`, sentence);

export const BEYOND_THE_FACTORS = t(
  "The method does not cover this part. Check the temperature (to 550 °C; 150 °C for aluminum and copper), the reliability and, with Shigley, the diameter (2.79 to 254 mm).",
  "O método não cobre esta peça. Confira a temperatura (até 550 °C; 150 °C para alumínio e cobre), a confiabilidade e, com Shigley, o diâmetro (2,79 a 254 mm).",
);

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

const CAPPED_BY_YIELD = 'OR(criterion="goodman",criterion="soderberg")';

export const peakLimitSteps = [
  needsYield(`OR(${CAPPED_BY_YIELD},criterion="${CRITERION.ellipse}")`),
  step(
    "peak_limit",
    "Sp",
    t("Strength against the peak stress", "Resistência à tensão de pico"),
    "MPa",
    `IF(${CAPPED_BY_YIELD},yield_strength,ultimate_strength)`,
  ),
];

/** Where the criterion's line meets the axis of mean stress. Morrow's σf may come from the S-N line through `snreal`. */
export function interceptUnder(loading: Loading): string {
  const sigmaF = lookUp(`FATIGUE_BASQUIN(material,snreal,"${loading}",options)`, "sigma_f");
  return `IF(criterion="morrow",${sigmaF},${meanLimit(CRITERION)})`;
}

/** Morrow alone gives credit for a compressive mean. */
export const MEAN_SHARE = 'IF(criterion="morrow",mean,MAX(mean,0))/mean_limit';

/** Without a mean stress the two agree, but the second needs no yield strength. */
export const REVERSED_CRITERION =
  'IF(AND(given_yield="",ISERROR(MATERIAL_PROPERTY(material,"yield_strength"))),"goodman line","goodman")';

/** A fully reversed stress may reach the fatigue strength, or the yield strength if that is less. */
export const allowedReversed = (strength: string) =>
  `IF(ISNUMBER(yield_strength),MIN(${strength},yield_strength),${strength})`;

const yieldSafety = (peak: string) =>
  part.step("yield_safety", "ny", `IF(ISNUMBER(yield_strength),yield_strength/${peak},"—")`);

/** From `alternating`, `mean` and the two limits to the safety factors. */
export const safetySteps = [
  step(
    "alternating_share",
    "x",
    t("Share of the fatigue limit", "Parcela do limite de fadiga"),
    "",
    "alternating/snreal",
  ),
  step("mean_share", "y", t("Share of the mean strength", "Parcela da resistência à média"), "", MEAN_SHARE),
  step(
    "fatigue_usage",
    "u",
    t("Usage, by the criterion", "Utilização, pelo critério"),
    "",
    usage(CRITERION, "alternating_share", "mean_share"),
  ),
  part.step("safety_factor", "n", "1/MAX(fatigue_usage,(alternating+ABS(mean))/peak_limit)"),
  yieldSafety("(alternating+ABS(mean))"),
];

/** The same without a mean stress. */
export const reversedSafetySteps = (label = part.label("safety_factor")) => [
  part.step("safety_factor", "n", `${allowedReversed("snreal")}/alternating`, { label }),
  yieldSafety("alternating"),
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

/** How a step of `lifeAt` is shown. */
export const LIFE_IN_CYCLES = { digits: 0, words: { ...MAY_BE_INFINITE.words, "low cycle": ["baixo ciclo"] } };

export const lifeAt = (stress: string) =>
  `IF(${stress}>short_strength,"low cycle",IF(AND(${HAS_LIMIT},${stress}<=snreal),"infinite",${cyclesAt(stress)}))`;

export const strengthAt = (cycles: string) =>
  `10^line_intercept/IF(${HAS_LIMIT},MIN(${cycles},knee_cycles),${cycles})^line_slope`;

export const strengthStep = (cycles: string) =>
  step("strength", "Sf", t("Strength at N cycles", "Resistência a N ciclos"), "MPa", strengthAt(cycles));

/** The two extremes of a fully reversed load, as a range named `extremes`. */
export const reversed = (amplitude: string) => column("extremes", [amplitude, `-${amplitude}`]);
