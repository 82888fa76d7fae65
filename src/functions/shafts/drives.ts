import {
  ANY_SIGN,
  choice,
  field,
  label,
  listFunction,
  options,
  quantity,
  ratio,
  reportFunction,
  table,
  valueFunction,
} from "../../cells";
import { t } from "../../common/text";
import { torqueOf } from "../../core/drives/power";
import { PULLEY_CHECKS } from "../../core/shafts/checks";
import { powerFlow } from "../../core/shafts/drive-train";
import { pulleyForces, pulleyLoad } from "../../core/shafts/pulley-load";
import * as drive from "../drives/arguments";
import { DRIVE_FIELDS } from "../drives/arguments";
import { FEI } from "../../core/sources";
import { APPLIED_TORQUE, LOAD_FIELDS, nonzeroTorque, position } from "./arguments";

const power = quantity("power", drive.power.label, { min: 0 });

export const driveTorque = valueFunction({
  name: "DRIVE_TORQUE",
  summary: t("Torque of a power at a speed.", "Torque de uma potência em uma rotação."),
  keywords: "motor moment momento torçor conjugado",
  equation: String.raw`T = \frac{30000\,P}{\pi\,n}`,
  validity: t("Steady running.", "Regime permanente."),
  source: FEI,
  args: { power, speed: drive.driverSpeed.as(label("rotação", "Speed of the shaft", "Rotação do eixo")) },
  example: ["10 cv", 1750],
  unit: "N·m",
  compute: ({ power, speed }) => torqueOf(power, speed),
});

const stages = table(
  label("estágios", "Stages; a row per mesh or belt", "Estágios; uma linha por engrenamento ou correia"),
  {
    driver: quantity("length", label("motora", "Driver; its teeth or diameter", "Motora; seus dentes ou diâmetro")),
    driven: quantity("length", label("movida", "Driven; its teeth or diameter", "Movida; seus dentes ou diâmetro")),
    efficiency: ratio(label("rendimento", "Efficiency; of this stage", "Rendimento; deste estágio"), { min: 0, max: 1 })
      // Desktop Excel sends an empty cell as 0.
      .map((efficiency) => efficiency || 1)
      .default(1),
    takeoff: power
      .as(label("tomada", "Take-off; power drawn from the driven shaft", "Tomada; potência retirada do eixo movido"))
      .default(0),
  },
);

export const driveTrain = listFunction({
  name: "DRIVE_TRAIN",
  summary: t(
    "Speed, power and torque of each shaft of a drive train.",
    "Rotação, potência e torque de cada eixo de uma transmissão.",
  ),
  keywords: "gearbox reducer gear train redutor trem de engrenagens",
  equation: String.raw`n_{k+1} = n_k\,\frac{z_{driver}}{z_{driven}} \qquad P_{in,k+1} = \eta\,P_{out,k}`,
  validity: t(
    "Stages in series, without slip. Shaft 1 is the motor's.",
    "Estágios em série, sem deslizamento. O eixo 1 é o do motor.",
  ),
  source: FEI,
  notes: t(
    "In each row give both teeth or both diameters. An efficiency of 0 is an empty cell, and counts as 1.",
    "Em cada linha informe dois números de dentes ou dois diâmetros. Rendimento 0 é célula vazia, e vale 1.",
  ),
  args: { power, speed: drive.driverSpeed, stages },
  example: ["25 hp", 3600, [[20, 98, 1, "12 hp"]]],
  rowCount: ({ stages }) => stages.length + 1,
  compute: powerFlow,
  columns: {
    shaft: field("", "Number of the shaft", "Número do eixo"),
    speed: field("rpm", "Rotational speed", "Rotação"),
    ratio: field("", "Motor speed over this speed", "Rotação do motor sobre esta rotação"),
    powerIn: field("kW", "Power that enters", "Potência que entra"),
    torqueIn: field("N·m", "Torque that enters", "Torque que entra"),
    powerTakeoff: field("kW", "Power drawn off", "Potência retirada"),
    torqueTakeoff: field("N·m", "Torque drawn off", "Torque retirado"),
    powerOut: field("kW", "Power passed on", "Potência que segue"),
    torqueOut: field("N·m", "Torque passed on", "Torque que segue"),
  },
});

const grip = {
  friction: ratio(
    label("atrito", "Coefficient of friction of belt on pulley", "Coeficiente de atrito entre correia e polia"),
  ),
  grooveAngle: drive.grooveAngle.default(180),
};

