import { count, field, label, quantity, ratio, reportFunction, valueFunction } from "../../cells";
import { t } from "../../common/text";
import { ARM_CHECKS } from "../../core/pulleys/checks";
import { sizeArms, stiffShaftDiameter } from "../../core/pulleys/strength";
import { modulus } from "../quantities";
import { DRIVE_FIELDS, driverSpeed, power, pulleyDiameter } from "../drives/arguments";
import { CEFET } from "../../core/sources";

/** Of steel, in MPa. */
export const SHAFT_MODULUS = 207_000;

export const pulleyArm = reportFunction({
  name: "PULLEY_ARM",
  summary: t("Size of the elliptical arms of a pulley.", "Dimensões dos braços elípticos de uma polia."),
  keywords: "spokes raios",
  equation: String.raw`M = \frac{2T}{N} \qquad W = \frac{M}{\sigma} \qquad a = \sqrt[3]{\frac{32\,W}{\pi k^2}}`,
  validity: t(
    "Three arms or more, as cantilevers from the shaft center, half of them carrying the load. A cast-iron rim up to 33 m/s.",
    "Três braços ou mais, em balanço desde o centro do eixo, com metade deles suportando a carga. Aro de ferro fundido até 33 m/s.",
  ),
  source: CEFET,
  notes: t(
    "The major axis lies in the plane of rotation. Both are full axes, at the hub.",
    "O eixo maior fica no plano de rotação. Ambos são eixos inteiros, junto ao cubo.",
  ),
  args: {
    power,
    speed: driverSpeed.as(label("rotação", "Speed of the pulley", "Rotação da polia")),
    diameter: pulleyDiameter,
    arms: count(label("braços", "Number of arms", "Número de braços"), { min: 3 }),
    allowableStress: quantity(
      "stress",
      label("tensão_admissível", "Allowable bending stress", "Tensão admissível à flexão"),
    ),
    axisRatio: ratio(
      label(
        "relação_eixos",
        "Major over minor axis; usually 2 to 2.5",
        "Eixo maior sobre o menor; em geral de 2 a 2,5",
      ),
      { min: 1 },
    ).default(2),
  },
  example: [260, 200, 2032, 6, 21, 3],
  compute: sizeArms,
  rows: {
    torque: DRIVE_FIELDS.torque,
    rimForce: field("N", "Tangential force at the rim", "Força tangencial no aro"),
    armForce: field("N", "Force on each loaded arm", "Força em cada braço carregado"),
    armMoment: field("N·m", "Bending moment in an arm", "Momento fletor num braço"),
    sectionModulus: field("mm³", "Section modulus needed", "Módulo de resistência necessário"),
    minorAxis: field("mm", "Minor axis of the ellipse", "Eixo menor da elipse"),
    majorAxis: field("mm", "Major axis of the ellipse", "Eixo maior da elipse"),
    rimSpeed: field("m/s", "Rim speed", "Velocidade periférica"),
  },
  checks: ARM_CHECKS,
});

export const pulleyShaftDiameter = valueFunction({
  name: "PULLEY_SHAFT_DIAMETER",
  summary: t(
    "Diameter in mm of a pulley's shaft, for a given deflection.",
    "Diâmetro em mm do eixo de uma polia, para uma dada flecha.",
  ),
  keywords: "countershaft contraeixo",
  equation: String.raw`d = \sqrt[4]{\frac{64\,F\,l^3}{48\,\pi\,E\,y}}`,
  validity: t(
    "A solid shaft, simply supported, with the pulley at mid-span. It checks stiffness only, not strength.",
    "Eixo maciço, biapoiado, com a polia no meio do vão. Verifica só a rigidez, não a resistência.",
  ),
  source: CEFET,
  args: {
    load: quantity("force", label("carga", "Load of the belt on the shaft", "Carga da correia no eixo")),
    span: quantity("length", label("vão", "Distance between the bearings", "Distância entre os mancais")),
    maxDeflection: quantity("length", label("flecha_máx", "Largest deflection allowed", "Maior flecha admitida")),
    modulus: modulus.default(SHAFT_MODULUS),
  },
  example: [794, 250, 0.3],
  unit: "mm",
  compute: stiffShaftDiameter,
});
