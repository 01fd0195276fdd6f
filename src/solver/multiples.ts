import { clamp } from "../model/limits";
import { Aim, Landscape, Peak, Point, climb, slackAt, splitOf } from "./search";
import { isOutOfWork } from "./work";

/** After so many splits the search stops. Its bound is still true, but too high for a proof. */
const MOST_SPLITS = 5000;

/** The best multiple of `step`, by branch and bound. `low` and `high` are multiples, or open ends. */
export function bestMultiple<P extends Point>(
  landscape: Landscape<P>,
  step: number,
  { low, start, high }: { low: P; start: P; high: P },
  aim: Aim,
): Peak<P> {
  let best = high.value > low.value ? high : low;
  let bound = -Infinity;
  let splits = 0;
  const at = (steps: number): P => landscape.probe(clamp(steps * step, low.at, high.at));
  // The climb passes lots between multiples, which are not plans. A high value there must not make the search give up.
  const aimOfClimb = { ...aim, givesUpAbove: Infinity };

  /** The multiples on each side of the local maximum that a point leads to. */
  const multiplesAbove = (point: P): [P, P] => {
    const steps = climb(landscape, point, low.at, high.at, aimOfClimb).at / step;
    const below = at(Math.floor(steps));
    const above = at(Math.ceil(steps));
    if (above.value >= best.value) best = above;
    if (below.value >= best.value) best = below;
    return [below, above];
  };

  const cover = (left: P, right: P): void => {
    if (right.at - left.at < 1.5 * step || best.value > aim.givesUpAbove) return;
    const ceiling = landscape.ceiling(left, right);
    const exact = Math.max(best.value, landscape.floor) + landscape.tolerance * best.turnover;
    // Where the numbers overflow, the ceiling is NaN, and splitting would not mend it.
    const isOpen = ceiling > Math.max(exact, best.value + slackAt(aim, best));
    const steps = isOpen ? Math.round(splitOf(landscape, left, right, best, ceiling) / step) : NaN;
    const inside = clamp(steps, Math.round(left.at / step) + 1, Math.round(right.at / step) - 1);
    if (!(inside * step > left.at && inside * step < right.at) || ++splits > MOST_SPLITS || isOutOfWork()) {
      bound = Math.max(bound, Number.isNaN(ceiling) ? Infinity : ceiling);
      return;
    }
    const middle = at(inside);
    if (middle.value > best.value) {
      best = middle;
      multiplesAbove(middle);
    }
    cover(left, middle);
    cover(middle, right);
  };

  const [below, above] = multiplesAbove(start);
  cover(low, below);
  cover(above, high);
  return { best, bound: best.value > aim.givesUpAbove ? Infinity : Math.max(bound, best.value) };
}
