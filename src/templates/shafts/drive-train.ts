import { t } from "../../common/text";
import { torqueOf } from "../drives/steps";
import {
  ANY_SIGN,
  each,
  equals,
  heading,
  inputColumn,
  inputTable,
  lookUp,
  measure,
  step,
  table,
  whole,
} from "../parts";
import type { Template } from "../template";
import { pressureAngle } from "./loads";

const STAGES = 4;
const GEARING = { digits: 0, source: "Shigley, 13-16" };
const POWER = { digits: 3 };

const stage = (column: string) => `INDEX(stages_${column},i-1)`;
const gearTwin = (key: string) =>
  lookUp("GEAR_FORCES(wheel_torque,module,INDEX(stages_driven,stage),pressure_angle,helix_angle)", key);

function boxOf(number: number, name: string): string {
  const figure = (column: string, digits: number, unit: string) =>
    `CHAR(10)&ROUND(INDEX(shafts_${column},${number}),${digits})&" ${unit}"`;
  const lines = [
    `"${name} ${number}"`,
    figure("power_in", 2, "kW"),
    figure("turning", 1, "rpm"),
    figure("torque_in", 1, "N·m"),
  ];
  return `IF(ISNUMBER(INDEX(shafts_turning,${number})),${lines.join("&")},"")`;
}

export const driveTrain: Template = {
  id: "drive-train",
  title: t(
    "Speeds, torques and gear forces of a drive",
    "Rotações, torques e forças nas engrenagens de uma transmissão",
  ),
  purpose: t(
    "Follows the power from the motor through each stage, and finds the forces on one wheel.",
    "Acompanha a potência desde o motor, estágio a estágio, e determina as forças em uma coroa.",
  ),
  source: t("Balance of power", "Balanço de potência"),
  inputs: [
    measure("power", "P", t("Power of the motor", "Potência do motor"), "power", "25 hp"),
    measure("speed", "n₁", t("Speed of the motor", "Rotação do motor"), "rotationalSpeed", 3600),
    inputTable(
      "stages",
      t("Stages", "Estágios"),
      [
        inputColumn("driver", "z₁", t("Driver", "Motora"), "number"),
        inputColumn("driven", "z₂", t("Driven", "Movida"), "number"),
        inputColumn("efficiency", "η", t("Efficiency", "Rendimento"), "ratio", { max: 1, optional: true }),
        inputColumn("takeoff", "Pt", t("Take-off", "Tomada"), "power", { min: 0, optional: true }),
      ],
      [[20, 98, 1, 8.948]],
      {
        room: STAGES,
        hint: t(
          "Teeth or diameters, with no empty row between stages. The take-off is drawn from the driven shaft.",
          "Dentes ou diâmetros, sem linha vazia entre os estágios. A tomada sai do eixo movido.",
        ),
      },
    ),
    whole("stage", "k", t("Stage whose gear forces are wanted", "Estágio cujas forças se quer"), 1, { max: STAGES }),
    measure("module", "m", t("Normal module", "Módulo normal"), "length", 4),
    pressureAngle,
    measure("helix_angle", "β", t("Helix angle", "Ângulo de hélice"), "angle", 0, { ...ANY_SIGN, min: -60, max: 60 }),
  ],
  steps: [
    table({
      name: "shafts",
      label: t("Each shaft, the motor's first", "Cada eixo, a começar pelo do motor"),
      rows: STAGES + 1,
      when: "i<=COUNT(stages_driver)+1",
      columns: [
        each("shaft", "i", t("Shaft", "Eixo"), "", "i", { digits: 0 }),
        each("turning", "n", t("Speed", "Rotação"), "rpm", `turning_above*${stage("driver")}/${stage("driven")}`, {
          digits: 1,
          first: "speed",
        }),
        each("ratio", "R", t("Ratio", "Relação"), "", "speed/turning"),
        each(
          "loss",
          "ΔP",
          t("Loss", "Perda"),
          "kW",
          `power_out_above*IF(ISNUMBER(${stage("efficiency")}),1-${stage("efficiency")},0)`,
          { ...POWER, first: "0" },
        ),
        each("power_in", "Pe", t("Power in", "Entra"), "kW", "power_out_above-loss", { ...POWER, first: "power" }),
        each("takeoff", "Pt", t("Take-off", "Tomada"), "kW", `N(${stage("takeoff")})`, { ...POWER, first: "0" }),
        each("power_out", "Ps", t("Power on", "Segue"), "kW", "power_in-takeoff", POWER),
        each("torque_in", "Te", t("Torque in", "Entra"), "N·m", torqueOf("power_in", "turning"), { digits: 1 }),
        each("torque_out", "Ts", t("Torque on", "Segue"), "N·m", torqueOf("power_out", "turning"), { digits: 1 }),
      ],
    }),
    step(
      "output_power",
      "Po",
      t("Power at the end", "Potência na saída"),
      "kW",
      "INDEX(shafts_power_out,COUNT(shafts_shaft))",
      POWER,
    ),
    step(
      "output_torque",
      "To",
      t("Torque at the end", "Torque na saída"),
      "N·m",
      "INDEX(shafts_torque_out,COUNT(shafts_shaft))",
      { digits: 1 },
    ),
    heading(t("Forces on the wheel of that stage", "Forças na coroa desse estágio")),
    step("wheel_torque", "T", t("Torque on the wheel", "Torque na coroa"), "N·m", "INDEX(shafts_torque_in,stage+1)", {
      digits: 1,
    }),
    step(
      "pitch_diameter",
      "d",
      t("Pitch diameter", "Diâmetro primitivo"),
      "mm",
      "module*INDEX(stages_driven,stage)/COS(RADIANS(helix_angle))",
      { ...GEARING, digits: 1, twin: gearTwin("pitch_diameter") },
    ),
    step("tangential_force", "Ft", t("Tangential force", "Força tangencial"), "N", "2000*wheel_torque/pitch_diameter", {
      ...GEARING,
      twin: gearTwin("tangential_force"),
    }),
    step(
      "radial_force",
      "Fr",
      t("Radial force", "Força radial"),
      "N",
      "tangential_force*TAN(RADIANS(pressure_angle))/COS(RADIANS(helix_angle))",
      { ...GEARING, twin: gearTwin("radial_force") },
    ),
    step("axial_force", "Fa", t("Axial force", "Força axial"), "N", "tangential_force*ABS(TAN(RADIANS(helix_angle)))", {
      ...GEARING,
      twin: gearTwin("axial_force"),
    }),
  ],
  ownChecks: [
    equals(
      t("The power balances", "A potência se conserva"),
      "power",
      "SUM(shafts_takeoff)+SUM(shafts_loss)+output_power",
      "kW",
      3,
    ),
  ],
  crossCheck: { result: "output_torque", call: "INDEX(DRIVE_TRAIN(power,speed,stages),COUNT(shafts_shaft)+1,9)" },
  figures: [
    {
      type: "boxes",
      title: t("What enters each shaft", "O que entra em cada eixo"),
      texts: Array.from({ length: STAGES + 1 }, (_, i) => t(boxOf(i + 1, "Shaft"), boxOf(i + 1, "Eixo"))),
    },
  ],
  notes: [
    t(
      "The pinion of the stage meets the same forces, reversed.",
      "O pinhão do estágio recebe as mesmas forças, em sentido contrário.",
    ),
  ],
};
