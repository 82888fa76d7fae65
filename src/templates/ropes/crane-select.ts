import { same, t } from "../../common/text";
import { axis, chart, plot } from "../figures";
import { blockInputs, blockSteps } from "../hoists/block";
import { heading, list, measure, passing, pick, report, settings, step, word, wordsOf } from "../parts";
import type { Template } from "../template";
import * as common from "./common";

const { LABELS } = common;
const BENDS = t("Bends to failure", "Flexões até a ruptura");
const CHOICE = { source: "ROPE_SELECT" };

export const ropeCraneSelect: Template = {
  id: "rope-crane-select",
  title: t("Choosing the rope of a crane", "Seleção do cabo de uma ponte rolante"),
  purpose: t(
    "Finds the pull in a pulley block, the lightest rope and sheave for it, and that rope's life in bends.",
    "Determina a tração em um moitão, o cabo mais leve e a polia para ela, e a vida desse cabo em flexões.",
  ),
  source: common.SHIGLEY,
  inputs: [
    ...blockInputs,
    common.length("8 m"),
    common.acceleration(0.5),
    common.duty("overhead crane"),
    measure("bends", "Nb", t("Life wanted, in bends", "Vida desejada, em flexões"), "number", 100_000),
    word("method", t("Method for fatigue", "Método para a fadiga"), wordsOf("ROPE_HOIST", "method"), "pressure"),
    common.minFatigueSafety,
  ],
  steps: [
    heading(t("The block", "O moitão")),
    ...blockSteps,
    heading(t("Search", "Busca")),
    settings("search_options", passing("method", "min_fatigue_safety")),
    list({
      name: "ropes",
      label: t(
        "The smallest size of each rope, the lightest first",
        "A menor bitola de cada cabo, do mais leve ao mais pesado",
      ),
      call: "ROPE_SELECT(effort,length,acceleration,duty,bends,1,,search_options)",
      room: 12,
      shows: {
        rows: 4,
        columns: {
          rope: { heading: t("Rope", "Cabo"), span: 2 },
          diameter: { heading: "d", digits: 0 },
          mass_per_length: { heading: "m" },
          breaking_force: { heading: "Fu", digits: 0 },
          sheave: { heading: "D", digits: 0 },
          sheave_set_by: { heading: t("D set by", "D dado por") },
          static_safety: { heading: "ns", digits: 2 },
          fatigue_safety: { heading: "nf", digits: 2 },
        },
      },
      none: t("No rope of the catalog passes. Try more falls.", "Nenhum cabo do catálogo atende. Tente mais ramais."),
    }),
    heading(t("The first choice", "A primeira escolha")),
    step("rope", "", t("Rope", "Cabo"), "", pick("ropes", "rope"), CHOICE),
    step("diameter", "d", LABELS.diameter, "mm", pick("ropes", "diameter"), { ...CHOICE, digits: 0 }),
    step("sheave", "D", LABELS.sheave, "mm", pick("ropes", "sheave"), { ...CHOICE, digits: 0 }),
    ...common.ropeSteps,
    ...common.wireSteps,
    common.ropeWeight,
    step("tension", "Ft", LABELS.tension, "N", common.tensionUnder("effort"), common.FORCE),
    settings("options", passing("bends", "method", "min_fatigue_safety")),
    report("hoist", "ROPE_HOIST(rope,diameter,effort,length,acceleration,sheave,duty,options)"),
    ...common.safetySteps('IF(method="shigley",bending_load,0)'),
    step(
      "life",
      "N",
      t("Mean life in bends; 10⁶ means at least", "Vida média em flexões; 10⁶ é um mínimo"),
      "",
      "ROPE_LIFE(rope,diameter,sheave,tension)",
      { digits: 0 },
    ),
    list({ name: "curve", label: BENDS, call: 'ROPE_TABLE("fatigue")', keys: ["bends", "coarse", "fine"], room: 14 }),
  ],
  ownChecks: common.hoistChecks,
  crossCheck: common.fatigueCrossCheck,
  figures: [
    chart(
      "scatter",
      t("The fatigue curve of ropes", "A curva de fadiga dos cabos"),
      axis(BENDS, "", { min: 0 }),
      axis(same("p/Su"), "", { min: 0 }),
      [
        plot("6x19", "line", { xColumn: "curve_bends", yColumn: "curve_coarse" }),
        plot("6x37", "line", { xColumn: "curve_bends", yColumn: "curve_fine" }),
        plot(t("Working point", "Ponto de trabalho"), "point", [["life", "pressure/wire_strength"]]),
      ],
    ),
  ],
  notes: [
    t(
      "The life is a mean of tests, without any margin. It is not a service life.",
      "A vida é uma média de ensaios, sem margem alguma. Não é uma vida em serviço.",
    ),
  ],
};
