// A long list through the built functions, with its reading and its output.
import { execFileSync } from "node:child_process";
import { median } from "simple-statistics";
import { EPQ, registeredFunction } from "../support/builtFunctions";
import { randomSource } from "../support/randomModels";
import { bundled } from "./bundled";
import { productList } from "./lists";
import { fastestPeerMs } from "./race";
import { atLeast, atMost } from "./targets";

const REPEATS = 5;

async function listTime(rows: number) {
  const list = productList(rows);
  const times: number[] = [];
  for (let round = 0; round <= REPEATS; round++) {
    const start = performance.now();
    await EPQ.OPTIMIZE(list);
    times.push(performance.now() - start);
  }
  return { first: times[0], warm: median(times.slice(1)) };
}

/** How many times as long 10,000 formulas without a range take as one formula on the same rows. */
async function filledDownRatio() {
  const random = randomSource(3);
  const rows = Array.from({ length: 10_000 }, () => [
    random.between(1e3, 1e5),
    random.between(20, 900),
    random.between(0.2, 9),
  ]);
  const list = [["D", "K", "h"], ...rows];
  const time = async (work: () => Promise<unknown>) => {
    const times: number[] = [];
    for (let round = 0; round <= 2 * REPEATS; round++) {
      const start = performance.now();
      await work();
      times.push(performance.now() - start);
    }
    return median(times.slice(1));
  };
  const bestOf = registeredFunction("BEST");
  const calls = rows.map(([D, K, h]) => [[["Q"]], [["D"]], [[[D]], [["K"]], [[K]], [["h"]], [[h]]]]);
  const filled = await time(async () => calls.forEach((args) => bestOf(...args)));
  return filled / (await time(() => EPQ.BEST("Q", list)));
}

/** No function may have been called before, or the first call would not be cold. */
export async function listTargets() {
  const { first, warm: short } = await listTime(10_000);
  const { warm: long } = await listTime(100_000);
  console.log(
    `EPQ.OPTIMIZE: 10,000 rows in ${short.toFixed(0)} ms (the first call ${first.toFixed(0)} ms), 100,000 in ${long.toFixed(0)} ms`,
  );
  const peerOnList = 10_000 * (await fastestPeerMs());
  const megabytes = Number(execFileSync(process.execPath, [bundled("memory.ts", "memory")], { encoding: "utf8" }));
  return [
    atLeast("times faster per row of 10,000", peerOnList / short, 12),
    atLeast("the same on the first call", peerOnList / first, 6),
    atMost("time for ten times the rows", long / short, 12),
    atMost("10,000 calls without a range, over one list", await filledDownRatio(), 3),
    atMost("peak MB for 100,000 rows", megabytes, 300),
  ];
}
