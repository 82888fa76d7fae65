import { same, t } from "../../common/text";
import { NORTON } from "../../core/fatigue/checks";
import { checkAtLeast, checkAtMost } from "../checks";
import { NO_REQUIRED_LIFE } from "../bearings/notes";
import { axis, chart, plot } from "../figures";
import { meanLimitStep, remainder, usage } from "../mean-stress";
import { ANY_SIGN, each, heading, inputColumn, inputTable, list, measure, passing, step, stop, table } from "../parts";
import type { Template } from "../template";
import * as inputs from "./inputs";
import { part } from "./inputs";
import { LACKS_YIELD, YIELD_UNCHECKED } from "./material";
import * as steps from "./steps";

const SAMPLES = 1000;
const SHOWN = 12;
const DRAWN = 200;

const COUNTED = "FATIGUE_RAINFLOW(history,counting)";
const PART = 'material,snreal,kt,kf,criterion,"bending",options';
const DAMAGE = t("Damage", "Dano");
const STRESS = t("Stress", "Tensão");
const COUNT = { digits: 1, source: "ASTM E1049" };
const SCIENTIFIC = { digits: "scientific" } as const;

const bare = (name: string, symbol: string, unit: string, formula: string) =>
  each(name, symbol, same(symbol), unit, formula);
const ofCycle = (key: string) => `INDEX(cycles_${key},i)`;
const turningPoints = (end: "start" | "end") => ({
  samples: SHOWN,
  count: "cycles_rows",
  x: ofCycle(end),
  y: "INDEX(history_stress,x)",
});

