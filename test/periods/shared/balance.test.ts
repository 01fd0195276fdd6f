import { Hours, PeriodProduct } from "../../../src/periods/problem";
import { lineOf } from "../../../src/periods/shared/line";
import { about, hoursOf } from "../byHand";
import { level, plainSupply } from "../randomProblems";
import { faultInFlow } from "./flowChecker";
import { amountsIn, costing, done, scheduleOf, timed } from "./lines";

const heldAt = (cost: number, periods: number) => ({ holdingCost: level(periods, cost) });

describe("10 units and then 50, held at 2, with a setup in both periods", () => {
  const product = timed([10, 50], {}, heldAt(2, 2));

  // prettier-ignore
  test.each<[string, Hours, number[], number[], number]>([
    ["are made late where hours are spare", hoursOf([99, 99]), [10, 50], [0, 0], 0],
    ["are built ahead where they do not fit", hoursOf([99, 30]), [30, 30], [0, 2], 40],
    ["take cheap overtime first", hoursOf([99, 30], 5, 1), [25, 35], [0, 2], 30 + 5],
    ["take all the cheap overtime that they need", hoursOf([99, 30], Infinity, 1), [10, 50], [0, 1], 20],
    ["take dear overtime last", hoursOf([27, 30], 5, 7), [27, 33], [5, 7], 34 + 21],
    ["then take it a period early", hoursOf([22, 30], 5, 7), [25, 35], [7, 9], 30 + 56],
    ["and then pay the penalty", hoursOf([15, 30], 5, 7), [20, 40], [998, 1000], 20 + 70 + 5000],
  ])("%s, whatever prices are guessed", (_, hours, amounts, prices, cost) => {
    for (const price of [0, 4, 7, 5000]) {
      const schedule = scheduleOf(lineOf([product], hours), [[30, 30]], { price });
      expect([amountsIn(schedule)[0], [...schedule.ledger.prices], schedule.value]).toEqual([
        about(amounts),
        about([...prices, 0]),
        costing(200 + cost),
      ]);
    }
  });

  test("move when the penalty falls below the holding cost, and back when it rises", () => {
    const schedule = scheduleOf(lineOf([product], hoursOf([99, 30], 5, 1)), [[10, 50]]);
    const at = (penalty: number) => {
      done(schedule.setPenalties(Float64Array.of(penalty, penalty)));
      return [amountsIn(schedule)[0], schedule.value];
    };
    expect([at(1.5), at(3)]).toEqual([
      [[10, 50], costing(200 + 5 + 15 * 1.5)],
      [[25, 35], costing(200 + 5 + 30)],
    ]);
  });
});

// prettier-ignore
test.each<[string, PeriodProduct[], number[], number[][], number[][]]>([
  ["the item that is cheapest to hold for each hour is built ahead",
    [timed([1, 20], { hoursPerUnit: 4 }, heldAt(3, 2)), timed([1, 20])], [99, 60], [[1, 20], [1, 20]], [[11, 10], [1, 20]]],
  ["hours go to the nearer of two periods with room",
    [timed([1, 0, 20]), timed([0, 1, 20])], [99, 99, 30], [[1, 0, 20], [0, 1, 20]], [[1, 0, 20], [0, 11, 10]]],
  ["whichever item reaches it",
    [timed([0, 1, 20]), timed([1, 0, 20])], [99, 99, 30], [[0, 1, 20], [1, 0, 20]], [[0, 11, 10], [1, 0, 20]]],
  ["hours pass through a full period, from one item to another",
    [timed([1, 20, 0]), timed([0, 1, 20])], [99, 21, 15], [[1, 20, 0], [0, 1, 20]], [[6, 15, 0], [0, 6, 15]]],
  ["an item is built ahead up to its ceiling, and then the next",
    [timed([1, 20], {}, { ceiling: [4, 4] }), timed([1, 20], {}, heldAt(2, 2))], [99, 30], [[1, 20], [1, 20]], [[5, 16], [7, 14]]],
  ["or down to its least lot",
    [timed([18, 20], { minLot: 17 }), timed([1, 20], {}, heldAt(2, 2))], [99, 30], [[18, 20], [1, 20]], [[21, 17], [8, 13]]],
  ["what cannot be built ahead is bought",
    [timed([1, 20], {}, { buy: plainSupply(2, { unitCost: [9, 9] }) })], [5, 10], [[1, 0, 19, 1]], [[5, 0, 10, 6]]],
])("%s", (_, products, regular, before, after) => {
  const schedule = scheduleOf(lineOf(products, hoursOf(regular)), before);
  expect([amountsIn(schedule), faultInFlow(schedule)]).toEqual([after.map(about), undefined]);
});

