// The two sheets that follow a maker's catalog.
import { METRIC_HORSEPOWER } from "../../common/constants";
import { t, type Text } from "../../common/text";
import * as any from "../drives/steps";
import { arrow, circle, drawing, lettering, line, polar, type Point } from "../figures";
import { heading, lookUp, measure, passing, settings, step } from "../parts";
import type { Template } from "../template";
import { drive, dutyInputs, section } from "./inputs";
import { NOTES } from "./notes";
import * as steps from "./steps";

const [GOODYEAR, GATES] = ['"goodyear"', '"gates"'];

const shared = { crossCheck: { result: "shaft_load", call: lookUp("drive", "shaft_load") }, notes: NOTES };

const trialCenter = (formula: string) =>
  step("trial_center", "C₀", t("Trial center distance", "Distância preliminar entre centros"), "mm", formula);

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
  ...shared,
  id: "v-belt-goodyear",
  title: t("V-belt drive, by the Goodyear catalog", "Transmissão por correias em V, pelo catálogo Goodyear"),
  purpose: t(
    "Chooses the belt and counts the belts from a ratio, then finds the load on the shaft and its diameter.",
    "Escolhe a correia e conta as correias a partir de uma relação; depois determina a carga no eixo e seu diâmetro.",
  ),
  source: "Goodyear; CEFET-RJ",
  inputs: [
    drive.input("power", "P", "10 hp"),
    drive.input("speed", "n", 1800),
    measure("ratio", "i", drive.label("speed_ratio"), "ratio", 4, { min: 1 }),
    section.choice("section", "B", { only: ["A", "B", "C", "E"] }),
    drive.input("small_diameter", "d", 127),
    ...dutyInputs("light"),
    any.designFactor(1),
    drive.input("friction", "μ", 0.3, { label: t("Coefficient of friction", "Coeficiente de atrito") }),
    drive.input("groove_angle", "φ", 42),
    measure("span", "Ls", t("Span of the shaft", "Vão do eixo"), "length", 250),
    measure("max_deflection", "δ", t("Deflection allowed", "Flecha admissível"), "length", 0.3),
  ],
  steps: [
    any.GEOMETRY,
    any.beltSpeed("small_diameter"),
    drive.step("large_diameter", "D", "small_diameter*ratio"),
    trialCenter(`MAX(${any.USUAL_CENTER},large_diameter)`),
    ...steps.standardSteps(GOODYEAR),
    ...steps.geometrySteps(GOODYEAR),
    steps.COUNTING,
    steps.dutyFactor,
    ...steps.countSteps(GOODYEAR),
    heading(
      t(
        "Tensions at the nominal power, without centrifugal force",
        "Trações na potência nominal, sem força centrífuga",
      ),
    ),
    section.step("mass_per_length", "m", "0"),
    ...steps.tensionSteps("power", any.WEDGED_FRICTION),
    step(
      "tight_total",
      "N·F₁",
      t("Tight span, all belts", "Ramo tenso, todas as correias"),
      "N",
      "belt_count*tight_tension",
    ),
    step(
      "slack_total",
      "N·F₂",
      t("Slack span, all belts", "Ramo frouxo, todas as correias"),
      "N",
      "belt_count*slack_tension",
    ),
    step(
      "shaft_diameter",
      "ds",
      t("Shaft diameter for that deflection", "Diâmetro do eixo para essa flecha"),
      "mm",
      "PULLEY_SHAFT_DIAMETER(shaft_load,span,max_deflection)",
    ),
    settings("options", {
      ...passing("design_factor", "friction", "groove_angle"),
      mass_per_length: "0",
      tension_power: '"nominal"',
    }),
    drive.report("drive", steps.driveOf(GOODYEAR)),
  ],
  figures: [steps.scaleDrawing, spanForces],
};

/** Melconian's factor h is the usual equation for the center distance, rearranged. */
const melconianCenter = [
  step("center_factor", "h", t("Correction factor", "Fator de correção"), "", `${any.SPREAD}/(${steps.ROOT})`),
  drive.step("center", "C", `(free_length-center_factor*${any.SPREAD})/2`),
];

const rimForce = (pulley: string, symbol: string, label: Text) =>
  step(`${pulley}_force`, symbol, label, "N", `2000*${pulley}_torque/${pulley}_diameter`);

export const vBeltMelconian: Template = {
  ...shared,
  id: "v-belt-melconian",
  title: t("V-belt drive, by Melconian", "Transmissão por correias em V, pelo Melconian"),
  purpose: t(
    "Sizes a drive from its two speeds with the Gates ratings, and finds its torques and forces.",
    "Dimensiona uma transmissão a partir das duas rotações, com as potências da Gates, e determina torques e forças.",
  ),
  source: "Melconian; Gates",
  inputs: [
    drive.input("power", "P", "0.5 cv"),
    drive.input("speed", "n", 800),
    measure("driven_speed", "n₂", drive.label("large_speed"), "rotationalSpeed", 300),
    any.serviceFactor(1.1),
    section.choice("section", "A", { only: ["A", "B", "C", "D", "3V", "5V", "8V"] }),
    drive.input("small_diameter", "d", 80),
    any.designFactor(1),
  ],
  steps: [
    any.GEOMETRY,
    drive.step("large_diameter", "D", "small_diameter*speed/driven_speed"),
    trialCenter(any.USUAL_CENTER),
    ...steps.standardSteps(GATES),
    ...steps.geometrySteps(GATES, melconianCenter),
    steps.COUNTING,
    ...steps.countSteps(GATES),
    step("belt_horsepower", "Pcv", drive.label("belt_power"), "cv", `belt_power/${METRIC_HORSEPOWER}`),
    heading(t("Torques at the nominal power", "Torques na potência nominal")),
    any.beltSpeed("small_diameter"),
    step(
      "small_torque",
      "T₁",
      t("Torque on the small pulley", "Torque na polia menor"),
      "N·m",
      any.torqueOf("power", "speed"),
      { twin: "DRIVE_TORQUE(power,speed)" },
    ),
    step(
      "large_torque",
      "T₂",
      t("Torque on the large pulley", "Torque na polia maior"),
      "N·m",
      any.torqueOf("power", "driven_speed"),
    ),
    rimForce("small", "Ft₁", t("Tangential force, small pulley", "Força tangencial, polia menor")),
    rimForce("large", "Ft₂", t("Tangential force, large pulley", "Força tangencial, polia maior")),
    any.TENSIONS,
    steps.massPerLength,
    ...steps.tensionSteps(),
    settings("options", passing("design_factor")),
    drive.report("drive", steps.driveOf(GATES)),
  ],
  figures: [steps.scaleDrawing],
};
