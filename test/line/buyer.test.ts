import { Buyer, Estimate, cheaper } from "../../src/line/buyIn";
import { lineProductOf } from "../../src/line/fromModel";
import { costAlone } from "../../src/line/products";
import { finish } from "../../src/model/job";
import { Inputs } from "../support/models";
import { randomSource } from "../support/randomModels";
import { closely, followed, sum } from "./handMade";
import { member } from "./members";

const buyerOf = (products: Inputs[], estimate?: Estimate, maxCycle = Infinity) =>
  new Buyer(products.map(member), maxCycle, estimate);
// With these, the best purchase can be worked out by hand. The line is filled to 99.9%.
const FREE: Estimate = () => ({ cost: 0 });
const ONE_SETUP_EACH: Estimate = (line) => ({ cost: sum(line.map(({ setupCost }) => setupCost)) });

test("a purchase gives way only to one that is plainly cheaper, also where both make a gain", () => {
  const winner = (first: number, second: number) =>
    cheaper({ volumes: [], cost: first }, { volumes: [], cost: second }).cost;
  expect([winner(1000, 999.6), winner(1000, 999.4), winner(-1000, -1000.4), winner(-1000, -1000.6)]).toEqual([
    1000, 999.4, -1000, -1000.6,
  ]);
});

describe("giving products up in turn", () => {
  test("frees the line's time where that costs least, and no more than is needed", () => {
    // The line is asked for 1.35. A period of it costs 400 through A, 200 through B and 300 through C, and D has no supplier.
    const buyer = buyerOf(
      [{ premium: 1 }, { D: 50, P: 200, premium: 1 }, { D: 300, P: 600, premium: 0.5 }, { D: 140 }],
      FREE,
    );
    const { result, shares } = followed(buyer.inTurn());
    expect(result).toEqual(closely({ volumes: [0, 50, 0.101 * 600, 0], cost: 50 + 0.101 * 300 }, 2));
    expect(shares).toHaveLength(2);
  });

  test("takes like products in the list's order", () => {
    const { volumes } = finish(
      buyerOf(
        [1, 2, 3].map(() => ({ D: 160, premium: 1 })),
        FREE,
      ).inTurn(),
    );
    expect(volumes).toEqual(closely([0.201 * 400, 0, 0], 2));
  });

  test("goes on while the cost falls, and not past a rise", () => {
    // Buying all of A, B and C costs 10, 100 and 110, and saves setups of 75, 75 and 900.
    const products = [{ premium: 0.1 }, { premium: 1 }, { premium: 1.1, K: 900 }];
    expect(finish(buyerOf(products, ONE_SETUP_EACH).inTurn())).toEqual(closely({ volumes: [100, 0, 0], cost: 985 }));
  });

  test("may buy everything, and then needs no estimate", () => {
    const estimate: Estimate = (line) => ({ cost: 500 + line[0].setupCost });
    expect(finish(buyerOf([{ premium: 1 }], estimate).inTurn())).toEqual({ volumes: [100], cost: 100 });
  });

  test("finds the volume at which the premium balances what it saves", () => {
    // With m made, the cost is 100 − m + 1600·(m/400)², which is least at 50.
    const estimate: Estimate = ([{ load }]) => ({ cost: 1600 * load ** 2 });
    expect(finish(buyerOf([{ premium: 1 }], estimate).inTurn())).toEqual(closely({ volumes: [50], cost: 75 }, 3));
  });

  test("leaves time for the setups within the longest cycle", () => {
    // Two setups take a fifth of a cycle of 5.
    expect(finish(buyerOf([{ D: 200, premium: 1 }, { D: 200 }], FREE, 5).inTurn()).volumes).toEqual(
      closely([80, 0], 2),
    );
  });

  test("makes no more of a product than its good output while it runs", () => {
    // Of 400 a period, half need rework, which is quick.
    const products = [{ D: 200, premium: 1, "E[x]": 0.5, P1: 1e5 }, { D: 10 }];
    expect(finish(buyerOf(products, FREE).inTurn()).volumes).toEqual([0, 0]);
    const [{ model, ...first }, second] = products.map(member);
    const eager = { ...first, model: { ...model, amounts: { ...model.amounts, demand: 250 } } };
    expect(finish(new Buyer([eager, second], Infinity, FREE).inTurn()).volumes).toEqual(closely([50, 0], 2));
  });

  test("costs Infinity where what has no supplier is too much alone", () => {
    const buyer = buyerOf([{ premium: 1 }, { D: 300 }, { D: 300 }]);
    expect(finish(buyer.inTurn())).toEqual({ volumes: [0, 0, 0], cost: Infinity });
    expect(followed(buyer.cheapest())).toMatchObject({ result: { cost: Infinity }, shares: [0, 0] });
  });
});

