import { buildSync } from "esbuild";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { cpuMs } from "./cpu";
import { CACHE } from "./paths";
import type { Setup, jobs } from "./worker";

/** A mutant can also leave a test waiting for ever, which takes no processor time. */
const MOST_IDLE_MS = 20_000;

type Jobs = typeof jobs;

/** A thread that runs the jobs of worker.ts, and is replaced when one overruns its time or its memory. */
export function startThread(workerData: Setup) {
  const outfile = join(CACHE, "worker.cjs");
  buildSync({
    entryPoints: [join(__dirname, "worker.ts")],
    bundle: true,
    packages: "external",
    platform: "node",
    outfile,
  });
  const start = () =>
    new Worker(outfile, { workerData, execArgv: [], resourceLimits: { maxOldGenerationSizeMb: 3000 } });
  let worker = start();

  /** The job's result, or "stuck". */
  function run<Job extends keyof Jobs>(mostMs: number, job: Job, ...args: Parameters<Jobs[Job]>) {
    return new Promise<Awaited<ReturnType<Jobs[Job]>> | "stuck">((resolve, reject) => {
      const end = cpuMs() + mostMs;
      const idleMs = () => worker.performance.eventLoopUtilization().idle;
      const endOfWait = idleMs() + MOST_IDLE_MS;
      const watch = setInterval(() => (cpuMs() > end || idleMs() > endOfWait) && replace(), 100);
      function stopListening() {
        clearInterval(watch);
        worker.removeAllListeners("message").removeAllListeners("error");
      }
      function replace() {
        stopListening();
        void worker.terminate();
        worker = start();
        resolve("stuck");
      }
      worker.on("error", replace).on("message", ({ result, error }) => {
        stopListening();
        if (error) reject(new Error(error));
        else resolve(result);
      });
      worker.postMessage({ job, args });
    });
  }
  return { run, stop: () => worker.terminate() };
}

export type Thread = ReturnType<typeof startThread>;
