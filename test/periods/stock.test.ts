import { loadsOf, planCost, productCosts, total } from "../../src/periods/costs";
import { Making } from "../../src/periods/problem";
import { closingStock, largestLot, mainSupply, stockFloor } from "../../src/periods/stock";
import { randomSource } from "../support/randomModels";
import { allUnits, hoursOf, made } from "./byHand";
import { leastStock, replay } from "./checker";
import { plainSupply, randomShared } from "./randomProblems";

const closeTo = (values: number[]) => values.map((value) => expect.closeTo(value, 6));

test("stock, its floor, costs and missing hours agree with the checker, for any lots", () => {
  for (let seed = 0; seed < 200; seed++) {
    const problem = randomShared(seed, { share: 0.5 });
    const { products, hours } = problem;
    const { between, chance, pick } = randomSource(seed);
    const lots = products.map(({ demand, make, buy }) => {
      const [made, bought] = [make, buy].map((supply) => {
        const breaks = supply?.discounts?.breaks.map(({ from }) => from) ?? [];
        return demand.map((units) => (supply && chance(0.6) ? pick([units * between(0, 4), ...breaks]) : 0));
      });
      return { make: made, buy: bought };
    });
    const replayed = replay(problem, lots);
    products.forEach((product, index) => {
      expect(stockFloor(product)).toEqual(closeTo(leastStock(product)));
      expect(closingStock(product, lots[index])).toEqual(closeTo(replayed.stock[index]));
    });
    expect(planCost(problem, lots)).toBeCloseTo(replayed.cost, 6);
    expect(total(loadsOf(products, lots, hours!).map(({ missing }) => missing))).toBeCloseTo(replayed.missingHours, 6);
  }
});

test("each kind of cost is shown apart, in its period", () => {
  const buy = plainSupply(2, { fixedCost: [7, 9], unitCost: [5, 6], defectCost: [0.25, 0.25] });
  const product = made([10, 30], { unitCost: [2, 3], defectCost: [0.5, 0.5] }, { buy });
  expect(productCosts(product, { make: [32, 0], buy: [0, 8] })).toEqual({
    setups: [100, 0],
    orders: [0, 9],
    unitsMade: [64, 0],
    unitsBought: [0, 48],
    defects: [16, 2],
    holding: [22, 0],
  });
});

test("a lot that reaches a break but for rounding gets its price", () => {
  const product = made([100], { unitCost: [10], discounts: allUnits([100, 8]) });
  expect(productCosts(product, { make: [100 - 1e-8], buy: [0] }).unitsMade[0]).toBeCloseTo(800, 6);
});

test("a period's hours are split into setups, overtime and those missing, and rounding is none of them", () => {
  const product = made([0, 0, 0, 0], { setupHours: 2, hoursPerUnit: 0.5 });
  const lots = { make: [0, 196 + 1e-8, 200, 220], buy: [0, 0, 0, 0] };
  expect(loadsOf([product], [lots], hoursOf([100, 100, 100, 100], 5))).toMatchObject([
    { setups: 0, used: 0, overtime: 0, missing: 0 },
    { setups: 2, overtime: 0, missing: 0 },
    { setups: 2, used: 102, overtime: 2, missing: 0 },
    { setups: 2, used: 112, overtime: 5, missing: 7 },
  ]);
});

test("stock that is only rounding is 0", () => {
  expect(closingStock(made([1e6, 1]), { make: [1e6 + 1e-5, 0], buy: [0, 0] })[0]).toBe(0);
});

test.each<[Partial<Making>, number]>([
  [{ maxLot: [0.3], multiple: 0.1 }, 0.3],
  [{ maxLot: [5], minLot: 5 + 1e-9 }, 5],
  [{ maxLot: [11], minLot: 9, multiple: 4 }, 0],
])("the largest lot under %j is %d", (rules, lot) => {
  expect(largestLot(plainSupply(1, rules), 0)).toBeCloseTo(lot, 12);
});

test("the main supply is what is made, or else what is bought", () => {
  const [make, buy] = [plainSupply(1, { minLot: 1 }), plainSupply(1)];
  expect([mainSupply({ make, buy }), mainSupply({ buy })]).toEqual([make, buy]);
});

test("the floor is what the largest lots leave after their scrap, where that is below the safety stock", () => {
  const buy = plainSupply(1, { maxLot: [8], goodShare: 0.25 });
  expect(stockFloor(made([10], { maxLot: [20], goodShare: 0.5 }, { buy, safetyStock: [5] }))).toEqual([2]);
});
