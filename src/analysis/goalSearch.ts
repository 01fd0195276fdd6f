// The search of a goal seek: a scan outwards from today's value, narrowed wherever the output may meet the target.
import { clamp } from "../model/limits";
import { lowestBetween } from "../model/numerics";
import { withWorkLimit, workDone } from "../solver/work";

export interface Sample {
  at: number;
  /** Output less target; NaN where there is no plan. */
  miss: number;
  /** The largest miss that counts as meeting the target. */
  tolerance: number;
  /** The plan has no proof, so the last digits of its output are noise and not worth chasing. */
  isRough: boolean;
}

/** Work is the solver's count of plans weighed. The search gives up after enough for FEWEST_POINTS, within these limits. */
const ALLOWED_WORK = { least: 5e6, most: 4e7 };
const FEWEST_POINTS = 60;
/** Checking a point's inputs counts as so many plans. */
const WORK_OF_A_POINT = 1000;
/** A scan of the whole range takes about this many points. */
const POINTS_OF_A_SCAN = 500;
const LONGEST_STRIDE = 16;
const LEVEL_POINTS = 6;
/** As a share of the input. It is as fine as the scan's own first step. */
const NARROW_EDGE = 1e-4;

export class GoalSearch {
  readonly jumps: (Sample & { missAfter: number })[] = [];
  /** How far down and up the scan has come. */
  readonly reached: number[];
  closest: Sample | undefined;
  private work = 0;
  private allowedWork = ALLOWED_WORK.most;

  constructor(
    private readonly start: number,
    private readonly solveAt: (at: number) => Sample,
  ) {
    this.reached = [start, start];
  }

  distance(at: number): number {
    return Math.abs(at - this.start);
  }

  isOutOfWork(): boolean {
    return this.work > this.allowedWork;
  }

  /** Scans down and up in turn, always where it has come less far, until nothing nearer than a solution is left. */
  nearestSolution(steps: number[][], workOfScan: number): Sample | undefined {
    const origin = this.sample(this.start);
    if (Math.abs(origin.miss) <= 1e-4 * origin.tolerance) return origin;
    this.allowedWork = clamp(FEWEST_POINTS * this.work, ALLOWED_WORK.least, ALLOWED_WORK.most);
    const stride = Math.min(LONGEST_STRIDE, Math.max(1, Math.round((this.work * POINTS_OF_A_SCAN) / workOfScan)));
    const sides = steps.map((values, index) => ({ index, left: [...values], scanned: [origin] }));
    let best: Sample | undefined;
    while (!this.isOutOfWork()) {
      const nearest = best ? this.distance(best.at) : Infinity;
      // A dip shows only once the step beyond it is taken.
      const isOpen = ({ left, scanned }: (typeof sides)[0]): boolean =>
        left.length > 0 && this.distance(scanned[Math.max(0, scanned.length - 2)].at) < nearest;
      const [side] = sides.filter(isOpen).sort((a, b) => this.distance(a.left[0]) - this.distance(b.left[0]));
      if (!side) break;
      side.left.splice(0, stepsToSkip(side.scanned, side.left, stride));
      side.scanned.push(this.sample(side.left.shift()!));
      const [next, here, before] = side.scanned.slice(-3).reverse();
      const solution = (before && this.inDip(before, here, next)) ?? this.between(here, next);
      if (!this.isOutOfWork()) this.reached[side.index] = next.at;
      if (!solution) continue;
      side.left = [];
      if (this.distance(solution.at) < nearest) best = solution;
    }
    return best;
  }

  private sample(at: number): Sample {
    const before = workDone();
    const sample = withWorkLimit(() => this.solveAt(at), this.allowedWork - this.work);
    this.work += WORK_OF_A_POINT + workDone() - before;
    // A search that was cut short may not have found the plan that PLAN would give.
    if (this.isOutOfWork()) return { ...sample, miss: NaN };
    if (Math.abs(sample.miss) < Math.abs(this.closest?.miss ?? Infinity)) this.closest = sample;
    return sample;
  }

  /** Walks every change of sign, and every edge of the values that have a plan, from `near` to `far`. */
  private between(near: Sample, far: Sample): Sample | undefined {
    for (let edges = 0; edges < 4 && !sameSide(near, far) && !this.isOutOfWork(); edges++) {
      const [last, first] = this.narrowed(near, far);
      const [met] = [first, last].filter(meets).sort((a, b) => Math.abs(a.miss) - Math.abs(b.miss));
      if (met) return met;
      if (last.miss * first.miss < 0)
        this.jumps.push({ ...last, at: first.at === 0 ? 0 : last.at, missAfter: first.miss });
      near = first;
    }
    return undefined;
  }

