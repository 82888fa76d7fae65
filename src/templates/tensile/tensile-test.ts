import { same, t } from "../../common/text";
import { STRAIGHT_FRACTION } from "../../core/tensile/properties";
import { GAUGE_FACTOR } from "../../core/tensile/specimen";
import { tensilePropertiesReport, tensileSpecimen } from "../../functions/tensile/tensile";
import { checkAtMost } from "../checks";
import { axis, chart, plot } from "../figures";
import { heading, list, lookUp, measure, passing, settings, step } from "../parts";
import { sheetOf } from "../sheet-of";
import type { Template } from "../template";

const test = sheetOf(tensilePropertiesReport);
const specimen = sheetOf(tensileSpecimen);

/** Osmium's modulus, in MPa. One above it is a slip in a unit or a size. */
const STIFFEST_METAL = 560_000;
const READINGS = 2000;
const STRESS = t("Stress", "Tensão");
const STRAIN = t("Strain", "Deformação");
const CURVE = t("Stress against strain", "Tensão contra deformação");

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

const ofSpecimen = (key: string) => lookUp("TENSILE_SPECIMEN(diameter,thickness)", key);

/** A row that the report may leave out. */
const ifReported = (key: Parameters<typeof test.step>[0], symbol: string, digits?: number) =>
  test.step(key, symbol, `IFNA(${lookUp("properties", key)},"—")`, { digits });

const PEAK_STRAIN = "INDEX(record_extension,MATCH(max_force,record_force,0))/gauge_length";
const HAS_STRAINS = "ISNUMBER(total_elongation)";
const withStrains = (formula: string) => `IF(${HAS_STRAINS},${formula},"—")`;

const record = plot(t("Record", "Registro"), "line", { xColumn: "curve_strain", yColumn: "curve_stress" });
const yieldPoint = plot(test.label("yield_strength"), "point", [
  ["toe_strain+offset+N(yield_strength)/modulus", "N(yield_strength)"],
]);
const elasticLine = (start: string) =>
  [
    [start, 0],
    [`${start}+ultimate_strength/modulus`, "ultimate_strength"],
  ] as const;

export const tensileTest: Template = {
  id: "tensile-test",
  title: t("Tensile test", "Ensaio de tração"),
  ptTab: "Ensaio de tração",
  purpose: t(
    "Reduces a record of force and extension to the modulus, the strengths and the elongation.",
    "Reduz um registro de força e alongamento ao módulo, aos limites de resistência e ao alongamento.",
  ),
  answer: same(
    "E = {modulus} MPa; Rp = {yield_strength} MPa; Rm = {ultimate_strength} MPa; A = {percent_elongation} %",
  ),
  unchecked: [t("the material against its specification", "o material contra sua especificação")],
  source: "ISO 6892-1",
  inputs: [
    test.inputTable("record", { force: "F", extension: "ΔL" }, RECORD, {
      room: READINGS,
      grows: { upTo: 100_000, with: ["curve"] },
      standIns: { force: { key: "stress", times: "area" }, extension: { key: "strain", times: "gauge_length" } },
    }),
    measure("diameter", "d", t("Diameter of the specimen", "Diâmetro do corpo de prova"), "length", 12.8, {
      hint: t("The width of a flat piece", "A largura, se for plano"),
    }),
    specimen.input("thickness", "a", null),
    test.input("gauge_length", "L₀", 50.8),
    test.input("fit_from", "a₁", null, { hint: t("0.1 if empty", "0,1 se vazio") }),
    test.input("fit_to", "a₂", null, {
      hint: t("0.4 if empty; lowered as needed if both are", "0,4 se vazio; sem os dois, reduzido se preciso"),
    }),
    test.input("offset", "εp", 0.002),
    measure("capacity", "Fcap", t("Capacity of the machine", "Capacidade da máquina"), "force", "100 kN"),
  ],
  steps: [
    heading(t("The specimen", "O corpo de prova")),
    specimen.step("area", "S₀", 'IF(thickness="",PI()*diameter^2/4,diameter*thickness)', { twin: ofSpecimen("area") }),
    specimen.step("gauge_length", "L₅", `${GAUGE_FACTOR}*SQRT(area)`, {
      name: "standard_gauge",
      label: t("Proportional gauge length, to compare", "Comprimento proporcional, para comparar"),
      twin: ofSpecimen("gauge_length"),
    }),

    heading(t("The record", "O registro")),
    list({ name: "curve", label: CURVE, call: "TENSILE_CURVE(record,area,gauge_length)", room: READINGS }),
    settings("options", passing("fit_from", "fit_to", "offset")),
    test.report("properties", "record,area,gauge_length,options", {
      insistsOn: ["no_yield", "high_window", "strain_lost"],
      figures: { no_yield_check: "ISNUMBER(yield_strength)", strain_lost_check: HAS_STRAINS },
    }),
    test.reported("properties", "modulus", "E"),
    test.reported("properties", "fit_points", "n", { digits: 0 }),
    test.reported("properties", "toe_strain", "ε₀", { digits: 6 }),
    ifReported("yield_strength", "Rp"),
    ifReported("upper_yield_strength", "ReH"),
    ifReported("lower_yield_strength", "ReL"),
    test.step("max_force", "Fm", "MAX(record_force)"),
    test.step("ultimate_strength", "Rm", "max_force/area"),
    test.reported("properties", "window_top", "σ₂"),
    test.step("max_window_top", "σ₂max", `IF(ISNUMBER(yield_strength),${STRAIGHT_FRACTION}*yield_strength,"—")`),
    ifReported("fracture_strength", "Rf"),
    ifReported("total_elongation", "At", 4),
    test.step("strain_at_max", "Agt", withStrains(`${PEAK_STRAIN}-toe_strain`), { digits: 4 }),
    step(
      "percent_elongation",
      "A",
      test.label("elongation"),
      "%",
      withStrains("100*MAX(total_elongation-fracture_strength/modulus,0)"),
      { twin: `IFNA(100*${lookUp("properties", "elongation")},"—")` },
    ),
    ifReported("toughness", "Ut"),
  ],
  ownChecks: [
    checkAtMost(test.label("max_force"), "max_force", "capacity"),
    checkAtMost(test.label("modulus", "E"), "modulus", STIFFEST_METAL),
  ],
  crossCheck: { result: "ultimate_strength", call: lookUp("properties", "ultimate_strength") },
  figures: [
    chart("scatter", CURVE, axis(STRAIN, "mm/mm", { min: 0 }), axis(STRESS, "MPa", { min: 0 }), [
      record,
      yieldPoint,
      plot(t("Peak", "Pico"), "point", [[PEAK_STRAIN, "ultimate_strength"]]),
    ]),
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
