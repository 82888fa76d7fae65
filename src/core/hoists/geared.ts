// Machines in which the hand turns a wheel through a reduction. Forces in N, lengths in mm, angles in degrees.
import { radians } from "../../common/constants";
import { impossible } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { isAbove } from "../../common/tolerance";
import { rimTorque } from "../drives/power";
import * as thread from "../screws/thread-friction";
import { USUAL_EFFICIENCY, efficiencyOr, effortOf, selfLocking, type Lift } from "./effort";
import { checkTurns } from "./jacks";

/** `falls` is the number n of chain or rope parts that carry the hook. */
interface Geared<Options = unknown> extends Lift<{ falls?: number } & Options> {
  readonly efficiency: number | undefined;
}

interface Gearing {
  /** R, at which the hand acts. */
  readonly radius: number;
  /** d, the pitch diameter that carries the load. */
  readonly diameter: number;
  /** i */
  readonly gearRatio: number;
  readonly usualEfficiency: number;
  /** The turn of the hand in one stroke. */
  readonly swing?: number;
}

/** VR = 2 R i n / d. A stroke lifts the load by the hand's arc over VR. */
export function gearedMachine(lift: Geared, { radius, diameter, gearRatio, usualEfficiency, swing = 360 }: Gearing) {
  const { falls = 1 } = lift.options;
  const velocityRatio = (2 * radius * gearRatio * falls) / diameter;
  const liftPerStroke = (radius * radians(swing)) / velocityRatio;
  return {
    gearRatio,
    loadTorque: rimTorque(lift.load / falls, diameter),
    ...effortOf(lift, { velocityRatio, liftPerStroke, ...efficiencyOr(usualEfficiency, lift.efficiency) }),
  };
}

interface ChainWheels {
  readonly handWheel: number;
  readonly loadWheel: number;
}

export interface WormHoist
  extends Geared<{ leadAngle: number | undefined; friction: number | undefined }>, ChainWheels {
  readonly teeth: number;
  readonly starts: number;
}

export const USUAL_WORM_FRICTION = 0.1;
/** What the chains and bearings leave of the worm's own efficiency. */
const BESIDES_THE_WORM = 0.9;

/** i = teeth / starts. With a lead angle λ the usual efficiency is 0.9 tan λ / tan(λ + ρ). */
export function wormHoist(hoist: WormHoist) {
  const { leadAngle, friction } = hoist.options;
  const gearing = { radius: hoist.handWheel / 2, diameter: hoist.loadWheel, gearRatio: hoist.teeth / hoist.starts };
  if (leadAngle === undefined) {
    return { selfLocking: "unknown", ...gearedMachine(hoist, { ...gearing, usualEfficiency: USUAL_EFFICIENCY.worm }) };
  }
  const worm = { leadAngle, frictionAngle: thread.frictionAngle(friction ?? USUAL_WORM_FRICTION) };
  checkTurns(worm, "leadAngle", "friction");
  const most = thread.threadEfficiency(worm);
  if (friction !== undefined && isAbove(hoist.efficiency ?? 0, most)) {
    throw impossible(
      t(en`this worm's efficiency is at most ${most}.`, pt`o rendimento deste sem-fim é de no máximo ${most}.`),
      "efficiency",
      "leadAngle",
      "friction",
    );
  }
  return {
    selfLocking: selfLocking(thread.isSelfLocking(worm), friction === undefined),
    ...gearedMachine(hoist, { ...gearing, usualEfficiency: BESIDES_THE_WORM * most }),
  };
}

export interface PlanetaryHoist extends Geared<{ planetRatio: number }>, ChainWheels {
  readonly sunTeeth: number;
  readonly ringTeeth: number;
}

/** Sun driven, ring fixed, load wheel on the carrier: i = 1 + (ring / sun) × planet ratio. */
export function planetaryHoist(hoist: PlanetaryHoist) {
  const { handWheel, loadWheel, sunTeeth, ringTeeth } = hoist;
  if (ringTeeth <= sunTeeth) {
    throw impossible(
      t("the ring must have more teeth than the sun.", "a coroa deve ter mais dentes que a engrenagem solar."),
      "sunTeeth",
      "ringTeeth",
    );
  }
  const gearRatio = 1 + (ringTeeth / sunTeeth) * hoist.options.planetRatio;
  return gearedMachine(hoist, {
    radius: handWheel / 2,
    diameter: loadWheel,
    gearRatio,
    usualEfficiency: USUAL_EFFICIENCY.geared,
  });
}
