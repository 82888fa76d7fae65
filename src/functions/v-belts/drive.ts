import { choice, count, field, label, options, quantity, ratio, reportFunction, valueFunction } from "../../cells";
import { t } from "../../common/text";
import { beltCapacity, beltsNeeded } from "../../core/v-belts/capacity";
import { V_BELT_CHECKS } from "../../core/v-belts/checks";
import { analyzeDrive } from "../../core/v-belts/drive";
import { beltRating } from "../../core/v-belts/rating";
import * as drive from "../drives/arguments";
import { DRIVE_FIELDS, largeDiameter, power, serviceFactor, smallDiameter } from "../drives/arguments";
import { SHIGLEY_AND_CATALOGS, V_FIELDS, belt, method, pulleys, section } from "./arguments";

const speed = drive.smallPulleySpeed;

const driveOptions = options({
  designFactor: drive.designFactor,
  beltCount: count(
    label(
      "número_correias",
      "Belts fitted, to check an existing drive",
      "Correias montadas, para verificar uma transmissão",
    ),
  ).optional(),
  edition: drive.shigleyEdition,
  pulleys,
  basicPower: quantity(
    "power",
    label(
      "potência_básica",
      "A maker's basic plus additional power per belt",
      "Potência básica mais adicional do fabricante",
    ),
  ).optional(),
  wrapFactor: ratio(label("fator_abraçamento", "Your own K₁", "Seu próprio K₁")).optional(),
  lengthFactor: ratio(label("fator_comprimento", "Your own K₂", "Seu próprio K₂")).optional(),
  pitchLength: quantity(
    "length",
    label("comprimento_primitivo", "Your own pitch length", "Seu próprio comprimento primitivo"),
  ).optional(),
  friction: ratio(
    label(
      "atrito",
      "Effective friction, 0.5123 unless given; with groove_angle, the plain coefficient",
      "Atrito efetivo, 0,5123 se omitido; com groove_angle, o coeficiente simples",
    ),
  ).optional(),
  grooveAngle: drive.grooveAngle.optional(),
  massPerLength: drive.massPerLength.optional(),
  tensionPower: choice(label("potência_tração", "The power that sets the tensions", "Potência que define as trações"), {
    design: ["projeto"],
    nominal: [],
    rated: ["admissível"],
  }).default("design"),
});

const DRIVE = {
  args: { power, speed, smallDiameter, largeDiameter, belt, serviceFactor, method, options: driveOptions },
  validity: t(
    "Open drives with two pulleys, within the diameters and speeds of the method's rating table.",
    "Transmissões abertas de duas polias, dentro dos diâmetros e velocidades da tabela do método.",
  ),
  source: SHIGLEY_AND_CATALOGS,
  example: ["10 hp", 1750, 188, 280, "B112", 1.3],
};

export const beltVCount = valueFunction({
  ...DRIVE,
  name: "BELT_V_COUNT",
  summary: t("Number of V-belts that a drive needs.", "Número de correias em V que uma transmissão exige."),
  keywords: "how many quantity quantidade quantas",
  equation: String.raw`N = \left\lceil \frac{P\,K_s\,n_d}{(P_b + P_{add})\,K_1 K_2} \right\rceil`,
  unit: "",
  compute: (duty) => beltsNeeded(duty, beltCapacity(duty).beltPower).wholeBelts,
});

export const beltVLife = valueFunction({
  ...DRIVE,
  name: "BELT_V_LIFE",
  summary: t(
    "Life of a V-belt in hours, from its tension peaks.",
    "Vida de uma correia em V em horas, pelos picos de tração.",
  ),
  equation: String.raw`N_P = \frac{1}{(T_1/K)^b + (T_2/K)^b} \qquad t = \frac{\min(N_P, 10^9)\,L}{3.6 \cdot 10^6\,v}`,
  notes: t(
    "The constants hold from 10⁸ to 10⁹ passes. Past 10⁹ the result is a minimum; under 10⁸ it is extrapolated.",
    "As constantes valem de 10⁸ a 10⁹ passagens. Acima de 10⁹ o resultado é um mínimo; abaixo de 10⁸ é extrapolado.",
  ),
  unit: "h",
  compute: (duty) => analyzeDrive(duty).life,
});

