import { impossible } from "../../common/refusal";
import { t } from "../../common/text";
import { atMost, isOn } from "../../common/tolerance";

/** The positions of two simple supports, in mm and in either order. */
export interface Bearings {
  readonly bearingA: number;
  readonly bearingB: number;
}

/** The points of a shaft at which anything happens. */
export interface Nodes {
  /** Distinct and rising, in mm. */
  readonly x: Float64Array;
  /** The indices of the bearings. */
  readonly a: number;
  readonly b: number;
}

/** An entry of an array that has one for every node. */
export const at = (figures: Float64Array, index: number): number => figures[index] as number;

export function nodesOf({ bearingA, bearingB }: Bearings, positions: readonly number[]): Nodes {
  const sorted = new Float64Array(positions.concat(bearingA, bearingB)).sort();
  let length = 0;
  for (const position of sorted) {
    if (length === 0 || !isOn(position, at(sorted, length - 1))) sorted[length++] = position;
  }
  const x = sorted.subarray(0, length);
  const [a, b] = [nodeAt(x, bearingA), nodeAt(x, bearingB)];
  if (a !== b) return { x, a, b };
  throw impossible(
    t("the two bearings must stand at different positions.", "os dois mancais devem ficar em posições diferentes."),
    "bearingA",
    "bearingB",
  );
}

/** The index of the last node at or before a position, or −1. */
export function nodeAt(x: Float64Array, position: number): number {
  let [low, high] = [-1, x.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (atMost(at(x, middle), position)) low = middle;
    else high = middle;
  }
  return low;
}

/** For each node, the sum of some figure over the items that stand there. */
export function sumByNode<T extends { readonly position: number }>(
  { x }: Nodes,
  items: readonly T[],
  figureOf: (item: T) => number,
): Float64Array {
  const sums = new Float64Array(x.length);
  for (const item of items) {
    const node = nodeAt(x, item.position);
    sums[node] = at(sums, node) + figureOf(item);
  }
  return sums;
}
