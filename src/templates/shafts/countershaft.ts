// The shaft that the design and the stiffness sheets share: a belt drives it, and a pinion takes the power off.
import { same, t } from "../../common/text";
import { torqueOf } from "../drives/steps";
import { heading, step } from "../parts";
import { STATICS, bearingInputs, reactionSteps } from "./equilibrium";
import { beltPulley, motorInputs, pressureAngle, spurGear } from "./loads";

const pulley = beltPulley({
  at: 180,
  diameter: 495,
  otherDiameter: 110,
  friction: 0.32,
  groove: 40,
  direction: 0,
  torque: "-torque",
});
const pinion = spurGear({
  name: "gear",
  index: "g",
  label: t("Pinion", "Pinhão"),
  at: 910,
  module: 4,
  teeth: 19,
  meshAngle: 90,
  torque: "torque",
});

export const countershaftInputs = [
  heading(t("Drive and loads", "Acionamento e cargas")),
  ...motorInputs("16 hp", 1200),
  ...bearingInputs(0, 760),
  ...pulley.inputs,
  ...pinion.inputs,
  pressureAngle,
];

export const countershaftSteps = [
  heading(same("Torque"), STATICS),
  step("shaft_speed", "n₂", t("Speed of the shaft", "Rotação do eixo"), "rpm", "speed*other_diameter/pulley_diameter"),
  step("torque", "T", same("Torque"), "N·m", torqueOf("power", "shaft_speed"), {
    twin: "DRIVE_TORQUE(power,shaft_speed)",
  }),
  ...pulley.steps,
  ...pinion.steps,
  ...reactionSteps([pulley.row, pinion.row]),
];

export const COUNTERSHAFT_NOTE = t(
  "The shaft turns about −x, so the pulley's torque is negative and the pinion's positive. The belt pulls the least that carries the torque; a tighter one pulls harder.",
  "O eixo gira em torno de −x; por isso o torque da polia é negativo e o do pinhão, positivo. A correia puxa o mínimo que transmite o torque; mais esticada, puxa mais.",
);
