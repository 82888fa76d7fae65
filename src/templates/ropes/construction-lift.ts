import { same, t } from "../../common/text";
import { axis, chart, plot } from "../figures";
import { cases, each, heading, measure, passing, report, settings, step, table } from "../parts";
import type { Template } from "../template";
import * as common from "./common";

const { LABELS, FORCE, FACTOR } = common;
const MOST_ROPES = 20;
const SHEAVES = [t("Least sheave", "Polia mínima"), t("Yours", "A sua")] as const;

const countOn = (none: string) => `IFNA(ROPE_COUNT(rope,diameter,load,length,acceleration,size,duty,limits),"${none}")`;
const fatigueOn = (column: number, tension: string) => `(fatigue_load_${column}-bending_load_${column})/${tension}`;
const staticOn = (column: number, tension: string) =>
  common.staticOf(`efficiency_${column}`, `bending_load_${column}`, tension);

export const ropeConstructionLift: Template = {
  id: "rope-construction-lift",
  title: t("How many ropes a lift needs", "Quantos cabos um elevador exige"),
  purpose: t(
    "Counts the ropes of a lift on the least sheave and on a larger one, to show what the sheave does to fatigue.",
    "Conta os cabos de um elevador na polia mínima e em uma maior, para mostrar o efeito da polia na fadiga.",
  ),
  source: common.SHIGLEY,
  inputs: [
    common.rope("6x19 plow"),
    common.diameter(25),
    common.load("22 kN"),
    common.length("27 m"),
    common.acceleration(1.2),
    common.speed(0.6),
    common.duty("passenger elevator"),
    measure("sheave", "D", LABELS.sheave, "length", 1500),
    common.minFatigueSafety,
  ],
  steps: [
    heading(t("The rope", "O cabo")),
    ...common.ropeSteps,
    common.ropeWeight,
    ...common.wireSteps,
    common.pressureRatio,
    heading(t("Two sheaves", "Duas polias")),
    settings("limits", passing("speed", "min_fatigue_safety")),
    cases(SHEAVES, [
      each("size", "D′", LABELS.sheave, "mm", ["min_sheave", "sheave"], { digits: 0 }),
      each("efficiency", "ηb", LABELS.efficiency, "", common.efficiencyOn("size"), { source: "CEFET-RJ" }),
      each("bending_load", "Fb", LABELS.bendingLoad, "N", common.bendingLoadOn("size"), FORCE),
      each("fatigue_load", "Ff", LABELS.fatigueLoad, "N", common.fatigueLoadOn("size"), FORCE),
      each(
        "needed",
        "N",
        t(`Fewest ropes that pass, up to ${MOST_ROPES}`, `Menor número de cabos que atende, até ${MOST_ROPES}`),
        "",
        t(countOn("none"), countOn("nenhum")),
        { digits: 0 },
      ),
    ]),
    table({
      name: "trials",
      label: t(
        "Both factors, (1) on the least sheave and (2) on yours",
        "Os dois fatores, (1) na polia mínima e (2) na sua",
      ),
      rows: MOST_ROPES,
      marks: "ropes=needed_2",
      columns: [
        each("ropes", "i", t("Ropes", "Cabos"), "", "i", { digits: 0 }),
        each("pull", "Ft", same("Ft"), "N", common.tensionUnder("load/ropes"), FORCE),
        ...[1, 2].flatMap((column) => [
          each(`static_${column}`, `ns(${column})`, same(`ns(${column})`), "", staticOn(column, "pull"), FACTOR),
          each(`fatigue_${column}`, `nf(${column})`, same(`nf(${column})`), "", fatigueOn(column, "pull"), FACTOR),
        ]),
      ],
    }),
    heading(t("On your sheave", "Na sua polia")),
    step(
      "count",
      "n",
      t(`Ropes fitted; ${MOST_ROPES} where none passes`, `Cabos instalados; ${MOST_ROPES} se nenhum número atende`),
      "",
      `IF(ISNUMBER(needed_2),needed_2,${MOST_ROPES})`,
      { digits: 0 },
    ),
    step("tension", "Ft", LABELS.tension, "N", common.tensionUnder("load/count"), FORCE),
    step("static_safety", "ns", LABELS.staticSafety, "", staticOn(2, "tension"), FACTOR),
    common.minStaticSafety,
    step("fatigue_safety", "nf", LABELS.fatigueSafety, "", fatigueOn(2, "tension"), FACTOR),
    ...common.pressureSteps,
    settings("options", passing("count", "speed", "min_fatigue_safety")),
    report("hoist", "ROPE_HOIST(rope,diameter,load,length,acceleration,sheave,duty,options)"),
  ],
  ownChecks: common.hoistChecks,
  crossCheck: common.fatigueCrossCheck,
  figures: [
    chart(
      "scatter",
      t("Fatigue factor against the number of ropes", "Fator de fadiga em função do número de cabos"),
      axis(LABELS.ropes, "", { min: 0, max: MOST_ROPES }),
      axis(LABELS.fatigueSafety, ""),
      [
        plot(SHEAVES[0], "dotted line", { xColumn: "trials_ropes", yColumn: "trials_fatigue_1" }),
        plot(t("Your sheave", "A sua polia"), "dotted line", { xColumn: "trials_ropes", yColumn: "trials_fatigue_2" }),
        plot(LABELS.least, "limit", [
          [1, "min_fatigue_safety"],
          [MOST_ROPES, "min_fatigue_safety"],
        ]),
      ],
    ),
  ],
  notes: [
    t(
      "Where bending takes more than the fatigue load, the factor is negative: a larger sheave helps, and more ropes do not.",
      "Onde a flexão consome mais que a carga de fadiga, o fator é negativo: uma polia maior ajuda; mais cabos, não.",
    ),
  ],
};
