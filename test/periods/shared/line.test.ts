import { Making, PeriodProduct } from "../../../src/periods/problem";
import { amountsOf, isWholePacks, lineOf, lotsOf, tierOf } from "../../../src/periods/shared/line";
import { scalesOf } from "../../../src/periods/shared/scales";
import { about, allUnits, hoursOf, incremental } from "../byHand";
import { level, plainSupply } from "../randomProblems";
import { timed } from "./lines";

const lineFor = (...products: PeriodProduct[]) => lineOf(products, hoursOf(products[0].demand.map(() => 100)));
const itemFor = (product: PeriodProduct) => lineFor(product).items[0];

test("an item has a slot for each period and source that allows a lot, in good units", () => {
  const make = { goodShare: 0.5, setupHours: 3, hoursPerUnit: 2, unitCost: [4, 4, 4], maxLot: [80, 0, 80] };
  const buy = plainSupply(3, { leadTime: 2, multiple: 6, fixedCost: [7, 8, 9], defectCost: [0, 0, 1] });
  const stock = {
    opening: 5,
    receipts: [0, 30, 0],
    safetyStock: [2, 2, 2],
    ceiling: [9, 9, 9],
    holdingCost: [1, 2, 4],
  };
  const line = lineFor(timed([10, 20, 40], make, { buy, ...stock }));
  // With no lots the stock would be -5, 5 and -35.
  expect(line.items[0]).toMatchObject({ needBefore: [0, 7, 7, 37], baseCost: -5 + 10 - 140 });
  expect(line.items[0].slots).toMatchObject([
    { period: 0, source: "make", setupCost: 100, setupHours: 3, rate: 4, pack: 0, top: 14, tiers: [{ price: 8 + 7 }] },
    { period: 2, source: "make", top: 44, tiers: [{ most: 40, price: 8 + 4 }] },
    { period: 2, source: "buy", setupCost: 9, setupHours: 0, rate: 0, pack: 6, top: 44, tiers: [{ price: 1 + 4 }] },
  ]);
  expect(line.allHours).toBe(3 * 3 + 37 * 4);
  expect(line.items[0].dust * 1e11).toBeCloseTo(75, 9);
});

test("with one source, needs and ceilings are whole packs", () => {
  const item = itemFor(timed([10, 1, 2], { multiple: 8, goodShare: 0.5 }, { ceiling: [5, 5, 5] }));
  expect([item.needBefore, item.slots.map(({ top }) => top)]).toEqual([
    [0, 12, 12, 16],
    [12, 16, 16],
  ]);
});

test("rounding asks for no lot and no pack, and takes no room", () => {
  expect(itemFor(timed([0.1, 0.2], {}, { opening: 0.3 })).needBefore).toEqual([0, 0, 0]);
  expect(itemFor(timed([1e6, 1e-7])).needBefore).toEqual([0, 1e6, 1e6]);
  expect(itemFor(timed([0.1 + 0.2], { multiple: 0.1 })).needBefore).toEqual(about([0, 0.3]));
  expect(itemFor(timed([0.3], { multiple: 0.1 }, { ceiling: [0] })).slots[0].top).toBeCloseTo(0.3, 9);
});

test("demand that is owed costs no holding", () => {
  expect(itemFor(timed([10, 0], { leadTime: 1 })).baseCost).toBe(-10);
});

test("with no demand, the safety stock says what is dust", () => {
  expect(itemFor(timed([0], {}, { safetyStock: [50] })).dust * 1e11).toBeCloseTo(50, 9);
});

const ANY = Infinity;
const slotFor = (make: Partial<Making>) =>
  itemFor(timed([1], { unitCost: [10], ...make }, { holdingCost: [0] })).slots[0];

// prettier-ignore
test.each<[string, Partial<Making>, number[][]]>([
  ["limits and packs", { minLot: 25, maxLot: [70], multiple: 12 }, [[36, 60, 0, 10]]],
  ["scrap", { minLot: 20, maxLot: [70], goodShare: 0.5, defectCost: [1] }, [[10, 35, 0, 22]]],
  ["discounts on all units", { discounts: allUnits([50, 8], [80, 6]) }, [[0, 50, 0, 10], [50, 80, 0, 8], [80, ANY, 0, 6]]],
  ["discounts on further units", { discounts: incremental([50, 8], [80, 6]) }, [[0, 50, 0, 10], [50, 80, 100, 8], [80, ANY, 260, 6]]],
  ["a higher price for all units", { discounts: allUnits([50, 12]) }, [[0, 49.9999998, 0, 10], [50, ANY, 0, 12]]],
  ["that and packs", { discounts: allUnits([50, 12]), multiple: 10 }, [[0, 40, 0, 10], [50, ANY, 0, 12]]],
  ["a higher price for further units", { discounts: incremental([50, 12]) }, [[0, 50, 0, 10], [50, ANY, -100, 12]]],
  ["a break that changes nothing", { discounts: allUnits([50, 10]) }, [[0, 50, 0, 10], [50, ANY, 0, 10]]],
  ["a break at 0", { discounts: allUnits([0, 8]) }, [[0, ANY, 0, 8]]],
  ["a break out of reach", { discounts: allUnits([50, 8]), maxLot: [40] }, [[0, 40, 0, 10]]],
  ["a least lot that is the largest but for rounding", { minLot: 40 + 1e-10, maxLot: [40] }, [[40, 40, 0, 10]]],
])("the tiers as [least, most, surcharge, price] with %s", (_, make, tiers) => {
  const found = slotFor(make).tiers.map(({ least, most, surcharge, price }) => [least, most, surcharge, price]);
  expect(found).toEqual(tiers.map(about));
});

