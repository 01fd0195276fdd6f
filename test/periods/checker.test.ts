import type { Lots, PeriodProblem } from "../../src/periods/problem";
import { Claim, faultsOf, replay } from "./checker";
import { level, plainProduct, plainSupply } from "./randomProblems";

const each = (value: number) => level(4, value);

const problem: PeriodProblem = {
  products: [
    plainProduct([30, 20, 40, 30], {
      opening: 10,
      receipts: [0, 5, 0, 0],
      safetyStock: each(5),
      ceiling: each(60),
      make: plainSupply(4, {
        leadTime: 1,
        fixedCost: each(100),
        unitCost: each(3),
        defectCost: each(0.5),
        discounts: { isIncremental: true, breaks: [{ from: 50, price: 2 }] },
        goodShare: 0.8,
        minLot: 25,
        maxLot: each(150),
        multiple: 10,
        setupHours: 2,
        hoursPerUnit: 0.1,
      }),
      buy: plainSupply(4, {
        leadTime: 2,
        fixedCost: each(10),
        unitCost: each(6),
        discounts: { isIncremental: false, breaks: [{ from: 20, price: 5 }] },
      }),
    }),
  ],
  hours: { regular: each(10), overtime: each(3), overtimeCost: each(7) },
};

const lots: Lots = { make: [0, 100, 0, 0], buy: [0, 0, 0, 30] };
// Setup 100, units 150 + 100, defects 50, overtime 2 × 7, the order 10 + 150, and holding 45 + 5 + 5.
const COST = 629;
const sound: Claim = { lots: [lots], cost: COST, lowerBound: COST };

test("a sound plan passes, with demand late only within the lead time", () => {
  expect(replay(problem, [lots])).toEqual({ faults: [], cost: COST, missingHours: 0, stock: [[-20, 45, 5, 5]] });
  expect(faultsOf(problem, sound)).toEqual([]);
});

test.each<[string, Partial<Lots>]>([
  ["stock 4 is short of 5", { buy: [0, 0, 0, 29] }],
  ["stock -35 is short of 5", { make: [0, 0, 100, 0] }],
  ["within the lead time", { buy: [0, 1, 0, 30] }],
  ["below the least lot", { make: [0, 100, 20, 0] }],
  ["above the largest lot", { make: [0, 160, 0, 0] }],
  ["not a multiple", { make: [0, 105, 0, 0] }],
  ["above the ceiling", { buy: [0, 0, 56, 0] }],
  ["rounding dust", { buy: [0, 0, 1e-12, 30] }],
  ["not an amount", { buy: [0, 0, -1, 31] }],
  ["not an amount", { buy: [0, 0, NaN, 30] }],
  ["wrong number of lots", { buy: [0, 0, 0, 30, 0] }],
])("it catches a plan with: %s", (fault, change) => {
  expect(replay(problem, [{ ...lots, ...change }]).faults).toContainEqual(expect.stringContaining(fault));
});

test("it catches a lot from a supply that the product lacks", () => {
  const products = [{ ...problem.products[0], buy: undefined }];
  expect(replay({ products }, [lots]).faults).toContainEqual(expect.stringContaining("no such supply"));
});

test.each<[string, Partial<Claim>]>([
  ["not 628.99", { cost: 628.99 }],
  ["not NaN", { cost: NaN }],
  ["below the bound of 629.01", { lowerBound: 629.01 }],
  ["misses 0 hours, below the bound of 1", { leastMissingHours: 1 }],
])("it catches a false claim: %s", (fault, change) => {
  expect(faultsOf(problem, { ...sound, ...change })).toEqual([expect.stringContaining(fault)]);
});

test("hours beyond the overtime must be owned to", () => {
  const tight = { ...problem, hours: { ...problem.hours!, regular: each(8) } };
  const claim = { ...sound, cost: COST + 7 };
  expect(faultsOf(tight, claim)).toEqual(["it misses 1 hours, not 0"]);
  expect(faultsOf(tight, { ...claim, missingHours: 1 })).toEqual([]);
});
