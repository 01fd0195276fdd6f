// Small lines and wheels, written by hand, and checks on them that share no code with the scheduler.
import { Job } from "../../src/model/job";
import { StockedProduct } from "../../src/line/products";
import { Cycle, Run } from "../../src/line/runs";
import { Wheel } from "../../src/line/timing";
import { Random } from "../support/randomModels";

export const NO_LIMITS = { maxCycle: Infinity, maxRuns: Infinity };

/** With no defects, a lot that lasts L peaks at (1 − ρ)·L, so H is (1 − ρ)/2 times the cost of holding cover. */
export function product(given: Partial<StockedProduct> = {}): StockedProduct {
  const { load = 0, holding = 0 } = given;
  const plain = { setupCost: 0, setupTime: 0, demand: 1, pack: 0, timeBeforeRework: 1, goodBeforeRework: 1 };
  return { ...plain, load, holding, coverCost: (2 * holding) / (1 - load), ...given };
}

export const randomProducts = ({ between, scale }: Random, count: number, load: number) =>
  Array.from({ length: count }, () =>
    product({
      setupCost: scale(5, 200),
      setupTime: between(0.05, 0.5),
      load: (load / count) * between(0.7, 1.1),
      holding: scale(0.2, 8),
    }),
  );

/** Products go by letters: "ABAC" is the products 0, 1, 0 and 2. */
export const numbersOf = (order: string) => [...order].map((letter) => letter.charCodeAt(0) - 65);
export const lettersOf = (products: number[]) => String.fromCharCode(...products.map((each) => each + 65));
export const orderOf = (runs: readonly { product: number }[]) => lettersOf(runs.map((run) => run.product));

export function wheelOf(order: string, starts = [...order].map((_, run) => run / order.length), pace = 0.1): Wheel {
  return { products: numbersOf(order), starts, pace, cost: Infinity };
}

export const shuffled = (order: string, { between }: Random) =>
  [...order]
    .map((letter) => ({ letter, key: between(0, 1) }))
    .sort((first, second) => first.key - second.key)
    .map(({ letter }) => letter)
    .join("");

export function run(letter: string, setupStarts: number, starts: number, ends: number, lasts: number): Run {
  return { product: numbersOf(letter)[0], setupStarts, starts, ends, lasts };
}

export const sum = (values: number[]) => values.reduce((all, each) => all + each, 0);

/** For toEqual: the same value, but that each number in it need only match to so many decimals. */
export function closely(value: any, decimals = 8): any {
  if (typeof value === "number") return expect.closeTo(value, decimals);
  if (typeof value !== "object" || "asymmetricMatch" in value) return value;
  if (Array.isArray(value)) return value.map((each) => closely(each, decimals));
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, closely(each, decimals)]));
}

/** Stands in for a random source. */
export function scripted(...draws: number[]) {
  return () => {
    if (draws.length === 0) throw new Error("more draws than the script has");
    return draws.shift()!;
  };
}

/** A job's result, and each share done that it reported. It throws if a share is outside 0 to 1, or goes back. */
export function followed<T>(job: Job<T>) {
  const shares: number[] = [];
  let step = job.next();
  for (; !step.done; step = job.next()) {
    if (!(step.value >= (shares.at(-1) ?? 0) - 1e-12 && step.value <= 1))
      throw new Error(`${step.value} is reported after ${shares.at(-1)}`);
    shares.push(step.value);
  }
  return { result: step.value, shares };
}

/** It throws unless each run has its setup and its time on the line, after the last one and within the cycle. */
export function checkTimes({ runs, length }: Cycle, line: readonly StockedProduct[]) {
  let free = 0;
  for (const { product, setupStarts, starts, ends, lasts } of runs) {
    const { setupTime, load } = line[product];
    const isSound =
      lasts > 0 &&
      setupStarts > free - 1e-8 &&
      Math.abs(starts - setupStarts - setupTime) < 1e-8 &&
      Math.abs(ends - starts - load * lasts) < 1e-8;
    if (!isSound) throw new Error(`the run at ${setupStarts} cannot be made`);
    free = ends;
  }
  if (!(free < length + 1e-8)) throw new Error("the last run ends after the cycle");
}

/** Per period, from the area under each product's stock, which begins just high enough never to run out. */
export function costByArea({ runs, length }: Cycle, line: readonly StockedProduct[]) {
  const costs = line.map(({ setupCost, coverCost }, index) => {
    const own = runs.filter(({ product }) => product === index);
    let [time, stock, lowest, area] = [0, 0, 0, 0];
    const passTo = (end: number, made: number) => {
      const after = stock + made - (end - time);
      area += ((stock + after) / 2) * (end - time);
      [time, stock, lowest] = [end, after, Math.min(lowest, after)];
    };
    for (const { starts, ends, lasts } of own) {
      passTo(starts, 0);
      passTo(ends, lasts);
    }
    passTo(length, 0);
    return own.length * setupCost + coverCost * (area - lowest * length);
  });
  return sum(costs) / length;
}
