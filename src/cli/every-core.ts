import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";

/** Has threads of `script`, one for each core, answer a message for each job. The answers are in the jobs' order. */
export async function onEveryCore<Answer>(script: URL, jobs: readonly unknown[]): Promise<Answer[]> {
  const workers = jobs.slice(0, availableParallelism()).map(() => new Worker(script));
  const waiting = jobs.entries();
  const answers: Answer[] = [];

  async function keepBusy(worker: Worker): Promise<void> {
    for (const [index, job] of waiting) {
      worker.postMessage(job);
      [answers[index]] = await once(worker, "message");
    }
  }

  try {
    await Promise.all(workers.map(keepBusy));
    return answers;
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
