import plants from "../cases/plants.json";
import rules from "../cases/rules.json";
import { referenceModel } from "../solver/stress/reference";
import { EPQ, best, byLabel, errorOf, records } from "../support/builtFunctions";
import { scratch } from "../support/command";
import { Inputs, blockOf, printed1, tableOf } from "../support/models";
import { ifNoPlan } from "../support/noPlan";
import { expectNear } from "../support/near";
import { randomSource } from "../support/randomModels";
import { realPlant, withRules } from "../support/realPlants";

const { epq, file } = scratch();
const RULES = rules as { inputs: Inputs; want: Record<string, number> }[];
const plan = async (inputs: Inputs, ...overrides: unknown[]) => byLabel(await EPQ.PLAN(blockOf(inputs), ...overrides));
const { Delivery: _, ...SHORT_PLANT } = RULES[7].inputs;

test.each(RULES)("rule %# holds in a block, as pairs, in a list and on the command", async ({ inputs, want }) => {
  const list = tableOf([inputs, RULES[5].inputs]);
  const [printed] = JSON.parse(epq("plan", file("list.csv", list.join("\n")), "--format", "json").stdout);
  for (const [output, value] of Object.entries(want)) {
    expectNear(await best(output, blockOf(inputs)), value, 1e-6);
    expectNear(await best(output, ...blockOf(inputs).flat()), value, 1e-6);
    for (const blank of ["", 0]) {
      const sent = list.map((row) => row.map((cell) => (cell === "" ? blank : cell)));
      expectNear((await EPQ.BEST(output, sent))[1][0], value, 1e-6);
    }
    expectNear(printed[{ pi: "Outsourced share", TEP: "Profit" }[output] ?? output], value, 1e-6);
  }
});

test("a long list says that Delivery = best may help, and a short one by how much", async () => {
  const inputs = SHORT_PLANT;
  const notesIn = async (rows: number) => records(await EPQ.OPTIMIZE(tableOf(Array(rows).fill(inputs))))[0].Notes;
  expect(await notesIn(2)).toMatch(/Set Delivery to best.*earn \d/);
  expect(await notesIn(2001)).toMatch(/Delivery = best may do better/);
});

test("every plant reaches its profit with a runnable plan, proven best", async () => {
  expect(plants).toHaveLength(100);
  for (const { inputs, best: expected } of plants as { inputs: Inputs; best: Inputs }[]) {
    const [[P, Q, p, pi, profit, status]] = await EPQ.BEST("P, Q, p, pi, TEP, Status", blockOf(inputs));
    expectNear(profit, expected.TEP, 1e-6);
    expect([status, referenceModel(inputs, pi).isRunnable(P, Q, p)]).toEqual(["proven best", true]);
  }
});

