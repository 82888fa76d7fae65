import { t, type Text } from "../../common/text";
import * as drive from "../drives/steps";
import { axis, chart, curve, dimension, drawing, lettering, line, plot } from "../figures";
import { atLeast, atMost, each, heading, list, measure, report, step, table, whole } from "../parts";
import type { Template } from "../template";
import * as common from "./common";

const MOST_STEPS = 6;
const SPEED = t("Speed", "Rotação");
const STEP = t("Step", "Degrau");
const SERIES = t("Geometric series", "Série geométrica");
const OBTAINED = t("Obtained", "Obtida");

const turns = (name: string, symbol: string, label: Text, value: number) =>
  measure(name, symbol, label, "rotationalSpeed", value);

/** The steps are sketched this wide, in the unit of the diameters. */
const TREAD = "diameter_sum/6";
const TOP = `(cone_steps+0.5)*${TREAD}`;

/** A cone on an upright shaft. The pen goes round each step by six corners, and so ends on the next one's edge. */
function cone(shaft: string, diameters: string, name: Text) {
  const [tier, corner] = ["INT((i-1)/6)", "MOD(i-1,6)+1"];
  return [
    curve("part", {
      samples: 6 * MOST_STEPS,
      count: "6*cone_steps",
      x: `${shaft}+CHOOSE(${corner},-1,1,1,-1,-1,-1)*INDEX(${diameters},${tier}+1)/2`,
      y: `(${tier}+CHOOSE(${corner},0,0,1,1,0,1))*${TREAD}`,
    }),
    line("center", [shaft, `-${TREAD}`], [shaft, TOP]),
    lettering([shaft, TOP], name, "top"),
  ];
}

const cones = drawing(t("The two cones, with the belt on step 1", "Os dois cones, com a correia no degrau 1"), [
  cone("0", "tiers_driver", t("Countershaft", "Contraeixo")),
  cone("center", "tiers_driven", t("Spindle", "Árvore")),
  line("accent", ["-1*INDEX(tiers_driver,1)/2", `${TREAD}/2`], ["center+INDEX(tiers_driven,1)/2", `${TREAD}/2`]),
  dimension([0, `-${TREAD}`], ["center", `-${TREAD}`], "C", "bottom"),
]);

const eachSpeed = (column: string) => ({ samples: 2 * MOST_STEPS, count: "speeds", x: "i", y: `INDEX(${column},i)` });

