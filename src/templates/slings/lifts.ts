import { en, pt, t } from "../../common/text";
import {
  arc,
  arrow,
  axis,
  chart,
  circle,
  dimension,
  drawing,
  lettering,
  line,
  plot,
  polar,
  rectangle,
  sweep,
} from "../figures";
import {
  atMost,
  cases,
  each,
  heading,
  lookUp,
  measure,
  passing,
  report,
  reported,
  settings,
  step,
  whole,
  word,
  wordsOf,
} from "../parts";
import type { Report, Template } from "../template";

const STATICS = t("Statics", "Estática");
const RATINGS = { source: "EN 13414-1; EN 1492" };
const FORCE = { digits: 0 };
const WIDEST = 60;

const ANGLE = t("Angle of a leg from the vertical", "Ângulo da perna com a vertical");
const TENSION = t("Tension in a leg", "Tração em uma perna");
const USAGE = t("Usage of the sling", "Utilização da linga");

const load = measure("load", "W", t("Load", "Carga"), "force", "4 t");
const slingType = word("sling_type", t("Type of sling", "Tipo de linga"), wordsOf("SLING_SELECT", "type"), "synthetic");

const slingSteps = (sling: Report) => [
  reported(sling, "size", "", { ...RATINGS, digits: 0 }),
  reported(sling, "rating", "R", { ...RATINGS, ...FORCE }),
];

const ANGLE_NOTE = t(
  "The angle is between a leg and the vertical. American charts measure it from the horizontal.",
  "O ângulo é o da perna com a vertical. As tabelas americanas o medem a partir da horizontal.",
);

/** The functions take a bare angle under 2 for a slip, and rate no sling past the widest angle, where a check fails. */
const RATED_ANGLE = `IF(angle<2,angle&"°",MIN(angle,${WIDEST}))`;
const lift = report("sling", `SLING_SELECT(load,sling_type,hitch,legs,${RATED_ANGLE},options)`);

const HOOK = [0, 100] as const;
const HALF_WIDTH = "100*TAN(RADIANS(MIN(angle,70)))";

export const slingLift: Template = {
  id: "sling-lift",
  title: t("Sling for a lift", "Linga para um içamento"),
  purpose: t(
    "Finds the tension in each leg of a symmetrical hitch, and the smallest sling that may carry it.",
    "Determina a tração em cada perna de uma amarração simétrica e a menor linga que pode suportá-la.",
  ),
  source: STATICS,
  inputs: [
    load,
    slingType,
    word("hitch", t("Hitch", "Amarração"), wordsOf("SLING_SELECT", "hitch"), "direct"),
    whole("legs", "z", t("Legs", "Pernas"), 2, { max: 4 }),
    measure("angle", "β", ANGLE, "angle", 30, { min: 0, below: 90 }),
    whole("bearing_legs", "b₀", t("Parts that bear the load", "Ramos que suportam a carga"), null, {
      max: 3,
      hint: t("Optional; at most 2 if empty", "Opcional; no máximo 2 se vazio"),
    }),
    measure("bend_ratio", "D/d", t("Bend round the load", "Curvatura em torno da carga"), "ratio", null, {
      min: 1,
      hint: t("For wire rope in a basket", "Para cabo de aço em cesto"),
    }),
    word("method", t("Rating", "Classificação"), wordsOf("SLING_SELECT", "method"), "uniform"),
  ],
  steps: [
    step(
      "parts",
      "p",
      t("Parts that the load hangs on", "Ramos em que a carga pende"),
      "",
      'IF(hitch="basket",2*legs,legs)',
      { digits: 0 },
    ),
    step(
      "bearing",
      "b",
      t("Parts taken to bear it", "Ramos considerados portantes"),
      "",
      "IF(ISNUMBER(bearing_legs),bearing_legs,MIN(parts,2))",
      { digits: 0 },
    ),
    step("tension", "F", TENSION, "N", "load/(bearing*COS(RADIANS(angle)))", {
      ...FORCE,
      twin: `SLING_TENSION(load,parts,${RATED_ANGLE},bearing_legs)`,
    }),
    settings("options", passing("bearing_legs", "bend_ratio", "method")),
    lift,
    reported(lift, "mode_factor", "M", { ...RATINGS, digits: 2 }),
    step(
      "required_rating",
      "Rreq",
      t("Rating needed of one leg", "Capacidade necessária de uma perna"),
      "N",
      "load/mode_factor",
      { ...RATINGS, ...FORCE },
    ),
    ...slingSteps(lift),
    step(
      "working_load",
      "WLL",
      t("Working load limit of the hitch", "Carga máxima de trabalho da amarração"),
      "N",
      "mode_factor*rating",
      { ...RATINGS, ...FORCE },
    ),
    step("usage", "u", USAGE, "", "load/working_load", { ...RATINGS, digits: 2 }),
  ],
  ownChecks: [atMost(USAGE, "usage", 1, "", 2), atMost(ANGLE, "angle", WIDEST, "°", 1)],
  crossCheck: { result: "working_load", call: `SLING_WLL(rating,sling_type,hitch,legs,${RATED_ANGLE},options)` },
  figures: [
    drawing(
      t("The hitch", "A amarração"),
      [
        circle("part", [0, 106], 6),
        line("accent", [`-${HALF_WIDTH}`, 0], HOOK, [HALF_WIDTH, 0]),
        line(
          "accent",
          [`-${HALF_WIDTH}`, 0],
          [`-${HALF_WIDTH}`, 'IF(hitch="direct",0,-32)'],
          [HALF_WIDTH, 'IF(hitch="direct",0,-32)'],
          [HALF_WIDTH, 0],
        ),
        rectangle("part", [`-${HALF_WIDTH}-25`, 0], [`${HALF_WIDTH}+25`, -30]),
        line("center", HOOK, [0, 0]),
        arc("thin", HOOK, 55, -90, "MIN(angle,70)-90", 9),
        lettering(polar(HOOK, 58, "MIN(angle,70)/2-90"), "β", "bottom"),
        arrow("force", [0, -15], [0, -55]),
        lettering([0, -48], "W", "right"),
      ],
      280,
    ),
    chart(
      "scatter",
      t("Tension against the angle", "Tração em função do ângulo"),
      axis(ANGLE, "°", { min: 0 }),
      axis(TENSION, "N", { min: 0 }),
      [
        plot(TENSION, "line", sweep(0, 75, "load/(bearing*COS(RADIANS(x)))", { samples: 16 })),
        plot(t("Widest allowed", "Máximo admitido"), "limit", [
          [WIDEST, 0],
          [WIDEST, "4*load/bearing"],
        ]),
        plot(t("This lift", "Este içamento"), "point", [["angle", "tension"]]),
      ],
    ),
  ],
  notes: [
    ANGLE_NOTE,
    t(
      "A rigid load may hang on two legs, however many are fitted.",
      "Uma carga rígida pode pender de só duas pernas, quantas quer que haja.",
    ),
  ],
};

