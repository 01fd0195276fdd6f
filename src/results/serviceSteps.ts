// What each step of service costs in safety stock, for one product or summed over a list.
import { holdingOf } from "../model/mix";
import { Job, eachPoint } from "../model/job";
import { formatPercent } from "../model/format";
import { Draft, nameOf } from "../model/inputs";
import { lacksOnlyPrice } from "../model/problem";
import { InputError, Inputs, Overrides, Problem, Reading, Table, filledCells, readNumber } from "../read";
import { DoubtTally } from "./doubts";
import { forOrdering } from "./orders/assumptions";
import { inputsToOrder } from "./orders/orderList";
import { policyOf } from "./orders/policy";
import { priceOf } from "./orders/quantity";

const USUAL_LEVELS = [0.8, 0.85, 0.9, 0.95, 0.98, 0.99, 0.995];
const MOST_LEVELS = 50;

export interface ServiceStep {
  level: number;
  units: number;
  /** Summed over the products that have a unit cost, or a holding cost; undefined if none has. */
  money: number | undefined;
  holding: number | undefined;
  doubts: string | undefined;
}

export interface ServiceSteps {
  target: "serviceLevel" | "fillRate";
  /** The level that the inputs give, if every product has the same. */
  own: number | undefined;
  steps: ServiceStep[];
  period: string;
  counted: number;
  /**
   * How many of the counted products have no unit cost; and the products that are not counted, each with the reason.
   */
  unpriced: number;
  leftOut: { name: string | number; why: string }[];
}

/** A history gives its SD only beside a service level, so the inputs are read again with one if they have none. */
export function inputsForService(read: (more: Overrides) => Reading): { inputs: Inputs; hasOwnLevel: boolean } {
  const reading = read([]);
  const hasOwnLevel = reading.matching.has("serviceLevel", "fillRate");
  return {
    inputs: inputsToOrder(hasOwnLevel ? reading : read([nameOf("serviceLevel"), USUAL_LEVELS[0]])),
    hasOwnLevel,
  };
}

function readLevels(argument: unknown): number[] | undefined {
  const cells = filledCells(argument).filter((cell) => cell !== 0);
  const levels = cells.map((cell) => readNumber(cell, "A service level"));
  const wrong = levels.find((level) => !(level > 0 && level < 1));
  if (wrong !== undefined)
    throw new InputError(`A service level is ${wrong}; it must be above 0 and below 100%, as 95% is.`);
  if (levels.length > MOST_LEVELS)
    throw new InputError(`There are ${levels.length} service levels. Give at most ${MOST_LEVELS}.`);
  return levels.length > 0 ? levels : undefined;
}

interface Member {
  name: string | number;
  draft: Draft;
  problems: readonly Problem[];
}

const NO_SPREAD = "Add Demand SD or a sales history, and Lead time: safety stock rests on them.";

