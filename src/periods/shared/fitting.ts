// For a line on which the first plans do not fit. The bound here is on hours, so its tree sees no costs.
import { PeriodProduct, Supply } from "../problem";
import { Amounts, Line, Work, lineOf } from "./line";
import { Search } from "./search";
import { Tree } from "./tree";

/** Looks for a plan that fits, and failing that for the fewest missing hours. Gives a bound on those. */
export function* makeFit(line: Line, search: Search, start: readonly Amounts[], work: number): Work<number> {
  const hours = { ...line.hours, overtimeCost: line.hours.regular.map(() => 0) };
  const costless = lineOf(
    line.items.map(({ product }) => withoutCosts(product)),
    hours,
  );
  const tree = new Tree(costless, { mustFit: false, penalty: 1 });
  const finder = { value: () => search.best.missing, offer: (plans: Amounts[]) => search.offer(plans) };
  const bound = (): number => {
    const least = tree.bound(finder.value());
    return least > 1e-9 * line.allHours ? least : 0;
  };
  const root = yield* tree.begin(0.15 * work);
  yield* search.offer(root.blend.map((parts, item) => parts[0]?.plan.amounts ?? start[item]));
  const isOpen = (): boolean => search.best.missing > 0 && !bound();
  for (let round = 0; round < 8 && isOpen(); round++) {
    yield* tree.grow(finder, 0.02 * work);
    // Half-way it starts afresh, in case the best plan is a dead end.
    const from = round === 3 ? start : search.best.plans;
    if (isOpen()) yield* search.improve(from, Math.min(0.15, 0.05 * (round + 1)) * work);
  }
  const shortRounds = bound() ? 8 : 2;
  for (let round = 0; round < shortRounds && bound() < search.best.missing; round++) {
    yield* search.shorten(0.05 * work, 0.1 * (1 - round / 10));
    yield* tree.grow(finder, 0.015 * work);
  }
  for (let round = 0; round < 2 && search.best.missing; round++) yield* search.polish(0.08 * work);
  return bound();
}

function withoutCosts(product: PeriodProduct): PeriodProduct {
  const none = product.demand.map(() => 0);
  const free = <T extends Supply>(supply?: T): T | undefined =>
    supply && { ...supply, fixedCost: none, unitCost: none, defectCost: none, discounts: undefined };
  return { ...product, holdingCost: none, make: free(product.make), buy: free(product.buy) };
}
