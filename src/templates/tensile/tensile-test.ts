import { t } from "../../common/text";
import { axis, chart, plot } from "../figures";
import {
  ANY_SIGN,
  atMost,
  heading,
  inputColumn,
  inputTable,
  list,
  lookUp,
  measure,
  noWarning,
  passing,
  report,
  reported,
  settings,
  step,
} from "../parts";
import type { Template } from "../template";

const READINGS = 2000;
const STRESS = t("Stress", "Tensão");
const STRAIN = t("Strain", "Deformação");
const FORCE = t("Greatest force", "Força máxima");
const YIELD = t("Yield strength", "Limite de escoamento");

/** An aluminum specimen: force in N, and extension in mm. */
const RECORD = [
  [0, 0],
  [7330, 0.051],
  [15_100, 0.102],
  [23_100, 0.152],
  [30_400, 0.203],
  [34_400, 0.254],
  [38_400, 0.508],
  [41_300, 1.016],
  [44_800, 2.032],
  [46_200, 3.048],
  [47_300, 4.064],
  [47_500, 5.08],
  [46_100, 6.096],
  [44_800, 6.858],
  [42_600, 7.62],
  [36_400, 8.382],
];

const properties = report("properties", "TENSILE_PROPERTIES(record,area,gauge_length,options)");

const record = plot(t("Record", "Registro"), "line", { xColumn: "curve_strain", yColumn: "curve_stress" });
const yieldPoint = plot(YIELD, "point", [["toe_strain+offset+N(yield_strength)/modulus", "N(yield_strength)"]]);
const elasticLine = (start: string) =>
  [
    [start, 0],
    [`${start}+ultimate_strength/modulus`, "ultimate_strength"],
  ] as const;

export const tensileTest: Template = {
  id: "tensile-test",
  title: t("Tensile test", "Ensaio de tração"),
  purpose: t(
    "Reduces a record of force and extension to the modulus, the strengths and the elongation.",
    "Reduz um registro de força e alongamento ao módulo, aos limites de resistência e ao alongamento.",
  ),
  source: "ISO 6892-1",
  inputs: [
    inputTable(
      "record",
      t("Record, in time order", "Registro, em ordem de tempo"),
      [
        inputColumn("force", "F", t("Force", "Força"), "force", ANY_SIGN),
        inputColumn("extension", "ΔL", t("Extension", "Alongamento"), "length", ANY_SIGN),
      ],
      RECORD,
      { room: READINGS },
    ),
    measure("diameter", "d", t("Diameter of the specimen", "Diâmetro do corpo de prova"), "length", 12.8),
    measure("gauge_length", "L₀", t("Gauge length", "Comprimento de medida"), "length", 50.8),
    measure(
      "fit_from",
      "a₁",
      t("Fit the modulus from this share of Rm", "Ajustar o módulo desde esta fração de Rm"),
      "ratio",
      0.1,
      { min: 0, below: 1 },
    ),
    measure("fit_to", "a₂", t("Up to this share", "Até esta fração"), "ratio", 0.4, { below: 1 }),
    measure("offset", "εp", t("Offset of the yield strength", "Deformação convencional do escoamento"), "ratio", 0.002),
    measure("capacity", "Fcap", t("Capacity of the machine", "Capacidade da máquina"), "force", "100 kN"),
  ],
  steps: [
    heading(t("The specimen", "O corpo de prova")),
    step("area", "S₀", t("Area", "Área"), "mm²", "PI()*diameter^2/4", {
      digits: 2,
      twin: lookUp("TENSILE_SPECIMEN(diameter)", "area"),
    }),
    step(
      "standard_gauge",
      "L₅",
      t("Proportional gauge length, to compare", "Comprimento proporcional, para comparar"),
      "mm",
      "5.65*SQRT(area)",
      { digits: 1, twin: lookUp("TENSILE_SPECIMEN(diameter)", "gauge_length") },
    ),
    heading(t("The record", "O registro")),
    list({
      name: "curve",
      label: t("Stress against strain", "Tensão contra deformação"),
      call: "TENSILE_CURVE(record,area,gauge_length)",
      room: READINGS,
    }),
    settings("options", passing("fit_from", "fit_to", "offset")),
    properties,
    {
      ...reported(properties, "modulus", "E", { digits: 0 }),
      label: t("Modulus of elasticity", "Módulo de elasticidade"),
    },
    reported(properties, "fit_points", "n", { digits: 0 }),
    reported(properties, "toe_strain", "ε₀", { digits: 6 }),
    step("yield_strength", "Rp", YIELD, "MPa", `IFNA(${lookUp("properties", "yield_strength")},"—")`, { digits: 1 }),
    step("max_force", "Fm", FORCE, "N", "MAX(record_force)", { digits: 0 }),
    step("ultimate_strength", "Rm", t("Tensile strength", "Limite de resistência"), "MPa", "max_force/area", {
      digits: 1,
    }),
    step(
      "strain_at_max",
      "Agt",
      t("Strain at the greatest force", "Deformação na força máxima"),
      "",
      "INDEX(record_extension,MATCH(max_force,record_force,0))/gauge_length-toe_strain",
      { digits: 4 },
    ),
    reported(properties, "fracture_strength", "Rf", { digits: 1 }),
    reported(properties, "total_elongation", "At", { digits: 4 }),
    step(
      "percent_elongation",
      "A",
      t("Elongation after fracture", "Alongamento após a ruptura"),
      "%",
      "100*MAX(total_elongation-fracture_strength/modulus,0)",
      { digits: 1, twin: `100*${lookUp("properties", "elongation")}` },
    ),
    reported(properties, "toughness", "Ut", { digits: 1 }),
  ],
  ownChecks: [
    noWarning(
      t("The record yields, and the fit lies below that", "O registro escoa, e o ajuste fica abaixo disso"),
      "properties",
      "no_yield",
      "high_window",
    ),
    atMost(FORCE, "max_force", "capacity", "N", 0),
  ],
  crossCheck: { result: "ultimate_strength", call: lookUp("properties", "ultimate_strength") },
  figures: [
    chart(
      "scatter",
      t("Stress against strain", "Tensão contra deformação"),
      axis(STRAIN, "mm/mm", { min: 0 }),
      axis(STRESS, "MPa", { min: 0 }),
      [record, yieldPoint, plot(t("Peak", "Pico"), "point", [["strain_at_max+toe_strain", "ultimate_strength"]])],
    ),
    chart(
      "scatter",
      t("The first 1 % of strain", "O primeiro 1 % de deformação"),
      axis(STRAIN, "mm/mm", { min: 0, max: 0.01 }),
      axis(STRESS, "MPa", { min: 0 }),
      [
        record,
        plot(t("Fitted line", "Reta ajustada"), "dashed", elasticLine("toe_strain")),
        plot(t("Offset line", "Reta deslocada"), "dashed", elasticLine("toe_strain+offset")),
        yieldPoint,
      ],
    ),
  ],
  notes: [
    t(
      "The modulus needs an extensometer: the travel of the crosshead reads it low.",
      "O módulo exige extensômetro: o deslocamento da travessa o subestima.",
    ),
  ],
};