describe("the cheapest purchase", () => {
  test("buys a product whole for its setups, though another's line time is cheaper", () => {
    const products = [{ D: 150, premium: 1 }, { D: 150, premium: 1.5, K: 400 }, { D: 150 }];
    expect(finish(buyerOf(products, ONE_SETUP_EACH).cheapest())).toEqual(
      closely({ volumes: [0, 150, 0], cost: 225 + 150 }),
    );
  });

  /** With these made, and the others bought whole. Any overload is bought of the cheapest that is large enough. */
  function costOfMaking(made: Inputs[], products: Inputs[]) {
    const whole = sum(products.map((each) => (made.includes(each) ? each.K : each.D * each.premium)));
    const over = sum(made.map(({ D }) => D)) - 0.999 * 400;
    return whole + (over <= 0 ? 0 : over * Math.min(...made.filter(({ D }) => D > over).map(({ premium }) => premium)));
  }

  test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])(
    "gains nothing if any one product changes sides (line %i)",
    (seed) => {
      const { between } = randomSource(seed);
      const products = [1, 2, 3, 4].map(() => {
        const [D, premium] = [between(60, 250), between(0.5, 2)];
        return { D, premium, K: D * premium * between(0.1, 0.95) };
      });
      const { volumes, cost } = finish(buyerOf(products, ONE_SETUP_EACH).cheapest());
      const costWithChange = (changed?: number) =>
        costOfMaking(
          products.filter(({ D }, index) => volumes[index] < D !== (index === changed)),
          products,
        );
      expect(cost / costWithChange()).toBeCloseTo(1, 3);
      expect(Math.min(...[0, 1, 2, 3].map(costWithChange))).toBeGreaterThan(0.999 * cost);
    },
  );

  test("splits only a product that is made, and not one that is bought whole", () => {
    // The five cheapest are bought whole, and the overload that is left is bought of the sixth.
    const small = Array.from({ length: 5 }, () => ({ D: 10, premium: 1 }));
    const products = [...small, { D: 300, premium: 2, K: 10 }, { D: 50, premium: 9, K: 420 }, { D: 150 }];
    const { volumes } = finish(buyerOf(products, ONE_SETUP_EACH).cheapest());
    expect(volumes).toEqual(closely([10, 10, 10, 10, 10, 50.4, 50, 0], 1));
  });

  test("reports the work of each product that it tries on the other side", () => {
    const { shares } = followed(
      buyerOf(
        [
          { D: 300, premium: 1 },
          { D: 300, premium: 2 },
        ],
        FREE,
      ).cheapest(),
    );
    const [first, second, ...more] = shares.filter(Boolean);
    expect([first < second, second < 0.1, more]).toEqual([true, true, []]);
  });
});

describe("which products are worth a look", () => {
  // Setups and stock cost 15 for each of these, but 60 for C. Their premiums come to 21, 10, 65 and 17.
  const PRODUCTS = [{ premium: 0.21 }, { premium: 0.1 }, { premium: 0.65, K: 1200 }, { premium: 0.17 }, {}].map(
    (each) => ({ ...each, P: 800, h: 0.12 / 7, setupTime: 0.01 }),
  );

  test("a line's time is cheapest through the product whose premium least exceeds its setups and stock", () => {
    const products = [{ premium: 0.3 }, { premium: 0.65, K: 1200 }, { premium: 0.1 }, { premium: 0.3 }];
    expect(buyerOf(products).byNetPrice()).toEqual([2, 1, 0, 3]);
    // Both exceed them by 15, but B frees twice the time.
    expect(buyerOf([{ premium: 0.3 }, { premium: 0.3, P: 200, h: 0.03 }]).byNetPrice()).toEqual([1, 0]);
  });

  test("the closest calls are those that would gain most by changing sides", () => {
    const products = [...PRODUCTS.slice(0, 2), { ...PRODUCTS[2], premium: 0.64 }, PRODUCTS[3], PRODUCTS[0]];
    // Buying gains −6, 5, −4, −2 and −6.
    expect(buyerOf(products).closestCalls({ volumes: [0, 0, 0, 0, 0], cost: 0 })).toEqual([1, 3, 2, 0, 4]);
    expect(buyerOf(products).closestCalls({ volumes: [100, 0, 50, 100, 0], cost: 0 })).toEqual([0, 1, 3, 2, 4]);
  });

  test("a product tempts if its premium is less than its setups and stock", () => {
    expect(buyerOf(PRODUCTS).temptations()).toEqual([1]);
  });

  test("buying a part never pays unless buying all does, even with dear rework and a longest cycle", () => {
    const { between, scale } = randomSource(1);
    for (let draw = 0; draw < 30; draw++) {
      const { model } = member({
        K: scale(0.01, 1e4),
        h: scale(1e-6, 1),
        "E[x]": between(0, 0.4),
        P1: 300,
        h1: scale(0.01, 1e4),
      });
      const [worth, maxCycle] = [between(0, 10), scale(0.01, 1e3)];
      const perUnit = (made: number) => costAlone(lineProductOf(model, 0.5, made), worth, maxCycle) / made;
      expect(Math.min(...[99, 60, 5].map(perUnit))).toBeGreaterThan(perUnit(100));
    }
  });

  test("on a full line, its time counts too", () => {
    // Setups of 15 need a cycle of 20, which is the best for a setup cost of 300: time is worth 15, and making costs 33.75.
    expect([0.33, 0.34].map((premium) => buyerOf([{ premium, setupTime: 15 }]).temptations())).toEqual([[0], []]);
  });
});
