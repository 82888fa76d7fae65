// The inputs, steps, checks and notes that the V-belt sheets share. A `method` is a formula: a quoted word, or a name.
import { t } from "../../common/text";
import { driveDrawing } from "../drives/drawing";
import * as drive from "../drives/steps";
import { atLeast, atMost, heading, lookUp, measure, step, suggestionsOf, text, word, wordsOf } from "../parts";

export const SHIGLEY = "Shigley, 17-3";

export { power } from "../drives/steps";

export const speed = (value: number) => drive.speed(value, t("Speed of the small pulley", "Rotação da polia menor"));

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

export const section = (value: string, ...offered: string[]) =>
  word("section", t("Section", "Seção"), wordsOf("BELT_V_SECTION", "section", ...offered), value);

export const dutyInputs = (duty: string) => [
  word("duty", t("Duty", "Serviço"), wordsOf("BELT_V_DUTY_FACTOR", "duty"), duty),
  text("conditions", t("Conditions", "Condições"), t("humid, dusty", "úmido, poeirento"), {
    optional: true,
    hint: t("Optional; several, split by commas", "Opcional; várias, separadas por vírgulas"),
  }),
];

export const SERVICE_FACTOR = drive.DRIVE_LABELS.serviceFactor;

export const dutyFactor = step("service_factor", "Ks", SERVICE_FACTOR, "", "BELT_V_DUTY_FACTOR(duty,conditions)", {
  digits: 2,
  source: "CEFET-RJ",
});

export const HEADINGS = {
  geometry: heading(t("Geometry", "Geometria")),
  count: heading(t("Number of belts", "Número de correias")),
  tensions: heading(t("Tensions", "Trações")),
  life: heading(t("Life", "Vida")),
};

/** The arguments of BELT_V_DRIVE and its kin. */
export const driveOf = (method: string) =>
  `power,speed,small_diameter,large_diameter,belt,service_factor,${method},options`;

export const largeByRatio = (ratio: string) =>
  step(
    "large_diameter",
    "D",
    t("Large pulley, pitch diameter", "Polia maior, diâmetro primitivo"),
    "mm",
    `small_diameter*${ratio}`,
    { digits: 1 },
  );

export const trialCenter = (formula: string) =>
  step("trial_center", "C₀", t("Trial center distance", "Distância preliminar entre centros"), "mm", formula, {
    digits: 1,
  });

/** From `trial_center` to the nearest belt that is made. */
export const standardSteps = (method: string) => [
  step(
    "wanted_length",
    "L₀",
    t("Length wanted", "Comprimento desejado"),
    "mm",
    "2*trial_center+PI()*(large_diameter+small_diameter)/2+(large_diameter-small_diameter)^2/(4*trial_center)",
    { digits: 1, source: "Shigley, eq. 17-16a" },
  ),
  step(
    "belt",
    "",
    t("Nearest standard belt", "Correia padronizada mais próxima"),
    "",
    `BELT_V_STANDARD(section,small_diameter,large_diameter,trial_center,${method})`,
  ),
];

export const pitchLength = (method: string) =>
  step("pitch_length", "L", t("Pitch length", "Comprimento primitivo"), "mm", `BELT_V_PITCH_LENGTH(belt,${method})`, {
    digits: 1,
  });

export const designFactor = drive.designFactor(1);
export const designPower = { ...drive.designPower(), source: "Shigley, eq. 17-19" };
export const beltSpeed = drive.beltSpeed("small_diameter");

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
  { ...drive.wrapAngle(), source: "Shigley, eq. 17-1" },
];

const wrapFactor = step(
  "wrap_factor",
  "K₁",
  t("Wrap factor", "Fator de abraçamento"),
  "",
  "BELT_V_WRAP_FACTOR(small_diameter,large_diameter,center)",
  drive.shigleyTable("17-13"),
);

/** From the geometry to what one belt may carry. Shigley's table gives no credit for the ratio. */
export function ratingSteps(method: string) {
  const hasAdditional = method !== '"shigley"';
  const table = (number: string) => (hasAdditional ? {} : drive.shigleyTable(number));
  const rating = (ratio: string) => `BELT_V_RATING(section,speed,small_diameter,${ratio},${method})`;
  const additional = step(
    "additional_power",
    "Pr",
    t("Additional power for the ratio", "Potência adicional pela relação"),
    "kW",
    `${rating("large_diameter/small_diameter")}-basic_power`,
  );
  return [
    step(
      "basic_power",
      "Pt",
      t("Tabulated rating of one belt", "Potência tabelada de uma correia"),
      "kW",
      rating("1"),
      table("17-12"),
    ),
    ...(hasAdditional ? [additional] : []),
    wrapFactor,
    step(
      "length_factor",
      "K₂",
      t("Length factor", "Fator de comprimento"),
      "",
      `BELT_V_LENGTH_FACTOR(belt,${method})`,
      { digits: 2, ...table("17-14") },
    ),
    step(
      "belt_power",
      "Pa",
      t("Allowable power of one belt", "Potência admissível de uma correia"),
      "kW",
      `wrap_factor*length_factor*${hasAdditional ? "(basic_power+additional_power)" : "basic_power"}`,
      { source: "Shigley, eq. 17-17" },
    ),
  ];
}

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

export const ofSection = (key: string) => lookUp("BELT_V_SECTION(section)", key);

function smallestPulley(method: string): string {
  const [shigley, catalog] = [ofSection("min_diameter_shigley"), ofSection("min_diameter_catalog")];
  if (method === "method") return `IF(method="shigley",${shigley},${catalog})`;
  return method === '"shigley"' ? shigley : catalog;
}

/** The limits of the section, which `driveChecks` needs. */
export const sectionLimits = (method: string) => [
  step("min_diameter", "dmin", t("Smallest advised pulley", "Menor polia recomendada"), "mm", smallestPulley(method), {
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

export const scaleDrawing = driveDrawing(drive.DRIVE_LABELS.toScale, drive.OPEN_DRIVE);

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
