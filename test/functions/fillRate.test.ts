import { EPQ, best, byLabel } from "../support/builtFunctions";
import { bestUnderFillRate } from "../support/fillRate";
import { Inputs, blockOf } from "../support/models";
import { ifNoPlan } from "../support/noPlan";
import { expectNear } from "../support/near";
import { randomSource } from "../support/randomModels";
import { withRules } from "../support/realPlants";

// prettier-ignore
const SHOP = {
  "Annual demand": 1200, "Order cost": 10, "Holding cost": 20, "Lead time (weeks)": 8, "Monthly demand SD": 60, "Fill rate": 0.95,
};
const TERMS = { demand: 1200, orderCost: 10, holding: 20, spread: 60 * Math.sqrt((8 * 12) / 52), fillRate: 0.95 };
const plan = async (inputs: Inputs) => byLabel(await EPQ.PLAN(blockOf(inputs)));

test("the lot is chosen with its safety stock, and beats today's", async () => {
  const [found, expected] = [await plan({ ...SHOP, "Current lot size": 80 }), bestUnderFillRate(TERMS)];
  expectNear(found["Lot size"], expected.lot, 1e-8);
  expectNear(found["Total cost"], expected.cost, 1e-9);
  expect(found.Saving).toBeGreaterThan(9);
  expect(await best("Gap", blockOf(SHOP))).toBeLessThan(1e-9);
  expect(found.Status).toBe("best for what was read: the service cannot be kept if demand comes in lumps");
});

test("the safety stock alone can set the lot", async () => {
  const found = await plan({ ...SHOP, "Order cost": 0, "Setup cost (may be 0)": 0 });
  expectNear(found["Lot size"], bestUnderFillRate({ ...TERMS, orderCost: 0 }).lot, 1e-8);
});

test("the best lot may be the least that needs no safety stock", async () => {
  const found = await plan({ ...SHOP, "Fill rate": 0.7 });
  expectNear(found["Lot size"], TERMS.spread / Math.sqrt(2 * Math.PI) / 0.3, 1e-9);
  expectNear(found["Safety stock"], 0, 1e-9, 1);
});

test("a discount is weighed with what it saves on the safety stock", async () => {
  // Before safety stock, lots of 200 cost 10,400 and lots of 500 cost 10,412. On that stock, the lower price saves 64.
  const inputs = { D: 1000, "Order cost": 40, "Unit cost": 10, "Carrying rate": 0.2, "Safety stock": 2000 };
  const found = await plan({ ...inputs, "Break quantity 1": 500, "Break price 1": 9.84, "Current lot size": 500 });
  expect([found["Lot size"], found.Saving, found.Status]).toEqual([500, 0, "proven best"]);
});

test("no other lot does better, whatever else is free or limited", async () => {
  const random = randomSource(3);
  let compared = 0;
  for (let models = 0; models < 120; models++) {
    const {
      "Backorder cost": _,
      "Service level": __,
      ...inputs
    } = withRules(random, random.pick([0, 0, 1, 0.3, "best"]));
    const volume = inputs.D ?? inputs.xi1 ?? inputs["Reference demand"];
    Object.assign(inputs, { "Lead time": 0.1, "Demand SD": volume * random.scale(0.05, 1) });
    Object.assign(inputs, { "Fill rate": random.between(0.85, 0.999) });
    const lot = await best("Lot size", blockOf(inputs)).catch(ifNoPlan);
    if (!lot) continue;
    const step = inputs["Lot multiple"];
    for (const part of [0.5, 0.97, 1, 1.03, 2]) {
      const today = step ? step * Math.ceil((part * lot) / step - 1e-9) : part * lot;
      const saving = await best("Saving", blockOf({ ...inputs, "Current lot size": today }));
      if (typeof saving !== "number") continue;
      expect([saving >= 0, inputs]).toEqual([true, inputs]);
      compared++;
    }
  }
  expect(compared).toBeGreaterThan(350);
});

test("a hint at lumps is in the status and in BEST's notes, and adds no row to PLAN", async () => {
  const inputs = ["Order cost", 8, "h", 0.225, "D", 1300, "Demand SD", 150, "Lead time", 1 / 12, "Service level", 0.97];
  const plan = byLabel(await EPQ.PLAN(...inputs));
  expect([plan.Status, plan.Notes]).toEqual([expect.stringContaining("lumps"), undefined]);
  expect(await best("Notes", ...inputs)).toContain("give a Safety stock");
});
