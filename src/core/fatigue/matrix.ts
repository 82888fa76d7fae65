// A rainflow count in bins of range and mean. Source: ASTM E1049, section 5.4.
import { roundUp } from "../../common/tolerance";
import type { Counting } from "./options";
import { countRainflow } from "./rainflow";

const inOrder = <T>(bins: Map<number, T>) => [...bins].sort(([a], [b]) => a - b);

/** The bins that hold a cycle, by rising range and then mean. A bin is closed at the top, and goes by that edge. */
export function rainflowMatrix(values: Float64Array, binWidth: number, counting: Counting) {
  const byRange = new Map<number, Map<number, number>>();
  countRainflow(values, counting, (start, end, reversals) => {
    const first = values[start] as number;
    const second = values[end] as number;
    const range = roundUp(Math.abs(first - second) / binWidth);
    const mean = roundUp((first + second) / 2 / binWidth);
    let byMean = byRange.get(range);
    if (!byMean) byRange.set(range, (byMean = new Map<number, number>()));
    byMean.set(mean, (byMean.get(mean) ?? 0) + reversals / 2);
  });
  return inOrder(byRange).flatMap(([range, byMean]) =>
    inOrder(byMean).map(([mean, count]) => ({ range: range * binWidth, mean: mean * binWidth, count })),
  );
}
