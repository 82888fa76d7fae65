// The inputs, steps, checks and notes that the V-belt sheets share.
import { t } from "../../common/text";
import { driveDrawing } from "../drive-drawing";
import { atLeast, atMost, lookUp, measure, step, suggestionsOf, text, word, wordsOf } from "../parts";

export const SHIGLEY = "Shigley, 17-3";

export const power = (value: number | string) => measure("power", "P", t("Power", "Potência"), "power", value);

export const speed = (value: number) =>
  measure("speed", "n", t("Speed of the small pulley", "Rotação da polia menor"), "rotationalSpeed", value);

export const smallDiameter = (value: number) =>
  measure("small_diameter", "d", t("Small pulley, pitch diameter", "Polia menor, diâmetro primitivo"), "length", value);

export const largeDiameter = (value: number) =>
  measure("large_diameter", "D", t("Large pulley, pitch diameter", "Polia maior, diâmetro primitivo"), "length", value);

export const belt = (value: string) =>
  text("belt", t("Belt", "Correia"), value, { suggestions: suggestionsOf("BELT_V_DRIVE", "belt") });

export const serviceInputs = [
  word(
    "load",
    t("Load or driven machine", "Carga ou máquina acionada"),
    wordsOf("BELT_V_SERVICE_FACTOR", "load"),
    "light",
  ),
  measure("hours", "h", t("Running time a day", "Tempo de trabalho por dia"), "life", 24, { max: 24 }),
  word(
    "driver",
    t("Starting torque of the driver", "Torque de partida do motor"),
    wordsOf("BELT_V_SERVICE_FACTOR", "driver"),
    "normal",
  ),
];

export const designFactor = measure("design_factor", "nd", t("Design factor", "Fator de projeto"), "ratio", 1);

export const designPower = step(
  "design_power",
  "Pd",
  t("Design power", "Potência de projeto"),
  "kW",
  "power*service_factor*design_factor",
  {
    source: "Shigley, eq. 17-19",
  },
);

export const beltSpeed = step(
  "belt_speed",
  "v",
  t("Belt speed", "Velocidade da correia"),
  "m/s",
  "PI()*small_diameter*speed/60000",
  {
    digits: 2,
  },
);

/** From `pitch_length` to the true center distance and the wrap. */
export const geometrySteps = [
  step(
    "free_length",
    "A",
    t("Length less the half turns", "Comprimento menos as meias voltas"),
    "mm",
    "pitch_length-PI()*(large_diameter+small_diameter)/2",
    {
      source: "Shigley, eq. 17-16b",
    },
  ),
  step(
    "center",
    "C",
    t("Center distance", "Distância entre centros"),
    "mm",
    "(free_length+SQRT(free_length^2-2*(large_diameter-small_diameter)^2))/4",
    {
      digits: 1,
      source: "Shigley, eq. 17-16b",
    },
  ),
  step(
    "wrap_angle",
    "θ",
    t("Wrap angle", "Ângulo de abraçamento"),
    "°",
    "180-2*DEGREES(ASIN((large_diameter-small_diameter)/(2*center)))",
    {
      digits: 1,
      source: "Shigley, eq. 17-1",
    },
  ),
];

export const wrapFactor = step(
  "wrap_factor",
  "K₁",
  t("Wrap factor", "Fator de abraçamento"),
  "",
  "BELT_V_WRAP_FACTOR(small_diameter,large_diameter,center)",
  {
    source: t("Shigley, table 17-13", "Shigley, tabela 17-13"),
  },
);

/** From `design_power` and `belt_power` to the number of belts. */
export const countSteps = [
  step("belts_required", "N′", t("Belts required", "Correias necessárias"), "", "design_power/belt_power", {
    source: "Shigley, eq. 17-20",
  }),
  step("belt_count", "N", t("Number of belts", "Número de correias"), "", "ROUNDUP(belts_required-1E-9,0)", {
    digits: 0,
    source: "Shigley, eq. 17-20",
  }),
  step(
    "safety_factor",
    "nfs",
    t("Safety factor", "Fator de segurança"),
    "",
    "belt_power*belt_count/(power*service_factor)",
    {
      digits: 2,
      source: "Shigley, eq. 17-26",
    },
  ),
];

const ofSection = (key: string) => lookUp("BELT_V_SECTION(section)", key);

export const massPerLength = step(
  "mass_per_length",
  "m",
  t("Mass per length", "Massa por comprimento"),
  "kg/m",
  ofSection("mass_per_length"),
  {
    source: t("Shigley, table 17-16", "Shigley, tabela 17-16"),
  },
);

