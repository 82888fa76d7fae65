// What the roller-chain sheets share.
import { HORSEPOWER, INCH } from "../../common/constants";
import { same, t } from "../../common/text";
import * as drive from "../drives/steps";
import {
  atLeast,
  atMost,
  heading,
  lookUp,
  measure,
  noWarning,
  report,
  step,
  suggestionsOf,
  text,
  whole,
} from "../parts";

const { DRIVE_LABELS, shigleyTable } = drive;

export const SHIGLEY = "Shigley, 17-5";

export const LABELS = {
  allowablePower: t("Allowable power", "Potência admissível"),
  chain: t("ANSI number of the chain", "Número ANSI da corrente"),
  driverTeeth: t("Teeth of the driving sprocket", "Dentes da roda motora"),
  linkLimit: t("Limit of the link plates", "Limite das placas"),
  pitches: t("Length in pitches", "Comprimento em elos"),
  rollerLimit: t("Limit of the rollers", "Limite dos rolos"),
  smallDiameter: t("Small sprocket, pitch diameter", "Roda menor, diâmetro primitivo"),
  smallSpeed: t("Speed of the small sprocket", "Rotação da roda menor"),
  smallTeeth: t("Teeth of the small sprocket", "Dentes da roda menor"),
  strands: t("Number of strands", "Número de fileiras"),
  tension: t("Tension at the allowable power", "Tração na potência admissível"),
  variation: t("Chordal variation of speed", "Variação cordal da velocidade"),
};

/** The ratings start here. */
export const FEWEST_TEETH = { min: 11 };

export const chain = (value: string) =>
  text("chain", LABELS.chain, value, { suggestions: suggestionsOf("CHAIN_DATA", "chain") });
export const life = (value: number) =>
  measure("life", "h", t("Life at full load", "Vida a plena carga"), "life", value);

export const sprockets = (strands: number, driving: number, driven: number) => [
  whole("strands", "j", LABELS.strands, strands, { max: 8, hint: t("1 to 6, or 8", "1 a 6, ou 8") }),
  whole("teeth1", "N₁", LABELS.driverTeeth, driving, FEWEST_TEETH),
  whole("teeth2", "N₂", t("Teeth of the driven sprocket", "Dentes da roda movida"), driven, FEWEST_TEETH),
];

export const chainSteps = [
  heading(t("The chain", "A corrente")),
  report("data", "CHAIN_DATA(chain)"),
  step("size", "No", LABELS.chain, "", lookUp("data", "chain"), { ...shigleyTable("17-19"), digits: 0 }),
  step("pitch", "p", t("Pitch", "Passo"), "mm", lookUp("data", "pitch"), shigleyTable("17-19")),
  step(
    "breaking_force",
    "Fu",
    t("Breaking force of one strand", "Carga de ruptura de uma fileira"),
    "N",
    lookUp("data", "breaking_force"),
    shigleyTable("17-19"),
  ),
];

export const pitchDiameter = (teeth: string) => `pitch/SIN(PI()/${teeth})`;
export const variationOf = (teeth: string) => `100*(PI()/${teeth})*(1/SIN(PI()/${teeth})-1/TAN(PI()/${teeth}))`;

export const variation = (teeth: string) =>
  step("variation", "Δv/v", LABELS.variation, "%", variationOf(teeth), {
    digits: 2,
    twin: `100*CHAIN_SPEED_VARIATION(${teeth})`,
  });

const [LINK_PLATES, ROLLERS] = [{ source: "Shigley, eq. 17-32" }, { source: "Shigley, eq. 17-33" }];

