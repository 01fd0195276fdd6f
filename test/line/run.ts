// npm run stress:lines -- [hard lines] [effort] [lines for the gap]
import { median } from "simple-statistics";
import { randomLine } from "../support/randomLines";
import { randomSource } from "../support/randomModels";
import { hardLine, stockedLine, stockedTrial, trial } from "./trials";

const [hard = 2000, effort = 0.02, ordinary = 60] = process.argv.slice(2).map(Number);
const [random, stocks] = [randomSource(1), randomSource(3)];
let faults = 0;
for (let index = 0; index < hard; index++) {
  try {
    trial(hardLine(random, index, 100), effort);
    if (index % 10 === 0) stockedTrial(stockedLine(stocks, index / 10, 100), effort);
  } catch (error) {
    faults++;
    console.log(`Line ${index}: ${(error as Error).message}`);
  }
}
console.log(`${hard} hard lines and a tenth as many with stock and packs, ${faults} faults`);

const another = randomSource(2);
const gaps = Array.from({ length: ordinary }, () =>
  trial(randomLine(another, Math.round(another.between(10, 50)), another.between(0.5, 0.9))),
);
const percent = (gap: number) => `${(100 * gap).toFixed(2)}%`;
if (ordinary)
  console.log(
    `${ordinary} lines of 10 to 50 products: median gap ${percent(median(gaps))}, worst ${percent(Math.max(...gaps))}`,
  );
process.exitCode = faults > 0 ? 1 : 0;
