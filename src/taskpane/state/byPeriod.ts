// The inputs as a plan by period reads them. The pane adds no default here, so that it gives what the formula gives.
import { INPUTS, InputKey } from "../../model/inputs";
import { finish } from "../../model/job";
import { InputError, Problem, Reading, TimelineInputs, argumentsOf, overridesIn, readTimeline } from "../../read";
import { withRealDates } from "../../reports/timeline/dates";
import { refuseIfTooLarge } from "../../results/timeline/limits";
import { lineProblemsOf } from "../../results/timeline/problem/index";
import { Extra, LabelMatch } from "./settings";
import { Found, PlacedInputs, Understood, understand, unread } from "./understand";

export interface ChosenTimeline extends PlacedInputs {
  timeline: TimelineInputs;
}

export interface ReadByPeriod extends Understood {
  /** Undefined if the range has no demand by period. */
  byPeriod?: ChosenTimeline;
}

/** Both readings of a range. The second is made when it is first asked for. */
export interface ReadBothWays extends Understood {
  asTimeline(): ReadByPeriod;
}

/** Only this many products are checked here, since this check cannot pause. Planning finds any fault further down. */
const PRODUCTS_CHECKED = 1000;

function offeredFor({ matching }: Reading): InputKey[] {
  const keys: InputKey[] = matching.has("hoursAvailable") ? ["overtimeHours", "overtimeCost"] : ["hoursAvailable"];
  return keys.filter((key) => !matching.has(key));
}

/**
 * Do not offer to type an input that only some products lack: the typed value would replace those of all the others.
 */
function toMendOnSheet(problem: Problem, reading: Reading | undefined): Problem {
  const isInList =
    reading?.columns &&
    problem.missing?.some((key) => reading.matching.given(key).some(({ field }) => field.count > 1));
  return isInList ? { ...problem, missing: undefined } : problem;
}

function understandByPeriod(found: Found, matches: LabelMatch[], extras: Extra[]): ReadByPeriod {
  const understood: ReadByPeriod = unread(found, matches, extras);
  try {
    const { request } = understood.asked;
    const timeline = withRealDates(readTimeline(...argumentsOf(request)), request);
    const { reading, products } = timeline;
    const inputs = { kind: reading.columns ? "products" : "block", reading } as const;
    understood.reading = reading;
    understood.byPeriod = { ...understood.asked, inputs, timeline };
    understood.notices.push(...overridesIn(reading));
    understood.offered.push(...offeredFor(reading));
    refuseIfTooLarge(timeline);
    finish(lineProblemsOf({ ...timeline, products: products.slice(0, PRODUCTS_CHECKED) }));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    understood.problems.push(...error.problems.map((problem) => toMendOnSheet(problem, understood.reading)));
  }
  return understood;
}

export function readBothWays(found: Found, matches: LabelMatch[], extras: Extra[]): ReadBothWays {
  let byPeriod: ReadByPeriod | undefined;
  return {
    ...understand(found, matches, extras),
    asTimeline: () => (byPeriod ??= understandByPeriod(found, matches, extras)),
  };
}

/** The inputs that the pane should ask for. It asks for Hours available rather than a whole calendar. */
export function missingByPeriod({ problems, reading }: Understood): InputKey[] {
  const keys = [...new Set(problems.flatMap(({ missing }) => missing ?? []))];
  if (!keys.includes("hoursPerDay") || reading!.matching.has("hoursAvailable")) return keys;
  return [...keys.filter((key) => !INPUTS[key].counts), "hoursAvailable"];
}
