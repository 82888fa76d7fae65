import { same, t } from "../../common/text";
import { minSafety } from "../common-inputs";
import { heading, list, lookUp, measure, passing, pick, report, settings, step, word, wordsOf } from "../parts";
import type { Template } from "../template";
import { SHOULDER_SKETCH, notchSketch } from "./figures";
import * as inputs from "./inputs";
import * as steps from "./steps";

const { LABELS, STRESS } = steps;
const MATERIAL = same("Material");

export const fatigueChooseMaterial: Template = {
  id: "fatigue-choose-material",
  title: t("Choosing a steel against fatigue", "Escolha de um aço contra a fadiga"),
  purpose: t(
    "Finds the strength that a shoulder under a reversed axial force needs, and the steels that have it.",
    "Determina a resistência exigida por um ressalto sob força axial alternada e os aços que a possuem.",
  ),
  source: steps.NORTON,
  inputs: [
    ...inputs.notchInputs("diameter", 26, 20, 2),
    measure("force", "Fa", t("Amplitude of the reversed force", "Amplitude da força alternada"), "force", "6 kN"),
    measure("sensitivity", "q", inputs.SENSITIVITY, "ratio", 0.95, { max: 1 }),
    ...inputs.conditionInputs("machined", 0.999, 0.85),
    inputs.method,
    minSafety(2.2),
    word(
      "group",
      t("Group of materials", "Grupo de materiais"),
      wordsOf("MATERIAL_LIST", "group", "class", "carbon", "treated", "tube"),
      "tube",
    ),
  ],
  steps: [
    heading(t("The strength needed", "A resistência necessária")),
    settings("options", passing("method")),
    steps.concentration("shoulder", "axial"),
    step("kf", "Kf", LABELS.kf, "", steps.NOTCH_FACTOR),
    step("nominal_alternating", "σa₀", t("Nominal stress", "Tensão nominal"), "MPa", "4*force/(PI()*small^2)", STRESS),
    step("alternating", "σa", LABELS.alternating, "MPa", "kf*nominal_alternating", STRESS),
    step(
      "needed_limit",
      "Sreq",
      t("Fatigue limit needed", "Limite de fadiga necessário"),
      "MPa",
      "min_safety_factor*alternating",
      STRESS,
    ),
    step(
      "needed_strength",
      "σr",
      t("Ultimate strength needed", "Tensão de ruptura necessária"),
      "MPa",
      `FATIGUE_SUT_REQUIRED(needed_limit,small,"axial",${inputs.CONDITIONS})`,
      { digits: 0 },
    ),
    list({
      name: "materials",
      label: t(
        "Materials that are strong enough, the weakest first",
        "Materiais com resistência suficiente, do mais fraco ao mais forte",
      ),
      call: "MATERIAL_LIST(group,needed_strength)",
      room: 80,
      shows: {
        rows: 5,
        columns: {
          name: { heading: MATERIAL, span: 2 },
          ultimate_strength: { digits: 0 },
          yield_strength: { digits: 0 },
          sn: { digits: 0 },
        },
      },
      none: t(
        "No material of this group is strong enough. Try another group, or a larger section.",
        "Nenhum material deste grupo resiste. Tente outro grupo ou uma seção maior.",
      ),
    }),
    heading(t("The first choice", "A primeira escolha")),
    step("material", "", MATERIAL, "", pick("materials", "name"), {
      source: t("Table of materials", "Tabela de materiais"),
    }),
    ...steps.strengthSteps("axial"),
    steps.snreal("small", "axial"),
    step("safety_factor", "n", LABELS.safety, "", "MIN(snreal,yield_strength)/alternating", { digits: 2 }),
    steps.reversed("nominal_alternating"),
    report("check", 'FATIGUE_CHECK(extremes,material,snreal,kt,kf,"goodman","axial",options)'),
  ],
  ownChecks: [steps.safetyCheck],
  crossCheck: { result: "safety_factor", call: lookUp("check", "safety_factor") },
  figures: [notchSketch(SHOULDER_SKETCH)],
  notes: [
    t(
      "The notch sensitivity rises with the strength, and the material is not yet known: take a high q, or 1.",
      "A sensibilidade ao entalhe cresce com a resistência, e o material ainda não é conhecido: adote q alto, ou 1.",
    ),
  ],
};
