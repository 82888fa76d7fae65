// Leather, polyamide and urethane belts, in house units. Source: Shigley, tables 17-2 and 17-3.
import { GRAVITY, INCH, POUND_FORCE, POUND_PER_CUBIC_INCH } from "../../common/constants";
import { lazy } from "../../common/lazy";
import { circleArea } from "../bar";
import { listed, type RowOf } from "../table";
import * as tables from "./tables";

export type Edition = "si" | "us";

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
  readonly pulleyFactorColumn?: (typeof tables.PULLEY_FACTOR_COLUMNS)[number];
  readonly velocityCurve?: (typeof tables.VELOCITY_CURVES)[number];
  /** A urethane belt comes in one section, and its least pulley grows with speed. */
  readonly fixed?: {
    readonly width: number;
    readonly area: number;
    readonly minPulleys: Readonly<Record<"slow" | "medium" | "fast", number>>;
  };
}

function fromInchEdition(row: RowOf<typeof tables.beltsInch>): FlatBelt {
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

function fromSiEdition(inchRow: RowOf<typeof tables.beltsInch>): FlatBelt {
  const row = listed(tables.beltsSi().find(({ belt }) => belt === inchRow.belt));
  return {
    ...fromInchEdition(inchRow),
    thickness: row.thickness_mm,
    minPulley: row.min_pulley_mm,
    tensionPerWidth: row.allowable_tension_kn_per_m,
    density: (1000 * row.specific_weight_max_kn_per_m3) / GRAVITY,
  };
}

/** The table heads these tensions "per unit width", but they are forces of the whole belt. */
function urethane(row: RowOf<typeof tables.urethane>): FlatBelt {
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
  si: lazy(() => [...tables.beltsInch().map(fromSiEdition), ...tables.urethane().map(urethane)]),
  us: lazy(() => [...tables.beltsInch().map(fromInchEdition), ...tables.urethane().map(urethane)]),
};

/** Every belt, in table order. The book's two editions round differently, by up to 5 %. */
export function flatBelts(edition: Edition = "si"): readonly FlatBelt[] {
  return BELTS[edition]();
}

export function flatBelt(code: string, edition?: Edition): FlatBelt {
  return listed(flatBelts(edition).find(({ belt }) => belt === code));
}
