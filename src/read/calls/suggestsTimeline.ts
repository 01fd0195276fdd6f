// Whether a range that was read for a steady plan looks like a plan by period.
import { hasContent, ownLabelOf } from "../field";
import { timelineInputNamed } from "../labels/timeline";
import { signsIn } from "../layout/headings";
import { Reading } from "../values/index";
import { isUneven } from "../values/outlooks";

const ROWS_SAMPLED = 50;

/** It has an input that only a timeline takes, a forecast by period, or uneven periods that are not called sales. */
export function suggestsTimeline({ matching: { fields, matches } }: Reading): boolean {
  // "Hours available per year" is a steady plan's calendar.
  const isOfTimeline = fields.some(
    (field) => hasContent(field) && timelineInputNamed(field.label) && !matches.some((match) => match.field === field),
  );
  const demand = fields.find(({ history }) => history);
  if (isOfTimeline || !demand) return isOfTimeline;
  const history = demand.history!;
  const isPast =
    signsIn(ownLabelOf(demand)).has("sales") || fields.some(({ label }) => signsIn(label).has("servicelevel"));
  const sample = Array.from({ length: Math.min(demand.count, ROWS_SAMPLED) }, (_, row) => history.at(row));
  return history.isForecast || (!isPast && sample.some((own) => own && isUneven(history, own)));
}