export const fatigueRainflow: Template = {
  id: "fatigue-rainflow",
  title: t("Life under a stress history", "Vida sob um histórico de tensões"),
  ptTab: "Rainflow e Miner",
  purpose: t(
    "Counts the cycles of a block of stress by rainflow, and sums their damage by Miner's rule.",
    "Conta os ciclos de um bloco de tensões por rainflow e soma seu dano pela regra de Miner.",
  ),
  answer: t("Life: {hours} h, or {blocks} blocks", "Vida: {hours} h, ou {blocks} blocos"),
  unasked: NO_REQUIRED_LIFE,
  unchecked: [YIELD_UNCHECKED],
  source: NORTON,
  inputs: [
    inputTable(
      "history",
      t("History of nominal stress", "Histórico de tensão nominal"),
      [inputColumn("stress", "σ", STRESS, "stress", ANY_SIGN)],
      [600, 400, 500, 450, 500, 0, 600].map((stress) => [stress]),
      { room: SAMPLES, grows: { upTo: 100_000, with: ["cycles", "spectrum"] } },
    ),
    part.choice("counting", "repeating", {
      hint: t("A block that recurs, or a record taken once", "Bloco que se repete, ou registro único"),
    }),
    measure("period", "tb", t("Time of one block", "Duração de um bloco"), "duration", "3.5 min"),
    ...inputs.materialInputs("1100 MPa", { yieldStrength: 800 }),
    part.input("snreal", "Snreal", 100),
    part.input("kt", "Kt", 1.5),
    part.input("kf", "Kf", 1.4),
    ...inputs.criterionInputs,
    measure("min_life", "Lreq", t("Required life", "Vida exigida"), "life", null),
  ],
  steps: [
    heading(t("Strength", "Resistência")),
    ...inputs.options(passing("counting", "sigma_f")),
    ...steps.strengthSteps("bending"),
    ...steps.peakLimitSteps,
    ...steps.lineSteps("bending"),
    meanLimitStep(steps.INTERCEPT),
    heading(t("Cycles and damage", "Ciclos e dano"), "Palmgren–Miner"),
    stop(
      "MAX(history_stress)=MIN(history_stress)",
      t(
        "The history has no cycle: give stresses that differ.",
        "O histórico não tem ciclos: informe tensões diferentes entre si.",
      ),
    ),
    step(
      "peak_stress",
      "σp",
      t("Greatest nominal stress, of either sign", "Maior tensão nominal, em módulo"),
      "MPa",
      "MAX(MAX(history_stress),-MIN(history_stress))",
    ),
    list({ name: "cycles", label: t("Rainflow count", "Contagem rainflow"), call: COUNTED, room: SAMPLES }),
    list({
      name: "spectrum",
      label: t("Damage of each cycle", "Dano de cada ciclo"),
      call: `FATIGUE_SPECTRUM(${COUNTED},${PART})`,
      room: SAMPLES,
      none: t(
        "The part breaks at once, or in under 1000 cycles, where the S-N line does not hold. Lower the stresses or the notch factors.",
        "A peça rompe de imediato, ou em menos de 1000 ciclos, onde a reta S-N não vale. Reduza as tensões ou os fatores de entalhe.",
      ),
    }),
    step("cycle_count", "", t("Cycles found", "Ciclos encontrados"), "", "SUM(cycles_count)", COUNT),
    table({
      name: "first",
      label: t(
        "The first cycles; those with n below 1 are marked",
        "Os primeiros ciclos; os de n menor que 1 ficam marcados",
      ),
      rows: SHOWN,
      when: "i<=cycles_rows",
      marks: "AND(ISNUMBER(safety),safety<1)",
      columns: [
        each("count", "k", t("Count", "Contagem"), "", ofCycle("count"), COUNT),
        bare("highest", "σmax", "MPa", ofCycle("max_stress")),
        bare("lowest", "σmin", "MPa", ofCycle("min_stress")),
        bare("alternating", "σa", "MPa", "kf*(highest-lowest)/2"),
        bare("mean", "σm", "MPa", `${steps.MEAN_FACTOR}*(highest+lowest)/2`),
        bare("x", "x", "", "alternating/snreal"),
        bare("y", "y", "", steps.MEAN_SHARE),
        bare("safety", "n", "", `1/MAX(${usage(steps.CRITERION, "x", "y")},(alternating+ABS(mean))/peak_limit)`),
        each(
          "equivalent",
          "σ′",
          t("Equivalent", "Equivalente"),
          "MPa",
          `alternating/${remainder(steps.CRITERION, "y")}`,
        ),
        each("life", "N", steps.LIFE, "", steps.cyclesAt("equivalent"), { ...SCIENTIFIC, source: NORTON }),
        each("damage", "D", DAMAGE, "", "count/life", SCIENTIFIC),
      ],
    }),
    step(
      "later_damage",
      "D′",
      t("Damage of the later cycles", "Dano dos demais ciclos"),
      "",
      `IF(cycles_rows>${SHOWN},SUM(spectrum_damage)-SUM(first_damage),0)`,
      SCIENTIFIC,
    ),
    step("damage", "Db", t("Damage of one block", "Dano de um bloco"), "", "SUM(first_damage)+later_damage", {
      ...SCIENTIFIC,
      twin: "FATIGUE_MINER(spectrum_count,spectrum_life)",
    }),
    step("blocks", "B", t("Blocks to failure", "Blocos até a falha"), "", "1/damage"),
    step("hours", "Lh", steps.LIFE, "h", "blocks*period/3600"),
  ],
  ownChecks: [
    checkAtLeast(steps.LIFE, "hours", "min_life"),
    checkAtMost(t("Yield", "Escoamento"), "peak_stress", `IF(${LACKS_YIELD},"",yield_strength)`),
  ],
  crossCheck: { result: "damage", call: `FATIGUE_DAMAGE(history,${PART})` },
  figures: [
    chart(
      "scatter",
      t(`The history, up to its ${DRAWN}th sample`, `O histórico, até a ${DRAWN}ª amostra`),
      axis(t("Sample", "Amostra"), ""),
      axis(STRESS, "MPa"),
      [
        plot(t("Nominal stress", "Tensão nominal"), "line", {
          samples: DRAWN,
          count: "COUNT(history)",
          x: "i",
          y: "INDEX(history_stress,x)",
        }),
        plot(t("A cycle starts", "Início de um ciclo"), "point", turningPoints("start")),
        plot(t("It turns", "Sua inversão"), "point", turningPoints("end")),
      ],
    ),
    chart(
      "columns",
      t("Damage of the first cycles", "Dano dos primeiros ciclos"),
      axis(t("Cycle", "Ciclo"), ""),
      axis(t("Share of the block's damage", "Parcela do dano do bloco"), "%", { min: 0 }),
      [plot(DAMAGE, "columns", { samples: SHOWN, x: "i", y: "100*N(INDEX(first_damage,i))/damage" })],
    ),
  ],
  notes: [
    t(
      "With Morrow, a σf taken from the part's S-N line is far above the metal's (about σr + 345 MPa for steel), so the mean stress hardly counts. Give σf for a real part.",
      "Com Morrow, o σf tirado da reta S-N da peça fica muito acima do valor do metal (cerca de σr + 345 MPa no aço), e a tensão média quase não conta. Informe σf para uma peça real.",
    ),
    t(
      "The S-N line is extended below the fatigue limit, because the large cycles erase that limit. In tests, failure comes at Miner sums of about 0.7 to 2.2.",
      "A reta S-N é prolongada abaixo do limite de fadiga, pois os ciclos grandes apagam esse limite. Em ensaios, a falha vem com somas de Miner de cerca de 0,7 a 2,2.",
    ),
  ],
};
