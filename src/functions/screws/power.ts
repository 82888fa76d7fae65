import {
  ANY_SIGN,
  choice,
  designation,
  field,
  label,
  options,
  quantity,
  ratio,
  reportFunction,
  valueFunction,
} from "../../cells";
import { t } from "../../common/text";
import { POWER_SCREW_CHECKS } from "../../core/screws/checks";
import { checkPowerScrew, slidingScrew } from "../../core/screws/power-screw";
import { lowerTorque, raiseTorque } from "../../core/screws/thread-friction";
import { parseThread, preferredThreads } from "../../core/screws/threads";
import { collarDiameter, modulus, mounting, yieldStrength } from "../quantities";
import { propertyOf } from "../property-argument";
import { shigley } from "../../core/sources";
import { LEAD_ANGLE, length, screwSpeed } from "./arguments";

const thread = designation(
  label(
    "rosca",
    "Thread; such as Tr 20x4, Tr 40x14(P7), Acme 1.5x0.25 in or Sq 32x4",
    "Rosca; como Tr 20x4, Tr 40x14(P7), Acme 1,5x0,25 pol ou Q 32x4",
  ),
  {
    find: parseThread,
    accepts: t(`a thread such as "Tr 20x4"`, `uma rosca como "Tr 20x4"`),
    suggestions: preferredThreads,
  },
);

const duty = {
  load: quantity("force", label("carga", "Axial load", "Carga axial")),
  thread,
  friction: ratio(label("atrito", "Coefficient of friction in the thread", "Coeficiente de atrito na rosca"), {
    below: 1,
  }),
};

const collar = {
  collarDiameter,
  // It has bounds only where there is a collar, so the core checks them.
  collarFriction: ratio(
    label(
      "atrito_colar",
      "Friction of the collar; if omitted, the thread's",
      "Atrito do colar; se omitido, o da rosca",
    ),
    ANY_SIGN,
  ).optional(),
};

const TORQUE = {
  keywords: "lead screw jack press trapezoidal acme square parafuso fuso macaco prensa rosca quadrada",
  equation: String.raw`T = \frac{F}{2}\left(d_2\,\frac{\mu' \pm \tan\lambda}{1 \mp \mu'\tan\lambda} + \mu_c d_c\right) \qquad \mu' = \frac{\mu}{\cos\alpha}`,
  validity: t(
    "Sliding friction between 0 and 1, and μ′ tan λ below 1.",
    "Atrito de deslizamento entre 0 e 1, e μ′ tan λ menor que 1.",
  ),
  source: shigley("section 8-2", "seção 8-2"),
};

export const screwPowerThread = valueFunction({
  name: "SCREW_POWER_THREAD",
  summary: t(
    "A dimension of a trapezoidal, Acme or square thread.",
    "Uma dimensão de uma rosca trapezoidal, Acme ou quadrada.",
  ),
  equation: String.raw`d_2 = d - \frac{P}{2} \qquad d_3 = d - P - 2a_c \qquad \lambda = \arctan\frac{P_h}{\pi\,d_2}`,
  validity: t(
    "Tr threads with pitches of 1.5, 2 to 5 and 6 to 12 mm. Acme and square threads of any pitch, without crest clearance.",
    "Roscas Tr com passos de 1,5, de 2 a 5 e de 6 a 12 mm. Roscas Acme e quadradas de qualquer passo, sem folga na crista.",
  ),
  source: t(
    "ISO 2904 for Tr threads; Shigley, section 8-1, for the others",
    "ISO 2904 para roscas Tr; Shigley, seção 8-1, para as demais",
  ),
  notes: t(
    'With several starts the lead comes first, as in Tr 40x14(P7). Tr 20 takes the preferred pitch, and a final LH or tolerance class is ignored. Sizes are read in mm, unless an Acme or square thread ends in "in". Lengths are in mm, the area in mm² and angles in degrees.',
    'Com várias entradas o avanço vem primeiro, como em Tr 40x14(P7). Tr 20 usa o passo preferencial, e um LH ou uma classe de tolerância no final são ignorados. As medidas são lidas em mm, salvo se uma rosca Acme ou quadrada terminar em "pol". Comprimentos em mm, área em mm² e ângulos em graus.',
  ),
  args: {
    thread,
    property: propertyOf({
      diameter: "diâmetro",
      pitch: "passo",
      lead: "avanço",
      starts: "entradas",
      meanDiameter: "diâmetro_médio",
      rootDiameter: "diâmetro_núcleo",
      rootArea: "área_núcleo",
      flankAngle: "ângulo_flanco",
      leadAngle: "ângulo_hélice",
    }),
  },
  example: ["Tr 36x6", "root_diameter"],
  unit: "",
  compute: ({ thread, property }) => thread[property],
});

