import { setImmediate } from "node:timers/promises";
import { asPart, eachPoint, finish, runInSlices } from "../../src/model/job";

const squares = (count: number) => eachPoint(count, (index) => index * index);

test("a job reports the share done, and returns each point's result", () => {
  expect([...squares(4)]).toEqual([0.25, 0.5, 0.75, 1]);
  expect(finish(squares(4))).toEqual([0, 1, 4, 9]);
});

test("a part of a longer job reports that job's progress", () => {
  expect([...asPart(squares(2), 0.5, 0.25)]).toEqual([0.625, 0.75]);
  expect(finish(asPart(squares(2), 0.5, 0.25))).toEqual([0, 1]);
});

/** Runs a test with a job whose every point takes 15 ms, on a clock that only the job moves. */
async function withSlowJob(points: number, check: (job: ReturnType<typeof squares>, done: number[]) => unknown) {
  const [realNow, done] = [Date.now, [] as number[]];
  Date.now = () => 15 * done.length;
  try {
    const job = eachPoint(points, (index) => done.push(index));
    await check(job, done);
  } finally {
    Date.now = realNow;
  }
}

/** The result, or "stuck" if a hundred turns of the event loop do not bring it. */
async function outcomeOf(result: unknown) {
  let outcome: unknown = "stuck";
  Promise.resolve(result).then(
    (value) => (outcome = value),
    (reason) => (outcome = { reason }),
  );
  for (let turn = 0; turn < 100 && outcome === "stuck"; turn++) await setImmediate();
  return outcome;
}

test("work that fits in one slice is answered without a promise", () =>
  withSlowJob(2, (job) => expect(runInSlices(job)).toEqual([1, 2])));

test("longer work pauses after each 40 ms, reports its progress, and lets other events run", () =>
  withSlowJob(10, async (job, done) => {
    const progress: number[] = [];
    const result = runInSlices(job, { onProgress: (share) => progress.push(share), signal: { aborted: false } });
    // Promises alone do not give the thread up, so they must not be enough to carry the job on.
    for (let turn = 0; turn < 20; turn++) await Promise.resolve();
    expect(done).toHaveLength(3);
    expect(await outcomeOf(result)).toHaveLength(10);
    expect(progress).toEqual([0.3, 0.6, 0.9]);
  }));

test("a cancelled job stops at its next pause, with the reason given", () =>
  withSlowJob(10, async (job, done) => {
    const signal = { aborted: true, reason: "cancelled" };
    expect(await outcomeOf(runInSlices(job, { signal }))).toEqual({ reason: "cancelled" });
    expect(done).toHaveLength(3);
  }));

test("a job needs no watcher, and no MessageChannel", () =>
  withSlowJob(10, async (job) => {
    const real = globalThis.MessageChannel;
    Object.assign(globalThis, { MessageChannel: undefined });
    try {
      expect(await outcomeOf(runInSlices(job))).toHaveLength(10);
    } finally {
      globalThis.MessageChannel = real;
    }
  }));
