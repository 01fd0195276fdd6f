import { statSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import {
  CellError,
  DIST,
  EPQ,
  best,
  byLabel,
  errorOf,
  loadFunctions,
  metadata,
  records,
} from "../support/builtFunctions";
import { blockOf, example1, printed1, reference, textbook } from "../support/models";
import { expectNear } from "../support/near";

const example2 = blockOf(reference.published[0].inputs);
const printed = blockOf(printed1);

test("the script is under 750 KB, and every function and argument has help", () => {
  expect(statSync(join(DIST, "functions.js")).size).toBeLessThan(750_000);
  expect(metadata.functions).toHaveLength(29);
  expect(
    metadata.functions.flatMap((each: any) => [each, ...each.parameters]).filter((each: any) => !each.description),
  ).toEqual([]);
});

test("the script works where CustomFunctions is the only global", async () => {
  expect(await loadFunctions(runInNewContext).DEMAND(500, printed)).toEqual([[80]]);
});

test("OPTIMIZE keeps its rows in their released positions", async () => {
  // prettier-ignore
  expect((await EPQ.OPTIMIZE(printed)).map(([label]: string[]) => label)).toEqual([
    "Result", "Production rate (P)", "Lot size (Q)", "Price (p)", "Profit (TEP)", "Demand (D)", "Cycle time (T)", "Outsourced share (pi)",
    "Status", "Limited by", "Upper bound", "Gap", "Worth of +1 rework rate", "Worth of +1 max rate", "Worth of +1 max lot", "Notes",
  ]);
});

describe("a plan of one's own", () => {
  test("TEP evaluates plans that cannot be run, and CHECK says why", async () => {
    expectNear(await EPQ.TEP(1139.5, 188.25, 594.26, printed), 4643.91, 0.01, 1);
    expect(await EPQ.CHECK(211.17, 165.69, 435.42, example2)).toMatch(
      /out of stock during production: demand is 131\.16.*only 80\.24/,
    );
    expect(await EPQ.CHECK(1000, 100, 420, printed)).toMatch(/out of stock during rework/);
    expect(await EPQ.CHECK(1000, 100, 420, printed, "pi", 1)).toBe("OK");
    expect(await EPQ.CHECK(1000, 100, 600, printed, "Max lot size", 50)).toBe(
      "Lot size (Q) is 100, above Max lot size, 50.",
    );
    expect(await EPQ.CHECK(1000, 100, 950, printed)).toMatch(/Price \(p\) is 950; it must be/);
  });

  test("Example 2's stock goes negative, and paper mode says so", async () => {
    const cycle = byLabel(await EPQ.CYCLE(211.17, 165.69, 435.42, example2));
    expect([cycle["Stock after production (H1)"], cycle["Stock after rework (H2)"]].map(Math.round)).toEqual([
      -38, -196,
    ]);
    expectNear(
      cycle["Uptime (t1)"] + cycle["Rework time (t2)"] + cycle["Downtime (t3)"],
      cycle["Cycle time (T)"],
      1e-12,
    );
    expect(await best("Status", example2)).toMatch(/runs out of stock/);
  });

  test("BREAKDOWN, worked by hand", async () => {
    // D = 80, so a lot of 400 lasts 5 periods; C(1000) = 340.91.
    const lines = Object.fromEntries(
      records(await EPQ.BREAKDOWN(1000, 400, 500, printed)).map((row) => [row.Line, row]),
    );
    const perCycle = {
      Revenue: 200_000,
      Setup: 5000,
      Production: 380 * 340.91,
      "Outsourcing, fixed": 3500,
      "Outsourcing, units": 20 * 1.3 * 340.91,
      Rework: 76 * 50,
    };
    for (const [line, value] of Object.entries(perCycle)) expectNear(lines[line]["Per cycle"], value, 1e-12);
    expectNear(lines.Rework["Carbon per unit of time"], (76 * 2) / 5, 1e-12);
    expectNear(lines.Setup["Per unit"], 12.5, 1e-12);
    expectNear(lines.Profit["Per unit of time"], await EPQ.TEP(1000, 400, 500, printed), 1e-12);
  });

  test("DEMAND and UNITCOST need only their own inputs", async () => {
    expect(await EPQ.DEMAND(500, blockOf({ pmin: 400, pmax: 900, xi1: 20 }))).toBe(80);
    expectNear(await EPQ.UNITCOST(1000, blockOf({ gamma1: 320, gamma2: 11910, gamma3: 0.009 })), 340.91, 1e-12);
  });

  test("paper mode charges an order even when nothing is bought", async () => {
    const [runnable, paper] = [
      await EPQ.TEP(1000, 400, 500, printed, "pi", 0),
      await EPQ.TEP(1000, 400, 500, printed, "pi", 0, "Mode", "paper"),
    ];
    expectNear(runnable - paper, 3500 / 5, 1e-9);
  });

  test("HESSIAN fails a proposition where profit is not concave", async () => {
    expect(byLabel(await EPQ.HESSIAN(1000, 5000, 500, printed))["Proposition 1: first minor below 0"]).toBe("fails");
  });
});

describe("no best plan is #N/A with the cure", () => {
  test.each([
    [
      { ...textbook, P: 1000 },
      /same time unit. No runnable plan: Demand \(D\) is 1300 per period, but capacity with Production rate \(P\) 1000 is 1000/,
    ],
    [
      { ...printed1, p: 410 },
      /Demand at Price \(p\) 410 is 980 per period, but capacity with Rework rate \(P1\) 110 is 550/,
    ],
    [{ ...printed1, "Min lot size": 9, "Max lot size": 8 }, /Min lot size is 9, above Max lot size, 8/],
    [
      { ...printed1, P: 300, "Max production rate": 200 },
      /Production rate \(P\) is 300, above Max production rate, 200/,
    ],
    [{ ...printed1, "Price floor": 900 }, /Price floor is 900, at or above Maximum price/],
    [{ ...printed1, "Min outsourced share": 0.2 }, /is 0.05, below Min outsourced share, 0.2.*best/],
    [{ ...printed1, gamma1: 900 }, /fix Price \(p\) to see the least loss.*No profitable plan/],
    [{ ...example1, gamma3: 0 }, /Set Max production rate.*rising with the production rate/],
    [{ ...textbook, P: 1300 }, /Set Max lot size.*Cost keeps falling with the lot size/],
    [{ ...textbook, P: "best", "Max production rate": 2000 }, /Set Max lot size.*give it as Production rate \(P\)/],
    [{ ...textbook, K: 0 }, /Set Min lot size.*Setup cost \(K\) is 0/],
    [{ ...printed1, pi: 1, "Supplier unit price": 300 }, /rising with sales.*Set a Price floor/],
    [{ ...example1, gamma3: 0, Mode: "paper" }, /Set Mode to runnable.*Not found/],
    [{ ...example1, Mode: "paper", "Max lot size": 100 }, /Not found.*outside your limits/],
  ])("%#", async (inputs, message) => {
    const error = await errorOf(EPQ.OPTIMIZE(blockOf(inputs)));
    expect(error).toMatch(/^#N\/A/);
    expect(error).toMatch(message);
  });

  test("with the price pinned, the least loss is returned", async () => {
    expect(await best("TEP", printed, "gamma1", 900, "p", 600)).toBeLessThan(0);
  });

  test("a limit cures a decision that keeps rising", async () => {
    const plan = byLabel(await EPQ.OPTIMIZE(blockOf(textbook), "P", 1300, "Max lot size", 5200));
    expect(plan).toMatchObject({
      "Lot size (Q)": 5200,
      "Profit (TEP)": -2,
      "Limited by": "production capacity and max lot size",
    });
    expectNear(plan["Worth of +1 max lot"], (8 * 1300) / 5200 ** 2, 1e-5);
  });
});

describe("bad input is #VALUE! with the input, its value and the cure", () => {
  test.each<[() => Promise<unknown>, string | RegExp]>([
    [() => EPQ.OPTIMIZE(printed, "E[x]", 20), "Defect rate (E[x]) is 20; it must be below 1. Did you mean 20%?"],
    [() => EPQ.OPTIMIZE(printed, "h", -1), "Holding cost (h) is -1; it must be 0 or more."],
    [
      () => EPQ.OPTIMIZE(printed, "pmax", 300),
      /Maximum price \(pmax\) is 300; it must be above Minimum price \(pmin\), which is 400/,
    ],
    [() => EPQ.OPTIMIZE(printed, "Worst defect rate", 0.1), /at least Defect rate/],
    [() => EPQ.OPTIMIZE(printed, "Defect rate SD", 0.5), /at most 0.4 given Defect rate/],
    [() => EPQ.OPTIMIZE(printed, "Mode", "fast"), /Mode is "fast"; it must be runnable or paper/],
    [() => EPQ.OPTIMIZE(printed, "Mode", "paper", "pi", "best"), /paper mode keeps it fixed/],
    [() => EPQ.OPTIMIZE(printed, "h", "best"), /Holding cost \(h\) is "best"; it must be a number/],
    [() => EPQ.OPTIMIZE(printed, "K", 1e300), /between 1e-50 and 1e30/],
    [
      () => EPQ.OPTIMIZE(printed, "gama1", 3),
      /"gama1" is not the label of an input. Did you mean Material cost \(gamma1\)\?/,
    ],
    [() => EPQ.OPTIMIZE(printed, "h"), /needs one value after it/],
    [() => EPQ.OPTIMIZE(printed, 12, "h"), /must start with a label/],
    [() => EPQ.OPTIMIZE(printed, "h", new CellError("#DIV/0!")), /Holding cost \(h\) is the error #DIV\/0!/],
    [() => EPQ.BEST("proft", printed), /Did you mean Profit \(TEP\)/],
    [() => EPQ.EXAMPLE("3"), /it must be "1", "1 printed", "2" or "textbook"/],
    [() => EPQ.TEP(0, 100, 500, printed), /Production rate \(P\) is 0; it must be above 0/],
    [() => EPQ.TEP(1000, "many", 500, printed), /Lot size \(Q\) is "many"/],
    [() => EPQ.TEP(1000, 100, 400, printed), /Price \(p\) is 400; it must be above Minimum price/],
    [() => EPQ.BREAKDOWN(1e-300, 1e300, 500, printed), /too large to hold/],
    [() => EPQ.DEMAND(900, printed), /below Maximum price/],
  ])("%#", async (call, message) => {
    const error = await errorOf(call());
    expect(error).toMatch(/^#VALUE!/);
    expect(error).toMatch(message);
  });
});

describe("overrides", () => {
  test("fix a decision, free it again, and the last wins", async () => {
    expectNear(await best("TEP", printed, "P", 200), 6026.841, 1e-6);
    expectNear(await best("TEP", printed, "P", 200, "Production rate", "best"), 18247.62, 1e-6);
    expectNear(await best("TEP", printed, "π", 0), 21905.01, 1e-6);
  });

  test.each([0, null, ""])("a blank that arrives as %p means the same", async (blank) => {
    const optional = [
      "P",
      "Q",
      "p",
      "D",
      "Mode",
      "Max lot size",
      "Supplier unit price",
      "Worst defect rate",
      "Max outsourced share",
    ];
    const block = [...printed, ...optional.map((label) => [label, blank]), [blank, blank]];
    expectNear(await best("TEP", block, blank, blank), 18247.62, 1e-6);
    expectNear(await best("TEP", printed, "pi", blank), 21905.01, 1e-6);
  });
});

describe("make or buy on Example 1 as printed", () => {
  test("all in-house is best, and proven", async () => {
    const plan = byLabel(await EPQ.OPTIMIZE(printed, "pi", "best"));
    expect(plan).toMatchObject({ "Outsourced share (pi)": 0, Status: "proven best" });
    expectNear(plan["Profit (TEP)"], 21905.01, 1e-6);
  });

  test("a contract for 90% makes buying all the better choice, unless the supplier cannot", async () => {
    const contract = ["pi", "best", "Min outsourced share", 0.9];
    expectNear(await best("TEP", printed, ...contract), 2893.751, 1e-6);
    expect(await best("pi", printed, ...contract, "Max outsourced share", 0.99)).toBe(0.9);
    expectNear(await best("TEP", printed, ...contract, "Max outsourced share", 0.99), 2163, 1, 1);
  });
});
