import { Bench } from "tinybench";

/** Results go here, so that the engine cannot drop the work that made them. */
const kept = [];

/**
 * The best time of each job, in ms. The jobs take turns in many short rounds, so that a busy spell of the machine slows
 * them alike, and each has some round to itself.
 */
export async function bestTimes(jobs, rounds) {
  const bench = new Bench({ time: 10, iterations: 1, warmup: false, throws: true });
  jobs.forEach((job, i) =>
    bench.add(String(i), () => keep(job()), { async: job.constructor.name === "AsyncFunction" }),
  );
  const best = jobs.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    const tasks = await bench.run();
    tasks.forEach(({ result }, i) => (best[i] = Math.min(best[i], result.latency.min)));
    bench.reset();
  }
  kept.length = 0;
  return best;
}

const keep = (result) => (kept[0] = result);

const significant = (figure) => String(Number(figure.toPrecision(figure < 10 ? 2 : 3)));

export function duration(ms) {
  if (ms < 1e-3) return `${significant(1e6 * ms)} ns`;
  return ms < 1 ? `${significant(1e3 * ms)} µs` : `${significant(ms)} ms`;
}

export const times = (ratio) => `${significant(ratio)} ×`;

export const megabytes = (bytes) => `${significant(bytes / 1e6)} MB`;

/** A target as a table shows it. One that is missed fails the run. */
export function target(shown, isMet) {
  if (!isMet) process.exitCode = 1;
  return isMet ? shown : `**missed:** ${shown}`;
}
