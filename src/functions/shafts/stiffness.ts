import {
  choice,
  field,
  label,
  listFunction,
  options,
  quantity,
  series,
  table,
  valueFunction,
  yesOrNo,
} from "../../cells";
import { t } from "../../common/text";
import { criticalSpeed } from "../../core/shafts/critical-speed";
import { deflections } from "../../core/shafts/deflection";
import { slopeLimit } from "../../core/shafts/factors";
import { checkSegments } from "../../core/shafts/segments";
import { STEEL_SHEAR_MODULUS, diameterForTwist, twistAngle } from "../../core/shafts/twist";
import { FEI, shigley } from "../../core/sources";
import * as shared from "../quantities";
import {
  EXAMPLE_LOADS,
  POSITION,
  bearingA,
  bearingB,
  bore,
  diameter,
  loads,
  nonzeroTorque,
  position,
  torque,
} from "./arguments";

const shearModulus = shared.shearModulus.default(STEEL_SHEAR_MODULUS);
const modulus = shared.modulus.default(210_000);

export const shaftDiameterTwist = valueFunction({
  name: "SHAFT_DIAMETER_TWIST",
  summary: t(
    "Shaft diameter for a limit of twist, as a first trial.",
    "Diâmetro do eixo por rigidez à torção, como pré-dimensionamento.",
  ),
  keywords: "torsional stiffness rigidez torção",
  equation: String.raw`d = \left(\frac{32\,T}{\pi\,G\,R}\right)^{1/4}`,
  validity: t("A solid round shaft. Strength is not checked.", "Eixo circular maciço. A resistência não é verificada."),
  source: FEI,
  args: {
    torque: nonzeroTorque,
    twistLimit: quantity(
      "twist",
      label("limite_torção", "Allowed twist per length", "Ângulo de torção admissível por comprimento"),
    ).default(0.25),
    shearModulus,
  },
  example: [427.3],
  unit: "mm",
  compute: diameterForTwist,
});

export const shaftTwist = valueFunction({
  name: "SHAFT_TWIST",
  summary: t("Angle of twist of a shaft.", "Ângulo de torção de um eixo."),
  equation: String.raw`\theta = \frac{32\,T\,L}{\pi\,G\,(d^4 - d_i^4)}`,
  validity: t(
    "An elastic round shaft of one diameter. For a stepped shaft, add up the steps.",
    "Eixo circular elástico de um só diâmetro. Em eixo escalonado, some os trechos.",
  ),
  source: shigley("section 4-2", "seção 4-2"),
  args: {
    torque,
    length: quantity("length", label("comprimento", "Length under torque", "Comprimento sob torque")),
    diameter,
    shearModulus,
    bore,
  },
  example: [427.3, 730, 60],
  unit: "°",
  compute: twistAngle,
});

const segments = table(
  label(
    "trechos",
    "Steps of the shaft, left to right; a row for each",
    "Trechos do eixo, da esquerda para a direita; uma linha para cada",
  ),
  {
    start: position.as(label("início", "Start; where the step begins", "Início; onde o trecho começa")),
    end: position.as(label("fim", "End; where the step ends", "Fim; onde o trecho termina")),
    diameter,
    bore,
  },
).map(checkSegments);

const EXAMPLE_SEGMENTS = [
  [-20, 100, 110],
  [100, 700, 140],
  [700, 940, 130],
];

export const shaftDeflection = listFunction({
  name: "SHAFT_DEFLECTION",
  summary: t("Deflection and slope along a stepped shaft.", "Flecha e inclinação ao longo de um eixo escalonado."),
  keywords: "elastic line stiffness linha elástica deflexão rigidez",
  equation: String.raw`y'' = \frac{M_{xy}}{E\,I} \qquad z'' = \frac{M_{xz}}{E\,I} \qquad I = \frac{\pi\,(d^4 - d_i^4)}{64}`,
  validity: t(
    "Bending alone, on rigid bearings. Shear deformation and the shaft's own weight are left out, so a shaft shorter than ten diameters bends somewhat more.",
    "Só flexão, com mancais rígidos. A deformação por cisalhamento e o peso próprio são desprezados, logo um eixo com menos de dez diâmetros flete um pouco mais.",
  ),
  source: shigley("section 7-5", "seção 7-5"),
  notes: t(
    "Slopes are in degrees. A 0 among the positions is a position.",
    "As inclinações estão em graus. Um 0 entre as posições é uma posição.",
  ),
  args: {
    loads,
    bearingA,
    bearingB,
    segments,
    positions: series(
      position.as(
        label(
          "posições",
          "A row or column of positions; if omitted, every load, bearing and step",
          "Linha ou coluna de posições; se omitida, cada carga, mancal e degrau",
        ),
      ),
      "keep zeros",
    )
      .map(({ values }) => Array.from(values))
      .optional(),
    modulus,
  },
  example: [EXAMPLE_LOADS, 0, 760, EXAMPLE_SEGMENTS, [[0, 760, 910]]],
  rowCount: ({ positions = [] }) => positions.length,
  compute: deflections,
  columns: {
    position: POSITION,
    deflectionY: field("mm", "Deflection along y", "Flecha em y"),
    deflectionZ: field("mm", "Deflection along z", "Flecha em z"),
    deflection: field("mm", "Resultant deflection", "Flecha resultante"),
    slopeY: field("°", "Slope in the plane xy", "Inclinação no plano xy"),
    slopeZ: field("°", "Slope in the plane xz", "Inclinação no plano xz"),
    slope: field("°", "Resultant slope", "Inclinação resultante"),
  },
});

