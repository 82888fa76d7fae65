import { t } from "../../common/text";
import { arc, arrow, circle, dimension, drawing, lettering, line, rectangle } from "../figures";
import { atLeast, lookUp, measure, passing, report, settings, step } from "../parts";
import { efficiencyChart, threadAngles, torqueSteps } from "../screws/thread";
import type { Template } from "../template";
import * as common from "./common";

const { LABELS, size } = common;
const effortAgrees = { result: "effort", call: lookUp("jack", "effort") };

const TURN = "PI()*mean_diameter";

const unrolledThread = drawing(
  t("One turn of the thread, unrolled", "Uma volta da rosca, desenrolada"),
  [
    line("part", [0, 0], [TURN, 0], [TURN, "lead"], [0, 0]),
    arrow("force", [`0.6*${TURN}`, `0.6*lead+0.15*${TURN}`], [`0.6*${TURN}`, "0.6*lead"]),
    lettering([`0.6*${TURN}`, `0.6*lead+0.15*${TURN}`], "Q", "top"),
    arc("thin", [0, 0], `0.35*${TURN}`, 0, "lead_angle", 5),
    lettering([`0.35*${TURN}`, "0.35*lead"], "λ", "top"),
    dimension([0, `-0.03*${TURN}`], [TURN, `-0.03*${TURN}`], "π·dm", "bottom"),
    dimension([`1.03*${TURN}`, 0], [`1.03*${TURN}`, "lead"], "p", "right"),
  ],
  220,
);

export const jackScrew: Template = {
  id: "jack-screw",
  title: t("Screw jack", "Macaco de parafuso"),
  purpose: t(
    "Finds the effort on the lever, and whether the screw holds its load.",
    "Determina o esforço na alavanca e se o parafuso sustenta a carga.",
  ),
  source: common.MECHANICS,
  inputs: [
    common.load(6000),
    size("mean_diameter", "dm", t("Mean diameter of the thread", "Diâmetro médio da rosca"), 50),
    size("lead", "p", t("Lead", "Avanço"), 10),
    measure("friction", "f", t("Coefficient of friction", "Coeficiente de atrito"), "ratio", 0.05, {
      min: 0,
      below: 1,
    }),
    size("lever", "R", t("Length of the lever", "Comprimento da alavanca"), 300),
    measure("thread_angle", "α", t("Included angle of the thread", "Ângulo entre os flancos"), "angle", 0, {
      min: 0,
      max: 90,
      hint: t("0 for a square thread", "0 para rosca quadrada"),
    }),
    measure("collar_diameter", "dc", t("Mean diameter of the collar", "Diâmetro médio do colar"), "length", 0, {
      min: 0,
    }),
    common.maxEffort,
  ],
  steps: [
    ...threadAngles("thread_angle/2"),
    ...torqueSteps("load*friction*collar_diameter/2000"),
    common.velocityRatio("2*PI()*lever/lead"),
    ...common.effortSteps,
    settings("options", passing("thread_angle", "collar_diameter", "max_effort")),
    report("jack", "JACK_SCREW(load,mean_diameter,lead,friction,lever,options)"),
  ],
  ownChecks: [atLeast(LABELS.selfLocking, "friction_angle", "lead_angle", "°", 2), common.effortCheck],
  crossCheck: effortAgrees,
  figures: [unrolledThread, efficiencyChart],
  notes: [
    t(
      "A negative torque to lower means that the load runs down by itself.",
      "Torque de descida negativo significa que a carga desce sozinha.",
    ),
  ],
};

export const jackRack: Template = {
  id: "jack-rack",
  title: t("Rack jack", "Macaco de cremalheira"),
  purpose: t(
    "Finds the effort on the crank of a rack and pinion behind a gear train.",
    "Determina o esforço na manivela de um pinhão e cremalheira com redução por engrenagens.",
  ),
  source: common.MECHANICS,
  inputs: [
    common.load("3 t"),
    size("crank", "R", t("Radius of the crank", "Raio da manivela"), 250),
    size(
      "pinion_diameter",
      "d",
      t("Pitch diameter of the rack's pinion", "Diâmetro primitivo do pinhão da cremalheira"),
      50,
    ),
    measure("gear_ratio", "i", t("Reduction of the gears", "Redução das engrenagens"), "ratio", 20),
    common.efficiency(0.65),
    common.maxEffort,
  ],
  steps: [
    step("load_torque", "T", t("Torque on the pinion", "Torque no pinhão"), "N·m", "load*pinion_diameter/2000", {
      digits: 1,
    }),
    common.velocityRatio("2*crank*gear_ratio/pinion_diameter"),
    ...common.effortSteps,
    step(
      "lift_per_stroke",
      "s",
      t("Lift for one turn", "Elevação por volta"),
      "mm",
      "PI()*pinion_diameter/gear_ratio",
      { digits: 2 },
    ),
    settings("options", passing("max_effort")),
    report("jack", "JACK_RACK(load,crank,pinion_diameter,gear_ratio,efficiency,options)"),
  ],
  ownChecks: [common.effortCheck],
  crossCheck: effortAgrees,
  figures: [
    drawing(
      t("The gear train, not to scale", "O trem de engrenagens, fora de escala"),
      [
        rectangle("accent", [-20, -50], [-10, 50]),
        arrow("force", [-15, 75], [-15, 50]),
        lettering([-15, 70], "Q", "left"),
        circle("accent", [0, 0], 10),
        lettering([0, 0], "d"),
        circle("part", [0, 0], 40),
        circle("part", [48, 0], 8),
        lettering([44, -14], "i", "bottom"),
        line("part", [48, 0], [120, 0]),
        dimension([48, 16], [120, 16], "R"),
        arrow("force", [120, 0], [120, -25]),
        lettering([120, -20], "F", "right"),
      ],
      260,
    ),
  ],
  notes: [],
};

