// The sheets that find a size.
import { en, pt, t } from "../../common/text";
import { minSafety } from "../common-inputs";
import { torqueOf } from "../drives/steps";
import { usage } from "../mean-stress";
import { atLeast, atMost, cases, column, each, heading, measure, step, word } from "../parts";
import type { Template } from "../template";
import { BAR_SKETCH, SHOULDER_SKETCH, haighChart, lifePoint, notchSketch, snChart } from "./figures";
import * as inputs from "./inputs";
import * as steps from "./steps";

const { LABELS, NORTON, STRESS } = steps;

const thicknessFor = (strength: string) => `min_safety_factor*kf*force/(small*MIN(${strength},yield_strength))`;
const sizedFor = (strength: string) =>
  `FATIGUE_SIZE(extremes,min_safety_factor,material,${strength},kt,kf,"axial",options)`;

export const fatigueSizeBar: Template = {
  id: "fatigue-size-bar",
  title: t("Thickness of a bar under a reversed force", "Espessura de uma barra sob força alternada"),
  purpose: t(
    "Sizes a stepped flat bar in tension and compression, for infinite life and for a given one.",
    "Dimensiona uma barra chata escalonada sob tração e compressão, para vida infinita e para uma vida dada.",
  ),
  source: NORTON,
  inputs: [
    ...inputs.materialInputs("8.8"),
    ...inputs.notchInputs("width", 26, 16, 3),
    measure("force", "Fa", t("Amplitude of the reversed force", "Amplitude da força alternada"), "force", "3.5 kN"),
    ...inputs.conditionInputs("machined", 0.999, 0.66),
    inputs.fraction(
      "given_fraction",
      "f",
      t("Strength at 1000 cycles over σr", "Resistência a 1000 ciclos sobre σr"),
      0.9,
    ),
    minSafety(2),
    measure("service_life", "Lh", t("Service life", "Vida em serviço"), "life", 5000),
    measure("period", "tc", t("Time of one cycle", "Duração de um ciclo"), "duration", "2 min"),
  ],
  steps: [
    heading(t("Infinite life", "Vida infinita")),
    inputs.options({ f: "given_fraction", height: "small" }),
    ...steps.strengthSteps("axial"),
    ...steps.notchSteps("flat fillet", "axial"),
    steps.snreal("small", "axial"),
    steps.reversed("force"),
    step(
      "thickness",
      "t∞",
      t("Thickness for infinite life", "Espessura para vida infinita"),
      "mm",
      thicknessFor("snreal"),
      { digits: 2, twin: sizedFor("snreal") },
    ),
    heading(t("Finite life", "Vida finita")),
    step("cycles", "N", LABELS.cycles, "", "3600*service_life/period", { digits: 0 }),
    ...steps.lineSteps("axial"),
    step(
      "strength",
      "Sf",
      t("Strength at N cycles", "Resistência a N ciclos"),
      "MPa",
      steps.strengthAt("MAX(cycles,1000)"),
      { ...STRESS, twin: 'FATIGUE_STRENGTH(MAX(cycles,1000),material,snreal,"axial",options)' },
    ),
    step(
      "finite_thickness",
      "t",
      t("Thickness for that life", "Espessura para essa vida"),
      "mm",
      thicknessFor("strength"),
      { digits: 2 },
    ),
  ],
  ownChecks: [atLeast(t("The fatigue is high-cycle", "A fadiga é de alto ciclo"), "cycles", 1000, "", 0)],
  crossCheck: { result: "finite_thickness", call: sizedFor("strength") },
  figures: [
    notchSketch(BAR_SKETCH),
    snChart([
      lifePoint("Sf", "MAX(cycles,1000)", "strength"),
      lifePoint(t("Working stress", "Tensão de trabalho"), "MAX(cycles,1000)", "kf*force/(small*finite_thickness)"),
    ]),
  ],
  notes: [
    t(
      "A thin bar in compression must also be checked for buckling.",
      "Uma barra fina sob compressão deve ser verificada também à flambagem.",
    ),
  ],
};

const PASSES = [1, 2, 3].map((pass) => t(en`Pass ${pass}`, pt`Passo ${pass}`));
const YES_NO = { yes: ["sim"], no: ["não"] };
/** The nominal shear stress of a newton-meter in a shaft of 1 mm. */
const PER_TORQUE = "16000/PI()";
const stressOf = (torque: string) => `${PER_TORQUE}*${torque}/diameter^3`;

