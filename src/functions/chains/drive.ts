import { choice, count, field, label, listFunction, options, reportFunction } from "../../cells";
import { t } from "../../common/text";
import { CHAIN_CHECKS } from "../../core/chains/checks";
import { analyzeDrive } from "../../core/chains/drive";
import { selectDrives } from "../../core/chains/selection";
import { MIN_WRAP_ANGLE } from "../../core/drives/checks";
import { maxRows } from "../common-arguments";
import {
  DRIVE_FIELDS,
  center,
  designFactor,
  drivenSpeed,
  driverSpeed as speed,
  power,
  serviceFactor,
  speedTolerance,
} from "../drives/arguments";
import { CHAIN_FIELDS, SHIGLEY, chain, life, method, rounding, smallTeeth, strands, teeth1, teeth2 } from "./arguments";
import { RATED } from "./rating";

export const chainDrive = reportFunction({
  name: "CHAIN_DRIVE",
  summary: t(
    "Full check of a roller-chain drive: geometry, power and lubrication.",
    "Verificação completa de uma transmissão por corrente: geometria, potência e lubrificação.",
  ),
  keywords: "sprocket pinhão coroa",
  equation: String.raw`H_d = H\,K_s\,n_d \qquad n_{fs} = \frac{H_a}{H\,K_s} \qquad F = \frac{1000\,H}{V}`,
  validity: RATED,
  source: SHIGLEY,
  notes: t(
    "Either sprocket may be the larger. The rating, lubrication and speed variation are taken at the small one and its own speed, with the rounded pitches.",
    "Qualquer das rodas pode ser a maior. Potência, lubrificação e variação de velocidade são tomadas na menor, com sua própria rotação e os elos arredondados.",
  ),
  args: {
    chain,
    speed,
    teeth1,
    teeth2,
    center,
    strands: strands.default(1),
    power: power.optional(),
    options: options({ serviceFactor, designFactor, life, method, rounding }),
  },
  example: [40, 2000, 21, 84, 508, 4, 15],
  compute: analyzeDrive,
  rows: {
    pitch: CHAIN_FIELDS.pitch,
    speedRatio: DRIVE_FIELDS.speedRatio,
    drivenSpeed: DRIVE_FIELDS.drivenSpeed,
    diameter1: field("mm", "Pitch diameter of the driving sprocket", "Diâmetro primitivo da roda motora"),
    diameter2: field("mm", "Pitch diameter of the driven sprocket", "Diâmetro primitivo da roda movida"),
    exactPitches: field(
      "",
      "Pitches for the wanted center, not rounded",
      "Elos para o entre-centros desejado, sem arredondar",
    ),
    pitches: CHAIN_FIELDS.pitches,
    length: field("mm", "Length of the chain", "Comprimento da corrente"),
    center: CHAIN_FIELDS.center,
    wrapAngle: field("°", "Wrap angle on the small sprocket", "Ângulo de abraçamento na roda menor"),
    chainSpeed: CHAIN_FIELDS.chainSpeed,
    minTeeth: field("", "Fewest teeth at that speed", "Mínimo de dentes nessa velocidade"),
    speedVariation: field("", "Chordal variation of speed", "Variação cordal da velocidade"),
    maxChainSpeed: field("m/s", "Highest chain speed", "Velocidade máxima da corrente"),
    minChainSpeed: field("m/s", "Lowest chain speed", "Velocidade mínima da corrente"),
    tablePower: field(
      "kW",
      "Tabulated power of one strand on 17 teeth",
      "Potência tabelada de uma fileira com 17 dentes",
    ),
    regime: field("", "Before or after the peak of the power curve", "Antes ou depois do pico da curva de potência"),
    lifeFactor: field("", "Factor for life and length", "Fator de vida e comprimento"),
    correctedTablePower: field("kW", "Tabulated power times that factor", "Potência tabelada vezes esse fator"),
    k1: field("", "Tooth factor K₁", "Fator de dentes K₁"),
    k2: field("", "Strand factor K₂", "Fator de fileiras K₂"),
    h1: field("kW", "Limit of one strand by link-plate fatigue", "Limite de uma fileira pela fadiga das placas"),
    h2: field("kW", "Limit of one strand by roller impact", "Limite de uma fileira pelo impacto nos rolos"),
    allowablePower: CHAIN_FIELDS.allowablePower,
    allowableTension: field(
      "N",
      "Tension at the allowable power; all strands together",
      "Tração na potência admissível; somadas as fileiras",
    ),
    lubrication: CHAIN_FIELDS.lubrication,
    designPower: DRIVE_FIELDS.designPower,
    safetyFactor: DRIVE_FIELDS.safetyFactor,
    torque: field("N·m", "Torque on the driving sprocket", "Torque na roda motora"),
    tension: field("N", "Tension in the chain", "Tração na corrente"),
    staticSafety: field("", "Safety factor against breaking", "Fator de segurança contra a ruptura"),
  },
  checks: CHAIN_CHECKS,
});

