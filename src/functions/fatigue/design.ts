import { ANY_SIGN, RangeParameter, field, label, quantity, rawRange, reportFunction, valueFunction } from "../../cells";
import { blaming } from "../../common/refusal";
import { t } from "../../common/text";
import { analyzePart } from "../../core/fatigue/analysis";
import { PART_CHECKS } from "../../core/fatigue/checks";
import { notchFactors } from "../../core/fatigue/notched";
import { partOf } from "../../core/fatigue/part";
import { requiredSize } from "../../core/fatigue/size";
import { minSafetyFactor } from "../quantities";
import {
  FATIGUE_FIELDS,
  NORTON_AND_SHIGLEY as source,
  criterion,
  fatigueOptions as options,
  material,
  notchArguments,
  snreal,
  usualLoading as loading,
} from "./arguments";
import { SAFETY_NOTES } from "./life";
import { readExtremes } from "./ranges";

const STRESSES = label(
  "tensões",
  "Two cells: the extreme nominal stresses, in either order",
  "Duas células: as tensões nominais extremas, em qualquer ordem",
);
const stress = quantity("stress", STRESSES, ANY_SIGN);

export const fatigueCheck = reportFunction({
  name: "FATIGUE_CHECK",
  summary: t(
    "Safety factor and life of a notched part, step by step.",
    "Fator de segurança e vida de uma peça entalhada, passo a passo.",
  ),
  keywords: "verify Goodman Soderberg Haigh verificar",
  equation: String.raw`\sigma_a = K_f\,\frac{\sigma_{max} - \sigma_{min}}{2} \qquad \sigma_m = K\,\frac{\sigma_{max} + \sigma_{min}}{2}`,
  validity: t(
    "One kind of load, of constant amplitude. K is Kt with norton and Kf with shigley, unless the option mean_factor says otherwise.",
    "Um só tipo de carga, de amplitude constante. K é Kt com norton e Kf com shigley, salvo se a opção mean_factor disser outro.",
  ),
  source,
  notes: t(
    `The verdict asks a safety factor of 1, or that of the option min_safety_factor if greater. For a finite life give the option min_cycles, which takes the place of that 1. ${SAFETY_NOTES.en}`,
    `O veredito exige fator de segurança 1, ou o da opção min_safety_factor, se maior. Para vida finita informe a opção min_cycles, que toma o lugar desse 1. ${SAFETY_NOTES.pt}`,
  ),
  args: {
    stresses: new RangeParameter(STRESSES, {
      read: (range) => readExtremes(range, stress),
      quantity: "stress",
      keepsZeros: true,
    }),
    material,
    snreal,
    ...notchArguments,
    criterion,
    loading,
    options,
  },
  example: [[[60, 24.7]], 6.8, 159.1, 2.158, 2.04, "soderberg"],
  compute: (input) => analyzePart(partOf(input), notchFactors(input), input.stresses),
  rows: {
    maxStress: FATIGUE_FIELDS.maxStress,
    minStress: FATIGUE_FIELDS.minStress,
    ratio: field("", "Stress ratio, least over greatest", "Razão de tensões, mínima sobre máxima"),
    kt: field("", "Stress concentration factor", "Fator de concentração de tensão"),
    kf: field("", "Fatigue notch factor", "Fator de concentração em fadiga"),
    alternating: FATIGUE_FIELDS.alternating,
    mean: FATIGUE_FIELDS.mean,
    ultimateStrength: field("MPa", "Ultimate strength; under this loading", "Tensão de ruptura; sob este carregamento"),
    yieldStrength: field("MPa", "Yield strength; under this loading", "Tensão de escoamento; sob este carregamento"),
    snreal: FATIGUE_FIELDS.snreal,
    sigmaStar: field(
      "MPa",
      "Mean stress σ* where the Goodman and yield lines meet",
      "Tensão média σ* no encontro das retas de Goodman e de escoamento",
    ),
    safetyFactor: FATIGUE_FIELDS.safetyFactor,
    minSafetyFactor: field("", "Required safety factor", "Fator de segurança exigido"),
    yieldSafety: field("", "Safety factor against yield", "Fator de segurança ao escoamento"),
    m: FATIGUE_FIELDS.m,
    b: FATIGUE_FIELDS.b,
    equivalent: FATIGUE_FIELDS.equivalent,
    life: FATIGUE_FIELDS.life,
  },
  checks: PART_CHECKS,
});

const LOADS = label(
  "cargas",
  "Two cells: the extreme forces (N) if axial, else moments (N·m)",
  "Duas células: as forças extremas (N) se axial, senão os momentos (N·m)",
);
const [force, moment] = [quantity("force", LOADS, ANY_SIGN), quantity("torque", LOADS, ANY_SIGN)];

export const fatigueSize = valueFunction({
  name: "FATIGUE_SIZE",
  summary: t(
    "Diameter or thickness for a safety factor in fatigue.",
    "Diâmetro ou espessura para um fator de segurança à fadiga.",
  ),
  keywords: "design bar dimensionar barra",
  equation: String.raw`d = \left(\frac{n}{n_1}\right)^{1/j}`,
  validity: t(
    "A round section, or with the option height a rectangle, though not in torsion. Any criterion but goodman sigma star.",
    "Seção circular ou, com a opção height, retangular, exceto em torção. Qualquer critério, menos Goodman sigma estrela.",
  ),
  source,
  notes: t(
    "n₁ is the safety factor at a size of 1 mm, and j the power of the size in the stress. Snreal, kt and kf are held constant: work them out again at the size found. The criterion is an option.",
    "n₁ é o fator de segurança com dimensão de 1 mm, e j a potência da dimensão na tensão. Snreal, kt e kf ficam constantes: recalcule-os com a dimensão obtida. O critério é uma opção.",
  ),
  args: {
    loads: rawRange(LOADS),
    minSafetyFactor,
    material,
    snreal,
    ...notchArguments,
    loading,
    options,
  },
  example: [[[3500, -3500]], 2, 8.8, 106.8, 1.79, 1.69, "axial", [["height", 16]]],
  unit: "mm",
  compute: (input) => {
    const loads = blaming(["loads"], () => readExtremes(input.loads, input.loading === "axial" ? force : moment));
    return requiredSize(partOf(input), notchFactors(input), loads, input.minSafetyFactor);
  },
});
