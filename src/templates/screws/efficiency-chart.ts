import { t } from "../../common/text";
import { axis, chart, plot, sweep } from "../figures";

const THREAD = t("Efficiency of the thread", "Rendimento da rosca");
const efficiencyAt = (angle: string) => `MAX(TAN(RADIANS(${angle}))/TAN(RADIANS(${angle}+friction_angle)),0)`;

/** For a sheet that has `lead_angle` and `friction_angle`. */
export const efficiencyChart = chart(
  "scatter",
  THREAD,
  axis(t("Lead angle", "Ângulo de avanço"), "°", { min: 0 }),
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
