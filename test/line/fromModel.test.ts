import { premiumOf } from "../../src/line/buyIn";
import { packOf, stockedProductOf } from "../../src/line/fromModel";
import { closely } from "./handMade";
import { member } from "./members";

const DEFECTS = { "E[x]": 0.2, "Scrap share": 0.5, P1: 200, h1: 0.05, CR: 3, "Scrap cost": 2 };

test("a plain product has the textbook's terms, for the part of its demand that the line makes", () => {
  const terms = { setupCost: 75, setupTime: 0.5, load: 0.2, holding: (0.02 * 80 * 0.8) / 2 };
  const stock = { demand: 80, pack: 0, coverCost: 0.02 * 80, timeBeforeRework: 1, goodBeforeRework: 1 };
  expect(stockedProductOf(member().model, 0.5, 80)).toEqual(closely({ ...terms, ...stock }));
});

test("defects take line time, and are held until they are reworked", () => {
  // A period's 90 sales need 100 started, in 0.25. Then 80 are good, 10 are scrapped, and 10 are reworked in 0.05.
  // Good stock is 57.5 after the run and 63 after the rework, and lasts 0.7 more.
  const good = (57.5 * 0.25 + (57.5 + 63) * 0.05 + 63 * 0.7) / 2;
  const holding = 0.02 * (good + (20 * 0.25) / 2) + (0.05 * 10 * 0.05) / 2;
  expect(stockedProductOf(member({ ...DEFECTS, "Lot multiple": 25 }).model, 0.5, 90)).toMatchObject(
    closely({ setupCost: 75, load: 0.3, holding, pack: 0.25, timeBeforeRework: 0.25 / 0.3, goodBeforeRework: 80 / 90 }),
  );
});

test("a pack is the Lot multiple, or one unit where fractions are not allowed", () => {
  const given = [{}, { "Fractional lots": "not allowed" }, { "Lot multiple": 24 }];
  expect(given.map((inputs) => packOf(member(inputs).model))).toEqual([0, 1, 24]);
});

test("the premium is over what a good unit costs to make, with its scrap and rework", () => {
  expect(premiumOf(member({ premium: 4 }).model)).toBeCloseTo(4, 10);
  // 90 good units cost 100·10 to start, 10·3 to rework and 10·2 to scrap.
  expect(premiumOf(member({ ...DEFECTS, premium: 4 }).model)).toBeCloseTo(14 - 1050 / 90, 10);
});
