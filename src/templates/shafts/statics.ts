import { t } from "../../common/text";
import { arrow, circle, drawing, lettering, line, type Shape } from "../figures";
import { ANY_SIGN, atMost, each, heading, inputColumn, inputTable, measure, step, table } from "../parts";
import type { Template } from "../template";
import {
  LOAD_COLUMNS,
  MOMENT,
  POSITION,
  SHAFT,
  STATICS,
  TORQUE,
  along,
  alongShaft,
  bearingInputs,
  diagram,
  reactionSteps,
  sectionColumns,
} from "./equilibrium";
import { pressureAngle, spurGear, type LoadRow } from "./loads";

const FREE_ROWS = 4;
const SECTIONS = 6;

const driven = spurGear({
  name: "input",
  index: "₁",
  label: t("Gear 1, driven", "Engrenagem 1, movida"),
  at: 0,
  module: 6,
  teeth: 112,
  meshAngle: 90,
  torque: "torque",
});
const driving = spurGear({
  name: "output",
  index: "₂",
  label: t("Gear 2, driving", "Engrenagem 2, motora"),
  at: 890,
  module: 7,
  teeth: 19,
  meshAngle: 270,
  torque: "-torque",
});

const freeRows = Array.from({ length: FREE_ROWS }, (_, i): LoadRow => {
  const cell = (key: string) => `N(INDEX(free_${key},${i + 1}))`;
  return {
    position: cell("position"),
    force_y: cell("force_y"),
    force_z: cell("force_z"),
    force_x: cell("force_x"),
    torque: cell("torque"),
  };
});

const KINDS = { mm: "length", N: "force", "N·m": "torque" } as const;
const [LEFT, RIGHT] = ["MIN(diagram_position)", "MAX(diagram_position)"];
const size = (share: number) => `${share}*(${RIGHT}-${LEFT})`;

const support = (x: string, letter: string): Shape[] => [
  line("part", [x, 0], [`${x}-${size(0.018)}`, size(-0.04)], [`${x}+${size(0.018)}`, size(-0.04)], [x, 0]),
  lettering([x, size(-0.04)], letter, "bottom"),
];

const gear = (x: string, number: string): Shape[] => [
  line("accent", [x, size(-0.07)], [x, size(0.07)]),
  lettering([x, size(0.07)], number, "top"),
];

const ORIGIN = [`${LEFT}-${size(0.18)}`, 0] as const;

const sketch = drawing(
  t("The shaft and its axes; z points at the reader", "O eixo e seus eixos coordenados; z aponta para o leitor"),
  [
    line("part", [LEFT, 0], [RIGHT, 0]),
    support("bearing_a", "A"),
    support("bearing_b", "B"),
    gear("input_position", "1"),
    gear("output_position", "2"),
    arrow("thin", ORIGIN, [`${ORIGIN[0]}+${size(0.08)}`, 0]),
    arrow("thin", ORIGIN, [ORIGIN[0], size(0.07)]),
    circle("thin", ORIGIN, size(0.008)),
    lettering([`${ORIGIN[0]}+${size(0.08)}`, 0], "x", "right"),
    lettering([ORIGIN[0], size(0.07)], "y", "top"),
    lettering([ORIGIN[0], size(-0.008)], "z", "bottom"),
  ],
  200,
);

const RESULTANT = t("Resultant", "Resultante");
const inPlanes = (y: string, z: string, resultant: string) => [
  along(t("Plane xy", "Plano xy"), "dashed", y),
  along(t("Plane xz", "Plano xz"), "dashed", z),
  along(RESULTANT, "line", resultant),
];

export const shaftStatics: Template = {
  id: "shaft-statics",
  title: t("Reactions and diagrams of a shaft", "Reações e diagramas de um eixo"),
  purpose: t(
    "Finds the bearing loads and the shear, moment and torque along a shaft with two spur gears.",
    "Determina as cargas nos mancais e a cortante, o momento e o torque ao longo de um eixo com duas engrenagens retas.",
  ),
  source: STATICS,
  inputs: [
    ...bearingInputs(50, 850),
    measure("torque", "T", TORQUE, "torque", 400),
    pressureAngle,
    ...driven.inputs,
    ...driving.inputs,
    inputTable(
      "free",
      t("Other loads", "Outras cargas"),
      LOAD_COLUMNS.map(({ key, symbol, label, unit }) =>
        inputColumn(key, symbol, label, KINDS[unit], { ...ANY_SIGN, optional: key !== "position" }),
      ),
      [],
      { room: FREE_ROWS },
    ),
    inputTable(
      "sections",
      t("Sections to look at", "Seções a examinar"),
      [inputColumn("position", "x", POSITION, "length", ANY_SIGN)],
      [[30], [100], [800], [865]],
      { room: SECTIONS },
    ),
  ],
  steps: [
    ...driven.steps,
    ...driving.steps,
    ...reactionSteps([driven.row, driving.row, ...freeRows]),
    step("a_axial", "Ax", t("Axial reaction, at A", "Reação axial, em A"), "N", "-SUM(loads_force_x)", { digits: 0 }),
    heading(t("Internal forces", "Esforços internos")),
    table({
      name: "cuts",
      label: t("At each section", "Em cada seção"),
      rows: SECTIONS,
      when: "ISNUMBER(INDEX(sections_position,i))",
      columns: [each("x", "x", POSITION, "mm", "INDEX(sections_position,i)", { digits: 1 }), ...sectionColumns],
    }),
    step(
      "greatest_moment",
      "Mmax",
      t("Greatest moment of these sections", "Maior momento dessas seções"),
      "N·m",
      "MAX(cuts_moment)",
      { digits: 1 },
    ),
    diagram(4 + FREE_ROWS),
  ],
  ownChecks: [
    atMost(
      t("The torques balance", "Os torques se equilibram"),
      "ABS(SUM(loads_twist))",
      "0.01*MAX(MAX(loads_twist),-MIN(loads_twist))",
      "N·m",
      1,
    ),
  ],
  crossCheck: {
    result: "greatest_moment",
    call: `SHAFT_SECTION(${SHAFT},INDEX(cuts_x,MATCH(greatest_moment,cuts_moment,0)))`,
  },
  figures: [
    sketch,
    alongShaft(t("Shear force", "Força cortante"), "N", inPlanes("shear_y", "shear_z", "shear")),
    alongShaft(MOMENT, "N·m", inPlanes("moment_xy", "moment_xz", "moment")),
    alongShaft(TORQUE, "N·m", [along(TORQUE, "line", "torque")]),
  ],
  notes: [
    t(
      "The shaft turns about +x. A torque is positive where power enters. The radial loads on A and B go on to the bearing sheets.",
      "O eixo gira em torno de +x. O torque é positivo onde a potência entra. As cargas radiais em A e B seguem para as planilhas de rolamentos.",
    ),
  ],
};
