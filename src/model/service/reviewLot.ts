// With a review period an order is placed at each review, so the lot is not chosen: it is the demand between two.
import { clamp } from "../limits";
import { LotRange, OtherDecisions, lotRanges, lotsIn, stepsUp } from "../lotRanges";
import { demandAt } from "../market";
import { Model } from "../model";
import { goodShare } from "../supply";

/** The lot that lasts one review. 0 without a review period. */
export function lotOfOneReview({ stocking, market, supply }: Model, { price, share }: OtherDecisions): number {
  return stocking?.review ? (stocking.review * demandAt(market, price)) / goodShare(supply, share) : 0;
}

let last: { model: Model; at: OtherDecisions; ranges: LotRange[] } | undefined;

/** A search over the lot asks for the same ranges many times, so the last answer is kept. */
function rangesAt(model: Model, at: OtherDecisions): LotRange[] {
  const isSame =
    last?.model === model && last.at.price === at.price && last.at.rate === at.rate && last.at.share === at.share;
  if (!isSame) last = { model, at, ranges: lotRanges(model, model.lotRules ?? [], at) };
  return last!.ranges;
}

/** The least lot from `wanted` up that keeps to every limit; failing that, the largest. Undefined if none does. */
export function allowedLot(model: Model, at: OtherDecisions, wanted: number): number | undefined {
  const step = model.amounts.lotMultiple;
  const rounded = step ? step * stepsUp(wanted, step) : wanted;
  const lots = rangesAt(model, at).flatMap((range) => {
    const ends = lotsIn(model, range);
    return ends ? clamp(rounded, ...ends) : [];
  });
  return lots.find((lot) => lot >= rounded) ?? lots.pop();
}

/** Whether the review period sets the lot. A Lot size among the inputs outranks it. */
export const isLotByReview = ({ stocking, limits }: Model): boolean =>
  Boolean(stocking?.review) && limits.lotSize.fixed === undefined;
