// Crane classes I to V. Source: CEFET-RJ, Máquinas de Transporte, section 1.4, which attributes them to DIN 4130.
import { listed } from "../table";
import { bandOf } from "./bands";
import * as tables from "./tables";

/** By full-load lifts an hour. */
export function dinClass(liftsPerHour: number): string {
  return listed(bandOf(tables.dinClasses(), liftsPerHour, (row) => row.max_lifts_per_hour)).class;
}

/** What a crane that is rated for a load, in N, in one class may carry in another. */
export function dinRating(ratedLoad: number, serviceClass: string, ratedClass: string) {
  const rowOf = (name: string) => listed(tables.dinClasses().find((row) => row.class === name));
  const capacityFactor = rowOf(serviceClass).capacity_percent / rowOf(ratedClass).capacity_percent;
  const equivalentLoad = capacityFactor * ratedLoad;
  return {
    capacityFactor,
    equivalentLoad,
    allowableLoad: Math.min(equivalentLoad, ratedLoad),
    bearingLife: rowOf(serviceClass).bearing_life_h,
    edition: "DIN 4130",
  };
}
