// npm run bench
import { execFileSync } from "node:child_process";
import { statSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { median } from "simple-statistics";
import plants from "../cases/plants.json";
import { referenceBest } from "../solver/stress/reference";
import { DIST, EPQ, registeredFunction } from "../support/builtFunctions";
import { Inputs, draftOf } from "../support/models";
import { ordinaryModel, randomSource } from "../support/randomModels";
import { bundled } from "./bundled";
import { historyTargets } from "./historySpeed";
import { raceLines } from "./lines";
import { productList } from "./lists";
import { peers } from "./peers";
import { periodTargets } from "./periods";
import { atLeast, atMost } from "./targets";

const MODELS = 1000;
const REPEATS = 5;
const WARM_UP_MS = 2000;

/** Each model is timed once a round, so that no solver gains from repeating itself. */
function race<T>(solver: (model: T) => number, models: T[], best: number[]) {
  const solved = models.filter((model, index) => solver(model) >= best[index] * (1 - 1e-4)).length / models.length;
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end;) models.forEach((model) => solver(model));
  const rounds = Array.from({ length: REPEATS }, () =>
    models.map((model) => {
      const start = performance.now();
      solver(model);
      return performance.now() - start;
    }),
  );
  return { solved, ms: median(models.map((_, index) => median(rounds.map((times) => times[index])))) };
}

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

async function main() {
  const random = randomSource(1);
  const models: Inputs[] = [];
  const best: number[] = [];
  while (models.length < MODELS) {
    const inputs = ordinaryModel(random);
    const { profit } = referenceBest(inputs)!;
    if (profit > 0) [models[models.length], best[best.length]] = [inputs, profit];
  }

  const { solveDraft } = await import(bundled("../../src/analysis/vary.ts", "solver"));
  const withProof = (draft: object) => {
    const result = solveDraft(draft);
    return result.evidence?.kind === "proven" ? result.profit : NaN;
  };
  console.log(`Node ${process.version}, ${cpus()[0].model}`);
  const compare = async (title: string, all: Inputs[], profits: number[]) => {
    const own = race(withProof, all.map(draftOf), profits);
    const theirs = (await peers()).map(({ name, solve }) => ({ name, ...race(solve, all, profits) }));
    console.log(`${all.length} ${title}`);
    console.table(
      [{ name: "EPQ, with proof", ...own }, ...theirs].map(({ name, solved, ms }) => ({
        solver: name,
        "within 0.01% of the best": `${(solved * 100).toFixed(1)}%`,
        "median ms": +ms.toPrecision(3),
      })),
    );
    return { ours: own, fastest: Math.min(...theirs.map(({ ms }) => ms)) };
  };
  const { ours, fastest } = await compare("models like the paper's", models, best);
  const { first, warm: short } = await listTime(10_000);
  const { warm: long } = await listTime(100_000);
  console.log(
    `EPQ.OPTIMIZE: 10,000 rows in ${short.toFixed(0)} ms (the first call ${first.toFixed(0)} ms), 100,000 in ${long.toFixed(0)} ms`,
  );
  const onPlants = async (isFree: boolean) => {
    const those = plants.filter(({ inputs }) => (inputs.pi === "best") === isFree);
    const times = await compare(
      `plants with the share ${isFree ? "free" : "fixed"}`,
      those.map(({ inputs }) => inputs),
      those.map((plant) => plant.best.TEP),
    );
    return times.fastest / times.ours.ms;
  };
  const [fixedShare, freeShare] = [await onPlants(false), await onPlants(true)];
  const { ten, hundred } = await raceLines();
  const megabytes = Number(execFileSync(process.execPath, [bundled("memory.ts", "memory")], { encoding: "utf8" }));
  console.table([
    atLeast("% solved with proof", ours.solved * 100, 100),
    atLeast("times faster than the fastest peer", fastest / ours.ms, 10),
    atLeast("the same for plants, share fixed", fixedShare, 5),
    atLeast("the same for plants, share free", freeShare, 1),
    atLeast("times faster per row of 10,000", fastest / (short / 10_000), 5),
    atMost("time for ten times the rows", long / short, 12),
    atMost("10,000 calls without a range, over one list", await filledDownRatio(), 3),
    atMost("seconds to schedule 10 products", ten, 1),
    atMost("seconds to schedule 100", hundred, 10),
    atMost("peak MB for 100,000 rows", megabytes, 300),
    ...historyTargets(),
    ...(await periodTargets()),
    atMost("KB of functions.js", statSync(join(DIST, "functions.js")).size / 1000, 700),
  ]);
}

void main();
