// Sprockets of N teeth and the chain of pitch p round them. Lengths in mm. Source: Shigley, section 17-5.
import { impossible } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { isAbove, roundHalfUp } from "../../common/tolerance";
import { approximateLength, approximateRoot, wrapAngle, type Pulleys } from "../drives/geometry";
import { rimSpeed } from "../drives/power";
import { rollingDiameter } from "../drives/ratio";

/** The driving and the driven sprocket; either may be the larger. */
export interface Sprockets {
  readonly teeth1: number;
  readonly teeth2: number;
}

export type PitchRounding = "even" | "nearest" | "none";

/** A length this little over an even count, in pairs of links, takes no further pair. */
const SLACK = 1e-6;

/** D = p / sin(π/N) */
export const pitchDiameter = (pitch: number, teeth: number): number => pitch / Math.sin(Math.PI / teeth);

/** p (0.6 + cot(π/N)) / 2. Source: ANSI B29.1. */
const tipRadius = (pitch: number, teeth: number) => (pitch * (0.6 + 1 / Math.tan(Math.PI / teeth))) / 2;

/** The mean speed V = N p n / 60000, in m/s. */
export const chainSpeed = (pitch: number, speed: number, teeth: number): number =>
  rimSpeed(rollingDiameter(pitch, teeth), speed);

/** ΔV/V = (π/N)(1/sin(π/N) − 1/tan(π/N)), which is (π/N) tan(π/2N) without the cancellation. */
export const speedVariation = (teeth: number): number => (Math.PI / teeth) * Math.tan(Math.PI / (2 * teeth));

function asPulleys(diameterOf: typeof pitchDiameter, pitch: number, { teeth1, teeth2 }: Sprockets): Pulleys {
  return {
    smallDiameter: diameterOf(pitch, Math.min(teeth1, teeth2)),
    largeDiameter: diameterOf(pitch, Math.max(teeth1, teeth2)),
  };
}

const touchingCenter = (pitch: number, { teeth1, teeth2 }: Sprockets) =>
  tipRadius(pitch, teeth1) + tipRadius(pitch, teeth2);

export const teethClear = (pitch: number, sprockets: Sprockets, center: number): boolean =>
  isAbove(center, touchingCenter(pitch, sprockets));

/** x = 2c + (N₁ + N₂)/2 + (N₂ − N₁)² / 4π²c, with c = C/p: the length of a belt on the rolling diameters. */
function lengthInPitches(pitch: number, sprockets: Sprockets, center: number): number {
  return approximateLength(asPulleys(rollingDiameter, 1, sprockets), center / pitch);
}

export function exactPitches(pitch: number, sprockets: Sprockets, center: number): number {
  if (teethClear(pitch, sprockets, center)) return lengthInPitches(pitch, sprockets, center);
  const least = touchingCenter(pitch, sprockets);
  throw impossible(
    t(
      en`the teeth would touch; the center distance must be above ${least} mm.`,
      pt`os dentes se tocariam; a distância entre centros deve ser maior que ${least} mm.`,
    ),
    "center",
  );
}

/** An even count needs no offset link. */
export function rounded(pitches: number, rounding: PitchRounding): number {
  if (rounding === "even") return 2 * Math.ceil(pitches / 2 - SLACK);
  return rounding === "nearest" ? roundHalfUp(pitches) : pitches;
}

/** The inverse of `exactPitches`. */
export function centerFor(pitch: number, sprockets: Sprockets, pitches: number): number {
  const center = pitch * approximateRoot(asPulleys(rollingDiameter, 1, sprockets), pitches);
  if (teethClear(pitch, sprockets, center)) return center;
  const least = lengthInPitches(pitch, sprockets, touchingCenter(pitch, sprockets));
  throw impossible(
    t(
      en`a chain of ${pitches} pitches cannot keep the teeth apart; it must be longer than ${least} pitches.`,
      pt`uma corrente de ${pitches} elos não mantém os dentes afastados; deve ter mais de ${least} elos.`,
    ),
    "pitches",
    "center",
    "rounding",
  );
}

/** On the small sprocket, in degrees. */
export function chainWrap(pitch: number, sprockets: Sprockets, center: number): number {
  return wrapAngle(asPulleys(pitchDiameter, pitch, sprockets), center);
}
