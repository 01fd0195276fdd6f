// The plan again, with one input scaled in every period and product.
import { BREAKS, Parameter } from "../../model/inputs";
import { Job, asPart } from "../../model/job";
import { total } from "../../periods/costs";
import { InputError, NoAnswerError, TimelineInputs, TimelineProduct } from "../../read";
import { planTimeline } from "./plan";
import { hoursByPeriod, lateUnits, missingHours, shareBought } from "./totals";
import { cannotFit } from "./troubles";

const SWEPT = ["hoursAvailable", "overtimeCost", "supplierUnitPrice", "demand"] as const;
export type TimelineSwept = (typeof SWEPT)[number];

export interface TimelinePoint {
  factor: number;
  /** Undefined where the inputs then allow no plan; the status says why. */
  figures?: { totalCost: number; shareBought: number; overtimeHours: number; missingHours: number; lateUnits: number };
  /** Whether it is proven that no plan fits the hours. */
  cannotFit?: boolean;
  status: string;
}

export function sweepable({ products }: TimelineInputs): TimelineSwept[] {
  return SWEPT.filter(
    (key) => key === "demand" || products.some(({ draft, byPeriod }) => byPeriod[key]?.some(Boolean) ?? draft[key]),
  );
}

function scaled(product: TimelineProduct, swept: TimelineSwept, factor: number): TimelineProduct {
  const times = (values: readonly number[]): number[] =>
    values.map((value) => Number((value * factor).toPrecision(15)));
  if (swept === "demand") return { ...product, demand: times(product.demand) };
  const [draft, byPeriod] = [{ ...product.draft }, { ...product.byPeriod }];
  if (!draft[swept] && !byPeriod[swept]) return product;
  // A supplier's break prices move with the list price.
  const keys: Parameter[] = swept === "supplierUnitPrice" ? [swept, ...BREAKS.map(([, price]) => price)] : [swept];
  for (const key of keys) {
    const [value, values] = [draft[key], byPeriod[key]];
    if (typeof value === "number") [draft[key]] = times([value]);
    if (values) byPeriod[key] = times(values);
  }
  return { ...product, draft, byPeriod };
}

function* pointAt(inputs: TimelineInputs, swept: TimelineSwept, factor: number): Job<TimelinePoint> {
  // A price of 0 would read as no supplier.
  if (!(factor > 0 || (factor === 0 && swept !== "supplierUnitPrice")))
    return { factor, status: "no plan: the change must leave the input above 0" };
  try {
    const products = inputs.products.map((product) => scaled(product, swept, factor));
    const plan = yield* planTimeline({ ...inputs, products });
    const figures = {
      totalCost: plan.totalCost,
      shareBought: shareBought(plan),
      overtimeHours: total(hoursByPeriod(plan, "overtime")),
      missingHours: missingHours(plan),
      lateUnits: lateUnits(plan),
    };
    return { factor, figures, cannotFit: cannotFit(plan), status: plan.status };
  } catch (error) {
    if (error instanceof InputError || error instanceof NoAnswerError) return { factor, status: error.message };
    throw error;
  }
}

export function* sweepTimeline(
  inputs: TimelineInputs,
  swept: TimelineSwept,
  factors: readonly number[],
): Job<TimelinePoint[]> {
  const points: TimelinePoint[] = [];
  for (const [at, factor] of factors.entries())
    points.push(yield* asPart(pointAt(inputs, swept, factor), at / factors.length, 1 / factors.length));
  return points;
}