export const pulleyCone: Template = {
  id: "pulley-cone",
  title: t("Stepped cones with a back gear", "Polias escalonadas com redutor"),
  purpose: t(
    "Designs two cones that, with a back gear, give a geometric series of speeds.",
    "Projeta dois cones de polias que, com um redutor de engrenagens, dão uma série geométrica de rotações.",
  ),
  source: common.CEFET,
  inputs: [
    turns("min_speed", "nmin", t("Lowest speed", "Menor rotação"), 100),
    turns("max_speed", "nmax", t("Highest speed", "Maior rotação"), 566),
    whole("speeds", "m", t("Number of speeds", "Número de rotações"), 6, {
      min: 4,
      max: 2 * MOST_STEPS,
      hint: t("An even number", "Um número par"),
    }),
    measure("min_diameter", "dmin", t("Smallest step", "Menor degrau"), "length", 140),
    drive.center(700),
    turns("motor_speed", "nm", t("Speed of the motor", "Rotação do motor"), 1750),
    measure("motor_diameter", "dm", t("Pulley of the motor", "Polia do motor"), "length", 100),
    heading(t("Teeth of the back gear", "Dentes do redutor")),
    whole("first_pinion", "z₁", t("First pair, driving", "Primeiro par, motora"), 22),
    whole("first_gear", "z₂", t("First pair, driven", "Primeiro par, movida"), 37),
    whole("second_pinion", "z₃", t("Second pair, driving", "Segundo par, motora"), 22),
    whole("second_gear", "z₄", t("Second pair, driven", "Segundo par, movida"), 37),
  ],
  steps: [
    heading(t("The series", "A série")),
    report("plan", "PULLEY_BACK_GEAR(min_speed,max_speed,speeds)"),
    step("step_ratio", "φ", t("Ratio of the series", "Razão da série"), "", "(max_speed/min_speed)^(1/(speeds-1))"),
    step("cone_steps", "k", t("Steps of each cone", "Degraus de cada cone"), "", "IF(MOD(speeds,2)=0,speeds/2,NA())", {
      digits: 0,
    }),
    step(
      "back_gear_ratio",
      "ig",
      t("Ratio that the back gear needs", "Relação necessária no redutor"),
      "",
      "1/step_ratio^cone_steps",
      { digits: 4 },
    ),
    step(
      "pair_ratio",
      "ip",
      t("That of each of two equal pairs", "A de cada um de dois pares iguais"),
      "",
      "SQRT(back_gear_ratio)",
      { digits: 4 },
    ),
    step(
      "min_cone_speed",
      "nc",
      t("Lowest speed of the cone", "Menor rotação do cone"),
      "rpm",
      "min_speed/back_gear_ratio",
    ),
    step(
      "input_speed",
      "n₀",
      t("Speed of the countershaft", "Rotação do contraeixo"),
      "rpm",
      "SQRT(min_cone_speed*max_speed)",
    ),
    step(
      "counter_diameter",
      "d₀",
      t("Pulley of the countershaft", "Polia do contraeixo"),
      "mm",
      "motor_diameter*motor_speed/input_speed",
      { digits: 1, twin: "PULLEY_DIAMETER(motor_diameter,motor_speed,input_speed)" },
    ),
    heading(t("The cones", "Os cones")),
    step(
      "diameter_sum",
      "S",
      t("Sum of the diameters of a step", "Soma dos diâmetros de um degrau"),
      "mm",
      "min_diameter*(min_cone_speed+input_speed)/min_cone_speed",
      { digits: 1 },
    ),
    table({
      name: "tiers",
      label: t("The steps, slowest first", "Os degraus, do mais lento ao mais rápido"),
      rows: MOST_STEPS,
      when: "i<=cone_steps",
      columns: [
        each("tier", "i", STEP, "", "i", { digits: 0 }),
        each("speed", "n", SPEED, "rpm", "min_cone_speed*step_ratio^(i-1)"),
        each("driver", "d", t("Driving", "Motora"), "mm", "diameter_sum*speed/(speed+input_speed)", { digits: 1 }),
        each("driven", "D", t("Driven", "Movida"), "mm", "diameter_sum-driver", { digits: 1 }),
        each("least_center", "Ci", t("Least center", "Centro mínimo"), "mm", "10*ABS(driver-driven)", { digits: 0 }),
      ],
    }),
    step(
      "min_center",
      "Cmin",
      t("Least center distance for one belt", "Menor entre-centros para uma só correia"),
      "mm",
      "MAX(tiers_least_center)",
      { digits: 1 },
    ),
    list({
      name: "cones",
      label: t("The cones", "Os cones"),
      call: "PULLEY_CONE(input_speed,min_cone_speed,max_speed,cone_steps,min_diameter)",
      room: MOST_STEPS,
    }),
    heading(t("The speeds obtained", "As rotações obtidas")),
    step(
      "teeth_ratio",
      "iz",
      t("Ratio that the teeth give", "Relação dada pelos dentes"),
      "",
      "first_pinion*second_pinion/(first_gear*second_gear)",
      { digits: 4 },
    ),
    list({
      name: "obtained",
      label: OBTAINED,
      call: "PULLEY_CONE_SPEEDS(input_speed,cones_driver_diameter,cones_driven_diameter,teeth_ratio)",
      room: 2 * MOST_STEPS,
    }),
    table({
      name: "gears",
      label: t("Each speed against the series", "Cada rotação comparada com a série"),
      rows: 2 * MOST_STEPS,
      when: "i<=speeds",
      columns: [
        each("tier", "", STEP, "", "INDEX(obtained_step,i)", { digits: 0 }),
        each(
          "geared",
          "",
          t("Back gear", "Redutor"),
          "",
          t("INDEX(obtained_back_gear,i)", 'IF(INDEX(obtained_back_gear,i)="in","com","sem")'),
        ),
        each("wanted", "ns", t("Series", "Série"), "rpm", "min_speed*step_ratio^(i-1)"),
        each("speed", "nr", OBTAINED, "rpm", "INDEX(obtained_speed,i)"),
        each("error", "ε", t("Error", "Erro"), "%", "100*ABS(speed/wanted-1)", { digits: 2 }),
      ],
    }),
  ],
  ownChecks: [
    atLeast(t("One belt fits every step", "Uma correia serve a todos os degraus"), "center", "min_center", "mm", 1),
    atLeast(t("The cones clear each other", "Os cones não se tocam"), "center", "diameter_sum/2", "mm", 1),
    atMost(t("Greatest error of speed", "Maior erro de rotação"), "MAX(gears_error)", 3, "%", 2),
  ],
  crossCheck: { result: "min_center", call: "MAX(cones_min_center)" },
  figures: [
    cones,
    chart(
      "scatter",
      t("The speeds", "As rotações"),
      axis(t("Place in the series", "Posição na série"), ""),
      axis(SPEED, "rpm", { isLog: true }),
      [plot(SERIES, "line", eachSpeed("gears_wanted")), plot(OBTAINED, "point", eachSpeed("gears_speed"))],
    ),
  ],
  notes: [
    t(
      "The cone gives the upper half of the series, and the back gear the lower. At this countershaft speed the two cones are identical.",
      "O cone dá a metade superior da série, e o redutor a inferior. Com esta rotação do contraeixo os dois cones são iguais.",
    ),
    t(
      "For a shorter center distance, give it to PULLEY_CONE, which then keeps the belt's length equal on all steps.",
      "Para um entre-centros menor, informe-o a PULLEY_CONE, que então iguala o comprimento da correia em todos os degraus.",
    ),
  ],
};
