import { RUNS_OUT } from "../analysis/beingWrong";
import { Answer } from "../analysis/vary";
import { formatList } from "../model/format";
import { perPeriod } from "../results/advice";
import { moneyText } from "../results/wording";
import { Figure, inputAt, sayInput } from "./figures";
import { someOf } from "./listSentences";
import { failureWarnings } from "./points";
import { Report } from "./report";
import { Bar, isCutShort, largestLoss, ranked } from "./sensitivity";

/** Bars within this share of the longest are described as tied with it. */
const ALIKE = 0.005;

export function sensitivitySentences(
  base: Answer,
  figure: Figure,
  bars: Bar[],
): Pick<Report, "headline" | "findings" | "warnings"> {
  const { given } = base.model;
  const ends = ranked(bars, largestLoss).flatMap((bar) =>
    bar.ends.map((end) => ({ ...end, bar, failure: end.result?.kind === "plan" ? undefined : end.result })),
  );
  const where = ({ bar, value }: (typeof ends)[number]): string => inputAt(given, bar.parameter, value);

  const short = ends.filter(({ loss }) => loss === RUNS_OUT);
  const losses = ends.filter(({ loss }) => typeof loss === "number");
  const [worst] = losses.filter(({ loss, bar }) => loss === largestLoss(bar));
  const loss = worst && `${moneyText(given, Number(worst.loss))} ${perPeriod(base.model)}`;
  const besides = short.length > 0 ? "Otherwise, keeping" : "Keeping";
  const lossInWords = !worst
    ? []
    : worst.loss
      ? [`${besides} the plan when one input is at its low or high value loses at most ${loss}, with ${where(worst)}.`]
      : [`${besides} the plan loses nothing at these values.`];

  const outside = bars.filter(({ base: value, ends: [low, high] }) => {
    const both = [low.value, high.value].filter((each) => each !== "");
    return both.length === 2 && (value < Math.min(...both) || value > Math.max(...both));
  });
  return {
    headline: swingInWords(base, figure, bars),
    findings: [
      ...(short.length > 0
        ? [
            `If it is kept, the plan runs out of stock with ${someOf(short.map(where), "or")}, and may do so well before that.`,
          ]
        : []),
      ...lossInWords,
    ],
    warnings: [
      ...outside.map(
        ({ name, parameter, base: value }) =>
          `${name} is ${sayInput(given, parameter, value)} in your inputs, which is not between its low and high value.`,
      ),
      ...failureWarnings(ends, where, "low or high value"),
    ],
  };
}

function swingInWords(base: Answer, figure: Figure, bars: Bar[]): string {
  const middle = Number(figure.of(base));
  const start = `The ${figure.name} is ${figure.say(middle)}.`;
  const [top, ...others] = ranked(bars);
  const cut = [top, ...others].filter(({ ends }) => ends.some(isCutShort));
  if (top.swing <= 1e-9 * Math.abs(middle)) return `${start} None of the values that have a plan changes it.`;
  const alike = others.filter(({ swing }) => swing >= (1 - ALIKE) * top.swing);
  const at = (value: number): string => `at ${sayInput(base.model.given, top.parameter, value)}`;
  const reached = top.ends.flatMap(({ value, shown, reach }) => {
    if (!reach) return [];
    const isLossMaking = shown === "" && reach.value === value;
    return `${at(reach.value)} ${isLossMaking ? "there is no profitable plan" : `it is ${figure.sayBare(reach.shown)}`}`;
  });
  const most =
    alike.length === 0
      ? `${top.name} moves it most: ${reached.join(", and ")}.`
      : `${formatList([top, ...alike].map(({ name }) => name))} move it most, each by about ${figure.sayBare(top.swing)} from low to high.`;
  const names = someOf(cut.map(({ name }) => name));
  const caveat = `${names} ${cut.length > 1 ? "have" : "has"} no result at one end, and may matter more than is shown.`;
  return [start, most, ...(cut.length > 0 ? [caveat] : [])].join(" ");
}
