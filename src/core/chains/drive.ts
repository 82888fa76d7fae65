// A whole roller-chain drive. Source: Shigley, section 17-5.
import { atMost } from "../../common/tolerance";
import { forceOfPower, rimSpeed, torqueOf } from "../drives/power";
import type { Chain } from "./chains";
import { centerFor, chainSpeed, chainWrap, exactPitches, pitchDiameter, rounded, speedVariation } from "./geometry";
import type { PitchRounding, Sprockets } from "./geometry";
import { chainRating, lubricationType, type RatingCase } from "./rating";

export interface Drive extends Sprockets {
  readonly chain: Chain;
  /** Of the driving sprocket, `teeth1`. */
  readonly speed: number;
  /** As wanted; whole links make the real one differ. */
  readonly center: number;
  readonly strands: number;
  readonly power?: number;
  readonly options: Pick<RatingCase, "life" | "method"> & {
    readonly serviceFactor: number;
    readonly designFactor: number;
    readonly rounding: PitchRounding;
  };
}

/** The teeth that good practice allows a sprocket. */
export const TEETH = { least: 17, most: 120 };
/** Up to this chain speed, in m/s, fewer teeth will do. The threshold is our own. */
export const SLOW_CHAIN = { speed: 3, teeth: 13 };

/** Hd = H Ks nd, the safety factor Ha / (H Ks), and the static safety of all strands together. */
function underPower(
  { chain, speed, strands, options }: Drive,
  power: number,
  allowablePower: number,
  linearSpeed: number,
) {
  const { serviceFactor, designFactor } = options;
  const designPower = power * serviceFactor * designFactor;
  const tension = forceOfPower(power, linearSpeed);
  const staticSafety = (strands * chain.breakingForce) / (tension * serviceFactor);
  return {
    designPower,
    safetyFactor: allowablePower / (power * serviceFactor),
    torque: torqueOf(power, speed),
    tension,
    staticSafety,
  };
}

export function analyzeDrive(drive: Drive) {
  const { chain, speed, teeth1, teeth2, strands, power, options } = drive;
  const { pitch } = chain;
  const exact = exactPitches(pitch, drive, drive.center);
  const pitches = rounded(exact, options.rounding);
  const center = centerFor(pitch, drive, pitches);
  const teeth = Math.min(teeth1, teeth2);
  const largeTeeth = Math.max(teeth1, teeth2);
  const small = { chain, teeth, speed: speed * (teeth1 / teeth) };
  const rating = chainRating({
    chain,
    teeth,
    speed: small.speed,
    strands,
    pitches,
    life: options.life,
    method: options.method,
  });
  const meanSpeed = chainSpeed(pitch, speed, teeth1);
  const maxChainSpeed = rimSpeed(pitchDiameter(pitch, teeth), small.speed);
  return {
    pitch,
    speedRatio: teeth2 / teeth1,
    drivenSpeed: (speed * teeth1) / teeth2,
    diameter1: pitchDiameter(pitch, teeth1),
    diameter2: pitchDiameter(pitch, teeth2),
    exactPitches: exact,
    pitches,
    length: pitches * pitch,
    center,
    wrapAngle: chainWrap(pitch, drive, center),
    chainSpeed: meanSpeed,
    speedVariation: speedVariation(teeth),
    maxChainSpeed,
    minChainSpeed: maxChainSpeed * Math.cos(Math.PI / teeth),
    smallTeeth: teeth,
    largeTeeth,
    minTeeth: atMost(meanSpeed, SLOW_CHAIN.speed) ? SLOW_CHAIN.teeth : TEETH.least,
    stageRatio: largeTeeth / teeth,
    unstocked: [...new Set([teeth1, teeth2])].filter((count) => !chain.stockTeeth.includes(count)),
    ...rating,
    allowableTension: forceOfPower(rating.allowablePower, meanSpeed),
    lubrication: lubricationType(small),
    ...(power === undefined ? undefined : underPower(drive, power, rating.allowablePower, meanSpeed)),
  };
}

export type DriveAnalysis = ReturnType<typeof analyzeDrive>;
