import { Span } from "../../../src/periods/alone/envelope";
import { lotRanges, withHours } from "../../../src/periods/alone/lotRanges";
import { Making } from "../../../src/periods/problem";
import { about, allUnits, hoursOf, incremental } from "../byHand";
import { plainSupply } from "../randomProblems";

const rowsOf = (ranges: Span[]) => ranges.map(({ least, most, cost, slope }) => [least, most, cost, slope]);
const ANY = Infinity;

describe("at 100 a lot, 10 a unit and 1 for its defects, the ranges as [least, most, cost of the least, slope]", () => {
  const supplyOf = (given: Partial<Making>) =>
    plainSupply(1, { fixedCost: [100], unitCost: [10], defectCost: [1], ...given });

  // prettier-ignore
  test.each<[string, Partial<Making>, number[][]]>([
    ["with no rules", {}, [[0, ANY, 100, 11]]],
    ["within the lead time", { leadTime: 1 }, []],
    ["with limits", { minLot: 20, maxLot: [50] }, [[20, 50, 320, 11]]],
    ["with limits and packs", { minLot: 25, maxLot: [70], multiple: 12 }, [[36, 60, 496, 11]]],
    ["with packs alone", { multiple: 12 }, [[12, ANY, 232, 11]]],
    ["with tenths, which do not divide exactly", { multiple: 0.1, maxLot: [0.3], discounts: allUnits([0.3, 8]) },
      [[0.1, 0.3, 101.1, 11], [0.3, 0.3, 102.7, 9]]],
    ["with a least lot just above a million packs", { multiple: 1, minLot: 1e6 + 0.01 }, [[1e6 + 1, ANY, 11_000_111, 11]]],
    ["with discounts on all units", { discounts: allUnits([50, 8], [80, 6]) },
      [[0, 50, 100, 11], [50, 80, 550, 9], [80, ANY, 660, 7]]],
    ["with discounts on further units", { discounts: incremental([50, 8], [80, 6]) },
      [[0, 50, 100, 11], [50, 80, 650, 9], [80, ANY, 920, 7]]],
    ["with a higher price for all units", { discounts: allUnits([50, 12]) }, [[0, 49.9999998, 100, 11], [50, ANY, 750, 13]]],
    ["with a higher price for further units", { discounts: incremental([50, 12]) }, [[0, 50, 100, 11], [50, ANY, 650, 13]]],
    ["with a break that changes nothing", { discounts: allUnits([50, 10]) }, [[0, 50, 100, 11], [50, ANY, 650, 11]]],
    ["with a break at 0", { discounts: allUnits([0, 8]) }, [[0, ANY, 100, 9]]],
    ["with a break above the largest lot", { maxLot: [40], discounts: allUnits([50, 8]) }, [[0, 40, 100, 11]]],
    ["with a break at the largest lot, but for rounding", { maxLot: [50], discounts: allUnits([50 + 1e-8, 8]) },
      [[0, 50, 100, 11], [50, 50, 550, 9]]],
    ["with a break below the least lot", { minLot: 60, discounts: allUnits([50, 8]) }, [[60, ANY, 640, 9]]],
    ["with no pack between two breaks", { multiple: 40, discounts: allUnits([50, 8], [70, 6]) },
      [[40, 40, 540, 11], [80, ANY, 660, 7]]],
  ])("%s", (_, given, ranges) => {
    expect(rowsOf(lotRanges(supplyOf(given), 0, 1))).toEqual(ranges.map(about));
  });

  test("cost nothing where money does not count", () => {
    expect(rowsOf(lotRanges(supplyOf({ minLot: 5 }), 0, 0))).toEqual([[5, ANY, 0, 0]]);
  });
});

describe("with 12 hours and 5 of overtime at 4, and a lot at 100 and 10 a unit", () => {
  function split(given: Partial<Making>, missingHourPrice = Infinity, hours = hoursOf([12], 5, 4), moneyWeight = 1) {
    const make = plainSupply(1, { fixedCost: [100], unitCost: [10], setupHours: 2, hoursPerUnit: 0.5, ...given });
    return rowsOf(withHours(lotRanges(make, 0, 1), make, 0, { hours, moneyWeight, missingHourPrice }));
  }

  // prettier-ignore
  test.each<[string, Partial<Making>, number, number[][]]>([
    ["20 units fit and 10 more take overtime", {}, Infinity, [[0, 20, 100, 10], [20, 30, 300, 12]]],
    ["further units pay for missing hours", {}, 50, [[0, 20, 100, 10], [20, 30, 300, 12], [30, ANY, 420, 35]]],
    ["the lot's limits still hold", { minLot: 24, maxLot: [28] }, 50, [[24, 28, 348, 12]]],
    ["packs stop short of each change", { multiple: 8 }, 50, [[8, 16, 180, 10], [24, 24, 348, 12], [32, ANY, 490, 35]]],
    ["a long setup is itself in overtime", { setupHours: 14 }, Infinity, [[0, 6, 108, 12]]],
    ["units that take no time are not limited", { hoursPerUnit: 0 }, 50, [[0, ANY, 100, 10]]],
    ["nor after a setup that fits but for rounding", { hoursPerUnit: 0, setupHours: 12 + 1e-9 }, 50, [[0, ANY, 100, 10]]],
    ["nor after a setup in overtime", { hoursPerUnit: 0, setupHours: 14 }, 50, [[0, ANY, 108, 10]]],
    ["a setup that does not fit allows no lot", { hoursPerUnit: 0, setupHours: 20 }, Infinity, []],
    ["or pays for the 3 hours that it misses", { hoursPerUnit: 0, setupHours: 20 }, 50, [[0, ANY, 270, 10]]],
  ])("%s", (_, given, price, ranges) => {
    expect(split(given, price)).toEqual(ranges.map(about));
  });

  test("overtime is free where money does not count", () => {
    expect(split({}, Infinity, undefined, 0)[1]).toEqual([20, 30, 300, 10]);
  });

  test("a product that takes no time can be made in a shutdown", () => {
    expect(split({ hoursPerUnit: 0, setupHours: 0 }, Infinity, hoursOf([0]))).toEqual([[0, ANY, 100, 10]]);
  });

  test.each([
    ["nine digits are forgiven", 0.666666667, 200, Infinity, 300],
    ["so they are at any speed", 0.000666666667, 0.2, Infinity, 300],
    ["eight are not", 0.66666667, 200, Infinity, 200 / 0.66666667],
    ["nor a thousandth of a unit", 0.666666667, 2e6, Infinity, 2e6 / 0.666666667],
    ["nothing is where missing hours are counted", 0.666666667, 200, 1, 200 / 0.666666667],
  ])("in two thirds of an hour a unit, %s", (_, hoursPerUnit, hours, price, most) => {
    expect(split({ hoursPerUnit, setupHours: 0 }, price, hoursOf([hours]))[0][1]).toBe(most);
  });

  test("a least lot fits hours that it fills exactly, though 0.3 / 0.1 is below 3", () => {
    expect(split({ minLot: 3, hoursPerUnit: 0.1, setupHours: 0 }, 1, hoursOf([0.3]))[0]).toEqual([3, 3, 130, 10]);
  });
});
