// A plan by period in a few plain sentences.
import { formatList } from "../../model/format";
import { total } from "../../periods/costs";
import { wordingOf } from "../../read";
import { displayNumber, roundAmount } from "../display";
import { Speaker, goodsName, moneyText } from "../wording";
import { Comparison, Timeline } from "./timeline";
import { fitsHours, hoursByPeriod, shareBought, unitsBought, unitsMade } from "./totals";
import { hoursText } from "./troubles";
import { notesOnRules, savingOver } from "./views/summary";

function whatItDoes(timeline: Timeline, speaker: Speaker): string {
  const [made, bought] = [total(unitsMade(timeline)), total(unitsBought(timeline))];
  const overtime = total(hoursByPeriod(timeline, "overtime"));
  const goods = (count: number): string => `${roundAmount(count)} ${goodsName(speaker, count)}`;
  const share = made > 0 ? ` (${displayNumber(Number(shareBought(timeline).toPrecision(3)), true)} of all)` : "";
  const steps = [
    ...(made > 0 ? [`makes ${goods(made)}`] : []),
    ...(bought > 0 ? [`buys ${goods(bought)}${share}`] : []),
    ...(overtime > 0 ? [`works ${hoursText(overtime)} of overtime`] : []),
  ];
  return steps.length > 0 ? `It ${formatList(steps)}.` : "There is nothing to make or buy.";
}

interface Sentences {
  cost: string;
  /** The saving over each simple rule that has a plan, today's lots first. */
  savings: string[];
  others: string[];
}

export function timelineSentences(timeline: Timeline, wording = wordingOf(timeline.inputs.reading)): Sentences {
  const { inputs, totalCost, lotForLot, todaysLot } = timeline;
  const speaker = { wording };
  const span = `from ${inputs.periodNames[0]} to ${inputs.periodNames[inputs.periodNames.length - 1]}`;
  const cost = moneyText(speaker, totalCost);
  const against = (name: string, rule: Comparison | undefined): string[] => {
    const saving = savingOver(timeline, rule);
    if (saving === undefined) return [];
    if (saving === 0) return [`That is the same as ${name}.`];
    return [`That is ${moneyText(speaker, Math.abs(saving))} ${saving > 0 ? "less" : "more"} than ${name}.`];
  };
  return {
    cost: fitsHours(timeline)
      ? `The plan ${span} costs ${cost}.`
      : `This plan needs more hours than you have. Without their price, it costs ${cost} ${span}.`,
    savings: [
      ...against("with today's lots", todaysLot),
      ...against("lot for lot, which supplies each period's need in that period", lotForLot),
    ],
    others: [whatItDoes(timeline, speaker), ...(fitsHours(timeline) ? notesOnRules(timeline) : [])],
  };
}
