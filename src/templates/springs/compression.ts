import { t, type Text } from "../../common/text";
import { axis, chart, plot } from "../figures";
import {
  atLeast,
  atMost,
  byWord,
  heading,
  list,
  lookUp,
  measure,
  passing,
  report,
  settings,
  step,
  word,
  wordsOf,
} from "../parts";
import type { Template } from "../template";

const STRESS = { digits: 0 };
const FACTOR = { digits: 2 };
const ZIMMERLI = "Zimmerli; Shigley, 10-9";

const LABELS = {
  force: t("Force", "Força"),
  rate: t("Rate", "Constante elástica"),
  freeLength: t("Free length", "Comprimento livre"),
  staticSafety: t("Safety at the greatest force", "Segurança na força máxima"),
  solidSafety: t("Safety when solid", "Segurança com a mola fechada"),
  fatigueSafety: t("Safety in fatigue", "Segurança à fadiga"),
  surge: t("Surge frequency", "Frequência natural"),
  alternating: t("Alternating stress", "Tensão alternada"),
  mean: t("Mean stress", "Tensão média"),
};

const ofWire = (key: string, symbol: string, label: Text, unit = "MPa") =>
  step(key, symbol, label, unit, `SPRING_WIRE(material,wire_diameter,"${key}")`, STRESS);
const stressAt = (force: string) => `8*correction_factor*${force}*mean_diameter/(PI()*wire_diameter^3)`;
const byEnds = (plain: string, plainGround: string, squared: string, squaredGround: string) =>
  byWord("ends", { plain, "plain ground": plainGround, squared, "squared ground": squaredGround });

