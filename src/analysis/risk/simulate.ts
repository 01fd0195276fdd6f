import { Parameter, Plan } from "../../model/inputs";
import { Model } from "../../model/model";
import { Job, eachPoint } from "../../model/job";
import { Sampler, Uncertainty, latinSampler, shareCutOff } from "./sampling";
import { Influence, Spread, influenceOf, shareOf, spreadOf } from "./summary";
import { Trial, runTrial } from "./trial";

export interface Driver extends Influence {
  parameter: Parameter;
  cutOff: number;
}

export interface Risk {
  kind: "risk";
  trials: Trial[];
  leftOut: number;
  committed: Spread;
  hindsight: Spread;
  chanceOfStockOut: number;
  chanceOfNoPlan: number;
  /** Largest share of the committed plan's spread first. */
  drivers: Driver[];
}

export type RiskOutcome = Risk | { kind: "contradictory"; leftOut: number };

/** Seeded Latin hypercube trials of today's plan and of planning again. docs/risk.md states the rules. */
export function* simulate(
  model: Model,
  plan: Plan,
  uncertainties: Uncertainty[],
  count: number,
  seed: number,
): Job<RiskOutcome> {
  const samplers: Sampler[] = [];
  for (const uncertainty of uncertainties) {
    samplers.push(latinSampler(uncertainty, count, seed));
    yield 0;
  }
  const all = yield* eachPoint(count, (trial) =>
    runTrial(
      model,
      plan,
      uncertainties.map(({ parameter }, index) => [parameter, samplers[index].valueAt(trial)]),
    ),
  );
  const trials = all.filter((trial) => trial !== undefined);
  const leftOut = count - trials.length;
  if (leftOut > count / 2) return { kind: "contradictory", leftOut };

  const profits = trials.map((trial) => trial.committed);
  const drivers: Driver[] = [];
  for (const [index, uncertainty] of uncertainties.entries()) {
    const ranks = samplers[index].slices.filter((_, trial) => all[trial]);
    drivers.push({
      parameter: uncertainty.parameter,
      cutOff: shareCutOff(uncertainty),
      ...influenceOf(ranks, count, profits),
    });
    yield 1;
  }
  return {
    kind: "risk",
    trials,
    leftOut,
    committed: spreadOf(profits),
    hindsight: spreadOf(trials.map((trial) => trial.hindsight)),
    chanceOfStockOut: shareOf(trials, (trial) => trial.stockOut),
    chanceOfNoPlan: shareOf(trials, (trial) => trial.noPlan),
    drivers: drivers.sort((first, second) => second.shareOfSpread - first.shareOfSpread),
  };
}
