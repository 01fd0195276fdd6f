// One plan's profit, summed from its stock diagram. It imports nothing from src.
export type Inputs = Record<string, any>;

/** The area under the stock of good units and of those in rework, and the stock's height, for a lot of 1. */
export type Areas = { stock: number; rework: number; height: number };

export const getter = (inputs: Inputs) => (label: string) => (typeof inputs[label] === "number" ? inputs[label] : 0);

/** Demand at a price and the price for a demand, with the ends of the curve. */
export function marketOf(inputs: Inputs) {
  const get = getter(inputs);
  const [p0, D0, e] = [get("Reference price"), get("Reference demand"), Math.abs(get("Price elasticity"))];
  const [xi, pmin, pmax] = ["xi1", "pmin", "pmax"].map(get);
  if (inputs["Demand curve"] === "linear") {
    const priceAt = (D: number) => p0 * (1 + (1 - D / D0) / e);
    return {
      demandAt: (p: number) => D0 * (1 - e * (p / p0 - 1)),
      priceAt,
      low: 0,
      high: priceAt(0),
      size: D0,
      most: D0 * (1 + e),
    };
  }
  if (inputs["Demand curve"] === "constant elasticity") {
    const demandAt = (p: number) => D0 * (p0 / p) ** e;
    return {
      demandAt,
      priceAt: (D: number) => p0 * (D0 / D) ** (1 / e),
      low: 0,
      high: Infinity,
      size: D0,
      most: D0 * 1e7,
    };
  }
  const priceAt = (D: number) => (xi * pmax + D * pmin) / (xi + D);
  return {
    demandAt: (p: number) => (xi * (pmax - p)) / (p - pmin),
    priceAt,
    low: pmin,
    high: pmax,
    size: xi,
    most: xi * 1e7,
  };
}

/** Simpson's rule on the normal density, for the chance of more than z and the mean excess over z. */
export function beyond(z: number) {
  let [chance, excess] = [0, 0];
  for (let step = 0, steps = 1600, width = 10 / steps; step <= steps; step++) {
    const weight = (step % steps === 0 ? 1 : step % 2 ? 4 : 2) * (width / 3);
    const density = (weight * Math.exp(-((z + step * width) ** 2) / 2)) / Math.sqrt(2 * Math.PI);
    [chance, excess] = [chance + density, excess + density * step * width];
  }
  return { chance, excess };
}

export function safetyStock(inputs: Inputs, sold: number) {
  const get = getter(inputs);
  const spread = get("Demand SD") * Math.sqrt(get("Lead time"));
  if (!spread || !(get("Service level") || get("Fill rate"))) return 0;
  const isShort = (z: number) =>
    get("Fill rate")
      ? spread * beyond(z).excess > sold * (1 - get("Fill rate"))
      : beyond(z).chance > 1 - get("Service level");
  let [low, high] = [0, 8];
  while (high - low > 1e-12)
    [low, high] = isShort((low + high) / 2) ? [(low + high) / 2, high] : [low, (low + high) / 2];
  return spread * low;
}

