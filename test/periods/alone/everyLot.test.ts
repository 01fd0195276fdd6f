// One product against trying every lot.
import { planAlone } from "../../../src/periods/alone";
import { Curves, PIECE } from "../../../src/periods/alone/curve";
import { fillGuides } from "../../../src/periods/alone/guide";
import { stagesOf } from "../../../src/periods/alone/stages";
import { randomSource } from "../../support/randomModels";
import { hoursOf, isClose } from "../byHand";
import { faultsOf, leastStock } from "../checker";
import { bestByTrial, smallProduct } from "../smallProblems";

function drawn(seed: number, hasHours: boolean) {
  const random = randomSource(seed);
  return Array.from({ length: 40 }, () => {
    const product = smallProduct(random);
    const regular = product.demand.map(() => random.pick([0, 3, 5, 9]));
    const hours = hasHours ? hoursOf(regular, random.pick([0, 2]), 3) : undefined;
    return { product, hours, best: bestByTrial(product, hours) };
  });
}

test.each([
  [1, false],
  [2, false],
  [3, true],
  [4, true],
])("the plan is the best and is proven, or the conflict is the first: seed %d, hours %p", (seed, hasHours) => {
  const cases = drawn(seed, hasHours);
  const found = cases.map(({ product, hours }) => {
    const plan = planAlone(product, hours);
    if (plan.kind === "conflict") return plan.isProven && { period: plan.period };
    const faults = faultsOf({ products: [product], hours }, { ...plan, lots: [plan.lots] });
    const isProven = plan.lowerBound === plan.cost && plan.leastMissingHours === plan.missingHours;
    return faults[0] ?? (isProven && { missing: plan.missingHours, cost: plan.cost });
  });
  expect(found).toEqual(cases.map(({ best }) => best));
});

test.each([
  [5, false, 1],
  [6, false, 200],
  [7, true, 1],
  [8, true, 1000],
])("in a hurry, plans are sound and no claim is false: seed %d, hours %p, %d steps", (seed, hasHours, mostWork) => {
  let plans = 0;
  const wrong = drawn(seed, hasHours).filter(({ product, hours, best }) => {
    const plan = planAlone(product, hours, { mostWork });
    if (plan.kind === "conflict") return plan.isProven && !("period" in best && best.period <= plan.period);
    plans++;
    if ("period" in best || faultsOf({ products: [product], hours }, { ...plan, lots: [plan.lots] })[0]) return true;
    const isBoundFalse = plan.missingHours === best.missing && plan.lowerBound > best.cost + 1e-6;
    return isBoundFalse || plan.leastMissingHours > best.missing + 1e-9;
  });
  expect(wrong).toEqual([]);
  expect(plans).toBeGreaterThan(30);
});

test("guides that count every pack give the least cost, and narrow ones give no more", () => {
  let loose = 0;
  const wrong = drawn(9, false).filter(({ product, best }) => {
    const problem = stagesOf(product, leastStock(product), { moneyWeight: 1, missingHourPrice: Infinity });
    const least = "cost" in best ? best.cost : Infinity;
    const guides = new Curves();
    const [exact, rough] = [fillGuides(problem, guides, 1000, 0)!, fillGuides(problem, guides, 5, 0)!];
    if (rough < least - 1e-6) loose++;
    const isTooWide = problem.stages.some((_, index) => guides.at(index).end > 5 * PIECE);
    return !isClose(exact, least) || !(rough <= least + 1e-9) || isTooWide;
  });
  expect(wrong).toEqual([]);
  expect(loose).toBeGreaterThan(0);
});
