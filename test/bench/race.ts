// EPQ against general solvers, one model at a time.
import { median } from "simple-statistics";
import plants from "../cases/plants.json";
import { referenceBest } from "../solver/stress/reference";
import { Inputs, draftOf } from "../support/models";
import { ordinaryModel, randomSource } from "../support/randomModels";
import { bundled } from "./bundled";
import { peers } from "./peers";
import { atLeast } from "./targets";

const MODELS = 1000;
const REPEATS = 5;
const WARM_UP_MS = 2000;

interface Entry {
  inputs: Inputs;
  best: number;
}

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

/** EPQ's profit for a draft, or NaN if it has no proof. */
async function provenProfit(): Promise<(draft: object) => number> {
  const { solveDraft } = await import(bundled("../../src/analysis/vary.ts", "solver"));
  return (draft) => {
    const result = solveDraft(draft);
    return result.evidence?.kind === "proven" ? result.profit : NaN;
  };
}

/** Seeded models like the paper's, all with a profitable plan. */
function likeThePapers(bestOf: (inputs: Inputs) => number): Entry[] {
  const random = randomSource(1);
  const entries: Entry[] = [];
  while (entries.length < MODELS) {
    const inputs = ordinaryModel(random);
    const best = bestOf(inputs);
    if (best > 0) entries.push({ inputs, best });
  }
  return entries;
}

async function racePeers(entries: Entry[]) {
  const [models, best] = [entries.map(({ inputs }) => inputs), entries.map((entry) => entry.best)];
  return (await peers()).map(({ name, solve }) => ({ name, ...race(solve, models, best) }));
}

let fastestOnThePapers: number | undefined;

/** The fastest peer's milliseconds for a model like the paper's. Without a race before it, it skips the slow reference. */
export async function fastestPeerMs(): Promise<number> {
  if (fastestOnThePapers) return fastestOnThePapers;
  const profitOf = await provenProfit();
  const results = await racePeers(likeThePapers((inputs) => profitOf(draftOf(inputs))));
  return Math.min(...results.map(({ ms }) => ms));
}

export async function raceTargets() {
  const profitOf = await provenProfit();
  const compare = async (title: string, entries: Entry[]) => {
    const drafts = entries.map(({ inputs }) => draftOf(inputs));
    const best = entries.map((entry) => entry.best);
    const own = race(profitOf, drafts, best);
    const theirs = await racePeers(entries);
    console.log(`${entries.length} ${title}`);
    console.table(
      [{ name: "EPQ, with proof", ...own }, ...theirs].map(({ name, solved, ms }) => ({
        solver: name,
        "within 0.01% of the best": `${(solved * 100).toFixed(1)}%`,
        "median ms": +ms.toPrecision(3),
      })),
    );
    const fastest = Math.min(...theirs.map(({ ms }) => ms));
    return { solved: own.solved, fastest, ratio: fastest / own.ms };
  };
  const plantsWith = (isFree: boolean): Entry[] =>
    plants
      .filter(({ inputs }) => (inputs.pi === "best") === isFree)
      .map(({ inputs, best }) => ({ inputs, best: best.TEP }));

  const papers = await compare(
    "models like the paper's",
    likeThePapers((inputs) => referenceBest(inputs)!.profit),
  );
  fastestOnThePapers = papers.fastest;
  const fixedShare = await compare("plants with the share fixed", plantsWith(false));
  const freeShare = await compare("plants with the share free", plantsWith(true));
  return [
    atLeast("% solved with proof", papers.solved * 100, 100),
    atLeast("times faster than the fastest peer", papers.ratio, 25),
    atLeast("the same for plants, share fixed", fixedShare.ratio, 25),
    atLeast("the same for plants, share free", freeShare.ratio, 8),
  ];
}
