// One call on one history, in a process of its own, so that it is cold and the peak of memory is its alone.
import { EPQ } from "../support/builtFunctions";
import { monthColumns, salesRows, stockList } from "./histories";

const POLICY = ["Lead time (weeks)", 6, "Service level", 0.95, "Order cost", 40, "Holding cost per unit per year", 2];

export const SHAPES = { monthColumns, salesRows };
export const CALLS = {
  FORECAST: (cells: unknown[][]) => EPQ.FORECAST(cells),
  BEST: (cells: unknown[][]) => EPQ.BEST("Reorder point", cells, ...POLICY, "Forecast method", "best"),
  ORDERS: (cells: unknown[][]) => EPQ.ORDERS(cells, stockList(cells), ...POLICY),
};

async function main([call, shape, size]: string[]) {
  const cells = SHAPES[shape as keyof typeof SHAPES](Number(size));
  const [start, cpu] = [performance.now(), process.cpuUsage()];
  await CALLS[call as keyof typeof CALLS](cells);
  const seconds = (performance.now() - start) / 1000;
  const { user, system } = process.cpuUsage(cpu);
  console.log(
    JSON.stringify({ seconds, cpu: (user + system) / 1e6, megabytes: process.resourceUsage().maxRSS / 1024 }),
  );
}

if (require.main === module) void main(process.argv.slice(2));
