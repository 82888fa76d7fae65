import { choice, label, quantity, valueFunction } from "../../cells";
import { t } from "../../common/text";
import {
  TABLE_BASIS,
  chainRating,
  linkPlateLimit,
  lubricationType,
  rollerLimit,
  serviceFactor,
  strandFactor,
  toothFactor,
  wearFactor,
} from "../../core/chains/rating";
import { SHIGLEY, chain, life, method, pitches as anyPitches, smallTeeth, strands } from "./arguments";

const source = SHIGLEY;
const pitches = anyPitches.default(TABLE_BASIS.pitches);

const running = {
  chain,
  speed: quantity("rotationalSpeed", label("rotação", "Speed of the small sprocket", "Rotação da roda menor")),
  teeth: smallTeeth.default(TABLE_BASIS.teeth),
};

export const RATED = t(
  "11 teeth or more, within the speeds of the rating table, with horizontal shafts, the stated lubrication and at most 3 % elongation.",
  "11 dentes ou mais, dentro das rotações da tabela de potências, com eixos horizontais, a lubrificação indicada e até 3 % de alongamento.",
);

const ONE_LIMIT = {
  validity: t(
    "11 teeth or more. The speed is not checked against the rating table.",
    "11 dentes ou mais. A rotação não é conferida com a tabela de potências.",
  ),
  source,
  notes: t(
    "The equation takes p in inches and gives hp; the result is in kW.",
    "A equação usa p em polegadas e dá hp; o resultado sai em kW.",
  ),
  example: [40, 2000, 21],
  unit: "kW",
};

export const chainH1 = valueFunction({
  ...ONE_LIMIT,
  name: "CHAIN_H1",
  summary: t(
    "Power in kW of one strand, as link-plate fatigue limits it.",
    "Potência em kW de uma fileira, limitada pela fadiga das placas.",
  ),
  equation: String.raw`H_1 = K\,N^{1.08}\,n^{0.9}\,p^{3 - 0.07p}`,
  args: running,
  compute: linkPlateLimit,
});

export const chainH2 = valueFunction({
  ...ONE_LIMIT,
  name: "CHAIN_H2",
  summary: t(
    "Power in kW of one strand, as roller impact limits it.",
    "Potência em kW de uma fileira, limitada pelo impacto nos rolos.",
  ),
  equation: String.raw`H_2 = 1000\,K_r \left(\frac{N}{n}\right)^{1.5} p^{0.8}\,W \qquad W = \left(\frac{L/p}{100} \cdot \frac{15000}{h}\right)^{0.4}`,
  args: { ...running, pitches, life },
  compute: (input) => rollerLimit(input, wearFactor(input.pitches, input.life)),
});

export const chainK1 = valueFunction({
  name: "CHAIN_K1",
  summary: t("Tooth factor K1 of a roller chain's rating.", "Fator de dentes K1 da potência de uma corrente de rolos."),
  equation: String.raw`K_{1,pre} = \left(\frac{N}{17}\right)^{1.08} \qquad K_{1,post} = \left(\frac{N}{17}\right)^{1.5}`,
  validity: t("11 teeth or more.", "11 dentes ou mais."),
  source,
  args: {
    teeth: smallTeeth,
    regime: choice(
      label("regime", "Before or after the peak of the power curve", "Antes ou depois do pico da curva de potência"),
      {
        "pre-extreme": ["pré-extremo"],
        "post-extreme": ["pós-extremo"],
      },
    ).default("pre-extreme"),
  },
  example: [21, "post-extreme"],
  unit: "",
  compute: ({ teeth, regime }) => toothFactor(teeth, regime),
});

export const chainK2 = valueFunction({
  name: "CHAIN_K2",
  summary: t(
    "Strand factor K2 of a roller chain's rating.",
    "Fator de fileiras K2 da potência de uma corrente de rolos.",
  ),
  keywords: "duplex triplex dupla tripla múltipla",
  validity: t("1 to 6 strands, or 8.", "De 1 a 6 fileiras, ou 8."),
  source,
  args: { strands },
  example: [4],
  unit: "",
  compute: ({ strands }) => strandFactor(strands),
});

