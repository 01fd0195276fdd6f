// Part of npm run bench. Alone, after a build: npx tsx test/bench/historySpeed.ts
import { execFileSync } from "node:child_process";
import { bundled } from "./bundled";
import { CALLS, SHAPES } from "./historyCall";
import { atMost } from "./targets";

const SIZES: { shape: keyof typeof SHAPES; size: number; name: string; mostSeconds: number }[] = [
  { shape: "monthColumns", size: 10_000, name: "10,000 products by 36 months", mostSeconds: 5 },
  { shape: "salesRows", size: 250_000, name: "250,000 sales rows", mostSeconds: 10 },
];

export function historyTargets() {
  const script = bundled("historyCall.ts", "historyCall");
  const run = (...args: unknown[]) =>
    JSON.parse(execFileSync(process.execPath, [script, ...args.map(String)], { encoding: "utf8" }));
  return Object.keys(CALLS).flatMap((call) =>
    SIZES.flatMap(({ shape, size, name, mostSeconds }) => {
      const [tenth, whole] = [run(call, shape, size / 10), run(call, shape, size)];
      console.log(`${call} on ${name}: ${whole.cpu.toFixed(1)} s of processor time`);
      return [
        atMost(`${call}, ${name}: seconds`, whole.seconds, mostSeconds),
        atMost(`${call}, ${name}: peak MB`, whole.megabytes, 1000),
        atMost(`${call}, ${name}: time over that of a tenth`, whole.seconds / tenth.seconds, 12),
      ];
    }),
  );
}

if (require.main === module) console.table(historyTargets());