/** How far stock sprockets may miss the driven speed, as a fraction. */
export const SPEED_TOLERANCE = 0.04;

export const chainSelect = listFunction({
  name: "CHAIN_SELECT",
  summary: t(
    "Ranks roller-chain drives for a power and two speeds.",
    "Classifica transmissões por corrente de rolos para uma potência e duas rotações.",
  ),
  keywords: "choose design selecionar escolher dimensionar",
  validity: t(
    `Stock sprockets at most 80 pitches apart, with a wrap of ${MIN_WRAP_ANGLE}° or more, that pass CHAIN_DRIVE.`,
    `Rodas de estoque a até 80 passos uma da outra, com abraçamento de ${MIN_WRAP_ANGLE}° ou mais, aprovadas em CHAIN_DRIVE.`,
  ),
  source: SHIGLEY,
  notes: t(
    "Each chain and number of strands gets the first small sprocket of 17, 19, 21, 23 or 25 teeth that carries the power in CHAIN_DRIVE. Without a center distance, each chain is tried at 40 of its pitches. Mass stands in for cost.",
    "Cada corrente e número de fileiras recebe a primeira roda menor de 17, 19, 21, 23 ou 25 dentes que transmite a potência em CHAIN_DRIVE. Sem a distância entre centros, cada corrente é testada com 40 de seus passos. A massa representa o custo.",
  ),
  args: {
    power,
    speed,
    drivenSpeed,
    serviceFactor,
    center: center.optional(),
    options: options({
      designFactor,
      life,
      method,
      teeth: smallTeeth.optional(),
      maxStrands: count(label("máx_fileiras", "Most strands", "Máximo de fileiras")).default(4),
      speedTolerance: speedTolerance.default(SPEED_TOLERANCE),
      rank: choice(label("ordem", "What ranks the drives", "O que ordena as transmissões"), {
        mass: ["massa"],
        pitch: ["passo"],
        strands: ["fileiras"],
      }).default("mass"),
      maxRows,
    }),
  },
  example: ["90 hp", 300, 150, 1.3],
  compute: selectDrives,
  columns: {
    chain: CHAIN_FIELDS.chain,
    strands: field("", "Number of strands", "Número de fileiras"),
    teeth1: field("", "Teeth of the driving sprocket", "Dentes da roda motora"),
    teeth2: field("", "Teeth of the driven sprocket", "Dentes da roda movida"),
    pitches: CHAIN_FIELDS.pitches,
    center: CHAIN_FIELDS.center,
    drivenSpeed: DRIVE_FIELDS.drivenSpeed,
    chainSpeed: CHAIN_FIELDS.chainSpeed,
    allowablePower: CHAIN_FIELDS.allowablePower,
    safetyFactor: DRIVE_FIELDS.safetyFactor,
    lubrication: CHAIN_FIELDS.lubrication,
    massPerLength: field("kg/m", "Mass per length of all strands", "Massa por comprimento de todas as fileiras"),
  },
});
