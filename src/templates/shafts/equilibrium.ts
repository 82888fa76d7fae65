// A shaft on two bearings: its table of loads, its reactions and its internal forces.
import { same, t } from "../../common/text";
import { shaftDiagram, shaftReactions } from "../../functions/shafts/statics";
import { axis, chart, plot, type Plot } from "../figures";
import { each, heading, list, table, type EachDetails } from "../parts";
import { sheetOf } from "../sheet-of";
import type { LoadRow } from "./loads";

export const supports = sheetOf(shaftReactions);
export const cut = sheetOf(shaftDiagram);

export const STATICS = t("Statics", "Estática");
export const SHAFT = "loads,bearing_a,bearing_b";
export const POSITION = cut.label("position");
export const MOMENT = t("Bending moment", "Momento fletor");

export const bearingInputs = (a: number, b: number) => [
  supports.input("bearing_a", "a", a),
  supports.input("bearing_b", "b", b),
];

/** A column of a table that its symbol alone heads. */
export const bare = (name: string, symbol: string, unit: string, formula: string | string[], details?: EachDetails) =>
  each(name, symbol, same(symbol), unit, formula, details);

/** A figure that may be of either sign, or a rounding error away from 0. */
export const SIGNED = { digits: 1, source: STATICS };

const LOAD_COLUMNS = [
  { name: "position", symbol: "xᵢ", unit: "mm" },
  { name: "force_y", symbol: "Fy", unit: "N" },
  { name: "force_z", symbol: "Fz", unit: "N" },
  { name: "force_x", symbol: "Fx", unit: "N" },
  { name: "twist", symbol: "Tᵢ", unit: "N·m" },
] as const;

const reactionsAlong = (direction: "y" | "z") => [
  supports.step(
    `b_${direction}`,
    `B${direction}`,
    `SUMPRODUCT(loads_force_${direction},bearing_a-loads_position)/(bearing_b-bearing_a)`,
    SIGNED,
  ),
  supports.step(`a_${direction}`, `A${direction}`, `-SUM(loads_force_${direction})-b_${direction}`, SIGNED),
];

export const reactionSteps = (rows: readonly LoadRow[]) => [
  heading(t("Reactions", "Reações"), STATICS),
  table({
    name: "loads",
    label: t("Loads on the shaft", "Cargas no eixo"),
    rows: rows.length,
    columns: LOAD_COLUMNS.map(({ name, symbol, unit }) =>
      bare(
        name,
        symbol,
        unit,
        rows.map((row) => row[name] ?? "0"),
        SIGNED,
      ),
    ),
  }),
  ...reactionsAlong("y"),
  ...reactionsAlong("z"),
  supports.step("a_radial", "RA", "SQRT(a_y^2+a_z^2)"),
  supports.step("b_radial", "RB", "SQRT(b_y^2+b_z^2)"),
  supports.report("reactions", SHAFT),
];

/** The bending moment at x, in N·m, from all that stands to its left. */
export const momentAt = (x: string, direction: "y" | "z") =>
  `(SUMPRODUCT(loads_force_${direction}*(${x}-loads_position)*(loads_position<${x}))+a_${direction}*MAX(${x}-bearing_a,0)+b_${direction}*MAX(${x}-bearing_b,0))/1000`;

/** At a load's own position, the greater of the two sides. */
export const torqueAt = (x: string) =>
  `MAX(ABS(SUMPRODUCT(loads_twist*(loads_position<${x}))),ABS(SUMPRODUCT(loads_twist*(loads_position<=${x}))))`;

/** Columns of a table that has a column `x`. */
export const sectionColumns = [
  bare("moment_xy", "Mxy", "N·m", momentAt("x", "y"), SIGNED),
  bare("moment_xz", "Mxz", "N·m", momentAt("x", "z"), SIGNED),
  bare("moment", "M", "N·m", "SQRT(moment_xy^2+moment_xz^2)", SIGNED),
  bare("twist", "T", "N·m", torqueAt("x"), SIGNED),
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
