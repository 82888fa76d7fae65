import { t, type Text } from "../../common/text";
import { minSafety, modulus } from "../common-inputs";
import {
  atLeast,
  atMost,
  byWord,
  heading,
  lookUp,
  measure,
  passing,
  report,
  settings,
  step,
  suggestionsOf,
  text,
  word,
  wordsOf,
} from "../parts";
import type { Template } from "../template";
import { efficiencyChart, threadAngles, torqueSteps } from "./thread";

const TORQUE = { digits: 1 };
const STRESS = { digits: 1 };
const COLUMNS = { source: t("Euler and Johnson", "Euler e Johnson") };

const PRESSURE = t("Pressure on the flanks", "Pressão nos flancos");
const YIELD = t("Safety against yield", "Segurança ao escoamento");
const BUCKLING = t("Safety against buckling", "Segurança à flambagem");

const ofThread = (key: string, symbol: string, label: Text, unit = "mm") =>
  step(key, symbol, label, unit, `SCREW_POWER_THREAD(thread,"${key}")`, { digits: 2, source: "ISO 2904" });

export const powerScrew: Template = {
  id: "power-screw",
  title: t("Power screw", "Parafuso de potência"),
  purpose: t(
    "Finds the torques of a sliding screw, and checks it for self-locking, wear, yield and buckling.",
    "Determina os torques de um fuso de deslizamento e o verifica quanto a autotravamento, desgaste, escoamento e flambagem.",
  ),
  source: "Shigley, 8-2",
  inputs: [
    measure("load", "F", t("Axial load", "Carga axial"), "force", "20 kN"),
    text("thread", t("Thread", "Rosca"), "Tr 36x6", { suggestions: suggestionsOf("SCREW_POWER_CHECK", "thread") }),
    measure("friction", "μ", t("Friction of the thread", "Atrito da rosca"), "ratio", 0.15, { below: 1 }),
    measure("collar_diameter", "dc", t("Mean diameter of the collar", "Diâmetro médio do colar"), "length", 40, {
      min: 0,
    }),
    measure("collar_friction", "μc", t("Friction of the collar", "Atrito do colar"), "ratio", 0.1, { below: 1 }),
    measure("nut_length", "H", t("Length of the nut", "Altura da porca"), "length", 60),
    measure(
      "max_pressure",
      "pmax",
      t("Pressure allowed on the flanks", "Pressão admissível nos flancos"),
      "stress",
      10,
    ),
    measure("yield_strength", "Sy", t("Yield strength", "Tensão de escoamento"), "stress", 330),
    modulus("210 GPa"),
    measure("length", "l", t("Length under compression", "Comprimento sob compressão"), "length", 500),
    word("mounting", t("Ends", "Extremidades"), wordsOf("SCREW_POWER_CHECK", "mounting"), "fixed-free"),
    measure("speed", "n", t("Speed", "Rotação"), "rotationalSpeed", 60),
    minSafety(2),
  ],
  steps: [
    heading(t("Thread and torques", "Rosca e torques")),
    ofThread("lead", "Ph", t("Lead", "Avanço")),
    ofThread("mean_diameter", "d₂", t("Mean diameter", "Diâmetro médio")),
    ofThread("root_diameter", "d₃", t("Root diameter", "Diâmetro do núcleo")),
    ofThread("flank_angle", "α", t("Flank angle", "Ângulo do flanco"), "°"),
    ...threadAngles("flank_angle"),
    step(
      "collar_torque",
      "Tc",
      t("Torque of the collar", "Torque do colar"),
      "N·m",
      "load*collar_friction*collar_diameter/2000",
      TORQUE,
    ),
    ...torqueSteps("collar_torque"),
    step("linear_speed", "v", t("Speed of the nut", "Velocidade da porca"), "m/s", "speed*lead/60000", { digits: 4 }),
    step("power", "P", t("Power to raise", "Potência para subir"), "kW", "PI()*raise_torque*speed/30000"),
    heading(t("Strength", "Resistência")),
    step("bearing_pressure", "p", PRESSURE, "MPa", "2*load/(PI()*mean_diameter*nut_length)", STRESS),
    step("axial_stress", "σ", t("Axial stress", "Tensão axial"), "MPa", "4*load/(PI()*root_diameter^2)", STRESS),
    step(
      "torsional_stress",
      "τ",
      t("Torsional stress", "Tensão de torção"),
      "MPa",
      "16000*raise_torque/(PI()*root_diameter^3)",
      STRESS,
    ),
    step(
      "von_mises",
      "σ′",
      t("Von Mises stress", "Tensão de von Mises"),
      "MPa",
      "SQRT(axial_stress^2+3*torsional_stress^2)",
      STRESS,
    ),
    step("yield_safety", "ny", YIELD, "", "yield_strength/von_mises", { digits: 2 }),
    step("slenderness", "s", t("Slenderness", "Esbeltez"), "", "4*length/root_diameter", { ...COLUMNS, digits: 1 }),
    step(
      "end_factor",
      "C",
      t("Factor of the ends", "Fator das extremidades"),
      "",
      byWord("mounting", { "fixed-free": 0.25, "supported-supported": 1, "fixed-supported": 2, "fixed-fixed": 4 }),
      { ...COLUMNS, digits: 2 },
    ),
    step(
      "euler_stress",
      "σE",
      t("Euler's stress", "Tensão de Euler"),
      "MPa",
      "end_factor*PI()^2*modulus/slenderness^2",
      { ...COLUMNS, ...STRESS },
    ),
    step(
      "critical_stress",
      "σcr",
      t("Buckling stress", "Tensão de flambagem"),
      "MPa",
      "IF(euler_stress<=yield_strength/2,euler_stress,yield_strength-yield_strength^2/(4*euler_stress))",
      { ...COLUMNS, ...STRESS },
    ),
    step("buckling_safety", "nb", BUCKLING, "", "critical_stress/axial_stress", { ...COLUMNS, digits: 2 }),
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
    report("check", "SCREW_POWER_CHECK(load,thread,friction,options)"),
  ],
  ownChecks: [
    atLeast(t("Self-locking", "Autotravamento"), "friction_angle", "lead_angle", "°", 2),
    atMost(PRESSURE, "bearing_pressure", "max_pressure", "MPa", 1),
    atLeast(YIELD, "yield_safety", "min_safety_factor", "", 2),
    atLeast(BUCKLING, "buckling_safety", "min_safety_factor", "", 2),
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
