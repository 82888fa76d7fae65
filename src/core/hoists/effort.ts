// What all hand-driven lifting machines share. Forces in N, lengths in mm, speeds in m/s.
import { roundUp } from "../../common/tolerance";
import { powerOfForce } from "../drives/power";

export interface LiftOptions {
  readonly lift: number | undefined;
  /** Of the load. */
  readonly speed: number | undefined;
  readonly maxEffort: number | undefined;
}

export interface Lift<Options = unknown> {
  /** Q */
  readonly load: number;
  readonly options: LiftOptions & Options;
}

export interface Machine {
  /** VR: travel of the hand over travel of the load. */
  readonly velocityRatio: number;
  readonly efficiency: number;
  /** Whether that efficiency is our own low estimate. */
  readonly isEstimate?: boolean;
  /** For one turn or stroke of the hand. */
  readonly liftPerStroke?: number;
}

/** Low estimates of the overall efficiency, for a machine whose own is not known. */
export const USUAL_EFFICIENCY = { rack: 0.65, hydraulic: 0.75, geared: 0.7, worm: 0.3 };

export function efficiencyOr(estimate: number, given: number | undefined) {
  return { efficiency: given ?? estimate, isEstimate: given === undefined };
}

/** A well-oiled machine may run back, so a lock that rests on an assumed friction is not promised. */
export function selfLocking(locks: boolean, isAssumed: boolean): "yes" | "no" | "unknown" {
  if (!locks) return "no";
  return isAssumed ? "unknown" : "yes";
}

/** The law of a simple machine: effort = Q / (VR η). */
export function effortOf({ load, options: { lift, speed, maxEffort } }: Lift, machine: Machine) {
  const { velocityRatio, efficiency, isEstimate = false, liftPerStroke } = machine;
  const mechanicalAdvantage = velocityRatio * efficiency;
  const effort = load / mechanicalAdvantage;
  return {
    velocityRatio,
    efficiency,
    mechanicalAdvantage,
    idealEffort: load / velocityRatio,
    effort,
    liftPerStroke,
    effortTravel: lift === undefined ? undefined : velocityRatio * lift,
    strokes: lift === undefined || liftPerStroke === undefined ? undefined : roundUp(lift / liftPerStroke),
    power: speed === undefined ? undefined : powerOfForce(load, speed) / efficiency,
    maxEffort,
    isEstimate,
  };
}

export type Effort = ReturnType<typeof effortOf>;
