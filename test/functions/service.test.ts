import { beyond } from "../solver/stress/diagram";
import { EPQ, SPILLED, best, byLabel, records } from "../support/builtFunctions";
import { Inputs, blockOf } from "../support/models";
import { ifNoPlan } from "../support/noPlan";
import { expectNear } from "../support/near";
import { randomSource } from "../support/randomModels";
import { withRules } from "../support/realPlants";

const [Z90, Z95] = [1.2815515655446004, 1.6448536269514722];
const COSTS = { "Order cost": 50, "Holding cost per unit per week": 0.1 };
// Chopra and Meindl's examples.
// prettier-ignore
const VARYING = {
  "Demand per day": 2500, "Daily demand SD": 500, "Lead time (days)": 7, "Lead time SD (days)": 7, "Service level": 0.9,
};
// prettier-ignore
const REVIEWED = {
  "Demand per week": 2500, "Weekly demand SD": 500, "Lead time (weeks)": 2, "Review period (weeks)": 4, "Service level": 0.9,
};
// prettier-ignore
const LINE = {
  "Demand per week": 100, "Production rate per week": 110, "Setup cost": 20, "Holding cost per unit per week": 0.1,
  "Lead time (weeks)": 1, "Weekly demand SD": 10,
};
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

const plan = async (inputs: Inputs) => byLabel(await EPQ.PLAN(blockOf(inputs)));
const without = (inputs: Inputs, ...labels: string[]) =>
  Object.fromEntries(Object.entries(inputs).filter(([label]) => !labels.includes(label)));

