const BLOCK = 512;

/**
 * Works through a long span of indices in short calls. A JavaScript engine compiles a function that is called often far
 * better, and more surely, than a single loop that is already running.
 */
export function inBlocks(from: number, to: number, work: (from: number, to: number) => void): void {
  for (let start = from; start < to; start += BLOCK) work(start, Math.min(start + BLOCK, to));
}
