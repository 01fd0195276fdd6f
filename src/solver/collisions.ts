import { CURVE_FAMILIES } from "../model/curves/families";
import { formatApart, formatList, formatNumber } from "../model/format";
import { Parameter, labelOf } from "../model/inputs";
import { Bounds, DECISION_LIMITS } from "../model/limits";
import { LotEnd, LotRange, stepsDown, stepsUp } from "../model/lotRanges";
import { Model, freeCurve } from "../model/model";
import { multipleProblem } from "../model/runnable";
import { capacity, productionCapacity } from "../model/supply";
import { NoPlan } from "./outcome";
import { Region } from "./region";

/** Two inputs that leave a decision no value at all. */
export function limitCollision(model: Model): NoPlan | undefined {
  const { rate, lotSize, price, share } = model.limits;
  if (!(hasValue(rate) && hasValue(lotSize) && hasValue(price) && hasValue(share))) return boundsCollision(model);
  const offStep = model.amounts.lotMultiple ? multipleCollision(model) : undefined;
  if (offStep) return { kind: "infeasible", message: `${offStep} Change one of them.` };
  const curve = freeCurve(model);
  if (!curve) return undefined;
  const { min: floor = 0, max: ceiling = Infinity } = model.limits.price;
  const { ends } = CURVE_FAMILIES[curve.name];
  if (floor >= curve.highestPrice) {
    if (ends) return collide(model, "priceFloor", "at or above", ends[1]);
    return { kind: "infeasible", message: `Lower ${labelOf("priceFloor")}: nobody buys at ${floor}.` };
  }
  if (ceiling > curve.lowestPrice) return undefined;
  if (ends) return collide(model, "priceCeiling", "at or below", ends[0]);
  return { kind: "infeasible", message: `Raise ${labelOf("priceCeiling")}: the demand curve starts above ${ceiling}.` };
}

const hasValue = ({ fixed, min = 0, max = Infinity }: Bounds): boolean =>
  fixed === undefined ? min <= max : min <= fixed && fixed <= max;

/** For the first decision whose fixed value, least and most contradict each other. */
function boundsCollision(model: Model): NoPlan {
  const { decision, fixed, min, max } = DECISION_LIMITS.find((each) => !hasValue(model.limits[each.decision]))!;
  const { fixed: value, min: floor = 0, max: ceiling = Infinity } = model.limits[decision];
  if (floor > ceiling) return collide(model, min, "above", max);
  return value! < floor ? collide(model, fixed, "below", min) : collide(model, fixed, "above", max);
}

function collide({ amounts }: Model, key: Parameter, relation: string, other: Parameter): NoPlan {
  const [value, otherValue] = [key, other].map((each) => formatNumber(amounts[each], 12));
  const cure = key === "outsourcedShare" ? "Change one of them, or set the share to best." : "Change one of them.";
  return {
    kind: "infeasible",
    message: `${labelOf(key)} is ${value}, ${relation} ${labelOf(other)}, ${otherValue}. ${cure}`,
  };
}

function multipleCollision(model: Model): string | undefined {
  const { fixed, min = 0, max = Infinity } = model.limits.lotSize;
  const step = model.amounts.lotMultiple;
  if (fixed !== undefined) return multipleProblem(model, fixed);
  if (stepsUp(min, step) <= stepsDown(max, step)) return undefined;
  return `No multiple of ${labelOf("lotMultiple")}, ${step}, is from ${min || step} up to ${labelOf("maxLotSize")}, ${max}.`;
}

/** Why the limits on one product leave no lot. With a discount there is a range for each price. */
export function rangeCollision(model: Model, ranges: LotRange[]): NoPlan {
  const { fixed } = model.limits.lotSize;
  const { lotMultiple } = model.amounts;
  const explain = ({ min, max }: LotRange): string | undefined => {
    const end = ({ key, lot }: LotEnd, verb: string): string =>
      key === "minLotSize" || key === "maxLotSize"
        ? `${labelOf(key)}, ${formatNumber(lot)}`
        : `the ${formatNumber(lot)} units that ${key ? labelOf(key) : "its price"} ${verb}`;
    const [least, most] = [end(min, "needs"), end(max, "allows")];
    if (min.key && min.lot === Infinity)
      return `No lot leaves room for ${labelOf(min.key)}, because the line is never idle. Raise the production rate.`;
    if (max.key && max.lot === 0) return `Raise ${labelOf(max.key)}: the safety stock leaves no room for a lot.`;
    if (min.key && max.key && min.lot > max.lot)
      return `No lot is at least ${least} and at most ${most}. Change one of them.`;
    if (fixed === undefined)
      return lotMultiple && max.key && min.lot <= max.lot
        ? `No multiple of ${labelOf("lotMultiple")}, ${lotMultiple}, is ${min.lot ? `at least ${least} and ` : ""}at most ${most}. Change one of them.`
        : undefined;
    const broken =
      min.key && fixed < min.lot && fixed <= max.lot ? `below ${least}` : max.key && fixed > max.lot && `above ${most}`;
    return broken ? `${labelOf("lotSize")} is ${formatNumber(fixed, 12)}, ${broken}. Change one of them.` : undefined;
  };
  const keys = new Set(ranges.flatMap(({ min, max }) => [min.key ?? [], max.key ?? []].flat()));
  const inGeneral = `At no price of the discount does a lot keep to ${formatList([...keys].map(labelOf))}. Ease a limit.`;
  return { kind: "infeasible", message: ranges.map(explain).find(Boolean) ?? inGeneral };
}

/** The least demand the inputs allow is more than the plant can serve. */
export function capacityCollision(model: Model, { supply, relief, minDemand, maxRate }: Region): NoPlan {
  const most = capacity(supply, maxRate, relief);
  const named = (key: Parameter): string => `${labelOf(key)} ${formatNumber(model.amounts[key])}`;
  const [wanted, served] = minDemand === most ? [formatNumber(most), `less than that`] : formatApart(minDemand, most);
  const isFixed = model.market.kind === "fixed";
  const demand = isFixed
    ? `${labelOf("demand")} is ${wanted}`
    : `Demand at ${named(model.amounts.price ? "price" : "priceCeiling")} is ${wanted}`;
  const rate = named(model.limits.rate.fixed ? "rate" : "maxRate");
  const bottleneck =
    maxRate === Infinity
      ? named("reworkRate")
      : most === productionCapacity(supply, maxRate, relief)
        ? rate
        : `${named("reworkRate")} and ${rate}`;
  // A report says "the line can make only 80", so as not to give the same figure twice. A formula keeps the sentence
  // that was released.
  const isRateAlone = model.given.wording?.names && most === maxRate && minDemand !== most;
  const supplied = isRateAlone ? `the line can make only ${served}` : `capacity with ${bottleneck} is ${served}`;
  return {
    kind: "infeasible",
    message:
      `${demand} per ${model.period ?? "period"}, but ${supplied}. ` +
      `Raise the capacity or ${isFixed ? "lower the demand" : "the price"}, and check that all rates use the same time unit.`,
  };
}
