import { atLeast, atMost, isOn } from "../../common/tolerance";
import { groupBy } from "../table";

/** Candidates by rising keys; each key breaks the ties of those before it, and full ties keep their order. */
export function rankBy<T>(candidates: readonly T[], ...keys: ((candidate: T) => number)[]): T[] {
  return [...candidates].sort((a, b) => {
    for (const key of keys) {
      const [first, second] = [key(a), key(b)];
      if (!isOn(first, second)) return first < second ? -1 : 1;
    }
    return 0;
  });
}

export type Rounding = "nearest" | "up" | "down";

/** The stock item for a wanted size, from items of rising size. A tie goes to the smaller. */
export function pickStock<T>(
  stock: readonly T[],
  sizeOf: (item: T) => number,
  wanted: number,
  rounding: Rounding,
): T | undefined {
  const below = stock.findLast((item) => atMost(sizeOf(item), wanted));
  const above = stock.find((item) => atLeast(sizeOf(item), wanted));
  if (rounding !== "nearest") return rounding === "up" ? above : below;
  if (below === undefined || above === undefined) return below ?? above;
  return atMost(wanted, (sizeOf(below) + sizeOf(above)) / 2) ? below : above;
}

/** The commonest of the reasons for which candidates were dropped; the first, on a tie. */
export function commonest<Reason>(reasons: Iterable<Reason>): Reason | undefined {
  return rankBy([...groupBy(reasons, (reason) => reason)], ([, group]) => -group.length)[0]?.[0];
}

/** Whether a value misses the wanted one by no more than a fraction of it. */
export function isWithin(value: number, wanted: number, fraction: number): boolean {
  return atLeast(value, wanted * (1 - fraction)) && atMost(value, wanted * (1 + fraction));
}
