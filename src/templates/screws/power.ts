import { t, type Text } from "../../common/text";
import { inShigley } from "../../core/sources";
import { minSafetyFactor } from "../../functions/quantities";
import { checkAtLeast, checkAtMost } from "../checks";
import { byWord, heading, lookUp, measure, passing, settings, step } from "../parts";
import { sharedBy } from "../sheet-of";
import type { Template } from "../template";
import { bucklingSteps, efficiencyChart, screw, stressSteps, threadAngles, torqueSteps } from "./thread";

const shared = sharedBy({ minSafetyFactor }, {});

const ofThread = (key: string, symbol: string, label: Text, unit = "mm") =>
  step(key, symbol, label, unit, `SCREW_POWER_THREAD(thread,"${key}")`, {
    source: t("Tr: ISO 2904; others: Shigley, §8-1", "Tr: ISO 2904; demais: Shigley, §8-1"),
  });

export const powerScrew: Template = {
  id: "power-screw",
  title: t("Power screw", "Parafuso de potência"),
  ptTab: "Parafuso de potência",
  purpose: t(
    "Finds the torques of a sliding screw, and checks it for self-locking, wear, yield and buckling.",
    "Determina os torques de um fuso de deslizamento e o verifica quanto a autotravamento, desgaste, escoamento e flambagem.",
  ),
  answer: t(
    "{raise_torque} N·m to raise, {lower_torque} N·m to lower, η = {efficiency}",
    "{raise_torque} N·m para subir; {lower_torque} N·m para descer; η = {efficiency}",
  ),
  unchecked: [t("the nut's strength, fatigue and heating", "resistência da porca, fadiga e aquecimento")],
  source: inShigley("§8-2"),
  inputs: [
    screw.input("load", "F", "20 kN"),
    screw.choice("thread", "Tr 36x6"),
    screw.input("friction", "μ", 0.15),
    screw.input("collar_diameter", "dc", 40),
    screw.input("collar_friction", "μc", 0.1, { above: 0, below: 1 }),
    screw.input("nut_length", "H", 60),
    measure(
      "max_pressure",
      "pmax",
      t("Pressure allowed on the flanks", "Pressão admissível nos flancos"),
      "stress",
      10,
    ),
    screw.input("yield_strength", "Sy", 330),
    screw.input("modulus", "E", "210 GPa"),
    screw.input("length", "l", 500),
    screw.choice("mounting", "fixed-free"),
    screw.input("speed", "n", 60),
    shared.input("min_safety_factor", "nreq", 2),
  ],
  steps: [
    heading(t("Thread and torques", "Rosca e torques")),
    ofThread("lead", "Ph", t("Lead", "Avanço")),
    ofThread("pitch", "Pf", t("Pitch", "Passo")),
    ofThread("mean_diameter", "d₂", t("Mean diameter", "Diâmetro médio")),
    ofThread("root_diameter", "d₃", t("Root diameter", "Diâmetro do núcleo")),
    ofThread("flank_angle", "α", t("Flank angle", "Ângulo do flanco"), "°"),
    ...threadAngles("flank_angle"),
    screw.step("collar_torque", "Tc", "load*collar_friction*collar_diameter/2000"),
    ...torqueSteps("collar_torque"),
    screw.step("linear_speed", "v", "speed*lead/60000", { digits: 4 }),
    screw.step("power", "P", "PI()*raise_torque*speed/30000"),
    heading(t("Strength", "Resistência")),
    screw.step("bearing_pressure", "p", "2*load/(PI()*mean_diameter*nut_length)"),
    ...stressSteps("pitch"),
    ...bucklingSteps(
      byWord("mounting", { "fixed-free": 0.25, "supported-supported": 1, "fixed-supported": 2, "fixed-fixed": 4 }),
    ),
    settings(
      "options",
      passing(
        "collar_diameter",
        "collar_friction",
        "nut_length",
        "yield_strength",
        "length",
        "mounting",
        "modulus",
        "speed",
      ),
    ),
    screw.report("check", "load,thread,friction,options", { insistsOn: ["not_self_locking"] }),
  ],
  ownChecks: [
    checkAtMost(t("Pressure on the flanks", "Pressão nos flancos"), "bearing_pressure", "max_pressure"),
    checkAtLeast(shared.label("min_safety_factor"), "MIN(yield_safety,buckling_safety)", "min_safety_factor"),
  ],
  crossCheck: { result: "yield_safety", call: lookUp("check", "yield_safety") },
  figures: [efficiencyChart],
  notes: [
    t(
      "The buckling load is for ideal ends. Vibration can undo self-locking.",
      "A carga de flambagem vale para extremidades ideais. A vibração pode desfazer o autotravamento.",
    ),
  ],
};
