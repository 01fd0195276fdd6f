// A slow second opinion. It imports nothing from src: costs are summed from the stock diagram, and the best plan
// is found by scanning demand and rate on a grid and refining every peak.
import { Areas, Inputs, diagramOf, getter, marketOf, safetyStock } from "./diagram";

function modelWith(inputs: Inputs, share: number, early: boolean) {
  const get = getter(inputs);
  const diagram = diagramOf(inputs, share, early);
  const { minRate, maxRate, outcome, slowestRate, breaks, ordered } = diagram;
  const market = marketOf(inputs);
  const [fixedDemand, fixedPrice, step, g2, g3] = ["D", "p", "Lot multiple", "gamma2", "gamma3"].map(get);
  const [minLot, maxLot] = [get("Q") || get("Min lot size"), get("Q") || get("Max lot size") || Infinity];
  const demandAt = (price: number) => fixedDemand || market.demandAt(price);

  function isRunnable(P: number, Q: number, price: number) {
    const room = 1 + 1e-9;
    const D = demandAt(price);
    const within = (value: number, low: number, high: number) => value * room >= low && value <= high * room;
    const priced = fixedDemand || within(price, get("Price floor"), get("Price ceiling") || Infinity);
    const inSteps = !step || Math.abs(Q / step - Math.round(Q / step)) < 1e-9 * (Q / step);
    return Boolean(
      D > 0 &&
      diagram.keepsStock(P, D) &&
      priced &&
      inSteps &&
      within(P, minRate, maxRate) &&
      within(Q, minLot, maxLot),
    );
  }

  // Each stretch of lots between two breaks, with two lots inside it that give its straight lines.
  const starts = ordered ? [0, ...breaks.map(([from]) => from / ordered)] : [0];
  const stretches = starts.map((start, index) => {
    const [a, b] = [1 / 3, 2 / 3].map((part) => start + part * ((starts[index + 1] ?? 2 * start + 1) - start));
    return { start, a, b, slopeOfHold: (diagram.holdAt(b) * b - diagram.holdAt(a) * a) / (b - a) };
  });
  const allowed = (Q: number) => Math.min(maxLot, Math.max(minLot, Q, 1e-20));
  // The floor keeps rounding from passing for a negative holding cost.
  const heldAt = (area: Areas, hold: number, D: number) =>
    Math.max(diagram.holding(area, hold), (1e-15 * hold) / D, 1e-40);

  /**
   * Between two breaks, cost is a + b/Q + c·Q. So the best lot is a break, a limit or a turning point, or a multiple beside one.
   * The stress run spends most of its time here, so it builds no arrays.
   */
  function bestAtRate(P: number, D: number, price: number) {
    const area = diagram.areas(P, D);
    let best: ReturnType<typeof outcome> | undefined;
    function consider(Q: number) {
      const plan = outcome(P, Q, price, D, heldAt(area, diagram.holdAt(Q), D));
      if (!best || plan.profit > best.profit) best = plan;
    }
    if (!step && !(breaks.length && ordered)) {
      consider(allowed(Math.sqrt(diagram.fixed / heldAt(area, diagram.holdAt(1), D))));
      return best;
    }
    function considerNear(lot: number) {
      const Q = allowed(lot);
      if (!step) return consider(Q);
      const below = Math.floor(Q / step) * step;
      const above = Math.ceil(Q / step) * step;
      if (below > 0 && below >= minLot && below <= maxLot) consider(below);
      if (above > 0 && above >= minLot && above <= maxLot) consider(above);
    }
    for (const { start, a, b, slopeOfHold } of stretches) {
      if (start > 0) considerNear(start);
      const intercept = (diagram.purchases(a, P) * b - diagram.purchases(b, P) * a) / (b - a);
      considerNear(Math.sqrt(Math.max(0, diagram.fixed + intercept) / heldAt(area, slopeOfHold, D)));
    }
    return best;
  }

  function bestAtDemand(D: number, price: number) {
    const low = Math.max(minRate, slowestRate(D));
    if (low > maxRate * (1 + 1e-12) || low === Infinity) return undefined;
    const natural = g2 && g3 ? Math.sqrt(g2 / g3) : D;
    const from = diagram.atOnce ? Infinity : Math.min(maxRate, low || Math.min(natural, maxRate) * 1e-6);
    const to = Math.min(maxRate, Math.max(from, natural) * (g3 && low ? 2 : 1e6));
    return highest(from, to, 14, (P) => bestAtRate(P, D, price));
  }

  /** The best plan found, before any safety stock; undefined if no plan is runnable. */
  function best() {
    if (fixedDemand || fixedPrice) return bestAtDemand(demandAt(fixedPrice), fixedPrice);
    const [floor, ceiling] = [get("Price floor"), get("Price ceiling")];
    let to = floor > market.low ? demandAt(floor) : market.most;
    const isServed = (D: number) => slowestRate(D) <= maxRate && slowestRate(D * (1 + 1e-13)) < Infinity;
    if (!isServed(to)) {
      let served = to * 1e-40;
      while (to > served * (1 + 1e-15)) {
        const middle = Math.sqrt(served) * Math.sqrt(to);
        if (middle <= served || middle >= to) break;
        [served, to] = isServed(middle) ? [middle, to] : [served, middle];
      }
      to = served;
    }
    const from = ceiling && ceiling < market.high ? demandAt(ceiling) : Math.min(to, market.size) * 1e-6;
    if (!(from <= to * (1 + 1e-12) && to > 0)) return undefined;
    return highest(from, Math.max(from, to), 110, (D) => bestAtDemand(D, market.priceAt(D)));
  }

  function profit(P: number, Q: number, p: number) {
    const found = outcome(P, Q, p, demandAt(p));
    const safety = diagram.holdAt(Q) * safetyStock(inputs, diagram.sold * Q);
    return { ...found, profit: found.profit - safety, safety, rounding: found.rounding + 1e-8 * safety };
  }

  return { profit, isRunnable, best };
}

