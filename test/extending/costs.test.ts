// Every added cost, in every function. The expected answer is that of a sheet on which the same money is part of a released input.
import "./sampleCosts";
import { CostBasis } from "../../src/model/addedCosts";
import { ADDED_COST_KEYS, INPUTS, nameOf, shortLabel } from "../../src/model/inputs";
import { Inputs, blockOf, tableOf } from "../support/models";
import { expectNear } from "../support/near";
import { paneOn } from "../support/reports";
import { byLabel, records } from "../support/tables";
import { FUNCTIONS, best, messageOf } from "./fromSource";

const { ALLOCATE, BREAKDOWN, COMPARE, GOALSEEK, GRID, HESSIAN, OPTIMIZE, ORDERS, PLAN, RISK } = FUNCTIONS;
const { SCENARIOS, SCHEDULE, SENSITIVITY, SERVICE, SWEEP, TEP, TIMELINE } = FUNCTIONS;

const DEMAND = 4000;
const LINE = { D: DEMAND, P: 20_000, K: 300, h: 2, "Unit cost": 8, "E[x]": 0.1, P1: 9000, CR: 3 };
const PLANT = { ...LINE, "Supplier unit price": 9, "Order cost": 80, pi: 0.3 };
const SERVED = { ...PLANT, "Lead time": 0.05, "Demand SD": 300, "Service level": 0.95 };
const BOUGHT = { D: DEMAND, "Order cost": 80, h: 2, "Unit cost": 8 };

/** An amount, and the released inputs that hold it just as well while nothing is scrapped. */
const SAME_AS: Record<CostBasis, [amount: number, parts: Inputs]> = {
  "unit sold": [1.5, { "Unit cost": 1.5, "Supplier unit price": 1.5 }],
  "unit made": [1.5, { "Unit cost": 1.5 }],
  "unit bought": [1.5, { "Supplier unit price": 1.5 }],
  "defective unit": [4, { CR: 4 }],
  run: [170, { K: 170 }],
  order: [170, { "Order cost": 170 }],
  "unit in stock": [1.5, { h: 1.5 }],
  period: [1.5 * DEMAND, { "Unit cost": 1.5, "Supplier unit price": 1.5 }],
};

const REFUSED_BY_SCHEDULE: CostBasis[] = ["order", "period"];

const listOf = (inputs: Inputs) => tableOf([inputs, { ...inputs, P: 30_000 }]);
const column = (table: any[][], heading: string) => records(table).map((row) => row[heading]);
const PROFIT = "Profit (TEP)";

/** Each gives figures that together show both the cost and the lot. */
const FIGURES: Record<string, (inputs: Inputs) => Promise<number[]>> = {
  BEST: (inputs) => Promise.all(["Q", "Total cost", "Setup and holding cost"].map((output) => best(output, inputs))),
  "BEST with a free share": (inputs) =>
    Promise.all(["Q", "pi", "TEP"].map((output) => best(output, { ...inputs, P: 4000, pi: "best", Delivery: "best" }))),
  "BEST with safety stock": async (inputs) => [await best("Total cost", { ...SERVED, ...inputs })],
  "BEST with backorders": (inputs) =>
    Promise.all([0, 1].map((pi) => best("Total cost", { ...inputs, pi, "E[x]": 0, "Backorder cost": 5 }))),
  PLAN: async (inputs) => [byLabel(await PLAN(blockOf(inputs)))["Total cost"]],
  "PLAN of a list": async (inputs) => column(await PLAN(listOf(inputs)), "Lot size"),
  OPTIMIZE: async (inputs) => column(await OPTIMIZE(listOf(inputs)), PROFIT),
  TEP: async (inputs) => (await TEP([[20_000]], [[900]], [[12]], blockOf(inputs)))[0],
  BREAKDOWN: async (inputs) => [byLabel(await BREAKDOWN([[20_000]], [[900]], [[12]], blockOf(inputs)), 2).Profit],
  HESSIAN: async (inputs) => [byLabel(await HESSIAN([[20_000]], [[900]], [[12]], blockOf(inputs))).Gradient],
  SENSITIVITY: async (inputs) => column(await SENSITIVITY(blockOf(inputs), [["P"]], [[0.2]]), PROFIT),
  SWEEP: async (inputs) => column(await SWEEP(blockOf(inputs), "P", [[15_000, 25_000]]), PROFIT),
  GRID: async (inputs) => (await GRID(blockOf(inputs), "P", [[15_000, 25_000]], "pi", [[0.1, 0.5]]))[1].slice(1),
  COMPARE: async (inputs) => column(await COMPARE(blockOf(inputs), 0, 0, 0, "profit"), PROFIT).filter(Boolean),
  GOALSEEK: async (inputs) => (await GOALSEEK("TEP", [[0]], "p", blockOf({ ...inputs, p: 10 })))[0],
  SCENARIOS: async (inputs) => {
    const rows = blockOf(inputs).map(([label, value]) => [label, value, label === "P" ? 25_000 : ""]);
    return [byLabel(await SCENARIOS([["Input", "Base", "Faster"], ...rows]), 2)["Total cost"]];
  },
  RISK: async (inputs) => [
    byLabel(await RISK(blockOf({ ...inputs, p: 12 }), [["P", "uniform", 15_000, 25_000]], 20))["Mean profit"],
  ],
  ALLOCATE: async (inputs) =>
    column(await ALLOCATE(listOf({ ...inputs, "Space per unit": 1, "Space limit": 900 })), "Setup and holding cost"),
  ORDERS: async (inputs) => column(await ORDERS(listOf({ ...SERVED, ...inputs, "On hand": 50 })), "Order quantity"),
  SERVICE: async (inputs) =>
    column(await SERVICE(blockOf({ ...SERVED, ...inputs }), [[0.9, 0.99]]), "More holding cost").slice(1),
};

