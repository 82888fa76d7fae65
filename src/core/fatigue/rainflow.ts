// Rainflow counting, in linear time and in arrays that are allocated once. Source: ASTM E1049, sections 5.4.4 and 5.4.5.
import type { Counting } from "./options";

/** The ranges of a history in the order counted, each by the indices of its two samples. */
export interface Cycles {
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
  /** 2 for a whole cycle, 1 for a half. */
  readonly reversals: Uint8Array;
}

/** The peaks and valleys of a history, with its two ends, and the index of each among the samples. */
interface Turns {
  readonly levels: Float64Array;
  readonly indices: Uint32Array;
}

/** `repeating` turns the history round to begin and end at its greatest magnitude, so that every cycle closes. */
export function countRainflow(samples: Float64Array, counting: Counting): Cycles {
  const isRepeating = counting === "repeating";
  const turns = isRepeating
    ? findTurns(samples, indexOfGreatest(samples), samples.length)
    : findTurns(samples, 0, samples.length - 1);
  return closeCycles(turns, isRepeating);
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

/** Walks so many steps on from `first`, going on from the top at the end. Of a plateau, the first sample is kept. */
function findTurns(samples: Float64Array, first: number, steps: number): Turns {
  const levels = new Float64Array(steps + 1);
  const indices = new Uint32Array(steps + 1);
  let previous = samples[first] as number;
  let previousDirection = -1;
  let last = 0;
  levels[0] = previous;
  indices[0] = first;
  for (let step = 0, i = first; step < steps; step++) {
    if (++i === samples.length) i = 0;
    const level = samples[i] as number;
    if (level === previous) continue;
    // A turn opens a new slot and anything else overwrites the last. An `if` would be mispredicted on noise.
    const direction = +(level > previous);
    last += +(direction !== previousDirection);
    levels[last] = level;
    indices[last] = i;
    previous = level;
    previousDirection = direction;
  }
  return { levels: levels.subarray(0, last + 1), indices: indices.subarray(0, last + 1) };
}

/** The three-point rule. The stack, from `bottom` to before `top`, overwrites the turns that have been read. */
function closeCycles({ levels, indices }: Turns, isRepeating: boolean): Cycles {
  const starts = new Uint32Array(levels.length);
  const ends = new Uint32Array(levels.length);
  const reversals = new Uint8Array(levels.length);
  let counted = 0;
  let bottom = 0;
  let top = 0;
  for (let turn = 0; turn < levels.length; turn++) {
    const level = levels[turn] as number;
    while (top - bottom >= 2) {
      const previous = levels[top - 1] as number;
      if (Math.abs(level - previous) < Math.abs(previous - (levels[top - 2] as number))) break;
      const isHalf = !isRepeating && top - bottom === 2;
      starts[counted] = indices[top - 2] as number;
      ends[counted] = indices[top - 1] as number;
      reversals[counted++] = isHalf ? 1 : 2;
      if (isHalf) bottom++;
      else top -= 2;
    }
    levels[top] = level;
    indices[top++] = indices[turn] as number;
  }
  for (; bottom < top - 1; bottom++) {
    starts[counted] = indices[bottom] as number;
    ends[counted] = indices[bottom + 1] as number;
    reversals[counted++] = 1;
  }
  return {
    starts: starts.subarray(0, counted),
    ends: ends.subarray(0, counted),
    reversals: reversals.subarray(0, counted),
  };
}