test("TEP, CHECK and BREAKDOWN agree with the stock diagram away from the best plan", async () => {
  const random = randomSource(12);
  let [refused, compared] = [0, 0];
  for (let index = 0; index < 200; index++) {
    const pi = random.pick([0, 1, random.between(0, 1), random.between(0, 1)]);
    const inputs = index % 2 ? withRules(random, pi) : { ...realPlant(random), pi };
    const found = await EPQ.BEST("P, Q, p", blockOf(inputs)).catch(ifNoPlan);
    if (!found) continue;
    const [rate, lot, price] = found[0].map((value: number) => value * random.pick([1, random.between(0.9, 1.05)]));
    const reference = referenceModel(inputs);
    const check = await EPQ.CHECK(rate, lot, price, blockOf(inputs));
    expect(check === "OK").toBe(referenceModel({ ...inputs, P: 0 }).isRunnable(rate || Infinity, lot, price));
    if (check !== "OK") {
      refused++;
      continue;
    }
    // The diagram has only the textbook's safety stock.
    const remarks = await best("Remarks", blockOf({ ...inputs, P: rate, Q: lot, p: price })).catch(ifNoPlan);
    if (/above the textbook's/.test(remarks)) continue;
    const { profit, turnover } = reference.profit(rate || Infinity, lot, price);
    expectNear(await EPQ.TEP(rate, lot, price, blockOf(inputs)), profit, 1e-9, turnover);
    expectNear(byLabel(await EPQ.BREAKDOWN(rate, lot, price, blockOf(inputs)), 2).Profit, profit, 1e-9, turnover);
    compared++;
  }
  expect(refused).toBeGreaterThan(40);
  expect(compared).toBeGreaterThan(100);
});

describe("delivery", () => {
  test("the default timing says what best would earn, with a plan or without", async () => {
    expect(await plan(SHORT_PLANT)).toMatchObject({
      Profit: expect.closeTo(4900, 6),
      Notes: expect.stringMatching(/Set Delivery to best.*6,537/),
    });
    expect(await best("Notes", blockOf(SHORT_PLANT))).toMatch(/Delivery to best.*6,537/);
    expect(await errorOf(EPQ.PLAN(blockOf(SHORT_PLANT), "pi", 0.2))).toMatch(
      /^#N\/A Set Delivery to best for a plan that would earn 6536.75/,
    );
    expect((await plan(SHORT_PLANT, "Delivery", "after rework")).Notes).not.toMatch(/Delivery/);
  });

  test("more capacity is worth what it saves in purchases", async () => {
    const { P, ...inputs } = { ...RULES[7].inputs, "Max production rate": 800 } as Inputs;
    const profitAt = (rate: number) => referenceModel({ ...inputs, P: rate }, 1 - rate / 1000 + 1e-12).best().profit;
    expectNear(await best("Worth of +1 max rate", blockOf(inputs)), (profitAt(P + 0.01) - profitAt(P)) / 0.01, 1e-3);
  });

  test("buying all breaks even where it earns what the best mix does", async () => {
    // 1000·c + 100 = 4000 + 200·c + √4000
    expectNear(await best("Break-even supplier price", blockOf(RULES[7].inputs)), (3900 + Math.sqrt(4000)) / 800, 1e-8);
  });

  test("scenarios may differ in it alone, and a column of dates headed Delivery is only text", async () => {
    const cells = [
      ["", "Late", "Early"],
      ...blockOf(SHORT_PLANT).map((row) => [...row, ""]),
      ["Delivery", "", "first"],
    ];
    expectNear(byLabel(await EPQ.SCENARIOS(cells), 2)["Due to Delivery"], 1636.754447, 1e-8);
    const [row] = records(
      await EPQ.PLAN([
        ["SKU", "D", "K", "h", "Delivery"],
        ["A", 250, 100, 5, "Mondays"],
      ]),
    );
    expect(row).toMatchObject({ Delivery: "Mondays", Status: "proven best" });
    expect(await errorOf(EPQ.PLAN(blockOf({ ...SHORT_PLANT, Delivery: "frist" })))).toMatch(
      /must be after rework, first or best/,
    );
  });
});

test("scrap has its own cost line and yield, and needs no rework line if it is all", async () => {
  const inputs = { D: 900, K: 50, h: 2, P: 5000, "Defect rate": 0.1, "Scrap share": 1, "Scrap cost": 3 };
  const found = await plan(inputs);
  expect(found.Yield).toBeCloseTo(0.9, 12);
  expectNear(found["Runs per period"], 1000 / found["Lot size"], 1e-12);
  expectNear(byLabel(await EPQ.BREAKDOWN(5000, 300, 0, blockOf(inputs)), 2).Scrap, 300, 1e-12);
});

describe("demand curves", () => {
  const today = { "Current price": 75, "Annual volume": 5000, "Price elasticity": -2, "Unit cost": 59 };

  test("today's price and volume are the reference, and the shape is asked for", async () => {
    expect(await errorOf(EPQ.PLAN(blockOf(today)))).toMatch(/Demand curve is missing.*linear or constant elasticity/);
    const found = await plan({ ...today, "Demand curve": "Linear" });
    expect(found).toMatchObject({ Price: expect.closeTo((112.5 + 59) / 2, 9), Status: "proven best" });
    expect(Object.keys(found).filter((label) => /lot|cycle|run|stock/i.test(label))).toEqual([]);
  });

  test("an inelastic demand needs a ceiling, and rests on it", async () => {
    const inputs = { ...RULES[8].inputs, "Price elasticity": 0.6, K: 100, h: 5 };
    expect(await errorOf(EPQ.PLAN(blockOf(inputs)))).toMatch(/Set a Price ceiling/);
    expect(await plan(inputs, "Price ceiling", 90)).toMatchObject({ Price: 90, Status: "proven best" });
  });

  const prices = [12.64, 13.2, 13.9, 14.5, 15.1, 15.8, 16.5];
  const fit = (sold: (price: number) => number, curve?: string) =>
    EPQ.FITDEMAND([prices], [prices.map((price, index) => sold(price) * (1 + (index % 2 ? 1e-4 : -1e-4)))], curve);

  test.each([
    ["linear", (price: number) => 900 - 40 * price],
    ["constant elasticity", (price: number) => 9e5 * price ** -3],
    ["paper", (price: number) => (50 * (20 - price)) / (price - 11)],
  ])("best finds a %s curve, which gives the sales back", async (name, sold) => {
    const table = await fit(sold, "best");
    expect(byLabel(table)["Demand curve"]).toBe(name);
    expectNear(await EPQ.DEMAND(14, table), sold(14), 1e-3);
  });

  test.each([undefined, "linear"])(
    "a price outside the history is not given calmly, with the curve %p",
    async (curve) => {
      const table = await fit((price) => (curve ? 900 - 20 * price : (300 * (60 - price)) / (price + 1)), curve);
      const found = await plan({ K: 10, h: 1, "Unit cost": 12 }, table);
      expect(found.Status).toMatch(/outside its history/);
      expect(found.Notes).toMatch(/outside the range observed, 12.64 to 16.5/);
      expect(/The fit warns/.test(found.Notes)).toBe(curve === undefined);
      expect((await plan({ K: 10, h: 1, "Unit cost": 12, "Price ceiling": 16.5 }, table)).Status).toBe("proven best");
    },
  );
});

describe("packs and discounts", () => {
  const BLOCK = [
    ["Annual demand", 1300],
    ["Order cost", 8],
    ["Carrying rate", 0.3],
  ];
  const TABLE = [
    ["Quantity", "Unit price"],
    ["0-399", 0.75],
    ["400-799", 0.72],
    ["800+", 0.68],
  ];

  test("the best multiple is not always the nearest", async () => {
    // The free lot is 145; 100 costs 155.125 and 200 costs 152.5625.
    expect(await best("Q", "D", 105.125, "K", 100, "h", 1, "Lot multiple", 100)).toBe(200);
  });

  test.each(["", 0])(
    "a table of breaks is read beside the inputs, below them or apart, with blanks as %p",
    async (blank) => {
      const beside = TABLE.map((row, index) => [...(BLOCK[index] ?? [blank, blank]), blank, ...row]);
      for (const given of [[beside], [[...BLOCK, [blank, blank], ...TABLE]], [BLOCK, TABLE]])
        expect(await EPQ.BEST("Q, Total cost, Price paid", ...given)).toEqual([[800, expect.closeTo(978.6, 9), 0.68]]);
    },
  );

  test("a list's own quantity and price columns are no such table", async () => {
    const list = [
      ["SKU", "Order quantity", "Unit price"],
      ["A", 100, 5],
      ["B", 200, 4],
    ];
    expect((await EPQ.BEST("Cost of the units", list, "D", 10, "K", 1, "h", 1)).slice(1).flat()).toEqual([50, 40]);
  });

  test.each([
    [{ "Break price 2": 0.9 }, /Break price 2 is 0.9; it must be at most 0.72/],
    [{ "Break price 2": "" }, /Add Break price 2/],
    [{ "Break quantity 2": 400 }, /must differ/],
    [{ P: 5000, K: 8 }, /Add Supplier unit price/],
    [{ "Break price 7": 0.5 }, /beyond the 6 breaks/],
  ])("%j is refused", async (changes, message) => {
    expect(await errorOf(EPQ.PLAN(blockOf({ ...RULES[2].inputs, ...changes })))).toMatch(message);
  });
});

describe("when to order", () => {
  const sheet = {
    "Annual demand": 5000,
    "Order cost": 40,
    "Holding cost per unit per year": 4,
    "Lead time (days)": 10,
  };
  const Z95 = 1.644853627;

  test("days and a weekly SD are converted, and safety stock has its own cost", async () => {
    const found = await plan({ ...sheet, "Working days": 250, "Std dev of weekly demand": 30, "Service level": 95 });
    const safety = Z95 * 30 * Math.sqrt((10 / 250) * 52);
    expectNear(found["Reorder point"], 200 + safety, 1e-8);
    expectNear(found["Total cost"] - found["Setup and holding cost"], 4 * safety, 1e-8);
    expect(found.Status).toBe("proven best");
  });

  test("without a calendar the lot stands, but safety stock is refused", async () => {
    const found = await plan(sheet);
    expect([found["Reorder point"], found.Notes]).toEqual([
      undefined,
      expect.stringMatching(/no reorder point. Add Working days/),
    ]);
    expect(await errorOf(EPQ.BEST("Reorder point", blockOf(sheet)))).toMatch(/^#VALUE! Add Working days/);
    expect(await errorOf(EPQ.PLAN(blockOf(sheet), "Demand SD", 9, "Fill rate", 0.9))).toMatch(/Add Working days/);
    expect((await plan({ "Annual demand": 5000, K: 4, h: 4, "Lead time": 14 })).Notes).toMatch(
      /Add days, weeks or months/,
    );
  });

  test.each([
    [["Jan", "Feb", "Mar", "Apr", "May"]],
    [["2026-01", "2026-02", "2026-03", "2026-04", "2026-05"]],
    [[46_023, 46_054, 46_082, 46_113, 46_143]],
  ])("columns headed %j give demand and its SD", async (months) => {
    const list = [
      ["SKU", "Order cost", ...months],
      ["A", 50, 90, 110, 120, 80, ""],
      ["B", 50, 10, "", 20, 30, ""],
    ];
    const shared = ["Holding cost per month", 1, "Lead time (months)", 4, "Service level", 0.95];
    const [first, second] = records(await EPQ.PLAN(list, ...shared));
    expectNear(first["Reorder point"], 400 + Z95 * Math.sqrt(1000 / 3) * 2, 1e-8);
    expectNear(second["Lot size"], Math.sqrt(2 * 15 * 50), 1e-9);
  });
});

describe("carbon", () => {
  const inputs = { D: 1000, K: 60, Kc: 20, h: 3, hc: 2, "Carbon price": 50 };
  const tonnes = (price: number) => {
    const lot = Math.sqrt((2 * 1000 * (60 + 0.4 * price)) / (3 + 0.04 * price));
    return (0.4 * 1000) / lot + (0.04 * lot) / 2;
  };

  test("the tonnes stay as they are stated when the price moves, in a sweep, an override or a scenario", async () => {
    const swept = await EPQ.SWEEP(blockOf(inputs), "Carbon price", [[0, 50, 200]], "Emissions");
    expect(swept.slice(1).map((row: any[]) => row[1])).toEqual(
      [0, 50, 200].map((price) => expect.closeTo(tonnes(price), 9)),
    );
    expectNear(await best("Emissions", blockOf(inputs), "Carbon price", 200), tonnes(200), 1e-9);
    const cells = blockOf(inputs).map((row) => [...row, row[0] === "Carbon price" ? 200 : ""]);
    const dear = byLabel(await EPQ.SCENARIOS([["", "Base", "Dear"], ...cells]), 2);
    expectNear(dear.Emissions, tonnes(200), 1e-9);
    expectNear(dear["Due to Carbon price"], dear["Difference from Base"], 1e-12);
  });
});

test.each([
  [{ ...printed1, Mode: "paper", "Scrap share": 0.1 }, /Scrap share cannot be combined with Mode/],
  [{ ...printed1, Mode: "paper", Delivery: "first" }, /Delivery cannot be combined with Mode/],
  [{ ...printed1, "Backorder cost": 9 }, /Backorder cost cannot be combined with Defect rate/],
  [{ ...SHORT_PLANT, "Backorder cost": 9 }, /Backorder cost cannot be combined with Outsourced share/],
  [{ ...RULES[4].inputs, "Backorder cost": 9 }, /Backorder cost cannot be combined with Service level/],
  [{ ...RULES[4].inputs, "Fill rate": 0.9 }, /Service level cannot be combined with Fill rate/],
  [{ ...RULES[3].inputs, "Backorder cost": 9 }, /Carrying rate cannot be combined with both an incremental/],
])("pair %# is refused by name", async (inputs, message) => {
  expect(await errorOf(EPQ.PLAN(blockOf(inputs)))).toMatch(message);
});

test("every analysis runs on every rule, and gives today's figure at today's inputs", async () => {
  for (const { inputs } of RULES) {
    const [cells, label] = [blockOf(inputs), inputs.D ? "D" : "Reference demand"];
    const [today, value] = [await best("TEP", cells), inputs[label]];
    const changed = records(await EPQ.SENSITIVITY(cells, undefined, [[1e-12]]));
    const solved = changed.filter(({ Status }) => /proven|if demand comes in lumps/.test(Status));
    expect([solved.length, solved.length >= 3]).toEqual([changed.length, true]);
    for (const row of solved) expectNear(row["Profit (TEP)"], today, 1e-8);
    expectNear(byLabel(await EPQ.RISK(cells, [[label, "uniform", value, value]], 10))["Mean profit"], today, 1e-9);
    expectNear((await EPQ.COMPARE(cells))[1][4], today, 1e-9);
    const target = await best("TEP", cells, label, value * 0.9);
    expectNear(await EPQ.GOALSEEK("TEP", target, label, cells), value * 0.9, 1e-6);
  }
});
