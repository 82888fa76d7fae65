// Rainflow counting, in linear time and in one array of indices. Source: ASTM E1049, sections 5.4.4 and 5.4.5.
import { inBlocks } from "../../common/blocks";
import type { Counting } from "./options";

/** Takes each range as it is counted: the indices of its two samples, and 2 for a whole cycle or 1 for a half. */
export type CycleRecorder = (start: number, end: number, reversals: number) => void;

/** The turns whose ranges are still open, from `bottom` to before `top`. They overwrite those that have been read. */
interface Stack {
  readonly turns: Uint32Array;
  bottom: number;
  top: number;
}

/** `repeating` turns the history round to begin and end at its greatest magnitude, so that every cycle closes. */
export function countRainflow(samples: Float64Array, counting: Counting, record: CycleRecorder): void {
  const isRepeating = counting === "repeating";
  const turns = findTurns(samples, isRepeating);
  const stack = { turns, bottom: 0, top: 0 };
  inBlocks(0, turns.length, (from, to) => closeCycles(samples, stack, from, to, isRepeating, record));
  for (let i = stack.bottom; i < stack.top - 1; i++) record(turns[i] as number, turns[i + 1] as number, 1);
}

/** The indices of the peaks, the valleys and the two ends. */
function findTurns(samples: Float64Array, isRepeating: boolean): Uint32Array {
  let first = 0;
  if (isRepeating) inBlocks(0, samples.length, (from, to) => (first = indexOfGreatest(samples, first, from, to)));
  const turns = new Uint32Array(samples.length + 1);
  turns[0] = first;
  let last = 0;
  const walk = (from: number, to: number) => (last = addTurns(samples, turns, last, from, to));
  inBlocks(first + 1, samples.length, walk);
  if (isRepeating) inBlocks(0, first + 1, walk);
  return turns.subarray(0, last + 1);
}

/** The first sample of greatest magnitude, among some and the greatest before them. */
function indexOfGreatest(samples: Float64Array, index: number, from: number, to: number): number {
  let greatest = Math.abs(samples[index] as number);
  for (let i = from; i < to; i++) {
    const magnitude = Math.abs(samples[i] as number);
    if (magnitude <= greatest) continue;
    greatest = magnitude;
    index = i;
  }
  return index;
}

/** Goes on from the turn in the slot `last`, and gives the slot of the new last. Of a plateau, the first sample is kept. */
function addTurns(samples: Float64Array, turns: Uint32Array, last: number, from: number, to: number): number {
  let previous = samples[turns[last] as number] as number;
  let previousDirection = last === 0 ? -1 : +(previous > (samples[turns[last - 1] as number] as number));
  for (let i = from; i < to; i++) {
    const level = samples[i] as number;
    if (level === previous) continue;
    // A turn opens a new slot and anything else overwrites the last. An `if` would be mispredicted on noise.
    const direction = +(level > previous);
    last += +(direction !== previousDirection);
    turns[last] = i;
    previous = level;
    previousDirection = direction;
  }
  return last;
}

/** The three-point rule: a range is counted once the next is at least as large. */
function closeCycles(
  samples: Float64Array,
  stack: Stack,
  from: number,
  to: number,
  isRepeating: boolean,
  record: CycleRecorder,
): void {
  const { turns } = stack;
  let { bottom, top } = stack;
  for (let i = from; i < to; i++) {
    const turn = turns[i] as number;
    const level = samples[turn] as number;
    while (top - bottom >= 2) {
      const start = turns[top - 2] as number;
      const end = turns[top - 1] as number;
      const previous = samples[end] as number;
      if (Math.abs(level - previous) < Math.abs(previous - (samples[start] as number))) break;
      const isHalf = !isRepeating && top - bottom === 2;
      record(start, end, isHalf ? 1 : 2);
      if (isHalf) bottom++;
      else top -= 2;
    }
    turns[top++] = turn;
  }
  stack.bottom = bottom;
  stack.top = top;
}
