// What the sheets of belt geometry, flat belts and metal belts share.
import { t } from "../../common/text";
import { inShigley } from "../../core/sources";
import * as any from "../drives/steps";
import { axis, chart, plot, sweep } from "../figures";
import { step } from "../parts";
import { IS_CROSSED, PULLEYS, flat } from "./inputs";

export const source = inShigley("§17-2");

export const sortedPulleys = (pulleys = PULLEYS) => [
  step("small_diameter", "d", t("Diameter of the small pulley", "Diâmetro da polia menor"), "mm", `MIN(${pulleys})`),
  step("large_diameter", "D", t("Diameter of the large pulley", "Diâmetro da polia maior"), "mm", `MAX(${pulleys})`),
];

/** The speeds, the wrap and the length of an open or a crossed belt. */
export const geometrySteps = [
  flat.step("speed_ratio", "u", "driven_diameter/driver_diameter"),
  flat.step("driven_speed", "n₂", "speed/speed_ratio"),
  any.beltSpeed("driver_diameter"),
  ...sortedPulleys(),
  step(
    "spread",
    "s",
    t("Sum or difference of the diameters", "Soma ou diferença dos diâmetros"),
    "mm",
    `IF(${IS_CROSSED},large_diameter+small_diameter,large_diameter-small_diameter)`,
  ),
  step("span_angle", "α", t("Slope of the spans", "Inclinação dos ramos"), "°", "DEGREES(ASIN(spread/(2*center)))"),
  flat.step("wrap_angle", "θ", `IF(${IS_CROSSED},180+2*span_angle,180-2*span_angle)`, {
    twin: `BELT_WRAP(${PULLEYS},center,layout)`,
    source: t("Shigley, eq. 17-1; crossed, 17-3", "Shigley, eq. 17-1; cruzada, 17-3"),
  }),
  flat.step("length", "L", any.exactLength("center", "spread"), {
    source: t("Shigley, eq. 17-2; crossed, 17-4; in rad", "Shigley, eq. 17-2; cruzada, 17-4; em rad"),
  }),
];

/** The searches refuse a wrap under 120°, so they get the least center distance that has it, and the checks name the fault. */
export const SEARCHED_CENTER = "MAX(center,ABS(driver_diameter-driven_diameter))";

export const netTension = flat.step("net_tension", "ΔF", "2000*design_torque/driver_diameter");

/** The formula of the least width, for a tension per width that is left for pulling. */
export const leastWidth = (usable: string) => `net_tension*tension_ratio/(${usable}*(tension_ratio-1))`;

/** The formula of the friction that two spans call on, each less its centrifugal tension. */
export const frictionOf = (tight: string, slack: string) => `LN((${tight})/(${slack}))/RADIANS(wrap_angle)`;

export const developedFriction = (tight: string, slack: string) =>
  flat.step("developed_friction", "f′", frictionOf(tight, slack), any.IN_RADIANS);

/** From the width that would need 1.3 times the friction to well past the chosen one. */
export function frictionChart(width: string, usable: string) {
  const narrowest = `net_tension/(${usable}*(1-1/tension_ratio^1.3))`;
  const [from, to] = [`MIN(${narrowest},${width})`, `2*MAX(${narrowest},${width})`];
  return chart(
    "scatter",
    t("Friction called on, against width", "Atrito solicitado em função da largura"),
    axis(flat.label("width"), "mm"),
    axis(flat.label("friction"), "", { min: 0 }),
    [
      plot(
        flat.label("developed_friction"),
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
