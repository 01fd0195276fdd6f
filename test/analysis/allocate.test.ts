import { Claim, claimOf, lotAt, pricesOf, usedBy, wholeLotsOf } from "../../src/analysis/allocate";
import { cycleOf } from "../../src/model/cycle";
import { closely } from "../line/handMade";
import { Inputs, modelOf } from "../support/models";

const ITEM = { D: 1000, K: 50, h: 4, "Unit cost": 10, "Space per unit": 2 };
const claimFor = (inputs: Inputs, plan = {}) =>
  claimOf(modelOf({ ...ITEM, ...inputs }), { rate: inputs.P ?? Infinity, lotSize: 200, price: 0, share: 0, ...plan });

/** Its best lot is √ordering, and each unit takes 1 of space and 1 of budget. */
function claim(ordering: number, more: Partial<Claim> = {}): Claim {
  const plain = { holding: 1, floor: 0, rise: 1, least: 0, most: Infinity, keepsSpareRoom: false };
  return { ...plain, ordering, takes: { spaceLimit: 1, stockBudget: 1 }, ...more };
}
const limits = (spaceLimit: number, stockBudget = Infinity) => ({ spaceLimit, stockBudget });

describe("what a product claims", () => {
  test("is K·D/Q + h·Q/2, and room for its safety stock and its whole lot", () => {
    const takes = { spaceLimit: 2, stockBudget: 10 };
    expect(claimFor({ "Safety stock": 30, "Min lot size": 5, "Max lot size": 900 })).toEqual(
      closely({ ordering: 50_000, holding: 2, floor: 30, rise: 1, takes, least: 5, most: 900, keepsSpareRoom: false }),
    );
  });

  test("is less for a lot made at a rate, but counts its defectives", () => {
    // As the run ends, a quarter of the lot has been sold, and all the rest is in store.
    expect(claimFor({ P: 4000, "E[x]": 0.2, P1: 1000 }).rise).toBeCloseTo(0.75, 10);
  });

  test("is valued at the supplier's price if all of it is bought", () => {
    const bought = { P: 4000, "Supplier unit price": 13 };
    expect([0, 1].map((share) => claimFor({ ...bought, pi: share }, { share }).takes.stockBudget)).toEqual([10, 13]);
  });

  test("keeps to its own stock limit, and to the lot that a review period sets", () => {
    expect(claimFor({ "Stock limit": 150, "Safety stock": 30 }).most).toBeCloseTo(120, 6);
    expect(claimFor({ "Review period": 0.2 })).toMatchObject({ least: 200, most: 200 });
  });

  describe("where smaller lots need more safety stock", () => {
    const BUSY = { P: 1100, "Setup time": 0.01, "Demand SD": 100, "Lead time": 0.1, "Service level": 0.95 };
    const stockAt = (lotSize: number) =>
      cycleOf(modelOf({ ...ITEM, ...BUSY }), { rate: 1100, lotSize, price: 0, share: 0 }).stockAtEnd;

    test("covers every lot allowed, and allows none that needs 15% more", () => {
      const { floor, least, keepsSpareRoom } = claimFor(BUSY, { lotSize: 2000 });
      expect([floor, keepsSpareRoom]).toEqual([expect.closeTo(stockAt(least), 6), true]);
      expect([floor <= 1.15 * stockAt(2000), stockAt(0.8 * least) > 1.15 * stockAt(2000)]).toEqual([true, true]);
    });

    test("keeps no spare room where the safety stock stays as it is", () => {
      const steady = claimFor({ ...BUSY, P: 4000, "Min lot size": 1000 }, { lotSize: 2000 });
      expect(steady).toMatchObject({ least: 1000, keepsSpareRoom: false });
    });

    test("stops at the product's own least lot", () => {
      const { least: free } = claimFor(BUSY, { lotSize: 2000 });
      const own = 1.1 * free;
      expect(claimFor({ ...BUSY, "Min lot size": own }, { lotSize: 2000 })).toMatchObject(
        closely({ least: own, floor: stockAt(own), keepsSpareRoom: true }),
      );
    });
  });
});

describe("lots at a price", () => {
  const half = claim(3600, { rise: 0.5, floor: 7, takes: { spaceLimit: 2, stockBudget: 10 } });

  test("pay rent on the room that they take, as if it were a holding cost", () => {
    // The rent is 0.5·(3·2 + 1·10) = 8, so the lot is √(3600/9).
    expect(lotAt(half, limits(3, 1))).toBe(20);
    expect([usedBy(half, 20, "spaceLimit"), usedBy(half, 20, "stockBudget")]).toEqual([34, 170]);
  });

  test("take nothing of a limit that they do not use, even if endless", () => {
    expect(usedBy({ ...half, takes: limits(0, 1) }, Infinity, "spaceLimit")).toBe(0);
    expect(usedBy({ ...half, rise: 0 }, Infinity, "spaceLimit")).toBe(14);
    expect(lotAt(claim(0, { holding: 0, least: 3 }), limits(0, 0))).toBe(3);
  });

  test("a limit is worth the least price at which they fit", () => {
    // Lots of 10 and 20 are halved at a price of 3.
    const claims = [claim(100), claim(400)];
    expect(pricesOf(claims, limits(30))).toEqual(limits(0, 0));
    expect(pricesOf(claims, limits(15, 20))).toEqual(closely(limits(3, 0)));
    expect(pricesOf(claims, limits(Infinity, 15))).toEqual(closely(limits(0, 3)));
  });
});

describe("whole lots", () => {
  test("are rounded up only where that saves money", () => {
    // 6 and 7 cost the same where the ordering cost is 6·7.
    expect(wholeLotsOf([claim(41), claim(42), claim(43)], [6.4, 6.48, 6.56], limits(Infinity))).toEqual([6, 6, 7]);
  });

  test("give the room that is left to those that save most", () => {
    const claims = [claim(100), claim(300), claim(200)];
    const within = (space: number, budget?: number) => wholeLotsOf(claims, [5.5, 5.5, 5.5], limits(space, budget));
    expect([within(15), within(16), within(17.9), within(99, 16)]).toEqual([
      [5, 5, 5],
      [5, 6, 5],
      [5, 6, 6],
      [5, 6, 5],
    ]);
  });

  test("need room only for the part of a unit that reaches the peak", () => {
    expect(wholeLotsOf([claim(100, { rise: 0.5 })], [5.5], limits(3))).toEqual([6]);
  });

  test("are at least 1, and keep to each product's own limits", () => {
    const claims = [
      claim(0.1),
      claim(1, { least: 3.2 }),
      claim(100, { most: 5.5 }),
      claim(100, { most: 6 }),
      claim(100, { most: 5 }),
    ];
    expect(wholeLotsOf(claims, [0.3, 3.2, 5.5, 5.5, 5], limits(Infinity))).toEqual([1, 4, 5, 6, 5]);
  });

  test("do not exist if the smallest overfill a limit, or none lies within a product's own", () => {
    expect(wholeLotsOf([claim(1), claim(1)], [0.7, 0.7], limits(1.4))).toBeUndefined();
    expect(wholeLotsOf([claim(1), claim(9, { least: 3.2, most: 3.8 })], [1, 3.2], limits(99))).toBeUndefined();
  });
});