test("an amount is priced by the last tier that it reaches, but for rounding", () => {
  const slot = slotFor({ minLot: 20, discounts: allUnits([50, 8], [80, 6]) });
  expect([5, 49.99, 50 - 1e-8, 79, 500].map((amount) => tierOf(slot, amount).price)).toEqual([10, 10, 8, 8, 6]);
});

test.each([
  [7.3, 0, true],
  [0, 5, true],
  [15, 5, true],
  [16, 5, false],
  [5 + 1e-12, 5, true],
  [5e6 + 1e-6, 5, true],
  [15 + 1e-7, 5, false],
])("%d is whole packs of %d: %p", (amount, pack, isWhole) => {
  expect(isWholePacks(amount, pack)).toBe(isWhole);
});

test("lots become good units and back", () => {
  const buy = plainSupply(2, { multiple: 6, goodShare: 0.25 });
  const item = itemFor(timed([10, 20], { goodShare: 0.5 }, { buy }));
  const lots = { make: [25, 0], buy: [0, 72] };
  expect([...amountsOf(item, lots)]).toEqual([12.5, 0, 0, 18]);
  expect(lotsOf(item, Float64Array.of(12.5, 0, 1e-12, 18.001))).toEqual(lots);
});

test.each([
  [99.9999999999, 100],
  [12.3456 + 1e-11, 12.3456],
  [100 / 3, 100 / 3],
  [1e3 + 5e-8, 1e3 + 5e-8],
  [0.5 + 5e-10, 0.5 + 5e-10],
])("in a demand of 100, an amount of %d is written as %d", (amount, lot) => {
  expect(lotsOf(itemFor(timed([100])), Float64Array.of(amount)).make).toEqual([lot]);
});

describe("a line's usual sizes", () => {
  test("are the means over its items and periods, and the dearest hour of any lot", () => {
    const first = timed(
      [10, 30],
      { setupHours: 4, hoursPerUnit: 0.4, goodShare: 0.5, fixedCost: [60, 140] },
      { holdingCost: [2, 4] },
    );
    const second = timed([20, 20], { setupHours: 10, hoursPerUnit: 1.5, unitCost: [50, 50] });
    // They take 8 + 32 and 20 + 60 hours, and a period's demand is held at 60 and at 20.
    // The second's first lot costs 52 a unit, for 2 hours with its share of the setups.
    expect(scalesOf(lineFor(first, second))).toEqual({
      lotHours: 30,
      lotCost: (160 + 120) / 4,
      setupHours: 7,
      usualHour: 70 / 30,
      dearHour: 26 + 100 / 30,
      hasLargePacks: false,
    });
    expect(scalesOf(lineFor(first)).dearHour).toBeCloseTo(4 + 140 / 20, 9);
    expect(scalesOf(lineOf([first], { ...hoursOf([9, 9]), overtimeCost: [1, 500] })).dearHour).toBe(500);
  });

  test("still give hours a price where nothing costs anything", () => {
    const free = timed([10], { fixedCost: [0] }, { holdingCost: [0] });
    expect(scalesOf(lineFor(free))).toMatchObject({ dearHour: 1, usualHour: 0.001 });
    expect(scalesOf(lineOf([free], hoursOf([9], 1, 500))).usualHour).toBe(0.5);
  });

  test("are numbers where an item has no demand", () => {
    const scales = scalesOf(lineFor(timed([0], { setupHours: 4, multiple: 5, unitCost: [9] })));
    expect(scales).toMatchObject({ dearHour: 10 / 5 + 100 / 4, hasLargePacks: false });
  });

  test.each([
    [[5, 0], false],
    [[6, 0], false],
    [[4, 4], true],
    [[5000, ...level(39, 0)], false],
  ])("count packs as large above 3%% of a period's demand, with no item above 100%%: %#", (multiples, isLarge) => {
    const line = lineFor(...multiples.map((multiple) => timed([100, 100, 100], { multiple })));
    expect(scalesOf(line).hasLargePacks).toBe(isLarge);
  });
});
