// What the same demand would cost lot for lot, and with today's lots.
import { Job } from "../../model/job";
import { Rule, followRules } from "../../periods/baselines";
import { planCost } from "../../periods/costs";
import { Lots, PeriodProblem } from "../../periods/problem";
import { TimelineInputs } from "../../read";
import { LineProblem, Member } from "./problem/index";
import { Comparison, Timeline } from "./timeline";

export const problemOf = ({ members, hours }: LineProblem): PeriodProblem => ({
  products: members.map(({ product }) => product),
  hours,
});

const PRODUCTS_A_STEP = 50;

/** Products that share no hours are taken a few at a time, so that a long list can pause. */
function inSteps(line: LineProblem): LineProblem[] {
  if (line.hours) return [line];
  return Array.from({ length: Math.ceil(line.members.length / PRODUCTS_A_STEP) }, (_, step) => ({
    ...line,
    members: line.members.slice(step * PRODUCTS_A_STEP, (step + 1) * PRODUCTS_A_STEP),
  }));
}

function* costByRule(
  inputs: TimelineInputs,
  lines: readonly LineProblem[],
  ruleOf: (member: Member) => Rule,
): Job<Comparison> {
  let cost = 0;
  for (const line of lines.flatMap(inSteps)) {
    const problem = problemOf(line);
    const baseline = followRules(problem, line.members.map(ruleOf));
    if ("failsIn" in baseline)
      return { why: `it cannot meet demand within your limits in ${inputs.periodNames[baseline.failsIn]}` };
    cost += planCost(problem, baseline.lots);
    yield 1;
  }
  return { cost };
}

/** A product with no Current lot size keeps its planned lots, so it adds nothing to the saving over today's lots. */
export function* comparisonsOf(
  inputs: TimelineInputs,
  lines: readonly LineProblem[],
  planned: readonly Lots[],
): Job<Pick<Timeline, "lotForLot" | "todaysLot">> {
  const hasToday = inputs.products.some(({ draft }) => draft.currentLotSize);
  const today = ({ given, index }: Member): Rule => Number(given.draft.currentLotSize) || planned[index];
  return {
    lotForLot: yield* costByRule(inputs, lines, () => 0),
    todaysLot: hasToday ? yield* costByRule(inputs, lines, today) : undefined,
  };
}