export const springCompression: Template = {
  id: "spring-compression",
  title: t("Helical compression spring", "Mola helicoidal de compressão"),
  purpose: t(
    "Lists springs for a force and a rate, then checks the rounded one that you choose.",
    "Lista molas para uma força e uma constante elástica e verifica a que você escolher, já arredondada.",
  ),
  source: t("Shigley, chapter 10", "Shigley, capítulo 10"),
  inputs: [
    word(
      "material",
      t("Wire", "Arame"),
      wordsOf(
        "SPRING_CHECK",
        "material",
        "music wire",
        "oil tempered",
        "hard drawn",
        "chrome vanadium",
        "chrome silicon",
        "stainless",
      ),
      "music wire",
    ),
    measure("min_force", "Fmin", t("Least force", "Força mínima"), "force", 150, { min: 0 }),
    measure("max_force", "Fmax", t("Greatest force", "Força máxima"), "force", 380),
    measure("wanted_rate", "k₀", t("Rate wanted", "Constante elástica desejada"), "stiffness", 10),
    word("ends", t("Ends", "Extremidades"), wordsOf("SPRING_CHECK", "ends"), "squared ground"),
    word("mounting", t("Seats", "Assentos"), wordsOf("SPRING_CHECK", "mounting"), "fixed-fixed"),
    word("peened", t("Shot peened", "Jateada"), wordsOf("SPRING_CHECK", "peened"), "no"),
    measure("frequency", "f", t("Working frequency", "Frequência de trabalho"), "frequency", 5),
  ],
  steps: [
    settings("design_options", passing("ends", "mounting")),
    list({
      name: "designs",
      label: t(
        "Springs that pass statically, the lightest first",
        "Molas que atendem estaticamente, da mais leve à mais pesada",
      ),
      call: "SPRING_DESIGN(material,max_force,wanted_rate,design_options)",
      room: 40,
      shows: {
        rows: 5,
        columns: {
          wire_diameter: { heading: "d", digits: 2 },
          mean_diameter: { heading: "D", digits: 1 },
          index: { heading: "C", digits: 1 },
          total_coils: { heading: "Nt", digits: 1 },
          solid_length: { heading: "Ls", digits: 1 },
          free_length: { heading: "L₀", digits: 1 },
          solid_safety: { heading: "ns", digits: 2 },
          mass: { heading: "m" },
        },
      },
      none: t(
        "No wire size gives this force and rate within the usual proportions.",
        "Nenhuma bitola de arame dá esta força e esta constante dentro das proporções usuais.",
      ),
    }),
    heading(t("Your choice", "Sua escolha")),
    measure("wire_diameter", "d", t("Diameter of the wire", "Diâmetro do arame"), "length", 4),
    measure("mean_diameter", "D", t("Mean diameter of the coils", "Diâmetro médio das espiras"), "length", 32),
    measure("total_coils", "Nt", t("Total coils", "Total de espiras"), "number", 10),
    measure("free_length", "L₀", LABELS.freeLength, "length", 85),
    heading(t("Geometry and rate", "Geometria e rigidez")),
    ofWire("shear_modulus", "G", t("Shear modulus", "Módulo de cisalhamento")),
    ofWire("modulus", "E", t("Modulus of elasticity", "Módulo de elasticidade")),
    ofWire("density", "ρ", t("Density", "Massa específica"), "kg/m³"),
    step(
      "active_coils",
      "Na",
      t("Active coils", "Espiras ativas"),
      "",
      byEnds("total_coils", "total_coils-1", "total_coils-2", "total_coils-2"),
      FACTOR,
    ),
    step("rate", "k", LABELS.rate, "N/mm", "shear_modulus*wire_diameter^4/(8*mean_diameter^3*active_coils)", FACTOR),
    step(
      "solid_length",
      "Ls",
      t("Solid length", "Comprimento sólido"),
      "mm",
      `wire_diameter*${byEnds("total_coils+1", "total_coils", "total_coils+1", "total_coils")}`,
      { digits: 1 },
    ),
    step(
      "solid_force",
      "Fs",
      t("Force when solid", "Força com a mola fechada"),
      "N",
      "rate*(free_length-solid_length)",
      { digits: 0 },
    ),
    step(
      "end_constant",
      "α",
      t("Constant of the seats", "Constante dos assentos"),
      "",
      byWord("mounting", { "fixed-free": 2, "supported-supported": 1, "fixed-supported": 0.707, "fixed-fixed": 0.5 }),
    ),
    step(
      "stable_length",
      "Lcr",
      t("Longest that never buckles", "Maior comprimento que nunca flamba"),
      "mm",
      "PI()*mean_diameter*SQRT(2*(modulus-shear_modulus)/(2*shear_modulus+modulus))/end_constant",
      { digits: 1 },
    ),
    step(
      "coil_mass",
      "w",
      t("Mass of one coil", "Massa de uma espira"),
      "kg",
      "density*PI()^2*wire_diameter^2*mean_diameter/(4*1E9)",
      { digits: 5 },
    ),
    step("surge_frequency", "fn", LABELS.surge, "Hz", "SQRT(1000*rate/(coil_mass*active_coils))/2", { digits: 0 }),
    heading(t("Strength", "Resistência")),
    ofWire("ultimate_strength", "Sut", t("Tensile strength", "Resistência à tração")),
    ofWire("shear_yield_strength", "Ssy", t("Yield strength in shear", "Escoamento ao cisalhamento")),
    step("spring_index", "C", t("Index", "Índice"), "", "mean_diameter/wire_diameter", FACTOR),
    step(
      "correction_factor",
      "KB",
      t("Factor for shear and curvature", "Fator de cisalhamento e curvatura"),
      "",
      "(4*spring_index+2)/(4*spring_index-3)",
      { source: "Bergsträsser" },
    ),
    step(
      "max_stress",
      "τmax",
      t("Stress at the greatest force", "Tensão na força máxima"),
      "MPa",
      stressAt("max_force"),
      STRESS,
    ),
    step("static_safety", "n", LABELS.staticSafety, "", "shear_yield_strength/max_stress", FACTOR),
    step(
      "solid_stress",
      "τs",
      t("Stress when solid", "Tensão com a mola fechada"),
      "MPa",
      stressAt("solid_force"),
      STRESS,
    ),
    step("solid_safety", "ns", LABELS.solidSafety, "", "shear_yield_strength/solid_stress", FACTOR),
    step(
      "alternating_stress",
      "τa",
      LABELS.alternating,
      "MPa",
      "max_stress*(max_force-min_force)/(2*max_force)",
      STRESS,
    ),
    step("mean_stress", "τm", LABELS.mean, "MPa", "max_stress-alternating_stress", STRESS),
    step(
      "shear_strength",
      "Ssu",
      t("Ultimate strength in shear", "Ruptura ao cisalhamento"),
      "MPa",
      "0.67*ultimate_strength",
      STRESS,
    ),
    step(
      "endurance_limit",
      "Sse",
      t("Endurance limit", "Limite de fadiga"),
      "MPa",
      byWord("peened", { yes: "398/(1-534/shear_strength)", no: "241/(1-379/shear_strength)" }),
      { ...STRESS, source: ZIMMERLI },
    ),
    step(
      "fatigue_safety",
      "nf",
      LABELS.fatigueSafety,
      "",
      "1/(alternating_stress/endurance_limit+mean_stress/shear_strength)",
      { ...FACTOR, source: "Goodman" },
    ),
    settings("options", passing("ends", "mounting", "peened")),
    report(
      "check",
      "SPRING_CHECK(material,wire_diameter,mean_diameter,total_coils,free_length,max_force,min_force,options)",
    ),
  ],
  checks: [
    atMost(t("The spring does not close", "A mola não fecha"), "max_force", "solid_force", "N", 0),
    atMost(t("It does not buckle", "Não flamba"), "free_length", "stable_length", "mm", 1),
    atLeast(LABELS.staticSafety, "static_safety", 1, "", 2),
    atLeast(LABELS.solidSafety, "solid_safety", 1, "", 2),
    atLeast(LABELS.fatigueSafety, "fatigue_safety", 1, "", 2),
    atMost(t("Error of the rate", "Erro da constante elástica"), "100*ABS(rate/wanted_rate-1)", 5, "%", 1),
    atLeast(LABELS.surge, "surge_frequency", "20*frequency", "Hz", 0),
  ],
  crossCheck: { result: "fatigue_safety", call: lookUp("check", "fatigue_safety") },
  figures: [
    chart(
      "scatter",
      t("Force against length", "Força em função do comprimento"),
      axis(t("Length", "Comprimento"), "mm"),
      axis(LABELS.force, "N", { min: 0 }),
      [
        plot(t("The spring", "A mola"), "line", [
          ["free_length", 0],
          ["solid_length", "solid_force"],
        ]),
        plot(t("Working points", "Pontos de trabalho"), "point", [
          ["free_length-min_force/rate", "min_force"],
          ["free_length-max_force/rate", "max_force"],
        ]),
        plot(t("Solid", "Fechada"), "point", [["solid_length", "solid_force"]]),
      ],
    ),
    chart(
      "scatter",
      t("Fatigue diagram", "Diagrama de fadiga"),
      axis(LABELS.mean, "MPa", { min: 0 }),
      axis(LABELS.alternating, "MPa", { min: 0 }),
      [
        plot("Goodman", "line", [
          [0, "endurance_limit"],
          ["shear_strength", 0],
        ]),
        plot(t("Working point", "Ponto de trabalho"), "point", [["mean_stress", "alternating_stress"]]),
      ],
    ),
  ],
  notes: [
    t(
      "The fatigue figures are for infinite life, and hold for steel wire up to 10 mm.",
      "Os valores de fadiga são para vida infinita e valem para arame de aço de até 10 mm.",
    ),
  ],
};
