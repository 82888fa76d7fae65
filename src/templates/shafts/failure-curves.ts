import { t, type Text } from "../../common/text";
import { axis, chart, plot, sweep } from "../figures";
import { section } from "./strength";

/** A section's von Mises stresses against the curve of each criterion. */
export const failureCurves = (title: Text) =>
  chart(
    "scatter",
    title,
    axis(section.label("mean_stress"), "MPa", { min: 0 }),
    axis(section.label("alternating_stress"), "MPa", { min: 0 }),
    [
      plot("ASME", "line", { samples: 19, x: "yield_strength*SIN(u*PI()/2)", y: "endurance_limit*COS(u*PI()/2)" }),
      plot(
        "Gerber",
        "line",
        sweep(0, "ultimate_strength", "endurance_limit*(1-(x/ultimate_strength)^2)", { samples: 19 }),
      ),
      plot("Goodman", "line", [
        [0, "endurance_limit"],
        ["ultimate_strength", 0],
      ]),
      plot("Soderberg", "line", [
        [0, "endurance_limit"],
        ["yield_strength", 0],
      ]),
      plot(t("Working point", "Ponto de trabalho"), "point", [["mean_stress", "alternating_stress"]]),
    ],
  );
