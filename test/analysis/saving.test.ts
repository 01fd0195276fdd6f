import { savingOf, splitOfToday, withLot } from "../../src/analysis/saving";
import { Draft } from "../../src/model/inputs";
import { BOUGHT, MADE, PRICED, SUPPLIER, about, planFor, planIn } from "./products";

test("a lot can be held at a size, or freed within its limits", () => {
  const held = planIn(withLot(planFor(BOUGHT), 500));
  expect([held.plan.lotSize, held.model.amounts.lotSize, held.profit]).toEqual([500, 500, about(-1250)]);
  const freed = planIn(withLot(planFor(BOUGHT, { lotSize: 500, maxLotSize: 800 }), undefined));
  expect([freed.plan.lotSize, freed.model.amounts.lotSize]).toEqual([800, 0]);
});

describe("the saving on the current lot", () => {
  test.each<[Draft, unknown]>([
    [{}, undefined],
    [{ currentLotSize: 500 }, about(250)],
    [{ currentLotSize: 1000, lotSize: 500 }, about(-250)],
    [
      { currentLotSize: 2000, maxLotSize: 1500 },
      expect.stringMatching(/^The current lot cannot be run: it is 2000.*1500/),
    ],
  ])("with %j", (more, saving) => expect(savingOf(planFor(BOUGHT, more))).toEqual(saving));

  test("a lot whose orders cost more than any margin is said to lose money", () => {
    const answer = planFor(PRICED, { orderCost: 50, holdingCost: 1, currentLotSize: 1 });
    expect(savingOf(answer)).toMatch(/loses money at every price/);
  });

  test("rounding is not shown as a loss, but a cent is", () => {
    const answer = planFor(BOUGHT, { currentLotSize: 1000 });
    expect(savingOf({ ...answer, profit: -1000 - 1e-8 })).toBe(0);
    expect(savingOf({ ...answer, profit: -1000.01 })).toBeCloseTo(-0.01, 9);
  });
});

describe("a current lot of which a part is bought", () => {
  const SPLIT: Draft = { ...MADE, ...SUPPLIER, outsourcedShare: 0.2, currentLotSize: 1000 };

  test("the lot whose run is that large is priced too", () => {
    // Stock rises to 0.4 Q over 40% of the cycle, jumps to 0.6 Q and falls to 0: on average 0.26 Q.
    const [atLotOfRun, atBest] = [1_500_000 / 1250 + 0.26 * 1250, 2 * Math.sqrt(1_500_000 * 0.26)];
    expect(splitOfToday(planFor(SPLIT))).toEqual({
      bought: 200,
      lotOfRun: 1250,
      savingOnRun: about(atLotOfRun - atBest),
    });
  });

  test.each<[Draft, object]>([
    [{ maxLotSize: 1100 }, { savingOnRun: undefined }],
    [{ lotSize: 500 }, { savingOnRun: 0 }],
    [{ outsourcedShare: 0.3 }, { lotOfRun: 1428.6 }],
    [{ outsourcedShare: "best", minShare: 0.2 }, { bought: about(200) }],
  ])("with %j it has %j", (more, part) => expect(splitOfToday(planFor(SPLIT, more))).toMatchObject(part));

  test.each<Draft>([
    { currentLotSize: 0 },
    { outsourcedShare: 0 },
    { outsourcedShare: 1 },
    { outsourcedShare: "best" },
    { outsourcedShare: "best", supplierUnitPrice: 5 },
    { maxLotSize: 900 },
  ])("there is none with %j", (more) => expect(splitOfToday(planFor(SPLIT, more))).toBeUndefined());
});
