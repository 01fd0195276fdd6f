// Whatever is done to a schedule's setups, its amounts stay the cheapest for them.
import { planAlone } from "../../../src/periods/alone";
import { amountsOf, lineOf } from "../../../src/periods/shared/line";
import { Moves } from "../../../src/periods/shared/moves";
import { startSchedule } from "../../../src/periods/shared/schedule";
import { judge } from "../../../src/periods/shared/score";
import { randomSource } from "../../support/randomModels";
import { Shape, randomHours, randomProduct } from "../randomProblems";
import { faultInFlow } from "./flowChecker";
import { done, termsOf } from "./lines";

const PERIODS = 6;

test.each<[string, Shape, boolean]>([
  ["no rules", { share: 0 }, false],
  ["suppliers", { always: ["bothSupplies"], share: 0 }, false],
  ["limits on lots", { always: ["minLot", "maxLot"], never: ["multiple", "ceiling"] }, false],
  ["discounts and scrap", { always: ["discounts", "scrap"], never: ["multiple", "ceiling"] }, false],
  ["ceilings", { always: ["ceiling"], never: ["multiple", "minLot"] }, false],
  ["whole packs", { always: ["multiple"], never: ["ceiling"] }, true],
])("with %s, after each change that is kept or undone, and at new penalties", (_, shape, keepsPacks) => {
  const random = randomSource(1);
  const faults = new Set<string | undefined>([undefined]);
  const counts = { kept: 0, undone: 0 };
  for (let trial = 0; trial < 5; trial++) {
    const drawn = [0, 1, 2, 3].map(() => randomProduct(random, { ...shape, periods: PERIODS }, true));
    const own = drawn.flatMap((product) =>
      [planAlone(product)].flatMap((plan) => ("lots" in plan ? { product, ...plan } : [])),
    );
    const products = own.map(({ product }) => product);
    const line = lineOf(products, randomHours(random, products));
    const plans = line.items.map((item, index) => amountsOf(item, own[index].lots));
    const terms = termsOf(line, { penalty: 200, price: random.pick([0, 30, 500]), keepsPacks });
    const schedule = done(startSchedule(line, plans, terms)).result!;
    faults.add(faultInFlow(schedule));
    const moves = new Moves(schedule, () => random.between(0, 1));
    for (let move = 1; move <= 45; move++) {
      const value = moves.attempt({ from: 0, periods: PERIODS }, Infinity);
      const isKept = value < Infinity && random.chance(0.7);
      if (isKept) schedule.keep(value);
      else schedule.ledger.undo();
      counts[isKept ? "kept" : "undone"]++;
      faults.add(faultInFlow(schedule));
      if (isKept && !judge(line, schedule.candidate().plans)) faults.add("a rule is broken");
      if (move % 9) continue;
      done(schedule.setPenalties(terms.penalties.map(() => random.scale(100, 1000))));
      faults.add(faultInFlow(schedule));
    }
  }
  expect([...faults]).toEqual([undefined]);
  expect(Math.min(counts.kept, counts.undone)).toBeGreaterThan(25);
});
