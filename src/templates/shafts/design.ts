import { en, pt, t } from "../../common/text";
import { plot } from "../figures";
import { atLeast, atMost, cases, each, heading, lookUp, measure, report, step } from "../parts";
import type { Template } from "../template";
import { COUNTERSHAFT_NOTE, countershaftInputs, countershaftSteps } from "./countershaft";
import { MOMENT, SHAFT, STATICS, along, alongShaft, diagram, momentAt, torqueAt } from "./equilibrium";
import { notchGuide } from "./guides";
import { position } from "./loads";
import * as strength from "./strength";

const PASSES = [1, 2, 3].map((pass) => t(en`Pass ${pass}`, pt`Passo ${pass}`));
const SECTION = { digits: 1, source: STATICS };
const WHEN_EMPTY = t("Used where the shoulder's factor is empty", "Usado se o fator do ressalto está vazio");
const NOTCH = t("Notch factor of the section", "Fator de entalhe da seção");

const notchAt = (diameter: string) =>
  `fit_factor-1+IF(shoulder_factor="",FATIGUE_KF(FATIGUE_KT("shoulder","bending",100*step_ratio,100,100*fillet_ratio),material,fillet_ratio*${diameter}),shoulder_factor)`;

export const shaftDesign: Template = {
  id: "shaft-design",
  title: t("Shaft design, from the motor to the diameter", "Projeto de eixo, do motor ao diâmetro"),
  purpose: t(
    "Finds the loads on a belt-driven shaft with a pinion, and the diameter that one section needs against fatigue and twist.",
    "Determina as cargas em um eixo movido por correia, com pinhão, e o diâmetro que uma seção exige contra fadiga e torção.",
  ),
  source: strength.SHAFT_FATIGUE,
  inputs: [
    ...countershaftInputs,
    heading(t("Section and material", "Seção e material")),
    position("section", "x", t("Position of the section", "Posição da seção"), 748),
    ...strength.strengthInputs(0.9999, "heavy", 1.8),
    measure("twist_limit", "ϑ", t("Limit of twist", "Limite de torção"), "twist", 0.25),
    measure("fit_factor", "K₁", t("Notch factor of the fit", "Fator de entalhe do ajuste"), "ratio", 2.7, {
      min: 1,
      hint: t("1 for a sliding fit", "1 para ajuste deslizante"),
    }),
    measure("shoulder_factor", "K₂", t("Notch factor of the shoulder", "Fator de entalhe do ressalto"), "ratio", 2.25, {
      min: 1,
      optional: true,
    }),
    measure("step_ratio", "D/d", t("Step of the shoulder", "Razão de diâmetros do ressalto"), "ratio", 1.2, {
      above: 1,
      hint: WHEN_EMPTY,
    }),
    measure("fillet_ratio", "r/d", t("Fillet over diameter", "Raio do filete sobre o diâmetro"), "ratio", 0.025, {
      hint: WHEN_EMPTY,
    }),
    measure("kfs", "Kfs", t("Notch factor in torsion", "Fator de entalhe em torção"), "ratio", 1, { min: 1 }),
  ],
  steps: [
    notchGuide,
    ...countershaftSteps,
    heading(t("The section", "A seção")),
    step(
      "moment_xy",
      "Mxy",
      t("Moment in the plane xy", "Momento no plano xy"),
      "N·m",
      momentAt("section", "y"),
      SECTION,
    ),
    step(
      "moment_xz",
      "Mxz",
      t("Moment in the plane xz", "Momento no plano xz"),
      "N·m",
      momentAt("section", "z"),
      SECTION,
    ),
    step("moment", "M", MOMENT, "N·m", "SQRT(moment_xy^2+moment_xz^2)", {
      ...SECTION,
      twin: `SHAFT_SECTION(${SHAFT},section)`,
    }),
    step("section_torque", "Ts", t("Torque at the section", "Torque na seção"), "N·m", torqueAt("section"), {
      ...SECTION,
      twin: `ABS(SHAFT_SECTION(${SHAFT},section,"torque"))`,
    }),
    ...strength.strengthSteps,
    step(
      "twist_diameter",
      "dt",
      t("Diameter against twist, G = 80.8 GPa", "Diâmetro contra a torção, G = 80,8 GPa"),
      "mm",
      "(32000*torque*180000/(PI()^2*80800*twist_limit))^(1/4)",
      {
        digits: 1,
        source: t("Torsion of a round bar", "Torção de barra circular"),
        twin: "SHAFT_DIAMETER_TWIST(torque,twist_limit)",
      },
    ),
    heading(
      t("Three passes, since the limit depends on the diameter", "Três passos, pois o limite depende do diâmetro"),
    ),
    cases(PASSES, [
      each("trial", "d′", t("Trial diameter", "Diâmetro de tentativa"), "mm", ["twist_diameter", "size_1", "size_2"], {
        digits: 1,
      }),
      each("notch", "Kf", NOTCH, "", notchAt("trial"), { digits: 2, source: "SHAFT_KFF" }),
      each("limit", "Se", strength.ENDURANCE, "MPa", strength.enduranceAt("trial"), { digits: 1, source: "Norton" }),
      each("bending", "σa", strength.ALTERNATING, "MPa", strength.alternatingOf("notch", "moment", "trial"), {
        digits: 1,
      }),
      each("twisting", "σm", strength.MEAN, "MPa", strength.meanOf("kfs", "section_torque", "trial"), { digits: 1 }),
      each(
        "usage",
        "u",
        t("Usage at the trial diameter", "Utilização no diâmetro de tentativa"),
        "",
        strength.usageOf("bending", "twisting", "limit"),
      ),
      each("size", "d", t("Diameter needed", "Diâmetro necessário"), "mm", "trial*(min_safety_factor*usage)^(1/3)", {
        digits: 1,
      }),
    ]),
    step("needed_diameter", "df", t("Diameter against fatigue", "Diâmetro contra a fadiga"), "mm", "size_3", {
      digits: 1,
      twin: "SHAFT_DIAMETER(moment,section_torque,limit_3,yield_strength,min_safety_factor,notch_3,kfs,options)",
    }),
    step(
      "suggested_diameter",
      "ds",
      t("Suggested diameter", "Diâmetro sugerido"),
      "mm",
      "5*ROUNDUP(MAX(needed_diameter,twist_diameter)/5-1E-9,0)",
      { digits: 0 },
    ),
    heading(t("At the adopted diameter", "No diâmetro adotado")),
    measure(
      "diameter",
      "d",
      t("Adopted diameter", "Diâmetro adotado"),
      "length",
      { formula: "suggested_diameter" },
      { hint: t("Type your own over the suggestion", "Digite o seu sobre a sugestão") },
    ),
    step("kf", "Kf", NOTCH, "", notchAt("diameter"), {
      digits: 2,
      source: "SHAFT_KFF",
      twin: 'IF(shoulder_factor="",kf,SHAFT_KFF(fit_factor,shoulder_factor))',
    }),
    step("endurance_limit", "Se", strength.ENDURANCE, "MPa", strength.enduranceAt("diameter"), {
      digits: 1,
      source: "Norton",
    }),
    step("alternating_stress", "σa", strength.ALTERNATING, "MPa", strength.alternatingOf("kf", "moment", "diameter"), {
      digits: 1,
    }),
    step("mean_stress", "σm", strength.MEAN, "MPa", strength.meanOf("kfs", "section_torque", "diameter"), {
      digits: 1,
    }),
    step(
      "safety_factor",
      "n",
      strength.SAFETY,
      "",
      `1/${strength.usageOf("alternating_stress", "mean_stress", "endurance_limit")}`,
      { digits: 2 },
    ),
    report(
      "check",
      `SHAFT_CHECK(diameter,SHAFT_SECTION(${SHAFT},section),SHAFT_SECTION(${SHAFT},section,"torque"),endurance_limit,yield_strength,kf,kfs,options)`,
    ),
    diagram(4),
  ],
  ownChecks: [
    atMost(t("Passes 2 and 3 agree", "Os passos 2 e 3 concordam"), "100*ABS(size_3/size_2-1)", 0.5, "%", 2),
    atLeast(strength.SAFETY, "safety_factor", "min_safety_factor", "", 2),
    atLeast(t("Diameter against twist", "Diâmetro contra a torção"), "diameter", "twist_diameter", "mm", 1),
  ],
  crossCheck: { result: "safety_factor", call: lookUp("check", "safety_factor") },
  figures: [
    alongShaft(MOMENT, "N·m", [
      along(t("Resultant", "Resultante"), "line", "moment"),
      plot(t("The section", "A seção"), "point", [["section", "moment"]]),
    ]),
  ],
  notes: [
    COUNTERSHAFT_NOTE,
    t(
      "One section is checked here. Check every notch where the moment is high.",
      "Aqui se verifica uma seção. Verifique todo entalhe em que o momento seja alto.",
    ),
  ],
};