/** `only` is one row of a list. */
export function* serviceSteps(
  { inputs, hasOwnLevel }: ReturnType<typeof inputsForService>,
  given?: number[],
  only?: number,
): Job<ServiceSteps> {
  const memberAt = (index: number): Member[] => {
    if (inputs.kind === "block") return [{ ...inputs, name: "The product" }];
    const product = inputs.product(only ?? index);
    return product.kind === "gap" ? [] : [product];
  };
  const members = (yield* eachPoint(inputs.kind === "block" || only !== undefined ? 1 : inputs.count, memberAt)).flat();
  const target = members.some(({ draft }) => draft.fillRate && !draft.serviceLevel) ? "fillRate" : "serviceLevel";
  const owns = new Set(members.map(({ draft }) => draft[target]).filter(Boolean));
  const own = hasOwnLevel && owns.size === 1 ? Number([...owns][0]) : undefined;
  const levels = [...new Set(given ?? [...USUAL_LEVELS, ...(own && own < 1 ? [own] : [])])].sort(
    (first, second) => first - second,
  );

  const steps = levels.map((level): ServiceStep => ({
    level,
    units: 0,
    money: undefined,
    holding: undefined,
    doubts: undefined,
  }));
  const tallies = levels.map(() => new DoubtTally());
  const result: ServiceSteps = {
    target,
    own,
    steps,
    period: inputs.reading.period ?? "period",
    counted: 0,
    unpriced: 0,
    leftOut: [],
  };
  const add = ({ name, draft: read, problems }: Member): unknown => {
    const leaveOut = (why: string): unknown => result.leftOut.push({ name, why });
    const [fault] = problems.filter((problem) => !lacksOnlyPrice(problem));
    if (fault) return leaveOut(fault.message);
    const draft = forOrdering({ ...read, serviceLevel: 0, fillRate: 0, safetyFactor: 0 }, inputs.kind === "products");
    const policies = [];
    for (const level of levels) {
      const policy = policyOf({ ...draft, [target]: level });
      if (policy.kind === "failed") return leaveOut(policy.message);
      if (policy.demand === 0) return undefined;
      if (policy.point === undefined || !(draft.demandSd || draft.leadTimeSd || draft.outlook))
        return leaveOut(policy.lacks[0] ?? NO_SPREAD);
      policies.push(policy);
    }
    policies.forEach((policy, at) => {
      const { safetyStock = 0, amounts, answer, doubts } = policy;
      const price = priceOf(answer?.plan.lotSize ?? (amounts.currentLotSize || 1), policy, draft);
      const holding = holdingOf(amounts, price);
      const step = steps[at];
      step.units += safetyStock;
      if (price) step.money = (step.money ?? 0) + safetyStock * price;
      else if (at === 0) result.unpriced++;
      if (holding) step.holding = (step.holding ?? 0) + safetyStock * holding;
      tallies[at].add(doubts);
    });
    return result.counted++;
  };
  yield* eachPoint(members.length, (index) => add(members[index]));
  if (result.counted === 0)
    throw new InputError(result.leftOut[0]?.why ?? "No product has any demand, so none needs safety stock.");
  steps.forEach((step, at) => (step.doubts = tallies[at].warning()));
  return result;
}

/** The rise from the step before. */
export function riseAt(steps: readonly ServiceStep[], at: number, figure: "units" | "money" | "holding"): number | "" {
  const [before, now] = [steps[at - 1]?.[figure], steps[at][figure]];
  return before === undefined || now === undefined ? "" : now - before;
}

export function gapsIn({ leftOut, unpriced, counted }: ServiceSteps): string[] {
  const [first] = leftOut;
  return [
    ...(first
      ? [
          `The figures leave out ${first.name}${leftOut.length > 1 ? ` and ${leftOut.length - 1} more` : ""}. ${first.why}`,
        ]
      : []),
    ...(unpriced > 0 && unpriced < counted ? [`The money leaves out ${unpriced} with no unit cost.`] : []),
  ];
}

/** The table that SERVICE returns. */
export function* serviceTable(read: (more: Overrides) => Reading, levels: unknown): Job<Table> {
  const found = yield* serviceSteps(inputsForService(read), readLevels(levels));
  const { steps, target, period, own } = found;
  return [
    [
      nameOf(target),
      "Safety stock",
      "More stock",
      "Money in safety stock",
      "More money",
      `Holding cost per ${period}`,
      "More holding cost",
      "Notes",
    ],
    ...steps.map(({ level, units, money = "", holding = "", doubts = "" }, at) => [
      level,
      units,
      riseAt(steps, at, "units"),
      money,
      riseAt(steps, at, "money"),
      holding,
      riseAt(steps, at, "holding"),
      [level === own ? `Your inputs ask for ${formatPercent(own)}.` : "", doubts, ...gapsIn(found)]
        .filter(Boolean)
        .join(" "),
    ]),
  ];
}