/** The two limits of one strand, for a small sprocket's teeth and speed, and the pitches that count. */
export const limitSteps = (teeth: string, speed: string, pitches: string) => [
  step("inch_pitch", "p″", t("Pitch in inches", "Passo em polegadas"), "in", `pitch/${INCH}`),
  step(
    "link_constant",
    "Kl",
    t("Constant of the link plates", "Constante das placas"),
    "",
    "IF(size=41,0.0022,0.004)",
    { ...LINK_PLATES, digits: 4 },
  ),
  step(
    "roller_constant",
    "Kr",
    t("Constant of the rollers", "Constante dos rolos"),
    "",
    "IF(size=41,3.4,IF(size<40,29,17))",
    { ...ROLLERS, digits: 1 },
  ),
  step(
    "wear_factor",
    "W",
    t("Factor of length and life", "Fator de comprimento e vida"),
    "",
    `((${pitches}/100)*(15000/life))^0.4`,
  ),
  step(
    "link_limit",
    "H₁",
    LABELS.linkLimit,
    "kW",
    `${HORSEPOWER}*link_constant*${teeth}^1.08*${speed}^0.9*inch_pitch^(3-0.07*inch_pitch)`,
    { ...LINK_PLATES, twin: `CHAIN_H1(chain,${speed},${teeth})` },
  ),
  step(
    "roller_limit",
    "H₂",
    LABELS.rollerLimit,
    "kW",
    `${1000 * HORSEPOWER}*roller_constant*(${teeth}/${speed})^1.5*inch_pitch^0.8*wear_factor`,
    { ...ROLLERS, twin: `CHAIN_H2(chain,${speed},${teeth},${pitches},life)` },
  ),
];

export const EVEN_PITCHES = "2*ROUNDUP(exact_pitches/2-1E-6,0)";

/** From the center distance in pitches, `span`, to the real one. */
export const geometrySteps = (roundedPitches: string) => [
  step(
    "exact_pitches",
    "x",
    t("Pitches needed", "Elos necessários"),
    "",
    "2*span+(teeth1+teeth2)/2+(teeth2-teeth1)^2/(4*PI()^2*span)",
    { digits: 2 },
  ),
  step("pitches", "Lp", LABELS.pitches, "", roundedPitches, { digits: 0 }),
  step("length", "L", t("Length of the chain", "Comprimento da corrente"), "mm", "pitches*pitch", { digits: 1 }),
  step(
    "free_pitches",
    "A",
    t("Pitches less the half turns", "Elos menos as meias voltas"),
    "",
    "pitches-(teeth1+teeth2)/2",
    { digits: 1 },
  ),
  step(
    "real_center",
    "C",
    t("Real center distance", "Distância real entre centros"),
    "mm",
    "pitch*(free_pitches+SQRT(free_pitches^2-8*((teeth2-teeth1)/(2*PI()))^2))/4",
    { digits: 1, twin: lookUp("drive", "center") },
  ),
  step("small_teeth", "N", LABELS.smallTeeth, "", "MIN(teeth1,teeth2)", { digits: 0 }),
  step("small_diameter", "d", LABELS.smallDiameter, "mm", pitchDiameter("small_teeth"), { digits: 1 }),
  step(
    "large_diameter",
    "D",
    t("Large sprocket, pitch diameter", "Roda maior, diâmetro primitivo"),
    "mm",
    pitchDiameter("MAX(teeth1,teeth2)"),
    { digits: 1 },
  ),
  drive.wrapAngle(drive.openWrap("real_center")),
  step("real_speed", "n₂′", DRIVE_LABELS.drivenSpeed, "rpm", "speed*teeth1/teeth2", {
    twin: lookUp("drive", "driven_speed"),
  }),
  step("small_speed", "ns", LABELS.smallSpeed, "rpm", "speed*teeth1/small_teeth"),
  step(
    "chain_speed",
    "v",
    t("Mean speed of the chain", "Velocidade média da corrente"),
    "m/s",
    "teeth1*pitch*speed/60000",
    { digits: 2 },
  ),
  variation("small_teeth"),
];

const byRegime = (before: string, after: string) => `IF(small_speed<=peak_speed,${before},${after})`;

