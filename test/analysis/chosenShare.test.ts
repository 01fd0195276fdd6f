import { asPlanned, shareFor } from "../../src/analysis/chosenShare";
import { Draft } from "../../src/model/inputs";
import { MADE, SHORT, SUPPLIER, about, modelFor, setupTimeOf } from "./products";

test("a line that cannot make everything is planned with the share free, and only once", () => {
  const model = modelFor(SHORT);
  expect(asPlanned(model).limits.share.fixed).toBeUndefined();
  expect(asPlanned(model)).toBe(asPlanned(model));
});

test.each<[string, Draft]>([
  ["has no supplier", MADE],
  ["can make everything", { ...MADE, ...SUPPLIER }],
  ["has no plan at any share", { ...SHORT, maxShare: 0.1 }],
])("a product that %s is planned as given", (_, draft) => {
  const model = modelFor(draft);
  expect(asPlanned(model)).toBe(model);
});

const FREE: Draft = { ...MADE, ...SUPPLIER, outsourcedShare: "best" };
const DECISIONS = { rate: 20_000, lotSize: 2000, price: 0 };

test.each<[string, Draft, object, number]>([
  ["the inputs' own, if they fix it", { outsourcedShare: 0.3 }, {}, 0.3],
  ["the inputs' own, even if stock runs out", { outsourcedShare: 0.3 }, { rate: 10 }, 0.3],
  ["none from a dear supplier", {}, {}, 0],
  ["all from a cheap one", { supplierUnitPrice: 9 }, {}, 1],
  // An order costs 50 less than a setup, and a bought unit 0.1 more.
  ["all for a small lot, where the setup counts most", { supplierUnitPrice: 10.1 }, { lotSize: 100 }, 1],
  ["none for a large lot", { supplierUnitPrice: 10.1 }, { lotSize: 5000 }, 0],
  ["what a slow rate leaves unmade", { delivery: "first" }, { rate: 8000 }, 0.2],
  ["the largest allowed, if none keeps stock", { delivery: "first", maxShare: 0.1 }, { rate: 8000 }, 0.1],
  ["the least allowed, if the plan has no meaning", { minShare: 0.1, supplierUnitPrice: 9 }, { lotSize: 0 }, 0.1],
  ["still the best for a lot that is no multiple", { lotMultiple: 300 }, {}, 0],
  ["still the best for a lot that outlasts its shelf life", { shelfLife: 0.1 }, {}, 0],
  // The cycle is 0.2, and the line runs for half of it when it makes everything.
  ["enough to leave the line time for its setup", setupTimeOf(0.15), {}, 0.5],
])("the share for a plan of one's own is %s", (_, more, decisions, share) => {
  expect(shareFor(modelFor(FREE, more), { ...DECISIONS, ...decisions })).toEqual(about(share, 5));
});
