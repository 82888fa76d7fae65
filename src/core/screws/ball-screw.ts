// The equations of a ball screw. Lengths in mm, forces in N, `linearSpeed` in m/s and other speeds in rpm.
// Source: THK General Catalog, "Selecting a ball screw".
import { inHours, ratingLife, requiredRating } from "../bearings/life";
import type { Mounting } from "../mountings";
import { idealTorque } from "./thread-friction";

/** n = 60000 v / Ph */
export const screwSpeed = (linearSpeed: number, lead: number): number => (60_000 * linearSpeed) / lead;

/** The same, solved for the lead. */
export const leastLead = (linearSpeed: number, speed: number): number => screwSpeed(linearSpeed, 1) / speed;

/** v = n Ph / 60000 */
export const nutSpeed = (speed: number, lead: number): number => speed / screwSpeed(1, lead);

export interface ScrewShaft {
  readonly rootDiameter: number;
  /** The unsupported length. */
  readonly length: number;
  readonly mounting: Mounting;
}

/** P = η d₁⁴ / l² · 10⁴: half the Euler load of a steel shaft. */
export function bucklingLoad({ rootDiameter, length, mounting }: ScrewShaft): number {
  return (1e4 * mounting.buckling_coefficient * rootDiameter ** 4) / length ** 2;
}

/** N = λ d₁ / l² · 10⁷: 0.8 of the first resonance of a steel shaft. */
export function criticalSpeed({ rootDiameter, length, mounting }: ScrewShaft): number {
  return (1e7 * mounting.speed_coefficient * rootDiameter) / length ** 2;
}

/** P = 116 d₁²: tension or compression at 147 MPa. */
export const allowableLoad = (rootDiameter: number): number => 116 * rootDiameter ** 2;

export interface MeanDuty {
  readonly meanLoad: number;
  readonly meanSpeed: number;
  /** The load factor fw. */
  readonly serviceFactor: number;
}

/** The rating life, in hours, of a ball bearing under fw Fm. */
export function screwLife(dynamicRating: number, { meanLoad, meanSpeed, serviceFactor }: MeanDuty): number {
  return inHours(ratingLife(dynamicRating, serviceFactor * meanLoad, "ball"), meanSpeed);
}

/** The inverse of `screwLife`. */
export function neededRating(life: number, { meanLoad, meanSpeed, serviceFactor }: MeanDuty): number {
  return requiredRating(serviceFactor * meanLoad, meanSpeed, life, "ball");
}

/** T = F Ph / (2π η), in N·m, at steady speed and without preload. */
export function drivingTorque(load: number, lead: number, efficiency: number): number {
  return idealTorque(Math.abs(load), lead) / efficiency;
}