export const screwPowerTorque = valueFunction({
  ...TORQUE,
  name: "SCREW_POWER_TORQUE",
  summary: t(
    "Torque in N·m to raise or lower a load on a power screw.",
    "Torque em N·m para subir ou descer uma carga num parafuso de potência.",
  ),
  notes: t(
    "A negative lowering torque means that the load runs down by itself.",
    "Um torque de descida negativo indica que a carga desce sozinha.",
  ),
  args: {
    ...duty,
    direction: choice(label("sentido", "Against the load or with it", "Contra a carga ou a favor dela"), {
      raise: ["subir"],
      lower: ["descer"],
    }).default("raise"),
    ...collar,
  },
  example: ["20 kN", "Tr 36x6", 0.15, "raise", 40, 0.1],
  unit: "N·m",
  compute: (input) =>
    (input.direction === "raise" ? raiseTorque : lowerTorque)(
      input.load,
      slidingScrew(input.thread, input.friction, input),
    ),
});

export const screwPowerCheck = reportFunction({
  ...TORQUE,
  name: "SCREW_POWER_CHECK",
  summary: t(
    "Full check of a power screw: torques, self-locking, stresses and buckling.",
    "Verificação completa de um parafuso de potência: torques, autotravamento, tensões e flambagem.",
  ),
  notes: t(
    "Self-locking counts the thread alone. The first thread carries 0.38 of the load. The buckling load is Euler's or Johnson's, with ideal ends and no margin.",
    "O autotravamento considera só a rosca. O primeiro filete suporta 0,38 da carga. A carga de flambagem é a de Euler ou de Johnson, com apoios ideais e sem margem.",
  ),
  args: {
    ...duty,
    options: options({
      ...collar,
      nutLength: quantity("length", label("altura_porca", "Length of the nut", "Altura da porca")).optional(),
      yieldStrength: yieldStrength.optional(),
      length: length
        .as(
          label(
            "comprimento",
            "Length under compression; it needs yield_strength",
            "Comprimento sob compressão; exige yield_strength",
          ),
        )
        .optional(),
      mounting: mounting.default("fixed-free"),
      modulus: modulus.default(210_000),
      speed: screwSpeed.optional(),
    }),
  },
  example: [
    "20 kN",
    "Tr 36x6",
    0.15,
    [
      ["yield_strength", 330],
      ["length", 500],
    ],
  ],
  compute: checkPowerScrew,
  rows: {
    leadAngle: LEAD_ANGLE,
    frictionAngle: field("°", "Friction angle", "Ângulo de atrito"),
    raiseTorque: field("N·m", "Torque to raise, collar included", "Torque para subir, com o colar"),
    lowerTorque: field(
      "N·m",
      "Torque to lower, collar included; negative if the load runs down",
      "Torque para descer, com o colar; negativo se a carga desce sozinha",
    ),
    collarTorque: field("N·m", "Friction torque of the collar", "Torque de atrito do colar"),
    threadEfficiency: field("", "Efficiency of the thread alone", "Rendimento só da rosca"),
    efficiency: field("", "Efficiency with the collar", "Rendimento com o colar"),
    selfLocking: field("", "Whether the thread alone holds the load", "Se a rosca sozinha segura a carga"),
    axialStress: field("MPa", "Axial stress at the root", "Tensão axial no núcleo"),
    torsionalStress: field("MPa", "Torsional stress at the root", "Tensão de torção no núcleo"),
    vonMises: field("MPa", "Von Mises stress in the body", "Tensão de von Mises no núcleo"),
    threadBendingStress: field("MPa", "Bending stress in the first thread", "Tensão de flexão no primeiro filete"),
    rootVonMises: field("MPa", "Von Mises stress in the first thread", "Tensão de von Mises no primeiro filete"),
    bearingPressure: field("MPa", "Mean pressure on the flanks", "Pressão média nos flancos"),
    yieldSafety: field("", "Safety factor against yield", "Fator de segurança ao escoamento"),
    rootSafety: field("", "Safety factor of the first thread", "Fator de segurança do primeiro filete"),
    slenderness: field("", "Length over radius of gyration", "Comprimento sobre o raio de giração"),
    bucklingLoad: field("N", "Buckling load, with no margin", "Carga de flambagem, sem margem"),
    bucklingSafety: field("", "Safety factor against buckling", "Fator de segurança à flambagem"),
    linearSpeed: field("m/s", "Speed of the load", "Velocidade da carga"),
    power: field("kW", "Power to raise", "Potência para subir"),
  },
  checks: POWER_SCREW_CHECKS,
});
