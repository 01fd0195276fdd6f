// npm run bench -- [PART …]. After a build, npx tsx test/bench/run.ts [PART …] does the same.
import { statSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { DIST } from "../support/builtFunctions";
import { defaultCallTargets } from "./defaultCalls";
import { historyTargets } from "./historySpeed";
import { raceLines } from "./lines";
import { listTargets } from "./listSpeed";
import { periodTargets } from "./periods";
import { raceTargets } from "./race";
import { atMost } from "./targets";

async function scheduleTargets() {
  const { ten, hundred } = await raceLines();
  return [atMost("seconds to schedule 10 products", ten, 1), atMost("seconds to schedule 100", hundred, 10)];
}

/** They run in this order, because the list must make the first call of a built function. */
const PARTS = {
  race: raceTargets,
  list: listTargets,
  schedules: scheduleTargets,
  calls: defaultCallTargets,
  histories: historyTargets,
  periods: periodTargets,
};

async function main(wanted: string[]) {
  const unknown = wanted.find((name) => !(name in PARTS));
  if (unknown) throw new Error(`There is no part "${unknown}". Choose from ${Object.keys(PARTS).join(", ")}.`);
  console.log(`Node ${process.version}, ${cpus()[0].model}`);
  const results = [];
  for (const [name, run] of Object.entries(PARTS))
    if (wanted.length === 0 || wanted.includes(name)) results.push(...(await run()));
  console.table([...results, atMost("KB of functions.js", statSync(join(DIST, "functions.js")).size / 1000, 750)]);
}

void main(process.argv.slice(2));
