import { t } from "../../common/text";
import { arrow, curve, dimension, drawing, lettering, line, type Coordinate, type Point } from "../figures";
import { atLeast, heading, lookUp, measure, noWarning, report, step } from "../parts";
import type { Template } from "../template";
import * as common from "./common";

/** The rim and the web are sketched, for no rule gives their thickness. */
const WALL = "MIN(face_width/10,(diameter-max_hub_diameter)/8)";
const RISE = "IF(ISNUMBER(crown),crown,min_crown)";
const EDGE = `diameter/2-${RISE}`;
const GAP = "(diameter/16)";

const HALF_OUTLINE: readonly Point[] = [
  ["face_width/2", EDGE],
  ["face_width/2", `${EDGE}-${WALL}`],
  [`MIN(${WALL},max_hub_length/4)`, `${EDGE}-${WALL}`],
  [`MIN(${WALL},max_hub_length/4)`, "max_hub_diameter/2"],
  ["max_hub_length/2", "max_hub_diameter/2"],
  ["max_hub_length/2", "shaft_diameter/2"],
  [0, "shaft_diameter/2"],
];

/** A diameter, measured from the axis as half sections do. */
function diameterAt(x: Coordinate, from: string, diameter: string, letter: string) {
  const tip: Point = [x, `${diameter}/2`];
  return [
    line("thin", [from, tip[1]], tip),
    ...arrow("thin", [x, 0], tip),
    lettering([x, `${diameter}/4`], letter, "right"),
  ];
}

const halfSection = drawing(
  t("Half section", "Meia seção"),
  [
    line("center", [`-face_width/2-${GAP}`, 0], [`face_width/2+5*${GAP}`, 0]),
    line("part", ...HALF_OUTLINE),
    line("part", ...HALF_OUTLINE.map(([x, y]): Point => [`-1*${x}`, y])),
    curve("part", { samples: 13, x: "face_width*(u-0.5)", y: `diameter/2-${RISE}*(2*u-1)^2` }),
    dimension(["-face_width/2", `diameter/2+${GAP}/2`], ["face_width/2", `diameter/2+${GAP}/2`], "B"),
    dimension(["-max_hub_length/2", `-${GAP}/2`], ["max_hub_length/2", `-${GAP}/2`], "Lh", "bottom"),
    lettering(["-face_width/2", "diameter/2"], t("crown h", "abaulamento h"), "left"),
    diameterAt(`face_width/2+${GAP}`, "max_hub_length/2", "shaft_diameter", "Ø s"),
    diameterAt(`face_width/2+2.5*${GAP}`, "max_hub_length/2", "max_hub_diameter", "Ø dh"),
    diameterAt(`face_width/2+4*${GAP}`, "0", "diameter", "Ø D"),
  ],
  360,
);

const construction = (solid: string, arms: string, welded: string) =>
  `IF(diameter<=300,"${solid}",IF(diameter<500,"${arms}","${welded}"))`;

export const pulleyFlat: Template = {
  id: "pulley-flat",
  title: t("Proportions of a flat pulley", "Proporções de uma polia plana"),
  purpose: t(
    "Finds the face, crown, hub and construction of a pulley for a flat belt.",
    "Determina a face, o abaulamento, o cubo e a construção de uma polia para correia plana.",
  ),
  source: common.CEFET,
  inputs: [
    measure("belt_width", "b", t("Width of the belt", "Largura da correia"), "length", 75),
    common.shaftDiameter,
    common.diameter(250),
  ],
  steps: [
    report("pulley", "PULLEY_FLAT(belt_width,shaft_diameter,diameter)"),
    heading(t("Rim", "Aro")),
    step("face_width", "B", common.FACE_WIDTH, "mm", "1.1*belt_width+10", { digits: 1 }),
    step("crown", "h", t("Crown", "Abaulamento"), "mm", `IFNA(${lookUp("pulley", "crown")},"—")`, { digits: 1 }),
    step("min_crown", "hmin", t("Least crown", "Menor abaulamento"), "mm", "MIN(0.01*face_width,4)", { digits: 2 }),
    step("max_crown", "hmax", t("Greatest crown", "Maior abaulamento"), "mm", "MIN(0.05*face_width,4)", { digits: 2 }),
    step(
      "max_flange_thickness",
      "tf",
      t("Greatest thickness of a flange", "Maior espessura de um flange"),
      "mm",
      lookUp("pulley", "max_flange_thickness"),
      { digits: 1 },
    ),
    heading(t("Hub", "Cubo")),
    ...common.hubSteps,
    heading(t("Body", "Corpo")),
    step(
      "body",
      "",
      t("Construction", "Construção"),
      "",
      t(construction("solid", "arms", "arms or welded"), construction("maciça", "braços", "braços ou solda")),
    ),
    step(
      "arm_rows",
      "",
      t("Rows of arms, if D > 300 mm", "Fileiras de braços, se D > 300 mm"),
      "",
      'IF(diameter>300,IF(face_width<=300,1,2),"—")',
      {
        digits: 0,
      },
    ),
    step("arms", "z", t("Number of arms", "Número de braços"), "", `IFNA(${lookUp("pulley", "arms")},"—")`, {
      digits: 0,
    }),
  ],
  ownChecks: [
    atLeast(
      t("Face wide enough for the hub", "Face suficiente para o cubo"),
      "face_width",
      "1.5*shaft_diameter",
      "mm",
      1,
    ),
    noWarning(t("The table lists this crown", "A tabela traz este abaulamento"), "pulley", "crown_not_listed"),
    noWarning(t("The table lists these arms", "A tabela traz estes braços"), "pulley", "arms_not_listed"),
  ],
  crossCheck: { result: "face_width", call: lookUp("pulley", "face_width") },
  figures: [halfSection],
  notes: [
    t(
      "The crown centers the belt. A side flange is one to two of its thicknesses high.",
      "O abaulamento centra a correia. Um flange lateral tem de altura uma a duas vezes sua espessura.",
    ),
    t(
      "A solid pulley may have lightening holes. The thickness of the rim and the web is only sketched.",
      "A polia maciça pode ter furos de alívio. As espessuras do aro e da alma são apenas esboçadas.",
    ),
  ],
};
