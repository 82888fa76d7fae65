import {
  RangeParameter,
  choice,
  designation,
  field,
  label,
  listFunction,
  namedValues,
  options,
  quantity,
  ratio,
  reportFunction,
  valueFunction,
} from "../../cells";
import { isManyCells, onlyCell } from "../../cells/cell";
import { readPart } from "../../cells/part";
import { t } from "../../common/text";
import { accuracyGrades, findBallScrew, screwDesignations } from "../../core/screws/ball-catalog";
import { checkBallScrew, type Nut } from "../../core/screws/ball-check";
import { selectBallScrews } from "../../core/screws/ball-select";
import { BALL_SCREW_CHECKS } from "../../core/screws/checks";
import { THK } from "../../core/sources";
import { maxRows } from "../common-arguments";
import { AXIS_FIELDS, dynamicRating, minLife, minStaticSafety, serviceFactor } from "../linear-motion";
import { propertyOf } from "../property-argument";
import { FIELDS, mounting } from "../quantities";
import * as axis from "./arguments";
import { LEAD_ANGLE, lead } from "./arguments";

const catalogScrew = designation(
  label("designação", "THK screw; such as BTK 2005-2.6", "Fuso THK; como BTK 2005-2.6"),
  {
    find: findBallScrew,
    accepts: t(`a screw such as "BTK 2005-2.6"`, `um fuso como "BTK 2005-2.6"`),
    suggestions: screwDesignations,
  },
);

const readOwnNut = namedValues({
  lead,
  ballCircleDiameter: quantity(
    "length",
    label("diâmetro_esferas", "Diameter of the ball circle", "Diâmetro do círculo das esferas"),
  ),
  rootDiameter: axis.rootDiameter,
  dynamicRating,
  staticRating: quantity(
    "force",
    label("capacidade_estática", "Basic static load rating", "Capacidade de carga estática"),
  ),
  dnLimit: quantity(
    "number",
    label(
      "limite_dn",
      "Limit of speed times ball circle, in mm·rpm",
      "Limite de rotação vezes círculo das esferas, em mm·rpm",
    ),
  ).default(50_000),
});

const nut = new RangeParameter<Nut>(
  label(
    "castanha",
    "THK designation, or two columns of names and values for another maker's nut",
    "Designação THK, ou duas colunas de nomes e valores para castanha de outro fabricante",
  ),
  {
    read: (range) =>
      isManyCells(range)
        ? readOwnNut(range)
        : readPart(catalogScrew, onlyCell(range), () => t("the designation", "a designação")),
  },
);

const duty = {
  maxLoad: quantity("force", label("carga_máx", "Greatest axial load", "Maior carga axial")),
  meanLoad: axis.meanLoad,
  linearSpeed: axis.linearSpeed,
  length: axis.length,
  minLife,
};

const settings = {
  meanLinearSpeed: axis.linearSpeed
    .as(
      label(
        "velocidade_média",
        "Mean speed of the nut; a cycle's travel over its duration, pauses included; if omitted, the peak",
        "Velocidade média da castanha; percurso de um ciclo sobre sua duração, com as pausas; se omitida, a máxima",
      ),
    )
    .optional(),
  serviceFactor,
  minStaticSafety,
  mounting: mounting.default("fixed-supported"),
  bucklingMounting: mounting
    .as(
      label(
        "fixação_flambagem",
        "The ends for buckling, if they differ; THK counts a guided nut as fixed",
        "Os apoios para flambagem, se forem outros; a THK considera fixa a castanha guiada",
      ),
    )
    .optional(),
  friction: ratio(
    label("atrito", "Rolling friction, which sets the efficiency", "Atrito de rolamento, que define o rendimento"),
    { max: 0.2 },
  ).default(0.01),
  efficiency: axis.efficiency.optional(),
  grade: choice(label("classe", "Grade of lead accuracy", "Classe de precisão do avanço"), () =>
    Object.fromEntries(accuracyGrades().map((grade) => [grade, []])),
  ).default("C7"),
};

const EDITION = t(
  "50 rolled THK screws. Ratings change between editions of the catalog: confirm them before ordering.",
  "50 fusos laminados THK. As capacidades mudam entre edições do catálogo: confirme antes de comprar.",
);

const MAX_SPEED = field("rpm", "Peak speed of the screw", "Rotação máxima do fuso");
const TORQUE = field("N·m", "Steady torque at the greatest load", "Torque em regime na maior carga");

