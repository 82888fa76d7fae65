import {
  choice,
  field,
  label,
  listFunction,
  options,
  quantity,
  ratio,
  reportFunction,
  valueFunction,
} from "../../cells";
import { t } from "../../common/text";
import { METAL_BELT_CHECKS } from "../../core/flat-belts/checks";
import { metalFatigueStrength, metalProperties, testedLife } from "../../core/flat-belts/metal";
import { analyzeStrip, metalLayout } from "../../core/flat-belts/metal-drive";
import { selectStrips } from "../../core/flat-belts/selection";
import { maxRows } from "../common-arguments";
import * as drive from "../drives/arguments";
import { DRIVE_FIELDS } from "../drives/arguments";
import { shigley } from "../../core/sources";
import { FLAT_FIELDS, SHIGLEY, d1, d2, friction, smallPulleyDiameter, thickness, width } from "./arguments";

const material = choice(label("material", "Alloy of the belt", "Liga da correia"), {
  stainless: ["inox", "stainless steel", "aço inoxidável", "301", "302"],
  BeCu: ["cobre-berílio", "beryllium copper"],
  "carbon steel": ["aço carbono", "1075", "1095"],
  titanium: ["titânio"],
  Inconel: [],
}).default("stainless");

const passes = quantity(
  "number",
  label("passagens", "Life, in passes of the belt", "Vida, em passagens da correia"),
).default(1e6);

const torque = quantity("torque", label("torque", "Torque on the driving pulley", "Torque na polia motora"));

const pulleys = {
  d1,
  d2: d2
    .as(label("d2", "Diameter of the driven pulley; if omitted, d1", "Diâmetro da polia movida; se omitido, d1"))
    .optional(),
  center: drive.center
    .as(
      label(
        "entre_centros",
        "Center distance; equal pulleys need none",
        "Distância entre centros; dispensável com polias iguais",
      ),
    )
    .optional(),
};

const settings = {
  material,
  passes,
  friction: friction.default(0.35),
  serviceFactor: drive.serviceFactor,
  designFactor: drive.designFactor,
  modulus: quantity(
    "modulus",
    label("módulo", "Your own elastic modulus", "Seu próprio módulo de elasticidade"),
  ).optional(),
  poisson: ratio(label("poisson", "Your own Poisson's ratio", "Seu próprio coeficiente de Poisson"), {
    below: 0.5,
  }).optional(),
  fatigueStrength: quantity(
    "stress",
    label("resistência_fadiga", "Your own fatigue strength", "Sua própria resistência à fadiga"),
  ).optional(),
};

const DRIVE = {
  equation: String.raw`\sigma_b = \frac{E\,t}{(1 - \nu^2)\,d} \qquad a = (S_f - \sigma_b)\,t \qquad b_{min} = \frac{\Delta F}{a}\,\frac{e^{f\varphi}}{e^{f\varphi} - 1}`,
  validity: t(
    "Thin welded strip on an open drive, up to about 370 °C. Titanium needs the option poisson.",
    "Fita fina soldada em transmissão aberta, até cerca de 370 °C. O titânio exige a opção poisson.",
  ),
  source: SHIGLEY,
  notes: t(
    "The centrifugal stress, 0.008 V² MPa in steel, is neglected: on a fast belt, take it off fatigue_strength.",
    "A tensão centrífuga, 0,008 V² MPa no aço, é desprezada: em correia rápida, desconte-a de fatigue_strength.",
  ),
};

const STRIP_FIELDS = {
  bendingStress: field("MPa", "Bending stress on the small pulley", "Tensão de flexão na polia menor"),
  tensionPerWidth: field("N/mm", "Tension per width that bending leaves", "Tração por largura que sobra da flexão"),
};

export const beltMetalData = reportFunction({
  name: "BELT_METAL_DATA",
  summary: t("Properties of an alloy for metal belts.", "Propriedades de uma liga para correias metálicas."),
  validity: t("No Poisson's ratio is listed for titanium.", "Não há coeficiente de Poisson tabelado para o titânio."),
  source: shigley("table 17-8", "tabela 17-8"),
  args: { material },
  example: ["stainless"],
  compute: ({ material }) => metalProperties(material),
  rows: {
    material: FLAT_FIELDS.material,
    yieldStrength: field("MPa", "Yield strength", "Tensão de escoamento"),
    modulus: field("MPa", "Elastic modulus", "Módulo de elasticidade"),
    poisson: field("", "Poisson's ratio", "Coeficiente de Poisson"),
  },
});

