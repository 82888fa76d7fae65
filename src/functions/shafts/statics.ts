import { choice, count, field, label, listFunction, reportFunction, valueFunction } from "../../cells";
import { checkResultSize } from "../../cells/results";
import { t } from "../../common/text";
import { REACTION_CHECKS } from "../../core/shafts/checks";
import * as statics from "../../core/shafts/statics";
import { FEI } from "../../core/sources";
import { EXAMPLE_LOADS, POSITION, bearingA, bearingB, loads, position } from "./arguments";

const supported = { loads, bearingA, bearingB };

const thrustBearing = choice(
  label("mancal_axial", "The bearing that takes the axial force", "O mancal que recebe a força axial"),
  { a: [], b: [] },
).default("a");

const STATICS = {
  validity: t(
    "Point loads on a shaft with two simple supports. Loads may overhang.",
    "Cargas concentradas em um eixo sobre dois apoios simples. Pode haver cargas em balanço.",
  ),
  source: FEI,
};

const INTERNAL_FORCES = String.raw`M_{xy} = \sum \left[F_y\,(x - x_i) - C_z\right] \qquad M_{xz} = \sum \left[F_z\,(x - x_i) + C_y\right]`;

function reactionFields(bearing: "A" | "B") {
  return {
    y: field("N", `Reaction of bearing ${bearing} along y`, `Reação do mancal ${bearing} em y`),
    z: field("N", `Reaction of bearing ${bearing} along z`, `Reação do mancal ${bearing} em z`),
    radial: field("N", `Radial load of bearing ${bearing}`, `Carga radial do mancal ${bearing}`),
    axial: field("N", `Axial reaction of bearing ${bearing}`, `Reação axial do mancal ${bearing}`),
  };
}

const [A, B] = [reactionFields("A"), reactionFields("B")];

export const shaftReactions = reportFunction({
  ...STATICS,
  name: "SHAFT_REACTIONS",
  summary: t("Bearing reactions and largest moment of a shaft.", "Reações nos mancais e maior momento de um eixo."),
  keywords: "support bearing load apoio mancal estática",
  equation: String.raw`B_y = -\frac{\sum \left[F_y\,(x_i - a) + C_z\right]}{b - a} \qquad A_y = -\sum F_y - B_y`,
  notes: t(
    "Reactions are the forces of the bearings on the shaft.",
    "As reações são as forças dos mancais sobre o eixo.",
  ),
  args: { ...supported, thrustBearing },
  example: [EXAMPLE_LOADS, 0, 760],
  compute: (shaft) => statics.reactions(statics.solveStatics(shaft)),
  rows: {
    aY: A.y,
    aZ: A.z,
    aRadial: A.radial,
    aAxial: A.axial,
    bY: B.y,
    bZ: B.z,
    bRadial: B.radial,
    bAxial: B.axial,
    maxMoment: field("N·m", "Largest resultant bending moment", "Maior momento fletor resultante"),
    maxMomentPosition: field("mm", "Position of the largest moment", "Posição do maior momento"),
    maxTorque: field("N·m", "Largest torque, by magnitude", "Maior torque, em módulo"),
    torqueResidual: field("N·m", "Sum of the applied torques", "Soma dos torques aplicados"),
  },
  checks: REACTION_CHECKS,
});

const CUT_FIELDS = {
  position: POSITION,
  shearY: field("N", "Shear force along y", "Força cortante em y"),
  shearZ: field("N", "Shear force along z", "Força cortante em z"),
  shear: field("N", "Resultant shear force", "Força cortante resultante"),
  momentXy: field("N·m", "Bending moment in the plane xy", "Momento fletor no plano xy"),
  momentXz: field("N·m", "Bending moment in the plane xz", "Momento fletor no plano xz"),
  moment: field("N·m", "Resultant bending moment", "Momento fletor resultante"),
  torque: field("N·m", "Twisting moment", "Momento torçor"),
  axial: field("N", "Axial force, tension positive", "Força normal, tração positiva"),
};

export const shaftDiagram = listFunction({
  ...STATICS,
  name: "SHAFT_DIAGRAM",
  summary: t(
    "Shear, moment and torque along a shaft, ready to chart.",
    "Cortante, momento e torque ao longo do eixo, prontos para um gráfico.",
  ),
  keywords: "bending diagram diagrama momento fletor esforços",
  equation: INTERNAL_FORCES,
  notes: t(
    "Each value sums everything to the left. Every load and bearing has two rows, its left side and its right, so that a scatter chart draws the jumps. The torques must balance within 1 %.",
    "Cada valor soma tudo o que está à esquerda. Cada carga e mancal tem duas linhas, o lado esquerdo e o direito, para que o gráfico de dispersão desenhe os saltos. Os torques devem se equilibrar dentro de 1 %.",
  ),
  args: {
    ...supported,
    divisions: count(
      label(
        "divisões",
        "Equal steps between neighboring loads and bearings",
        "Passos iguais entre cargas e mancais vizinhos",
      ),
      { max: 100 },
    ).default(1),
    thrustBearing,
  },
  example: [EXAMPLE_LOADS, 0, 760],
  compute: (shaft) => {
    const solved = statics.solveStatics(shaft);
    checkResultSize(
      statics.diagramLength(solved, shaft.divisions) + 1,
      Object.keys(CUT_FIELDS).length,
      "loads",
      "divisions",
    );
    return statics.diagram(solved, shaft.divisions);
  },
  columns: CUT_FIELDS,
});

const FORCE_KEYS = {
  shear_y: "shearY",
  shear_z: "shearZ",
  shear: "shear",
  moment_xy: "momentXy",
  moment_xz: "momentXz",
  moment: "moment",
  torque: "torque",
  axial: "axial",
} as const;

/** A column of positions shares one table of loads, which is solved once for all of them. */
const solutions = new WeakMap<object, { readonly supports: string; readonly solved: statics.Statics }>();

function solvedOnce(shaft: statics.LoadedShaft): statics.Statics {
  const supports = `${shaft.bearingA} ${shaft.bearingB} ${shaft.thrustBearing}`;
  const known = solutions.get(shaft.loads);
  if (known?.supports === supports) return known.solved;
  const solved = statics.solveStatics(shaft);
  solutions.set(shaft.loads, { supports, solved });
  return solved;
}

export const shaftSection = valueFunction({
  ...STATICS,
  name: "SHAFT_SECTION",
  summary: t(
    "Moment or torque (N·m), or a force (N), at a section of a shaft.",
    "Momento ou torque (N·m), ou uma força (N), em uma seção do eixo.",
  ),
  keywords: "bending moment shear momento fletor cortante esforço",
  equation: INTERNAL_FORCES,
  notes: t(
    "At a load or bearing it is the side of larger magnitude. For the torque, the applied torques must balance within 1 %.",
    "Sobre uma carga ou mancal vale o lado de maior módulo. Para o torque, os torques aplicados devem se equilibrar dentro de 1 %.",
  ),
  args: {
    ...supported,
    position,
    quantity: choice(label("esforço", "Which internal force", "Qual esforço interno"), {
      shear_y: ["cortante_y"],
      shear_z: ["cortante_z"],
      shear: ["cortante"],
      moment_xy: ["momento_xy"],
      moment_xz: ["momento_xz"],
      moment: ["momento"],
      torque: [],
      axial: [],
    }).default("moment"),
    thrustBearing,
  },
  example: [EXAMPLE_LOADS, 0, 760, 748],
  unit: "",
  compute: (input) => statics.internalForce(solvedOnce(input), input.position, FORCE_KEYS[input.quantity]),
});
