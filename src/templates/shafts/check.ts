import { same, t } from "../../common/text";
import { axis, chart, plot, sweep } from "../figures";
import {
  ANY_SIGN,
  atLeast,
  each,
  heading,
  inputColumn,
  inputTable,
  lookUp,
  measure,
  report,
  step,
  table,
} from "../parts";
import type { Template } from "../template";
import { POSITION, SHAFT, TORQUE, bearingInputs, reactionSteps, sectionColumns } from "./equilibrium";
import { beltPulley, position } from "./loads";
import * as strength from "./strength";

const SECTIONS = 6;
const DIAMETER = t("Diameter", "Diâmetro");
const pulley = beltPulley({
  at: 350,
  diameter: 500,
  otherDiameter: 200,
  friction: 0.3,
  groove: 36,
  direction: 180,
  torque: "torque",
});

const given = (column: string) => `INDEX(sections_${column},i)`;
const weakest = (column: string) => `INDEX(${column},weakest)`;
const AT_WEAKEST = `${SHAFT},${weakest("cuts_x")}`;

export const shaftCheck: Template = {
  id: "shaft-check",
  title: t("Safety factors of an existing shaft", "Fatores de segurança de um eixo existente"),
  purpose: t(
    "Checks each section of a shaft that takes power from a belt and gives it to a coupling.",
    "Verifica cada seção de um eixo que recebe potência de uma correia e a entrega a um acoplamento.",
  ),
  source: strength.SHAFT_FATIGUE,
  inputs: [
    ...bearingInputs(0, 300),
    measure("torque", "T", TORQUE, "torque", 500),
    position("coupling_position", "xc", t("Position of the coupling", "Posição do acoplamento"), -40),
    ...pulley.inputs,
    ...strength.strengthInputs(0.99, "none", 1.5),
    inputTable(
      "sections",
      t("Sections", "Seções"),
      [
        inputColumn("position", "x", POSITION, "length", ANY_SIGN),
        inputColumn("diameter", "d", DIAMETER, "length"),
        inputColumn("kf", "Kf", t("Bending", "Flexão"), "ratio", { min: 1 }),
        inputColumn("kfs", "Kfs", t("Torsion", "Torção"), "ratio", { min: 1 }),
        inputColumn("limit", "Se", t("Limit", "Limite"), "stress", { optional: true }),
      ],
      [
        [20, 35, 1.5, 1, 85],
        [290, 35, 1.8, 1, 85],
      ],
      {
        room: SECTIONS,
        hint: t("An empty Se is calculated for that diameter.", "Um Se vazio é calculado para aquele diâmetro."),
      },
    ),
  ],
  steps: [
    ...pulley.steps,
    ...reactionSteps([
      { position: "coupling_position", force_y: "0", force_z: "0", force_x: "0", torque: "-torque" },
      pulley.row,
    ]),
    heading(t("Sections", "Seções")),
    ...strength.strengthSteps,
    table({
      name: "cuts",
      label: t(
        "Each section; one below the required factor is marked",
        "Cada seção; fica marcada a que não atinge o fator exigido",
      ),
      rows: SECTIONS,
      when: `ISNUMBER(${given("position")})`,
      marks: "AND(ISNUMBER(safety),safety<min_safety_factor)",
      columns: [
        each("x", "x", POSITION, "mm", given("position"), { digits: 1 }),
        each("diameter", "d", same("d"), "mm", given("diameter"), { digits: 1 }),
        ...sectionColumns,
        each(
          "limit",
          "Se",
          same("Se"),
          "MPa",
          `IF(ISNUMBER(${given("limit")}),${given("limit")},${strength.enduranceAt("diameter")})`,
          { digits: 1 },
        ),
        each("alternating", "σa", same("σa"), "MPa", strength.alternatingOf(given("kf"), "moment", "diameter"), {
          digits: 1,
        }),
        each("mean", "σm", same("σm"), "MPa", strength.meanOf(given("kfs"), "twist", "diameter"), { digits: 1 }),
        each("safety", "n", same("n"), "", `1/${strength.usageOf("alternating", "mean", "limit")}`, { digits: 2 }),
      ],
    }),
    step("safety_factor", "n", t("Least safety factor", "Menor fator de segurança"), "", "MIN(cuts_safety)", {
      digits: 2,
    }),
    step(
      "weakest",
      "k",
      t("Row of the weakest section", "Linha da seção mais fraca"),
      "",
      "MATCH(safety_factor,cuts_safety,0)",
      { digits: 0 },
    ),
    step("endurance_limit", "Se", strength.ENDURANCE, "MPa", weakest("cuts_limit"), { digits: 1 }),
    step("alternating_stress", "σa", strength.ALTERNATING, "MPa", weakest("cuts_alternating"), { digits: 1 }),
    step("mean_stress", "σm", strength.MEAN, "MPa", weakest("cuts_mean"), { digits: 1 }),
    report(
      "check",
      `SHAFT_CHECK(${weakest("cuts_diameter")},SHAFT_SECTION(${AT_WEAKEST}),SHAFT_SECTION(${AT_WEAKEST},"torque"),endurance_limit,yield_strength,${weakest("sections_kf")},${weakest("sections_kfs")},options)`,
    ),
  ],
  ownChecks: [
    atLeast(
      t("Safety factor of every section", "Fator de segurança de todas as seções"),
      "safety_factor",
      "min_safety_factor",
      "",
      2,
    ),
  ],
  crossCheck: { result: "safety_factor", call: lookUp("check", "safety_factor") },
  figures: [
    chart(
      "scatter",
      t("The weakest section, and the failure curves", "A seção mais fraca e as curvas de falha"),
      axis(strength.MEAN, "MPa", { min: 0 }),
      axis(strength.ALTERNATING, "MPa", { min: 0 }),
      [
        plot("ASME", "line", { samples: 19, x: "yield_strength*SIN(u*PI()/2)", y: "endurance_limit*COS(u*PI()/2)" }),
        plot(
          "Gerber",
          "line",
          sweep(0, "ultimate_strength", "endurance_limit*(1-(x/ultimate_strength)^2)", { samples: 19 }),
        ),
        plot("Goodman", "line", [
          [0, "endurance_limit"],
          ["ultimate_strength", 0],
        ]),
        plot("Soderberg", "line", [
          [0, "endurance_limit"],
          ["yield_strength", 0],
        ]),
        plot(t("Working point", "Ponto de trabalho"), "point", [["mean_stress", "alternating_stress"]]),
      ],
    ),
  ],
  notes: [
    t(
      "The shaft turns, so its bending is fully reversed; the torque is steady.",
      "O eixo gira, e por isso a flexão é alternada; o torque é constante.",
    ),
  ],
};
