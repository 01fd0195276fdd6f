// A search may take many seconds, so it is made once for each reading, however often its view is opened or changed.
import { Job } from "../../model/job";
import { TimelineInputs } from "../../read";
import { Report } from "../../reports/report";
import { timelineReport } from "../../reports/timeline/plan";
import { timelineSweepReport } from "../../reports/timeline/sweep";
import { planTimeline } from "../../results/timeline/plan";
import { TimelineSwept } from "../../results/timeline/sweep";
import { Timeline } from "../../results/timeline/timeline";
import { ChosenTimeline } from "./byPeriod";

interface Work {
  job: Job<unknown>;
  ended?: IteratorReturnResult<unknown>;
}

const works = new WeakMap<TimelineInputs, Map<string, Work>>();

/** Work that was left unfinished goes on where it stopped. Work that failed is tried afresh. */
function* once<T>(inputs: TimelineInputs, key: string, start: () => Job<T>): Job<T> {
  const own = works.get(inputs) ?? new Map<string, Work>();
  const work = own.get(key) ?? { job: start() };
  works.set(inputs, own.set(key, work));
  try {
    while (!work.ended) {
      const step = work.job.next();
      if (step.done) work.ended = step;
      else yield step.value;
    }
  } catch (error) {
    own.delete(key);
    throw error;
  }
  return work.ended.value as T;
}

export function plannedOnce({
  timeline: inputs,
  request,
}: ChosenTimeline): Job<{ timeline: Timeline; report: Report }> {
  return once(inputs, "plan", function* () {
    const timeline = yield* planTimeline(inputs);
    return { timeline, report: timelineReport(timeline, { sources: request.sources }) };
  });
}

export function sweptOnce({ timeline }: ChosenTimeline, swept: TimelineSwept, factors: number[]): Job<Report> {
  return once(timeline, `${swept} ${factors}`, () => timelineSweepReport(timeline, swept, factors));
}
