import { planAlone } from "../../../src/periods/alone";
import { PeriodProduct, Supply } from "../../../src/periods/problem";
import { lineOf, lotsOf } from "../../../src/periods/shared/line";
import { BARRED, FORCED, Pricing } from "../../../src/periods/shared/pricing";
import { randomSource } from "../../support/randomModels";
import { allUnits, hoursOf, incremental, isClose } from "../byHand";
import { leastStock, replay } from "../checker";
import { level, plainSupply } from "../randomProblems";
import { bestByTrial, smallProduct } from "../smallProblems";
import { timed } from "./lines";

test.each([1, 2, 3])(
  "an item's plan at given prices, with setups forced and barred, is the best of all lots: %d",
  (seed) => {
    const random = randomSource(seed);
    const faults = new Set<string>();
    const counts = { legal: 0, illegal: 0, none: 0 };
    for (let trial = 0; trial < 40; trial++) {
      const product = smallProduct(random);
      const line = lineOf([product], hoursOf(level(4, 0)));
      const [item] = line.items;
      const prices = Float64Array.from(product.demand, () => random.pick([0, 1, 4]));
      const mostHours = product.demand.map(() => random.pick([2, 8, 30, Infinity]));
      const choices = Int8Array.from(item.slots, () => random.pick([0, 0, 0, 0, FORCED, BARRED]));
      const choiceOf = (source: string, period: number) =>
        choices[item.slots.findIndex((slot) => slot.source === source && slot.period === period)];

      // The same question as a product of its own: hours are a cost and a limit, and forced setups are paid beforehand.
      let paid = 0;
      const asked = <T extends Supply>(supply: T, source: string, setupHours: number, rate: number): T => ({
        ...supply,
        fixedCost: supply.fixedCost.map((cost, period) => {
          const setup = cost + setupHours * prices[period];
          return choiceOf(source, period) === FORCED ? ((paid += setup), 0) : setup;
        }),
        defectCost: supply.defectCost.map((cost, period) => cost + rate * prices[period]),
        maxLot: supply.maxLot.map((most, period) =>
          choiceOf(source, period) === BARRED ? 0 : Math.min(most, rate ? mostHours[period] - setupHours : most),
        ),
      });
      const make = asked(product.make!, "make", product.make!.setupHours, 1);
      const question = { ...product, make, buy: product.buy && asked(product.buy, "buy", 0, 0) };
      const best = bestByTrial(question, undefined, leastStock(product));

      const pricing = new Pricing(line, mostHours);
      const [relaxed, exact] = [pricing.withoutRules(0, prices, choices), pricing.withRules(0, prices, choices)];
      counts[!exact ? "none" : relaxed!.column.isLegal ? "legal" : "illegal"]++;
      if (!exact || !("cost" in best)) {
        if (exact || "cost" in best) faults.add("they differ on whether there is a plan");
        continue;
      }
      const { cost, hours, amounts, setups, isLegal } = exact.column;
      const replayed = replay({ products: [product] }, [lotsOf(item, amounts)]);
      const costAtPrices = prices.reduce((sum, price, period) => sum + price * hours[period], cost);
      if (!isClose(exact.bound, best.cost + paid) || !isClose(costAtPrices, exact.bound))
        faults.add("it is not the best");
      if (relaxed!.bound > exact.bound + 1e-9) faults.add("the bound without rules is false");
      if (!isLegal || replayed.faults[0] || hours.some((used, at) => used > Math.max(3, mostHours[at]) + 1e-9))
        faults.add("it breaks a rule");
      if (setups.some((setup, at) => setup !== Number(amounts[at] > 0 || choices[at] === FORCED)))
        faults.add("a wrong setup");
    }
    expect([...faults]).toEqual([]);
    expect(Math.min(counts.legal, counts.illegal, counts.none)).toBeGreaterThan(2);
  },
);

function priced(product: PeriodProduct, given: { prices?: number[]; mostHours?: number[]; choices?: number[] } = {}) {
  const each = (value: number) => level(product.demand.length, value);
  const line = lineOf([product], hoursOf(each(0)));
  const { prices = each(0), mostHours = each(Infinity), choices = line.items[0].slots.map(() => 0) } = given;
  const [relaxed, exact] = (["withoutRules", "withRules"] as const).map((method) => {
    const pricing = new Pricing(line, mostHours);
    const found = pricing[method](0, Float64Array.from(prices), Int8Array.from(choices));
    return (
      found && {
        amounts: [...found.column.amounts],
        isLegal: found.column.isLegal,
        bound: found.bound,
        work: pricing.work,
      }
    );
  });
  return { relaxed, exact };
}