export const fatigueSizeTorsion: Template = {
  id: "fatigue-size-torsion",
  title: t("Diameter of a shaft that starts and stops", "Diâmetro de um eixo que parte e para"),
  purpose: t(
    "Sizes a shoulder under a torque that comes and goes, in three passes, since the limit depends on the size.",
    "Dimensiona um ressalto sob torque que vai e vem, em três passos, pois o limite depende do tamanho.",
  ),
  source: NORTON,
  inputs: [
    ...inputs.materialInputs("580 MPa", { yieldStrength: 490, sn: 180 }),
    word("is_torsional", t("Sn was measured in torsion", "Sn foi medido em torção"), YES_NO, "yes", {
      hint: t("It counts only where Sn is given", "Só conta quando Sn é dado"),
    }),
    measure("power", "P", t("Power", "Potência"), "power", "46 cv"),
    measure("speed", "ω", t("Speed", "Rotação"), "rotationalSpeed", 120),
    measure("step_ratio", "D/d", t("Step of the shoulder", "Razão de diâmetros do ressalto"), "ratio", 1.5, {
      above: 1,
    }),
    measure("fillet_ratio", "r/d", t("Fillet over diameter", "Raio do filete sobre o diâmetro"), "ratio", 0.025),
    inputs.fraction("given_sensitivity", "q", inputs.SENSITIVITY, 0.9),
    measure("trial_diameter", "d₀", t("First trial diameter", "Primeiro diâmetro de tentativa"), "length", 200),
    ...inputs.conditionInputs("ground", 0.99, 0.77),
    inputs.criterion("soderberg"),
    minSafety(1.35),
  ],
  steps: [
    heading(t("Torque, strength and notch", "Torque, resistência e entalhe")),
    inputs.options({
      q: "given_sensitivity",
      c_load: 'IF(AND(is_torsional="yes",ISNUMBER(given_sn)),1,"")',
      criterion: "criterion",
    }),
    step(
      "torque",
      "T",
      t("Greatest torque; the least is 0", "Torque máximo; o mínimo é 0"),
      "N·m",
      torqueOf("power", "speed"),
      { digits: 0, twin: "DRIVE_TORQUE(power,speed)" },
    ),
    ...steps.strengthSteps("torsion"),
    column("extremes", ["0", "torque"]),
    ...steps.limitSteps,
    step("kt", "Kt", LABELS.kt, "", 'FATIGUE_KT("shoulder","torsion",100*step_ratio,100,100*fillet_ratio,method)'),
    heading(t("Three passes", "Três passos")),
    cases(PASSES, [
      each("trial", "d′", t("Trial diameter", "Diâmetro de tentativa"), "mm", ["trial_diameter", "size_1", "size_2"], {
        digits: 1,
      }),
      each("snreal", "Snreal", LABELS.snreal, "MPa", steps.snrealOf("trial", "torsion"), STRESS),
      each("sensitivity", "q", inputs.SENSITIVITY, "", 'FATIGUE_Q(material,fillet_ratio*trial,"torsion",options)', {
        source: "Neuber",
      }),
      each("kf", "Kf", LABELS.kf, "", steps.NOTCH_FACTOR),
      each(
        "alternating_torque",
        "Ta",
        t("Alternating torque, with the notch", "Torque alternado, com o entalhe"),
        "N·m",
        "kf*torque/2",
        { digits: 0 },
      ),
      each(
        "mean_torque",
        "Tm",
        t("Mean torque, with the notch", "Torque médio, com o entalhe"),
        "N·m",
        `${steps.MEAN_FACTOR}*torque/2`,
        { digits: 0 },
      ),
      each(
        "alternating_need",
        "x",
        t("Section that the alternating part needs", "Seção exigida pela parte alternada"),
        "cm³",
        "alternating_torque/snreal",
        { digits: 2 },
      ),
      each(
        "mean_need",
        "y",
        t("Section that the mean part needs", "Seção exigida pela parte média"),
        "cm³",
        "mean_torque/mean_limit",
        { digits: 2 },
      ),
      each(
        "need",
        "Wt",
        t("Polar section modulus needed", "Módulo de torção necessário"),
        "cm³",
        `min_safety_factor*MAX(${usage(steps.CRITERION, "alternating_need", "mean_need")},(alternating_torque+mean_torque)/peak_limit)`,
        { digits: 2 },
      ),
      each("size", "d", t("Diameter", "Diâmetro"), "mm", `(${PER_TORQUE}*need)^(1/3)`, { digits: 1 }),
    ]),
    step("diameter", "d", t("Diameter found", "Diâmetro encontrado"), "mm", "size_3", { digits: 1 }),
    step("alternating", "τa", LABELS.alternating, "MPa", stressOf("alternating_torque_3"), STRESS),
    step("mean", "τm", LABELS.mean, "MPa", stressOf("mean_torque_3"), STRESS),
  ],
  ownChecks: [
    atMost(t("The last two passes agree", "Os dois últimos passos concordam"), "100*ABS(size_3/size_2-1)", 1, "%", 2),
  ],
  crossCheck: {
    result: "diameter",
    call: 'FATIGUE_SIZE(extremes,min_safety_factor,material,snreal_3,kt,kf_3,"torsion",options)',
  },
  figures: [
    notchSketch(SHOULDER_SKETCH, {
      large: "(step_ratio*diameter)",
      small: "diameter",
      radius: "fillet_ratio*diameter",
    }),
    haighChart({ snreal: "snreal_3", reach: "min_safety_factor" }),
  ],
  notes: [
    t(
      "Each start and stop is one cycle. Round the diameter up to a stock size.",
      "Cada partida e parada é um ciclo. Arredonde o diâmetro para cima, até uma medida comercial.",
    ),
  ],
};
