// What gears and pulleys put on a shaft, with the signs of SHAFT_GEAR_LOAD and SHAFT_PULLEY_LOAD.
import { en, pt, t, type Text } from "../../common/text";
import { ANY_SIGN, heading, measure, step, whole } from "../parts";

const GEARING = { digits: 0, source: "Shigley, 13-14" };
const BELTING = { digits: 0, source: t("Belt equation", "Equação da correia") };
const FROM_Y = t("From +y toward +z", "De +y para +z");

/** A row of the table of loads, as formulas. */
export interface LoadRow {
  readonly position: string;
  readonly force_y: string;
  readonly force_z: string;
  readonly force_x: string;
  readonly torque: string;
}

export const position = (name: string, symbol: string, label: Text, value: number) =>
  measure(name, symbol, label, "length", value, ANY_SIGN);

export const pressureAngle = measure("pressure_angle", "α", t("Pressure angle", "Ângulo de pressão"), "angle", 20, {
  max: 45,
});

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
  const of = (what: Text) => t(en`${label}: ${what}`, pt`${label}: ${what}`);
  const [mesh, tangential, radial] = [`RADIANS(${name}_mesh_angle)`, `${name}_tangential`, `${name}_radial`];
  const twin = (column: number) =>
    `INDEX(SHAFT_GEAR_LOAD(${name}_position,${torque},${name}_diameter,${name}_mesh_angle,pressure_angle),2,${column})`;
  const inputs = [
    position(`${name}_position`, `x${index}`, of(t("position", "posição")), at),
    measure(`${name}_module`, `m${index}`, of(t("module", "módulo")), "length", module),
    whole(`${name}_teeth`, `z${index}`, of(t("teeth", "dentes")), teeth),
    measure(`${name}_mesh_angle`, `φ${index}`, of(t("direction of its mate", "direção da outra")), "angle", meshAngle, {
      ...ANY_SIGN,
      hint: FROM_Y,
    }),
  ];
  const steps = [
    heading(label),
    step(
      `${name}_diameter`,
      `d${index}`,
      t("Pitch diameter", "Diâmetro primitivo"),
      "mm",
      `${name}_module*${name}_teeth`,
      { ...GEARING, digits: 1, twin: `GEAR_PITCH_DIAMETER(${name}_module,${name}_teeth)` },
    ),
    step(
      tangential,
      `Ft${index}`,
      t("Tangential force", "Força tangencial"),
      "N",
      `2000*(${torque})/${name}_diameter`,
      GEARING,
    ),
    step(
      radial,
      `Fr${index}`,
      t("Radial force", "Força radial"),
      "N",
      `ABS(${tangential})*TAN(RADIANS(pressure_angle))`,
      GEARING,
    ),
    step(
      `${name}_y`,
      `Fy${index}`,
      t("Force along y", "Força em y"),
      "N",
      `-${radial}*COS(${mesh})-${tangential}*SIN(${mesh})`,
      { ...GEARING, twin: twin(2) },
    ),
    step(
      `${name}_z`,
      `Fz${index}`,
      t("Force along z", "Força em z"),
      "N",
      `${tangential}*COS(${mesh})-${radial}*SIN(${mesh})`,
      { ...GEARING, twin: twin(3) },
    ),
  ];
  const row: LoadRow = {
    position: `${name}_position`,
    force_y: `${name}_y`,
    force_z: `${name}_z`,
    force_x: "0",
    torque,
  };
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
  const twin = (column: number) =>
    `INDEX(SHAFT_PULLEY_LOAD(pulley_position,${torque},pulley_diameter,other_diameter,friction,groove_angle,direction),2,${column})`;
  const inputs = [
    position("pulley_position", "xp", t("Pulley: position", "Polia: posição"), at),
    measure("pulley_diameter", "Dp", t("Pulley: diameter", "Polia: diâmetro"), "length", diameter),
    measure(
      "other_diameter",
      "dp",
      t("Diameter of the driving pulley", "Diâmetro da polia motora"),
      "length",
      otherDiameter,
    ),
    measure("friction", "μ", t("Friction of the belt", "Atrito da correia"), "ratio", friction),
    measure("groove_angle", "β", t("Groove angle", "Ângulo do canal"), "angle", groove, {
      max: 180,
      hint: t("180° for a flat belt", "180° para correia plana"),
    }),
    measure("direction", "φp", t("Direction of the driving pulley", "Direção da polia motora"), "angle", direction, {
      ...ANY_SIGN,
      hint: FROM_Y,
    }),
  ];
  const steps = [
    heading(t("Pulley", "Polia")),
    step(
      "center",
      "C",
      t("Usual center distance", "Distância usual entre centros"),
      "mm",
      "(3*MIN(pulley_diameter,other_diameter)+MAX(pulley_diameter,other_diameter))/2",
      { ...BELTING, digits: 1 },
    ),
    step(
      "span_angle",
      "γ",
      t("Tilt of each span", "Inclinação de cada ramo"),
      "rad",
      "(pulley_diameter-other_diameter)/(2*center)",
      { ...BELTING, digits: 4 },
    ),
    step(
      "tension_ratio",
      "e",
      t("Tension ratio", "Razão de trações"),
      "",
      "EXP(friction*(PI()-2*ABS(span_angle))/SIN(RADIANS(groove_angle/2)))",
      { ...BELTING, digits: 3 },
    ),
    step("net_tension", "ΔF", t("Net tension", "Tração útil"), "N", `2000*ABS(${torque})/pulley_diameter`, BELTING),
    step(
      "force_along",
      "Fp",
      t("Force along the line of centers", "Força na linha de centros"),
      "N",
      "net_tension*COS(span_angle)*(tension_ratio+1)/(tension_ratio-1)",
      BELTING,
    ),
    step(
      "force_across",
      "Fs",
      t("Force across it", "Força transversal a ela"),
      "N",
      `SIGN(${torque})*net_tension*SIN(span_angle)`,
      BELTING,
    ),
    step(
      "pulley_y",
      "Fyp",
      t("Force along y", "Força em y"),
      "N",
      `force_along*COS(${toward})-force_across*SIN(${toward})`,
      { ...BELTING, twin: twin(2) },
    ),
    step(
      "pulley_z",
      "Fzp",
      t("Force along z", "Força em z"),
      "N",
      `force_along*SIN(${toward})+force_across*COS(${toward})`,
      { ...BELTING, twin: twin(3) },
    ),
  ];
  const row: LoadRow = { position: "pulley_position", force_y: "pulley_y", force_z: "pulley_z", force_x: "0", torque };
  return { inputs, steps, row };
}
