import { PeriodProduct } from "../../../src/periods/problem";
import { lineOf } from "../../../src/periods/shared/line";
import { rowOf } from "../../../src/periods/shared/lot";
import { startSchedule } from "../../../src/periods/shared/schedule";
import { GIVE, Side, TAKE, isUnderCeilings, roomBetween } from "../../../src/periods/shared/trades";
import { about, hoursOf, incremental } from "../byHand";
import { level, plainSupply } from "../randomProblems";
import { amountsIn, costing, done, plansOf, scheduleOf, termsOf, timed } from "./lines";

const roomy = (...products: PeriodProduct[]) => lineOf(products, hoursOf(products[0].demand.map(() => 1000)));

describe("a schedule from a plan's setups", () => {
  test("makes nothing early or extra, even where all is free, and takes dust for no setup", () => {
    expect(amountsIn(scheduleOf(roomy(timed([10, 10, 10])), [[25, 1e-12, 40]]))).toEqual([[20, 0, 10]]);
    expect(amountsIn(scheduleOf(roomy(timed([10], {}, { holdingCost: [0] })), [[25]]))).toEqual([[10]]);
  });

  test("values what is left over at a speck below 0, in any units", () => {
    const leftOver = (cost: number) => rowOf(roomy(timed([10], {}, { holdingCost: [cost] })).items[0])[1].tier.price;
    expect([leftOver(1e6) / 1e6, leftOver(1e-6) / 1e-6].map((share) => share * 1e10)).toEqual(about([-1, -1]));
  });

  test("may have an item that allows no lot", () => {
    expect(amountsIn(scheduleOf(roomy(timed([0], { leadTime: 1 }), timed([5])), [[], [5]]))).toEqual([[], [5]]);
  });

  test("leaves lots in packs as they are, if it must keep packs", () => {
    const line = roomy(timed([10, 10], { multiple: 5 }), timed([10, 10]));
    const kept = (keepsPacks: boolean) =>
      amountsIn(
        scheduleOf(
          line,
          [
            [15, 5],
            [15, 5],
          ],
          { keepsPacks },
        ),
      );
    expect([kept(true), kept(false)]).toEqual([
      [
        [15, 5],
        [10, 10],
      ],
      [
        [10, 10],
        [10, 10],
      ],
    ]);
  });

  test.each<[string, PeriodProduct]>([
    ["the largest lot", timed([10, 10, 10], { maxLot: [15, 15, 15] })],
    ["the ceiling", timed([10, 10, 10], {}, { ceiling: [9, 9, 9] })],
  ])("does not exist where they would pass %s", (_, product) => {
    expect(scheduleOf(roomy(product), [[20, 0, 10]])).toBeUndefined();
  });

  test("pauses after every 20 items and every 20 repairs, and reports all its steps", () => {
    const [items, periods] = [41, 21];
    const once = level(periods, 0).fill(1, 0, 1);
    const line = roomy(...level(items, 0).map(() => timed(once)));
    const plans = plansOf(...line.items.map(() => once));
    const { result, pauses, steps } = done(startSchedule(line, plans, termsOf(line)));
    // Each period needs one repair, since it starts with all its hours paid for.
    expect(pauses).toHaveLength(2 + 1 + 1);
    expect(Math.min(...pauses)).toBeGreaterThan(0);
    expect(pauses[0]).toBeGreaterThan(20 * (100 + 20 * periods));
    expect(steps).toBe(result!.ledger.work);
    result!.candidate();
    expect(result!.ledger.report()).toBeGreaterThan(10 * items);
  });

  test.each([
    [0, 5, 15 + 5000],
    [3, 5, 15 + 5000],
    [9, 5, 15 + 5000],
    [9, 30, 30],
    [5000, 5, 15 + 5000],
  ])("is the cheapest after a guess of %d an hour, with %d hours of overtime", (price, overtime, cost) => {
    const line = lineOf([timed([30])], hoursOf([20], overtime, 3));
    expect(scheduleOf(line, [[30]], { price }).value).toEqual(costing(100 + cost));
  });
});

describe("among five lots of 4 to 15, with 3, 6, 0 and 5 in stock between them and room for 8", () => {
  function trading() {
    const product = timed(level(5, 10), { multiple: 1, minLot: 4, maxLot: level(5, 15) }, { ceiling: level(5, 8) });
    const { ledger, trades } = scheduleOf(roomy(product), [[13, 13, 4, 15, 5]], { keepsPacks: true });
    const row = ledger.rows[0];
    for (const lot of row.slice(0, 5)) ledger.limit(lot, 4, 15);
    return { ledger, trades, row };
  }

  test.each([
    [0, 2, 3],
    [1, 2, 6],
    [1, 3, 0],
    [2, 0, 2],
    [4, 2, 3],
  ])("lot %d can hand lot %d at most %d", (from, to, room) => {
    const { row } = trading();
    expect(roomBetween(row[from], row[to])).toBe(room);
  });

  // prettier-ignore
  test.each<[number, Side, number[][]]>([
    [0, GIVE, [[1, 2]]],
    [1, GIVE, [[2, 6], [0, 2]]],
    [3, GIVE, [[4, 5], [2, 8], [1, 2]]],
    [1, TAKE, [[3, 2], [4, 1], [0, 3]]],
    [3, TAKE, [[4, 1]]],
  ])("lot %d on side %d has the partners and room %j, up to a lot that can go both ways", (index, side, partners) => {
    const { trades, row, ledger } = trading();
    ledger.report();
    const found = Array.from({ length: trades.findPartners(row[index], side) }, (_, at) => [trades.partners[at].index, trades.rooms[at]]);
    expect(found).toEqual(partners);
    expect(ledger.report()).toBeGreaterThanOrEqual(partners.length);
  });

  test("a lot that is forced above its ceiling is made, and is then seen to be", () => {
    const { trades, row } = trading();
    expect([trades.set(row[0], row[0].tier, 18, 18), isUnderCeilings(row)]).toEqual([true, true]);
    expect([trades.set(row[0], row[0].tier, 19, 19), row[0].amount, isUnderCeilings(row)]).toEqual([true, 19, false]);
  });
});