const layout = {
  center: drive.center
    .as(
      label(
        "entre_centros",
        "Center distance; (3d + D)/2 unless given",
        "Distância entre centros; (3d + D)/2 se omitida",
      ),
    )
    .optional(),
  method: choice(label("método", "How the angle of the spans is found", "Como obter o ângulo dos ramos"), {
    approximate: ["aproximado", "course", "curso"],
    exact: ["exato"],
  }).default("approximate"),
};

const OPEN_BELT = {
  validity: t(
    "An open belt on the point of slipping, without centrifugal tension. A tighter belt pulls harder.",
    "Correia aberta na iminência de deslizar, sem tração centrífuga. Uma correia mais esticada puxa mais.",
  ),
  source: FEI,
  keywords: "belt pull shaft load correia polia esforço no eixo",
};

export const drivePulleyForces = reportFunction({
  ...OPEN_BELT,
  name: "DRIVE_PULLEY_FORCES",
  summary: t("The load that an open belt puts on either shaft.", "A carga que uma correia aberta aplica em cada eixo."),
  equation: String.raw`\frac{F_1}{F_2} = e^{\mu\theta_e} \qquad F_p = (F_1 + F_2)\cos\gamma \qquad F_s = (F_1 - F_2)\sin\gamma`,
  notes: t(
    "approximate takes γ = (D − d)/2C, and exact its arcsine. At a ratio of 4.5 they differ by 4 % in Fs and 0.5 % in the resultant.",
    "aproximado usa γ = (D − d)/2C, e exato o seu arco-seno. Com relação 4,5 eles diferem 4 % em Fs e 0,5 % na resultante.",
  ),
  args: {
    torque: quantity("torque", label("torque", "Torque of the small pulley", "Torque da polia menor")),
    smallDiameter: drive.smallDiameter,
    largeDiameter: drive.largeDiameter,
    ...grip,
    ...layout,
  },
  example: [95, 110, 495, 0.32, 40],
  compute: pulleyForces,
  rows: {
    ratio: DRIVE_FIELDS.speedRatio,
    largeTorque: field("N·m", "Torque of the large pulley", "Torque da polia maior"),
    center: DRIVE_FIELDS.center,
    wrapAngle: DRIVE_FIELDS.wrapAngle,
    effectiveWrapAngle: field(
      "°",
      "Wrap angle with the wedging of the groove",
      "Ângulo de abraçamento com o efeito de cunha do canal",
    ),
    tensionRatio: DRIVE_FIELDS.tensionRatio,
    tightTension: DRIVE_FIELDS.tightTension,
    slackTension: DRIVE_FIELDS.slackTension,
    forceAlong: field("N", "Force along the line of centers", "Força na linha de centros"),
    forceAcross: field("N", "Force across the line of centers", "Força perpendicular à linha de centros"),
    resultant: field(
      "N",
      "Load on each shaft, the least that carries the torque: a tighter belt pulls harder",
      "Carga em cada eixo, a menor que transmite o torque: uma correia mais esticada puxa mais",
    ),
  },
  checks: PULLEY_CHECKS,
});

export const shaftPulleyLoad = listFunction({
  ...OPEN_BELT,
  name: "SHAFT_PULLEY_LOAD",
  summary: t(
    "A pulley's row for a table of shaft loads, with its signs.",
    "A linha de uma polia para a tabela de cargas do eixo, com os sinais.",
  ),
  equation: String.raw`F_y = F_p\cos\varphi - S\sin\varphi \qquad F_z = F_p\sin\varphi + S\cos\varphi`,
  notes: t(
    "S is Fs of DRIVE_PULLEY_FORCES, with the torque's sign on the larger pulley and the opposite on the smaller. Add the pulley's weight as a row of its own.",
    "S é o Fs de DRIVE_PULLEY_FORCES, com o sinal do torque na polia maior e o oposto na menor. Inclua o peso da polia em uma linha própria.",
  ),
  args: {
    position,
    torque: nonzeroTorque.as(APPLIED_TORQUE),
    diameter: quantity("length", label("diâmetro", "Pitch diameter of this pulley", "Diâmetro primitivo desta polia")),
    otherDiameter: quantity(
      "length",
      label("outro_diâmetro", "Pitch diameter of the other pulley", "Diâmetro primitivo da outra polia"),
    ),
    ...grip,
    direction: quantity(
      "angle",
      label("direção", "Direction of the other pulley; from +y to +z", "Direção da outra polia; de +y para +z"),
      ANY_SIGN,
    ).default(0),
    options: options(layout),
  },
  example: [180, -427.3, 495, 110, 0.32, 40],
  compute: (pulley) => [pulleyLoad(pulley)],
  columns: LOAD_FIELDS,
});
