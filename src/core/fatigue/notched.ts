// From the nominal extremes of a cycle to the stresses at the notch, in MPa.
import type { FatigueOptions } from "./options";

export interface GivenNotch {
  readonly kt?: number;
  readonly kf?: number;
  readonly options: FatigueOptions;
}

export interface NotchFactors {
  readonly kt: number;
  readonly kf: number;
  /** The one of the two that multiplies the mean stress. */
  readonly onMean: number;
}

/** A factor that is given alone stands for both. Norton's method puts Kt on the mean stress, and Shigley's Kf. */
export function notchFactors(given: GivenNotch): NotchFactors {
  const [kt, kf] = [given.kt ?? given.kf ?? 1, given.kf ?? given.kt ?? 1];
  const meanFactor = given.options.meanFactor ?? (given.options.method === "shigley" ? "kf" : "kt");
  return { kt, kf, onMean: meanFactor === "kt" ? kt : kf };
}

/** σa = Kf (max − min)/2, for extremes in either order. */
export function alternatingAt(notch: NotchFactors, first: number, second: number): number {
  return (notch.kf * Math.abs(first - second)) / 2;
}

/** σm = K (max + min)/2 */
export function meanAt(notch: NotchFactors, first: number, second: number): number {
  return (notch.onMean * (first + second)) / 2;
}
