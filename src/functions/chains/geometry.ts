import { field, label, quantity, reportFunction, valueFunction } from "../../cells";
import { t } from "../../common/text";
import { stockTeeth } from "../../core/chains/chains";
import {
  centerFor,
  chainSpeed as meanSpeed,
  exactPitches,
  pitchDiameter,
  rounded,
  speedVariation,
} from "../../core/chains/geometry";
import { DRIVE_FIELDS, center } from "../drives/arguments";
import {
  CHAIN_FIELDS,
  FEWEST_TEETH,
  SHIGLEY,
  chain,
  pitch,
  pitches,
  rounding,
  teeth,
  teeth1,
  teeth2,
} from "./arguments";

const source = SHIGLEY;

const ANY_PITCH = {
  source,
  notes: t(
    `A pitch with its unit serves for any other chain. Write "5/8 in" for 15.875 mm, which could be read as thousands.`,
    `Um passo com unidade atende a qualquer outra corrente. Escreva "5/8 pol" para 15,875 mm, que poderia ser lido como milhares.`,
  ),
};

const ANY_SPROCKET = t("Sprockets of 4 teeth or more.", "Rodas com 4 dentes ou mais.");
const TEETH_CLEAR = t(
  "Two sprockets, far enough apart for their teeth to clear.",
  "Duas rodas, afastadas o bastante para os dentes não se tocarem.",
);

export const chainData = reportFunction({
  name: "CHAIN_DATA",
  summary: t(
    "Sizes, strength and mass of one strand of an ANSI roller chain.",
    "Dimensões, resistência e massa de uma fileira de corrente de rolos ANSI.",
  ),
  keywords: "ASA table tabela medidas",
  validity: t(
    "ANSI 25 to 240. No. 41 is made single only, so it has no strand spacing.",
    "ANSI 25 a 240. A nº 41 só é fabricada simples, e não tem passo transversal.",
  ),
  source,
  args: { chain },
  example: [40],
  compute: ({ chain }) => chain,
  rows: {
    chain: CHAIN_FIELDS.chain,
    pitch: CHAIN_FIELDS.pitch,
    width: field("mm", "Width between the inner plates", "Largura entre as placas internas"),
    rollerDiameter: field("mm", "Roller diameter", "Diâmetro do rolo"),
    strandSpacing: field("mm", "Spacing of strands", "Passo transversal entre fileiras"),
    breakingForce: CHAIN_FIELDS.breakingForce,
    massPerLength: DRIVE_FIELDS.massPerLength,
  },
});

export const chainSprocketDiameter = valueFunction({
  ...ANY_PITCH,
  name: "CHAIN_SPROCKET_DIAMETER",
  summary: t("Pitch diameter of a sprocket in mm.", "Diâmetro primitivo de uma roda dentada em mm."),
  keywords: "pinhão coroa engrenagem",
  equation: String.raw`D = \frac{p}{\sin(\pi/N)}`,
  validity: ANY_SPROCKET,
  args: { chain: pitch, teeth },
  example: [40, 21],
  unit: "mm",
  compute: ({ chain: pitch, teeth }) => pitchDiameter(pitch, teeth),
});

export const chainSpeed = valueFunction({
  ...ANY_PITCH,
  name: "CHAIN_SPEED",
  summary: t("Mean speed of a chain in m/s.", "Velocidade média de uma corrente em m/s."),
  equation: String.raw`V = \frac{N\,p\,n}{60000}`,
  validity: ANY_SPROCKET,
  args: {
    chain: pitch,
    speed: quantity("rotationalSpeed", label("rotação", "Speed of the sprocket", "Rotação da roda dentada")),
    teeth,
  },
  example: [40, 2000, 21],
  unit: "m/s",
  compute: ({ chain: pitch, speed, teeth }) => meanSpeed(pitch, speed, teeth),
});

export const chainSpeedVariation = valueFunction({
  name: "CHAIN_SPEED_VARIATION",
  summary: t(
    "Chordal variation of a chain's speed, as a fraction.",
    "Variação cordal da velocidade de uma corrente, em fração.",
  ),
  keywords: "polygon effect efeito poligonal",
  equation: String.raw`\frac{\Delta V}{V} = \frac{\pi}{N} \left(\frac{1}{\sin(\pi/N)} - \frac{1}{\tan(\pi/N)}\right)`,
  validity: ANY_SPROCKET,
  source,
  args: { teeth },
  example: [17],
  unit: "",
  compute: ({ teeth }) => speedVariation(teeth),
});

export const chainPitches = valueFunction({
  ...ANY_PITCH,
  name: "CHAIN_PITCHES",
  summary: t(
    "Length of a chain in pitches, for a center distance.",
    "Número de elos de uma corrente para uma distância entre centros.",
  ),
  keywords: "links comprimento passos",
  equation: String.raw`\frac{L}{p} = \frac{2C}{p} + \frac{N_1 + N_2}{2} + \frac{(N_2 - N_1)^2}{4\pi^2\,C/p}`,
  validity: TEETH_CLEAR,
  args: { chain: pitch, teeth1, teeth2, center, rounding },
  example: [40, 21, 84, 508],
  unit: "",
  compute: (layout) => rounded(exactPitches(layout.chain, layout, layout.center), layout.rounding),
});

export const chainCenter = valueFunction({
  ...ANY_PITCH,
  name: "CHAIN_CENTER",
  summary: t(
    "Center distance in mm that a chain of so many pitches gives.",
    "Distância entre centros em mm dada por uma corrente com tantos elos.",
  ),
  equation: String.raw`C = \frac{p}{4} \left(A + \sqrt{A^2 - 8 \left(\frac{N_2 - N_1}{2\pi}\right)^2}\right) \qquad A = \frac{L}{p} - \frac{N_1 + N_2}{2}`,
  validity: TEETH_CLEAR,
  args: { chain: pitch, teeth1, teeth2, pitches },
  example: [40, 21, 84, 136],
  unit: "mm",
  compute: (layout) => centerFor(layout.chain, layout, layout.pitches),
});

export const chainStockTeeth = valueFunction({
  name: "CHAIN_STOCK_TEETH",
  summary: t(
    "The nearest tooth count of a stock sprocket.",
    "O número de dentes mais próximo entre as rodas de estoque.",
  ),
  keywords: "standard padrão comercial",
  validity: t(
    "One maker's range; others differ. A tie goes to the smaller count.",
    "A linha de um fabricante; as de outros diferem. No empate vale o menor número.",
  ),
  source,
  args: {
    chain,
    teeth: quantity(
      "number",
      label("dentes", "Teeth wanted; may be fractional", "Dentes desejados; pode ser fracionário"),
      FEWEST_TEETH,
    ),
  },
  example: [40, 73.5],
  unit: "",
  compute: ({ chain, teeth }) => stockTeeth(chain, teeth),
});
