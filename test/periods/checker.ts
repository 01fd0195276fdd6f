// Replays a plan by period from the rules alone. It shares no code with the planner.
import type { Lots, PeriodPlan, PeriodProblem, PeriodProduct, Supply } from "../../src/periods/problem";

const CLOSE = 1e-9;
const MONEY_CLOSE = 1e-7;

export interface Replay {
  /** Each broken rule, in words. Hours that are missing are counted instead. */
  faults: string[];
  cost: number;
  missingHours: number;
  /** Closing stock, by product and period. */
  stock: number[][];
}

/** The largest lot that the rules allow in a period. */
export function mostAllowed(supply: Supply | undefined, period: number) {
  if (supply === undefined || period < supply.leadTime) return 0;
  let lot = supply.maxLot[period];
  if (supply.multiple > 0 && lot < Infinity) {
    const packs = Math.round(lot / supply.multiple);
    lot = supply.multiple * (packs - lot / supply.multiple > CLOSE ? packs - 1 : packs);
  }
  return supply.minLot - lot > CLOSE * supply.minLot ? 0 : lot;
}

/** The safety stock, or the stock left by the largest lots in every period if that is less. */
export function leastStock(product: PeriodProduct) {
  return product.demand.map((_, period) => {
    let stock = product.opening;
    for (let earlier = 0; earlier <= period; earlier++) {
      stock += product.receipts[earlier] - product.demand[earlier];
      for (const supply of [product.make, product.buy]) {
        if (supply) stock += mostAllowed(supply, earlier) * supply.goodShare;
      }
    }
    return Math.min(stock, product.safetyStock[period]);
  });
}

export function lotCost(supply: Supply, period: number, lot: number) {
  const bands = [{ from: 0, price: supply.unitCost[period] }, ...(supply.discounts?.breaks ?? [])];
  let units = 0;
  if (supply.discounts?.isIncremental) {
    bands.forEach(({ from, price }, index) => {
      units += price * Math.max(0, Math.min(lot, bands[index + 1]?.from ?? Infinity) - from);
    });
  } else units = lot * bands.filter(({ from }) => from - lot <= CLOSE * lot).pop()!.price;
  return supply.fixedCost[period] + units + lot * supply.defectCost[period];
}

export function lotFault(supply: Supply | undefined, period: number, lot: number) {
  if (lot === 0) return undefined;
  if (!(lot > 0 && lot < Infinity)) return "is not an amount";
  if (!supply) return "has no such supply";
  if (period < supply.leadTime) return "arrives within the lead time";
  if (lot < supply.minLot * (1 - 2 * CLOSE)) return "is below the least lot";
  if (lot > supply.maxLot[period] * (1 + 2 * CLOSE)) return "is above the largest lot";
  const packs = supply.multiple ? lot / supply.multiple : 1;
  return Math.abs(packs - Math.round(packs)) > 1e-12 * packs + CLOSE ? "is not a multiple" : undefined;
}

function replayProduct(product: PeriodProduct, lots: Lots, fault: (text: string) => void) {
  const floor = leastStock(product);
  const stock: number[] = [];
  let [onHand, moved, cost] = [product.opening, Math.abs(product.opening), 0];
  if (lots.make.length !== floor.length || lots.buy.length !== floor.length) fault("has the wrong number of lots");
  product.demand.forEach((demand, period) => {
    let arrived = 0;
    for (const source of ["make", "buy"] as const) {
      const [supply, lot] = [product[source], lots[source][period]];
      const wrong = lotFault(supply, period, lot);
      if (wrong) fault(`period ${period}: the lot of ${lot} to ${source} ${wrong}`);
      if (!supply || !(lot > 0)) continue;
      if (lot < 1e-12 * moved) fault(`period ${period}: the lot of ${lot} to ${source} is rounding dust`);
      arrived += lot * supply.goodShare;
      cost += lotCost(supply, period, lot);
    }
    onHand += product.receipts[period] + arrived - demand;
    moved += product.receipts[period] + arrived + demand;
    if (onHand < floor[period] - CLOSE * moved) fault(`period ${period}: stock ${onHand} is short of ${floor[period]}`);
    if (arrived > 0 && onHand > product.ceiling[period] + CLOSE * moved) {
      fault(`period ${period}: stock ${onHand} is above the ceiling`);
    }
    if (onHand > 1e-13 * moved) cost += onHand * product.holdingCost[period];
    stock.push(onHand);
  });
  return { cost, stock };
}

export function replay({ products, hours }: PeriodProblem, lots: readonly Lots[]): Replay {
  const result: Replay = { faults: [], cost: 0, missingHours: 0, stock: [] };
  if (lots.length !== products.length) return { ...result, faults: ["the plan has the wrong number of products"] };
  products.forEach((product, index) => {
    const { cost, stock } = replayProduct(product, lots[index], (text) =>
      result.faults.push(`product ${index} ${text}`),
    );
    result.cost += cost;
    result.stock.push(stock);
  });
  hours?.regular.forEach((regular, period) => {
    let worked = 0;
    products.forEach(({ make }, index) => {
      const lot = lots[index].make[period];
      if (make && lot > 0) worked += make.setupHours + make.hoursPerUnit * lot;
    });
    const extra = worked - regular;
    if (extra > CLOSE * worked) result.cost += Math.min(extra, hours.overtime[period]) * hours.overtimeCost[period];
    if (extra - hours.overtime[period] > CLOSE * worked) result.missingHours += extra - hours.overtime[period];
  });
  return result;
}

/** What a planner says of its plan. Unless it owns to missing hours, the plan must fit. */
export interface Claim extends Pick<PeriodPlan, "lots" | "lowerBound"> {
  cost?: number;
  missingHours?: number;
  leastMissingHours?: number;
}

/** Every broken rule and false claim; empty for a sound plan. */
export function faultsOf(problem: PeriodProblem, claim: Claim): string[] {
  const { faults, cost, missingHours } = replay(problem, claim.lots);
  const differs = (one: number, other: number) => !(Math.abs(one - other) <= MONEY_CLOSE * Math.max(one, other));
  const isAbove = (one: number, other: number) => !(one <= other) && differs(one, other);
  const { leastMissingHours = 0 } = claim;
  if (claim.cost !== undefined && differs(claim.cost, cost)) faults.push(`it costs ${cost}, not ${claim.cost}`);
  if (missingHours === 0 && isAbove(claim.lowerBound, cost)) {
    faults.push(`it costs ${cost}, below the bound of ${claim.lowerBound}`);
  }
  if (
    claim.missingHours === undefined
      ? missingHours > 0 && !leastMissingHours
      : differs(claim.missingHours, missingHours)
  ) {
    faults.push(`it misses ${missingHours} hours, not ${claim.missingHours ?? 0}`);
  }
  if (isAbove(leastMissingHours, missingHours)) {
    faults.push(`it misses ${missingHours} hours, below the bound of ${leastMissingHours}`);
  }
  return faults;
}
