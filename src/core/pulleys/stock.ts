import { lazy } from "../../common/lazy";
import { uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atLeast, atMost } from "../../common/tolerance";
import { spanOf } from "../numerics/interpolate";
import { pickStock, type Rounding } from "../numerics/ranking";
import { listed } from "../table";
import * as tables from "../v-belts/tables";

/** Standard pulley diameters, in mm, rising: the R40 preferred numbers. */
export const stockDiameters = lazy(() => tables.pulleyDiameters().map((row) => row.diameter_mm));

export interface DrivenPulley {
  readonly driverDiameter: number;
  readonly driverSpeed: number;
  readonly drivenSpeed: number;
  /** The fraction of the speed that the belt loses. */
  readonly slip: number;
  readonly rounding: Rounding | "none";
}

/** D = d n₁ (1 − slip) / n₂, in mm: exact, or a standard diameter. */
export function drivenDiameter({ driverDiameter, driverSpeed, drivenSpeed, slip, rounding }: DrivenPulley): number {
  const exact = (driverDiameter * driverSpeed * (1 - slip)) / drivenSpeed;
  if (rounding === "none") return exact;
  const [least, most] = spanOf(stockDiameters(), (diameter) => diameter);
  if (atLeast(exact, least) && atMost(exact, most)) {
    return listed(pickStock(stockDiameters(), (diameter) => diameter, exact, rounding));
  }
  throw uncovered(
    t(
      en`they need a pulley of ${exact} mm, and standard ones run from ${least} to ${most} mm.`,
      pt`exigem uma polia de ${exact} mm, e as padronizadas vão de ${least} a ${most} mm.`,
    ),
    "driverDiameter",
    "driverSpeed",
    "drivenSpeed",
  );
}
