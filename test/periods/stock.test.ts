import { loadsOf, planCost, total } from "../../src/periods/costs";
import { closingStock, stockFloor } from "../../src/periods/stock";
import { randomSource } from "../support/randomModels";
import { leastStock, replay } from "./checker";
import { randomShared } from "./randomProblems";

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
