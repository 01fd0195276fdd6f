/** Long work that pauses often, yielding the share done, so that its caller decides whether to wait or to share the thread. */
export type Job<T> = Generator<number, T, void>;

/** The most points, products or trials in one job. */
export const MOST_POINTS = 250_000;

const SLICE_MS = 40;

export function* eachPoint<T>(count: number, compute: (index: number) => T): Job<T[]> {
  const results: T[] = [];
  for (let index = 0; index < count; index++) {
    results.push(compute(index));
    yield (index + 1) / count;
  }
  return results;
}

/** A job whose progress is reported as a part of a longer one's. */
export function* asPart<T>(job: Job<T>, done: number, share: number): Job<T> {
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
    yield done + share * step.value;
  }
}

export function finish<T>(job: Job<T>): T {
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
  }
}

export interface Watcher {
  onProgress?(done: number): void;
  signal?: AbortSignal;
}

/** A function's call is cancelled by a plain flag, which needs nothing from a browser. */
type SliceWatcher = Omit<Watcher, "signal"> & { signal?: { aborted: boolean; reason?: unknown } };

/**
 * Runs a job in short slices, because the pane and the cells share one thread.
 * Work that fits in the first slice is answered at once, without a promise.
 */
export function runInSlices<T>(job: Job<T>, watcher: SliceWatcher = {}): T | Promise<T> {
  const first = runSlice(job);
  if (first.done) return first.value;
  return (async () => {
    let step: IteratorResult<number, T> = first;
    while (!step.done) {
      watcher.onProgress?.(step.value);
      await pause();
      if (watcher.signal?.aborted) throw watcher.signal.reason;
      step = runSlice(job);
    }
    return step.value;
  })();
}

function runSlice<T>(job: Job<T>): IteratorResult<number, T> {
  const end = Date.now() + SLICE_MS;
  let step = job.next();
  while (!step.done && Date.now() < end) step = job.next();
  return step;
}

/** A message, not a timer: browsers slow timers to one a second while the pane is hidden. */
function pause(): Promise<void> {
  if (typeof MessageChannel === "undefined") return Promise.resolve();
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
