import { field, gridFunction, label, listFunction, quantity, rawRange, valueFunction } from "../../cells";
import { checkResultSize } from "../../cells/results";
import { blaming } from "../../common/refusal";
import { t } from "../../common/text";
import { atLeast } from "../../common/tolerance";
import { historyDamage, minerSum, spectrumDamage, type History } from "../../core/fatigue/damage";
import { rainflowMatrix } from "../../core/fatigue/matrix";
import { notchFactors } from "../../core/fatigue/notched";
import type { Counting } from "../../core/fatigue/options";
import { partOf } from "../../core/fatigue/part";
import { countRainflow } from "../../core/fatigue/rainflow";
import {
  FATIGUE_FIELDS,
  NORTON_AND_SHIGLEY,
  counting,
  criterion,
  fatigueOptions as options,
  material,
  notchArguments,
  snreal,
  usualLoading as loading,
} from "./arguments";
import { cycles } from "./cycles";
import { asStresses, history } from "./history";
import { readBlocks } from "./ranges";

const BLANKS_NOTE = t(
  'Desktop Excel sends a blank cell as 0, and 0 is a sample, so a gap or a blank tail makes a false cycle. Pass IF(B5:B1004="","",B5:B1004), which sends blanks as empty text and keeps the positions.',
  'O Excel para desktop envia a célula vazia como 0, e 0 é uma amostra: uma lacuna ou um final em branco cria um ciclo falso. Informe SE(B5:B1004="";"";B5:B1004), que envia os vazios como texto vazio e mantém as posições.',
);

const EXAMPLE_HISTORY = [[600, 400, 500, 450, 500, 0, 600]];
const COUNT = field("", "Number of cycles", "Número de ciclos");
const RAINFLOW_HEADER = ["range", "mean", "count", "max_stress", "min_stress", "start", "end"];

function rainflowGrid({ values, positionOf }: History, variant: Counting, minRange: number) {
  const grid: (number | string)[][] = [[...RAINFLOW_HEADER]];
  countRainflow(values, variant, (start, end, reversals) => {
    const max = Math.max(values[start] as number, values[end] as number);
    const min = Math.min(values[start] as number, values[end] as number);
    if (!atLeast(max - min, minRange)) return;
    grid.push([max - min, (max + min) / 2, reversals / 2, max, min, positionOf(start), positionOf(end)]);
    checkResultSize(grid.length, RAINFLOW_HEADER.length, "history", "minRange");
  });
  return { grid };
}

const RAINFLOW = {
  validity: t(
    "repeating is for a block of load that recurs, and closes every cycle. astm is for a record taken once, leaves half cycles, and is what most other software returns.",
    "repetitivo é para um bloco de carga que se repete, e fecha todos os ciclos. astm é para um registro único, deixa meios ciclos e é o que a maioria dos programas devolve.",
  ),
  source: t("ASTM E1049, sections 5.4.4 and 5.4.5", "ASTM E1049, seções 5.4.4 e 5.4.5"),
};

export const fatigueRainflow = gridFunction({
  ...RAINFLOW,
  name: "FATIGUE_RAINFLOW",
  summary: t(
    "Counts the cycles of a stress history by rainflow.",
    "Conta os ciclos de um histórico de tensões por rainflow.",
  ),
  keywords: "cycle counting variable amplitude strain gauge contagem de ciclos amplitude variável extensômetro",
  equation: String.raw`\Delta\sigma = \sigma_{max} - \sigma_{min} \qquad \sigma_m = \frac{\sigma_{max} + \sigma_{min}}{2}`,
  notes: BLANKS_NOTE,
  args: {
    history,
    counting,
    minRange: quantity(
      "stress",
      label("variação_mín", "Smaller ranges are left out", "Variações menores são omitidas"),
      { min: 0 },
    ).default(0),
  },
  example: [EXAMPLE_HISTORY],
  compute: ({ history, counting, minRange }) => rainflowGrid(history, counting, minRange),
  columns: {
    range: field("MPa", "Stress range, twice the amplitude", "Variação de tensão, o dobro da amplitude"),
    mean: field("MPa", "Mean stress", "Tensão média"),
    count: COUNT,
    maxStress: FATIGUE_FIELDS.maxStress,
    minStress: FATIGUE_FIELDS.minStress,
    start: field("", "Position of the first point in the history", "Posição do primeiro ponto no histórico"),
    end: field("", "Position of the second point", "Posição do segundo ponto"),
  },
});

export const fatigueMatrix = listFunction({
  ...RAINFLOW,
  name: "FATIGUE_MATRIX",
  summary: t(
    "Rainflow counts of a history, in bins of range and mean.",
    "Contagem rainflow de um histórico, em classes de variação e média.",
  ),
  keywords: "histogram binning spectrum histograma matriz espectro",
  equation: String.raw`\Delta\sigma_i = w\,\lceil \Delta\sigma / w \rceil \qquad \sigma_{m,j} = w\,\lceil \sigma_m / w \rceil`,
  notes: t(
    `There is a row for each bin that holds a cycle. A bin includes its top edge and is named by it, so FATIGUE_SPECTRUM, which takes the result as it is, reads a range and a mean up to one bin too high. ${BLANKS_NOTE.en}`,
    `Há uma linha para cada classe que contém ciclos. A classe inclui seu limite superior e é designada por ele; assim FATIGUE_SPECTRUM, que aceita o resultado como está, lê variação e média até uma classe acima. ${BLANKS_NOTE.pt}`,
  ),
  args: {
    history,
    binWidth: quantity("stress", label("largura_classe", "Width of a bin", "Largura de uma classe")),
    counting,
  },
  example: [EXAMPLE_HISTORY, 100],
  compute: ({ history, binWidth, counting }) => rainflowMatrix(history.values, binWidth, counting),
  columns: {
    range: field("MPa", "Top of the bin of range", "Limite superior da classe de variação"),
    mean: field("MPa", "Top of the bin of mean", "Limite superior da classe de média"),
    count: COUNT,
  },
});

