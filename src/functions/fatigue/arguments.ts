import { choice, field, label, options, quantity, ratio } from "../../cells";
import { t } from "../../common/text";
import { LEAST_CYCLES } from "../../core/fatigue/sn-line";
import { FIELDS, minSafetyFactor, yieldStrength } from "../quantities";

export { material } from "./material-argument";

export const NORTON_AND_SHIGLEY = t(
  "Norton, Machine Design, chapter 6, as in FEI, Elementos de Máquinas II; Shigley's Mechanical Engineering Design, 9th edition, chapter 6",
  "Norton, Projeto de Máquinas, capítulo 6, como em FEI, Elementos de Máquinas II; Elementos de Máquinas de Shigley, 9ª edição, capítulo 6",
);

export const NORTON_WORDS = ["norton", "course", "curso"];

export const method = choice(label("método", "Method; whose equations to use", "Método; quais equações usar"), {
  norton: NORTON_WORDS,
  shigley: [],
}).default("norton");

export const loading = choice(label("carregamento", "Kind of load", "Tipo de carregamento"), {
  bending: ["flexão"],
  axial: ["axial", "tension", "tração", "normal"],
  torsion: ["torção", "shear", "cisalhamento"],
});

export const usualLoading = loading.default("bending");

const criterionWords = choice(label("critério", "Mean-stress criterion", "Critério de tensão média"), {
  goodman: [],
  "goodman line": ["reta de Goodman"],
  "goodman sigma star": ["Goodman sigma estrela"],
  soderberg: [],
  gerber: [],
  "asme elliptic": ["elíptico", "asme"],
  morrow: [],
  swt: ["swt", "Smith-Watson-Topper"],
});

/** It has no default of its own, so that the option of the same name can serve. */
export const criterion = criterionWords
  .as(
    label(
      "critério",
      "Mean-stress criterion; goodman unless given here or as an option",
      "Critério de tensão média; goodman se não for dado aqui ou nas opções",
    ),
  )
  .optional();

export const counting = choice(label("contagem", "Rainflow variant", "Variante da contagem rainflow"), {
  repeating: ["repetitivo"],
  astm: [],
}).default("repeating");

export const snreal = quantity(
  "stress",
  label("snreal", "Fatigue limit of the part; without the notch", "Limite de fadiga da peça; sem o entalhe"),
);

export const kt = ratio(label("kt", "Stress concentration factor Kt", "Fator de concentração de tensão Kt"), {
  min: 1,
});

export const notchArguments = {
  kt: kt
    .as(
      label(
        "kt",
        "Stress concentration factor Kt; if omitted, kf or 1",
        "Fator de concentração de tensão Kt; se omitido, kf ou 1",
      ),
    )
    .optional(),
  kf: kt
    .as(
      label(
        "kf",
        "Fatigue notch factor Kf; if omitted, kt or 1",
        "Fator de concentração em fadiga Kf; se omitido, kt ou 1",
      ),
    )
    .optional(),
};

const ownFactor = (ptName: string, factorEn: string, factorPt: string) =>
  ratio(
    label(ptName, `${factorEn} factor; replaces the computed one`, `Fator de ${factorPt}; substitui o calculado`),
  ).optional();

