import { same, t } from "../../common/text";
import { axis, chart, plot, sweep } from "../figures";
import { atLeast, atMost, heading, measure, report, settings, step, word, wordsOf } from "../parts";
import type { Template } from "../template";
import * as common from "./common";

const { LABELS, CATALOG } = common;
const KAPPA = t("Viscosity ratio", "Razão de viscosidades");
const LIFE_FACTOR = t("Life modification factor", "Fator de modificação da vida");

/** ISO 281 gives the factor in stretches of κ and by type, so its curves are the function's own. */
const curveAt = (kappa: number | string) =>
  sweep(0.01, 5, `BEARING_AISO(${kappa},1,x,1,type)`, { samples: 16, isLog: true });

export const bearingModifiedLife: Template = {
  id: "bearing-modified-life",
  title: t("Bearing life with lubrication and dirt", "Vida do rolamento com lubrificação e contaminação"),
  purpose: t(
    "Corrects the rating life for the oil film, the contamination and the reliability, by ISO 281:2007.",
    "Corrige a vida nominal pelo filme de óleo, pela contaminação e pela confiabilidade, segundo a ISO 281:2007.",
  ),
  source: "ISO 281:2007",
  inputs: [
    common.bearing("6309"),
    common.edition("skf2018"),
    common.radial(10_000),
    common.axial(0),
    common.speed(3000),
    measure("viscosity_40", "ν₄₀", t("Viscosity of the oil at 40 °C", "Viscosidade do óleo a 40 °C"), "viscosity", 68),
    measure(
      "viscosity_100",
      "ν₁₀₀",
      t("Viscosity of the oil at 100 °C", "Viscosidade do óleo a 100 °C"),
      "viscosity",
      8.6,
    ),
    measure("temperature", "T", t("Operating temperature", "Temperatura de operação"), "temperature", 70, {
      min: -20,
      max: 150,
    }),
    word(
      "cleanliness",
      t("Cleanliness or dirt", "Limpeza ou contaminação"),
      wordsOf("BEARING_CONTAMINATION", "level"),
      "high",
    ),
    measure("reliability", "R", t("Reliability", "Confiabilidade"), "ratio", 0.95, { min: 0.9, max: 0.9995 }),
    common.minLife(null),
  ],
  steps: [
    heading(t("Rating life", "Vida nominal")),
    common.entryOf("bearing"),
    ...common.ratingSteps,
    step("fatigue_limit", "Pu", t("Fatigue load limit", "Limite de carga de fadiga"), "N", common.dataOf("pu"), {
      ...CATALOG,
      digits: 0,
    }),
    step("mean_diameter", "dm", t("Mean diameter", "Diâmetro médio"), "mm", common.dataOf("mean_diameter"), {
      ...CATALOG,
      digits: 1,
    }),
    step("load", "P", LABELS.load, "N", "BEARING_LOAD(entry,radial,axial)", { digits: 0 }),
    ...common.lifeSteps,
    heading(t("Lubrication and dirt", "Lubrificação e contaminação")),
    step(
      "viscosity",
      "ν",
      t("Viscosity in operation", "Viscosidade em operação"),
      "mm²/s",
      "BEARING_VISCOSITY(viscosity_40,viscosity_100,temperature)",
      { digits: 2, source: "ASTM D341" },
    ),
    step(
      "ref_viscosity",
      "ν₁",
      t("Reference viscosity", "Viscosidade de referência"),
      "mm²/s",
      "IF(speed<1000,45000/speed^0.83,4500/SQRT(speed))/SQRT(mean_diameter)",
      { digits: 2 },
    ),
    step("kappa", "κ", KAPPA, "", "viscosity/ref_viscosity", { digits: 2 }),
    step(
      "contamination",
      "ec",
      t("Contamination factor", "Fator de contaminação"),
      "",
      "BEARING_CONTAMINATION(cleanliness,mean_diameter)",
      { digits: 2 },
    ),
    step(
      "stress_ratio",
      "ec·Pu/P",
      t("Entry to the chart", "Entrada no gráfico"),
      "",
      "contamination*fatigue_limit/load",
    ),
    step("a_iso", "aISO", LIFE_FACTOR, "", "BEARING_AISO(kappa,contamination,fatigue_limit,load,type)", { digits: 2 }),
    step(
      "reliability_factor",
      "a₁",
      t("Reliability factor", "Fator de confiabilidade"),
      "",
      "BEARING_A1(reliability)",
      { digits: 2 },
    ),
    step("life", "Lnmh", t("Modified life", "Vida modificada"), "h", "reliability_factor*a_iso*rating_life", {
      digits: 0,
    }),
    ...common.staticSteps(),
    common.speedLimit,
    settings("options", { viscosity: "viscosity", contamination: "cleanliness", reliability: "reliability" }),
    report("check", "BEARING_CHECK(entry,radial,axial,speed,min_life,options)"),
  ],
  checks: [
    atLeast(t("The oil film is thick enough", "O filme de óleo é espesso o bastante"), "kappa", 1, "", 2),
    atMost(t("The oil is no thicker than helps", "O óleo não é mais viscoso do que ajuda"), "kappa", 4, "", 2),
    common.lifeCheck("life"),
    common.staticCheck,
    common.speedCheck(),
  ],
  crossCheck: { result: "life", call: "BEARING_LNMH(entry,load,speed,viscosity,cleanliness,reliability)" },
  figures: [
    chart("scatter", LIFE_FACTOR, axis(same("ec·Pu/P"), "", { isLog: true }), axis(same("aISO"), "", { isLog: true }), [
      plot(t("κ = 0.4", "κ = 0,4"), "line", curveAt(0.4)),
      plot("κ = 1", "line", curveAt(1)),
      plot("κ = 2", "line", curveAt(2)),
      plot("κ = 4", "line", curveAt(4)),
      plot(t("This duty", "Este regime"), "point", [["MAX(stress_ratio,0.001)", "a_iso"]]),
    ]),
  ],
  notes: [
    t(
      "SKF's own charts give a lower reference viscosity and, for its Explorer class, a higher factor, so its examples show longer lives.",
      "Os gráficos da SKF dão viscosidade de referência menor e, para a classe Explorer, fator maior; por isso seus exemplos mostram vidas mais longas.",
    ),
  ],
};
