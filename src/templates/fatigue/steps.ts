// The steps that the fatigue sheets share. In torsion the strengths and stresses are those of shear.
import { t, type Text } from "../../common/text";
import { meanLimit, remainder, usage } from "../mean-stress";
import { atLeast, column, lookUp, report, reported, step } from "../parts";
import { CONDITIONS, SENSITIVITY } from "./inputs";

type Loading = "bending" | "axial" | "torsion";

export const NORTON = "Norton, Machine Design";
export const CRITERION = { name: "criterion", ellipse: "asme elliptic" };
export const STRESS = { digits: 1 };

export const LABELS = {
  snreal: t("Fatigue limit of the part", "Limite de fadiga da peça"),
  kt: t("Stress concentration factor", "Fator de concentração de tensão"),
  kf: t("Fatigue notch factor", "Fator de entalhe em fadiga"),
  alternating: t("Alternating stress", "Tensão alternada"),
  mean: t("Mean stress", "Tensão média"),
  safety: t("Safety factor", "Fator de segurança"),
  yieldSafety: t("Safety against yield", "Segurança ao escoamento"),
  life: t("Life", "Vida"),
  cycles: t("Cycles", "Ciclos"),
  stress: t("Stress", "Tensão"),
};

const property = (name: string, loading: Loading) =>
  `MATERIAL_PROPERTY(material,"${loading === "torsion" ? "shear_" : ""}${name}",options)`;

const TABLE = { ...STRESS, source: t("Table of materials", "Tabela de materiais") };

export const ultimateStrength = (loading: Loading) =>
  step(
    "ultimate_strength",
    "U",
    loading === "torsion"
      ? t("Ultimate strength in shear", "Ruptura ao cisalhamento")
      : t("Ultimate strength", "Tensão de ruptura"),
    "MPa",
    property("ultimate_strength", loading),
    TABLE,
  );

export const strengthSteps = (loading: Loading) => [
  ultimateStrength(loading),
  step(
    "yield_strength",
    "Y",
    loading === "torsion"
      ? t("Yield strength in shear", "Escoamento ao cisalhamento")
      : t("Yield strength", "Tensão de escoamento"),
    "MPa",
    property("yield_strength", loading),
    TABLE,
  ),
];

export const snrealOf = (diameter: string, loading: Loading, material = "material") =>
  `FATIGUE_SNREAL(${material},${diameter},"${loading}",${CONDITIONS})`;

export const snreal = (diameter: string, loading: Loading) =>
  step("snreal", "Snreal", LABELS.snreal, "MPa", snrealOf(diameter, loading), { digits: 2 });

export const concentration = (geometry: string, loading: Loading) =>
  step("kt", "Kt", LABELS.kt, "", `FATIGUE_KT("${geometry}","${loading}",large,small,radius,method)`);

export const NOTCH_FACTOR = "1+sensitivity*(kt-1)";

export const notchSteps = (geometry: string, loading: Loading) => [
  concentration(geometry, loading),
  step("sensitivity", "q", SENSITIVITY, "", `FATIGUE_Q(material,radius,"${loading}",options)`, { source: "Neuber" }),
  step("kf", "Kf", LABELS.kf, "", NOTCH_FACTOR, { twin: `FATIGUE_KF(kt,material,radius,"${loading}",options)` }),
];

/** Norton puts Kt on the mean stress, and Shigley Kf. */
export const MEAN_FACTOR = 'IF(method="shigley",kf,kt)';
/** The strength that the peak stress may not pass. */
export const PEAK_LIMIT = 'IF(OR(criterion="goodman",criterion="soderberg"),yield_strength,ultimate_strength)';

export const limitSteps = [
  step(
    "mean_limit",
    "Sm",
    t("Strength against the mean stress", "Resistência à tensão média"),
    "MPa",
    meanLimit(CRITERION),
    STRESS,
  ),
  step(
    "peak_limit",
    "Sp",
    t("Strength against the peak stress", "Resistência à tensão de pico"),
    "MPa",
    PEAK_LIMIT,
    STRESS,
  ),
];

export const yieldSafety = (peak: string) =>
  step("yield_safety", "ny", LABELS.yieldSafety, "", `yield_strength/${peak}`, { digits: 2 });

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
  step("safety_factor", "n", LABELS.safety, "", "1/MAX(fatigue_usage,(alternating+ABS(mean))/peak_limit)", {
    digits: 2,
  }),
  yieldSafety("(alternating+ABS(mean))"),
];

export const equivalentOf = (alternating: string, meanShare: string) =>
  `${alternating}/${remainder(CRITERION, meanShare)}`;

/** From `ultimate_strength` and `snreal` to the line log σ = b − m log N. */
export function lineSteps(loading: Loading) {
  const line = report("line", `FATIGUE_BASQUIN(material,snreal,"${loading}",options)`);
  const BASQUIN = "Basquin";
  return [
    line,
    reported(line, "f", "f", { name: "strength_fraction", digits: 3 }),
    reported(line, "knee_cycles", "Nk", { digits: "scientific" }),
    step(
      "short_strength",
      "S₁₀₀₀",
      t("Strength at 1000 cycles", "Resistência a 1000 ciclos"),
      "MPa",
      "strength_fraction*ultimate_strength",
      { ...STRESS, twin: lookUp("line", "s1000") },
    ),
    step(
      "line_slope",
      "m",
      t("Slope of the S-N line", "Inclinação da reta S-N"),
      "",
      "LOG10(short_strength/snreal)/LOG10(knee_cycles/1000)",
      { digits: 4, source: BASQUIN, twin: lookUp("line", "m") },
    ),
    step("line_intercept", "b", t("Its intercept", "Seu intercepto"), "", "LOG10(short_strength)+3*line_slope", {
      source: BASQUIN,
      twin: lookUp("line", "b"),
    }),
  ];
}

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

/** The two extremes of a fully reversed load, as a range named `extremes`. */
export const reversed = (amplitude: string) => column("extremes", [amplitude, `-${amplitude}`]);

export const safetyCheck = atLeast(LABELS.safety, "safety_factor", "min_safety_factor", "", 2);
export const yieldCheck = atLeast(LABELS.yieldSafety, "yield_safety", 1, "", 2);
