// The sheets that check a given part.
import { t } from "../../common/text";
import { minSafety } from "../common-inputs";
import { ANY_SIGN, atLeast, column, heading, lookUp, measure, report, step } from "../parts";
import type { Template } from "../template";
import { BAR_SKETCH, haighChart, lifePoint, notchSketch, snChart } from "./figures";
import * as inputs from "./inputs";
import * as steps from "./steps";

const { LABELS, NORTON, STRESS } = steps;

const HEADINGS = {
  strength: heading(t("Strength and notch", "Resistência e entalhe")),
  stresses: heading(t("Stresses and safety", "Tensões e segurança")),
};

const NOMINAL = t("Nominal alternating stress", "Tensão alternada nominal");
const alternating = step("alternating", "σa", LABELS.alternating, "MPa", "kf*nominal_alternating", STRESS);
const MECHANICS = { ...STRESS, source: t("Strength of materials", "Resistência dos materiais") };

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
    ...inputs.notchInputs("width", 300, 170, 10),
    measure("mean_force", "Fm", t("Mean force", "Força média"), "force", 2400, ANY_SIGN),
    measure("force_amplitude", "Fa", t("Amplitude of the force", "Amplitude da força"), "force", 1000),
    measure("arm", "L", t("Distance from the force to the fillet", "Distância da força ao filete"), "length", 1700),
    ...inputs.conditionInputs("machined", 0.5, 0.8),
    inputs.fraction("c_surf", "Csup", t("Surface factor", "Fator de superfície"), 0.81),
    inputs.criterion("soderberg"),
    minSafety(2),
  ],
  steps: [
    HEADINGS.strength,
    inputs.options({ c_surf: "c_surf" }),
    ...steps.strengthSteps("bending"),
    step(
      "equivalent_diameter",
      "deq",
      t("Equivalent diameter", "Diâmetro equivalente"),
      "mm",
      "SQRT(0.05*thickness*small/0.0766)",
      { digits: 1, twin: 'FATIGUE_DEQUIV("rectangle",thickness,small)' },
    ),
    steps.snreal("equivalent_diameter", "bending"),
    ...steps.notchSteps("flat fillet", "bending"),
    HEADINGS.stresses,
    step("section_modulus", "W", t("Section modulus", "Módulo de seção"), "mm³", "thickness*small^2/6", {
      ...MECHANICS,
      digits: 0,
    }),
    // The bar has a fillet on each edge, so one of them is in tension whichever way the mean force points.
    step(
      "max_stress",
      "σmax",
      t("Greatest nominal stress", "Tensão nominal máxima"),
      "MPa",
      "(ABS(mean_force)+force_amplitude)*arm/section_modulus",
      MECHANICS,
    ),
    step(
      "min_stress",
      "σmin",
      t("Least nominal stress", "Tensão nominal mínima"),
      "MPa",
      "(ABS(mean_force)-force_amplitude)*arm/section_modulus",
      MECHANICS,
    ),
    step("nominal_alternating", "σa₀", NOMINAL, "MPa", "(max_stress-min_stress)/2", STRESS),
    alternating,
    step("mean", "σm", LABELS.mean, "MPa", `${steps.MEAN_FACTOR}*(max_stress+min_stress)/2`, STRESS),
    ...steps.safetySteps,
    column("extremes", ["max_stress", "min_stress"]),
    report("check", 'FATIGUE_CHECK(extremes,material,snreal,kt,kf,criterion,"bending",options)'),
  ],
  ownChecks: [steps.safetyCheck, steps.yieldCheck],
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
    ...inputs.notchInputs("diameter", 18, 12, 0.3),
    measure("torque", "Ta", t("Amplitude of the reversed torque", "Amplitude do torque alternado"), "torque", 15),
    ...inputs.conditionInputs("polished", 0.9, 0.95),
    measure("min_cycles", "Nreq", t("Required life, in cycles", "Vida exigida, em ciclos"), "number", 100_000, {
      min: 1000,
    }),
  ],
  steps: [
    HEADINGS.strength,
    inputs.options(),
    ...steps.strengthSteps("torsion"),
    steps.snreal("small", "torsion"),
    ...steps.notchSteps("shoulder", "torsion"),
    HEADINGS.stresses,
    step("nominal_alternating", "τa₀", NOMINAL, "MPa", "16000*torque/(PI()*small^3)", MECHANICS),
    { ...alternating, symbol: "τa" },
    step(
      "safety_factor",
      "n",
      t("Safety factor at the fatigue limit", "Fator de segurança no limite de fadiga"),
      "",
      "MIN(snreal,yield_strength)/alternating",
    ),
    steps.yieldSafety("alternating"),
    heading(LABELS.life),
    ...steps.lineSteps("torsion"),
    step("life", "N", t("Life, in cycles", "Vida, em ciclos"), "", steps.lifeAt("alternating"), { digits: 0 }),
    steps.reversed("nominal_alternating"),
    report("check", 'FATIGUE_CHECK(extremes,material,snreal,kt,kf,"goodman","torsion",options)'),
  ],
  ownChecks: [atLeast(LABELS.life, "life", "min_cycles", "", 0), steps.yieldCheck],
  crossCheck: { result: "safety_factor", call: lookUp("check", "safety_factor") },
  figures: [snChart([lifePoint(t("Working point", "Ponto de trabalho"), "life", "alternating")])],
  notes: [
    t(
      "Aluminum and copper have no fatigue limit: their Sn is the strength at 5·10⁸ cycles, and the line goes on past it.",
      "Alumínio e cobre não têm limite de fadiga: seu Sn é a resistência a 5·10⁸ ciclos, e a reta prossegue além dela.",
    ),
  ],
};
