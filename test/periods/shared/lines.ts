// Lines, schedules and searches for the tests of shared hours.
import type { Hours, Making, PeriodProduct } from "../../../src/periods/problem";
import { Line, Work, lineOf } from "../../../src/periods/shared/line";
import { Schedule, startSchedule } from "../../../src/periods/shared/schedule";
import { hoursOf, made } from "../byHand";

/** A product that is made at 100 a setup and an hour a unit, and held at 1 a period. */
export const timed = (demand: number[], make: Partial<Making> = {}, given: Partial<PeriodProduct> = {}) =>
  made(demand, { hoursPerUnit: 1, ...make }, given);

/** Two products that need 50 units and a setup of 10 hours in the second period. They are held at 1 and at 2. */
export const twoInSecond = (hours: Hours = hoursOf([100, 100]), make: Partial<Making> = {}) =>
  lineOf(
    [1, 2].map((cost) => timed([0, 50], { setupHours: 10, ...make }, { holdingCost: [cost, cost] })),
    hours,
  );

export const plansOf = (...amounts: number[][]) => amounts.map((row) => Float64Array.from(row));
export const listed = (plans: readonly Float64Array[]) => plans.map((row) => [...row]);
export const amountsIn = (schedule: Schedule) => listed(schedule.candidate().plans);

/** A schedule prices what is left over at a speck below 0, which shows in the eighth decimal of its costs. */
export const costing = (value: number) => expect.closeTo(value, 6);

/** Does all the work, and gives its result and the steps before each pause. */
export function done<T>(work: Work<T>) {
  const pauses: number[] = [];
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return { result: step.value, pauses, steps: pauses.reduce((sum, steps) => sum + steps, 0) };
    pauses.push(step.value);
  }
}

export function termsOf({ periods }: Line, { penalty = 1000, price = 0, keepsPacks = false } = {}) {
  const each = (value: number) => new Float64Array(periods).fill(value);
  return { penalties: each(penalty), prices: each(price), keepsPacks };
}

export const scheduleOf = (line: Line, amounts: number[][], terms?: Parameters<typeof termsOf>[1]) =>
  done(startSchedule(line, plansOf(...amounts), termsOf(line, terms))).result!;