function expectAllNear(actual: number[], expected: number[]) {
  expect(expected.length).toBeGreaterThan(0);
  expect(actual).toHaveLength(expected.length);
  expected.forEach((value, at) => expectNear(actual[at], value, 1e-6, Math.abs(value) + 1));
}

describe.each(ADDED_COST_KEYS)("%s", (key) => {
  const [name, per] = [nameOf(key), INPUTS[key].per!];
  const [amount, parts] = SAME_AS[per];
  const added = (inputs: Inputs): Inputs => ({ ...inputs, [name]: amount });
  const folded = (inputs: Inputs): Inputs =>
    Object.fromEntries(blockOf(inputs).map(([label, value]) => [label, label in parts ? value + parts[label] : value]));

  test.each(Object.keys(FIGURES))("%s counts it", async (job) => {
    expectAllNear(await FIGURES[job](added(PLANT)), await FIGURES[job](folded(PLANT)));
  });

  test("it raises the cost, and the plan is still proven best", async () => {
    expect(await best("Total cost", added(PLANT))).toBeGreaterThan(1.001 * (await best("Total cost", PLANT)));
    expect(await best("Status", added({ ...PLANT, pi: "best", "Scrap share": 0.5 }))).toBe("proven best");
  });

  test("it can be swept, is among the sensitivities, and can be uncertain", async () => {
    const profit = await best("TEP", folded(PLANT));
    expectNear(column(await SWEEP(blockOf(PLANT), name, [[amount, 0]]), PROFIT)[0], profit, 1e-9);
    expect((await SENSITIVITY(blockOf(added(PLANT)))).map(([label]) => label)).toContain(shortLabel(key));
    const risk = await RISK(
      blockOf({ ...PLANT, p: 12, [name]: 1 }),
      [[name, "uniform", amount, amount * (1 + 1e-12)]],
      10,
    );
    expectNear(byLabel(risk, 2)["Mean profit"], profit + 12 * DEMAND, 1e-6);
  });

  test("SCHEDULE counts it, also in what to buy in, or refuses it by name", async () => {
    const full = { ...LINE, P: 7000, "Supplier unit price": 12, "Setup time": 0.002 };
    const summary = (inputs: Inputs) => SCHEDULE(tableOf([inputs, { ...inputs, D: 3500 }]), "summary");
    if (REFUSED_BY_SCHEDULE.includes(per)) return expect(await messageOf(summary(added(full)))).toContain(name);
    const [actual, expected] = [byLabel(await summary(added(full))), byLabel(await summary(folded(full)))];
    for (const row of ["Setup and holding cost", "Extra cost of buying in"])
      expectNear(actual[row], expected[row], 1e-6);
  });

  test("TIMELINE and paper mode refuse it by name", async () => {
    const rows = [
      ["Month", "Jan", "Feb", "Mar"],
      ["Demand", 100, 300, 200],
      ["Setup cost", 50, 50, 50],
      ["Holding cost", 1, 1, 1],
    ];
    expect(await messageOf(TIMELINE(rows))).toBe("no error");
    expect(await messageOf(TIMELINE(rows, "", [[[name]], [[amount]]]))).toContain(`Remove ${name}`);
    expect(await messageOf(TIMELINE([...rows, [name, 7, 9, 8]]))).toContain(`Remove ${name}`);
    expect(await messageOf(best("Q", added({ ...LINE, Mode: "paper" })))).toContain(name);
  });

  test("the costs in a report add up to its total", () => {
    const { sections } = paneOn(blockOf(added(PLANT))).report({ report: "plan" });
    const table = sections.map(({ table }) => table).find((rows) => rows.some(([label]) => label === "Setups"))!;
    const total = table.findIndex(([label]) => label === "Total cost");
    expectNear(
      table.slice(1, total).reduce((sum, row) => sum + Number(row[1]), 0),
      Number(table[total][1]),
      1e-9,
    );
  });

  test("BREAKDOWN keeps its size without it", async () => {
    const labels = async (inputs: Inputs) =>
      (await BREAKDOWN([[20_000]], [[900]], [[12]], blockOf(inputs))).map(([label]) => label);
    expect(await labels({ ...PLANT, [name]: 0 })).toHaveLength(11);
    if (per !== "unit in stock") expect(await labels(added(PLANT))).toContain(name);
  });

  test("a plan that has nothing to charge it on says so", async () => {
    for (const inputs of [BOUGHT, { ...LINE, "E[x]": 0 }, { ...PLANT, pi: 1 }]) {
      const isCharged = (await best("Total cost", added(inputs))) > (await best("Total cost", inputs));
      expect((await best("Notes", added(inputs))).includes(`${name} is not used`)).toBe(!isCharged);
    }
  });

  if (per === "unit bought" || per === "order")
    test("a bought item pays it, though its outsourced share is 0", async () => {
      const expected =
        per === "order" ? Math.sqrt(2 * DEMAND * 250 * 2) + 8 * DEMAND : Math.sqrt(2 * DEMAND * 80 * 2) + 9.5 * DEMAND;
      expectNear(await best("Total cost", added(BOUGHT)), expected, 1e-9);
    });

  if (INPUTS[key].unit.timePower)
    test("it is converted from its own period", async () => {
      const { D, ...rest } = PLANT;
      const monthly = { ...rest, "Demand per year": D, [`${name} per month`]: amount / 12 };
      const expected = await best("Total cost", folded(PLANT));
      const cells = blockOf(monthly).map(([label, value]) => [
        ["P", "P1", "h"].includes(label) ? `${label} per year` : label,
        value,
      ]);
      expectNear(await best("Total cost", Object.fromEntries(cells)), expected, 1e-9);
    });
});
