// What gears and pulleys put on a shaft, with the signs of SHAFT_GEAR_LOAD and SHAFT_PULLEY_LOAD.
import { about } from "../../common/check";
import { same, t, type Text } from "../../common/text";
import { inShigley } from "../../core/sources";
import { drivePulleyForces, driveTrain, shaftPulleyLoad } from "../../functions/shafts/drives";
import { gearForces, shaftGearLoad } from "../../functions/shafts/gears";
import { heading, settings, step, stop } from "../parts";
import { sheetOf } from "../sheet-of";

export const gear = sheetOf(gearForces);
export const train = sheetOf(driveTrain);
const gearLoad = sheetOf(shaftGearLoad);
const belt = sheetOf(drivePulleyForces);
const pulley = sheetOf(shaftPulleyLoad);

const FROM_Y = t("From +y toward +z", "De +y para +z");

/** A row of the table of loads, as formulas. What it lacks is 0. */
export type LoadRow = Partial<Record<"position" | "force_y" | "force_z" | "force_x" | "twist", string>>;

export const motorInputs = (power: string, speed: number) => [
  train.input("power", "P", power, { above: 0 }),
  train.input("speed", "n₁", speed),
];

export const pressureAngle = gear.input("pressure_angle", "α", 20);

/** The torque that passes from one part on the shaft to the other. */
export const shaftTorque = (example: number) => gear.input("torque", "T", example, { label: same("Torque") });

interface Gear {
  /** What its names start with, and its symbols end with. */
  readonly name: string;
  readonly index: string;
  readonly label: Text;
  readonly at: number;
  readonly module: number;
  readonly teeth: number;
  readonly meshAngle: number;
  /** The formula of the signed torque that it applies. */
  readonly torque: string;
}

export function spurGear({ name, index, label, at, module, teeth, meshAngle, torque }: Gear) {
  const named = (key: string, what: Text) => ({ name: `${name}_${key}`, label: about(label, what) });
  const [diameter, tangential, radial] = [`${name}_diameter`, `${name}_tangential`, `${name}_radial`];
  const mesh = `RADIANS(${name}_mesh_angle)`;
  const component = (axis: string, column: number) => ({
    name: `${name}_${axis}`,
    digits: 0,
    twin: `INDEX(SHAFT_GEAR_LOAD(${name}_position,${torque},${diameter},${name}_mesh_angle,pressure_angle),2,${column})`,
  });
  const inputs = [
    gearLoad.input("position", `x${index}`, at, named("position", t("position", "posição"))),
    gear.input("module", `m${index}`, module, named("module", t("module", "módulo"))),
    gear.input("teeth", `z${index}`, teeth, named("teeth", t("teeth", "dentes"))),
    gearLoad.input("mesh_angle", `φ${index}`, meshAngle, {
      ...named("mesh_angle", t("direction of its mate", "direção da outra")),
      hint: FROM_Y,
    }),
  ];
  const steps = [
    heading(label, inShigley("§13-14")),
    gear.step("pitch_diameter", `d${index}`, `${name}_module*${name}_teeth`, {
      name: diameter,
      twin: `GEAR_PITCH_DIAMETER(${name}_module,${name}_teeth)`,
    }),
    gear.step("tangential_force", `Ft${index}`, `2000*(${torque})/${diameter}`, { name: tangential, digits: 0 }),
    gear.step("radial_force", `Fr${index}`, `ABS(${tangential})*TAN(RADIANS(pressure_angle))`, { name: radial }),
    gearLoad.step("force_y", `Fy${index}`, `-${radial}*COS(${mesh})-${tangential}*SIN(${mesh})`, component("y", 2)),
    gearLoad.step("force_z", `Fz${index}`, `${tangential}*COS(${mesh})-${radial}*SIN(${mesh})`, component("z", 3)),
  ];
  const row: LoadRow = { position: `${name}_position`, force_y: `${name}_y`, force_z: `${name}_z`, twist: torque };
  return { inputs, steps, row };
}

interface Pulley {
  readonly at: number;
  readonly diameter: number;
  readonly otherDiameter: number;
  readonly friction: number;
  readonly groove: number;
  readonly direction: number;
  readonly torque: string;
}

export function beltPulley({ at, diameter, otherDiameter, friction, groove, direction, torque }: Pulley) {
  const toward = "RADIANS(direction)";
  const component = (axis: string, column: number) => ({
    name: `pulley_${axis}`,
    digits: 0,
    twin: `INDEX(SHAFT_PULLEY_LOAD(pulley_position,${torque},pulley_diameter,other_diameter,friction,groove_angle,direction,belt_layout),2,${column})`,
  });
  const inputs = [
    pulley.input("position", "xp", at, { name: "pulley_position", label: t("Pulley: position", "Polia: posição") }),
    pulley.input("diameter", "Dp", diameter, { name: "pulley_diameter" }),
    pulley.input("other_diameter", "dp", otherDiameter),
    pulley.input("center", "C", null, {
      name: "given_center",
      label: belt.label("center", "C"),
      hint: t("Optional; if empty, (3d + D)/2", "Opcional; se vazio, (3d + D)/2"),
    }),
    pulley.input("friction", "μ", friction),
    pulley.input("groove_angle", "β", groove, { hint: t("180° for a flat belt", "180° para correia plana") }),
    pulley.input("direction", "φp", direction, { hint: FROM_Y }),
  ];
  const steps = [
    heading(t("Pulley", "Polia"), t("Belt equation", "Equação da correia")),
    stop(
      "AND(ISNUMBER(given_center),given_center<(pulley_diameter+other_diameter)/2)",
      t(
        "The pulleys would overlap: give a center distance of at least half the sum of their diameters.",
        "As polias se sobreporiam: informe uma distância entre centros de ao menos metade da soma dos diâmetros.",
      ),
    ),
    settings("belt_layout", { center: "given_center" }),
    belt.step(
      "center",
      "C",
      'IF(given_center="",(3*MIN(pulley_diameter,other_diameter)+MAX(pulley_diameter,other_diameter))/2,given_center)',
    ),
    step(
      "span_angle",
      "γ",
      t("Tilt of each span", "Inclinação de cada ramo"),
      "rad",
      "(pulley_diameter-other_diameter)/(2*center)",
      { digits: 4 },
    ),
    belt.step("tension_ratio", "e", "EXP(friction*(PI()-2*ABS(span_angle))/SIN(RADIANS(groove_angle/2)))"),
    step("net_tension", "ΔF", t("Net tension", "Tração útil"), "N", `2000*ABS(${torque})/pulley_diameter`),
    belt.step("force_along", "Fp", "net_tension*COS(span_angle)*(tension_ratio+1)/(tension_ratio-1)"),
    belt.step("force_across", "Fs", `SIGN(${torque})*net_tension*SIN(span_angle)`, { digits: 0 }),
    pulley.step("force_y", "Fyp", `force_along*COS(${toward})-force_across*SIN(${toward})`, component("y", 2)),
    pulley.step("force_z", "Fzp", `force_along*SIN(${toward})+force_across*COS(${toward})`, component("z", 3)),
  ];
  const row: LoadRow = { position: "pulley_position", force_y: "pulley_y", force_z: "pulley_z", twist: torque };
  return { inputs, steps, row };
}
