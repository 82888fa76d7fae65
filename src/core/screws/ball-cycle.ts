// The axial loads over one cycle of a linear axis. Source: THK General Catalog, "Selecting a ball screw".
import { GRAVITY } from "../../common/constants";
import { impossible } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { isBelow } from "../../common/tolerance";

export interface Motion {
  readonly mass: number;
  readonly linearSpeed: number;
  readonly accelTime: number;
  readonly stroke: number;
  /** Forward is upward. */
  readonly orientation: "vertical" | "horizontal";
  readonly guideResistance: number;
  readonly options: {
    readonly decelTime?: number;
    /** It counts only on a horizontal axis. */
    readonly guideFriction: number;
    /** Positive against the forward motion, and on the forward stroke only. */
    readonly externalForce: number;
  };
}

/** The load in N, the distance in mm and the time in s of each phase of a stroke out and back. */
export function cyclePhases(motion: Motion) {
  const { mass, orientation, guideResistance, options } = motion;
  const weight = mass * GRAVITY;
  const lifted = orientation === "vertical" ? weight : 0;
  const drag = guideResistance + (orientation === "horizontal" ? options.guideFriction * weight : 0);
  const parts = strokeParts(motion);
  const phases = (stroke: string, steadyLoad: number, direction: number) =>
    parts.map(({ name, acceleration, distance, time }) => ({
      phase: `${stroke}_${name}`,
      load: steadyLoad + direction * (drag + mass * acceleration),
      distance,
      time,
    }));
  return [...phases("forward", lifted + options.externalForce, +1), ...phases("return", lifted, -1)];
}

function strokeParts({ linearSpeed, accelTime, stroke, options: { decelTime = accelTime } }: Motion) {
  const ramp = (name: string, time: number, sign: number) => ({
    name,
    acceleration: (sign * linearSpeed) / time,
    distance: 500 * linearSpeed * time,
    time,
  });
  const [start, stop] = [ramp("accel", accelTime, +1), ramp("decel", decelTime, -1)];
  const ramps = start.distance + stop.distance;
  if (isBelow(stroke, ramps)) {
    throw impossible(
      t(
        en`starting and stopping alone take ${ramps} mm; give a longer stroke, a lower speed or shorter ramps.`,
        pt`só a partida e a parada consomem ${ramps} mm; informe curso maior, velocidade menor ou rampas mais curtas.`,
      ),
      "stroke",
    );
  }
  const distance = Math.max(stroke - ramps, 0);
  return [start, { name: "steady", acceleration: 0, distance, time: distance / (1000 * linearSpeed) }, stop];
}

/** Fm = (Σ|F|³ l / Σl)^⅓. Each direction loads its own flank of the groove, so the worse of the two governs. */
export function meanAxialLoad(phases: Iterable<{ readonly load: number; readonly distance: number }>): number {
  let [forward, backward, travel] = [0, 0, 0];
  for (const { load, distance } of phases) {
    const damage = distance === 0 ? 0 : Math.abs(load) ** 3 * distance;
    if (load > 0) forward += damage;
    else backward += damage;
    travel += distance;
  }
  if (travel > 0) return Math.cbrt(Math.max(forward, backward) / travel);
  throw impossible(
    t(
      "the distances add up to 0; give a distance above 0 mm.",
      "as distâncias somam 0; informe uma distância acima de 0 mm.",
    ),
    "distances",
  );
}
