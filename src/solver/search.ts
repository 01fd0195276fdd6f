// Branch and bound along one decision. docs/proof.md has the argument.
import { clamp } from "../model/limits";
import { isOutOfWork } from "./work";

/** The best that can be done with one decision held at `at`. */
export interface Point {
  at: number;
  value: number;
  /** Revenue plus cost, the size against which errors in `value` are judged. */
  turnover: number;
  /** The best `at` for this point's other decisions. Moving there never loses. */
  next: number;
}

export interface Landscape<P extends Point> {
  /** How near, as a share of turnover, the bound must come to the best value. */
  tolerance: number;
  /** Values up to this are of no interest. */
  floor: number;
  probe(at: number): P;
  /** A value that nothing between the two points exceeds. */
  ceiling(left: P, right: P): number;
  /** The place `fraction` of the way from one position to another. */
  between(left: number, right: number, fraction: number): number;
  /** Where to split the piece from `peak` to `other`, whose ceiling is `excess` above the peak. By default, halfway. */
  besidePeak?(peak: P, other: P, excess: number): number;
}

export interface Peak<P extends Point> {
  best: P;
  /** Nothing in the range has a higher value. */
  bound: number;
}

/** Most searches only have to show that their range loses to a plan found elsewhere, which takes far fewer steps. */
export interface Aim {
  /** The value to beat. A search that beats it is as exact as one with no aim. */
  rival: number;
  /** Below the rival, the bound may lie this share of the way from the best value up to the rival. */
  slack: number;
  /** Once a value is above this, the caller has no use for a bound. The search stops and gives Infinity for it. */
  givesUpAbove: number;
}

export const NO_AIM: Aim = { rival: -Infinity, slack: 0, givesUpAbove: Infinity };

/** The aim of a search whose best point is wanted only if it beats the rival. */
export const aimToBeat = (rival: Point | undefined): Aim =>
  rival ? { rival: rival.value, slack: 1, givesUpAbove: Infinity } : NO_AIM;

/** How far above a point's value the aim lets the bound lie. */
export function slackAt({ rival, slack }: Aim, { value }: Point): number {
  return value < rival && value > -Infinity ? slack * (rival - value) : 0;
}

/** Differences below this share of turnover are rounding. */
const NOISE = 1e-14;
/** After so many splits the search stops. Its bound is still true, but too high for a proof. */
const MOST_SPLITS = 50_000;

/** Climbs to a local maximum, then splits the range until no piece can beat the best point. */
export function findPeak<P extends Point>(landscape: Landscape<P>, low: P, start: P, high: P, aim = NO_AIM): Peak<P> {
  const search = new PeakSearch(landscape, low, high, aim);
  if (search.best.next !== search.best.at) search.best = climb(landscape, search.best, low.at, high.at, aim);
  const summit = climb(landscape, start, low.at, high.at, aim);
  if (search.isBeatenBy(summit)) search.best = summit;
  search.cover(low, summit);
  search.cover(summit, high);
  // The tolerance is a share of the best plan's turnover. If a smaller plan took the lead, pieces that were set aside
  // earlier may now be too high, so cover the range again.
  if (search.best.value > landscape.floor && search.bound > search.enough(low, high)) {
    search.bound = -Infinity;
    search.cover(low, high);
  }
  const { best, bound } = search;
  return { best, bound: best.value > aim.givesUpAbove ? Infinity : Math.max(bound, best.value) };
}

class PeakSearch<P extends Point> {
  best: P;
  /** The highest ceiling of the pieces that have been set aside. */
  bound = -Infinity;
  private splits = 0;

  constructor(
    private readonly landscape: Landscape<P>,
    private readonly low: P,
    private readonly high: P,
    private readonly aim: Aim,
  ) {
    this.best = high.value > low.value ? high : low;
  }

  isBeatenBy(point: P): boolean {
    return point.value > this.best.value + NOISE * point.turnover;
  }

