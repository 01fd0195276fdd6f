// npm run stress -- [models] [seed]
import { randomSource } from "../../support/randomModels";
import { FAMILIES } from "./families";
import { judge } from "./judge";

const [total = 100_000, seed = 1] = process.argv.slice(2).map(Number);
const families = Object.entries(FAMILIES);
const random = randomSource(seed);
const rows: Record<string, Record<string, number>> = {};

for (const [name, draw] of families) {
  // The reference solves each make-or-buy model 21 times, so that family gets fewer.
  const fewer = Math.ceil(total / 25);
  const models = name === "make or buy" ? fewer : Math.ceil((total - fewer) / (families.length - 1));
  const row = (rows[name] = {
    models,
    proven: 0,
    unproven: 0,
    unprofitable: 0,
    infeasible: 0,
    unbounded: 0,
    faults: 0,
  } as Record<string, number>);
  for (let index = 0; index < models; index++) {
    const inputs = draw(random);
    const { verdict, fault } = judge(inputs);
    row[verdict]++;
    if (fault && ++row.faults <= 3) console.log(`${name}: ${fault}\n  ${JSON.stringify(inputs)}`);
  }
}
console.table(rows);
process.exitCode = Object.values(rows).some((row) => row.faults > 0) ? 1 : 0;
