import { choice, count, field, label, listFunction, quantity, ratio, reportFunction, series } from "../../cells";
import { t } from "../../common/text";
import { coneSpeeds, designCones, planBackGear } from "../../core/pulleys/cones";
import { center } from "../drives/arguments";
import { CEFET } from "../../core/sources";

const inputSpeed = quantity(
  "rotationalSpeed",
  label("rotação_entrada", "Speed of the driving cone", "Rotação do cone motor"),
);
const minSpeed = inputSpeed.as(label("rotação_mín", "Lowest output speed", "Menor rotação de saída"));
const maxSpeed = inputSpeed.as(label("rotação_máx", "Highest output speed", "Maior rotação de saída"));

const STEP = field("", "Step", "Degrau");
const SPEED = field("rpm", "Output speed", "Rotação de saída");
const KEYWORDS = "stepped lathe escalonada torno";

export const pulleyCone = listFunction({
  name: "PULLEY_CONE",
  summary: t(
    "Designs a pair of stepped cones for a range of speeds.",
    "Dimensiona um par de polias escalonadas para uma faixa de rotações.",
  ),
  keywords: KEYWORDS,
  equation: String.raw`q = \frac{n}{n + n_{in}} \qquad d_1 = q\,S \qquad d_2 = (1 - q)\,S`,
  validity: t(
    "2 to 12 steps. Without center, every step has the same sum S, which keeps one belt tight only if the center distance exceeds each row's min_center.",
    "De 2 a 12 degraus. Sem entre_centros, todos os degraus têm a mesma soma S, o que só mantém a correia esticada se a distância superar o min_center de cada linha.",
  ),
  source: CEFET,
  notes: t(
    "With center, each step's sum is solved for the same belt length, and min_center no longer binds. The series equal steps makes the diameters rise by equal amounts.",
    "Com entre_centros, a soma de cada degrau é calculada para o mesmo comprimento de correia, e min_center deixa de valer. A série degraus iguais faz os diâmetros crescerem por igual.",
  ),
  args: {
    inputSpeed,
    minSpeed,
    maxSpeed,
    steps: count(label("degraus", "Number of steps", "Número de degraus"), { min: 2, max: 12 }),
    minDiameter: quantity("length", label("diâmetro_mín", "Diameter of the smallest step", "Diâmetro do menor degrau")),
    series: choice(label("série", "How the speeds are spaced", "Como as rotações são espaçadas"), {
      geometric: ["geométrica"],
      arithmetic: ["aritmética"],
      "equal steps": ["degraus iguais"],
    }).default("geometric"),
    center: center.optional(),
  },
  example: [600, 300, 1200, 4, 100],
  compute: designCones,
  columns: {
    step: STEP,
    speed: SPEED,
    driverDiameter: field("mm", "Diameter on the driving cone", "Diâmetro no cone motor"),
    drivenDiameter: field("mm", "Diameter on the driven cone", "Diâmetro no cone movido"),
    minCenter: field("mm", "Least center distance for equal sums", "Menor entre-centros para somas iguais"),
  },
});

const diameters = (ptName: string, helpEn: string, helpPt: string) =>
  series(quantity("length", label(ptName, helpEn, helpPt)), "skip zeros").map(({ values }) => values);

export const pulleyConeSpeeds = listFunction({
  name: "PULLEY_CONE_SPEEDS",
  summary: t(
    "The speeds of existing stepped cones, with or without a back gear.",
    "As rotações de polias escalonadas existentes, com ou sem redutor de engrenagens.",
  ),
  keywords: KEYWORDS,
  equation: String.raw`n = n_{in}\,\frac{d_1}{d_2} \qquad n' = n\,\frac{z_1}{z_2}\,\frac{z_3}{z_4}`,
  validity: t(
    "A belt that does not slip. The two ranges pair up in order.",
    "Correia que não desliza. Os dois intervalos formam pares, na ordem.",
  ),
  source: CEFET,
  args: {
    inputSpeed,
    driverDiameters: diameters(
      "diâmetros_motor",
      "Row or column of the driving cone's steps",
      "Linha ou coluna com os degraus do cone motor",
    ),
    drivenDiameters: diameters(
      "diâmetros_movido",
      "Row or column of the driven cone's steps",
      "Linha ou coluna com os degraus do cone movido",
    ),
    backGearRatio: ratio(
      label("relação_redutor", "Ratio of the back gear, (z₁/z₂)(z₃/z₄)", "Relação do redutor, (z₁/z₂)(z₃/z₄)"),
    ).optional(),
  },
  example: [400, [[100, 125, 150]], [[150, 125, 100]], 0.3],
  rowCount: ({ driverDiameters, backGearRatio }) => driverDiameters.length * (backGearRatio === undefined ? 1 : 2),
  compute: (cones) => coneSpeeds(cones.inputSpeed, cones.driverDiameters, cones.drivenDiameters, cones.backGearRatio),
  columns: {
    speed: SPEED,
    step: STEP,
    backGear: field("", "Whether the back gear is in or out", "Redutor engatado (in) ou desengatado (out)"),
  },
});

export const pulleyBackGear = reportFunction({
  name: "PULLEY_BACK_GEAR",
  summary: t(
    "Plans a geometric series of speeds from a cone and a back gear.",
    "Planeja uma série geométrica de rotações com polia escalonada e redutor de engrenagens.",
  ),
  keywords: `${KEYWORDS} contramarcha dobra`,
  equation: String.raw`\varphi = \left(\frac{n_{max}}{n_{min}}\right)^{1/(m - 1)} \qquad i = \varphi^{-m/2}`,
  validity: t("An even number of speeds, 4 or more.", "Número par de rotações, 4 ou mais."),
  source: CEFET,
  args: { minSpeed, maxSpeed, speeds: count(label("rotações", "Number of speeds", "Número de rotações"), { min: 4 }) },
  example: [100, 566, 6],
  compute: planBackGear,
  rows: {
    stepRatio: field("", "Ratio of one speed to the one before φ", "Razão entre uma rotação e a anterior φ"),
    coneSteps: field("", "Steps of the cone", "Degraus do cone"),
    backGearRatio: field("", "Ratio of the back gear", "Relação do redutor"),
    pairRatio: field("", "Ratio of each of two equal gear pairs", "Relação de cada um de dois pares iguais"),
    minConeSpeed: field("rpm", "Lowest speed with the back gear out", "Menor rotação sem o redutor"),
    inputSpeed: field(
      "rpm",
      "Countershaft speed that makes the two cones identical",
      "Rotação do contraeixo que torna os dois cones idênticos",
    ),
  },
});
