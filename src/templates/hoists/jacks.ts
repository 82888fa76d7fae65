import { t } from "../../common/text";
import * as functions from "../../functions/hoists/jacks";
import { arc, arrow, circle, dimension, drawing, lettering, line, rectangle } from "../figures";
import { lookUp, passing, settings, step } from "../parts";
import { efficiencyChart, threadAngles, torqueSteps } from "../screws/thread";
import { sheetOf } from "../sheet-of";
import type { Template } from "../template";
import { MECHANICS, efficiency, effortSteps, maxEffort } from "./steps";

const screw = sheetOf(functions.jackScrew);
const rack = sheetOf(functions.jackRack);
const pump = sheetOf(functions.jackHydraulic);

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
  source: MECHANICS,
  inputs: [
    screw.input("load", "Q", 6000),
    screw.input("mean_diameter", "dm", 50),
    screw.input("lead", "p", 10),
    screw.input("friction", "f", 0.05, { below: 1 }),
    screw.input("lever", "R", 300),
    screw.input("thread_angle", "α", 0, { hint: t("0 for a square thread", "0 para rosca quadrada") }),
    screw.input("collar_diameter", "dc", 0),
    maxEffort,
  ],
  steps: [
    ...threadAngles("thread_angle/2"),
    ...torqueSteps("load*friction*collar_diameter/2000"),
    ...effortSteps("2*PI()*lever/lead"),
    settings("options", passing("thread_angle", "collar_diameter", "max_effort")),
    screw.report("jack", "load,mean_diameter,lead,friction,lever,options", {
      figures: { self_locking_check: "friction_angle>lead_angle" },
    }),
  ],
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
  source: MECHANICS,
  inputs: [
    rack.input("load", "Q", "3 t"),
    rack.input("crank", "R", 250),
    rack.input("pinion_diameter", "d", 50),
    rack.input("gear_ratio", "i", 20),
    efficiency(0.65),
    maxEffort,
  ],
  steps: [
    rack.step("load_torque", "T", "load*pinion_diameter/2000"),
    ...effortSteps("2*crank*gear_ratio/pinion_diameter"),
    rack.step("lift_per_stroke", "s", "PI()*pinion_diameter/gear_ratio"),
    settings("options", passing("max_effort")),
    rack.report("jack", "load,crank,pinion_diameter,gear_ratio,efficiency,options"),
  ],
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
    pump.input("load", "Q", "10 t"),
    pump.input("ram_diameter", "D", 50),
    pump.input("plunger_diameter", "d", 12),
    pump.input("lever_ratio", "i", 25),
    pump.input("stroke", "c", 25),
    pump.input("lift", "h", 150),
    efficiency(0.75),
    maxEffort,
  ],
  steps: [
    pump.step("pressure", "p", "4*load/(PI()*ram_diameter^2)"),
    step("area_ratio", "k", t("Ratio of the areas", "Razão de áreas"), "", "(ram_diameter/plunger_diameter)^2"),
    pump.step("plunger_force", "Fp", "load/(area_ratio*efficiency)"),
    ...effortSteps("area_ratio*lever_ratio"),
    pump.step("lift_per_stroke", "s", "stroke/area_ratio"),
    pump.step("strokes", "n", "ROUNDUP(lift/lift_per_stroke-1E-9,0)", { digits: 0 }),
    settings("options", passing("stroke", "lift", "max_effort")),
    pump.report("jack", "load,ram_diameter,plunger_diameter,lever_ratio,efficiency,options"),
  ],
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