  /** The last sample on the side of `inside`, and the first beyond. Every other step aims along a straight line. */
  private narrowed(inside: Sample, outside: Sample): [Sample, Sample] {
    const from = inside;
    /** The last two samples with a plan. At the edge of the plans, the line runs through these. */
    let planned = [inside, outside].filter(hasPlan);
    for (let step = 0; step < 240 && !this.isOutOfWork(); step++) {
      const middle = (inside.at + outside.at) / 2;
      if (middle === inside.at || middle === outside.at) break;
      const isEdge = !(hasPlan(inside) && hasPlan(outside));
      if (isEdge && this.isEdgeOfNoUse(planned, Math.abs(outside.at - inside.at))) break;
      const aimed = isEdge ? zeroOfLine(planned[0], planned[1] ?? planned[0]) : zeroOfLine(inside, outside);
      const isAimed = step % 2 === 0 && (aimed - inside.at) * (outside.at - aimed) > 0;
      const sample = this.sample(isAimed ? aimed : middle);
      if (sample.at === inside.at || sample.at === outside.at) break;
      if (sameSide(sample, from)) inside = sample;
      else outside = sample;
      if (hasPlan(sample)) planned = [planned[planned.length - 1], sample];
      // An output that meets the target exactly may do so over a whole stretch, whose near end is wanted.
      const nearEnough = (sample.isRough ? 1 : isEdge ? 1e-3 : 1e-6) * sample.tolerance;
      if (isAimed && sample.miss !== 0 && Math.abs(sample.miss) <= nearEnough) break;
    }
    return [inside, outside];
  }

  /** Whether the plans end within a narrow `width`, with an output that is level there and was nearer the target elsewhere. */
  private isEdgeOfNoUse([before, last]: Sample[], width: number): boolean {
    if (!last || width > NARROW_EDGE * Math.abs(last.at)) return false;
    const change = Math.abs(last.miss - before.miss);
    return Math.abs(last.miss) - Math.abs(this.closest!.miss) > 100 * change;
  }

  /** The output may reach the target and turn back between two steps. */
  private inDip(before: Sample, here: Sample, after: Sample): Sample | undefined {
    const sign = Math.sign(here.miss);
    const depth = sign * here.miss;
    const noise = here.tolerance + 1e-9 * depth;
    if (!(depth + noise < sign * before.miss && depth <= sign * after.miss)) return undefined;
    const heights: number[] = [];
    const height = (at: number): number => {
      // Once several points in a row are level, the bottom is reached.
      const latest = heights.slice(-LEVEL_POINTS);
      const isLevel = latest.length === LEVEL_POINTS && Math.max(...latest) - Math.min(...latest) <= 1e-14 * depth;
      if (isLevel || this.isOutOfWork()) return Infinity;
      heights.push(sign * this.sample(at).miss);
      return heights[heights.length - 1];
    };
    const turn = this.sample(lowestBetween(height, before.at, after.at));
    return this.between(before, turn) ?? (meets(turn) ? turn : undefined);
  }
}

const hasPlan = ({ miss }: Sample): boolean => !Number.isNaN(miss);

/** Where the straight line through two samples meets the target. */
function zeroOfLine(first: Sample, second: Sample): number {
  return first.at + (first.miss / (first.miss - second.miss)) * (second.at - first.at);
}

/** Up to a stride, but never past the last step, nor more than halfway to where the output is heading for the target. */
function stepsToSkip(scanned: Sample[], left: number[], stride: number): number {
  const last = scanned[scanned.length - 1];
  const distance = scanned.length > 1 ? zeroOfLine(scanned[scanned.length - 2], last) - last.at : NaN;
  const goesTooFar = (at: number): boolean => (at - last.at) / distance > 1 / 2;
  let skipped = Math.min(stride, left.length) - 1;
  while (skipped > 0 && goesTooFar(left[skipped])) skipped--;
  return skipped;
}

function meets({ miss, tolerance }: Sample): boolean {
  return Math.abs(miss) <= tolerance;
}

function sameSide(first: Sample, second: Sample): boolean {
  return Object.is(Math.sign(first.miss), Math.sign(second.miss));
}
