import { finish } from "../../src/model/job";
import { readInputs } from "../../src/read";
import { schedulesOf } from "../../src/results/schedule/schedules";
import { EPQ, byLabel, records } from "../support/builtFunctions";
import { expectNear } from "../support/near";
import { randomSource } from "../support/randomModels";
import { replay } from "./replay";

// prettier-ignore
const HEADER = ["Product", "Demand", "Production rate", "Setup cost", "Setup time", "Holding cost per unit", "Unit cost", "Supplier unit price"];
const twins = (demands: number[], quote: number | "") => [
  HEADER,
  ...demands.map((demand, index) => ["AB"[index], demand, 1000, 200, 0.5, 0.01, 10, quote]),
];
const summaryOf = async (list: any[][], ...more: unknown[]) => byLabel(await EPQ.SCHEDULE(list, "summary", ...more));
const inAll = (summary: any) => summary["Setup and holding cost"] + (summary["Extra cost of buying in"] ?? 0);

/** The least cost of a common cycle with purchases, by trying every set bought whole beside a grid of one part. */
function bestCommonCycle(list: any[][], maxCycle = Infinity) {
  const items = records(list).map((item) => ({
    ...{ demand: item.Demand, rate: item["Production rate"], K: item["Setup cost"], s: item["Setup time"] },
    ...{ h: item["Holding cost per unit"], premium: item["Supplier unit price"] - item["Unit cost"] },
  }));
  let best = Infinity;
  for (let whole = 0; whole < 2 ** items.length - 1; whole++)
    for (let split = 0; split < items.length; split++)
      for (let step = 0; step < (whole & (1 << split) ? 0 : 1000); step++) {
        let [K, s, H, load, premium] = [0, 0, 0, 0, 0];
        items.forEach((item, index) => {
          const made = whole & (1 << index) ? 0 : item.demand * (index === split ? 1 - step / 1000 : 1);
          premium += (item.demand - made) * item.premium;
          if (made === 0) return;
          K += item.K;
          s += item.s;
          H += (item.h * made * (1 - made / item.rate)) / 2;
          load += made / item.rate;
        });
        const cycle = Math.max(Math.min(maxCycle, Math.sqrt(K / H)), s / (1 - load));
        if (load < 1 && cycle <= maxCycle) best = Math.min(best, premium + K / cycle + H * cycle);
      }
  return best;
}

test("a nearly full line buys a little in, where making everything needs a cycle of 1,000 days", async () => {
  const list = twins([500, 499], 10.5);
  const [products, runs, summary] = [await EPQ.SCHEDULE(list), await EPQ.SCHEDULE(list, "runs"), await summaryOf(list)];
  expect(records(products).map((row) => Math.round(row["Buy in"]))).toEqual([52, 0]);
  expect([inAll(summary).toFixed(2), summary["Cycle length"].toFixed(1)]).toEqual(["94.11", "18.9"]);
  expectNear(replay(list, products, runs, summary["Cycle length"]), summary["Setup and holding cost"], 1e-7);
  expect(summary.Status).toBe("best found, without proof");
  expect(summary.Notes).toMatch(/takes 99.9% of it. Buy in 51.85 of A .* 94.11 per period, against 2,500 for making/);
});

test("full and overloaded lines cost little more than the best common cycle with any purchases", () => {
  const { between, scale } = randomSource(11);
  for (let index = 0; index < 24; index++) {
    const shares = Array.from({ length: 2 + (index % 3) }, () => scale(1, 40));
    const asked = between(0.94, 1.08);
    const load = asked / shares.reduce((sum, share) => sum + share);
    const rows = shares.map((share, at) => {
      const demand = scale(50, 2000);
      const premium = scale(20, 400) / demand;
      return [
        `P${at}`,
        demand,
        demand / (share * load),
        scale(20, 300),
        scale(0.2, 2),
        scale(1, 10) / demand,
        5,
        5 + premium,
      ];
    });
    const list = [HEADER, ...rows];
    const maxRuns = index % 2 ? rows.length : undefined;
    const [{ cost, premium }] = finish(schedulesOf(readInputs({ cells: list }), { effort: 0.05, maxRuns })).lines;
    expect(cost + premium).toBeLessThan(bestCommonCycle(list) * (asked < 1 ? 1.011 : 1.054));
  }
});

test("a longest cycle that leaves no time for setups is met by buying", async () => {
  const list = twins([480, 480], 12);
  const summary = await summaryOf(list, "Max cycle length", 10);
  expect(summary["Cycle length"]).toBeLessThanOrEqual(10 + 1e-9);
  expectNear(inAll(summary), bestCommonCycle(list, 10), 0.005);
});

test("making everything is called proven only where no purchase could cost less", async () => {
  expect((await summaryOf(twins([480, 480], 30))).Status).toBe("proven best");
  const withoutCost = twins([480, 480], 30).map((row) => row.filter((_, column) => column !== 6));
  expect((await summaryOf(withoutCost)).Status).toBe("best found, without proof");
});

test("a line with time to spare makes everything, and names what may be cheaper bought", async () => {
  // Setups and stock of either cost √(2·200·0.01·100·0.9) = 19 a period, and buying it 5.
  const [quoted, plain] = [await summaryOf(twins([100, 100], 10.05)), await summaryOf(twins([100, 100], ""))];
  expect(quoted).toEqual({ ...plain, Status: "best found, without proof; buying in A and B may cost less" });
  expect(plain.Status).toBe("proven best");
});
