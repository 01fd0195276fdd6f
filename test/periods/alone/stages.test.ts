import { stagesOf } from "../../../src/periods/alone/stages";
import { Making, PeriodProduct } from "../../../src/periods/problem";
import { hoursOf, made } from "../byHand";
import { plainProduct, plainSupply } from "../randomProblems";

const COST = { moneyWeight: 1, missingHourPrice: Infinity };
const stagesFor = (product: PeriodProduct) => stagesOf(product, product.safetyStock, COST);
const needs = (product: PeriodProduct) => stagesFor(product).stages.map(({ need }) => need);

test("each period buys and then makes, and only its last stage must meet demand and pays for holding", () => {
  const stock = { opening: 5, receipts: [0, 8], safetyStock: [2, 3], ceiling: [4, Infinity], holdingCost: [2, 3] };
  const make = { goodShare: 0.5, minLot: 8, maxLot: [20, 200], unitCost: [3, 3] };
  const { stages, axis, enough } = stagesFor(made([10, 20], make, { ...stock, buy: plainSupply(2, { leadTime: 1 }) }));
  // 5 and 17 are used; with the safety stock, 7 and 20 are needed; the least lot adds 4 good units to that at most.
  expect(enough).toBe(24);
  expect(axis.isWhole).toBe(false);
  expect(stages).toMatchObject([
    { period: 0, isMade: false, need: 0, top: 9, holding: 0, ranges: [] },
    { period: 0, isMade: true, need: 7, top: 9, used: 5, holding: 2, ranges: [{ least: 4, most: 10, slope: 6 }] },
    { period: 1, isMade: false, need: 7, top: 24, holding: 0, ranges: [{ least: 0, most: 24 }] },
    { period: 1, isMade: true, need: 20, top: 24, used: 17, holding: 3, ranges: [{ least: 4, most: 24 }] },
  ]);
});

test("with one size of pack, everything is counted in packs", () => {
  const make = { multiple: 20, goodShare: 0.5, maxLot: [60], unitCost: [3] };
  const { stages, axis } = stagesFor(made([25], make, { ceiling: [14], holdingCost: [2] }));
  expect(axis).toMatchObject({ isWhole: true, slack: 0 });
  expect(stages).toMatchObject([{ step: 1, isCoarse: false, need: 3, top: 3, used: 2.5, holding: 20 }]);
  expect(stages[0].ranges).toEqual([{ least: 1, most: 3, cost: 160, slope: 60 }]);
});

test.each<[number, number, boolean, number[], boolean[]]>([
  [12, 18, true, [2, 3], [true, true]],
  [5, 10, true, [1, 2], [false, true]],
  [0.1, 0.3, true, [1, 3], [false, true]],
  [1000, 1001, true, [1000, 1001], [true, true]],
  [1001, 1002, false, [1001, 1002], [true, true]],
  [1, 1e6 + 1e-7, false, [1, 1e6 + 1e-7], [true, true]],
  [0, 0.5, false, [0, 0.5], [false, true]],
])(
  "packs of %d and %d are counted in a common pack of up to 1000 parts: %p",
  (bought, multiple, isWhole, steps, coarse) => {
    const { stages, axis } = stagesFor(made([10], { multiple }, { buy: plainSupply(1, { multiple: bought }) }));
    expect([axis.isWhole, stages.map(({ step }) => step), stages.map(({ isCoarse }) => isCoarse)]).toEqual([
      isWhole,
      steps,
      coarse,
    ]);
  },
);

test("a pack's step is in good units", () => {
  const { stages } = stagesFor(made([10], { multiple: 8, goodShare: 0.5 }, { buy: plainSupply(1) }));
  expect(stages[1].step).toBe(4);
});

test("a stage that allows no lot is not coarse", () => {
  const { stages } = stagesFor(made([10], { multiple: 4, leadTime: 1 }, { buy: plainSupply(1) }));
  expect(stages[1]).toMatchObject({ step: 4, isCoarse: false });
});

test("the hours limit what is made and not what is bought", () => {
  const product = made([50], { hoursPerUnit: 1 }, { buy: plainSupply(1) });
  const { stages } = stagesOf(product, [0], { ...COST, hours: hoursOf([20]) });
  expect(stages.map(({ ranges }) => ranges[0].most)).toEqual([50, 20]);
});

test("the slack is a share of all the amounts, whatever their signs", () => {
  const product = made([10, 20], {}, { opening: -100, receipts: [1, 2], safetyStock: [4000, 3000] });
  expect(stagesFor(product).axis.slack * 1e13).toBeCloseTo(4133, 6);
});

test.each<[string, number, Partial<Making>, number]>([
  ["lost digits ask for no more", 200.25 + 1e-9, {}, 200.25],
  ["nor for a further pack", 200 + 1e-9, { multiple: 50 }, 4],
  ["a need just below a round amount stays there", 200 - 1e-9, {}, 200 - 1e-9],
  ["a billionth of the demand is needed", 200 + 2e-7, {}, 200 + 2e-7],
  ["so is a small excess in a large demand", 1e6 + 1e-5, {}, 1e6 + 1e-5],
  ["and a hundredth of a tiny pack", 4096 + 2 ** -24, { multiple: 2 ** -17 }, 2 ** 29 + 1],
])("%s", (_, demand, make, need) => {
  expect(needs(made([demand], make))).toEqual([need]);
});

test("the need never falls, nor rises by lost digits", () => {
  expect(needs(made([100 / 3, 1e-9, 0], {}, { receipts: [0, 0, 20] }))).toEqual([100 / 3, 100 / 3, 100 / 3]);
});

test.each([
  [0, 200 - 1e-9, 200],
  [0, 200 + 1e-9, 200 + 1e-9],
  [50, 200 - 1e-9, 4],
])("with packs of %d, room for %d is not cut by lost digits", (multiple, room, top) => {
  const product = plainProduct([room], { buy: plainSupply(1, { multiple, minLot: 100 }), ceiling: [0] });
  expect(stagesFor(product).stages[0].top).toBe(top);
});

test("an endless demand is refused", () => {
  expect(() => stagesFor(made([Infinity]))).toThrow("amounts that are finite");
});
