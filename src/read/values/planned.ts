// One product of a plan by period, while its values are settled.
import { calendarLack, conversionOf } from "../../model/conversion";
import { isWithin } from "../../model/durations";
import { Draft, Parameter, nameOf } from "../../model/inputs";
import { Problem } from "../findings/errors";

export interface Planned {
  draft: Draft;
  demand: readonly number[];
  byPeriod: Partial<Record<Parameter, readonly number[]>>;
  problems: Problem[];
  notes: string[];
}

export function addDoubts({ draft }: Planned, ...clauses: string[]): void {
  if (clauses.length > 0) draft.doubts = [...(draft.doubts ?? []), ...clauses];
}

export const valuesOf = ({ draft, byPeriod, demand }: Planned, key: Parameter): readonly number[] =>
  key === "demand" ? demand : (byPeriod[key] ?? demand.map(() => Number(draft[key] ?? 0)));

export const has = ({ draft, byPeriod }: Planned, key: Parameter): boolean => Boolean(byPeriod[key] ?? draft[key]);

/** Whether the sheet says how long a unit takes. */
export const takesHours = ({ draft }: Planned): boolean =>
  Boolean(draft.hoursPerUnit || (draft.rate && isWithin("hour", draft.periods?.stated.rate ?? "year")));

/** `values` are per period of the timeline. Undefined takes the input away. */
export function put(product: Planned, key: Parameter, values: readonly number[] | undefined): void {
  const { draft } = product;
  const { periods } = draft;
  if (periods?.stated[key]) draft.periods = { ...periods, stated: { ...periods.stated, [key]: periods.plan } };
  if (key === "demand") return void (product.demand = values ?? product.demand);
  const byPeriod = { ...product.byPeriod, [key]: values };
  if (!values?.some((value) => value !== values[0])) delete byPeriod[key];
  product.byPeriod = byPeriod;
  draft[key] = values && (values.find(Boolean) ?? 0);
}

/** An input's values per period of the timeline. Undefined, with a problem added, if the calendar cannot convert it. */
export function perPeriod(product: Planned, key: Parameter): readonly number[] | undefined {
  const { draft, problems } = product;
  const factor = conversionOf(draft, key);
  if (factor === 1) return valuesOf(product, key);
  if (!Number.isNaN(factor)) return valuesOf(product, key).map((value) => value * factor);
  const { stated, plan } = draft.periods!;
  const { missing, cure } = calendarLack(draft, stated[key]!);
  problems.push({
    message: `${cure} ${nameOf(key)} is per ${stated[key]}, and the plan is by ${plan}.`,
    keys: [key],
    missing,
  });
  return undefined;
}
