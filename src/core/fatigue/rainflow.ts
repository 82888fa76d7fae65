// Rainflow counting, in linear time and in one array of indices. Source: ASTM E1049, sections 5.4.4 and 5.4.5.
import type { Counting } from "./options";

/** Takes each range as it is counted: the indices of its two samples, and 2 for a whole cycle or 1 for a half. */
export type CycleRecorder = (start: number, end: number, reversals: number) => void;

/** `repeating` turns the history round to begin and end at its greatest magnitude, so that every cycle closes. */
export function countRainflow(samples: Float64Array, counting: Counting, record: CycleRecorder): void {
  const isRepeating = counting === "repeating";
  const turns = isRepeating
    ? findTurns(samples, indexOfGreatest(samples), samples.length)
    : findTurns(samples, 0, samples.length - 1);
  closeCycles(samples, turns, isRepeating, record);
}

function indexOfGreatest(samples: Float64Array): number {
  let index = 0;
  let greatest = 0;
  for (let i = 0; i < samples.length; i++) {
    const magnitude = Math.abs(samples[i] as number);
    if (magnitude <= greatest) continue;
    greatest = magnitude;
    index = i;
  }
  return index;
}

/**
 * The indices of the peaks, the valleys and the two ends, in a walk of so many steps from `first` that goes on from the
 * top at the end. Of a plateau, the first sample is kept.
 */
function findTurns(samples: Float64Array, first: number, steps: number): Int32Array {
  const { length } = samples;
  const turns = new Int32Array(steps + 1);
  let previous = samples[first] as number;
  let previousDirection = -1;
  let last = 0;
  turns[0] = first;
  for (let step = first + 1; step <= first + steps; step++) {
    const i = step < length ? step : step - length;
    const level = samples[i] as number;
    if (level === previous) continue;
    // A turn opens a new slot and anything else overwrites the last. An `if` would be mispredicted on noise.
    const direction = +(level > previous);
    last += +(direction !== previousDirection);
    turns[last] = i;
    previous = level;
    previousDirection = direction;
  }
  return turns.subarray(0, last + 1);
}

/** The three-point rule. The stack, from `bottom` to before `top`, overwrites the turns that have been read. */
function closeCycles(samples: Float64Array, turns: Int32Array, isRepeating: boolean, record: CycleRecorder): void {
  let bottom = 0;
  let top = 0;
  for (let i = 0; i < turns.length; i++) {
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
  for (; bottom < top - 1; bottom++) record(turns[bottom] as number, turns[bottom + 1] as number, 1);
}
