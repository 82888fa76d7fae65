import { choice, field, label, quantity, reportFunction, valueFunction } from "../../cells";
import { t } from "../../common/text";
import * as geometry from "../../core/drives/geometry";
import { rimSpeed } from "../../core/drives/power";
import { relativeLife } from "../../core/flat-belts/factors";
import { greatestPower, leastTensions, slipRatio } from "../../core/flat-belts/traction";
import * as drive from "../drives/arguments";
import { DRIVE_FIELDS, center, pulleyDiameter as diameter } from "../drives/arguments";
import { CEFET } from "../../core/sources";
import { SHIGLEY, d1, d2, friction, layout, smallPulleyDiameter } from "./arguments";

const method = choice(label("método", "Exact, or as in belt catalogs", "Exato, ou como nos catálogos de correias"), {
  exact: ["exato"],
  approximate: ["aproximado"],
}).default("exact");

const speed = drive.driverSpeed.as(label("rotação", "Speed of that pulley", "Rotação dessa polia"));
const grooveAngle = drive.grooveAngle.default(180);
const WRAP_ANGLE = label("abraçamento", "Angle of contact", "Ângulo de abraçamento");

const APART = t("Pulleys that do not touch: C > (d1 + d2)/2.", "Polias que não se tocam: C > (d1 + d2)/2.");
const OFFSET = String.raw`s = D \mp d \qquad \alpha = \arcsin\frac{s}{2C}`;

const LENGTH = {
  equation: String.raw`L = \sqrt{4C^2 - s^2} + \frac{\pi (D + d)}{2} + s\,\alpha \qquad ${OFFSET}`,
  validity: APART,
  source: SHIGLEY,
  notes: t(
    "s is D − d for an open belt and D + d for a crossed one. The approximate length, 2C + π(D + d)/2 + s²/4C, is short by under 0.15 % while s < C.",
    "s é D − d na correia aberta e D + d na cruzada. O comprimento aproximado, 2C + π(D + d)/2 + s²/4C, fica menos de 0,15 % abaixo enquanto s < C.",
  ),
  unit: "mm",
};

export const beltLength = valueFunction({
  ...LENGTH,
  name: "BELT_LENGTH",
  summary: t("Length in mm of a belt round two pulleys.", "Comprimento em mm de uma correia em duas polias."),
  args: { d1, d2, center, layout, method },
  example: [125, 250, 380],
  compute: ({ d1, d2, center, layout, method }) => {
    const pulleys = geometry.pulleysOf(d1, d2, layout);
    geometry.checkApart(pulleys, center);
    return (method === "exact" ? geometry.exactLength : geometry.approximateLength)(pulleys, center);
  },
});

export const beltCenter = valueFunction({
  ...LENGTH,
  name: "BELT_CENTER",
  summary: t(
    "Center distance in mm that a belt of a given length gives.",
    "Distância entre centros em mm dada por uma correia de certo comprimento.",
  ),
  args: {
    d1,
    d2,
    length: quantity("length", label("comprimento", "Length of the belt", "Comprimento da correia")),
    layout,
    method,
  },
  example: [50, 100, 5600],
  compute: ({ d1, d2, length, layout, method }) =>
    (method === "exact" ? geometry.exactCenter : geometry.approximateCenter)(
      geometry.pulleysOf(d1, d2, layout),
      length,
    ),
});

export const beltWrap = valueFunction({
  name: "BELT_WRAP",
  summary: t("Wrap angle of a belt on a pulley, in degrees.", "Ângulo de abraçamento da correia na polia, em graus."),
  keywords: "contact arc arco contato",
  equation: String.raw`\theta = \pi \mp 2\alpha \qquad ${OFFSET}`,
  validity: APART,
  source: SHIGLEY,
  notes: t(
    "Only the small pulley of an open drive has under 180°. A crossed belt wraps both pulleys alike.",
    "Só a polia menor de uma transmissão aberta tem menos de 180°. A correia cruzada abraça as duas polias por igual.",
  ),
  args: {
    d1,
    d2,
    center,
    layout,
    pulley: choice(label("polia", "Which pulley", "Qual polia"), { small: ["menor"], large: ["maior"] }).default(
      "small",
    ),
  },
  example: [125, 250, 380],
  unit: "°",
  compute: ({ d1, d2, center, layout, pulley }) => {
    const pulleys = geometry.pulleysOf(d1, d2, layout);
    geometry.checkApart(pulleys, center);
    return geometry.wrapAngle(pulleys, center, pulley);
  },
});

export const beltSpeed = valueFunction({
  name: "BELT_SPEED",
  summary: t("Speed of a belt in m/s.", "Velocidade de uma correia em m/s."),
  keywords: "peripheral rim velocity periférica tangencial",
  equation: String.raw`V = \frac{\pi\,d\,n}{60000}`,
  validity: t("A belt that does not slip.", "Correia que não desliza."),
  source: SHIGLEY,
  args: { diameter, speed },
  example: [50, 1750],
  unit: "m/s",
  compute: ({ diameter, speed }) => rimSpeed(diameter, speed),
});