describe("a lead time that varies", () => {
  test("adds to the variance, with or without costs", async () => {
    for (const costs of [{}, { "Order cost": 5000, "Holding cost per unit per day": 0.01 }])
      expectNear((await plan({ ...VARYING, ...costs }))["Safety stock"], 22491.1387, 1e-8);
  });

  test("gives a safety stock with no Demand SD", async () => {
    const found = await plan({ ...without(VARYING, "Daily demand SD"), "Lead time SD (days)": 0.5 });
    expectNear(found["Reorder point"], 17500 + 1250 * Z90, 1e-10);
  });

  test("has a long tail where its SD is as large as its mean", async () => {
    const found = await plan({ ...without(VARYING, "Daily demand SD"), "Service level": 0.99 });
    expectNear(found["Reorder point"], -17500 * Math.log(0.01), 0.01);
    expect(found.Notes).toMatch(/above the textbook's 40,711/);
  });
});

describe("a review period", () => {
  test("is covered too, and sets the lot and its costs", async () => {
    const [bare, costed] = [await plan(REVIEWED), await plan({ ...REVIEWED, ...COSTS })];
    for (const found of [bare, costed]) {
      expectNear(found["Order up to"], 16569.5737, 1e-8);
      expect(found["Reorder point"]).toBe(found["Order up to"]);
    }
    expect([costed["Lot size"], costed.Status]).toEqual([10000, "proven best"]);
    expectNear(costed["Total cost"], 50 / 4 + 0.1 * (5000 + 1569.57371), 1e-8);
    expect((await plan({ ...without(REVIEWED, "Review period (weeks)"), ...COSTS }))["Order up to"]).toBeUndefined();
  });

  test("needs no lead time, and a fill rate then needs no lot", async () => {
    const now = without(REVIEWED, "Lead time (weeks)");
    expectNear((await plan(now))["Order up to"], 10000 + 1000 * Z90, 1e-10);
    const filled = { ...without(now, "Service level"), "Fill rate": 1 - (1000 * beyond(1).excess) / 10000 };
    expectNear((await plan(filled))["Safety stock"], 1000, 1e-7);
  });

  test("gives way to the limits on the lot, and says where the lot falls short", async () => {
    expect((await plan({ ...REVIEWED, ...COSTS, "Lot multiple": 3000 }))["Lot size"]).toBe(12000);
    expect(await plan({ ...REVIEWED, ...COSTS, "Max lot size": 6000 })).toMatchObject({
      "Lot size": 6000,
      Status: "best for what was read: one lot does not last from review to review",
    });
  });

  test("makes the lot follow a free price", async () => {
    // Demand is 2000 − 50p, and a unit costs 8, and 0.1 a week for a week: the best price is 24.05.
    const curve = { "Demand curve": "linear", "Reference price": 20, "Reference demand per week": 1000 };
    const found = await plan({ ...curve, "Price elasticity": 1, "Unit cost": 8, ...COSTS, "Review period (weeks)": 2 });
    expectNear(found.Price, 24.05, 1e-5);
    expectNear(found["Lot size"], 2 * found.Demand, 1e-12);
  });
});

test.each<[string, Inputs]>([
  ["Review period", { "Review period": 4 }],
  ["Review period", { "Review period (weeks)": 4, "Backorder cost per unit per week": 1 }],
  ["Review period", { "Review period (weeks)": 4, Mode: "paper", "Setup cost": 50, "Production rate per week": 900 }],
  ["Lead time SD", { "Lead time SD (weeks)": 1, "Service level": 0.9 }],
  ["Lead time SD", { "Lead time (weeks)": 2, "Lead time SD (weeks)": 1, "Backorder cost per unit per week": 1 }],
])("%s is left out with a doubt, beside %j", async (name, given) => {
  expect((await plan({ "Demand per week": 100, ...COSTS, ...given })).Status).toContain(`${name} is not used`);
});

describe("a finite rate", () => {
  test("adds an exponential dip to the lead time's demand", async () => {
    const found = await plan({ ...LINE, "Service level": 0.95 });
    const z = found["Safety stock"] / 10;
    // The tail of a normal with an SD of 10 plus an exponential with a mean of 5.
    expectNear(beyond(z).chance + Math.exp(2 - 2 * z) * (1 - beyond(z - 2).chance), 0.05, 0.002, 1);
    expect([found.Status, found.Notes]).toEqual(["proven best", expect.stringMatching(/above the textbook's 16.45/)]);
    expectNear(found["Total cost"], found["Setup and holding cost"] + 0.1 * found["Safety stock"], 1e-12);
  });

  test("counts without costs too, and not on a line with room to spare", async () => {
    const bare = without({ ...LINE, "Service level": 0.95 }, "Setup cost", "Holding cost per unit per week");
    expectNear((await plan(bare))["Reorder point"], 124.5, 0.01);
    const roomy = await plan({ ...LINE, "Service level": 0.95, "Production rate per week": 500 });
    expectNear(roomy["Safety stock"], 10 * Z95, 1e-10);
    expect([roomy.Status, roomy.Notes]).toEqual(["proven best", undefined]);
  });

  test("under a fill rate, CYCLE and TEP agree with the plan, which claims no proof", async () => {
    const inputs = { ...LINE, "Fill rate": 0.99 };
    const found = await plan(inputs);
    expectNear(found["Reorder point"], 120, 0.015);
    expect(found.Status).toBe("best found, without proof");
    const own = [110, found["Lot size"], 0, blockOf(inputs)];
    expectNear(byLabel(await EPQ.CYCLE(...own))["Stock as the cycle ends"], found["Safety stock"], 1e-12);
    expectNear(await EPQ.TEP(...own), -found["Total cost"], 1e-12);
  });

  test("a lot leaves the line time to catch up, beyond its setup", async () => {
    const inputs = { ...LINE, "Setup time (weeks)": 1 };
    expectNear((await plan(inputs))["Lot size"], 1100, 1e-9);
    expect((await plan({ ...inputs, "Service level": 0.95 }))["Lot size"]).toBeGreaterThan(1200);
  });

  test("ALLOCATE keeps room for the safety stock of the lots that it gives", async () => {
    const inputs = { ...LINE, "Service level": 0.95 };
    const header = ["Product", ...Object.keys(inputs), "Space per unit"];
    const rows = ["A", "B"].map((name) => [name, ...Object.values(inputs), 1]);
    const [{ "Lot size": lot, "Space used": used }] = records(await EPQ.ALLOCATE([header, ...rows], "Space limit", 90));
    const peak = await best("Peak stock", blockOf(inputs), "Lot size", lot);
    expect([peak <= used, peak > 0.95 * used, used]).toEqual([true, true, expect.closeTo(45)]);
  });
});

describe("slow or lumpy demand", () => {
  test("covers random orders of 20, and the undershoot", async () => {
    // One order in two weeks: the lead time has up to 2 with a chance of 98.6%, and the undershoot is up to 1 more.
    const found = await plan({
      ...{ "Weekly demand": 10, "Weekly demand SD": Math.sqrt(200), "Lead time (weeks)": 1, "Service level": 0.95 },
      ...{ "Order cost": 500, "Holding cost per unit per week": 0.1 },
    });
    const needed = 20 * (2 + (0.95 - 1.5 * Math.exp(-0.5)) / (0.125 * Math.exp(-0.5)));
    expect(found["Reorder point"]).toBeGreaterThan(needed);
    expect(found["Reorder point"]).toBeLessThan(1.15 * needed);
    expect([found.Status, found.Notes]).toEqual(["proven best", expect.stringMatching(/demand is slow or lumpy/)]);
  });

  test.each(["average", "best"])("covers one rare order, and warns, by the %s method", async (method) => {
    const list = [
      ["SKU", ...MONTHS, "Lead time (weeks)", "Service level"],
      ["A", 0, 0, 0, 60, 0, 0, 0, 0, 0, 60, 0, 0, 4, 0.9],
      ["B", ...MONTHS.map(() => 100), 4, 0.9],
    ];
    const [, [point, status]] = await EPQ.BEST("Reorder point, Status", list, "Forecast method", method);
    expect([point >= 60, point <= 120, status]).toEqual([true, true, expect.stringContaining("rare large orders")]);
  });
});

test.each<[string, Inputs]>([
  ["promised on so full a line", { "Production rate per week": 101 }],
  ["kept within Shelf life", { "Shelf life (weeks)": 2 }],
  ["kept", { "Stock limit": 20 }],
  ["kept if demand comes in lumps", { "Production rate per week": 900, "Weekly demand SD": 45 }],
  ["promised with lots smaller than the lumps of demand", { "Weekly demand SD": 200, "Max lot size": 100 }],
])("the status says that the service cannot be %s", async (words, given) => {
  const inputs = blockOf({ ...LINE, "Production rate per week": 112, "Service level": 0.95, ...given });
  const [[Status, Notes]] = await EPQ.BEST("Status, Notes", inputs);
  expect(Status).toMatch(new RegExp(`the service cannot be ${words}$`));
  expect(Notes).toContain(`The service cannot be ${words}. `);
});

test("without costs, a limit is still set against the safety stock, and no lot is made up", async () => {
  const bare = { "Weekly demand": 10, "Weekly demand SD": 30, "Lead time (weeks)": 1, "Service level": 0.95 };
  expect((await plan(bare)).Status).not.toMatch(/service/);
  expect((await plan({ ...bare, "Current lot size": 10 })).Status).toMatch(/lots smaller than the lumps/);
  expect((await plan({ ...bare, "Shelf life (weeks)": 4 })).Status).toMatch(/cannot be kept within Shelf life/);
  expect((await plan({ ...bare, "Stock limit": 50 })).Status).toMatch(/cannot be kept within Stock limit/);
});

test("no plan nearby beats the bound, or does much better than the plan", async () => {
  const random = randomSource(4);
  let [searched, compared] = [0, 0];
  for (let models = 0; models < 80; models++) {
    const inputs = without(
      withRules(random, random.pick([0, 0, 1, 0.3])),
      "Backorder cost",
      "Service level",
      "Fill rate",
    );
    const volume = inputs.D ?? inputs.xi1 ?? inputs["Reference demand"];
    Object.assign(inputs, { "Lead time": 0.1, "Demand SD": volume * random.scale(0.02, 0.4) });
    inputs[random.pick(["Fill rate", "Service level"])] = random.between(0.85, 0.995);
    const cells = await EPQ.BEST("P, Q, p, Profit, Bound, Total cost, Status", blockOf(inputs)).catch(ifNoPlan);
    if (!cells || /cannot be kept$/.test(cells[0][6])) continue;
    const [rate, lot, price, profit, bound, cost, status] = cells[0];
    searched += Number(/without proof/.test(status));
    const near = (value: number, isFixed: unknown) =>
      isFixed ? value : value * (1 + random.pick([-1, 0, 1]) * random.scale(0.002, 0.3));
    const isFixed = (label: string) => typeof inputs[label] === "number" && inputs[label] > 0;
    const rivals = Array.from({ length: 25 }, () => [
      near(rate || 0, isFixed("P")),
      near(lot, isFixed("Q") || isFixed("Lot multiple")),
      near(price, isFixed("p") || isFixed("D")),
    ]);
    // One call for all the rivals, since reading the inputs takes most of a call's time.
    const callOn = async (name: string, plans: number[][]) =>
      (await SPILLED[name](...[0, 1, 2].map((at) => plans.map((each) => [each[at]])), blockOf(inputs))).flat();
    const checks = await callOn("CHECK", rivals);
    const runnable = rivals.filter((_, index) => checks[index] === "OK");
    for (const earned of runnable.length > 0 ? await callOn("TEP", runnable) : []) {
      expect([earned <= Math.min(bound + 1e-9 * cost, profit + 1e-3 * cost), inputs]).toEqual([true, inputs]);
      compared++;
    }
  }
  expect(searched).toBeGreaterThan(15);
  expect(compared).toBeGreaterThan(1400);
});
