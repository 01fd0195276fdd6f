import { Job } from "../model/job";
import { DISTRIBUTIONS } from "../analysis/risk/distributions";
import { Uncertainty, quantileOf } from "../analysis/risk/sampling";
import { Risk } from "../analysis/risk/simulate";
import { Spread, histogram } from "../analysis/risk/summary";
import { Answer, currentValue } from "../analysis/vary";
import { formatList } from "../model/format";
import { Draft } from "../model/inputs";
import { lotText } from "../results/advice";
import { cautionsOn } from "../results/cautions";
import { displayNumber } from "../results/display";
import { COST } from "../results/measure";
import { Sampling, asCosts, riskMeasure, riskNotes, riskOf } from "../results/risk";
import { inputName } from "../results/wording";
import { turnoverOf } from "../solver/outcome";
import { Figure, Line, axisOfFigure, figureOf, sayInput, sectionOfLines } from "./figures";
import { countText } from "./listSentences";
import { Kind, Report, Section } from "./report";

/** Unlike RISK's released headings, these avoid "today's", which reports keep for the lot now in use. */
const COLUMNS = ["Keep the best plan", "Plan again with hindsight"];

/** Written as values only: ten thousand trials are too slow to follow each edit. */
export function* riskReport(
  today: Answer,
  uncertainties: Uncertainty[],
  sampling: Sampling,
  doubts: string[] = [],
): Job<Report> {
  const risk = yield* riskOf(today, uncertainties, sampling);
  const { model, plan } = today;
  const { given } = model;
  const measure = riskMeasure(today, uncertainties);
  const sign = measure === COST ? -1 : 1;
  const money = figureOf(measure.output, model);
  const spreads = [risk.committed, risk.hindsight].map((spread) => (sign < 0 ? asCosts(spread) : spread));
  const both = (label: string, part: keyof Spread, kind: Kind = "money"): Line => ({
    label,
    kind,
    cells: spreads.map((spread) => spread[part]),
  });
  // Demand that is not met costs nothing to supply, so a plan that falls short would seem to cap the cost.
  const hidesCost = sign < 0 && risk.chanceOfStockOut > 0;
  const replans = hidesCost && risk.chanceOfNoPlan === 0;
  const bins = histogram([risk.trials.map((trial) => sign * (replans ? trial.hindsight : trial.committed))]);
  const { p5, p95 } = spreads[replans ? 1 : 0];
  const range = `between ${money.sayBare(p5)} and ${money.say(p95)}`;
  const chance = (share: number): string =>
    share < 0.0005 ? "almost none" : displayNumber(Number(share.toFixed(3)), true);
  // Shares this close differ only by the luck of the draws.
  const main = risk.drivers
    .filter(({ shareOfSpread }) => shareOfSpread >= 0.9 * risk.drivers[0].shareOfSpread)
    .map(({ parameter }) => inputName(given, parameter));
  const lots = model.hasLots ? `with lots of ${lotText(model, plan.lotSize)}, ` : "";
  const hindsight = risk.hindsight.mean - risk.committed.mean;
  return {
    sheetName: "EPQ risk",
    title: "Risk in the best plan",
    headline: replans
      ? `Budget for a ${money.name} ${range}: if you plan again so as to meet demand, that holds in 9 trials out of 10.`
      : hidesCost
        ? `The units that the line can supply cost ${range} in 9 trials out of 10. That leaves out the demand that it cannot meet.`
        : `Budget for a ${money.name} ${range}: ${lots}that holds in 9 trials out of 10.`,
    findings: [
      [
        sign > 0 &&
          (risk.committed.chanceOfLoss
            ? `It makes a loss in ${chance(risk.committed.chanceOfLoss)} of the trials.`
            : "No trial makes a loss."),
        main.length < risk.drivers.length &&
          `${formatList(main)} ${main.length > 1 ? "drive" : "drives"} the spread most.`,
        risk.chanceOfStockOut === 0 &&
          `Knowing the inputs beforehand would gain ${hindsight > 1e-9 * turnoverOf(today) ? `${money.say(hindsight)} on average` : "nothing"}.`,
      ]
        .filter(Boolean)
        .join(" "),
    ].filter(Boolean),
    warnings: [
      ...doubts,
      ...uncertainties.flatMap((each) => offCentre(today, each)),
      ...(risk.chanceOfStockOut > 0
        ? [
            `If the plan is kept, the line cannot keep up with demand in ${chance(risk.chanceOfStockOut)} of the trials.`,
          ]
        : []),
      ...riskNotes(risk, measure).map((note) => note.replace("today's", "the best plan")),
    ],
    method:
      `Each of ${countText(risk.trials.length)} trials, with seed ${sampling.seed}, draws the uncertain inputs anew and holds them throughout. ` +
      "Day-to-day swings in demand are not part of it. The shares of the spread are estimates, and may add up to less than 100%.",
    notes: cautionsOn(today),
    paragraphs: [
      { heading: "The ranges behind the trials", sentences: uncertainties.map((each) => rangeInWords(given, each)) },
    ],
    leadsWithTable: true,
    sections: [
      sectionOfLines(
        money.label,
        ["", ...COLUMNS],
        [
          { label: "On your inputs", kind: "money", cells: [measure.of(today), ""] },
          { ...both("Average", "mean"), isTotal: true },
          both("1 trial in 20 is below", "p5"),
          both("Half are below", "p50"),
          both("1 trial in 20 is above", "p95"),
          both("Standard deviation", "sd"),
          ...(sign > 0 ? [both("Chance of a loss", "chanceOfLoss", "percent")] : []),
          { label: "Chance that the line falls short", kind: "percent", cells: [risk.chanceOfStockOut || "", ""] },
          { label: "Chance of no best plan", kind: "percent", cells: ["", risk.chanceOfNoPlan || ""] },
        ],
      ),
      driversSection(today, risk, sign, money),
    ],
    charts: [
      {
        kind: "column",
        title: `Spread of ${money.name} if ${replans ? "you plan again" : "the plan is kept"}`,
        xAxis: axisOfFigure(money),
        yAxis: { title: "Share of trials", percent: true },
        x: bins.map(({ middle }) => middle),
        series: [{ name: "Share of trials", cells: bins.map(({ shares }) => shares[0]) }],
      },
    ],
  };
}

