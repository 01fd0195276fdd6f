// The whole problem of planning by period as a mixed-integer programme, solved by HiGHS: the reference for the planners.
import loadHighs from "highs";
import type { Lots, PeriodProblem, PeriodProduct, Supply } from "../../src/periods/problem";
import { leastStock, mostAllowed } from "./checker";

type Term = [coefficient: number, variable: string];

const sum = (terms: Term[]) =>
  [...terms, [0, "zero"] as Term].map(([by, name]) => `${by < 0 ? "-" : "+"} ${Math.abs(by)} ${name}`).join("\n ");

class Programme {
  cost: Term[] = [];
  missing: Term[] = [];
  rows: string[] = [];
  bounds = ["zero = 0"];
  integers: string[] = [];

  row(terms: Term[], sign: "<=" | ">=" | "=", value: number) {
    this.rows.push(`${sum(terms)} ${sign} ${value}`);
  }

  variable(name: string, least: number, most: number, cost = 0, isWhole = false) {
    this.bounds.push(`${least} <= ${name} <= ${most === Infinity ? "+inf" : most}`);
    if (cost) this.cost.push([cost, name]);
    if (isWhole) this.integers.push(name);
    return name;
  }

  text(aim: Term[]) {
    const rows = this.rows.map((row, index) => `r${index}: ${row}`);
    const lines = ["Minimize", `aim: ${sum(aim)}`, "Subject To", ...rows, "Bounds", ...this.bounds];
    return [...lines, "General", ...this.integers, "End"].join("\n");
  }
}

/** Adds one lot, with a switch and an amount for each price band, and returns the switches. */
function addLot(mip: Programme, lot: string, supply: Supply, period: number, needed: number) {
  const { discounts, multiple, minLot } = supply;
  const bands = [{ from: 0, price: supply.unitCost[period] }, ...(discounts?.breaks ?? [])];
  const useful = Math.max(needed / supply.goodShare, minLot, bands[bands.length - 1].from) + multiple;
  const most = Math.min(mostAllowed(supply, period), useful);
  mip.variable(lot, 0, most, supply.defectCost[period]);
  const switches: string[] = [];
  const parts: Term[] = [[-1, lot]];
  let unitsBelow = 0;
  bands.forEach(({ from, price }, index) => {
    const next = bands[index + 1];
    const isDearer = next && !discounts!.isIncremental && next.price > price;
    // With multiples, stop clearly short of a dearer band, or the solver's tolerance would reach into it.
    const short = multiple ? multiple * (Math.ceil(next?.from / multiple - 1e-9) - 1) : next?.from * (1 - 4e-9);
    const [low, high] = [Math.max(from, minLot), Math.min(most, !next ? most : isDearer ? short : next.from)];
    const extra = discounts?.isIncremental ? unitsBelow - price * from : 0;
    if (next) unitsBelow += price * (next.from - from);
    if (high <= 0 || low > high * (1 + 1e-12)) return;
    const on = mip.variable(`${lot}_on${index}`, 0, 1, supply.fixedCost[period] + extra, true);
    const part = mip.variable(`${lot}_part${index}`, 0, high, price);
    const limit = (amount: number): Term[] => [
      [1, part],
      [-amount, on],
    ];
    mip.row(limit(high), "<=", 0);
    mip.row(limit(Math.max(low, multiple)), ">=", 0);
    switches.push(on);
    parts.push([1, part]);
  });
  mip.row(parts, "=", 0);
  mip.row(
    switches.map((on) => [1, on]),
    "<=",
    1,
  );
  if (multiple) {
    const packs = mip.variable(`${lot}_packs`, 0, Math.ceil(most / multiple), 0, true);
    mip.row(
      [
        [1, lot],
        [-multiple, packs],
      ],
      "=",
      0,
    );
  }
  return { switches, most };
}

