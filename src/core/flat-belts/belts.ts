// Leather, polyamide and urethane belts, in house units. Source: Shigley, tables 17-2 and 17-3.
import inchCsv from "../../../catalogs/flat-belts/belts-inch.csv";
import siCsv from "../../../catalogs/flat-belts/belts-si.csv";
import urethaneCsv from "../../../catalogs/flat-belts/urethane.csv";
import { GRAVITY, INCH, POUND_FORCE, POUND_PER_CUBIC_INCH } from "../../common/constants";
import { lazy } from "../../common/lazy";
import { circleArea } from "../beams/sections";
import { lazyTable, listed, type RowOf } from "../table";

export type Edition = "si" | "us";

const PULLEY_FACTOR_COLUMNS = ["leather", "F-0", "F-1", "F-2", "A-2", "A-3", "A-4", "A-5"] as const;
const VELOCITY_CURVES = ["cv_11_64", "cv_13_64", "cv_18_20_64", "cv_25_64"] as const;

export interface FlatBelt {
  readonly belt: string;
  readonly material: "leather" | "polyamide" | "urethane";
  readonly thickness: number;
  readonly minPulley: number;
  /** The allowable tension Fa, in N/mm. */
  readonly tensionPerWidth: number;
  readonly density: number;
  readonly friction: number;
  /** What a wide belt adds to the least pulley, in mm. */
  readonly wideBeltExtra: number;
  /** A belt without a column or a curve has a factor of 1. */
  readonly pulleyFactorColumn?: (typeof PULLEY_FACTOR_COLUMNS)[number];
  readonly velocityCurve?: (typeof VELOCITY_CURVES)[number];
  /** A urethane belt comes in one section, and its least pulley grows with speed. */
  readonly fixed?: {
    readonly width: number;
    readonly area: number;
    readonly minPulleys: Readonly<Record<"slow" | "medium" | "fast", number>>;
  };
}

const inchTable = lazyTable(inchCsv, {
  belt: "text",
  material: ["leather", "polyamide"],
  cp_row: PULLEY_FACTOR_COLUMNS,
  cv_curve: [...VELOCITY_CURVES, ""],
  thickness_in: "number",
  min_pulley_in: "number",
  wide_belt_extra_in: "number",
  allowable_tension_lbf_per_in: "number",
  specific_weight_max_lbf_per_in3: "number",
  friction: "number",
});

const siTable = lazyTable(siCsv, {
  belt: "text",
  thickness_mm: "number",
  min_pulley_mm: "number",
  allowable_tension_kn_per_m: "number",
  specific_weight_max_kn_per_m3: "number",
});

const urethaneTable = lazyTable(urethaneCsv, {
  belt: "text",
  shape: ["flat", "round"],
  width_in: "number",
  thickness_in: "number",
  allowable_tension_lbf: "number",
  specific_weight_max_lbf_per_in3: "number",
  friction: "number",
  min_pulley_slow_in: "number",
  min_pulley_medium_in: "number",
  min_pulley_fast_in: "number",
});

function fromInchEdition(row: RowOf<typeof inchTable>): FlatBelt {
  return {
    belt: row.belt,
    material: row.material,
    thickness: row.thickness_in * INCH,
    minPulley: row.min_pulley_in * INCH,
    tensionPerWidth: (row.allowable_tension_lbf_per_in * POUND_FORCE) / INCH,
    density: row.specific_weight_max_lbf_per_in3 * POUND_PER_CUBIC_INCH,
    friction: row.friction,
    wideBeltExtra: row.wide_belt_extra_in * INCH,
    pulleyFactorColumn: row.cp_row,
    velocityCurve: row.cv_curve || undefined,
  };
}

function fromSiEdition(inchRow: RowOf<typeof inchTable>): FlatBelt {
  const row = listed(siTable().find(({ belt }) => belt === inchRow.belt));
  return {
    ...fromInchEdition(inchRow),
    thickness: row.thickness_mm,
    minPulley: row.min_pulley_mm,
    tensionPerWidth: row.allowable_tension_kn_per_m,
    density: (1000 * row.specific_weight_max_kn_per_m3) / GRAVITY,
  };
}

/** The table heads these tensions "per unit width", but they are forces of the whole belt. */
function urethane(row: RowOf<typeof urethaneTable>): FlatBelt {
  const [width, thickness] = [row.width_in * INCH, row.thickness_in * INCH];
  const minPulleys = {
    slow: row.min_pulley_slow_in * INCH,
    medium: row.min_pulley_medium_in * INCH,
    fast: row.min_pulley_fast_in * INCH,
  };
  return {
    belt: row.belt,
    material: "urethane",
    thickness,
    minPulley: minPulleys.slow,
    tensionPerWidth: (row.allowable_tension_lbf * POUND_FORCE) / width,
    density: row.specific_weight_max_lbf_per_in3 * POUND_PER_CUBIC_INCH,
    friction: row.friction,
    wideBeltExtra: 0,
    fixed: { width, area: row.shape === "round" ? circleArea(width) : width * thickness, minPulleys },
  };
}

const BELTS = {
  si: lazy(() => [...inchTable().map(fromSiEdition), ...urethaneTable().map(urethane)]),
  us: lazy(() => [...inchTable().map(fromInchEdition), ...urethaneTable().map(urethane)]),
};

/** Every belt, in table order. The book's two editions round differently, by up to 5 %. */
export function flatBelts(edition: Edition = "si"): readonly FlatBelt[] {
  return BELTS[edition]();
}

export function flatBelt(code: string, edition?: Edition): FlatBelt {
  return listed(flatBelts(edition).find(({ belt }) => belt === code));
}