/** One set for the whole family, so that one range can serve a whole sheet. */
export const fatigueOptions = options({
  method,
  family: choice(
    label("família", "Family; of a material given by its strength", "Família; de um material dado pela resistência"),
    {
      steel: ["aço"],
      "cast iron": ["ferro fundido"],
      aluminum: ["alumínio", "aluminium"],
      "annealed aluminum": ["alumínio recozido", "annealed aluminium"],
      copper: ["cobre"],
    },
  ).default("steel"),
  yieldStrength: yieldStrength.optional(),
  sn: quantity(
    "stress",
    label(
      "sn",
      "Fatigue limit of the polished specimen; replaces the table's",
      "Limite de fadiga do corpo de prova polido; substitui o da tabela",
    ),
  ).optional(),
  cLoad: ownFactor("c_carga", "Load", "carga"),
  cReliab: ownFactor("c_conf", "Reliability", "confiabilidade"),
  cSurf: ownFactor("c_sup", "Surface", "superfície"),
  cSize: ownFactor("c_tam", "Size", "tamanho"),
  cTemp: ownFactor("c_temp", "Temperature", "temperatura"),
  q: ratio(
    label(
      "q",
      "Notch sensitivity; replaces the computed one, and wins over neuber",
      "Sensibilidade ao entalhe; substitui a calculada, e prevalece sobre neuber",
    ),
    { max: 1 },
  ).optional(),
  neuber: quantity(
    "number",
    label("neuber", "Your own Neuber constant √a, in √mm", "Sua própria constante de Neuber √a, em √mm"),
  ).optional(),
  f: ratio(
    label("f", "Strength at 1000 cycles over the ultimate strength", "Resistência a 1000 ciclos sobre a de ruptura"),
    { max: 1 },
  ).optional(),
  slope: quantity(
    "number",
    label(
      "inclinação",
      "Slope k of your own S-N line; N = knee_cycles·(snreal/σ)^k",
      "Inclinação k da sua própria curva S-N; N = knee_cycles·(snreal/σ)^k",
    ),
    { min: 1, max: 100 },
  ).optional(),
  kneeCycles: quantity(
    "number",
    label("ciclos_joelho", "Cycles at the knee; replaces the material's", "Ciclos no joelho; substitui os do material"),
    { min: 10 * LEAST_CYCLES, max: 1e12 },
  ).optional(),
  sigmaF: quantity(
    "stress",
    label("sigma_f", "Morrow's fatigue strength coefficient", "Coeficiente de resistência à fadiga de Morrow"),
  ).optional(),
  criterion: criterionWords.default("goodman"),
  meanFactor: choice(
    label(
      "fator_média",
      "The factor on the mean stress, kt with norton and kf with shigley unless given",
      "O fator sobre a tensão média; se omitido, kt com norton e kf com shigley",
    ),
    { kt: [], kf: [] },
  ).optional(),
  belowLimit: choice(label("abaixo_limite", "The S-N line past its knee", "A curva S-N após o joelho"), {
    infinite: ["infinita"],
    extend: ["prolongar"],
    haibach: [],
  }).optional(),
  counting,
  scale: quantity(
    "number",
    label(
      "escala",
      "MPa per unit of a history as typed, for FATIGUE_DAMAGE; 0.21 for µε on steel",
      "MPa por unidade do histórico como digitado, para FATIGUE_DAMAGE; 0,21 para µε em aço",
    ),
  ).optional(),
  height: quantity(
    "length",
    label(
      "altura",
      "Height of a rectangular section, for FATIGUE_SIZE",
      "Altura de uma seção retangular, para FATIGUE_SIZE",
    ),
  ).optional(),
  minSafetyFactor: minSafetyFactor.optional(),
  minCycles: quantity(
    "number",
    label("ciclos_mín", "Required life, in cycles; for FATIGUE_CHECK", "Vida exigida, em ciclos; para FATIGUE_CHECK"),
    { min: LEAST_CYCLES },
  ).optional(),
});

export const FATIGUE_FIELDS = {
  material: field("", "Material", "Material"),
  ultimateStrength: field("MPa", "Ultimate tensile strength", "Tensão de ruptura"),
  sn: field("MPa", "Fatigue limit of the polished specimen", "Limite de fadiga do corpo de prova polido"),
  snreal: field("MPa", "Fatigue limit of the part", "Limite de fadiga da peça"),
  kneeCycles: field("", "Cycles at the knee of the S-N line", "Ciclos no joelho da curva S-N"),
  m: field("", "Slope m of the S-N line", "Inclinação m da curva S-N"),
  b: field("", "Intercept b of the S-N line", "Coeficiente linear b da curva S-N"),
  maxStress: field("MPa", "Greatest nominal stress", "Tensão nominal máxima"),
  minStress: field("MPa", "Least nominal stress", "Tensão nominal mínima"),
  alternating: field("MPa", "Alternating stress at the notch", "Tensão alternada no entalhe"),
  mean: field("MPa", "Mean stress at the notch", "Tensão média no entalhe"),
  safetyFactor: FIELDS.safetyFactor,
  equivalent: field("MPa", "Equivalent fully reversed stress", "Tensão alternada equivalente"),
  life: field("", "Life, in cycles", "Vida, em ciclos"),
};
