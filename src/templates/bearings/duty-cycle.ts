import { same, t } from "../../common/text";
import { axis, chart, plot } from "../figures";
import { each, heading, inputColumn, inputTable, lookUp, report, step, table } from "../parts";
import type { Template } from "../template";
import * as common from "./common";

const { LABELS } = common;
const STEPS = 8;
const STEP = t("Step", "Etapa");

const given = (column: string) => `N(INDEX(duty_${column},i))`;
const whenLoaded = (name: string) => `IF(radial+axial>0,${name}(entry,radial,axial),0)`;
const perStep = (column: string) => ({ samples: STEPS, x: "i", y: `N(INDEX(stages_${column},i))` });

export const bearingDutyCycle: Template = {
  id: "bearing-duty-cycle",
  title: t("Bearing under a varying load and speed", "Rolamento sob carga e rotação variáveis"),
  purpose: t(
    "Sums the damage of each step of a duty into a mean load and a life.",
    "Soma o dano de cada etapa de um regime de trabalho em uma carga média e uma vida.",
  ),
  source: common.ISO_281,
  inputs: [
    common.bearing("6308"),
    common.edition(),
    common.minLife(null),
    inputTable(
      "duty",
      t("Duty", "Regime de trabalho"),
      [
        inputColumn("time", "t", t("Time", "Tempo"), "number", { min: 0 }),
        inputColumn("speed", "n", LABELS.speed, "rotationalSpeed", { min: 0 }),
        inputColumn("radial", "Fr", same("Radial"), "force", { min: 0 }),
        inputColumn("axial", "Fa", same("Axial"), "force", { min: 0, optional: true }),
      ],
      [
        [50, 800, 2800, 0],
        [30, 1200, 2800, 1700],
        [20, 400, 6000, 600],
      ],
      {
        room: STEPS,
        hint: t(
          "Times are in any one unit, such as hours or percent.",
          "Os tempos vão em qualquer unidade, como horas ou porcentagem.",
        ),
      },
    ),
  ],
  steps: [
    heading(t("The bearing", "O rolamento")),
    common.entryOf("bearing"),
    ...common.ratingSteps,
    common.speedLimit,
    heading(t("Damage and life", "Dano e vida")),
    table({
      name: "stages",
      label: t("Each step of the duty", "Cada etapa do regime"),
      rows: STEPS,
      when: "ISNUMBER(INDEX(duty_time,i))",
      columns: [
        each("step", "", STEP, "", "i", { digits: 0 }),
        each("share", "U", t("Time", "Tempo"), "%", `100*${given("time")}/SUM(duty_time)`, { digits: 1 }),
        each("speed", "n", LABELS.speed, "rpm", given("speed"), { digits: 0 }),
        each("radial", "Fr", same("Radial"), "N", given("radial"), { digits: 0 }),
        each("axial", "Fa", same("Axial"), "N", given("axial"), { digits: 0 }),
        each("load", "P", t("Load", "Carga"), "N", `IF(speed>0,${whenLoaded("BEARING_LOAD")},0)`, { digits: 0 }),
        each("static_load", "P₀", t("Static", "Estática"), "N", whenLoaded("BEARING_STATIC_LOAD"), { digits: 0 }),
        each("damage", "D", t("Damage", "Dano"), "1/h", "share/100*60*speed*(load/dynamic_rating)^exponent/1E6", {
          digits: "scientific",
        }),
        each("damage_share", "", t("Share of the damage", "Parcela do dano"), "%", "100*damage/SUM(stages_damage)", {
          digits: 1,
        }),
      ],
    }),
    step("mean_speed", "nm", t("Mean speed", "Rotação média"), "rpm", "SUMPRODUCT(stages_share,stages_speed)/100", {
      digits: 1,
    }),
    step("life", "L₁₀h", LABELS.hours, "h", "1/SUM(stages_damage)", { digits: 0, source: "Palmgren–Miner" }),
    step(
      "mean_load",
      "Pm",
      t("Mean load", "Carga média"),
      "N",
      "dynamic_rating/(60*mean_speed*life/1E6)^(1/exponent)",
      { digits: 0 },
    ),
    ...common.staticSteps("MAX(stages_static_load)"),
    report("summary", "BEARING_DUTY(entry,duty)"),
  ],
  checks: [common.lifeCheck("life"), common.staticCheck, common.speedCheck("MAX(duty_speed)")],
  crossCheck: { result: "life", call: lookUp("summary", "life") },
  figures: [
    chart(
      "columns",
      t("Share of the time and of the damage", "Parcelas do tempo e do dano"),
      axis(STEP, ""),
      axis(t("Share", "Parcela"), "%", { min: 0 }),
      [
        plot(t("Time", "Tempo"), "columns", perStep("share")),
        plot(t("Damage", "Dano"), "columns", perStep("damage_share")),
      ],
    ),
  ],
  notes: [common.BASIC_LIFE_NOTE],
};
