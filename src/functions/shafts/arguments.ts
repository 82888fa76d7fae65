import { ANY_SIGN, field, label, quantity, table } from "../../cells";
import { impossible } from "../../common/refusal";
import { fold } from "../../common/spelling";
import { t } from "../../common/text";

export const position = quantity(
  "length",
  label("posição", "Position; along the shaft", "Posição; ao longo do eixo"),
  ANY_SIGN,
);

export const bearingA = position.as(label("mancal_a", "Position of bearing A", "Posição do mancal A"));
export const bearingB = position.as(label("mancal_b", "Position of bearing B", "Posição do mancal B"));

export const torque = quantity("torque", label("torque", "Torque", "Torque"), ANY_SIGN);

export const nonzeroTorque = torque.map((value) => {
  if (value === 0) throw impossible(t("give a torque other than 0.", "informe um torque diferente de 0."));
  return value;
});

export const diameter = quantity("length", label("diâmetro", "Outside diameter", "Diâmetro externo"));

export const bore = quantity("length", label("furo", "Diameter of the bore", "Diâmetro do furo"), { min: 0 }).default(
  0,
);

const force = (axis: string) =>
  quantity("force", label(`força_${axis}`, `Force along ${axis}`, `Força na direção ${axis}`), ANY_SIGN).default(0);

const couple = (axis: string) =>
  torque.as(label(`binário_${axis}`, `Couple about ${axis}`, `Binário em torno de ${axis}`)).default(0);

/** So that the results of SHAFT_GEAR_LOAD and SHAFT_PULLEY_LOAD can be stacked with their headers. */
const isLoadHeader = ([first]: readonly unknown[]) =>
  typeof first === "string" && ["position", "posicao"].includes(fold(first));

export const loads = table(
  label(
    "cargas",
    "A row per load applied to the shaft, without the reactions",
    "Uma linha por carga aplicada ao eixo, sem as reações",
  ),
  {
    position,
    forceY: force("y"),
    forceZ: force("z"),
    forceX: force("x"),
    torque: torque.default(0),
    coupleY: couple("y"),
    coupleZ: couple("z"),
  },
  { isHeading: isLoadHeader },
);

export const POSITION = field("mm", "Position; along the shaft", "Posição; ao longo do eixo");

export const LOAD_FIELDS = {
  position: POSITION,
  forceY: field("N", "Force along y", "Força na direção y"),
  forceZ: field("N", "Force along z", "Força na direção z"),
  forceX: field("N", "Axial force", "Força axial"),
  torque: field("N·m", "Torque, about x", "Torque, em torno de x"),
  coupleY: field("N·m", "Couple about y", "Binário em torno de y"),
  coupleZ: field("N·m", "Couple about z", "Binário em torno de z"),
};

/** A pulley at 180 mm and a pinion at 910 mm. */
export const EXAMPLE_LOADS = [
  [180, 1987, -777, 0, -427],
  [910, -11240, -4091, 0, 427],
];

export const APPLIED_TORQUE = label(
  "torque",
  "Torque applied to the shaft; with rotation about +x, positive where power enters",
  "Torque aplicado ao eixo; com rotação em torno de +x, positivo onde a potência entra",
);
