// The steps that the fatigue sheets share. In torsion the strengths and stresses are those of shear.
import { t } from "../../common/text";
import type { Loading } from "../../core/fatigue/options";
import { meanLimit, usage } from "../mean-stress";
import { MAY_BE_INFINITE, column, lookUp, step } from "../parts";
import { isUnder } from "../tolerant";
import { CONDITIONS, marin, part, snLine } from "./inputs";
import { MARIN, SNREAL, factorSteps, loadFactor, sizeFactor } from "./marin";
import { givenOr, needsYield, propertyOf, stopIfKnown, yieldOrDash } from "./material";

export const CRITERION = { name: "criterion", ellipse: "asme elliptic" };
export const MATERIALS = { source: t("Table of materials", "Tabela de materiais") };
export const BUCKLING = t("buckling", "flambagem");
export const LIFE = t("Life", "Vida");

const IN_SHEAR = {
  ultimate_strength: t("Ultimate strength in shear", "Ruptura ao cisalhamento"),
  yield_strength: t("Yield strength in shear", "Escoamento ao cisalhamento"),
};

const strengthOf = (key: keyof typeof IN_SHEAR, symbol: string, loading: Loading, formula: string) =>
  part.step(key, symbol, formula, { ...MATERIALS, ...(loading === "torsion" && { label: IN_SHEAR[key] }) });

export const ultimateStep = (loading: Loading) =>
  strengthOf(
    "ultimate_strength",
    "U",
    loading,
    propertyOf(loading === "torsion" ? "shear_ultimate_strength" : "ultimate_strength", "kind"),
  );

export const TENSILE_YIELD = givenOr("given_yield", yieldOrDash("yield_strength"));
const SHEAR_YIELD = `IF(given_yield="",${yieldOrDash("shear_yield_strength")},given_yield/SQRT(3))`;

export const strengthSteps = (loading: Loading) => [
  ultimateStep(loading),
  strengthOf("yield_strength", "Y", loading, loading === "torsion" ? SHEAR_YIELD : TENSILE_YIELD),
];

export const snrealCall = (diameter: string, loading: Loading) =>
  `FATIGUE_SNREAL(material,${diameter},"${loading}",${CONDITIONS})`;

/** From the specimen's limit to the part's. */
export const limitSteps = (diameter: string, loading: Loading, givenSurface?: string) => [
  ...factorSteps("snreal", loadFactor(loading), givenSurface),
  marin.step("c_size", "Ctam", loading === "axial" ? "1" : sizeFactor(diameter)),
  part.step("snreal", "Snreal", SNREAL, { ...MARIN, twin: snrealCall(diameter, loading) }),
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

const SLOPE = "LOG10(short_strength/snreal)/LOG10(knee_cycles/1000)";

/** Where the criterion's line meets the axis of mean stress. Morrow's σf may be the S-N line's stress at one reversal. */
export const INTERCEPT = `IF(criterion="morrow",${givenOr("sigma_f", `short_strength*2000^(${SLOPE})`)},${meanLimit(CRITERION)})`;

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

/** The ends of the S-N line. The material's f and Nk do not depend on Snreal, so any will do to ask for them. */
export const lineEndSteps = (loading: Loading, givenFraction?: string) => [
  snLine.report("usual_line", `material,1,"${loading}",kind`, { isAside: true }),
  snLine.step("f", "f", givenOr(givenFraction, lookUp("usual_line", "f")), { name: "strength_fraction" }),
  snLine.reported("usual_line", "knee_cycles", "Nk", { digits: "scientific" }),
  snLine.step("s1000", "S₁₀₀₀", "strength_fraction*ultimate_strength", { name: "short_strength" }),
  stopIfKnown(
    `NOT(${isUnder("snreal", "short_strength")})`,
    t(
      "The fatigue limit must stay below S₁₀₀₀, the strength at 1000 cycles: check Sn and the factors given.",
      "O limite de fadiga deve ficar abaixo de S₁₀₀₀, a resistência a 1000 ciclos: confira Sn e os fatores informados.",
    ),
  ),
];

/** From `ultimate_strength` and `snreal` to the line log σ = b − m log N. */
export const lineSteps = (loading: Loading, givenFraction?: string) => [
  ...lineEndSteps(loading, givenFraction),
  snLine.report("line", `material,snreal,"${loading}",options`),
  snLine.step("m", "m", SLOPE, {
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