export function diagramOf(inputs: Inputs, share: number, early: boolean) {
  const get = getter(inputs);
  const [x, sd, P1, theta, waitCost] = ["E[x]", "Defect rate SD", "P1", "Scrap share", "Backorder cost"].map(get);
  const [g1, g2, g3, beta2, quote] = ["gamma1", "gamma2", "gamma3", "beta2", "Supplier unit price"].map(get);
  const [ownCost, carrying, ownHold] = [get("Unit cost") + g1, get("Carrying rate"), get("h") + get("hc")];
  const unitAt = (P: number) => ownCost + (g2 && g2 / P) + (g3 && g3 * P);
  const worst = get("Worst defect rate") || x;
  const holdRework = get("h1") + get("hc1");
  const perDefect = (1 - theta) * (get("CR") + get("CcR")) + theta * get("Scrap cost");
  const both = inputs.Mode === "paper";
  const [setup, order] = [get("K") + get("Kc"), get("Order cost")];
  const orders = both || share > 0 || (order && !get("K"));
  const fixed = (both || share < 1 ? setup : 0) + (orders ? order || (1 + get("beta1")) * setup : 0);
  const [minRate, maxRate] = [
    get("P") || get("Min production rate"),
    get("P") || get("Max production rate") || Infinity,
  ];
  const made = 1 - share;
  const first = early ? share : 0;
  const sold = 1 - theta * x * made;
  const atOnce = !both && !g2 && !g3 && minRate === 0 && maxRate === Infinity;
  const ownValue = Math.min(
    ...[minRate, maxRate, Math.sqrt(g2 / g3)].filter((P) => P >= minRate && P <= maxRate).map(unitAt),
  );

  const breaks = [1, 2, 3, 4, 5, 6]
    .map((number) => [get(`Break quantity ${number}`), get(`Break price ${number}`)])
    .filter(([from]) => from)
    .sort(([a], [b]) => a - b);
  const lotIsOrder = breaks.length > 0 && atOnce && !inputs.pi && !quote;
  const ordered = lotIsOrder ? 1 : share;
  const isIncremental = inputs["Discount kind"] === "incremental";
  /** What an order of B units costs, at a list price. */
  function invoice(B: number, list: number) {
    let cost = 0;
    let price = list;
    let from = 0;
    for (let index = 0; index < breaks.length; index++) {
      const at = breaks[index][0];
      if (at > B * (1 + 1e-13)) break;
      cost += price * (at - from);
      price = breaks[index][1];
      from = at;
    }
    return isIncremental ? cost + price * (B - from) : price * B;
  }
  const listPrice = (own: number) => (lotIsOrder ? own : quote || (1 + beta2) * own);
  const holdAt = (Q: number) =>
    ownHold + (carrying && carrying * (ordered === 1 ? invoice(Q, listPrice(ownValue)) / Q : ownValue));

  /** For a lot of 1 at one defect rate: the time and the good stock after production and after rework. */
  function path(defects: number, P: number, D: number) {
    const reworked = (1 - theta) * defects * made;
    const t1 = made / P;
    const t2 = reworked && reworked / P1;
    const H1 = first + (1 - defects) * made - D * t1;
    const H2 = H1 + reworked - D * t2;
    return { t1, t2, H1, H2, H: H2 + share - first, reworked };
  }
  function areasAt(defects: number, P: number, D: number) {
    const { t1, t2, H1, H2, H, reworked } = path(defects, P, D);
    const stock = ((first + H1 + defects * made) / 2) * t1 + ((H1 + H2) / 2) * t2 + (H / 2) * (H / D);
    return { stock, rework: (reworked / 2) * t2, height: H };
  }
  // Each area is quadratic in the defect rate, so two points one SD either side give its exact mean.
  function areas(P: number, D: number) {
    if (!sd) return areasAt(x, P, D);
    const low = areasAt(x - sd, P, D);
    const high = areasAt(x + sd, P, D);
    return { stock: (low.stock + high.stock) / 2, rework: (low.rework + high.rework) / 2, height: 0 };
  }

  /** A cycle's holding for a lot of 1. With backorders the triangle is lowered to where its two costs balance. */
  function holding(area: Areas, hold: number) {
    const below = waitCost && hold / (hold + waitCost);
    const lowered = hold * (1 - below) ** 2 + waitCost * below ** 2;
    return holdRework * area.rework + Math.max(lowered * area.stock, waitCost || theta || early ? 0 : -Infinity);
  }

  const purchases = (Q: number, P: number) =>
    lotIsOrder ? invoice(Q, ownCost) : unitAt(P) * made * Q + (share && invoice(share * Q, listPrice(unitAt(P))));

  function outcome(P: number, Q: number, price: number, D: number, held = holding(areas(P, D), holdAt(Q))) {
    const cost = ((fixed + purchases(Q, P) + perDefect * x * made * Q + held * Q * Q) * D) / (sold * Q);
    const turnover = price * D + cost;
    return {
      P,
      Q,
      p: price,
      pi: share,
      profit: price * D - cost,
      turnover,
      rounding: 1e-13 * turnover + 4e-15 * holdAt(Q) * Q,
    };
  }

  /** The slowest rate at which neither stock level falls below 0 at the worst defect rate. */
  function slowestRate(D: number) {
    if (share === 1) return 0;
    const { H1, H2 } = path(worst, Infinity, D);
    return (D * made) / Math.max(0, Math.min(H1, H2));
  }

  function keepsStock(P: number, D: number) {
    const { H1, H2 } = path(worst, P, D);
    return share === 1 || Math.min(H1, H2) >= -1e-9 * (first + made);
  }

  const parts = { fixed, sold, atOnce, minRate, maxRate, breaks, ordered, holdAt };
  return { ...parts, areas, holding, purchases, outcome, slowestRate, keepsStock };
}