/** From `mass_per_length` and the belt count to the tensions of one belt and the load on the shaft. */
export const tensionSteps = [
  step(
    "centrifugal_tension",
    "Fc",
    t("Centrifugal tension", "Tração centrífuga"),
    "N",
    "mass_per_length*belt_speed^2",
    { digits: 1, source: "Shigley, eq. 17-21" },
  ),
  step(
    "net_tension",
    "ΔF",
    t("Net tension of one belt", "Tração útil de uma correia"),
    "N",
    "1000*design_power/(belt_count*belt_speed)",
    { digits: 1, source: "Shigley, eq. 17-22" },
  ),
  step("tension_ratio", "e", t("Tension ratio", "Razão de trações"), "", "EXP(0.5123*RADIANS(wrap_angle))", {
    source: t("Shigley, eq. 17-18; θ in rad", "Shigley, eq. 17-18; θ em rad"),
  }),
  step(
    "tight_tension",
    "F₁",
    t("Tight span", "Ramo tenso"),
    "N",
    "centrifugal_tension+net_tension*tension_ratio/(tension_ratio-1)",
    { digits: 1, source: "Shigley, eq. 17-23" },
  ),
  step("slack_tension", "F₂", t("Slack span", "Ramo frouxo"), "N", "tight_tension-net_tension", {
    digits: 1,
    source: "Shigley, eq. 17-24",
  }),
  step(
    "initial_tension",
    "Fi",
    t("Initial tension", "Tração inicial"),
    "N",
    "(tight_tension+slack_tension)/2-centrifugal_tension",
    { digits: 1, source: "Shigley, eq. 17-25" },
  ),
  step(
    "shaft_load",
    "R",
    t("Load on each shaft, all belts", "Carga em cada eixo, todas as correias"),
    "N",
    "belt_count*SQRT(tight_tension^2+slack_tension^2-2*tight_tension*slack_tension*COS(RADIANS(wrap_angle)))",
    { digits: 0, source: t("Law of cosines", "Lei dos cossenos") },
  ),
];

const DURABILITY = { source: t("Shigley, table 17-17", "Shigley, tabela 17-17") };
const PEAKS = { digits: 1, source: "Shigley, eq. 17-27" };

/** From `tight_tension` to the life in hours. */
export const lifeSteps = [
  step("bending_constant", "Kb", t("Bending constant", "Constante de flexão"), "N·m", ofSection("bending_constant"), {
    digits: 2,
    source: t("Shigley, table 17-16", "Shigley, tabela 17-16"),
  }),
  step(
    "bending_small",
    "Fb₁",
    t("Bending on the small pulley", "Flexão na polia menor"),
    "N",
    "1000*bending_constant/small_diameter",
    PEAKS,
  ),
  step(
    "bending_large",
    "Fb₂",
    t("Bending on the large pulley", "Flexão na polia maior"),
    "N",
    "1000*bending_constant/large_diameter",
    PEAKS,
  ),
  step(
    "peak_small",
    "T₁",
    t("Peak on the small pulley", "Pico na polia menor"),
    "N",
    "tight_tension+bending_small",
    PEAKS,
  ),
  step(
    "peak_large",
    "T₂",
    t("Peak on the large pulley", "Pico na polia maior"),
    "N",
    "tight_tension+bending_large",
    PEAKS,
  ),
  step(
    "durability_force",
    "K",
    t("Durability force", "Força de durabilidade"),
    "N",
    ofSection("durability_force"),
    DURABILITY,
  ),
  step(
    "durability_exponent",
    "b",
    t("Durability exponent", "Expoente de durabilidade"),
    "",
    ofSection("durability_exponent"),
    DURABILITY,
  ),
  step(
    "passes",
    "Np",
    t("Passes to failure", "Passagens até a falha"),
    "",
    "1/((peak_small/durability_force)^durability_exponent+(peak_large/durability_force)^durability_exponent)",
    { digits: "scientific", source: "Shigley, eq. 17-27" },
  ),
  step(
    "life",
    "t",
    t("Life; a minimum if Np is over 10⁹", "Vida; é um mínimo se Np passa de 10⁹"),
    "h",
    "MIN(passes,1E9)*pitch_length/(3600000*belt_speed)",
    {
      digits: 0,
      source: "Shigley, eq. 17-28",
    },
  ),
];

/** The limits of the section, which `driveChecks` needs. */
export const sectionLimits = (minimum: "min_diameter_shigley" | "min_diameter_catalog") => [
  step("min_diameter", "dmin", t("Smallest advised pulley", "Menor polia recomendada"), "mm", ofSection(minimum), {
    digits: 1,
    source: "BELT_V_SECTION",
  }),
  step("belt_height", "hb", t("Height of the belt", "Altura da correia"), "mm", ofSection("height"), {
    digits: 1,
    source: "BELT_V_SECTION",
  }),
];

export const driveChecks = [
  atLeast(t("Safety factor", "Fator de segurança"), "safety_factor", "design_factor", "", 2),
  atLeast(t("Wrap angle", "Ângulo de abraçamento"), "wrap_angle", 120, "°", 1),
  atLeast(t("Diameter of the small pulley", "Diâmetro da polia menor"), "small_diameter", "min_diameter", "mm", 1),
  atLeast(
    t("Least center distance", "Distância mínima entre centros"),
    "center",
    "MAX(large_diameter,(large_diameter+small_diameter)/2+belt_height)",
    "mm",
    1,
  ),
  atMost(
    t("Greatest center distance", "Distância máxima entre centros"),
    "center",
    "3*(large_diameter+small_diameter)",
    "mm",
    1,
  ),
];

export const scaleDrawing = driveDrawing(t("The drive, to scale", "A transmissão, em escala"), {
  left: "small_diameter",
  right: "large_diameter",
  center: "center",
});

export const closingNotes = [
  t(
    "Replace all belts of a set together, keep the slack span on top, and provide for take-up.",
    "Troque todas as correias do jogo juntas, deixe o ramo frouxo em cima e preveja curso de esticamento.",
  ),
  t(
    "Creep should stay under 2 %. Efficiency is 0.70 to 0.96.",
    "O escorregamento deve ficar abaixo de 2 %. O rendimento vai de 0,70 a 0,96.",
  ),
  t("Life falls above 70 °C, and is about halved at 80 °C.", "A vida cai acima de 70 °C, e a 80 °C é cerca da metade."),
];