function driversSection({ model: { given } }: Answer, { drivers }: Risk, sign: number, money: Figure): Section {
  // Each share is estimated alone, so by chance they may add up to more than the whole.
  const whole = Math.max(
    1,
    drivers.reduce((sum, { shareOfSpread }) => sum + shareOfSpread, 0),
  );
  const rows = drivers.map(({ parameter, shareOfSpread, correlation }) => {
    const direction = Math.abs(correlation) < 0.05 ? "barely moves" : sign * correlation > 0 ? "rises" : "falls";
    return [inputName(given, parameter), Math.floor((1000 * shareOfSpread) / whole) / 1000, direction];
  });
  return {
    heading: "What is uncertain",
    table: [["Input", "Share of the spread", `As it rises, ${money.name}`], ...rows],
    kindAt: (_, column) => (column === 1 ? "percent" : "asTyped"),
    groupAt: () => "",
  };
}

function rangeInWords(draft: Draft, { parameter, distribution, args }: Uncertainty): string {
  const names = DISTRIBUTIONS[distribution].argumentNames;
  const drawn = args.map((value, at) => `${names[at]} ${sayInput(draft, parameter, value)}`);
  return `${inputName(draft, parameter)}: ${distribution}, with ${formatList(drawn)}.`;
}

/** Warns if an input's range does not include its own value, since the range may be left over from other inputs. */
function offCentre(today: Answer, uncertainty: Uncertainty): string[] {
  const { parameter } = uncertainty;
  const value = currentValue(today.model, parameter, today);
  const [low, high] = [0.005, 0.995].map((probability) => quantileOf(uncertainty, probability));
  const show = (each: number): string => sayInput(today.model.given, parameter, each);
  const room = 0.01 * (high - low) + 1e-9 * Math.abs(high);
  return value >= low - room && value <= high + room
    ? []
    : [
        `${inputName(today.model.given, parameter)} is ${show(value)} in your inputs, outside the range you gave it, so these trials are about other inputs.`,
      ];
}
