// What a lot of another size would cost, with the rate, the price and the share held as planned.
import { orderedShare } from "../model/discounts";
import { CostLine, Model } from "../model/model";
import { bisect, evenSteps } from "../model/numerics";
import { costOf, costOfKinds } from "../model/profit";
import { brokenLimits } from "../model/runnable";
import { movesWithLot } from "../model/service/safety";
import { needsWholeLot } from "../solver/wholeLots";
import { Answer } from "./vary";

export interface CurvePoint {
  lotSize: number;
  setups: number;
  holding: number;
  /** Setups plus holding, plus any discount that this lot forgoes. */
  together: number;
}

/** A lot is near the best if it adds at most this share to the cost of the plan's setups and stock. */
export const NEAR_BEST = 0.01;

/** The unbroken run of allowed lots around the plan's that cost at most `extra` more. Undefined if it has only that lot. */
export function nearBestLots({ model, plan }: Answer): { from: number; to: number; extra: number } | undefined {
  if (model.limits.lotSize.fixed !== undefined || model.stocking?.review) return undefined;
  const extra = NEAR_BEST * costOfKinds(model, plan, ["lots", "holding"]);
  const most = costOf(model, plan) + extra;
  const anyStep: Model = { ...model, amounts: { ...model.amounts, lotMultiple: 0 } };
  const isNear = (lotSize: number): boolean =>
    costOf(model, { ...plan, lotSize }) <= most && brokenLimits(anyStep, { ...plan, lotSize }).length === 0;
  const edge = (stride: number): number => {
    let lot = plan.lotSize;
    for (let steps = 0; steps < 500 && isNear(lot * stride); steps++) lot *= stride;
    return bisect(isNear, lot, lot * stride)[0];
  };
  const step = model.amounts.lotMultiple || (needsWholeLot(model) ? 1 : 0);
  const [low, high] = [edge(1 / 1.01), edge(1.01)];
  const [from, to] = step ? [step * Math.ceil(low / step - 1e-6), step * Math.floor(high / step + 1e-6)] : [low, high];
  return to > from * (1 + 1e-6) ? { from, to, extra } : undefined;
}

const POINTS = 61;

/** Always POINTS points, by rising lot. They include the lots in `marked`, and both sides of each price break. */
export function costCurve({ model, plan }: Answer, marked: number[]): CurvePoint[] {
  const from = Math.min(0.3 * plan.lotSize, 0.85 * Math.min(...marked));
  const to = Math.max(2.4 * plan.lotSize, 1.15 * Math.max(...marked));
  const { discounts } = model.supply;
  const breaks = (discounts?.tiers ?? [])
    .map((tier) => tier.from / orderedShare(discounts!, plan.share))
    .filter((lot) => lot > from && lot < to);
  const special = [...marked, ...breaks.flatMap((lot) => [lot * (1 - 1e-6), lot])];
  const lots = [...special, ...evenSteps(Math.log(from), Math.log(to), POINTS - special.length).map(Math.exp)];
  const stock: CostLine["kind"][] = movesWithLot(model) ? ["holding", "safety"] : ["holding"];
  const points = lots
    .sort((first, second) => first - second)
    .map((lotSize) => {
      const [setups, holding] = [["lots"] as const, stock].map((kinds) =>
        costOfKinds(model, { ...plan, lotSize }, kinds),
      );
      return { lotSize, setups, holding, rest: costOf(model, { ...plan, lotSize }) - setups - holding };
    });
  const leastRest = Math.min(...points.map(({ rest }) => rest));
  return points.map(({ rest, ...point }) => ({
    ...point,
    together: point.setups + point.holding + (discounts ? rest - leastRest : 0),
  }));
}
