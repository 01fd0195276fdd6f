// Small problems that can be worked by hand, and the means to check a search against brute force.
import { Model } from "../../src/model/model";
import { Solved } from "../../src/solver/outcome";
import { solve } from "../../src/solver/solve";
import { workDone } from "../../src/solver/work";
import { Inputs, modelOf } from "../support/models";
import { Random, randomSource } from "../support/randomModels";

/** A bought item. A lot Q costs 5000/Q + Q/2, so the best is 100. */
export const SHOP: Inputs = { D: 100, "Order cost": 50, h: 1 };
/** A line that is busy a quarter of the time. A lot Q costs 15000/Q + 1.5·Q, so the best is 100. */
export const PLANT: Inputs = { D: 100, P: 400, K: 150, h: 4 };
/** The same line with its rate free. A unit costs 400/P + P/400, which is least at a rate of 400. */
export const FREE_RATE: Inputs = { D: 100, K: 150, h: 4, gamma2: 400, gamma3: 1 / 400 };
/** Demand is 300 − 10·p. */
export const LINEAR: Inputs = {
  "Demand curve": "linear",
  "Reference price": 20,
  "Reference demand": 100,
  "Price elasticity": 2,
};
/** Demand is 100·(20/p)². */
export const ELASTIC: Inputs = { ...LINEAR, "Demand curve": "constant elasticity" };
/** Demand is 100·(30 − p)/(p − 10). */
export const PAPER_CURVE: Inputs = { pmin: 10, pmax: 30, xi1: 100 };
/** Costs to go with a demand curve. */
export const COSTS: Inputs = { K: 50, h: 1, gamma1: 12 };
/** A line that makes 60 of the 100 wanted, so at least 40% is bought. */
export const SHORT_PLANT: Inputs = {
  D: 100,
  P: 60,
  K: 40,
  "Order cost": 10,
  h: 1,
  gamma1: 10,
  "Supplier unit price": 14,
  Delivery: "first",
  pi: "best",
};

export const outcomeOf = (...parts: Inputs[]) => solve(modelOf(Object.assign({}, ...parts)));

export function bestOf(model: Model): Solved {
  const outcome = solve(model);
  if (outcome.kind !== "plan") throw new Error(outcome.message);
  return outcome;
}

export const solved = (...parts: Inputs[]) => bestOf(modelOf(Object.assign({}, ...parts)));

export const limitsOf = ({ limits }: Solved) => limits.map(({ limit }) => limit);

/** Matches an outcome that has no plan. */
export const noPlan = (kind: string, message: RegExp) => ({ kind, message: expect.stringMatching(message) });

/** The first `count` draws that are not undefined, so that no test runs short of cases. */
export function drawn<T>(count: number, draw: (random: Random) => T | undefined): T[] {
  const random = randomSource(1);
  const cases: T[] = [];
  for (let tries = 0; cases.length < count && tries < 100 * count; tries++) {
    const found = draw(random);
    if (found !== undefined) cases.push(found);
  }
  expect(cases.length).toBe(count);
  return cases;
}

/**
 * Fails if a search weighs more plans than its budget. Many steps of the solver only save work, so nothing else shows
 * when one breaks. A budget is about 5% above what the search needs: raise it if a change is worth the cost.
 */
export function withinWork<T>(budget: number, search: () => T): T {
  const before = workDone();
  const found = search();
  expect(workDone() - before).toBeLessThanOrEqual(budget);
  return found;
}

/** Brute force: the best of a grid, closed in on by golden section. One step is enough where there is only one peak. */
export function highestOn(height: (at: number) => number, from: number, to: number, steps = 1) {
  const pointAt = (at: number) => ({ at, value: height(at) });
  const grid = Array.from({ length: steps + 1 }, (_, step) =>
    pointAt(step < steps ? from + ((to - from) * step) / steps : to),
  );
  let best = grid.reduce((first, second) => (second.value > first.value ? second : first));
  const place = grid.indexOf(best);
  let [low, high] = [(grid[place - 1] ?? best).at, (grid[place + 1] ?? best).at];
  for (let step = 0; step < 40 && low < high; step++) {
    const next = pointAt(best.at + 0.382 * ((high - best.at > best.at - low ? high : low) - best.at));
    const worse = next.value > best.value ? best : next;
    if (worse === best) best = next;
    if (worse.at < best.at) low = worse.at;
    else high = worse.at;
  }
  return best;
}
