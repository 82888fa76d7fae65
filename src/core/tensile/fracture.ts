// Where a tensile record ends, and whether its strains can be trusted that far. The rules are ours.
import { atLeast, isAbove, isBelow } from "../../common/tolerance";
import type { Curve } from "./curve";

/** Readings under this fraction of the ultimate strength, at the end, were taken after the piece broke. */
const BROKEN_FRACTION = 0.1;
/** In a record of so many readings past the peak, a fall by this fraction of the strength in one is no necking. */
const SUDDEN_FALL = { readings: 10, fraction: 0.05 };

/** The last reading of the whole piece. One to which the stress fell suddenly, or faster than E Δε, was taken as it parted. */
export function breakOf({ length, stress, strain, peak }: Curve, modulus: number): number {
  let end = length - 1;
  while (end > peak && !atLeast(stress(end), BROKEN_FRACTION * stress(peak))) end--;
  let last = peak;
  for (let i = peak + 1; i <= end; i++) if (strain(i) > strain(last)) last = i;

  function isParting(index: number): boolean {
    const fall = stress(index - 1) - stress(index);
    const isSudden = index - peak > SUDDEN_FALL.readings && isAbove(fall, SUDDEN_FALL.fraction * stress(peak));
    return isSudden || isAbove(fall, modulus * (strain(index) - strain(index - 1)));
  }
  while (last > peak && isParting(last)) last--;
  return last;
}

/** Under this fraction of the strength, a reading is short of the peak's strain by at least this share of Rm/E. */
const FROZEN = { fraction: 0.98, elasticShare: 0.01 };
/** Over this fraction of the strength, the plastic strain never falls back by this much. */
const SLIPPED = { fraction: 0.5, strain: 0.01 };

/** Whether the extensometer came off under load, so that its channel froze or jumped back. */
export function isStrainLost({ length, stress, strain, peak }: Curve, modulus: number): boolean {
  const strength = stress(peak);
  const nearPeak = strain(peak) - (FROZEN.elasticShare * strength) / modulus;
  let greatest = -Infinity;
  for (let i = 0; i < length; i++) {
    const load = stress(i);
    const stretch = strain(i);
    if (i < peak && stretch > nearPeak && isBelow(load, FROZEN.fraction * strength)) return true;
    if (load < SLIPPED.fraction * strength) continue;
    const plastic = stretch - load / modulus;
    if (plastic > greatest) greatest = plastic;
    else if (isAbove(greatest - plastic, SLIPPED.strain)) return true;
  }
  return false;
}