export const beltVDrive = reportFunction({
  ...DRIVE,
  name: "BELT_V_DRIVE",
  summary: t(
    "Full check of a V-belt drive: geometry, belt count, tensions and life.",
    "Verificação completa de correias em V: geometria, número de correias, trações e vida.",
  ),
  equation: String.raw`F_c = m v^2 \qquad F_1 = F_c + \Delta F\,\frac{e^{f\theta}}{e^{f\theta} - 1} \qquad F_2 = F_1 - \Delta F`,
  notes: t(
    "Forces are for one belt, except the shaft load. Tensions and life follow Shigley under every method. With both pitch_length and length_factor, a belt that the catalog lacks is accepted.",
    "As forças são de uma correia, exceto a carga no eixo. Trações e vida seguem o Shigley em todos os métodos. Com pitch_length e length_factor, aceita-se uma correia que falta no catálogo.",
  ),
  compute: analyzeDrive,
  rows: {
    belt: V_FIELDS.belt,
    method: field("", "Rating method", "Método de cálculo"),
    designPower: DRIVE_FIELDS.designPower,
    speedRatio: DRIVE_FIELDS.speedRatio,
    largeSpeed: DRIVE_FIELDS.largeSpeed,
    beltSpeed: DRIVE_FIELDS.beltSpeed,
    pitchLength: DRIVE_FIELDS.pitchLength,
    center: DRIVE_FIELDS.center,
    wrapAngle: DRIVE_FIELDS.wrapAngle,
    minPulley: DRIVE_FIELDS.minPulley,
    minCenter: field("mm", "Center distance at which the rims touch", "Entre-centros em que as polias se tocam"),
    basicPower: field("kW", "Basic power of one belt", "Potência básica de uma correia"),
    additionalPower: field("kW", "Additional power for the ratio", "Potência adicional pela relação"),
    wrapFactor: field("", "Wrap factor K₁", "Fator de abraçamento K₁"),
    lengthFactor: V_FIELDS.lengthFactor,
    beltPower: field("kW", "Allowable power of one belt", "Potência admissível de uma correia"),
    beltsRequired: field("", "Belts required, not rounded", "Correias necessárias, sem arredondar"),
    beltCount: V_FIELDS.beltCount,
    safetyFactor: DRIVE_FIELDS.safetyFactor,
    designTorque: DRIVE_FIELDS.designTorque,
    centrifugalTension: DRIVE_FIELDS.centrifugalTension,
    tensionRatio: DRIVE_FIELDS.tensionRatio,
    netTension: DRIVE_FIELDS.netTension,
    tightTension: DRIVE_FIELDS.tightTension,
    slackTension: DRIVE_FIELDS.slackTension,
    initialTension: DRIVE_FIELDS.initialTension,
    shaftLoad: DRIVE_FIELDS.shaftLoad,
    bendingSmall: field("N", "Bending force on the small pulley", "Força de flexão na polia menor"),
    bendingLarge: field("N", "Bending force on the large pulley", "Força de flexão na polia maior"),
    peakSmall: field("N", "Peak tension on the small pulley", "Pico de tração na polia menor"),
    peakLarge: field("N", "Peak tension on the large pulley", "Pico de tração na polia maior"),
    passes: field("", "Passes to failure", "Passagens até a falha"),
    life: V_FIELDS.life,
    lifeBasis: field("", "Whether the life is a minimum or an estimate", "Se a vida é um mínimo ou uma estimativa"),
  },
  checks: V_BELT_CHECKS,
});

export const beltVCapacity = valueFunction({
  name: "BELT_V_CAPACITY",
  summary: t(
    "Power in kW that one V-belt carries on a given drive.",
    "Potência em kW que uma correia em V transmite numa dada transmissão.",
  ),
  equation: String.raw`P_a = (P_b + P_{add})\,K_1 K_2`,
  validity: DRIVE.validity,
  source: SHIGLEY_AND_CATALOGS,
  args: { speed, smallDiameter, largeDiameter, belt, method, options: driveOptions },
  example: [1750, 188, 280, "B112"],
  unit: "kW",
  compute: (layout) => beltCapacity(layout).beltPower,
});

export const beltVRating = valueFunction({
  name: "BELT_V_RATING",
  summary: t(
    "Tabulated power of one V-belt in kW, before the wrap and length factors.",
    "Potência tabelada de uma correia em V em kW, antes dos fatores de abraçamento e comprimento.",
  ),
  equation: String.raw`P_b = c_1 x - c_2 r - c_3 x^3 - c_4 x \log_{10} x \qquad r = \frac{n}{1000} \quad x = \frac{r\,d}{25.4}`,
  validity: t(
    "shigley: sections A to E, up to 25 m/s, and extrapolated to 26. goodyear: A, B, C and E. gates: A to D, 3V, 5V and 8V.",
    "shigley: seções A a E, até 25 m/s, e extrapolado até 26. goodyear: A, B, C e E. gates: A a D, 3V, 5V e 8V.",
  ),
  source: SHIGLEY_AND_CATALOGS,
  notes: t(
    "The equation is a fit to the Goodyear and Gates tables. shigley interpolates table 17-12 and gives no credit for the ratio. Of the options, only edition counts.",
    "A equação é um ajuste às tabelas Goodyear e Gates. shigley interpola a tabela 17-12 e não considera a relação. Das opções, só edition conta.",
  ),
  args: {
    section,
    speed,
    smallDiameter,
    ratio: ratio(
      label("relação", "Speed ratio; one below 1 is inverted", "Relação de transmissão; abaixo de 1 é invertida"),
    ).default(1),
    method,
    options: driveOptions,
  },
  example: ["B", 1750, 188],
  unit: "kW",
  compute: (duty) => {
    const { basicPower, additionalPower } = beltRating({ ...duty, edition: duty.options.edition });
    return basicPower + additionalPower;
  },
});
