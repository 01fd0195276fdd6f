import { costCurve, nearBestLots } from "../../src/analysis/costCurve";
import { Draft } from "../../src/model/inputs";
import { BOUGHT, MADE, SUPPLIER, about, planFor } from "./products";

test("the lots within 1% solve (r + 1/r) / 2 = 1.01", () => {
  const { from, to, extra } = nearBestLots(planFor(BOUGHT))!;
  const root = Math.sqrt(1.01 ** 2 - 1);
  expect([from, to, extra].map((each) => each.toFixed(6))).toEqual(
    [1000 * (1.01 - root), 1000 * (1.01 + root), 10].map((each) => each.toFixed(6)),
  );
});

test.each<[Draft, number[] | undefined]>([
  [{ fractionalLots: "not allowed" }, [869, 1151]],
  [{ lotMultiple: 100 }, [900, 1100]],
  [{ maxLotSize: 1050, fractionalLots: "not allowed" }, [869, 1050]],
  [{ unitCost: 10, breakQuantity1: 950, breakPrice1: 9, lotMultiple: 10 }, [950, 1150]],
  [{ lotMultiple: 500 }, undefined],
  [{ lotSize: 700 }, undefined],
  [{ minLotSize: 900, maxLotSize: 1100, lotMultiple: 100 }, [900, 1100]],
  [{ minLotSize: 1000, maxLotSize: 1000 }, undefined],
  [{ reviewPeriod: 0.1, leadTime: 0.01 }, undefined],
])("with %p they are %p", (more, ends) => {
  const near = nearBestLots(planFor(BOUGHT, more));
  expect(near && [near.from, near.to]).toEqual(ends);
});

test("the curve is the textbook's, and below a break it carries the discount that is lost", () => {
  const curve = costCurve(planFor(BOUGHT, { unitCost: 10, breakQuantity1: 800, breakPrice1: 9.9 }), [500, 1000]);
  const at = (lot: number) => curve.find(({ lotSize }) => lotSize === lot)!;
  expect([at(1000).setups, at(1000).holding, at(1000).together, at(500).together].map(Math.round)).toEqual([
    500,
    500,
    1000,
    1000 + 250 + 1000,
  ]);
});

const lotsOf = (marked: number[], ...parts: Draft[]) =>
  costCurve(planFor(...parts), marked).map(({ lotSize }) => lotSize);

test.each([
  [[1000], 300, 2400],
  [[5000, 100], 85, 5750],
])("with %j marked, 61 rising lots run from %d to %d", (marked, from, to) => {
  const lots = lotsOf(marked, BOUGHT);
  expect([lots.length, lots[0], lots[60]]).toEqual([61, about(from), about(to)]);
  expect(lots).toEqual([...lots].sort((first, second) => first - second));
  expect(lots).toEqual(expect.arrayContaining(marked));
});

test("it has both sides of each break within its range, and no others", () => {
  const near = { breakQuantity2: 800, breakPrice2: 9.9 };
  const far = { breakQuantity1: 10, breakPrice1: 9.95, breakQuantity3: 90_000, breakPrice3: 9.89 };
  const lots = lotsOf([1000], BOUGHT, { unitCost: 10 }, near, far);
  expect([lots.length, lots[0], lots[60]]).toEqual([61, about(300), about(2400)]);
  expect(lots.filter((lot) => lot > 799.99 && lot <= 800)).toHaveLength(2);
});

test("a break on the bought half of a lot comes at twice its quantity", () => {
  expect(lotsOf([2000], MADE, SUPPLIER, { outsourcedShare: 0.5, breakQuantity1: 700, breakPrice1: 11 })).toContain(
    1400,
  );
});

test("safety stock is drawn only where it moves with the lot", () => {
  const safetyCosts = (target: Draft) =>
    costCurve(planFor(BOUGHT, { leadTime: 0.04, demandSd: 1000 }, target), [1000]).map((point) => {
      expect(point.together).toBe(point.setups + point.holding);
      return point.holding - point.lotSize / 2;
    });
  expect(safetyCosts({ safetyStock: 300 })).toEqual(Array(61).fill(about(0)));
  const forFillRate = safetyCosts({ fillRate: 0.99 });
  expect(forFillRate[0]).toBeGreaterThan(Math.max(0, forFillRate[60]) + 100);
});