const MINER = {
  equation: String.raw`D = \sum_i \frac{n_i}{N_i}`,
  validity: t(
    "The order of the cycles is not counted. Failure is expected at D = 1, so the block can be applied 1/D times.",
    "A ordem dos ciclos não é considerada. Espera-se a falha em D = 1, logo o bloco pode ser aplicado 1/D vezes.",
  ),
  source: NORTON_AND_SHIGLEY,
  keywords: "Palmgren Miner cumulative damage dano acumulado",
};

const EXTENDED_NOTE = t(
  "Large cycles erase the fatigue limit, so the S-N line goes on past its knee unless the option below_limit says otherwise. The options slope and knee_cycles give a line of your own, whose knee is at the amplitude snreal.",
  "Ciclos grandes apagam o limite de fadiga, por isso a curva S-N continua após o joelho, salvo se a opção below_limit disser outra coisa. As opções slope e knee_cycles dão uma curva própria, com o joelho na amplitude snreal.",
);

const notchedPart = { material, snreal, ...notchArguments, criterion, loading, options };

export const fatigueMiner = valueFunction({
  ...MINER,
  name: "FATIGUE_MINER",
  summary: t(
    "Damage by Miner's rule, from counts and lives.",
    "Dano pela regra de Miner, a partir de contagens e vidas.",
  ),
  args: {
    counts: rawRange(
      label(
        "contagens",
        "Cycles applied at each level, or one count for all",
        "Ciclos aplicados em cada nível, ou uma contagem para todos",
      ),
    ),
    lives: rawRange(
      label("vidas", "Life at each level, in cycles, or infinite", "Vida em cada nível, em ciclos, ou infinita"),
    ),
  },
  example: [1, [[30054, 10904, 1097]]],
  unit: "",
  compute: ({ counts, lives }) => blaming(["counts", "lives"], () => minerSum(readBlocks(counts, lives))),
});

export const fatigueSpectrum = listFunction({
  ...MINER,
  name: "FATIGUE_SPECTRUM",
  summary: t(
    "Safety factor, life and damage of each cycle of a spectrum.",
    "Fator de segurança, vida e dano de cada ciclo de um espectro.",
  ),
  notes: t(
    `Give two or three columns: the extremes, then the count. Under a header the columns are found by name, in any order: max and min, or range or amplitude with mean (0 if absent); and count, cycles or n (1 if absent). The safety factor is left empty where it needs a yield strength that is unknown. ${EXTENDED_NOTE.en}`,
    `Informe duas ou três colunas: os extremos e a contagem. Sob um cabeçalho as colunas são achadas pelo nome, em qualquer ordem: máx e mín, ou variação ou amplitude com média (0 se ausente); e contagem, ciclos ou n (1 se ausente). O fator de segurança fica vazio se exigir uma tensão de escoamento desconhecida. ${EXTENDED_NOTE.pt}`,
  ),
  args: { cycles, ...notchedPart },
  example: [
    [
      [300, -100, 1000],
      [200, 0, 50000],
    ],
    8.8,
    150,
  ],
  rowCount: ({ cycles }) => cycles.length,
  compute: (input) => spectrumDamage(partOf(input), notchFactors(input), input.cycles),
  columns: {
    maxStress: FATIGUE_FIELDS.maxStress,
    minStress: FATIGUE_FIELDS.minStress,
    count: COUNT,
    alternating: FATIGUE_FIELDS.alternating,
    mean: FATIGUE_FIELDS.mean,
    safetyFactor: FATIGUE_FIELDS.safetyFactor,
    equivalent: FATIGUE_FIELDS.equivalent,
    life: FATIGUE_FIELDS.life,
    damage: field("", "Damage, count over life", "Dano, contagem sobre vida"),
  },
});

export const fatigueDamage = valueFunction({
  ...MINER,
  name: "FATIGUE_DAMAGE",
  summary: t(
    "Damage of one pass of a stress history, by rainflow and Miner.",
    "Dano de uma passagem de um histórico de tensões, por rainflow e Miner.",
  ),
  notes: t(
    `${BLANKS_NOTE.en} ${EXTENDED_NOTE.en} Yield is not checked. A history of strain or force needs the option scale.`,
    `${BLANKS_NOTE.pt} ${EXTENDED_NOTE.pt} O escoamento não é verificado. Um histórico de deformação ou de força exige a opção scale.`,
  ),
  args: { history, ...notchedPart },
  example: [EXAMPLE_HISTORY, 8.8, 150],
  unit: "",
  compute: (input) => historyDamage(partOf(input), notchFactors(input), asStresses(input.history, input.options.scale)),
});
