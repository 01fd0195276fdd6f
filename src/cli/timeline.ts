// The command timeline. A plan by period is often spread over sheets: the demand, the products and the hours.
import { finish } from "../model/job";
import {
  NoAnswerError,
  Source,
  TimelineInputs,
  ledgerOf,
  nameOfField,
  readTimeline,
  unlessRefused,
  withFixes,
} from "../read";
import { planTimeline } from "../results/timeline/plan";
import { fitsHours } from "../results/timeline/totals";
import { TIMELINE_VIEWS, timelineView } from "../results/timeline/views";
import { readView } from "../results/view";
import { asFlag } from "./fixes";
import { render } from "./output";
import { FileCommand } from "./solving";
import { sourcesOf } from "./sources";
import { SheetChoice } from "./xlsx";

/** A heading above this is a date, since no year or period number is so large. */
const FIRST_DATE = 10_000;

const hasDemandByPeriod = (source: Source): boolean => unlessRefused(() => readTimeline(source)) !== undefined;

const holdsNumbers = ({ cells }: Source): boolean => cells.some((row) => row.some((cell) => typeof cell === "number"));

/**
 * The sheet with the demand, then every other that has a number. None is dropped for having labels that EPQ does not
 * know.
 */
const planSheets: SheetChoice = (sheets) => {
  const filled = sheets.filter(({ source }) => holdsNumbers(source));
  const first = filled.length > 1 ? filled.find(({ source }) => hasDemandByPeriod(source)) : undefined;
  return first ? [first, ...filled.filter((sheet) => sheet !== first)] : [];
};

/** Each number that was left out, with the flags that would use it. */
const openNumbers = ({ reading }: TimelineInputs): string[] =>
  ledgerOf(reading)
    .filter(({ state }) => state === "open")
    .map(({ field, fixes }) => withFixes(`Not used: ${nameOfField(field)}.`, fixes, asFlag));

/** A plan that needs more hours than there are is still printed, and the command then fails. */
export const timeline: FileCommand = (file, options, warn) => {
  const view = readView(options.view, TIMELINE_VIEWS);
  const inputs = readTimeline(...sourcesOf(file, { ...options, joinsSheets: planSheets }, warn));
  openNumbers(inputs).forEach((text) => warn(text));
  // The command has no number formats, so a date heading is spelled out.
  const headings = inputs.headings.map((heading, at) =>
    Number(heading) > FIRST_DATE ? inputs.periodNames[at] : heading,
  );
  const planned = finish(planTimeline({ ...inputs, headings }));
  process.stdout.write(render(timelineView(planned, view), options.format, view === "summary"));
  if (view !== "summary") planned.notes.forEach((note) => warn(note));
  if (!fitsHours(planned)) throw new NoAnswerError(planned.status);
};
