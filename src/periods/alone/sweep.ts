// One pass through the stages, which finds the least cost of every amount of supply after each.
import { Curve, Curves, HIGH, PIECE } from "./curve";
import { Span, addHolding, lowerByLot, lowerTo } from "./envelope";
import { Beam, packsAbove, prune, reversed } from "./guide";
import { Stage, Stages } from "./stages";

export interface Pruning {
  guides: Curves;
  beam: Beam;
}

const [partLots, moved, reachable, partGuide] = [new Curve(), new Curve(), new Curve(), new Curve()];

/**
 * Fills `curves`, and returns how many stages some plan gets through, or "tired" once the work passes `mostWork`.
 * Coarse stages need pruning.
 */
export function sweep(problem: Stages, curves: Curves, mostWork: number, pruning?: Pruning): number | "tired" {
  const { stages, axis, enough } = problem;
  curves.at(0).reset(axis, 0, 0).add(0, 0, 0, 0);
  for (let index = 0; index < stages.length; index++) {
    const stage = stages[index];
    const before = curves.at(index);
    const after = curves.at(index + 1);
    after.reset(axis, stage.need, enough).addMoved(before, 0, 0);
    for (const range of stage.ranges) {
      if (stage.isCoarse) lowerByPacks(after, before, stage, range, pruning!.guides.at(index), pruning!.beam);
      else lowerByLot(after, before, range, stage.need, stage.top);
      if (axis.work > mostWork) return "tired";
    }
    if (pruning) prune(after, pruning.guides.at(index), pruning.beam);
    if (after.end === 0) return index;
    addHolding(after, stage.holding, stage.used);
  }
  return stages.length;
}

/**
 * Lowers `target` by a lot of whole packs. There may be millions of such lots, so it takes or leaves half of the packs,
 * then half of the rest, and so on, and prunes each time as if the rest could be any amount.
 */
function lowerByPacks(target: Curve, source: Curve, stage: Stage, range: Span, guide: Curve, beam: Beam): void {
  const { axis } = source;
  const { step, need, top } = stage;
  const { slope } = range;
  let packs = packsAbove(range, step, axis);
  reachable.reset(axis, need, top).addMoved(guide, 0, 0);
  partLots.reset(axis, need - packs * step, top).addMoved(source, range.least, range.cost);
  for (let round = 0; packs > 0 && partLots.end > 0; round++) {
    if (round === 0 || partLots.end > PIECE * Math.min(beam.width, 16)) {
      const [low, high] = [partLots.data[0], partLots.data[partLots.end - PIECE + HIGH]];
      const rest = reversed({ least: 0, most: packs * step, cost: 0, slope });
      lowerByLot(partGuide.reset(axis, low, high), reachable, rest, low, high);
      prune(partLots, partGuide, beam);
    }
    const taken = Math.ceil(packs / 2);
    packs -= taken;
    moved.reset(axis, need - packs * step, top).addMoved(partLots, taken * step, slope * taken * step);
    lowerTo(partLots, moved);
  }
  lowerTo(target, moved.reset(axis, need, top).addMoved(partLots, 0, 0));
}
