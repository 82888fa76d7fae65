import { en, pt, same, t } from "../../common/text";
import { ropeSweep } from "../../functions/ropes/selection";
import { axis, chart, plot } from "../figures";
import { each, heading, list, passing, settings, table } from "../parts";
import { sheetOf } from "../sheet-of";
import type { Template } from "../template";
import { LEAST_ALLOWED, hoist, length, minFatigueSafety } from "./inputs";
import { BEDDING_NOTE, TERMINATIONS } from "./notes";
import * as steps from "./steps";

const COUNTS = [1, 2, 3, 4];

const sweepOf = (factor: "fatigue" | "static") =>
  list({
    name: `${factor}_sweep`,
    label: hoist.label(`${factor}_safety`),
    call: `ROPE_SWEEP(rope,load,length,acceleration,sheave,{${COUNTS.join(",")}},"${factor}",sweep_options)`,
    keys: ["diameter", ...COUNTS.map((count) => `count_${count}`)],
    room: 30,
    none: t(
      "No standard size suits this sheave and this greatest diameter.",
      "Nenhuma bitola padronizada serve para esta polia e este diâmetro máximo.",
    ),
  });

const best = (count: number) => `MAX(fatigue_sweep_count_${count})`;

function sweepChart(factor: "fatigue" | "static") {
  const label = hoist.label(`${factor}_safety`);
  const [sizes, least] = [`${factor}_sweep_diameter`, `min_${factor}_safety`];
  return chart("scatter", label, axis(hoist.label("diameter"), "mm"), axis(label, ""), [
    ...COUNTS.map((count) =>
      plot(count === 1 ? t("1 rope", "1 cabo") : t(en`${count} ropes`, pt`${count} cabos`), "line", {
        xColumn: sizes,
        yColumn: `${factor}_sweep_count_${count}`,
      }),
    ),
    plot(LEAST_ALLOWED, "limit", [
      [`MIN(${sizes})`, least],
      [`MAX(${sizes})`, least],
    ]),
    plot(t("Your choice", "Sua escolha"), "point", [["diameter", `${factor}_safety`]]),
  ]);
}

export const ropeMineHoist: Template = {
  id: "rope-mine-hoist",
  title: t("Rope of a mine hoist", "Cabo de um guincho de mina"),
  ptTab: "Guincho de mina",
  purpose: t(
    "Sweeps the sizes for one to four ropes, to find where fatigue is best, and checks the size that you choose.",
    "Percorre as bitolas para um a quatro cabos, para achar a melhor à fadiga, e verifica a que você escolher.",
  ),
  answer: t(
    "{count} × {diameter} mm rope: ns = {static_safety}, nf = {fatigue_safety}",
    "{count} × cabo de {diameter} mm: ns = {static_safety}; nf = {fatigue_safety}",
  ),
  unchecked: [TERMINATIONS],
  source: steps.SHIGLEY,
  inputs: [
    hoist.choice("rope", "6x19 monitor"),
    hoist.choice("weight", "bare"),
    hoist.input("load", "W", "2000 lbf"),
    length("531.5 ft"),
    hoist.input("acceleration", "a", "2 ft/s2"),
    hoist.input("sheave", "D", "72 in"),
    hoist.choice("duty", "mine shaft"),
    minFatigueSafety,
    sheetOf(ropeSweep).input("max_diameter", "dmax", "1.5 in"),
    heading(t("Your choice", "Sua escolha")),
    hoist.input("diameter", "d", "1 in"),
    hoist.input("count", "n", 1),
  ],
  steps: [
    heading(t("The sweep", "A varredura")),
    settings("sweep_options", passing("max_diameter", "weight")),
    sweepOf("fatigue"),
    sweepOf("static"),
    table({
      name: "peaks",
      label: t("The best size in fatigue", "A melhor bitola à fadiga"),
      rows: COUNTS.length,
      columns: [
        each("ropes", "", t("Ropes", "Cabos"), "", "i", { digits: 0 }),
        each(
          "size",
          "d",
          same("d"),
          "mm",
          COUNTS.map((count) => `INDEX(fatigue_sweep_diameter,MATCH(${best(count)},fatigue_sweep_count_${count},0))`),
        ),
        each("factor", "nf", same("nf"), "", COUNTS.map(best)),
      ],
    }),
    heading(t("Your choice", "Sua escolha")),
    settings("options", passing("count", "weight", "min_fatigue_safety")),
    hoist.report("hoist", "rope,diameter,load,length,acceleration,sheave,duty,options", steps.COUNTED_ROPES),
    ...steps.ropeSteps,
    ...steps.wireSteps,
    hoist.reported("hoist", "rope_weight", "w"),
    hoist.step("tension", "Ft", steps.tensionUnder("load/count")),
    ...steps.safetySteps(),
    ...steps.stretchSteps("load/count"),
  ],
  crossCheck: steps.fatigueCrossCheck,
  figures: [sweepChart("fatigue"), sweepChart("static")],
  notes: [
    t(
      "Each fatigue line has a peak: the fatigue load grows with d, and the bending load with d³.",
      "Cada curva de fadiga tem um pico: a carga de fadiga cresce com d, e a de flexão com d³.",
    ),
    BEDDING_NOTE,
  ],
};