export const beltMetalStrength = valueFunction({
  name: "BELT_METAL_STRENGTH",
  summary: t("Fatigue strength of a metal belt in MPa.", "Resistência à fadiga de uma correia metálica em MPa."),
  equation: String.raw`S_f = 97702\,N^{-0.407}`,
  validity: t(
    "Stainless steel from 85 000 passes up. The other alloys take a third of the yield strength, at any life.",
    "Aço inoxidável a partir de 85 000 passagens. As outras ligas usam um terço do escoamento, para qualquer vida.",
  ),
  source: SHIGLEY,
  notes: t(
    "Above 10⁶ passes the line is extended past the tests, which errs on the safe side.",
    "Acima de 10⁶ passagens a reta é estendida além dos ensaios, o que fica a favor da segurança.",
  ),
  args: { material, passes },
  example: ["stainless", 1e6],
  unit: "MPa",
  compute: ({ material, passes }) => metalFatigueStrength(material, passes),
});

export const beltMetalLife = valueFunction({
  name: "BELT_METAL_LIFE",
  summary: t("Tested life of a stainless belt, in passes.", "Vida ensaiada de uma correia de inox, em passagens."),
  validity: t(
    "Pulleys of 200 thicknesses or more. The table is read by steps, and its last means 10⁶ passes or more.",
    "Polias de 200 espessuras ou mais. A tabela é lida por degraus, e o último significa 10⁶ passagens ou mais.",
  ),
  source: shigley("table 17-6", "tabela 17-6"),
  args: { thickness, diameter: smallPulleyDiameter },
  example: [0.2, 125],
  unit: "",
  compute: ({ thickness, diameter }) => testedLife(thickness, diameter),
});

export const beltMetalDrive = reportFunction({
  ...DRIVE,
  name: "BELT_METAL_DRIVE",
  summary: t(
    "Full check of a metal belt drive: width, tensions, slip and stresses.",
    "Verificação completa de correia metálica: largura, trações, deslizamento e tensões.",
  ),
  keywords: "steel strip band aço fita",
  args: { torque, thickness, ...pulleys, width, options: options(settings) },
  example: [3.5, 0.08, 100, null, null, 19],
  compute: (drive) => analyzeStrip(metalLayout(drive), drive.thickness, drive.width),
  rows: {
    wrapAngle: DRIVE_FIELDS.wrapAngle,
    length: FLAT_FIELDS.length,
    friction: FLAT_FIELDS.friction,
    tensionRatio: DRIVE_FIELDS.tensionRatio,
    fatigueStrength: field("MPa", "Fatigue strength", "Resistência à fadiga"),
    diameterToThickness: field("", "Small pulley over thickness", "Polia menor sobre a espessura"),
    ...STRIP_FIELDS,
    designTorque: field("N·m", "Design torque", "Torque de projeto"),
    netTension: DRIVE_FIELDS.netTension,
    minWidth: FLAT_FIELDS.minWidth,
    width: FLAT_FIELDS.width,
    tightTension: DRIVE_FIELDS.tightTension,
    slackTension: DRIVE_FIELDS.slackTension,
    initialTension: DRIVE_FIELDS.initialTension,
    developedFriction: FLAT_FIELDS.developedFriction,
    tightStress: FLAT_FIELDS.tightStress,
    slackStress: FLAT_FIELDS.slackStress,
    maxStress: field("MPa", "Tight span bent on the small pulley", "Ramo tenso flexionado na polia menor"),
    minStress: field("MPa", "Slack span bent on the large pulley", "Ramo frouxo flexionado na polia maior"),
    maxTorque: field("N·m", "Most torque that this belt can carry", "Maior torque que esta correia transmite"),
    safetyFactor: DRIVE_FIELDS.safetyFactor,
    shaftLoad: DRIVE_FIELDS.shaftLoad,
    minPulley: FLAT_FIELDS.minPulley,
  },
  checks: METAL_BELT_CHECKS,
});

export const beltMetalWidth = valueFunction({
  ...DRIVE,
  name: "BELT_METAL_WIDTH",
  summary: t(
    "Least width of a metal belt in mm, not rounded.",
    "Largura mínima de uma correia metálica em mm, sem arredondar.",
  ),
  args: { torque, thickness, ...pulleys, options: options(settings) },
  example: [3.5, 0.08, 100],
  unit: "mm",
  compute: (drive) => analyzeStrip(metalLayout(drive), drive.thickness).minWidth,
});

export const beltMetalSelect = listFunction({
  ...DRIVE,
  name: "BELT_METAL_SELECT",
  summary: t(
    "The thicknesses of metal belt that suit a drive, narrowest belt first.",
    "As espessuras de correia metálica que atendem a uma transmissão, da correia mais estreita à mais larga.",
  ),
  keywords: "choose design selecionar escolher dimensionar",
  args: { torque, ...pulleys, options: options({ ...settings, maxRows }) },
  example: [6.9, 125, 250, 380],
  compute: (duty) => selectStrips(duty, duty.options.maxRows),
  columns: {
    thickness: FLAT_FIELDS.thickness,
    minWidth: FLAT_FIELDS.minWidth,
    ...STRIP_FIELDS,
    minPulley: FLAT_FIELDS.minPulley,
  },
});
