// The pane's timers and its Date.now. They keep real time, but a test can move them ahead instead of sleeping.

interface Timer {
  due: number;
  /** Sets the browser's own timer for the time that is left. */
  start(): void;
  stop(): void;
}

let timers = new Map<number, Timer>();
let skippedMs = 0;

export const paneNow = () => Date.now() + skippedMs;

/**
 * Office.js rests for half a second after sending a batch of results. Excel calls many functions for one batch,
 * but Univer calls one at a time, and would wait so long for each.
 */
const endsRestOfOfficeJs = (callback: unknown) =>
  String(callback).includes("_inProgressContextSyncExpectedFinishTime=0");

export function takeOverClock(page: any) {
  const { setTimeout: setRealTimer, clearTimeout: clearRealTimer } = page;
  const own = (timers = new Map());
  let lastId = 0;

  function add(repeats: boolean, callback: (...args: unknown[]) => void, ms = 0, ...args: unknown[]) {
    const id = ++lastId;
    let handle: number | undefined;
    const fire = () => {
      timer.due = paneNow() + ms;
      if (repeats) timer.start();
      else own.delete(id);
      callback(...args);
    };
    const timer: Timer = {
      due: paneNow() + (endsRestOfOfficeJs(callback) ? 0 : ms),
      start() {
        timer.stop();
        handle = setRealTimer.call(page, fire, timer.due - paneNow());
      },
      stop: () => clearRealTimer.call(page, handle),
    };
    own.set(id, timer);
    timer.start();
    return id;
  }

  page.setTimeout = add.bind(null, false);
  page.setInterval = add.bind(null, true);
  page.clearTimeout = page.clearInterval = (id: number) => {
    own.get(id)?.stop();
    own.delete(id);
  };
  page.Date.now = paneNow;
}

/** Infinity if no timer is set. */
export const nextTimerDue = () => Math.min(...[...timers.values()].map(({ due }) => due));

export function skipTo(time: number) {
  skippedMs += Math.max(0, time - paneNow());
  for (const timer of timers.values()) timer.start();
}