/** The table's rating, corrected, for the arguments of `CHAIN_DRIVE` from the center distance on. */
export const ratingSteps = (rest: string) => [
  heading(t("Rating", "Capacidade")),
  step("strand_factor", "K₂", t("Strand factor", "Fator de fileiras"), "", "CHAIN_K2(strands)", {
    ...shigleyTable("17-23"),
    digits: 1,
  }),
  report(
    "drive",
    `CHAIN_DRIVE(chain,speed,teeth1,teeth2,${rest})`,
    t(
      "The table does not rate this chain: it runs too fast for its pitch, or it is a No. 41 with more than one strand.",
      "A tabela não cobre esta corrente: ela é rápida demais para seu passo, ou é uma nº 41 com mais de uma fileira.",
    ),
  ),
  ...limitSteps("small_teeth", "small_speed", "MIN(pitches,100)"),
  step(
    "peak_speed",
    "np",
    t("Speed at the peak of the table", "Rotação no pico da tabela"),
    "rpm",
    "(1000*roller_constant*17^0.42/(link_constant*inch_pitch^(2.2-0.07*inch_pitch)))^(1/2.4)",
    { digits: 0, source: t("H₁ = H₂, with 17 teeth", "H₁ = H₂, com 17 dentes") },
  ),
  step(
    "side",
    "",
    same("Regime"),
    "",
    t(byRegime('"pre-extreme"', '"post-extreme"'), byRegime('"pré-extremo"', '"pós-extremo"')),
  ),
  step(
    "table_power",
    "Htab",
    t("Tabulated rating", "Potência tabelada"),
    "kW",
    lookUp("drive", "table_power"),
    shigleyTable("17-20"),
  ),
  step(
    "corrected_table_power",
    "H′",
    t("Corrected for length and life", "Corrigida para comprimento e vida"),
    "kW",
    byRegime("table_power", "wear_factor*table_power"),
  ),
  step("tooth_factor", "K₁", t("Tooth factor", "Fator de dentes"), "", `(small_teeth/17)^${byRegime("1.08", "1.5")}`, {
    ...shigleyTable("17-22"),
    twin: lookUp("drive", "k1"),
  }),
  step(
    "allowable_power",
    "Ha",
    LABELS.allowablePower,
    "kW",
    `strand_factor*MIN(tooth_factor*corrected_table_power,${byRegime("roller_limit", "link_limit")})`,
    { digits: 2 },
  ),
  step(
    "lubrication",
    "",
    t("Type of lubrication", "Tipo de lubrificação"),
    "",
    "CHAIN_LUBRICATION(chain,small_speed,small_teeth)",
    shigleyTable("17-20"),
  ),
];

export const teethCheck = (teeth: string) => atLeast(LABELS.smallTeeth, teeth, 17, "", 0);

/** The warnings that harm the chain. The others are advice, and are only shown. */
export const driveChecks = [
  teethCheck("small_teeth"),
  atMost(t("Teeth of the large sprocket", "Dentes da roda maior"), "MAX(teeth1,teeth2)", 120, "", 0),
  drive.ratioCheck("MAX(teeth1,teeth2)/small_teeth"),
  atLeast(DRIVE_LABELS.wrap, "wrap_angle", 120, "°", 1),
  noWarning(t("No galling of the pins", "Sem engripamento dos pinos"), "drive", "galling"),
];

export const BASIS_NOTE = t(
  "The table holds for 17 teeth, one strand, 100 pitches, 15 000 h at full load, level shafts and 3 % elongation. It gives no credit for a longer chain.",
  "A tabela vale para 17 dentes, uma fileira, 100 elos, 15 000 h a plena carga, eixos horizontais e 3 % de alongamento. Ela não dá crédito a uma corrente mais longa.",
);

export const DRIVE_NOTES = [
  t(
    "Lubrication: A by hand or drip, B bath or disc, C oil stream, C' ask the maker. Use light or medium mineral oil; grease does not reach the pins.",
    "Lubrificação: A manual ou por gotejamento, B banho ou disco, C jato de óleo, C' consultar o fabricante. Use óleo mineral leve ou médio; a graxa não chega aos pinos.",
  ),
  t(
    "An odd number of pitches, a center distance outside 30 to 50 pitches and a sprocket out of stock are warnings, and do not fail the drive.",
    "Número ímpar de elos, entre-centros fora de 30 a 50 passos e roda fora de estoque são avisos, e não reprovam a transmissão.",
  ),
  BASIS_NOTE,
];
