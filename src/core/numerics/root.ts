/** Enough halvings to cross the whole range of doubles, so that no input can keep the search going. */
const MOST_STEPS = 2200;

/** Where a rising function reaches `target`, between `low` and `high`, by bisection to a relative 1e-13. */
export function solveRising(f: (x: number) => number, target: number, low: number, high: number): number {
  for (let step = 0; step < MOST_STEPS && high - low > 1e-13 * Math.abs(high); step++) {
    const middle = (low + high) / 2;
    if (f(middle) < target) low = middle;
    else high = middle;
  }
  return high;
}
