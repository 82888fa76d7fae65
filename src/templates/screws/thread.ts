// What the screw jack and the power screw share.
import { t } from "../../common/text";
import { FIRST_THREAD_SHARE } from "../../core/screws/power-screw";
import { screwPowerCheck } from "../../functions/screws/power";
import { axis, chart, plot, sweep } from "../figures";
import { heading, step } from "../parts";
import { sheetOf } from "../sheet-of";

export const screw = sheetOf(screwPowerCheck);

/** `flank` is the formula of the flank angle, half the included one. */
export const threadAngles = (flank: string) => [
  screw.step("lead_angle", "λ", "DEGREES(ATAN(lead/(PI()*mean_diameter)))"),
  screw.step("friction_angle", "ρ", `DEGREES(ATAN(friction/COS(RADIANS(${flank}))))`),
];

/** The torques to raise and to lower, with the formula of the collar's, and the efficiency. */
export function torqueSteps(collar: string) {
  const torqueAt = (angle: string) => `load*mean_diameter*TAN(RADIANS(${angle}))/2000+${collar}`;
  return [
    screw.step("raise_torque", "T↑", torqueAt("friction_angle+lead_angle")),
    screw.step("lower_torque", "T↓", torqueAt("friction_angle-lead_angle"), { digits: 2 }),
    screw.step("efficiency", "η", "load*lead/(2000*PI()*raise_torque)"),
  ];
}

/** In the body, and at the root of the first thread. */
export const stressSteps = (pitch: string) => [
  screw.step("axial_stress", "σ", "4*load/(PI()*root_diameter^2)"),
  screw.step("torsional_stress", "τ", "16000*raise_torque/(PI()*root_diameter^3)"),
  screw.step("von_mises", "σ′", "SQRT(axial_stress^2+3*torsional_stress^2)"),
  screw.step("yield_safety", "ny", "yield_strength/von_mises"),
  screw.step("thread_bending_stress", "σb", `6*${FIRST_THREAD_SHARE}*load/(PI()*root_diameter*${pitch})`),
  screw.step("root_von_mises", "σr′", "SQRT(thread_bending_stress^2+thread_bending_stress*axial_stress+von_mises^2)"),
  screw.step("root_safety", "nr", "yield_strength/root_von_mises"),
];

export const bucklingSteps = (endFactor: string) => [
  heading(t("Buckling", "Flambagem"), t("Euler and Johnson", "Euler e Johnson")),
  screw.step("slenderness", "s", "4*length/root_diameter"),
  step("end_factor", "C", t("Factor of the ends", "Fator das extremidades"), "", endFactor),
  step("euler_stress", "σE", t("Euler's stress", "Tensão de Euler"), "MPa", "end_factor*PI()^2*modulus/slenderness^2"),
  step(
    "critical_stress",
    "σcr",
    t("Buckling stress", "Tensão de flambagem"),
    "MPa",
    "IF(euler_stress<=yield_strength/2,euler_stress,yield_strength-yield_strength^2/(4*euler_stress))",
  ),
  screw.step("buckling_safety", "nb", "critical_stress/axial_stress"),
];

const THREAD = t("Efficiency of the thread", "Rendimento da rosca");
const efficiencyAt = (angle: string) => `MAX(TAN(RADIANS(${angle}))/TAN(RADIANS(${angle}+friction_angle)),0)`;

export const efficiencyChart = chart(
  "scatter",
  THREAD,
  axis(screw.label("lead_angle"), "°", { min: 0 }),
  axis(THREAD, "", { min: 0, max: 1 }),
  [
    plot(
      t("At this friction", "Com este atrito"),
      "line",
      sweep(0.2, "MAX(40,lead_angle)", efficiencyAt("x"), { isLog: true }),
    ),
    plot(t("Self-locking ends", "Fim do autotravamento"), "limit", [
      ["friction_angle", 0],
      ["friction_angle", 1],
    ]),
    plot(t("This screw", "Este parafuso"), "point", [["lead_angle", efficiencyAt("lead_angle")]]),
  ],
);