export const chainPower = valueFunction({
  name: "CHAIN_POWER",
  summary: t("Allowable power of a roller chain in kW.", "Potência admissível de uma corrente de rolos em kW."),
  keywords: "rating capacity capacidade",
  equation: String.raw`H_{a,pre} = K_2 \min(K_1 H_{tab},\ H_2) \qquad H_{a,post} = K_2 \min(K_1 W H_{tab},\ H_1)`,
  validity: RATED,
  source,
  notes: t(
    "The table is for 17 teeth, 100 pitches and 15 000 h. The method table corrects it for life and for a short chain, and gives no credit for a long one. formula is K₂·min(H₁, H₂), the American Chain Association's equations, which do credit a long chain; otherwise the two differ by under 10 %.",
    "A tabela vale para 17 dentes, 100 elos e 15 000 h. O método tabela a corrige pela vida e por corrente curta, sem bonificar uma longa. fórmula é K₂·min(H₁, H₂), as equações da American Chain Association, que bonificam a corrente longa; fora isso, os dois diferem em menos de 10 %.",
  ),
  args: { ...running, strands: strands.default(1), pitches, life, method },
  example: [40, 2000, 21, 4, 136, 20000],
  unit: "kW",
  compute: (input) => chainRating(input).allowablePower,
});

export const chainLubrication = valueFunction({
  name: "CHAIN_LUBRICATION",
  summary: t(
    "Type of lubrication that a roller chain needs: A, B, C or C'.",
    "Tipo de lubrificação que uma corrente de rolos exige: A, B, C ou C'.",
  ),
  keywords: "oil óleo",
  validity: t("Within the speeds of the rating table.", "Dentro das rotações da tabela de potências."),
  source,
  notes: t(
    "A: by hand or drip. B: bath or disc. C: oil stream. C': oil stream, but the pins may gall, so ask the maker. Use light or medium mineral oil; grease does not reach the pins.",
    "A: manual ou por gotejamento. B: banho ou disco. C: jato de óleo. C': jato de óleo, mas os pinos podem engripar; consulte o fabricante. Use óleo mineral leve ou médio; a graxa não chega aos pinos.",
  ),
  args: running,
  example: [40, 2000, 21],
  unit: "",
  compute: lubricationType,
});

export const chainServiceFactor = valueFunction({
  name: "CHAIN_SERVICE_FACTOR",
  summary: t("Service factor of a roller-chain drive.", "Fator de serviço de uma transmissão por corrente de rolos."),
  validity: t(
    "Smooth: fans, centrifugal pumps, light conveyors. Moderate: cranes, machine tools, piston pumps. Heavy: crushers, presses, rolling mills.",
    "Suave: ventiladores, bombas centrífugas, transportadores leves. Moderado: guindastes, máquinas-ferramenta, bombas de pistão. Pesado: britadores, prensas, laminadores.",
  ),
  source: t(
    "Mott, Machine Elements in Mechanical Design, table 7-17",
    "Mott, Elementos de Máquina em Projetos Mecânicos, tabela 7-17",
  ),
  notes: t(
    "hydraulic is a combustion engine with a fluid coupling, and engine one with a mechanical drive.",
    "hidráulico é um motor de combustão com acoplamento hidráulico; combustão, um com transmissão mecânica.",
  ),
  args: {
    load: choice(label("carga", "Shocks of the driven machine", "Choques da máquina movida"), {
      smooth: ["suave", "uniform", "uniforme"],
      moderate: ["moderado", "moderada"],
      heavy: ["pesado", "pesada"],
    }),
    driver: choice(label("acionamento", "What drives the chain", "O que aciona a corrente"), {
      electric: ["elétrico", "turbine", "turbina"],
      hydraulic: ["hidráulico"],
      engine: ["combustão"],
    }).default("electric"),
  },
  example: ["moderate"],
  unit: "",
  compute: ({ load, driver }) => serviceFactor(load, driver),
});
