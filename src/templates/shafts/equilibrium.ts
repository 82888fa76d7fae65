// A shaft on two bearings: its table of loads, its reactions and its internal forces.
import { same, t } from "../../common/text";
import { axis, chart, plot, type Plot } from "../figures";
import { each, heading, list, report, step, table } from "../parts";
import { position, type LoadRow } from "./loads";

export const STATICS = t("Statics", "Estática");
const FORCE = { digits: 0, source: STATICS };

export const SHAFT = "loads,bearing_a,bearing_b";
export const POSITION = t("Position", "Posição");
export const MOMENT = t("Bending moment", "Momento fletor");
export const TORQUE = same("Torque");

export const bearingInputs = (a: number, b: number) => [
  position("bearing_a", "a", t("Position of bearing A", "Posição do mancal A"), a),
  position("bearing_b", "b", t("Position of bearing B", "Posição do mancal B"), b),
];

export const LOAD_COLUMNS = [
  { key: "position", symbol: "xᵢ", label: POSITION, unit: "mm" },
  { key: "force_y", symbol: "Fy", label: same("Fy"), unit: "N" },
  { key: "force_z", symbol: "Fz", label: same("Fz"), unit: "N" },
  { key: "force_x", symbol: "Fx", label: same("Fx"), unit: "N" },
  { key: "torque", symbol: "Tᵢ", label: same("Tᵢ"), unit: "N·m" },
] as const;

function reactionsAlong(direction: "y" | "z") {
  const forces = `loads_force_${direction}`;
  return [
    step(
      `b_${direction}`,
      `B${direction}`,
      t(`Reaction at B along ${direction}`, `Reação em B, em ${direction}`),
      "N",
      `SUMPRODUCT(${forces},bearing_a-loads_position)/(bearing_b-bearing_a)`,
      FORCE,
    ),
    step(
      `a_${direction}`,
      `A${direction}`,
      t(`Reaction at A along ${direction}`, `Reação em A, em ${direction}`),
      "N",
      `-SUM(${forces})-b_${direction}`,
      FORCE,
    ),
  ];
}

export const reactionSteps = (rows: readonly LoadRow[]) => [
  heading(t("Reactions", "Reações")),
  table({
    name: "loads",
    label: t("Loads on the shaft", "Cargas no eixo"),
    rows: rows.length,
    columns: LOAD_COLUMNS.map(({ key, symbol, label, unit }) =>
      each(
        key === "torque" ? "twist" : key,
        symbol,
        label,
        unit,
        rows.map((row) => row[key]),
        { ...FORCE, digits: 1 },
      ),
    ),
  }),
  ...reactionsAlong("y"),
  ...reactionsAlong("z"),
  step("a_radial", "A", t("Radial load on bearing A", "Carga radial no mancal A"), "N", "SQRT(a_y^2+a_z^2)", FORCE),
  step("b_radial", "B", t("Radial load on bearing B", "Carga radial no mancal B"), "N", "SQRT(b_y^2+b_z^2)", FORCE),
  report("reactions", `SHAFT_REACTIONS(${SHAFT})`),
];

/** The bending moment at x, in N·m, from all that stands to its left. */
export const momentAt = (x: string, direction: "y" | "z") =>
  `(SUMPRODUCT(loads_force_${direction}*(${x}-loads_position)*(loads_position<${x}))+a_${direction}*MAX(${x}-bearing_a,0)+b_${direction}*MAX(${x}-bearing_b,0))/1000`;

/** At a load's own position, the greater of the two sides. */
export const torqueAt = (x: string) =>
  `MAX(ABS(SUMPRODUCT(loads_twist*(loads_position<${x}))),ABS(SUMPRODUCT(loads_twist*(loads_position<=${x}))))`;

/** Columns of a table that has a column `x`. */
export const sectionColumns = [
  each("moment_xy", "Mxy", same("Mxy"), "N·m", momentAt("x", "y"), { ...FORCE, digits: 1 }),
  each("moment_xz", "Mxz", same("Mxz"), "N·m", momentAt("x", "z"), { ...FORCE, digits: 1 }),
  each("moment", "M", same("M"), "N·m", "SQRT(moment_xy^2+moment_xz^2)", { ...FORCE, digits: 1 }),
  each("twist", "T", same("T"), "N·m", torqueAt("x"), { ...FORCE, digits: 1 }),
];

const DIVISIONS = 10;

export const diagram = (stations: number) =>
  list({
    name: "diagram",
    label: t("Diagram, which needs torques that balance", "Diagrama, que exige torques em equilíbrio"),
    call: `SHAFT_DIAGRAM(${SHAFT},${DIVISIONS})`,
    room: stations * (DIVISIONS + 1),
  });

export const along = (name: Plot["name"], look: Plot["look"], key: string) =>
  plot(name, look, { xColumn: "diagram_position", yColumn: `diagram_${key}` });

export const alongShaft = (quantity: typeof MOMENT, unit: string, plots: readonly Plot[]) =>
  chart("scatter", quantity, axis(POSITION, "mm"), axis(quantity, unit), plots);
