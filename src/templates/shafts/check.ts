import { t } from "../../common/text";
import { axis, chart, plot, sweep } from "../figures";
import { ANY_SIGN, heading, inputColumn, inputTable, lookUp, measure, step, table } from "../parts";
import type { Template } from "../template";
import { POSITION, SIGNED, bare, bearingInputs, reactionSteps, sectionColumns } from "./equilibrium";
import { beltPulley, shaftTorque } from "./loads";
import * as strength from "./strength";
import { section } from "./strength";

const SECTIONS = 6;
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
const LIMIT = `IF(ISNUMBER(${given("limit")}),${given("limit")},${strength.enduranceAt("diameter")})`;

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
    shaftTorque(500),
    measure(
      "coupling_position",
      "xc",
      t("Position of the coupling", "Posição do acoplamento"),
      "length",
      -40,
      ANY_SIGN,
    ),
    ...pulley.inputs,
    ...strength.strengthInputs(0.99, "none", 1.5),
    inputTable(
      "sections",
      t("Sections", "Seções"),
      [
        inputColumn("position", "x", POSITION, "length", ANY_SIGN),
        inputColumn("diameter", "d", t("Diameter", "Diâmetro"), "length"),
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
    ...reactionSteps([{ position: "coupling_position", twist: "-torque" }, pulley.row]),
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
        bare("x", "x", "mm", given("position"), SIGNED),
        bare("diameter", "d", "mm", given("diameter")),
        ...sectionColumns,
        bare("limit", "Se", "MPa", LIMIT),
        bare("alternating", "σa", "MPa", strength.alternatingOf(given("kf"), "moment", "diameter")),
        bare("mean", "σm", "MPa", strength.meanOf(given("kfs"), "twist", "diameter")),
        bare("safety", "n", "", `1/${strength.usageOf("alternating", "mean", "limit")}`),
      ],
    }),
    heading(t("The weakest section", "A seção mais fraca")),
    section.step("safety_factor", "n", "MIN(cuts_safety)"),
    step("weakest", "k", t("Its row", "Sua linha"), "", "MATCH(safety_factor,cuts_safety,0)", { digits: 0 }),
    section.step("endurance_limit", "Se", weakest("cuts_limit")),
    section.step("alternating_stress", "σa", weakest("cuts_alternating")),
    section.step("mean_stress", "σm", weakest("cuts_mean")),
    strength.sectionReport(
      weakest("cuts_x"),
      weakest("cuts_diameter"),
      weakest("sections_kf"),
      weakest("sections_kfs"),
    ),
  ],
  crossCheck: { result: "safety_factor", call: lookUp("check", "safety_factor") },
  figures: [
    chart(
      "scatter",
      t("The weakest section, and the failure curves", "A seção mais fraca e as curvas de falha"),
      axis(section.label("mean_stress"), "MPa", { min: 0 }),
      axis(section.label("alternating_stress"), "MPa", { min: 0 }),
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
