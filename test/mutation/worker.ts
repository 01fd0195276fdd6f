// Runs tests in a thread of their own, which can be ended if a mutant never returns.
import { join } from "node:path";
import { parentPort, workerData } from "node:worker_threads";
import { cpuMs } from "./cpu";
import { runAfresh } from "./modules";
import { ROOT } from "./paths";
import { testsDeclaredBy } from "./testFile";

export interface Setup {
  mutants: number;
  sources: { file: string; counting: string; switching: string }[];
}

/** What a test, or the loading of its file, costs in milliseconds, and how often it reaches each mutant's place. */
export interface Footprint {
  ms: number;
  hits: Map<number, number>;
}

export interface TestRef {
  file: string;
  index: number;
}

const { mutants, sources } = workerData as Setup;

const probe = {
  hits: new Float64Array(mutants),
  active: -1,
  stepsLeft: Infinity,
  step() {
    if (--probe.stepsLeft < 0) throw new Error("The mutant loops.");
    return true;
  },
};

async function footprintOf<T>(work: () => T) {
  probe.hits.fill(0);
  const start = cpuMs();
  const result = await work();
  const hits = new Map<number, number>();
  probe.hits.forEach((count, mutant) => count > 0 && hits.set(mutant, count));
  return { result, footprint: { ms: cpuMs() - start, hits } };
}

const counting = new Map(sources.map((source) => [join(ROOT, source.file), source.counting]));

export const jobs = {
  /** Runs a file's tests with no mutant. One that fails here has no footprint. */
  async survey(file: string) {
    probe.active = -1;
    // The first load also compiles, which no later one pays for.
    (await testsDeclaredBy(() => runAfresh(file, counting, probe))).cleanUp();
    const { result, footprint: loading } = await footprintOf(() =>
      testsDeclaredBy(() => runAfresh(file, counting, probe)),
    );
    const tests: { title: string; footprint?: Footprint }[] = [];
    for (const { title, run } of result.tests)
      tests.push({ title, footprint: (await footprintOf(run).catch(() => undefined))?.footprint });
    result.cleanUp();
    return { loading, tests };
  },

  /** Runs tests in turn with a mutant on, and returns the place of the first that fails, or -1. */
  async firstFailure(file: string, mutant: number, mostSteps: number, tests: TestRef[]) {
    Object.assign(probe, { active: mutant, stepsLeft: mostSteps });
    const switching = new Map([[join(ROOT, file), sources.find((source) => source.file === file)!.switching]]);
    const loaded = new Map<string, Awaited<ReturnType<typeof testsDeclaredBy>>>();
    let place = 0;
    try {
      for (; place < tests.length; place++) {
        const { file: testFile, index } = tests[place];
        if (!loaded.has(testFile))
          loaded.set(testFile, await testsDeclaredBy(() => runAfresh(testFile, switching, probe)));
        await loaded.get(testFile)!.tests[index].run();
      }
      return -1;
    } catch {
      return place;
    } finally {
      loaded.forEach(({ cleanUp }) => cleanUp());
    }
  },
};

// A failed test can leave promises behind, and their rejections are no news.
process.on("unhandledRejection", () => undefined);
parentPort!.on("message", ({ job, args }: { job: keyof typeof jobs; args: unknown[] }) =>
  (jobs[job] as (...args: unknown[]) => Promise<unknown>)(...args).then(
    (result) => parentPort!.postMessage({ result }),
    (error) => parentPort!.postMessage({ error: String(error) }),
  ),
);
