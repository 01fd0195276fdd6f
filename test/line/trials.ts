import { finish } from "../../src/model/job";
import { readInputs } from "../../src/read";
import { runsTable } from "../../src/results/schedule/runsTable";
import { schedulesOf } from "../../src/results/schedule/schedules";
import { summaryTable } from "../../src/results/schedule/summary";
import { stockTable } from "../../src/results/schedule/todaysStock";
import { productsTable } from "../../src/results/schedule/views";
import { randomLine } from "../support/randomLines";
import { Random } from "../support/randomModels";
import { byLabel, records } from "../support/tables";
import { replay, replayFromStock, textbookCosts } from "./replay";

/** Every kind of hard line in turn: ordinary, nearly full, without setup times, with one giant, with some setups free. */
export function hardLine(random: Random, index: number, most: number) {
  const count = Math.round(random.scale(2, most));
  const kind = index % 5;
  const list = randomLine(
    random,
    count,
    kind === 1 ? random.between(0.95, 0.99) : random.between(0.05, 0.99),
    kind === 3 ? random.between(0.7, 0.98) : 0,
  );
  for (const row of list.slice(1)) {
    const luck = kind === 4 ? random.between(0, 1) : 0.5;
    if (kind === 2 || luck < 0.3) row[4] = 0;
    if (luck > 0.8) row[3] = 0;
  }
  return list;
}

/** Schedules a list, replays it, and returns its gap to the bound. It throws on any fault. */
export function trial(list: any[][], effort?: number) {
  const schedules = finish(schedulesOf(readInputs({ cells: list }), { effort }));
  const summary = byLabel(summaryTable(schedules));
  const cost = replay(list, productsTable(schedules), runsTable(schedules), summary["Cycle length"]);
  const { bound, common } = textbookCosts(list);
  const faults = {
    "another cost than claimed": !(Math.abs(cost / summary["Setup and holding cost"] - 1) < 1e-7),
    "another bound than claimed": !(Math.abs(bound / summary["Lower bound"] - 1) < 1e-6),
    "below the bound": cost < bound * (1 - 1e-7),
    "above the common cycle": cost > common * (1 + 1e-7),
  };
  for (const [fault, isFound] of Object.entries(faults)) if (isFound) throw new Error(fault);
  return cost / bound - 1;
}

/** A hard line with stock from none to plenty, and in turn packs of any size, backorders and defects. */
export function stockedLine(random: Random, index: number, most: number) {
  const [header, ...rows] = hardLine(random, index, most);
  const { cycles } = textbookCosts([header, ...rows]);
  const usual = cycles.filter((cycle) => cycle > 0).sort((first, second) => first - second)[0] ?? 1;
  const plenty = random.scale(0.2, 8);
  const more = rows.map(([, demand, rate], row) => {
    const lot = demand * (cycles[row] || usual);
    const defects = index % 7 === 0 ? random.between(0, 0.004) : 0;
    return [
      random.between(0, 1) < 0.1 ? 0 : Math.round(lot * plenty * random.between(0, 1)),
      index % 4 === 0 && random.between(0, 1) < 0.3 ? Math.round(lot * random.between(0, 0.3)) : 0,
      index % 3 === 0 || random.between(0, 1) < 0.2 ? 0 : Math.ceil(lot * random.scale(0.001, 2)),
      defects,
      defects && rate * 2,
      defects && 0.5,
    ];
  });
  const added = ["On hand", "Backorders", "Lot multiple", "Defect rate", "Rework rate", "Scrap share"];
  return [[...header, ...added], ...rows.map((row, at) => [...row, ...more[at]])];
}

/** Schedules a list from its stock, and throws unless the replay finds what was stated. It returns the units short. */
export function stockedTrial(list: any[][], effort?: number) {
  const schedules = finish(schedulesOf(readInputs({ cells: list }), { effort }));
  const summary = byLabel(summaryTable(schedules));
  const [header, ...runs] = runsTable(schedules);
  const repeated = runs.filter((run) => run[header.indexOf("Cycle")] === "repeats");
  const begins = Number(repeated[0][1]);
  const wheel = repeated.map((run) => run.map((cell, column) => (column >= 1 && column <= 3 ? +cell - begins : cell)));
  const cost = replay(list, productsTable(schedules), [header, ...wheel], summary["Cycle length"]);
  if (!(Math.abs(cost / summary["Setup and holding cost"] - 1) < 1e-6)) throw new Error("another cost than claimed");
  const end = begins + summary["Cycle length"];
  const stated = records(stockTable(schedules));
  const found = replayFromStock(list, [header, ...runs], end);
  found.forEach(({ name, demand, unitsShort, timeShort, endsWith }, row) => {
    const { "Units short": units, "Time short": time, "Opening stock": opening, Notes: notes } = stated[row];
    const room = 1e-5 * end;
    const faults = {
      "is short by other units than stated": !(Math.abs(units - unitsShort) < demand * room),
      "is short for another time than stated": !(Math.abs(time - timeShort) < 100 * room),
      "runs out without a word": unitsShort > demand * room && !/ runs? out/.test(summary.Status),
      "is said not to run out": unitsShort > demand * room && /does not run out/.test(notes),
      "stays behind without a word": endsWith < opening - demand * room && !/behind/.test(notes),
    };
    for (const [fault, isFound] of Object.entries(faults)) if (isFound) throw new Error(`${name} ${fault}`);
  });
  return found.map(({ unitsShort }) => unitsShort);
}