// prettier-ignore
test.each<[string, PeriodProduct, Parameters<typeof priced>[1], number[], number, boolean]>([
  ["one lot serves all", timed([10, 10, 10]), {}, [30, 0, 0], 130, true],
  ["periods with no demand need no lot", timed([0, 10, 0]), {}, [0, 10, 0], 100, true],
  ["a lot comes early to miss dear hours", timed([0, 10], { setupHours: 5, hoursPerUnit: 2 }), { prices: [1, 2] }, [10, 0], 135, true],
  ["or dear setup hours", timed([0, 10], { setupHours: 20, hoursPerUnit: 0 }), { prices: [1, 2] }, [10, 0], 130, true],
  ["a forced setup is used", timed([10, 10, 10]), { choices: [0, 0, FORCED] }, [20, 0, 10], 210, true],
  ["a forced setup is paid for though it is not used", timed([10, 0]), { choices: [0, FORCED] }, [10, 0], 200, true],
  ["a barred setup is not used", timed([0, 10]), { choices: [0, BARRED] }, [10, 0], 110, true],
  ["nor a period whose hours the setup fills", timed([0, 10], { setupHours: 5 }), { mostHours: [99, 5] }, [10, 0], 110, true],
  ["nor one too short for the least lot", timed([0, 10], { minLot: 10 }), { mostHours: [99, 9] }, [10, 0], 110, true],
  ["a lot may fill the hours, but for rounding", timed([3], { hoursPerUnit: 0.1 }), { mostHours: [0.3] }, [3], 100, true],
  ["a lot that takes no time needs no hours", timed([3], { hoursPerUnit: 0 }), { mostHours: [0] }, [3], 100, true],
  ["a lot above the hours is not legal", timed([10, 10]), { mostHours: [15, 15] }, [20, 0], 110, false],
  ["nor one below the least", timed([10], { minLot: 20 }), {}, [10], 100, false],
  ["nor one at a price that it does not reach", timed([10], { unitCost: [9], discounts: allUnits([20, 5]) }), {}, [10], 150, false],
  ["a price that the hours do not reach is not used", timed([10], { unitCost: [9], discounts: allUnits([20, 5]) }), { mostHours: [15] }, [10], 190, true],
  ["a discount on further units is used where it pays", timed([30], { unitCost: [9], discounts: incremental([20, 5]) }), {}, [30], 330, true],
  ["and not where it does not", timed([10], { unitCost: [9], discounts: incremental([20, 5]) }), {}, [10], 190, true],
])("without the lot rules, %s", (_, product, given, amounts, bound, isLegal) => {
  const { relaxed, exact } = priced(product, given);
  expect(relaxed).toMatchObject({ amounts, bound: expect.closeTo(bound, 9), isLegal });
  expect(relaxed!.work).toBeGreaterThan(103);
  expect(Math.sign(exact!.work - relaxed!.work)).toBe(isLegal ? 0 : 1);
});

test("there is no plan where the only setup is barred", () => {
  expect(priced(timed([10]), { choices: [BARRED] })).toEqual({ relaxed: undefined, exact: undefined });
});

test("with the rules, the hours limit and price a lot with its scrap", () => {
  const product = timed(
    [0, 10],
    { fixedCost: [1, 1], setupHours: 4, hoursPerUnit: 2, goodShare: 0.5 },
    { holdingCost: [9, 9] },
  );
  // A good unit takes 4 hours, so 6 fit in the second period.
  const { exact } = priced(product, { prices: [1, 2], mostHours: [99, 28] });
  expect(exact).toMatchObject({ amounts: [4, 6], bound: expect.closeTo(2 + 36 + 20 + 2 * 28, 9) });
});

test("with the rules, an order needs no hours, and a lot may fill them but for rounding", () => {
  const product = timed(
    [10],
    { fixedCost: [0], hoursPerUnit: 0.1, multiple: 1 },
    { buy: plainSupply(1, { unitCost: [9] }) },
  );
  expect(priced(product, { mostHours: [0.3] }).exact).toMatchObject({ amounts: [3, 7], bound: 63 });
  expect(
    priced(
      { ...product, make: { ...product.make!, multiple: 20 }, buy: plainSupply(1, { multiple: 4 }) },
      { mostHours: [0] },
    ).exact,
  ).toMatchObject({ amounts: [0, 12] });
});

test("a longer plan takes more steps for each period", () => {
  const steps = (periods: number) => priced(timed(level(periods, 10))).relaxed!.work;
  expect(steps(160) / 160).toBeGreaterThan(1.3 * (steps(40) / 40));
});

test("the steps with the rules include those of planning the product alone", () => {
  const product = timed(level(12, 10), { minLot: 100, maxLot: level(12, 101) });
  const { relaxed, exact } = priced(product);
  expect(exact!.work).toBeGreaterThan(2 * relaxed!.work + 4 * planAlone(product).work);
});
