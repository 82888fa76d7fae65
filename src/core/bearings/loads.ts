// Equivalent loads, in N. Sources: ISO 281 and ISO 76, as SKF's Rolling bearings gives them for each type.
import { lazy } from "../../common/lazy";
import { impossible, uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atMost, isAbove } from "../../common/tolerance";
import { interpolateHeld } from "../numerics/interpolate";
import { pickStock } from "../numerics/ranking";
import { groupBy, listed, type RowOf } from "../table";
import { type Bearing, type Edition } from "./bearing";
import { MOST_AXIAL } from "./limits";
import * as tables from "./tables";

export interface Loads {
  readonly radial: number;
  readonly axial: number;
}

/** How the factors of a deep groove bearing are looked up. */
export interface FactorSettings {
  readonly method?: Edition;
  readonly clearance: (typeof tables.CLEARANCES)[number];
  readonly lookup: "linear" | "nearest";
}

export interface EquivalentLoad {
  readonly relativeAxial?: number;
  readonly e?: number;
  readonly x: number;
  readonly y: number;
  readonly load: number;
}

const deepGrooveRows = lazy(() => groupBy(tables.deepGrooveFactors(), (row) => row.method + row.clearance));
const relativeAxialOf = (row: RowOf<typeof tables.deepGrooveFactors>) => row.relative_axial;

export function factored({ radial, axial }: Loads, serviceFactor: number): Loads {
  return { radial: serviceFactor * radial, axial: serviceFactor * axial };
}

export function checkLoaded({ radial, axial }: Loads): void {
  if (radial > 0 || axial > 0) return;
  throw impossible(
    t("give a radial or an axial load above zero.", "informe uma carga radial ou axial acima de zero."),
    "radial",
    "axial",
  );
}

/** P = X Fr + Y Fa, with X = 1 and Y = y1 while Fa ≤ e Fr. */
export function equivalentLoad(bearing: Bearing, loads: Loads, settings: FactorSettings): EquivalentLoad {
  const { radial, axial } = loads;
  const direction = onlyDirection(bearing, loads);
  if (direction === "radial") return { x: 1, y: 0, load: radial };
  if (direction === "axial") return { x: 0, y: 1, load: axial };
  const deepGroove = bearing.type === "deep_groove" ? deepGrooveFactors(bearing, axial, settings) : undefined;
  const factors = deepGroove ?? bearing;
  const e = listed(factors.e);
  const [x, y] = atMost(axial, e * radial) ? [1, listed(bearing.y1)] : [listed(factors.x), listed(factors.y)];
  return { relativeAxial: deepGroove?.relativeAxial, e, x, y, load: x * radial + y * axial };
}

/** P0 = max(Fr, X0 Fr + Y0 Fa) */
export function staticLoad(bearing: Bearing, loads: Loads): number {
  const direction = onlyDirection(bearing, loads);
  if (direction) return loads[direction];
  return Math.max(loads.radial, listed(bearing.x0) * loads.radial + listed(bearing.y0) * loads.axial);
}

/** s0 = C0 / P0 */
export const staticSafety = ({ c0 }: Bearing, staticLoad: number): number => c0 / staticLoad;

const ONE_WAY_ONLY = {
  radial: t(
    "cylindrical and needle bearings are rated for radial load alone; give the axial load to another bearing.",
    "rolamentos de rolos cilíndricos e de agulhas são calculados só para carga radial; passe a carga axial a outro rolamento.",
  ),
  axial: t(
    "a thrust ball bearing takes axial load alone; give the radial load to another bearing.",
    "um rolamento axial de esferas só suporta carga axial; passe a carga radial a outro rolamento.",
  ),
};

/** The direction of a bearing that takes load in just one. A load in the other is refused. */
function onlyDirection({ type }: Bearing, loads: Loads): keyof Loads | undefined {
  if (type !== "cylindrical" && type !== "needle" && type !== "thrust_ball") return undefined;
  const [taken, refused] = type === "thrust_ball" ? (["axial", "radial"] as const) : (["radial", "axial"] as const);
  if (loads[refused] > 0) throw uncovered(ONE_WAY_ONLY[taken], "bearing", refused);
  return taken;
}

/** e, X and Y at Fa/C0 (classic) or at f0 Fa/C0 (skf2018). Beyond the table its end rows hold. */
function deepGrooveFactors(bearing: Bearing, axial: number, settings: FactorSettings) {
  const { c0 } = bearing;
  if (isAbove(axial, MOST_AXIAL.usual * c0)) {
    throw uncovered(
      t(
        en`an axial load of ${axial} N overloads this deep groove bearing, which takes ${MOST_AXIAL.usual} C0 = ${MOST_AXIAL.usual * c0} N at most.`,
        pt`uma carga axial de ${axial} N sobrecarrega este rolamento rígido, que suporta até ${MOST_AXIAL.usual} C0 = ${MOST_AXIAL.usual * c0} N.`,
      ),
      "bearing",
      "axial",
    );
  }
  const f0 = (settings.method ?? bearing.method) === "skf2018" ? bearing.f0 : undefined;
  const relativeAxial = ((f0 ?? 1) * axial) / c0;
  const rows = listed(deepGrooveRows().get((f0 === undefined ? "classic" : "skf2018") + settings.clearance));
  const nearest =
    settings.lookup === "nearest" ? pickStock(rows, relativeAxialOf, relativeAxial, "nearest") : undefined;
  const factor = (name: "e" | "x" | "y") =>
    nearest?.[name] ?? interpolateHeld(rows, relativeAxial, relativeAxialOf, (row) => row[name]);
  return { relativeAxial, e: factor("e"), x: factor("x"), y: factor("y") };
}