const [RAM, PLUNGER] = ["ram_diameter/2", "plunger_diameter/2"];
/** A length in the drawing, in diameters of the ram. */
const rams = (count: number) => `${count}*ram_diameter`;
const PUMP = rams(2);

export const jackHydraulic: Template = {
  id: "jack-hydraulic",
  title: t("Hydraulic jack", "Macaco hidráulico"),
  purpose: t(
    "Finds the pressure, the effort on the lever and the number of strokes.",
    "Determina a pressão, o esforço na alavanca e o número de bombeadas.",
  ),
  source: t("Pascal's law", "Lei de Pascal"),
  inputs: [
    common.load("10 t"),
    size("ram_diameter", "D", t("Diameter of the ram", "Diâmetro do êmbolo de carga"), 50),
    size("plunger_diameter", "d", t("Diameter of the plunger", "Diâmetro do êmbolo da bomba"), 12),
    measure("lever_ratio", "i", t("Ratio of the lever", "Relação da alavanca"), "ratio", 25),
    size("stroke", "c", t("Stroke of the plunger", "Curso do êmbolo da bomba"), 25),
    common.lift(150),
    common.efficiency(0.75),
    common.maxEffort,
  ],
  steps: [
    step("pressure", "p", t("Pressure", "Pressão"), "MPa", "4*load/(PI()*ram_diameter^2)", { digits: 1 }),
    step("area_ratio", "k", t("Ratio of the areas", "Razão de áreas"), "", "(ram_diameter/plunger_diameter)^2", {
      digits: 2,
    }),
    step(
      "plunger_force",
      "Fp",
      t("Force on the plunger", "Força no êmbolo da bomba"),
      "N",
      "load/(area_ratio*efficiency)",
      common.FORCE,
    ),
    common.velocityRatio("area_ratio*lever_ratio"),
    ...common.effortSteps,
    step("lift_per_stroke", "s", t("Lift for one stroke", "Elevação por bombeada"), "mm", "stroke/area_ratio", {
      digits: 2,
    }),
    step("strokes", "n", t("Strokes", "Bombeadas"), "", "ROUNDUP(lift/lift_per_stroke-1E-9,0)", { digits: 0 }),
    settings("options", passing("stroke", "lift", "max_effort")),
    report("jack", "JACK_HYDRAULIC(load,ram_diameter,plunger_diameter,lever_ratio,efficiency,options)"),
  ],
  ownChecks: [common.effortCheck],
  crossCheck: effortAgrees,
  figures: [
    drawing(
      t("Ram, pump and lever", "Êmbolo, bomba e alavanca"),
      [
        line(
          "accent",
          [`-${RAM}`, rams(1.4)],
          [`-${RAM}`, 0],
          [`${PUMP}+${PLUNGER}`, 0],
          [`${PUMP}+${PLUNGER}`, rams(1)],
        ),
        line(
          "accent",
          [RAM, rams(1.4)],
          [RAM, rams(0.15)],
          [`${PUMP}-${PLUNGER}`, rams(0.15)],
          [`${PUMP}-${PLUNGER}`, rams(1)],
        ),
        rectangle("part", [`-0.95*${RAM}`, rams(0.7)], [`0.95*${RAM}`, rams(1.9)]),
        rectangle("part", [`${PUMP}-0.8*${PLUNGER}`, rams(0.6)], [`${PUMP}+0.8*${PLUNGER}`, rams(1.4)]),
        line("part", [rams(1.4), rams(0.15)], [rams(1.4), rams(1.4)], [rams(6), rams(1.4)]),
        circle("part", [rams(1.4), rams(1.4)], rams(0.05)),
        arrow("force", [0, rams(2.5)], [0, rams(1.9)]),
        arrow("force", [rams(6), rams(2)], [rams(6), rams(1.4)]),
        lettering([0, rams(2.3)], "Q", "right"),
        lettering([rams(6), rams(1.8)], "F", "right"),
        lettering([0, rams(1.3)], "D"),
        lettering([`${PUMP}+${PLUNGER}`, rams(0.8)], "d", "right"),
        lettering([0, rams(0.35)], "p"),
      ],
      260,
    ),
  ],
  notes: [],
};
