import { t, type Text } from "../../common/text";
import { arc, axis, chart, dimension, drawing, lettering, line, plot, type Plot, type Shape } from "../figures";
import { part } from "./inputs";
import { strengthAt } from "./steps";

const ALTERNATING = t("Alternating stress", "Tensão alternada");
/** Where it is unknown, its lines shrink onto the axis. */
const YIELD = "N(yield_strength)";
const CHART_END = "10*knee_cycles";

/** A working point whose life may be a word: it then stands at that end of the chart. */
export const lifePoint = (name: Text | string, life: string, stress: string): Plot =>
  plot(name, "point", [
    [`IF(ISNUMBER(${life}),MIN(${life},${CHART_END}),IF(${life}="infinite",${CHART_END},1000))`, stress],
  ]);

export const snChart = (points: readonly Plot[]) =>
  chart(
    "scatter",
    t("S-N diagram", "Diagrama S-N"),
    axis(part.label("life"), "", { isLog: true, min: 1000, numberFormat: "0E+00" }),
    axis(ALTERNATING, "MPa", { isLog: true }),
    [
      plot(t("Fatigue strength", "Resistência à fadiga"), "line", [
        [1000, "short_strength"],
        ["knee_cycles", "snreal"],
        [CHART_END, strengthAt(`(${CHART_END})`)],
      ]),
      ...points,
    ],
  );

export function haighChart() {
  const crossing = `MAX(ultimate_strength*(${YIELD}-snreal)/(ultimate_strength-snreal),0)`;
  return chart(
    "scatter",
    t("Haigh diagram", "Diagrama de Haigh"),
    axis(t("Mean stress", "Tensão média"), "MPa"),
    axis(ALTERNATING, "MPa", { min: 0 }),
    [
      plot("Goodman", "line", [
        [0, "snreal"],
        ["ultimate_strength", 0],
      ]),
      plot("Soderberg", "line", [
        [0, "snreal"],
        [YIELD, 0],
      ]),
      plot(t("Yield", "Escoamento"), "limit", [
        [0, YIELD],
        [YIELD, 0],
      ]),
      plot(t("Load line", "Linha de carga"), "dashed", [
        [0, 0],
        ["MAX(safety_factor,1)*mean", "MAX(safety_factor,1)*alternating"],
      ]),
      plot(t("Working point", "Ponto de trabalho"), "point", [["mean", "alternating"]]),
      plot("σ*", "point", [[crossing, `${YIELD}-${crossing}`]]),
    ],
  );
}

/** A step from D to d with its fillet, to scale. A fillet that the step has no room for is drawn smaller. */
export function notchSketch(title: Text, { large = "large", small = "small", radius = "radius" } = {}) {
  const fillet = `MIN(${radius},(${large}-${small})/2)`;
  const [left, right] = [`-1.2*${large}`, `1.6*${large}`];
  const side = (sign: "" | "-"): Shape[] => [
    line(
      "part",
      [left, 0],
      [left, `${sign}${large}/2`],
      [0, `${sign}${large}/2`],
      [0, `${sign}(${small}/2+${fillet})`],
    ),
    arc("accent", [fillet, `${sign}(${small}/2+${fillet})`], fillet, `${sign}180`, `${sign}270`, 9),
    line("part", [fillet, `${sign}${small}/2`], [right, `${sign}${small}/2`], [right, 0]),
  ];
  const across = (x: string, size: string, letter: string) =>
    dimension([x, `-${size}/2`], [x, `${size}/2`], letter, "right");
  return drawing(
    title,
    [
      line("center", [`1.1*${left}`, 0], [`1.1*${right}`, 0]),
      side(""),
      side("-"),
      across(`-0.6*${large}`, large, "D"),
      across(large, small, "d"),
      line("thin", [`0.3*${fillet}`, `${small}/2+0.3*${fillet}`], [`0.3*${large}`, `${large}/2`]),
      lettering([`0.3*${large}`, `${large}/2`], "r", "right"),
    ],
    220,
  );
}

export const BAR_SKETCH = t("The stepped bar", "A barra escalonada");
export const SHOULDER_SKETCH = t("The shoulder", "O ressalto");
