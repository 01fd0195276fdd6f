// How fast a product is made: the hours that a lot takes on a line, or the most that one period allows without one.
import { calendarLack } from "../../../model/conversion";
import { notUsed } from "../../../model/doubts";
import { periodsIn } from "../../../model/durations";
import { formatNumber } from "../../../model/format";
import { Parameter, nameOf } from "../../../model/inputs";
import { Hours, Series } from "../../../periods/problem";
import { Figures } from "./figures";
import { periodsPerUnit, setupHoursOf } from "./times";

export interface Pace {
  setupHours: number;
  hoursPerUnit: number;
  /** Infinity where only the line's hours limit it. */
  mostUnits: Series;
}

export const rateKeyOf = (figures: Figures): Parameter | undefined =>
  (["rate", "maxRate"] as const).find((key) => figures.has(key));

const reworkedShare = ({ amounts }: Figures): number => amounts.defectRate * (1 - amounts.scrapShare);

export function paceOnLine(figures: Figures, hours: Hours): Pace {
  const { amounts, doubts } = figures;
  const rateKey = rateKeyOf(figures);
  let hoursPerUnit = amounts.hoursPerUnit;
  if (hoursPerUnit && rateKey) {
    const implied = hoursIn(figures, rateKey) / amounts[rateKey];
    if (!(Math.abs(implied / hoursPerUnit - 1) < 0.01))
      doubts.push(notUsed(rateKey, "Hours per unit says how long a lot takes. Remove one of them."));
  } else if (rateKey) hoursPerUnit = hoursFromRate(figures, rateKey, hours);
  else if (!figures.isGiven("hoursPerUnit"))
    figures.needs("hoursPerUnit", "Add Hours per unit, or a Production rate per hour: a lot must fit Hours available.");
  if (reworkedShare(figures) && amounts.reworkRate)
    hoursPerUnit += reworkedShare(figures) * hoursFromRate(figures, "reworkRate", hours);
  else if (reworkedShare(figures)) figures.notes.push("Rework takes no hours, since there is no Rework rate.");
  return { setupHours: setupHoursOf(figures), hoursPerUnit, mostUnits: figures.constant(Infinity) };
}

/** The hours in the period that a rate is stated per; NaN if the calendar does not tell. */
function hoursIn({ draft, period }: Figures, key: Parameter): number {
  const per = draft.periods?.stated[key] ?? period;
  return per ? periodsIn(draft, "hour", per) : NaN;
}

function hoursFromRate(figures: Figures, key: Parameter, { regular }: Hours): number {
  const { draft, period, problems, notes } = figures;
  const [rates, per] = [figures.stated(key), draft.periods?.stated[key] ?? period];
  if (rates.some((rate) => rate !== rates[0])) {
    const message = `Give one ${nameOf(key)} for all periods, and vary Hours available: TIMELINE cannot vary both.`;
    problems.push({ keys: [key], message });
    return 0;
  }
  const hours = hoursIn(figures, key);
  if (hours) return hours / rates[0];
  if (per === period && regular[0] > 0 && regular.every((each) => each === regular[0])) {
    notes.push(`${nameOf(key)} is taken as what the ${formatNumber(regular[0])} hours available can do.`);
    return regular[0] / rates[0];
  }
  const isDaily = per === "day" || per === "calendar day";
  const { missing, cure } = calendarLack(isDaily ? { ...draft, workingDays: draft.workingDays || 1 } : draft, "hour");
  const is = `${nameOf(key)} is ${formatNumber(rates[0])} per ${per ?? "period"}`;
  problems.push({ keys: [key], missing, message: `${cure} Or give it per hour: ${is}, and the line is in hours.` });
  return 0;
}

/** With no hours given, a rate allows one period's output, less the time of the setup and the rework. */
export function paceAlone(figures: Figures): Pace {
  const rateKey = rateKeyOf(figures);
  const unused = (["hoursPerUnit", "setupTime"] as const).filter(
    (key) => figures.has(key) && !(key === "setupTime" && (rateKey || figures.draft.costed?.includes(key))),
  );
  for (const key of unused) figures.doubts.push(notUsed(key, "Add Hours available, the hours that a period has."));
  if (!rateKey) return { setupHours: 0, hoursPerUnit: 0, mostUnits: figures.constant(Infinity) };
  if (figures.amounts.setupTime && !figures.draft.timedIn?.setupTime)
    figures.problems.push({ keys: ["setupTime"], message: "Add minutes, hours or days to the label of Setup time." });
  const running = Math.max(0, 1 - figures.amounts.setupTime * periodsPerUnit(figures, "setupTime"));
  const [rates, reworkRates] = [figures.series(rateKey), figures.series("reworkRate")];
  const mostUnits = figures.each((at) => {
    const rework = reworkRates[at] ? reworkedShare(figures) / reworkRates[at] : 0;
    return (running * rates[at]) / (1 + rework * rates[at]);
  });
  return { setupHours: 0, hoursPerUnit: 0, mostUnits };
}
