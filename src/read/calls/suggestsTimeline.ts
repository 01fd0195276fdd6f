// Whether a range that was read for a steady plan looks like a plan by period.
import { hasContent, ownLabelOf } from "../field";
import { timelineInputNamed } from "../labels/timeline";
import { signsIn } from "../layout/headings";
import { Reading } from "../values/index";
import { isUneven } from "../values/outlooks";

const ROWS_SAMPLED = 50;

/** "Hours available per year" is a steady plan's calendar, and does not count. */
export const hasTimelineInput = ({ matching: { fields, matches } }: Reading): boolean =>
  fields.some(
    (field) =>
      (hasContent(field) || field.isPair) &&
      timelineInputNamed(field.label) &&
      !matches.some((match) => match.field === field),
  );

/** It has an input that only a timeline takes, a forecast by period, or uneven periods that are not called sales. */
export function suggestsTimeline(reading: Reading): boolean {
  const { fields } = reading.matching;
  const demand = fields.find(({ history }) => history);
  if (hasTimelineInput(reading)) return true;
  if (!demand) return false;
  const history = demand.history!;
  const isPast =
    signsIn(ownLabelOf(demand)).has("sales") || fields.some(({ label }) => signsIn(label).has("servicelevel"));
  const sample = Array.from({ length: Math.min(demand.count, ROWS_SAMPLED) }, (_, row) => history.at(row));
  return history.isForecast || (!isPast && sample.some((own) => own && isUneven(history, own)));
}
