// The least cost of a given order of runs, by a plain search over the idle times. It shares no code with the scheduler.
import { LineProduct } from "../../src/line/products";
import { sum } from "./handMade";

/** The cycle and its cost per period, if the line waits so long after each run. */
function withIdleTimes(line: readonly LineProduct[], order: number[], idle: number[]) {
  const count = order.length;
  const lasts = order.map(() => 0);
  const untilNext = (run: number) =>
    line[order[run]].load * lasts[run] + idle[run] + line[order[(run + 1) % count]].setupTime;
  for (let change = 1; change > 1e-12;) {
    change = 0;
    for (let run = 0; run < count; run++) {
      let time = untilNext(run);
      for (let later = run + 1; order[later % count] !== order[run]; later++) time += untilNext(later % count);
      change = Math.max(change, Math.abs(time - lasts[run]));
      lasts[run] = time;
    }
  }
  const cycle = sum(order.map((_, run) => untilNext(run)));
  return {
    cycle,
    cost: sum(order.map((each, run) => line[each].setupCost + line[each].holding * lasts[run] ** 2)) / cycle,
  };
}

export function bestTimes(line: readonly LineProduct[], order: number[]) {
  let idle = order.map(() => 0);
  let best = withIdleTimes(line, order, idle);
  for (let step = 1, before; step > 1e-4; step /= best === before ? 3 : 1) {
    before = best;
    for (const run of order.keys())
      for (const change of [step, -step]) {
        const tried = Object.assign([...idle], { [run]: Math.max(0, idle[run] + change) });
        const found = withIdleTimes(line, order, tried);
        if (found.cost < best.cost * (1 - 1e-11)) [idle, best] = [tried, found];
      }
  }
  return best;
}