export const shaftSlopeLimit = valueFunction({
  name: "SHAFT_SLOPE_LIMIT",
  summary: t(
    "Largest slope of the shaft that a bearing or gear accepts.",
    "Maior inclinação do eixo que um rolamento ou engrenagem admite.",
  ),
  keywords: "misalignment desalinhamento",
  validity: t(
    "Typical ranges; the gear is uncrowned. A maker's figure comes first.",
    "Faixas típicas; a engrenagem não tem abaulamento. O valor do fabricante prevalece.",
  ),
  source: shigley("table 7-2", "tabela 7-2"),
  args: {
    component: choice(label("componente", "Kind of bearing, or a gear", "Tipo de rolamento, ou engrenagem"), {
      "tapered roller": ["rolos cônicos"],
      "cylindrical roller": ["rolos cilíndricos"],
      "deep groove ball": ["rígido de esferas"],
      spherical: ["esférico"],
      "self aligning ball": ["autocompensador de esferas"],
      "spur gear": ["engrenagem reta"],
    }),
    end: choice(label("extremo", "Which end of the range", "Qual extremo da faixa"), {
      low: ["mínimo"],
      high: ["máximo"],
    }).default("low"),
  },
  example: ["deep groove ball"],
  unit: "°",
  compute: ({ component, end }) => slopeLimit(component, end),
});

export const shaftCriticalSpeed = valueFunction({
  name: "SHAFT_CRITICAL_SPEED",
  summary: t("First critical speed of a shaft in bending.", "Primeira rotação crítica de um eixo à flexão."),
  keywords: "whirl natural frequency resonance Rayleigh Dunkerley velocidade crítica frequência natural ressonância",
  equation: String.raw`\omega^2 = \frac{\sum m\,u\,y}{\sum m\,y^2} \qquad n = \frac{30\,\omega}{\pi}`,
  validity: t(
    "Rigid bearings and no gyroscopic effects; up to 1000 steps and 1000 discs.",
    "Mancais rígidos e sem efeitos giroscópicos; até 1000 trechos e 1000 discos.",
  ),
  source: shigley("section 7-6", "seção 7-6"),
  notes: t(
    "y is the deflection under the forces m·u, and exact repeats with u = ω²·y until it settles. rayleigh stops after one pass and is always high: usually by 1 %, but by 25 % or more with some overhangs. dunkerley is never high.",
    "y é a flecha sob as forças m·u, e exato repete com u = ω²·y até convergir. rayleigh para após uma passada e fica sempre acima: em geral 1 %, mas 25 % ou mais com certos balanços. dunkerley nunca fica acima.",
  ),
  args: {
    segments,
    bearingA,
    bearingB,
    masses: table(label("massas", "Masses on the shaft; a row per disc", "Massas no eixo; uma linha por disco"), {
      position,
      mass: quantity("mass", label("massa", "Mass of the disc", "Massa do disco")),
    }).optional(),
    options: options({
      method: choice(label("método", "How the frequency is found", "Como obter a frequência"), {
        exact: ["exato"],
        rayleigh: [],
        dunkerley: [],
      }).default("exact"),
      modulus,
      density: quantity("density", label("massa_específica", "Density of the shaft", "Massa específica do eixo"), {
        min: 100,
      }).default(7850),
      shaftMass: yesOrNo(
        label("massa_eixo", "Whether the shaft's own mass counts", "Se a massa do próprio eixo é considerada"),
      ).default("yes"),
    }),
  },
  example: [
    EXAMPLE_SEGMENTS,
    0,
    760,
    [
      [180, 35],
      [910, 4],
    ],
  ],
  unit: "rpm",
  compute: criticalSpeed,
});