  /** A piece whose ceiling is no higher than this is set aside. */
  enough(left: P, right: P): number {
    const { best, landscape } = this;
    const { floor, tolerance } = landscape;
    const exact =
      best.value > floor
        ? best.value + tolerance * best.turnover
        : floor + tolerance * Math.min(left.turnover, right.turnover);
    return Math.max(exact, best.value + slackAt(this.aim, best));
  }

  cover(left: P, right: P): void {
    const { landscape, aim } = this;
    if (left.at >= right.at || this.best.value > aim.givesUpAbove) return;
    let middle = this.best;
    if (middle.at <= left.at || middle.at >= right.at) {
      const ceiling = landscape.ceiling(left, right);
      const at = ceiling > this.enough(left, right) ? splitOf(landscape, left, right, this.best, ceiling) : NaN;
      if (!(at > left.at && at < right.at) || ++this.splits > MOST_SPLITS || isOutOfWork()) {
        this.bound = Math.max(this.bound, Number.isNaN(ceiling) ? Infinity : ceiling);
        return;
      }
      middle = landscape.probe(at);
      if (this.isBeatenBy(middle)) this.best = climb(landscape, middle, this.low.at, this.high.at, aim);
    }
    this.cover(left, middle);
    this.cover(middle, right);
  }
}

/** Only the pieces that touch the best point need to be narrow. Any other is halved. */
export function splitOf<P extends Point>(landscape: Landscape<P>, left: P, right: P, best: P, ceiling: number): number {
  if (landscape.besidePeak && (left.at === best.at || right.at === best.at)) {
    const at = landscape.besidePeak(best, left.at === best.at ? right : left, ceiling - best.value);
    if (at > left.at && at < right.at) return at;
  }
  return landscape.between(left.at, right.at, 1 / 2);
}

/** Follows `next` uphill to a local maximum, with secant steps wherever they do not lose. */
export function climb<P extends Point>(landscape: Landscape<P>, start: P, low: number, high: number, aim: Aim): P {
  let previous = start;
  let current = start;
  for (let step = 0; step < 40 && !(current.value > aim.givesUpAbove); step++) {
    const safe = clamp(current.next, low, high);
    const move = Math.abs(safe - current.at) / current.at;
    // A move by the share m gains about m² of the costs that it trades, and those are less than the turnover.
    if (!(move > 1e-13) || safe === Infinity || move * move * current.turnover < slackAt(aim, current)) break;
    const pull = current.next - current.at;
    const slope = (pull - (previous.next - previous.at)) / (current.at - previous.at);
    const leap = slope < 0 ? clamp(current.at - pull / slope, Math.max(low, safe / 4), Math.min(high, safe * 4)) : safe;
    const leastAccepted = current.value - NOISE * current.turnover;
    let reached = landscape.probe(leap);
    if (reached.value < leastAccepted && leap !== safe) reached = landscape.probe(safe);
    if (!(reached.value >= leastAccepted)) break;
    previous = current;
    current = reached;
  }
  return current;
}

/**
 * The most a convex function can be along an arc of a conic, given its values at the arc's ends and at the apex
 * where their tangents meet. `bulge` is the squared weight of the apex: 1 for a parabola.
 */
export function arcCeiling(left: number, apex: number, right: number, bulge: number): number {
  const top = Math.max(left, right);
  const rise = apex - top;
  if (rise <= 0) return top;
  if (rise === Infinity) return Infinity;
  const drop = Math.abs(left - right);
  const root = Math.sqrt(4 * bulge * rise * (rise + drop) + drop * drop);
  return top + (2 * bulge * rise * rise) / (2 * bulge * rise + drop + root);
}

/** The inverse: the highest apex at which the arc's ceiling is no more than `ceiling`, or than its higher end. */
export function apexForCeiling(left: number, ceiling: number, right: number, bulge: number): number {
  const top = Math.max(left, right);
  return ceiling > top ? ceiling + Math.sqrt(((ceiling - left) * (ceiling - right)) / bulge) : top;
}
