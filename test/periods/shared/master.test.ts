import { Column, Master } from "../../../src/periods/shared/master";
import { Random, randomSource } from "../../support/randomModels";
import { about, isClose } from "../byHand";

const plan = (group: number, cost: number, ...hours: number[]): Column => ({
  group,
  cost,
  hours: Float64Array.from(hours),
});
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

test("two plans are blended to fill the tight period, whose hours are then worth what they save", () => {
  const [late, early] = [plan(0, 100, 0, 60), plan(0, 130, 60, 0)];
  const master = new Master([late], [100, 15], [9, 9]);
  expect([...master.prices]).toEqual([0, 9]);
  expect([master.offer([late, early]), master.offer([late, early])]).toEqual([true, false]);
  expect([...master.prices]).toEqual(about([0, 30 / 60]));
  expect(master.blend()).toEqual([
    [
      { plan: early, share: expect.closeTo(0.75, 14) },
      { plan: late, share: expect.closeTo(0.25, 14) },
    ],
  ]);
});

test("hours that are just enough are free", () => {
  expect([...new Master([plan(0, 1, 5)], [5], [9]).prices]).toEqual([0]);
});

test("it takes the plan that saves most, the first of equals, and none that saves only rounding", () => {
  const master = new Master([plan(0, 1e6, 1)], [5], [9]);
  expect(master.offer([plan(0, 1e6 - 1e-4, 1)])).toBe(false);
  const plans = [plan(0, 90, 1), plan(0, 0, 2), plan(0, 0, 3), plan(0, 85, 1)];
  master.offer(plans);
  expect(master.blend()).toEqual([[{ plan: plans[1], share: 1 }]]);
  expect(master.offer([plan(0, 0, 1)])).toBe(false);
});

test("its steps grow with the periods and the plans, and a change of blend takes more than a look", () => {
  const steps = (periods: number, count: number) => {
    const hours = new Array<number>(periods).fill(1);
    const master = new Master(
      [plan(0, 5, ...hours)],
      hours.map(() => 9),
      hours,
    );
    const taken = (cost: number) => {
      master.work = 0;
      master.offer(Array.from({ length: count }, () => plan(0, cost, ...hours)));
      return master.work;
    };
    return { start: master.work, look: taken(6), change: taken(4) };
  };
  const [small, long, many] = [steps(16, 1), steps(160, 1), steps(16, 99)];
  expect(small.start).toBeGreaterThan(small.change);
  expect(long.start).toBe(10 * small.start);
  expect(small.look).toBeGreaterThan(0);
  expect(many.look).toBe(50 * small.look);
  expect(small.change).toBeGreaterThan(10 * small.look);
  expect(long.change).toBeGreaterThan(20 * small.change);
});

function drawn({ between, pick }: Random, draw: (most: number) => number) {
  const periods = Array.from({ length: pick([1, 2, 3, 6]) }, (_, period) => period);
  const groups = Array.from({ length: pick([1, 2, 5]) }, (_, group) =>
    Array.from({ length: 7 }, () => plan(group, draw(50), ...periods.map(() => draw(6)))),
  );
  const available = periods.map(() => Math.round(groups.length * between(1, 4)));
  return { groups, available, penalties: periods.map(() => pick([3, 20, 500])) };
}

test.each([
  ["any figures", 1, (value: number) => value],
  ["whole figures, with their ties", 2, Math.floor],
  ["figures in three sizes, with many ties", 3, (value: number) => 3 * Math.round(value / 3)],
])("with %s, every offer lowers the cost, which ends at the bound that the prices give", (_, seed, round) => {
  const random = randomSource(seed);
  const faults = new Set<string>();
  let changes = 0;
  for (let trial = 0; trial < 30; trial++) {
    const { groups, available, penalties } = drawn(random, (most) => round(random.between(0, most)));
    const master = new Master(
      groups.map(([first]) => first),
      available,
      penalties,
    );
    const { prices } = master;
    const costOfBlend = () => {
      const parts = master.blend().flat();
      const load = (period: number) => sum(parts.map(({ plan, share }) => share * plan.hours[period]));
      const missing = available.map((hours, period) => penalties[period] * Math.max(0, load(period) - hours));
      return sum(parts.map(({ plan, share }) => share * plan.cost)) + sum(missing);
    };
    for (let [hasChanged, last] = [true, costOfBlend()]; hasChanged;) {
      hasChanged = false;
      for (const plans of groups) {
        if (!master.offer(plans)) continue;
        [hasChanged, changes] = [true, changes + 1];
        if (changes > 2000) throw new Error("It cycles.");
        const cost = costOfBlend();
        if (!(cost <= last + 1e-7)) faults.add("the cost rose");
        if (prices.some((price, period) => price < -1e-7 || price > penalties[period] + 1e-7))
          faults.add("a wild price");
        last = cost;
      }
    }
    const worth = (hours: ArrayLike<number>) => sum(available.map((_, period) => hours[period] * prices[period]));
    const bound =
      sum(groups.map((plans) => Math.min(...plans.map(({ cost, hours }) => cost + worth(hours))))) - worth(available);
    if (!isClose(bound, costOfBlend(), 1e-8)) faults.add("the blend is not the cheapest");
    master.blend().forEach((parts, group) => {
      if (!isClose(sum(parts.map(({ share }) => share)), 1)) faults.add("the shares are not a whole");
      if (parts.some(({ plan }) => plan.group !== group)) faults.add("a plan is in another group");
      if (parts.some(({ share }, at) => share < 1e-9 || share > parts[at - 1]?.share))
        faults.add("the shares are out of order");
    });
  }
  expect([...faults]).toEqual([]);
  expect(changes).toBeGreaterThan(100);
});
