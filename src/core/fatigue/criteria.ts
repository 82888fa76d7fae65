// The failure lines of the Haigh diagram. Each gives the safety factor n for an alternating stress σa and a mean stress
// σm ≥ 0 that grow in proportion, and Infinity without stress. Stresses in MPa. Source: Shigley, section 6-12.

export type FailureLine = (alternating: number, mean: number, endurance: number, strength: number) => number;

/** Goodman's line, to the ultimate strength: 1/n = σa/Se + σm/Su. */
export const goodmanSafety: FailureLine = (alternating, mean, endurance, strength) =>
  1 / (alternating / endurance + mean / strength);

/** Soderberg's line is Goodman's, drawn to the yield strength: 1/n = σa/Se + σm/Sy. */
export const soderbergSafety: FailureLine = goodmanSafety;

/** Gerber's parabola, to the ultimate strength: n σa/Se + (n σm/Su)² = 1. */
export const gerberSafety: FailureLine = (alternating, mean, endurance, strength) =>
  2 / (alternating / endurance + Math.hypot(alternating / endurance, (2 * mean) / strength));

/** The ASME ellipse, to the yield strength: (n σa/Se)² + (n σm/Sy)² = 1. */
export const ellipticSafety: FailureLine = (alternating, mean, endurance, strength) =>
  1 / Math.hypot(alternating / endurance, mean / strength);

/** The peak of the first cycle against a static strength (Langer's line, with Sy): n = S/(σa + |σm|). */
export function peakSafety(alternating: number, mean: number, strength: number): number {
  return strength / (alternating + Math.abs(mean));
}

/** Below this factor a part breaks, whatever is asked of it. */
export const LEAST_SAFETY = 1;

export const requiredSafety = (asked = LEAST_SAFETY): number => Math.max(asked, LEAST_SAFETY);