export const beltTensionRatio = valueFunction({
  name: "BELT_TENSION_RATIO",
  summary: t(
    "Largest ratio of tight to slack tension that holds without slip.",
    "Maior razão entre as trações dos ramos tenso e frouxo sem deslizar.",
  ),
  keywords: "Euler Eytelwein capstan cabrestante",
  equation: String.raw`\frac{F_1 - F_c}{F_2 - F_c} = \exp\frac{f\,\theta}{\sin(\varphi/2)}`,
  validity: t("A flexible belt or rope, about to slip.", "Correia ou cabo flexível, na iminência de deslizar."),
  source: SHIGLEY,
  args: { friction, wrapAngle: quantity("angle", WRAP_ANGLE), grooveAngle },
  example: [0.35, 180],
  unit: "",
  compute: slipRatio,
});

const onPulley = {
  speed: speed.as(label("rotação", "Speed of one pulley", "Rotação de uma polia")),
  diameter: diameter.as(label("diâmetro", "Diameter of the same pulley", "Diâmetro da mesma polia")),
  wrapAngle: quantity("angle", WRAP_ANGLE, { below: 360 }),
  friction,
  massPerLength: drive.massPerLength.default(0),
  grooveAngle,
};

const ABOUT_TO_SLIP = t(
  "A belt about to slip, with a wrap under 360°.",
  "Correia na iminência de deslizar, com abraçamento menor que 360°.",
);

export const beltTensions = reportFunction({
  name: "BELT_TENSIONS",
  summary: t(
    "The least belt tensions that carry a power, and the load on the shaft.",
    "As menores trações na correia que transmitem uma potência, e a carga no eixo.",
  ),
  keywords: "forces forças tensões",
  equation: String.raw`F_c = m V^2 \qquad F_1 = F_c + \Delta F\,\frac{e}{e - 1} \qquad F_2 = F_1 - \Delta F \qquad e = \exp\frac{f\,\theta}{\sin(\varphi/2)}`,
  validity: ABOUT_TO_SLIP,
  source: SHIGLEY,
  notes: t(
    "The shaft load keeps the centrifugal tension, which errs on the safe side.",
    "A carga no eixo mantém a tração centrífuga, o que fica a favor da segurança.",
  ),
  args: { power: drive.power, ...onPulley },
  example: [1.875, 1750, 50, 178.94, 0.5, 0.189],
  compute: leastTensions,
  rows: {
    beltSpeed: DRIVE_FIELDS.beltSpeed,
    torque: field("N·m", "Torque on the pulley", "Torque na polia"),
    netTension: DRIVE_FIELDS.netTension,
    tensionRatio: DRIVE_FIELDS.tensionRatio,
    centrifugalTension: DRIVE_FIELDS.centrifugalTension,
    tightTension: DRIVE_FIELDS.tightTension,
    slackTension: DRIVE_FIELDS.slackTension,
    initialTension: DRIVE_FIELDS.initialTension,
    shaftLoad: DRIVE_FIELDS.shaftLoad,
  },
});

export const beltPower = valueFunction({
  name: "BELT_POWER",
  summary: t(
    "Most power in kW that one belt carries at a given greatest tension.",
    "Maior potência em kW que uma correia transmite com uma dada tração máxima.",
  ),
  keywords: "capacity capacidade Khurmi Hamrock",
  equation: String.raw`P = (F_1 - m V^2) \left(1 - \frac{1}{e}\right) \frac{V}{1000} \qquad e = \exp\frac{f\,\theta}{\sin(\varphi/2)}`,
  validity: ABOUT_TO_SLIP,
  source: SHIGLEY,
  args: {
    tightTension: quantity("force", label("tração_máxima", "Tension in the tight span", "Tração no ramo tenso")),
    ...onPulley,
  },
  example: [1000, 200, 450, 199.19, 0.25],
  unit: "kW",
  compute: greatestPower,
});

export const beltRelativeLife = valueFunction({
  name: "BELT_RELATIVE_LIFE",
  summary: t(
    "Belt life on a small pulley, as a fraction of that on the recommended one.",
    "Vida da correia numa polia menor, em fração da vida na polia recomendada.",
  ),
  validity: t("From 0.7 to 1.2 times the recommended diameter.", "De 0,7 a 1,2 vez o diâmetro recomendado."),
  source: CEFET,
  notes: t(
    "It rests on one test series, interpolated in the logarithm of life: it shows a trend and is no rating.",
    "Vem de uma só série de ensaios, interpolada no logaritmo da vida: mostra uma tendência e não serve para dimensionar.",
  ),
  args: {
    diameter: smallPulleyDiameter,
    recommendedDiameter: diameter.as(label("diâmetro_recomendado", "Recommended diameter", "Diâmetro recomendado")),
  },
  example: [200, 250],
  unit: "",
  compute: ({ diameter, recommendedDiameter }) => relativeLife(diameter, recommendedDiameter),
});
