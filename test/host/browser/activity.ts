// Whether Excel or the pane is at work, so that tests wait for the work and not for a length of time.
import { FormulaCalculationTriggerService } from "@univerjs/engine-formula";
import { awaitsAnswer } from "./customFunctions";
import { service, univer } from "./grid";
import { nextTimerDue, paneNow, skipTo } from "./paneClock";

/** A test looks again this often while work goes on, so that it can see a progress bar. */
const LOOK_AGAIN_MS = 120;
/** Timers further off than this are for giving up, as on a script that never arrives. */
const LONGEST_SKIP_MS = 2000;
/** Office.js gathers answers for so long before it sends them. */
const ANSWER_DELAY_MS = 50;

let tasks = new Set<Promise<unknown>>();
let isLoading = () => true;
/** Counts what could alter a test's view: a request, a change to the workbook, or one to the pane's page. */
let changes = 0;
let changesSeen = 0;
/** React and long jobs post a message to themselves for each slice of their work. */
let slices = 0;

/** The stand-in is busy until this is done. */
export function asWork<T>(task: Promise<T>): Promise<T> {
  const ofThisPage = tasks.add(task);
  return task.finally(() => {
    ofThisPage.delete(task);
    changes++;
  });
}

univer.addEvent(univer.Event.CommandExecuted, () => changes++);

export function watchPane(page: any) {
  const { document, MessagePort } = page;
  tasks = new Set();
  new page.MutationObserver(() => changes++).observe(document, { subtree: true, childList: true, characterData: true });

  const { postMessage } = MessagePort.prototype;
  MessagePort.prototype.postMessage = function (...args: unknown[]) {
    slices++;
    postMessage.apply(this, args);
  };

  const ended = new WeakSet<object>();
  for (const type of ["load", "error"]) document.addEventListener(type, ({ target }: any) => ended.add(target), true);
  isLoading = () =>
    document.readyState !== "complete" || [...document.scripts].some((script) => script.src && !ended.has(script));
}

/** Univer has an event for the end of a calculation, but none for an edit that waits for one to start. */
function isCalculating(): boolean {
  const trigger: any = service(FormulaCalculationTriggerService);
  return trigger._waitingCommandQueue.length > 0 || trigger._hasPendingCalculation || trigger._executionInProgress;
}

export const isExcelBusy = () => tasks.size > 0 || isCalculating();

/** Gives the page a turn, and tells whether it had nothing to do. A function's answer may be waiting only for a timer. */
async function isIdle() {
  const before = changes + slices;
  await new Promise((resolve) => setTimeout(resolve, 4));
  if (changes + slices !== before || tasks.size > 0 || isLoading() || nextTimerDue() <= paneNow()) return false;
  if (awaitsAnswer() && nextTimerDue() <= paneNow() + ANSWER_DELAY_MS) skipTo(nextTimerDue());
  return !isCalculating();
}

/** Resolves when there may be something new to see. While nothing is at work, the pane's next timer is brought forward. */
export async function nextChange() {
  for (const end = Date.now() + LOOK_AGAIN_MS; Date.now() < end;) {
    if (!(await isIdle())) continue;
    if (changes !== changesSeen) break;
    if (nextTimerDue() < paneNow() + LONGEST_SKIP_MS) skipTo(nextTimerDue());
  }
  changesSeen = changes;
}

/** Lets this much idle time pass for the pane: each timer that is due in it fires, and all the work that follows ends. */
export async function passTime(ms: number, patienceMs: number) {
  for (let left = ms, end = Date.now() + patienceMs; Date.now() < end;) {
    if (!(await isIdle())) continue;
    if (left <= 0) return;
    const step = Math.min(left, Math.max(0, nextTimerDue() - paneNow()));
    skipTo(paneNow() + step);
    left -= step;
  }
  throw new Error("Excel or the pane is still at work.");
}
