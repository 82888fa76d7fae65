// A thread as an inclined plane, for power screws, jacks and worms. Lengths in mm, angles in degrees, forces in N,
// torques in N·m. Source: Shigley, section 8-2.
import { degrees, radians } from "../../common/constants";
import { atLeast, isAbove } from "../../common/tolerance";
import { rimTorque } from "../drives/power";

export interface Incline {
  /** λ */
  readonly leadAngle: number;
  /** ρ */
  readonly frictionAngle: number;
}

export interface Screw extends Incline {
  readonly meanDiameter: number;
  /** The mean diameter of the thrust collar; 0 without one. */
  readonly collarDiameter: number;
  readonly collarFriction: number;
}

const tan = (angle: number) => Math.tan(radians(angle));

/** λ = atan(lead / (π d)) */
export function leadAngle(lead: number, meanDiameter: number): number {
  return degrees(Math.atan(lead / (Math.PI * meanDiameter)));
}

/** ρ = atan(μ / cos α). The flank angle α is half the included angle of the thread, and 0 in a square one. */
export function frictionAngle(friction: number, flankAngle = 0): number {
  return degrees(Math.atan(friction / Math.cos(radians(flankAngle))));
}

/** With λ + ρ of 90° or more no torque raises the load. The raising equations hold only where this is false. */
export function jams({ leadAngle, frictionAngle }: Incline): boolean {
  return atLeast(leadAngle + frictionAngle, 90);
}

/** Whether the thread alone holds the load: ρ > λ. */
export function isSelfLocking({ leadAngle, frictionAngle }: Incline): boolean {
  return isAbove(frictionAngle, leadAngle);
}

/** η = tan λ / tan(λ + ρ), in raising, without the collar. */
export function threadEfficiency({ leadAngle, frictionAngle }: Incline): number {
  return tan(leadAngle) / tan(leadAngle + frictionAngle);
}

/** Tc = F μc dc / 2 */
export function collarTorque(load: number, { collarDiameter, collarFriction }: Screw): number {
  return rimTorque(load * collarFriction, collarDiameter);
}

/** T = F d tan(ρ + λ) / 2 + Tc */
export function raiseTorque(load: number, screw: Screw): number {
  return rimTorque(load * tan(screw.frictionAngle + screw.leadAngle), screw.meanDiameter) + collarTorque(load, screw);
}

/** T = F d tan(ρ − λ) / 2 + Tc. It is negative where the load runs down by itself. */
export function lowerTorque(load: number, screw: Screw): number {
  return rimTorque(load * tan(screw.frictionAngle - screw.leadAngle), screw.meanDiameter) + collarTorque(load, screw);
}

/** The torque that would move the load without friction, T₀ = F lead / 2π. A screw's efficiency is T₀ / T. */
export function idealTorque(load: number, lead: number): number {
  return (load * lead) / (2000 * Math.PI);
}
