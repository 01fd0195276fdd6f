import { hasBreaks, orderedShare, tierAt } from "../../src/model/discounts";
import { BREAKS, Draft } from "../../src/model/inputs";
import { stockValue } from "../../src/model/stock";
import { PLANT, SHOP, modelFrom, planOf } from "./drafts";

/** 10 each, 9 from 200 and 7 from 500. The larger break is given first. */
const PRICES: Draft = { unitCost: 10, breakQuantity1: 500, breakPrice1: 7, breakQuantity4: 200, breakPrice4: 9 };
const discountsWith = (...parts: Draft[]) => modelFrom(SHOP, PRICES, ...parts).supply.discounts!;

test("half of any one break is enough to count as a discount", () => {
  const { amounts, supply } = modelFrom(SHOP);
  expect([hasBreaks(amounts), supply.discounts]).toEqual([false, undefined]);
  expect(BREAKS.flat().filter((key) => hasBreaks({ ...amounts, [key]: 5 }))).toHaveLength(12);
});

test("the breaks are put in order, and incremental ones carry what the earlier units cost extra", () => {
  expect(discountsWith().tiers).toEqual([
    { from: 200, price: 9, surcharge: 0 },
    { from: 500, price: 7, surcharge: 0 },
  ]);
  // 200 units cost 2,000, or 200 more than at 9. 500 cost 4,700, or 1,200 more than at 7.
  expect(discountsWith({ discountKind: "incremental" }).tiers.map(({ surcharge }) => surcharge)).toEqual([200, 1200]);
});

test.each<[Draft, boolean, number]>([
  [{}, true, 10],
  [{ supplierUnitPrice: 10, outsourcingPriceFactor: 0.5 }, true, 10],
  [{ supplierUnitPrice: 12 }, false, 12],
  [{ outsourcedShare: 0.4, outsourcingPriceFactor: 0.5 }, false, 15],
  [{ ...PLANT, supplierUnitPrice: 10 }, false, 10],
])("with %j, the whole lot counts towards a break: %p; the list price is %d", (given, onWholeLot, basePrice) => {
  expect(discountsWith(given)).toMatchObject({ onWholeLot, basePrice });
  expect(orderedShare(discountsWith(given), 0.4)).toBe(onWholeLot ? 1 : 0.4);
});

test("a price is paid from its break on, also where rounding leaves the order a hair short", () => {
  const prices = [199, 200, 499, 500 - 1e-11, 9000].map((lot) => tierAt(discountsWith(), planOf(lot))?.price);
  expect(prices).toEqual([undefined, 9, 9, 7, 7]);
  expect(tierAt(discountsWith({ outsourcedShare: 0.4 }), planOf(600, { share: 0.4 }))?.price).toBe(9);
  expect(tierAt(undefined, planOf(600))).toBeUndefined();
});

test.each<[Draft, number, number, number]>([
  [{}, 100, 0, 10],
  [{}, 600, 0, 7],
  // 4,700 + 100 · 7
  [{ discountKind: "incremental" }, 600, 0, 9],
  [{ ...PLANT, supplierUnitPrice: 12 }, 100, 1, 12],
  [{ ...PLANT, supplierUnitPrice: 12 }, 600, 1, 7],
  [{ ...PLANT, supplierUnitPrice: 12 }, 600, 0.5, 10],
])("with %j, a lot of %d with a share of %d bought is worth %d a unit", (given, lot, share, value) => {
  expect(stockValue(modelFrom(SHOP, PRICES, given), planOf(lot, { share }))).toBe(value);
});
