import { Job } from "../model/job";
import { Uncertainty } from "../analysis/risk/sampling";
import { Risk, simulate } from "../analysis/risk/simulate";
import { Spread } from "../analysis/risk/summary";
import { Answer } from "../analysis/vary";
import { formatList, formatPercent } from "../model/format";
import { labelOf } from "../model/inputs";
import { InputError, Table, padded, readOptionalNumber, refuseIfTooMany } from "../read";
import { COST, Measure, PROFIT, measureFor } from "./measure";

const DEFAULT_TRIALS = 10_000;
const FEWEST_TRIALS = 10;
const LEFT_OUT_REASON = "their draws contradict each other, as when pmin is above pmax, or leave sales without a limit";

const RISK_COLUMNS = ["Keep today's plan", "Plan again with hindsight"];

export interface Sampling {
  trials: number;
  seed: number;
}

export function readSampling(trialsArgument: unknown, seedArgument: unknown): Sampling {
  const trials = readOptionalNumber(trialsArgument, "Trials") || DEFAULT_TRIALS;
  const seed = readOptionalNumber(seedArgument, "Seed") ?? 0;
  if (!Number.isInteger(trials) || trials < FEWEST_TRIALS) {
    throw new InputError(`Trials is ${trials}; it must be a whole number, ${FEWEST_TRIALS} or more.`);
  }
  refuseIfTooMany(trials, "trials");
  if (!Number.isInteger(seed)) throw new InputError(`Seed is ${seed}; it must be a whole number.`);
  return { trials, seed };
}

export function* riskOf(today: Answer, uncertainties: Uncertainty[], { trials, seed }: Sampling): Job<Risk> {
  const outcome = yield* simulate(today.model, today.plan, uncertainties, trials, seed);
  if (outcome.kind === "risk") return outcome;
  throw new InputError(
    `${outcome.leftOut} of ${trials} trials cannot be used: ${LEFT_OUT_REASON}. Narrow the distributions, or add the inputs they need.`,
  );
}

/** Notes on draws that were cut off, trials that were left out, and plans that were substituted. */
export function riskNotes({ drivers, leftOut, chanceOfStockOut, chanceOfNoPlan }: Risk, measure: Measure): string[] {
  const cut = drivers
    .filter(({ cutOff }) => cutOff >= 5e-5)
    .map(({ parameter, cutOff }) => `${formatPercent(cutOff)} of ${labelOf(parameter)}`);
  return [
    cut.length > 0 && `Outside the legal range and cut off: ${formatList(cut)}.`,
    leftOut > 0 && `${leftOut} trials were left out: ${LEFT_OUT_REASON}.`,
    chanceOfStockOut > 0 &&
      (measure === COST
        ? "A plan that runs out of stock is charged only for what it can supply."
        : "A plan that runs out of stock sells only what it can supply."),
    chanceOfNoPlan > 0 &&
      (measure === COST
        ? "With hindsight, a trial without a best plan keeps today's."
        : "With hindsight, a trial with no profitable plan earns 0; any other without a best plan keeps today's."),
  ].filter((note) => note !== false);
}

/** A least-cost trial's profit is minus its cost. */
export function asCosts({ mean, sd, p5, p50, p95, chanceOfLoss }: Spread): Spread {
  return { mean: -mean, sd, p5: -p95, p50: -p50, p95: -p5, chanceOfLoss };
}

function tabulateRisk(today: Answer, risk: Risk, seed: number, measure: Measure): Table {
  const isCost = measure === COST;
  const spreads = [risk.committed, risk.hindsight].map((spread) => (isCost ? asCosts(spread) : spread));
  const both = (label: string, part: keyof Spread): Table[number] => [label, ...spreads.map((each) => each[part])];
  return padded([
    ["Measure", ...RISK_COLUMNS],
    both(`Mean ${measure.word}`, "mean"),
    both("SD", "sd"),
    both("P5", "p5"),
    both("P50", "p50"),
    both("P95", "p95"),
    ...(isCost ? [] : [both("Chance of a loss", "chanceOfLoss")]),
    ["Chance of a stock-out", risk.chanceOfStockOut],
    ["Chance of no best plan", "", risk.chanceOfNoPlan],
    [`${measure.name} on today's inputs`, measure.of(today)],
    ["Trials used", risk.trials.length],
    ["Trials left out", risk.leftOut],
    ["Seed", seed],
    ["Notes", riskNotes(risk, measure).join(" ")],
    ["Driver", "Share of spread", "Correlation", "Share cut off"],
    ...risk.drivers.map(({ parameter, shareOfSpread, correlation, cutOff }) => [
      labelOf(parameter),
      shareOfSpread,
      isCost ? 0 - correlation : correlation,
      cutOff,
    ]),
  ]);
}

export function riskMeasure({ model }: Answer, uncertainties: Uncertainty[]): Measure {
  return measureFor(
    model,
    uncertainties.map(({ parameter }) => parameter),
  );
}

export function* riskTable(
  today: Answer,
  uncertainties: Uncertainty[],
  sampling: Sampling,
  measure = PROFIT,
): Job<Table> {
  if (measure === COST && riskMeasure(today, uncertainties) === PROFIT) {
    throw new InputError('The measure is "cost", but the inputs have a price. Use "profit", or remove the price.');
  }
  return tabulateRisk(today, yield* riskOf(today, uncertainties, sampling), sampling.seed, measure);
}
