// What the screw jack and the power screw share.
import { t } from "../../common/text";
import { screwPowerCheck } from "../../functions/screws/power";
import { axis, chart, plot, sweep } from "../figures";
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
