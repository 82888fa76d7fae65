import { en, pt, same, t, type Text } from "../../common/text";
import { axis, chart, plot } from "../figures";
import {
  each,
  heading,
  list,
  measure,
  passing,
  report,
  reported,
  settings,
  step,
  table,
  whole,
  word,
  wordsOf,
} from "../parts";
import type { Template } from "../template";
import * as common from "./common";

const { LABELS } = common;
const COUNTS = [1, 2, 3, 4];

const hoist = report("hoist", "ROPE_HOIST(rope,diameter,load,length,acceleration,sheave,duty,options)");

const sweepOf = (factor: "fatigue" | "static", label: Text) =>
  list({
    name: `${factor}_sweep`,
    label,
    call: `ROPE_SWEEP(rope,load,length,acceleration,sheave,{${COUNTS.join(",")}},"${factor}",sweep_options)`,
    keys: ["diameter", ...COUNTS.map((count) => `count_${count}`)],
    room: 30,
    none: t(
      "No standard size suits this sheave and this greatest diameter.",
      "Nenhuma bitola padronizada serve para esta polia e este diâmetro máximo.",
    ),
  });

const best = (count: number) => `MAX(fatigue_sweep_count_${count})`;

function sweepChart(factor: "fatigue" | "static", label: Text) {
  const [sizes, least] = [`${factor}_sweep_diameter`, `min_${factor}_safety`];
  return chart("scatter", label, axis(LABELS.diameter, "mm"), axis(label, ""), [
    ...COUNTS.map((count) =>
      plot(count === 1 ? t("1 rope", "1 cabo") : t(en`${count} ropes`, pt`${count} cabos`), "line", {
        xColumn: sizes,
        yColumn: `${factor}_sweep_count_${count}`,
      }),
    ),
    plot(LABELS.least, "limit", [
      [`MIN(${sizes})`, least],
      [`MAX(${sizes})`, least],
    ]),
    plot(t("Your choice", "Sua escolha"), "point", [["diameter", `${factor}_safety`]]),
  ]);
}

export const ropeMineHoist: Template = {
  id: "rope-mine-hoist",
  title: t("Rope of a mine hoist", "Cabo de um guincho de mina"),
  purpose: t(
    "Sweeps the sizes for one to four ropes, to find where fatigue is best, and checks the size that you choose.",
    "Percorre as bitolas para um a quatro cabos, para achar a melhor à fadiga, e verifica a que você escolher.",
  ),
  source: common.SHIGLEY,
  inputs: [
    common.rope("6x19 monitor"),
    word("weight", t("Weight of the rope", "Peso do cabo"), wordsOf("ROPE_HOIST", "weight"), "bare"),
    common.load("2000 lbf"),
    common.length("531.5 ft"),
    common.acceleration("2 ft/s2"),
    measure("sheave", "D", LABELS.sheave, "length", "72 in"),
    common.duty("mine shaft"),
    common.minFatigueSafety,
    measure("max_diameter", "dmax", t("Greatest diameter to sweep", "Maior diâmetro a percorrer"), "length", "1.5 in"),
    heading(t("Your choice", "Sua escolha")),
    common.diameter("1 in"),
    whole("count", "n", LABELS.ropes, 1),
  ],
  steps: [
    heading(t("The sweep", "A varredura")),
    settings("sweep_options", passing("max_diameter", "weight")),
    sweepOf("fatigue", LABELS.fatigueSafety),
    sweepOf("static", LABELS.staticSafety),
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
          { digits: 1 },
        ),
        each("factor", "nf", same("nf"), "", COUNTS.map(best), common.FACTOR),
      ],
    }),
    heading(t("Your choice", "Sua escolha")),
    settings("options", passing("count", "weight", "min_fatigue_safety")),
    hoist,
    ...common.ropeSteps.filter(({ name }) => name !== "mass_per_length"),
    ...common.wireSteps,
    reported(hoist, "rope_weight", "w", common.FORCE),
    step("tension", "Ft", LABELS.tension, "N", common.tensionUnder("load/count"), common.FORCE),
    ...common.safetySteps(),
    ...common.stretchSteps("load/count"),
  ],
  ownChecks: common.hoistChecks,
  crossCheck: common.fatigueCrossCheck,
  figures: [sweepChart("fatigue", LABELS.fatigueSafety), sweepChart("static", LABELS.staticSafety)],
  notes: [
    t(
      "Each fatigue line has a peak: the fatigue load grows with d, and the bending load with d³.",
      "Cada curva de fadiga tem um pico: a carga de fadiga cresce com d, e a de flexão com d³.",
    ),
    common.BEDDING_NOTE,
  ],
};