test("the price of an hour follows its penalty down, unless overtime has no limit", () => {
  const priceAfter = (overtime: number) => {
    const schedule = scheduleOf(lineOf([timed([30])], hoursOf([20], overtime, 3)), [[30]]);
    done(schedule.setPenalties(Float64Array.of(2.5)));
    return [schedule.ledger.prices[0], schedule.score().missing];
  };
  expect([priceAfter(0), priceAfter(Infinity)]).toEqual([
    [2.5, 10],
    [3, 0],
  ]);
});

test("a new setup takes units from the dearest lot first, and none that would cost the same", () => {
  const opened = (unitCost: number[]) => {
    const product = timed([10, 10, 10], { unitCost, maxLot: [20, 15, 20] }, { holdingCost: [0, 0, 0] });
    const schedule = scheduleOf(roomy(product), [[20, 0, 10]]);
    const lot = schedule.ledger.rows[0][1];
    schedule.trades.set(lot, lot.slot.tiers[0]);
    return amountsIn(schedule)[0];
  };
  expect([opened([9, 1, 5]), opened([500, 500 - 1e-10, 500])]).toEqual([
    [10, 15, 5],
    [20, 0, 10],
  ]);
});

test("a lot is charged for its new tier, and all is as it was after undoing", () => {
  const product = timed([10, 10], { unitCost: [5, 5], setupHours: 2, discounts: incremental([15, 3]) });
  const { ledger, trades } = scheduleOf(roomy(product), [[10, 10]]);
  const [first, second] = ledger.rows[0];
  const state = () => [ledger.cost, ledger.load[0], ledger.load[1], first.amount, ledger.running[1].length];
  ledger.report();
  trades.set(first, first.slot.tiers[1]);
  trades.close(second);
  expect(state()).toEqual([costing(100 + 75 + 15 + 10), 22, 0, 20, 0]);
  expect(ledger.report()).toBeGreaterThan(6);
  ledger.undo();
  expect(state()).toEqual([costing(200 + 100), 12, 12, 10, 1]);
});

describe("rounding to packs of 10, for 10 units and then 40", () => {
  function rounded(regular: number[], wage: number, given: Partial<PeriodProduct> = {}) {
    const line = lineOf([timed([10, 40], { multiple: 10 }, given), timed([1, 0])], hoursOf(regular, 20, wage));
    const schedule = scheduleOf(line, [given.buy ? [10, 0, 39, 1] : [10, 40], [1, 0]]);
    const { result, pauses } = done(schedule.roundAll());
    return { result, pauses, schedule, amounts: amountsIn(schedule)[0] };
  }

  test.each([
    ["down, where holding is cheaper than overtime", 38, 9, [20, 30], 10],
    ["up, where overtime is cheaper", 38, 2, [10, 40], 4],
    ["to nothing, which saves the setup", 3, 90, [50, 0], 40 - 100],
    ["nowhere, where the packs are whole", 30, 9, [20, 30], 10],
  ])("goes %s", (_, hours, wage, amounts, extra) => {
    const found = rounded([99, hours], wage);
    expect(found).toMatchObject({ result: true, amounts, pauses: [expect.any(Number), expect.any(Number)] });
    expect(found.schedule).toMatchObject({ keepsPacks: true, value: costing(300 + extra) });
    const ranges = found.schedule.ledger.rows.map(([{ low, high }]) => high - low);
    expect(ranges).toEqual([0, Infinity]);
  });

  test("leaves a lot that another's rounding has made whole", () => {
    // The second lots of 36 and 35 fill the hours. When the first goes down to 30, the other grows to all its 40.
    const [first, second] = [1, 2].map((cost) =>
      timed([10, 40], { multiple: 10, minLot: 10 }, { holdingCost: [cost, cost] }),
    );
    const schedule = scheduleOf(
      lineOf([first, second], hoursOf([99, 71])),
      [
        [14, 36],
        [15, 35],
      ],
      { keepsPacks: true },
    );
    const lots = schedule.ledger.rows.flatMap((row) => row.slice(0, 2));
    lots.forEach((lot) => schedule.ledger.limit(lot, 10, 50));
    schedule.ledger.prices[1] = 2;
    expect([done(schedule.roundAll()).result, amountsIn(schedule)]).toEqual([
      true,
      [
        [20, 30],
        [10, 40],
      ],
    ]);
  });

  test("goes up where going down would pass the ceiling", () => {
    const buy = plainSupply(2, { unitCost: [99, 99], maxLot: [0.5, 1] });
    expect(rounded([99, 36], 9, { ceiling: [8, 99], buy }).amounts).toEqual([10, 0, 40, 0]);
  });

  test("fails where neither way keeps the rules", () => {
    const product = timed([15], { multiple: 10 }, { ceiling: [2], buy: plainSupply(1) });
    expect(done(scheduleOf(roomy(product), [[15, 0]]).roundAll()).result).toBe(false);
  });
});