describe("closing the last of three setups, so that 20 hours must move one period earlier", () => {
  function closing(before: number) {
    const line = lineOf([timed([10, 30, 30], {}, heldAt(2, 3))], hoursOf([before, 40, 99]));
    const schedule = scheduleOf(line, [[10, 30, 30]]);
    schedule.trades.close(schedule.ledger.rows[0][2]);
    return schedule;
  }
  const unbalanced = 200 + 2 * 30;

  test.each([
    [99, unbalanced + 2 * 20],
    [25, unbalanced + 2 * 15 + 5 * 1000],
  ])("with %d hours there costs %d, and is dropped under any lower limit", (before, value) => {
    const limits = [Infinity, value + 0.001, value - 0.001, unbalanced - 1];
    expect(limits.map((limit) => closing(before).balance.repair(limit))).toEqual([
      costing(value),
      costing(value),
      Infinity,
      Infinity,
    ]);
  });

  test("is dropped before any units move, if the first path is already too dear", () => {
    const schedule = closing(99);
    expect(schedule.balance.repair(unbalanced + 39)).toBe(Infinity);
    expect(amountsIn(schedule)).toEqual([[10, 60, 0]]);
  });

  test("has a value that only rises during the repair, and counts its steps", () => {
    const { balance, ledger } = closing(25);
    const values = [balance.value()];
    ledger.report();
    while (balance.step(Infinity) === undefined) values.push(balance.value());
    expect(ledger.report()).toBeGreaterThan(15);
    expect(values[0]).toEqual(costing(unbalanced));
    expect(values).toEqual([...values].sort((one, other) => one - other));
  });
});

test("the period that is furthest out of balance is mended first, and rounding is not mended", () => {
  const { ledger, balance } = scheduleOf(lineOf([timed([10, 10, 10, 10])], hoursOf(level(4, 99))), [level(4, 10)]);
  ledger.paid.set([8, 15, 7, 10 + 5e-11]);
  const paidAfterStep = () => [balance.step(Infinity), ...ledger.paid.slice(0, 3)];
  expect([paidAfterStep(), paidAfterStep(), paidAfterStep(), paidAfterStep()]).toEqual([
    [undefined, 8, 10, 7],
    [undefined, 8, 10, 10],
    [undefined, 10, 10, 10],
    [costing(400), 10, 10, 10],
  ]);
  expect(balance.dust * 1e11).toBeCloseTo(10, 9);
});

test("two full periods that are out of balance opposite ways are mended in one step", () => {
  const schedule = scheduleOf(lineOf([timed([10, 50])], hoursOf([30, 30])), [[10, 50]], { price: 5 });
  const { ledger, balance } = schedule;
  ledger.hand(ledger.rows[0][0], ledger.rows[0][1], 4);
  expect([balance.step(Infinity), amountsIn(schedule), balance.step(Infinity)]).toEqual([
    undefined,
    [[30, 30]],
    costing(220),
  ]);
});

describe("with 20 hours built ahead at 1 each, and 4 of them handed back to the full period", () => {
  function overloaded() {
    const schedule = scheduleOf(lineOf([timed([10, 50])], hoursOf([99, 30])), [[10, 50]]);
    const { ledger } = schedule;
    ledger.hand(ledger.rows[0][0], ledger.rows[0][1], 4);
    ledger.paid[0] -= 4;
    ledger.report();
    return schedule;
  }

  test("the value counts those hours at their price", () => {
    const { ledger, balance } = overloaded();
    expect([ledger.cost, balance.value()]).toEqual([costing(216), costing(220)]);
  });

  test("a step takes work for each period and lot that it looks at, and a report counts it once", () => {
    const { ledger, balance } = overloaded();
    balance.step(Infinity);
    expect(ledger.report()).toBeGreaterThan(5);
    expect(ledger.report()).toBe(0);
  });
});

test("a balanced schedule above the limit is dropped too, for a step's work in every four periods", () => {
  const { balance, ledger } = scheduleOf(lineOf([timed(level(8, 10))], hoursOf(level(8, 99))), [level(8, 10)]);
  expect([balance.step(799), ledger.report()]).toEqual([Infinity, 2]);
});

test.each([
  ["by building ahead", [99, 30]],
  ["at the penalty", [10, 30]],
])("hours that cost too much %s are not moved", (_, regular) => {
  const { balance, ledger } = scheduleOf(lineOf([timed([10, 30])], hoursOf(regular)), [[10, 30]]);
  ledger.load[1] += 5;
  ledger.prices.fill(0);
  const before = [...ledger.load, ...ledger.paid];
  expect([balance.step(204), ...ledger.load, ...ledger.paid]).toEqual([Infinity, ...before]);
});

test("a period that is out of balance the other way takes only the hours that it lacks", () => {
  const { ledger, balance } = scheduleOf(lineOf([timed([10, 50])], hoursOf([30, 30])), [[10, 50]], { price: 5 });
  ledger.load[0] -= 1;
  ledger.load[1] += 4;
  balance.step(Infinity);
  expect([...ledger.load]).toEqual([30, 33, 0]);
});
