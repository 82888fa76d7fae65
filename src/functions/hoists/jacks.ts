import { field, label, options, quantity, ratio, reportFunction } from "../../cells";
import { t } from "../../common/text";
import { MACHINE_CHECKS, SCREW_JACK_CHECKS } from "../../core/hoists/checks";
import { USUAL_EFFICIENCY } from "../../core/hoists/effort";
import { gearedMachine } from "../../core/hoists/geared";
import { hydraulicJack, screwJack } from "../../core/hoists/jacks";
import { collarDiameter } from "../quantities";
import {
  EFFORT_ROWS,
  EQUILIBRIUM,
  LIFT_OPTIONS,
  LOAD_TORQUE,
  SELF_LOCKING,
  STEADY_LIFT,
  crank,
  efficiency,
  gearRatio,
  length,
  load,
} from "./arguments";

const JACK = { validity: STEADY_LIFT, source: EQUILIBRIUM };

export const jackScrew = reportFunction({
  ...JACK,
  name: "JACK_SCREW",
  summary: t("Effort and torque of a screw jack.", "Esforço e torque de um macaco de parafuso."),
  keywords: "power screw fuso rosca",
  equation: String.raw`T = \frac{Q\,d_m}{2}\tan(\rho + \lambda) + \frac{Q\,f_c\,d_c}{2} \qquad VR = \frac{2\pi\,R}{l}`,
  args: {
    load,
    meanDiameter: length("diâmetro_médio", "Mean diameter of the thread", "Diâmetro médio da rosca"),
    lead: length("avanço", "Lift for one turn", "Avanço por volta"),
    friction: ratio(label("atrito", "Coefficient of friction in the thread", "Coeficiente de atrito na rosca"), {
      min: 0,
    }),
    lever: length("alavanca", "Length of the lever", "Comprimento da alavanca"),
    options: options({
      collarDiameter,
      collarFriction: ratio(
        label(
          "atrito_colar",
          "Friction of the collar, the thread's unless given",
          "Atrito do colar, o da rosca se omitido",
        ),
        { min: 0 },
      ).optional(),
      threadAngle: quantity(
        "angle",
        label(
          "ângulo_rosca",
          "Included angle of the thread; 0 is square",
          "Ângulo total do filete; 0 é rosca quadrada",
        ),
        { min: 0, max: 90 },
      ).default(0),
      ...LIFT_OPTIONS,
    }),
  },
  example: [6000, 50, 10, 0.05, 300],
  compute: screwJack,
  rows: {
    leadAngle: field("°", "Lead angle λ", "Ângulo de avanço λ"),
    frictionAngle: field("°", "Friction angle ρ", "Ângulo de atrito ρ"),
    raiseTorque: field("N·m", "Torque to raise the load", "Torque para subir a carga"),
    lowerTorque: field(
      "N·m",
      "Torque to lower the load; negative when the load drives",
      "Torque para descer a carga; negativo quando a carga aciona",
    ),
    selfLocking: SELF_LOCKING,
    ...EFFORT_ROWS,
  },
  checks: SCREW_JACK_CHECKS,
});

export const jackRack = reportFunction({
  ...JACK,
  name: "JACK_RACK",
  summary: t("Effort of a rack-and-pinion jack.", "Esforço de um macaco de cremalheira."),
  equation: String.raw`VR = \frac{2\,R\,i}{d} \qquad F = \frac{Q}{VR\,\eta}`,
  args: {
    load,
    crank,
    pinionDiameter: length(
      "diâmetro_pinhão",
      "Pitch diameter of the pinion on the rack",
      "Diâmetro primitivo do pinhão da cremalheira",
    ),
    gearRatio,
    efficiency: efficiency(USUAL_EFFICIENCY.rack),
    options: options(LIFT_OPTIONS),
  },
  example: ["3 t", 250, 50, 20],
  compute: (jack) =>
    gearedMachine(jack, {
      radius: jack.crank,
      diameter: jack.pinionDiameter,
      gearRatio: jack.gearRatio,
      usualEfficiency: USUAL_EFFICIENCY.rack,
    }),
  rows: { loadTorque: LOAD_TORQUE, ...EFFORT_ROWS },
  checks: MACHINE_CHECKS,
});

export const jackHydraulic = reportFunction({
  ...JACK,
  name: "JACK_HYDRAULIC",
  summary: t("Effort and pressure of a hydraulic jack.", "Esforço e pressão de um macaco hidráulico."),
  keywords: "Pascal bottle press garrafa prensa",
  equation: String.raw`VR = \left(\frac{D}{d}\right)^2 i \qquad p = \frac{4\,Q}{\pi\,D^2}`,
  args: {
    load,
    ramDiameter: length("diâmetro_pistão", "Diameter of the ram under the load", "Diâmetro do pistão de carga"),
    plungerDiameter: length("diâmetro_êmbolo", "Diameter of the pump's plunger", "Diâmetro do êmbolo da bomba"),
    leverRatio: ratio(label("relação_alavanca", "Ratio of the pump's lever", "Relação da alavanca da bomba")).default(
      1,
    ),
    efficiency: efficiency(USUAL_EFFICIENCY.hydraulic),
    options: options({
      stroke: length("curso", "Stroke of the plunger", "Curso do êmbolo").optional(),
      ...LIFT_OPTIONS,
    }),
  },
  example: ["10 t", 50, 12, 25],
  compute: hydraulicJack,
  rows: {
    pressure: field("MPa", "Oil pressure", "Pressão do óleo"),
    plungerForce: field("N", "Force on the plunger", "Força no êmbolo"),
    ...EFFORT_ROWS,
  },
  checks: MACHINE_CHECKS,
});
