// What belt, chain and pulley functions have in common, so that one thing has one name in both languages.
import { choice, field, label, quantity, ratio } from "../../cells";

export const power = quantity("power", label("potência", "Power to transmit", "Potência a transmitir"));

export const smallPulleySpeed = quantity(
  "rotationalSpeed",
  label("rotação", "Speed of the small pulley", "Rotação da polia menor"),
);

export const driverSpeed = smallPulleySpeed.as(label("rotação", "Speed of the driving shaft", "Rotação do eixo motor"));

export const drivenSpeed = smallPulleySpeed.as(
  label("rotação_movida", "Wanted speed of the driven shaft", "Rotação desejada do eixo movido"),
);

export const smallDiameter = quantity(
  "length",
  label("diâmetro_menor", "Pitch diameter of the small pulley", "Diâmetro primitivo da polia menor"),
);

export const largeDiameter = quantity(
  "length",
  label("diâmetro_maior", "Pitch diameter of the large pulley", "Diâmetro primitivo da polia maior"),
);

export const pulleyDiameter = quantity("length", label("diâmetro", "Diameter of the pulley", "Diâmetro da polia"));

export const pitchDiameter = quantity(
  "length",
  label("diâmetro_primitivo", "Pitch diameter of the pulley", "Diâmetro primitivo da polia"),
);

export const center = quantity("length", label("entre_centros", "Center distance", "Distância entre centros"));

export const serviceFactor = ratio(
  label("fator_serviço", "Service factor; for shocks and hours of use", "Fator de serviço; por choques e horas de uso"),
).default(1);

export const designFactor = ratio(
  label(
    "fator_projeto",
    "Design factor; a margin on top of the service factor",
    "Fator de projeto; margem além do fator de serviço",
  ),
).default(1);

export const grooveAngle = quantity(
  "angle",
  label("ângulo_canal", "Whole angle of the groove; 180 is a flat pulley", "Ângulo total do canal; 180 é polia plana"),
  { max: 180 },
);

export const massPerLength = quantity(
  "massPerLength",
  label("massa_linear", "Mass per length of the belt", "Massa por comprimento da correia"),
  { min: 0 },
);

export const beltSection = choice(label("seção", "Belt section", "Seção (perfil) da correia"), {
  A: [],
  B: [],
  C: [],
  D: [],
  E: [],
  "3V": [],
  "5V": [],
  "8V": [],
});

export const shigleyEdition = choice(label("edição", "Edition of Shigley's tables", "Edição das tabelas do Shigley"), {
  si: ["métrica"],
  us: ["polegada", "inch"],
}).default("si");

export const ROUNDINGS = { nearest: ["mais próximo"], up: ["acima"], down: ["abaixo"] };

export const rounding = choice(
  label("arredondamento", "Which standard size to take", "Qual tamanho padrão adotar"),
  ROUNDINGS,
).default("nearest");

export const speedTolerance = ratio(
  label(
    "tolerância_rotação",
    "Allowed miss of the driven speed, as a fraction",
    "Desvio admitido na rotação movida, em fração",
  ),
  { min: 0 },
);

/** How far a stock belt may miss the center distance wanted, as a fraction. */
export const CENTER_TOLERANCE = 0.1;

export const centerTolerance = ratio(
  label(
    "tolerância_centros",
    "Allowed miss of the center distance, as a fraction",
    "Desvio admitido no entre-centros, em fração",
  ),
  { min: 0 },
).default(CENTER_TOLERANCE);

export const DRIVE_FIELDS = {
  designPower: field("kW", "Design power", "Potência de projeto"),
  designTorque: field("N·m", "Torque at the design power", "Torque na potência de projeto"),
  torque: field("N·m", "Torque", "Torque"),
  speedRatio: field("", "Speed ratio", "Relação de transmissão"),
  largeSpeed: field("rpm", "Speed of the large pulley", "Rotação da polia maior"),
  drivenSpeed: field("rpm", "True speed of the driven shaft", "Rotação real do eixo movido"),
  beltSpeed: field("m/s", "Belt speed", "Velocidade da correia"),
  smallDiameter: field("mm", "Pitch diameter of the small pulley", "Diâmetro primitivo da polia menor"),
  largeDiameter: field("mm", "Pitch diameter of the large pulley", "Diâmetro primitivo da polia maior"),
  minPulley: field("mm", "Smallest pulley for this belt", "Menor polia para esta correia"),
  pitchLength: field("mm", "Pitch length of the belt", "Comprimento primitivo da correia"),
  center: field("mm", "Center distance", "Distância entre centros"),
  wrapAngle: field("°", "Wrap angle on the small pulley", "Ângulo de abraçamento na polia menor"),
  massPerLength: field("kg/m", "Mass per length", "Massa por comprimento"),
  centrifugalTension: field("N", "Centrifugal tension", "Tração centrífuga"),
  tensionRatio: field("", "Largest tension ratio without slip", "Maior razão de trações sem deslizar"),
  netTension: field("N", "Net tension; tight less slack", "Tração útil; ramo tenso menos frouxo"),
  tightTension: field("N", "Tension in the tight span", "Tração no ramo tenso"),
  slackTension: field("N", "Tension in the slack span", "Tração no ramo frouxo"),
  initialTension: field("N", "Initial tension", "Tração inicial"),
  shaftLoad: field("N", "Load on each shaft", "Carga em cada eixo"),
  safetyFactor: field("", "Safety factor", "Fator de segurança"),
};