export const screwBallNut = valueFunction({
  name: "SCREW_BALL_NUT",
  summary: t(
    "A size or rating of a catalog ball screw.",
    "Uma dimensão ou capacidade de um fuso de esferas do catálogo.",
  ),
  keywords: "THK castanha porca",
  validity: EDITION,
  source: THK,
  notes: t(
    "Lengths are in mm, ratings in N, the rigidity in N/mm and dn_limit in mm·rpm.",
    "Comprimentos em mm, capacidades em N, rigidez em N/mm e limite_dn em mm·rpm.",
  ),
  args: {
    designation: catalogScrew,
    property: propertyOf({
      diameter: "diâmetro",
      lead: "avanço",
      ballCircleDiameter: "diâmetro_esferas",
      rootDiameter: "diâmetro_núcleo",
      dynamicRating: "capacidade_dinâmica",
      staticRating: "capacidade_estática",
      rigidity: "rigidez",
      nutDiameter: "diâmetro_castanha",
      flangeDiameter: "diâmetro_flange",
      axialClearance: "folga_axial",
      dnLimit: "limite_dn",
    }),
  },
  example: ["BTK 2005-2.6", "dynamic_rating"],
  unit: "",
  compute: ({ designation, property }) => designation[property],
});

export const screwBallCheck = reportFunction({
  name: "SCREW_BALL_CHECK",
  summary: t(
    "Full check of a ball screw: buckling, strength, speed, life and torque.",
    "Verificação completa de um fuso de esferas: flambagem, resistência, rotação, vida e torque.",
  ),
  equation: String.raw`L_h = \left(\frac{C_a}{f_w F_m}\right)^3 \frac{10^6}{60\,n_m} \qquad f_s = \frac{C_{0a}}{F_{max}} \qquad \eta = \frac{1 - \mu\tan\beta}{1 + \mu/\tan\beta}`,
  validity: t("A steel screw without preload.", "Fuso de aço sem pré-carga."),
  source: THK,
  notes: t(
    "Another maker's nut needs lead, ball_circle_diameter, root_diameter, dynamic_rating and static_rating, and may have dn_limit (50000). With impacts THK asks a min_static_safety of 5. Taking the peaks as the means is on the safe side.",
    "A castanha de outro fabricante exige lead, ball_circle_diameter, root_diameter, dynamic_rating e static_rating, e pode ter dn_limit (50000). Com impactos a THK pede min_static_safety de 5. Usar os picos como médias fica a favor da segurança.",
  ),
  args: { nut, ...duty, options: options(settings) },
  example: ["WTF 2040-2", 550, 225, 1, 1100, 30000],
  compute: (input) => checkBallScrew(input.nut, input),
  rows: {
    maxSpeed: MAX_SPEED,
    meanSpeed: field("rpm", "Mean speed of the screw", "Rotação média do fuso"),
    bucklingLoad: field("N", "Load allowed against buckling", "Carga admitida contra a flambagem"),
    allowableLoad: field("N", "Tension or compression allowed, at 147 MPa", "Tração ou compressão admitida, a 147 MPa"),
    staticSafety: AXIS_FIELDS.staticSafety,
    criticalSpeed: field("rpm", "Speed allowed against resonance", "Rotação admitida contra a ressonância"),
    dnSpeed: field("rpm", "Speed allowed by the DN limit of the balls", "Rotação admitida pelo limite DN das esferas"),
    requiredRevolutions: field("", "Revolutions in the life asked", "Voltas durante a vida pedida"),
    requiredRating: field("N", "Dynamic load rating needed", "Capacidade de carga dinâmica necessária"),
    dynamicRating: AXIS_FIELDS.dynamicRating,
    life: AXIS_FIELDS.life,
    leadAngle: LEAD_ANGLE,
    efficiency: field("", "Efficiency", "Rendimento"),
    torque: TORQUE,
    power: field("kW", "Power at the greatest load and speed", "Potência na maior carga e velocidade"),
    travelError: field(
      "mm",
      "Error of travel that the grade allows over the length",
      "Erro de percurso que a classe admite no comprimento",
    ),
    speedLimit: field("rpm", "Speed allowed by both limits", "Rotação admitida pelos dois limites"),
  },
  checks: BALL_SCREW_CHECKS,
});

export const screwBallSelect = listFunction({
  name: "SCREW_BALL_SELECT",
  summary: t(
    "The catalog ball screws that pass every check, least torque first.",
    "Os fusos de esferas do catálogo que atendem a todas as verificações, a começar pelo de menor torque.",
  ),
  keywords: "choose design selecionar escolher dimensionar",
  validity: EDITION,
  source: THK,
  notes: t(
    "They go by lead, then diameter, then rating.",
    "A ordem é por avanço, depois diâmetro e depois capacidade.",
  ),
  args: {
    ...duty,
    motorSpeed: axis.screwSpeed
      .as(
        label(
          "rotação_motor",
          "Highest speed that the drive gives the screw",
          "Maior rotação que o acionamento dá ao fuso",
        ),
      )
      .optional(),
    options: options({
      ...settings,
      lead: lead.as(label("avanço", "List only this lead", "Listar só este avanço")).optional(),
      maxRows,
    }),
  },
  example: [1044, 982, 0.025, 1100, 15000, 300],
  compute: selectBallScrews,
  columns: {
    designation: FIELDS.designation,
    diameter: field("mm", "Nominal diameter", "Diâmetro nominal"),
    lead: field("mm", "Lead", "Avanço"),
    dynamicRating: AXIS_FIELDS.dynamicRating,
    maxSpeed: MAX_SPEED,
    life: AXIS_FIELDS.life,
    torque: TORQUE,
  },
});
