// The sheets that check a given part.
import { t } from "../../common/text";
import { NORTON } from "../../core/fatigue/checks";
import { ANY_SIGN, column, heading, lookUp, measure, passing, step } from "../parts";
import type { Template } from "../template";
import { BAR_SKETCH, haighChart, lifePoint, notchSketch, snChart } from "./figures";
import * as inputs from "./inputs";
import { part } from "./inputs";
import * as steps from "./steps";

const STRENGTH = heading(t("Strength and notch", "Resistência e entalhe"));
const STRESSES = heading(t("Stresses and safety", "Tensões e segurança"));

export const fatigueNotchedPart: Template = {
  id: "fatigue-notched-part",
  title: t("A notched cantilever under a varying force", "Viga em balanço com entalhe sob força variável"),
  purpose: t(
    "Finds the safety against fatigue and yield at the fillet of a stepped flat bar in bending.",
    "Determina a segurança à fadiga e ao escoamento no filete de uma barra chata escalonada sob flexão.",
  ),
  source: NORTON,
  inputs: [
    ...inputs.materialInputs("6.8"),
    measure("thickness", "t", t("Thickness", "Espessura"), "length", 20),
    ...inputs.notchInputs(300, 170, 10),
    measure("mean_force", "Fm", t("Mean force", "Força média"), "force", 2400, ANY_SIGN),
    measure("force_amplitude", "Fa", t("Amplitude of the force", "Amplitude da força"), "force", 1000),
    measure("arm", "L", t("Distance from the force to the fillet", "Distância da força ao filete"), "length", 1700),
    ...inputs.conditionInputs("machined", 0.5, 0.8),
    part.input("c_surf", "Csup", 0.81, { max: 1, ...inputs.OVER_COMPUTED }),
    inputs.criterion,
    inputs.minSafety(2),
  ],
  steps: [
    STRENGTH,
    inputs.options(passing("c_surf", "min_safety_factor")),
    ...steps.strengthSteps("bending"),
    step(
      "equivalent_diameter",
      "deq",
      t("Equivalent diameter", "Diâmetro equivalente"),
      "mm",
      "SQRT(0.05*thickness*small/0.0766)",
      { twin: 'FATIGUE_DEQUIV("rectangle",thickness,small)' },
    ),
    steps.snreal("equivalent_diameter", "bending"),
    ...steps.notchSteps("flat fillet", "bending"),

    STRESSES,
    step("section_modulus", "W", t("Section modulus", "Módulo de seção"), "mm³", "thickness*small^2/6"),
    // The bar has a fillet on each edge, so one of them is in tension whichever way the mean force points.
    part.step("max_stress", "σmax", "(ABS(mean_force)+force_amplitude)*arm/section_modulus"),
    part.step("min_stress", "σmin", "(ABS(mean_force)-force_amplitude)*arm/section_modulus"),
    ...steps.alternatingSteps("σa", "(max_stress-min_stress)/2"),
    part.step("mean", "σm", `${steps.MEAN_FACTOR}*(max_stress+min_stress)/2`),
    ...steps.safetySteps,
    column("extremes", ["max_stress", "min_stress"]),
    part.report("check", 'extremes,material,snreal,kt,kf,criterion,"bending",options', { skips: ["life"] }),
  ],
  crossCheck: { result: "safety_factor", call: lookUp("check", "safety_factor") },
  figures: [notchSketch(BAR_SKETCH), haighChart()],
  notes: [
    t(
      "The safety factor holds for a load whose mean and amplitude grow together.",
      "O fator de segurança vale para uma carga cuja média e amplitude crescem juntas.",
    ),
  ],
};

export const fatigueFiniteLife: Template = {
  id: "fatigue-finite-life",
  title: t("Finite life of a shaft in torsion", "Vida finita de um eixo sob torção"),
  purpose: t(
    "Finds the safety factor at a shoulder under a reversed torque and, where it is below 1, the life.",
    "Determina o fator de segurança em um ressalto sob torque alternado e, se for menor que 1, a vida.",
  ),
  source: NORTON,
  inputs: [
    ...inputs.materialInputs("220 MPa", { family: "annealed aluminum", yieldStrength: 195, sn: 28 }),
    ...inputs.notchInputs(18, 12, 0.3),
    measure("torque", "Ta", t("Amplitude of the reversed torque", "Amplitude do torque alternado"), "torque", 15),
    ...inputs.conditionInputs("polished", 0.9, 0.95),
    part.input("min_cycles", "Nreq", 100_000),
  ],
  steps: [
    STRENGTH,
    inputs.options(passing("min_cycles")),
    ...steps.strengthSteps("torsion"),
    steps.snreal("small", "torsion"),
    ...steps.notchSteps("shoulder", "torsion"),

    STRESSES,
    ...steps.alternatingSteps("τa", "16000*torque/(PI()*small^3)"),
    ...steps.reversedSafetySteps,

    heading(steps.LIFE),
    ...steps.lineSteps("torsion"),
    part.step("life", "N", steps.lifeAt("alternating"), { digits: 0 }),
    steps.reversed("nominal_alternating"),
    part.report("check", 'extremes,material,snreal,kt,kf,"goodman","torsion",options', {
      skips: ["safety"],
      figures: { assured_life: "life" },
    }),
  ],
  crossCheck: { result: "safety_factor", call: lookUp("check", "safety_factor") },
  figures: [snChart([lifePoint(t("Working point", "Ponto de trabalho"), "life", "alternating")])],
  notes: [
    t(
      "Aluminum and copper have no fatigue limit: their Sn is the strength at 5·10⁸ cycles, and the line goes on past it.",
      "Alumínio e cobre não têm limite de fadiga: seu Sn é a resistência a 5·10⁸ ciclos, e a reta prossegue além dela.",
    ),
  ],
};
