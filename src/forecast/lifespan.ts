// Whether a product was launched, or stopped selling, within its history.
import { Sales, zerosIn } from "./series";

const BY_CHANCE = 0.003;
/** Two periods that each sell this much, after empty ones, are a launch rather than two chance orders. */
const BRISK = 8;
const MONTHS_TO_FIRST_SALE = 3;

/** Whether it starts with more empty periods than chance would leave, for a product that then sells steadily. */
export function startsIdle(sales: Sales, mostZeros = 0.4): boolean {
  const idle = sales.findIndex((value) => value !== 0);
  if (idle < 2 || sales.length - idle < 3) return false;
  const since = sales.slice(idle);
  const chanceOfNone = (zerosIn(since) + 0.5) / (since.length + 1);
  return chanceOfNone ** idle < BY_CHANCE && chanceOfNone < mostZeros;
}

/**
 * Whether the `idle` empty periods at the start are mostly empty one cycle later too, like an off season or a weekend.
 */
function isOutOfSeason(sales: Sales, idle: number, cycle: number): boolean {
  const again = sales.slice(cycle, cycle + idle);
  return cycle > 1 && idle < cycle && again.length > 0 && zerosIn(again) > 0.6 * again.length;
}

/** How many periods came before the launch; 0 if there was none. */
export function periodsBeforeLaunch(sales: Sales, cycle: number, perMonth: number): number {
  const idle = sales.findIndex((value) => value !== 0);
  if (idle <= 0 || isOutOfSeason(sales, idle, cycle)) return 0;
  const since = sales.slice(idle);
  const isBrisk = since.length >= 2 && since.every((value) => value >= BRISK);
  if (isBrisk || startsIdle(sales)) return idle;
  // A slow seller was on offer for a while before its first sale.
  const wait = Math.round(MONTHS_TO_FIRST_SALE * perMonth);
  return idle >= 2 * wait ? idle - wait : 0;
}

/** Whether the product has stopped selling. `sales` must leave out the periods before its launch. */
export function hasStopped(sales: Sales, cycle: number): boolean {
  if (sales[sales.length - 1] !== 0) return false;
  const backwards = [...sales].reverse();
  const idle = backwards.findIndex((value) => value !== 0);
  const before = backwards.slice(idle);
  const wasBrisk = idle >= 2 && before.length >= 3 && before.every((value) => value >= BRISK);
  return (wasBrisk || startsIdle(backwards, 0.2)) && !isOutOfSeason(backwards, idle, cycle);
}
