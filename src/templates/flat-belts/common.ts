// What the sheets of belt geometry, flat belts and metal belts share.
import { t, type Text } from "../../common/text";
import * as drive from "../drives/steps";
import { axis, chart, plot, sweep } from "../figures";
import { atLeast, atMost, lookUp, measure, step, word, wordsOf } from "../parts";

const { DRIVE_LABELS } = drive;

export const SHIGLEY = "Shigley, 17-2";

export const LABELS = {
  drivenDiameter: t("Diameter of the driven pulley", "Diâmetro da polia movida"),
  friction: t("Coefficient of friction", "Coeficiente de atrito"),
  developedFriction: t("Friction called on", "Atrito solicitado"),
  length: t("Length of the belt", "Comprimento da correia"),
  massPerLength: t("Mass per length", "Massa por comprimento"),
  minPulley: t("Smallest pulley", "Menor polia"),
  minWidth: t("Least width", "Largura mínima"),
  speedRatio: t("Speed ratio", "Relação de transmissão"),
  thickness: t("Thickness", "Espessura"),
  usableTension: t("Tension per width left for pulling", "Tração por largura que resta para puxar"),
  geometry: t("Geometry", "Geometria"),
  tensions: t("Tensions", "Trações"),
};

export const driverDiameter = (value: number | string) =>
  measure("driver_diameter", "d₁", t("Diameter of the driving pulley", "Diâmetro da polia motora"), "length", value);

export const drivenDiameter = (value: number | string | null, hint?: Text) =>
  measure("driven_diameter", "d₂", LABELS.drivenDiameter, "length", value, { hint });

export const friction = (value: number) => measure("friction", "f", LABELS.friction, "ratio", value, { max: 3 });
export const layout = word("layout", t("Layout", "Montagem"), wordsOf("BELT_LENGTH", "layout"), "open");

export const PULLEYS = "driver_diameter,driven_diameter";
export const IS_CROSSED = 'layout="crossed"';

export const sortedPulleys = [
  step("small_diameter", "d", DRIVE_LABELS.smallDiameter, "mm", `MIN(${PULLEYS})`, { digits: 1 }),
  step("large_diameter", "D", DRIVE_LABELS.largeDiameter, "mm", `MAX(${PULLEYS})`, { digits: 1 }),
];

/** The speeds, the wrap and the length of an open or a crossed belt. */
export const geometrySteps = [
  step("speed_ratio", "u", LABELS.speedRatio, "", "driven_diameter/driver_diameter"),
  step("driven_speed", "n₂", DRIVE_LABELS.drivenSpeed, "rpm", "speed/speed_ratio"),
  drive.beltSpeed("driver_diameter"),
  ...sortedPulleys,
  step(
    "spread",
    "s",
    t("Sum or difference of the diameters", "Soma ou diferença dos diâmetros"),
    "mm",
    `IF(${IS_CROSSED},large_diameter+small_diameter,large_diameter-small_diameter)`,
    { digits: 1 },
  ),
  step("span_angle", "α", t("Slope of the spans", "Inclinação dos ramos"), "°", "DEGREES(ASIN(spread/(2*center)))"),
  {
    ...drive.wrapAngle(`IF(${IS_CROSSED},180+2*span_angle,180-2*span_angle)`),
    twin: `BELT_WRAP(${PULLEYS},center,layout)`,
  },
  step("length", "L", LABELS.length, "mm", drive.exactLength("center", "spread"), { ...drive.IN_RADIANS, digits: 1 }),
];

export const designTorque = (formula: string) =>
  step("design_torque", "Td", t("Design torque", "Torque de projeto"), "N·m", formula, { digits: 2 });

export const netTension = drive.netTension("2000*design_torque/driver_diameter");

/** The formula of the least width, for a tension per width that is left for pulling. */
export const leastWidth = (usable: string) => `net_tension*tension_ratio/(${usable}*(tension_ratio-1))`;

export const minWidth = (formula: string) => step("min_width", "bmin", LABELS.minWidth, "mm", formula, { digits: 1 });

/** The formula of the friction that two spans call on, each less its centrifugal tension. */
export const frictionOf = (tight: string, slack: string) => `LN((${tight})/(${slack}))/RADIANS(wrap_angle)`;

export const developedFriction = (tight: string, slack: string) =>
  step("developed_friction", "f′", LABELS.developedFriction, "", frictionOf(tight, slack), drive.IN_RADIANS);

export const minPulley = (table: string) =>
  step("min_pulley", "dmin", LABELS.minPulley, "mm", lookUp("drive", "min_pulley"), {
    ...drive.shigleyTable(table),
    digits: 1,
  });

export const beltChecks = (width: string) => [
  atLeast(DRIVE_LABELS.width, width, "min_width", "mm", 1),
  atMost(t("Friction, against slip", "Atrito, contra o deslizamento"), "developed_friction", "friction"),
  atLeast(DRIVE_LABELS.smallDiameter, "small_diameter", "min_pulley", "mm", 1),
];

/** From the width that would need 1.3 times the friction to well past the chosen one. */
export function frictionChart(width: string, usable: string) {
  const narrowest = `net_tension/(${usable}*(1-1/tension_ratio^1.3))`;
  const [from, to] = [`MIN(${narrowest},${width})`, `2*MAX(${narrowest},${width})`];
  return chart(
    "scatter",
    t("Friction called on, against width", "Atrito solicitado em função da largura"),
    axis(DRIVE_LABELS.width, "mm"),
    axis(LABELS.friction, "", { min: 0 }),
    [
      plot(
        LABELS.developedFriction,
        "line",
        sweep(from, to, frictionOf(`x*${usable}`, `x*${usable}-net_tension`), { isLog: true }),
      ),
      plot(t("Available: above it the belt slips", "Disponível: acima dele a correia desliza"), "limit", [
        [from, "friction"],
        [to, "friction"],
      ]),
      plot(t("This belt", "Esta correia"), "point", [[width, "developed_friction"]]),
    ],
  );
}