const OFFSET = "SLING_OFFSET(load,distance_1,distance_2,height)";
const LEGS = [1, 2].map((leg) => t(en`Leg ${leg}`, pt`Perna ${leg}`));
const twinsOf = (key: string) => ({ twins: [1, 2].map((leg) => lookUp("offset", `${key}_${leg}`)) });
const oneLeg = report("sling", 'SLING_SELECT(greatest_tension,sling_type,"direct",1,0)');
const DEPTH = "0.15*(distance_1+distance_2)";

export const slingOffset: Template = {
  id: "sling-offset",
  title: t("Sling for an off-center load", "Linga para uma carga descentrada"),
  purpose: t(
    "Finds the lengths and tensions of two legs that hold the hook over the center of gravity.",
    "Determina os comprimentos e as trações de duas pernas que mantêm o gancho sobre o centro de gravidade.",
  ),
  source: STATICS,
  inputs: [
    load,
    measure(
      "distance_1",
      "x₁",
      t("From the center of gravity to point 1", "Do centro de gravidade ao ponto 1"),
      "length",
      "1 m",
    ),
    measure(
      "distance_2",
      "x₂",
      t("From the center of gravity to point 2", "Do centro de gravidade ao ponto 2"),
      "length",
      "2 m",
    ),
    measure(
      "height",
      "H",
      t("Height of the hook over those points", "Altura do gancho sobre esses pontos"),
      "length",
      "2.5 m",
    ),
    slingType,
  ],
  steps: [
    cases(LEGS, [
      each("reach", "x", t("Horizontal distance", "Distância horizontal"), "mm", ["distance_1", "distance_2"], {
        digits: 0,
      }),
      each("vertical", "V", t("Share of the load", "Parcela da carga"), "N", "load*(1-reach/(distance_1+distance_2))", {
        ...FORCE,
        ...twinsOf("vertical"),
      }),
      each("length", "L", t("Length", "Comprimento"), "mm", "SQRT(reach^2+height^2)", {
        digits: 0,
        ...twinsOf("length"),
      }),
      each("angle", "β", ANGLE, "°", "DEGREES(ATAN(reach/height))", { digits: 1, ...twinsOf("angle") }),
      each("tension", "F", TENSION, "N", "vertical*length/height", { ...FORCE, ...twinsOf("tension") }),
    ]),
    step(
      "horizontal",
      "Fh",
      t("Force that squeezes the load", "Força que comprime a carga"),
      "N",
      "vertical_1*distance_1/height",
      FORCE,
    ),
    report("offset", OFFSET),
    heading(t("One sling for either leg", "Uma linga para qualquer das pernas")),
    step("greatest_tension", "Fmax", t("The larger tension", "A maior tração"), "N", "MAX(tension_1,tension_2)", FORCE),
    oneLeg,
    ...slingSteps(oneLeg),
    step("usage", "u", USAGE, "", "greatest_tension/rating", { ...RATINGS, digits: 2 }),
  ],
  ownChecks: [
    ...LEGS.map((leg, i) => atMost(t(en`${leg}: angle`, pt`${leg}: ângulo`), `angle_${i + 1}`, WIDEST, "°", 1)),
    atMost(USAGE, "usage", 1, "", 2),
  ],
  crossCheck: {
    result: "greatest_tension",
    call: `MAX(${lookUp("offset", "tension_1")},${lookUp("offset", "tension_2")})`,
  },
  figures: [
    drawing(t("The lift, to scale", "O içamento, em escala"), [
      line("accent", ["-distance_1", 0], [0, "height"], ["distance_2", 0]),
      rectangle("part", ["-distance_1", 0], ["distance_2", `-${DEPTH}`]),
      dimension([0, 0], [0, "height"], "H", "right"),
      dimension(["-distance_1", `-1.6*${DEPTH}`], [0, `-1.6*${DEPTH}`], "x₁", "bottom"),
      dimension([0, `-1.6*${DEPTH}`], ["distance_2", `-1.6*${DEPTH}`], "x₂", "bottom"),
      arrow("force", [0, `-0.3*${DEPTH}`], [0, `-1.5*${DEPTH}`]),
      lettering([0, `-0.6*${DEPTH}`], "W", "right"),
      lettering(["-distance_1/2", "height/2"], "1", "left"),
      lettering(["distance_2/2", "height/2"], "2", "right"),
    ]),
  ],
  notes: [ANGLE_NOTE],
};
