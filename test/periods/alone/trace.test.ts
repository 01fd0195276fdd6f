import { planAlone } from "../../../src/periods/alone";
import { Curves } from "../../../src/periods/alone/curve";
import { Stage } from "../../../src/periods/alone/stages";
import { cheapest, traceLots } from "../../../src/periods/alone/trace";
import { PeriodProduct } from "../../../src/periods/problem";
import { made } from "../byHand";
import { plainSupply, randomAlone } from "../randomProblems";
import { Piece, axisOf, curveOf } from "./pieces";

// prettier-ignore
test.each<[string, Piece[], number, number]>([
  ["the start of a rising piece", [[2, 4, 10, 1], [6, 8, 11, 0]], 2, 10],
  ["the end of a falling one", [[2, 4, 10, 1], [6, 8, 11, -1]], 8, 9],
  ["the least of equals", [[2, 4, 0, 0], [6, 8, 0, 0]], 2, 0],
  ["the least of those equal but for rounding", [[2, 4, 1e6, 0], [6, 8, 1e6 - 5e-7, 0]], 2, 1e6],
])("the cheapest point of a curve may be %s", (_, pieces, before, cost) => {
  expect(cheapest(curveOf(pieces))).toMatchObject({ before, cost });
});

describe("the lot that leads from a curve to a supply of 10", () => {
  const lots = (least: number, most: number, cost = 0, slope = 1) => ({ ranges: [{ least, most, cost, slope }] });
  const packs = (multiple: number) => ({ step: multiple, supply: plainSupply(1, { multiple }) });

  function lotFrom(before: Piece[], given: Partial<Stage>, slack = 0.125, after = 10) {
    const axis = axisOf({ slack });
    const curves = new Curves();
    curves.at(0).take(curveOf(before));
    curves.at(1).take(curveOf([[after, after, 0, 0]]));
    const plain = { period: 0, supply: plainSupply(1), isMade: true, perUnit: 1, step: 0, isCoarse: false };
    const stage = { ...plain, need: 0, top: Infinity, used: 0, holding: 0, ranges: [], ...given };
    return traceLots({ stages: [stage], axis, enough: after }, curves, 1).make[0];
  }

  // Amounts within two slacks, 0.25, are the same.
  // prettier-ignore
  test.each<[string, Piece[], Partial<Stage>, number]>([
    ["is the largest, where supply before is dearer", [[2, 8, 0, 2]], lots(0, 20), 8],
    ["is the smallest, where it is cheaper", [[2, 8, 0, 0]], lots(0, 20), 2],
    ["is the largest, where both cost the same", [[2, 8, 0, 1]], lots(0, 20), 8],
    ["is the largest of two that cost nothing", [[2, 8, 0, 0]], lots(0, 20, 0, 0), 8],
    ["is the largest, where that is dearer only by rounding", [[2, 8, 1e6, 1 - 1e-8]], lots(0, 20), 8],
    ["stops at the largest lot", [[2, 8, 0, 2]], lots(3, 6), 6],
    ["stops at the least lot", [[2, 8, 0, 0]], lots(3, 6), 3],
    ["is priced from the least of its range", [[2, 2, 0, 0], [10, 10, 6, 0]], lots(5, 20, 2), 8],
    ["is none, where that is cheaper", [[2, 2, 0, 0], [10, 10, 4, 0]], lots(5, 20, 2), 0],
    ["is none, at the cost of exactly that supply", [[2, 2, 0, 0], [9.5, 20, 4, 2]], lots(5, 20, 2.5), 0],
    ["is none, if a supply just above is cheaper", [[2, 2, 9, 0], [10.25, 12, 0, 0]], lots(0, 20), 0],
    ["is none, if a supply just below is cheaper", [[2, 2, 9, 0], [9.75, 9.75, 0, 0]], lots(5, 20), 0],
    ["does not come from a supply further above", [[2, 2, 9, 0], [10.5, 12, 0, 0]], lots(0, 20), 8],
    ["is none above the ceiling", [[2, 2, 0, 0], [10, 10, 99, 0]], { ...lots(0, 20), top: 9.5 }, 0],
    ["may just pass the ceiling", [[2, 2, 0, 0], [10, 10, 99, 0]], { ...lots(0, 20), top: 9.75 }, 8],
    ["may be the largest, where just more is needed", [[3.75, 3.75, 0, 0], [5, 5, 99, 0]], lots(3, 6), 6],
    ["may be the least, where just less is needed", [[5, 5, 99, 0], [7.25, 7.25, 0, 0]], lots(3, 6), 3],
    ["cannot be further from its range", [[3.5, 3.5, 0, 0], [5, 5, 99, 0], [7.5, 7.5, 0, 0]], lots(3, 6), 5],
    ["snaps to the least lot", [[2, 6.75, 0, 0]], lots(3, 6), 3],
    ["snaps to the largest lot", [[4.25, 8, 0, 2]], lots(3, 6), 6],
    ["is the most whole packs", [[2, 8, 0, 2]], { ...lots(3, 21), ...packs(3) }, 6],
    ["is the fewest whole packs", [[0, 6, 0, 0]], { ...lots(3, 21), ...packs(3) }, 6],
    ["is whole packs that just miss from above", [[3.75, 3.75, 0, 0], [7, 7, 99, 0]], { ...lots(3, 21), ...packs(3) }, 6],
    ["is whole packs that just miss from below", [[4.25, 4.25, 0, 0], [7, 7, 99, 0]], { ...lots(3, 21), ...packs(3) }, 6],
    ["skips a piece that no pack reaches", [[2, 3, 0, 0], [7, 7, 99, 0]], { ...lots(3, 21), ...packs(3) }, 3],
    ["is found though rounding has added up to more than the slack", [[3, 3, 0, 0]], lots(3, 6), 6],
    ["includes its scrap", [[2, 2, 0, 0]], { ...lots(0, 20), perUnit: 0.5 }, 16],
  ])("%s", (_, before, stage, lot) => {
    expect(lotFrom(before, stage)).toBe(lot);
  });

  test("is none, rather than a speck that costs the same", () => {
    expect(lotFrom([[1e6 - 1e-4, 1e6, 50, 0]], lots(0, 20, 0, 0), 1e-9, 1e6)).toBe(0);
  });

  test.each([
    ["a whole number, within the slack", 7 + 5e-7, 1e-6, 7],
    ["six decimals, within an eighth of it", 7.25 + 1e-11, 1e-9, 7.25],
    ["as it is, beyond that", 7.25 + 1e-11, 4e-11, 7.25 + 1e-11],
    ["as it is, where the change is more than rounding", 7.25 + 1e-9, 1e-6, 7.25 + 1e-9],
    ["as it is, where it is tiny", 1e-7, 0, 1e-7],
  ])("is written as %s", (_, amount, slack, lot) => {
    expect(lotFrom([[0, 0, 0, 0]], lots(0, 20), slack, amount)).toBe(lot);
  });

  test("is refused, and not sought for ever, where there is none", () => {
    expect(() => lotFrom([], lots(0, 20))).toThrow("amounts and costs that are finite");
  });
});

test("where all amounts are in hundredths, so are the lots", () => {
  const lots = Array.from({ length: 30 }, (_, seed) => {
    const plan = planAlone(randomAlone(seed, { always: ["fractions"], never: ["scrap"] }).products[0]);
    return plan.kind === "plan" ? [...plan.lots.make, ...plan.lots.buy].filter((lot) => lot > 0) : [];
  }).flat();
  expect(lots.length).toBeGreaterThan(50);
  expect(lots).toEqual(lots.map((lot) => Number(lot.toFixed(2))));
});

test("where making and buying cost the same, it makes", () => {
  const product: PeriodProduct = made([10], {}, { buy: plainSupply(1, { fixedCost: [100] }) });
  expect(planAlone(product)).toMatchObject({ lots: { make: [10], buy: [0] } });
});