const byProfit = (first: { profit: number }, second: { profit: number }) => second.profit - first.profit;

/** With Delivery best, a plan has the better of the timings that keep its stock. */
export function referenceModel(inputs: Inputs, share: number = inputs.pi ?? 0) {
  const isSplit = share > 0 && share < 1;
  const timings = !isSplit ? [false] : ({ first: [true], best: [false, true] }[inputs.Delivery as string] ?? [false]);
  const models = timings.map((early) => modelWith(inputs, share, early));
  return {
    isRunnable: (P: number, Q: number, p: number) => models.some((model) => model.isRunnable(P, Q, p)),
    profit(P: number, Q: number, p: number) {
      const keeping = timings.filter((early) =>
        diagramOf(inputs, share, early).keepsStock(P, inputs.D || marketOf(inputs).demandAt(p)),
      );
      const options = models.filter((_, index) => keeping.includes(timings[index]));
      return (options.length > 0 ? options : models.slice(-1)).map((model) => model.profit(P, Q, p)).sort(byProfit)[0];
    },
    best: () => models.flatMap((model) => model.best() ?? []).sort(byProfit)[0],
  };
}

/** Scans a log grid, then closes in on each peak by ternary search. */
function highest<T extends { profit: number }>(
  from: number,
  to: number,
  steps: number,
  at: (x: number) => T | undefined,
) {
  if (from === to) return at(from);
  const height = (found?: T) => found?.profit ?? -Infinity;
  const grid: number[] = [];
  for (let step = 0; step <= steps; step++) grid.push(step === steps ? to : from * (to / from) ** (step / steps));
  const found = grid.map(at);
  const heightAt = (index: number) => (index < 0 || index > steps ? -Infinity : height(found[index]));
  const peaks = grid
    .map((_, index) => index)
    .filter((index) => heightAt(index) > heightAt(index - 1) && heightAt(index) >= heightAt(index + 1))
    .sort((first, second) => height(found[second]) - height(found[first]));
  let best = found[peaks[0]];
  for (const peak of peaks.slice(0, 3)) {
    let [low, high] = [grid[Math.max(0, peak - 1)], grid[Math.min(steps, peak + 1)]];
    while (high - low > 1e-8 * low) {
      const a = low + 0.47 * (high - low);
      const b = low + 0.53 * (high - low);
      const atA = at(a);
      const atB = at(b);
      const better = height(atA) < height(atB) ? atB : atA;
      if (better === atA) high = b;
      else low = a;
      if (height(better) > height(best)) best = better;
    }
  }
  return best;
}

/** When the share is a decision, the best over a scan of it and a close look either side of `near`. */
export function referenceBest(inputs: Inputs, near?: number, steps = 16) {
  if (inputs.pi !== "best") return referenceModel(inputs).best();
  const [low, high] = [inputs["Min outsourced share"] ?? 0, inputs["Max outsourced share"] || 1];
  const scan = Array.from({ length: steps + 1 }, (_, step) =>
    step === steps ? high : low + ((high - low) * step) / steps,
  );
  const close = near === undefined ? [] : [-1e-2, -3e-4, 3e-4, 1e-2].map((step) => near + step);
  const shares = [...scan, ...close.filter((share) => share > low && share < high)];
  return shares.flatMap((share) => referenceModel(inputs, share).best() ?? []).sort(byProfit)[0];
}
