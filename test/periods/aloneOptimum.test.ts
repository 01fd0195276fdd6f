// One product against HiGHS. `PROBLEMS` sets how many of each kind, and `SEED` the first.
import { planAlone } from "../../src/periods/alone";
import { PeriodProblem } from "../../src/periods/problem";
import { faultsOf } from "./checker";
import { solveWithHighs, upTo } from "./highs";
import { FEATURES, Shape, randomAlone } from "./randomProblems";

const PROBLEMS = Number(process.env.PROBLEMS ?? 6);
const SEED = Number(process.env.SEED ?? 0);

/** So little that every search is pruned, and some stop early. */
const LITTLE_WORK = 300;

async function faultsAgainstHighs(problem: PeriodProblem) {
  const [product] = problem.products;
  const answer = planAlone(product, problem.hours);
  if (answer.kind === "conflict") {
    const kindUpTo = async (last: number) => (last < 0 ? "plan" : (await solveWithHighs(upTo(problem, last))).kind);
    const kinds = [await kindUpTo(answer.period - 1), await kindUpTo(answer.period)];
    return answer.isProven && kinds.join() === "plan,conflict" ? [] : [`no conflict starts in ${answer.period}`];
  }
  const faults = faultsOf(problem, { ...answer, lots: [answer.lots] });
  const best = await solveWithHighs(problem, { mip_max_nodes: 5000 });
  if (best.kind !== "plan") return [...faults, `HiGHS says ${best.kind}`];
  const [money, hours] = [1e-6 * best.cost + 1e-5, 1e-5];
  if (answer.lowerBound !== answer.cost) faults.push("it is not proven");
  if (answer.cost > best.cost + money || (best.isProven && answer.cost < best.cost - money)) {
    faults.push(`it costs ${answer.cost}, and HiGHS's ${best.cost}`);
  }
  if (Math.abs(answer.missingHours - best.missingHours) > hours) faults.push(`HiGHS misses ${best.missingHours} hours`);

  const hurried = planAlone(product, problem.hours, { mostWork: LITTLE_WORK });
  if (hurried.kind === "conflict") return hurried.isProven ? [...faults, "in a hurry, a false conflict"] : faults;
  faults.push(...faultsOf(problem, { ...hurried, lots: [hurried.lots] }));
  if (hurried.leastMissingHours > best.missingHours + hours) faults.push("in a hurry, a false bound on hours");
  const missesAsFew = hurried.missingHours <= best.missingHours + hours;
  if (missesAsFew && hurried.lowerBound > best.cost + money) faults.push("in a hurry, a false bound");
  return faults;
}

const KINDS: [name: string, shape: Shape, hasHours?: boolean][] = [
  ...FEATURES.map((feature): [string, Shape] => [feature, { always: [feature], share: 0.2 }]),
  ["packs and a ceiling", { always: ["multiple", "minLot", "ceiling"] }],
  ["packs from two supplies", { always: ["multiple", "bothSupplies"], periods: 5 }],
  [
    "packs that share a smaller one",
    { always: ["multiple", "bothSupplies"], never: ["scrap", "fractions"], periods: 5 },
  ],
  ["late demand", { always: ["leadTime", "maxLot", "stock"] }],
  ["no slack, in fractions", { always: ["maxLot", "scrap", "fractions", "safetyStock"], never: ["minLot"] }],
  ["most rules at once", { share: 0.7, periods: 5 }],
  ["hours", { share: 0.2 }, true],
  ["too few hours", { always: ["safetyStock"], never: ["bothSupplies", "stock"] }, true],
  ["hours and buying in", { always: ["bothSupplies"], periods: 6 }, true],
];

test.each(KINDS.map((kind, index) => [kind[0], index] as const))("the plan is HiGHS's optimum: %s", async (_, kind) => {
  const [, shape, hasHours] = KINDS[kind];
  const faults: string[] = [];
  let plans = 0;
  for (let index = SEED; index < SEED + PROBLEMS; index++) {
    const seed = index * KINDS.length + kind;
    const problem = randomAlone(seed, shape, hasHours);
    if (planAlone(problem.products[0], problem.hours).kind === "plan") plans++;
    faults.push(...(await faultsAgainstHighs(problem)).map((text) => `${seed}: ${text}`));
  }
  expect(faults).toEqual([]);
  expect(plans).toBeGreaterThanOrEqual(PROBLEMS / 3);
});

test.each<[number, Shape]>([
  [992, { always: ["maxLot"], share: 0.2 }],
  [1552, { always: ["multiple", "bothSupplies"], periods: 5 }],
  [2199, { always: ["leadTime", "maxLot", "stock"] }],
])("rounding does not lose a plan that needs the largest lots: %d", async (seed, shape) => {
  expect(await faultsAgainstHighs(randomAlone(seed, shape))).toEqual([]);
});