function addProduct(mip: Programme, product: PeriodProduct, index: number, loads: Term[][]) {
  const floor = leastStock(product);
  let mostStock = product.opening;
  product.demand.forEach((demand, period) => {
    const stock = mip.variable(`stock${index}_${period}`, floor[period], Infinity);
    const held = mip.variable(`held${index}_${period}`, 0, Infinity, product.holdingCost[period]);
    mip.row(
      [
        [1, held],
        [-1, stock],
      ],
      ">=",
      0,
    );
    const owed = period ? -floor[period - 1] : -product.opening;
    const needed = product.demand
      .slice(period)
      .reduce((all, units) => all + units, Math.max(0, owed) + Math.max(0, ...floor));
    const balance: Term[] = [[1, stock]];
    if (period) balance.push([-1, `stock${index}_${period - 1}`]);
    const arrivals: string[][] = [];
    mostStock += product.receipts[period] - demand;
    for (const source of ["make", "buy"] as const) {
      const supply = product[source];
      if (!supply) continue;
      const lot = `${source}${index}_${period}`;
      const { switches, most } = addLot(mip, lot, supply, period, needed);
      balance.push([-supply.goodShare, lot]);
      arrivals.push(switches);
      mostStock += most;
      if (source === "buy") continue;
      const { hoursPerUnit, setupHours } = product.make!;
      loads[period].push([hoursPerUnit, lot], ...switches.map((on): Term => [setupHours, on]));
    }
    mip.row(balance, "=", product.receipts[period] - demand + (period ? 0 : product.opening));
    const excess = mostStock - product.ceiling[period];
    for (const switches of excess > 0 ? arrivals : []) {
      mip.row([[1, stock], ...switches.map((on): Term => [excess, on])], "<=", mostStock);
    }
  });
}

function programmeOf({ products, hours }: PeriodProblem, mayMiss: boolean) {
  const mip = new Programme();
  const loads = products[0].demand.map((): Term[] => []);
  products.forEach((product, index) => addProduct(mip, product, index, loads));
  hours?.regular.forEach((regular, period) => {
    const overtime = mip.variable(`overtime${period}`, 0, hours.overtime[period], hours.overtimeCost[period]);
    const load: Term[] = [...loads[period], [-1, overtime]];
    if (mayMiss) {
      const missing = mip.variable(`missing${period}`, 0, Infinity);
      mip.missing.push([1, missing]);
      load.push([-1, missing]);
    }
    mip.row(load, "<=", regular);
  });
  return mip;
}

export type Reference =
  | { kind: "plan"; cost: number; missingHours: number; lots: Lots[]; isProven: boolean }
  | { kind: "conflict" }
  /** The time ran out before any plan was found. */
  | { kind: "unknown" };

let loading: ReturnType<typeof loadHighs> | undefined;

/** The cheapest plan that fits the hours; failing that, the cheapest of those that miss the fewest. */
export async function solveWithHighs(
  problem: PeriodProblem,
  options: Record<string, unknown> = {},
): Promise<Reference> {
  const highs = await (loading ??= loadHighs());
  const settings = { mip_rel_gap: 0, mip_abs_gap: 0, mip_feasibility_tolerance: 1e-8, ...options };
  const solve = (mip: Programme, aim: Term[]) => highs.solve(mip.text(aim), settings as any) as any;
  let mip = programmeOf(problem, false);
  let solution = solve(mip, mip.cost);
  let [missingHours, isProven] = [0, true];
  if (solution.Status === "Infeasible" && problem.hours) {
    mip = programmeOf(problem, true);
    solution = solve(mip, mip.missing);
    if (solution.Status !== "Infeasible") {
      if (!Number.isFinite(solution.ObjectiveValue)) return { kind: "unknown" };
      [missingHours, isProven] = [solution.ObjectiveValue, solution.Status === "Optimal"];
      mip.row(mip.missing, "<=", missingHours * (1 + 1e-8) + 1e-7);
      solution = solve(mip, mip.cost);
      if (solution.Status === "Infeasible") return { kind: "unknown" };
    }
  }
  if (solution.Status === "Infeasible") return { kind: "conflict" };
  if (!Number.isFinite(solution.ObjectiveValue)) return { kind: "unknown" };
  const lots = problem.products.map(({ demand }, index) => {
    const read = (source: string) =>
      demand.map((_, period) => {
        const lot = solution.Columns[`${source}${index}_${period}`]?.Primal ?? 0;
        return lot > 1e-6 ? Number(lot.toPrecision(12)) : 0;
      });
    return { make: read("make"), buy: read("buy") };
  });
  isProven &&= solution.Status === "Optimal";
  return { kind: "plan", cost: solution.ObjectiveValue, missingHours, lots, isProven };
}

/** The same problem up to and with one period. */
export function upTo({ products, hours }: PeriodProblem, last: number): PeriodProblem {
  const cut = (series: readonly number[]) => series.slice(0, last + 1);
  return {
    products: products.map((product) => ({ ...product, demand: cut(product.demand) })),
    hours: hours && { ...hours, regular: cut(hours.regular) },
  };
}
