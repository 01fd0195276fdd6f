// Replays a table of runs from the list's own cells. It shares no code with the scheduler.
import { records } from "../support/tables";

type Table = any[][];

const sum = (values: number[]) => values.reduce((all, each) => all + each, 0);

/** The textbook bound and common cycle, for products without defects. */
export function textbookCosts(list: Table) {
  const items = records(list).map((item) => {
    const load = item.Demand / item["Production rate"];
    return {
      K: item["Setup cost"],
      s: item["Setup time"],
      load,
      H: (item["Holding cost"] * item.Demand * (1 - load)) / 2,
    };
  });
  const free = 1 - sum(items.map(({ load }) => load));
  const [K, s, H] = (["K", "s", "H"] as const).map((name) => sum(items.map((item) => item[name])));
  const common = Math.max(Math.sqrt(K / H), s / free);
  const cyclesAt = (price: number) => items.map((item) => Math.sqrt((item.K + price * item.s) / item.H));
  let [low, high] = [0, 1e12];
  for (let step = 0; step < 200; step++) {
    const price = (low + high) / 2;
    if (sum(cyclesAt(price).map((T, index) => items[index].s / T)) > free) low = price;
    else high = price;
  }
  const cycles = cyclesAt(high);
  return {
    common: K / common + H * common,
    bound: sum(cycles.map((T, index) => items[index].K / T + items[index].H * T)),
    cycles,
    items,
    free,
  };
}

/** From On hand, with demand that waits: each product's most units short and its time short. It throws at an overlap. */
export function replayFromStock(list: Table, runsView: Table, end: number, room = 1e-7 * end) {
  const runs = records(runsView);
  runs.forEach((run, index) => {
    if (run["Setup starts"] < (runs[index - 1]?.["Run ends"] ?? 0) - room) throw new Error(`overlap at run ${index}`);
  });
  return records(list).map((item) => {
    const demand = item.Demand;
    const [defects, scrapped] = [item["Defect rate"] || 0, item["Scrap share"] || 0];
    let [time, stock, timeShort] = [0, item["On hand"] - (item.Backorders || 0), 0];
    let unitsShort = Math.max(0, -stock);
    const pass = (span: number, added: number) => {
      const after = stock + added - demand * span;
      const [low, high] = [Math.min(stock, after), Math.max(stock, after)];
      if (low < -demand * room) timeShort += span * (high <= 0 ? 1 : -low / (high - low));
      unitsShort = Math.max(unitsShort, -after);
      [time, stock] = [time + span, after];
    };
    for (const run of runs.filter(({ Product }) => Product === item.Product)) {
      const [lot, reworked] = [run.Quantity, run.Quantity * defects * (1 - scrapped)];
      const packs = lot / (item["Lot multiple"] || lot);
      if (!(Math.abs(packs - Math.round(packs)) < 1e-9)) throw new Error(`${item.Product} makes part of a pack`);
      if (run["Run starts"] - run["Setup starts"] < item["Setup time"] - room)
        throw new Error(`${item.Product} is not set up`);
      pass(run["Run starts"] - time, 0);
      pass(lot / item["Production rate"], lot * (1 - defects));
      if (reworked) pass(reworked / item["Rework rate"], reworked);
      if (Math.abs(time - run["Run ends"]) > room) throw new Error(`${item.Product} takes another time`);
    }
    pass(end - time, 0);
    return { name: item.Product, demand, unitsShort, timeShort, endsWith: stock };
  });
}

/** The cost per period of the runs as given. It throws at the first thing that could not happen on a line. */
export function replay(list: Table, productsView: Table, runsView: Table, cycle: number) {
  const runs = records(runsView);
  const room = 1e-7 * cycle;
  const must = (holds: boolean, what: string) => {
    if (!holds) throw new Error(what);
  };
  must(runs[0]["Setup starts"] >= 0, "a run before the start");
  runs.forEach((run, index) =>
    must(run["Run ends"] <= (runs[index + 1]?.["Setup starts"] ?? cycle) + room, `overlap after run ${index}`),
  );

  const costs = records(list).map((item) => {
    const stated = records(productsView).find(({ Product }) => Product === item.Product)!;
    const holding = item["Holding cost"] ?? item["Holding cost per unit"];
    const demand = item.Demand - (stated["Buy in"] || 0);
    const [defects, scrapped] = [item["Defect rate"] || 0, item["Scrap share"] || 0];
    const pack = item["Lot multiple"] || 0;
    let [time, good, cost] = [0, stated["Opening stock"], 0];
    /** Good stock gains `added` evenly, while `waiting` defectives are held on average at `price`. */
    const pass = (span: number, added: number, waiting = 0, price = 0) => {
      const after = good + added - demand * span;
      must(after >= -demand * room, `${item.Product} runs out`);
      cost += span * ((holding * (good + after)) / 2 + price * waiting);
      [time, good] = [time + span, after];
    };
    for (const run of runs.filter(({ Product }) => Product === item.Product)) {
      const [lot, reworked] = [run.Quantity, run.Quantity * defects * (1 - scrapped)];
      must(
        lot > 0 && run["Run starts"] - run["Setup starts"] >= item["Setup time"] - room,
        `${item.Product} is not set up`,
      );
      must(!pack || Math.abs(lot / pack - Math.round(lot / pack)) < 1e-9, `${item.Product} makes part of a pack`);
      pass(run["Run starts"] - time, 0);
      pass(lot / item["Production rate"], lot * (1 - defects), (lot * defects) / 2, holding);
      if (reworked) pass(reworked / item["Rework rate"], reworked, reworked / 2, item["Rework holding cost"] || 0);
      must(Math.abs(time - run["Run ends"]) <= room, `${item.Product} takes another time`);
      cost += item["Setup cost"];
    }
    pass(cycle - time, 0);
    const gained = good - stated["Opening stock"];
    must(gained >= -demand * room && gained <= pack + demand * room, `${item.Product} does not end as it began`);
    return cost / cycle;
  });
  return sum(costs);
}
