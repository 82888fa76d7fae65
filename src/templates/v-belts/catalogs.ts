// The two sheets that follow a maker's catalog.
import { METRIC_HORSEPOWER } from "../../common/constants";
import { t } from "../../common/text";
import { torqueOf } from "../drives/steps";
import { arrow, circle, drawing, lettering, line, polar, type Point } from "../figures";
import { heading, lookUp, measure, passing, report, settings, step } from "../parts";
import type { Template } from "../template";
import * as common from "./common";
import { massPerLength, tensionSteps } from "./tensions";

const { HEADINGS } = common;
const FORCE = { digits: 0 };

const GOODYEAR = '"goodyear"';

const HUB: Point = [0, 0];
const TILT = "(90-wrap_angle/2)";
const [UPPER, LOWER] = [polar(HUB, "tight_total/4", `90+${TILT}`), polar(HUB, "tight_total/4", `-90-${TILT}`)];
const [SLACK_TIP, TIGHT_TIP] = [polar(UPPER, "slack_total", TILT), polar(LOWER, "tight_total", `-${TILT}`)];
const RESULTANT: Point = [
  `(tight_total+slack_total)*COS(RADIANS(${TILT}))`,
  `(slack_total-tight_total)*SIN(RADIANS(${TILT}))`,
];

const spanForces = drawing(
  t("The forces on the small pulley, to scale", "As forças na polia menor, em escala"),
  [
    circle("part", HUB, "tight_total/4"),
    line("center", ["-tight_total/3", 0], ["1.2*tight_total", 0]),
    arrow("accent", UPPER, SLACK_TIP),
    arrow("accent", LOWER, TIGHT_TIP),
    arrow("force", HUB, RESULTANT),
    lettering(SLACK_TIP, "N·F₂", "right"),
    lettering(TIGHT_TIP, "N·F₁", "right"),
    lettering(RESULTANT, "R", "right"),
  ],
  280,
);

export const vBeltGoodyear: Template = {
  id: "v-belt-goodyear",
  title: t("V-belt drive, by the Goodyear catalog", "Transmissão por correias em V, pelo catálogo Goodyear"),
  purpose: t(
    "Chooses the belt and counts the belts from a ratio, then finds the load on the shaft and its diameter.",
    "Escolhe a correia e conta as correias a partir de uma relação; depois determina a carga no eixo e seu diâmetro.",
  ),
  source: "Goodyear; CEFET-RJ",
  inputs: [
    common.power("10 hp"),
    common.speed(1800),
    measure("ratio", "i", t("Speed ratio", "Relação de transmissão"), "ratio", 4, { min: 1 }),
    common.section("B", "A", "B", "C", "E"),
    common.smallDiameter(127),
    ...common.dutyInputs("light"),
    common.designFactor,
    measure("friction", "μ", t("Coefficient of friction", "Coeficiente de atrito"), "ratio", 0.3),
    measure("groove_angle", "φ", t("Groove angle", "Ângulo do canal"), "angle", 42, { max: 180 }),
    measure("span", "Ls", t("Span of the shaft", "Vão do eixo"), "length", 250),
    measure("max_deflection", "δ", t("Deflection allowed", "Flecha admissível"), "length", 0.3),
  ],
  steps: [
    HEADINGS.geometry,
    common.beltSpeed,
    common.largeByRatio("ratio"),
    common.trialCenter("MAX((3*small_diameter+large_diameter)/2,large_diameter)"),
    ...common.standardSteps(GOODYEAR),
    common.pitchLength(GOODYEAR),
    ...common.geometrySteps,
    ...common.sectionLimits(GOODYEAR),
    HEADINGS.count,
    common.dutyFactor,
    common.designPower,
    ...common.ratingSteps(GOODYEAR),
    ...common.countSteps,
    heading(
      t(
        "Tensions at the nominal power, without centrifugal force",
        "Trações na potência nominal, sem força centrífuga",
      ),
    ),
    { ...massPerLength, formula: "0", source: undefined },
    ...tensionSteps({ carried: "power", friction: "friction/SIN(RADIANS(groove_angle/2))" }),
    step(
      "tight_total",
      "N·F₁",
      t("Tight span, all belts", "Ramo tenso, todas as correias"),
      "N",
      "belt_count*tight_tension",
      FORCE,
    ),
    step(
      "slack_total",
      "N·F₂",
      t("Slack span, all belts", "Ramo frouxo, todas as correias"),
      "N",
      "belt_count*slack_tension",
      FORCE,
    ),
    step(
      "shaft_diameter",
      "ds",
      t("Shaft diameter for that deflection", "Diâmetro do eixo para essa flecha"),
      "mm",
      "PULLEY_SHAFT_DIAMETER(shaft_load,span,max_deflection)",
      { digits: 1 },
    ),
    settings("options", {
      design_factor: "design_factor",
      friction: "friction",
      groove_angle: "groove_angle",
      mass_per_length: "0",
      tension_power: '"nominal"',
    }),
    report("drive", `BELT_V_DRIVE(${common.driveOf(GOODYEAR)})`),
  ],
  ownChecks: common.driveChecks,
  crossCheck: { result: "shaft_load", call: lookUp("drive", "shaft_load") },
  figures: [common.scaleDrawing, spanForces],
  notes: common.closingNotes,
};

