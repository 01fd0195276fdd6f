// What the same demand would cost lot for lot, and with today's lots.
import { Rule, followRules } from "../../periods/baselines";
import { planCost } from "../../periods/costs";
import { Lots, PeriodProblem } from "../../periods/problem";
import { TimelineInputs } from "../../read";
import { LineProblem, Member } from "./problem/index";
import { Comparison } from "./timeline";

export const problemOf = ({ members, hours }: LineProblem): PeriodProblem => ({
  products: members.map(({ product }) => product),
  hours,
});

function costByRule(
  inputs: TimelineInputs,
  lines: readonly LineProblem[],
  ruleOf: (member: Member) => Rule,
): Comparison {
  let cost = 0;
  for (const line of lines) {
    const problem = problemOf(line);
    const baseline = followRules(problem, line.members.map(ruleOf));
    if ("failsIn" in baseline)
      return { why: `it cannot meet demand within your limits in ${inputs.periodNames[baseline.failsIn]}` };
    cost += planCost(problem, baseline.lots);
  }
  return { cost };
}

export function lotForLot(inputs: TimelineInputs, lines: readonly LineProblem[]): Comparison {
  return costByRule(inputs, lines, () => 0);
}

/** A product with no lot of today keeps its planned lots, so that it adds nothing to the saving. */
export function todaysLot(
  inputs: TimelineInputs,
  lines: readonly LineProblem[],
  planned: readonly Lots[],
): Comparison | undefined {
  if (!inputs.products.some(({ draft }) => draft.currentLotSize)) return undefined;
  return costByRule(inputs, lines, ({ given, index }) => Number(given.draft.currentLotSize) || planned[index]);
}