const GATES = '"gates"';
const SPREAD = "(large_diameter-small_diameter)";

/** Melconian's factor h is the usual equation for the center distance, rearranged. */
const melconianGeometry = common.geometrySteps.flatMap((usual) =>
  usual.name === "center"
    ? [
        step(
          "center_factor",
          "h",
          t("Correction factor", "Fator de correção"),
          "",
          `${SPREAD}/(free_length+SQRT(free_length^2-2*${SPREAD}^2))`,
        ),
        { ...usual, formula: `(free_length-center_factor*${SPREAD})/2`, source: undefined },
      ]
    : usual,
);

export const vBeltMelconian: Template = {
  id: "v-belt-melconian",
  title: t("V-belt drive, by Melconian", "Transmissão por correias em V, pelo Melconian"),
  purpose: t(
    "Sizes a drive from its two speeds with the Gates ratings, and finds its torques and forces.",
    "Dimensiona uma transmissão a partir das duas rotações, com as potências da Gates, e determina torques e forças.",
  ),
  source: "Melconian; Gates",
  inputs: [
    common.power("0.5 cv"),
    common.speed(800),
    measure("driven_speed", "n₂", t("Speed of the large pulley", "Rotação da polia maior"), "rotationalSpeed", 300),
    measure("service_factor", "Ks", common.SERVICE_FACTOR, "ratio", 1.1, { min: 1 }),
    common.section("A", "A", "B", "C", "D", "3V", "5V", "8V"),
    common.smallDiameter(80),
    common.designFactor,
  ],
  steps: [
    HEADINGS.geometry,
    common.largeByRatio("speed/driven_speed"),
    common.trialCenter("(3*small_diameter+large_diameter)/2"),
    ...common.standardSteps(GATES),
    common.pitchLength(GATES),
    ...melconianGeometry,
    ...common.sectionLimits(GATES),
    HEADINGS.count,
    common.designPower,
    ...common.ratingSteps(GATES),
    step(
      "belt_horsepower",
      "Pcv",
      t("The same, in metric horsepower", "A mesma, em cavalos-vapor"),
      "cv",
      `belt_power/${METRIC_HORSEPOWER}`,
    ),
    ...common.countSteps,
    heading(t("Torques at the nominal power", "Torques na potência nominal")),
    common.beltSpeed,
    step(
      "small_torque",
      "T₁",
      t("Torque on the small pulley", "Torque na polia menor"),
      "N·m",
      torqueOf("power", "speed"),
      { digits: 2, twin: "DRIVE_TORQUE(power,speed)" },
    ),
    step(
      "large_torque",
      "T₂",
      t("Torque on the large pulley", "Torque na polia maior"),
      "N·m",
      torqueOf("power", "driven_speed"),
      { digits: 2 },
    ),
    step(
      "small_force",
      "Ft₁",
      t("Tangential force, small pulley", "Força tangencial, polia menor"),
      "N",
      "2000*small_torque/small_diameter",
      { digits: 1 },
    ),
    step(
      "large_force",
      "Ft₂",
      t("Tangential force, large pulley", "Força tangencial, polia maior"),
      "N",
      "2000*large_torque/large_diameter",
      { digits: 1 },
    ),
    HEADINGS.tensions,
    massPerLength,
    ...tensionSteps(),
    settings("options", passing("design_factor")),
    report("drive", `BELT_V_DRIVE(${common.driveOf(GATES)})`),
  ],
  ownChecks: common.driveChecks,
  crossCheck: { result: "shaft_load", call: lookUp("drive", "shaft_load") },
  figures: [common.scaleDrawing],
  notes: common.closingNotes,
};
