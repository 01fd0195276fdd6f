// What each strip of a table is for: the demand, open orders, an input by period, or the author's own results.
import { InputKey, nameOf } from "../../../model/inputs";
import { quote } from "../../cells/grid";
import { Field } from "../../field";
import { labelKey } from "../../findings/relabel";
import { meaningOf } from "../../labels/meaning";
import { hasAny } from "../../labels/signs";
import { timelineKeyOf } from "../../labels/timeline";
import { todayInputNamed } from "../../labels/today";
import { signsIn, standingUnder } from "../headings";
import { FIT, fitAsSales } from "../history/fields";
import { Loose, TOTALS, WORKINGS, setLoose } from "../loose";
import { fitAsDemand, isOfLine, keyOfRow } from "./rowKinds";
import { Frame, Strip, grouped, numberIn, openingField, remark, stripField, totalIn } from "./strips";

/** A figure for each line, which the products take by the line that they name. */
export interface OfLine {
  field: Field;
  /** Any of these may name the line. */
  texts: readonly unknown[];
}

const valuesOf = (frame: Frame, strip: Strip): number[] =>
  Array.from({ length: frame.periods }, (_, period) => totalIn(frame, strip.placesAt(period)));

/** Of one product's strips, `demand` gives its demand, and `taken` is all that went into it, such as booked orders. */
function demandAmong(frame: Frame, own: Strip[]): { demand: Strip[]; taken: Strip[] } {
  const product = own[0].product ?? 0;
  if (own.length === 1) return { demand: own, taken: own };
  const [booked, rows] = ["booked", "demand"].map((kind) => own.filter((strip) => strip.kind === kind));
  const best = (rows.length > 0 ? rows : booked).reduce((most, each) =>
    fitAsDemand(each.label) > fitAsDemand(most.label) ? each : most,
  );
  const demand = own.filter(({ label }) => label === best.label);
  if (demand.length > 1) remark(frame, product, "doubts", `its ${demand.length} rows of demand are added together`);
  if (rows.length === 0 || booked.length === 0) return { demand, taken: demand };
  const placesAt: Strip["placesAt"] = (period) => {
    const [forecast, orders] = [demand, booked].map((strips) => strips.flatMap((strip) => strip.placesAt(period)));
    const isBad = [...orders].some((place) => !(numberIn(frame, place) >= 0));
    return isBad || totalIn(frame, orders) > totalIn(frame, forecast) ? orders : forecast;
  };
  remark(
    frame,
    product,
    "doubts",
    `the demand is the larger of ${quote(best.label)} and ${quote(booked[0].label)} in each period`,
  );
  return { demand: [{ ...best, placesAt }], taken: demand };
}

const PER_UNIT: (InputKey | undefined)[] = [
  "unitCost",
  "materialCost",
  "supplierUnitPrice",
  "holdingCost",
  "overtimeCost",
  "price",
];

/** Whether one row is a fixed multiple of another that varies, as a total cost is of the units. */
function follows(costs: number[], units: number[]): boolean {
  const at = units.findIndex(Boolean);
  const ratio = costs[at] / units[at];
  return (
    new Set(units).size > 1 &&
    ratio > 0 &&
    costs.every((cost, period) => Math.abs(cost - ratio * units[period]) <= 0.51 * Math.min(1, ratio))
  );
}

/** Why a row of money is a period's total cost rather than an input; undefined if it is an input. */
function asTotal(frame: Frame, strip: Strip, all: readonly Strip[]): Loose | undefined {
  const key = keyOfRow(strip.label);
  const signs = signsIn(
    [strip.label, ...strip.texts.filter((text) => typeof text === "string" && text.length < 20)].join(" "),
  );
  const isPerLot = key === "setupCost" || key === "orderCost";
  const saysPer = ["each", "hourly", "%", "/order", "/lot", "/setup", "price", "rate"].some((sign) => signs.has(sign));
  if (saysPer || !(isPerLot || PER_UNIT.includes(key))) return undefined;
  const others = all.filter((other) => other !== strip && other.product === strip.product);
  const costs = valuesOf(frame, strip);
  const quantities = others.filter(({ kind }) => ["demand", "result", "stock", "opening"].includes(kind));
  if (quantities.some((other) => follows(costs, valuesOf(frame, other)))) return WORKINGS;
  const hasResults = others.some(({ kind }) => kind === "result" || kind === "stock" || kind === "money");
  const isSteady = new Set(costs).size === 1 && (isPerLot || key === "holdingCost" || key === "overtimeCost");
  if (!hasResults || isSteady || (isPerLot && !costs.includes(0))) return undefined;
  const per = isPerLot ? "lot" : key === "overtimeCost" ? "hour" : "unit";
  return { standing: "unknown", why: `it may be a period's total, and does not say "per ${per}"`, mayBeTotalOf: key };
}

const OF_ACCOUNTS: Loose = { standing: "harmless", why: "the plan does not depend on it" };
const MAY_MATTER =
  "capacity limit max min stock holding storage setup order lot each counted duration supplier production waste defect";

/** A row such as "Overheads" between the revenue and a profit is a line of the accounts. */
function isAccount(strip: Strip, all: readonly Strip[]): boolean {
  if (strip.kind !== "unknown" || hasAny(signsIn(strip.label), MAY_MATTER)) return false;
  const money = all.filter(({ kind }) => kind === "money").map(({ area }) => area.row);
  return money.some((row) => row < strip.area.row) && money.some((row) => row > strip.area.row);
}

function looseOf({ kind, label }: Strip, demand: Strip | undefined): Loose {
  if (kind === "total") return TOTALS;
  if (kind === "result" || kind === "stock" || kind === "opening") return WORKINGS;
  if (kind === "comment") return { standing: "harmless", why: "its label starts with #" };
  if (kind === "money") return OF_ACCOUNTS;
  if (kind === "booked") return { standing: "result", why: "it counts only where it is above the forecast" };
  if (kind !== "demand") return { standing: standingUnder(label).standing, why: "EPQ cannot tell what it is for" };
  const why = `${quote(demand?.label)} gives the demand`;
  return { standing: fitAsDemand(label) <= 3 ? "harmless" : "unknown", why };
}

const named = (field: Field, key: InputKey): Field => ({
  ...field,
  // Relabel it, or a customer's "Qty ordered" would be matched by its label as stock on order.
  ...(key === "demand" &&
    todayInputNamed(field.label) && { label: nameOf(key), ownLabel: field.ownLabel ?? field.label }),
  meaning: { ...meaningOf(nameOf(key)), phrase: field.meaning.phrase, unit: field.meaning.unit },
});

/** One product's "Total demand" is its demand, if it has no other or the others add up to it. */
function withTotalAsDemand(frame: Frame, strips: readonly Strip[]): readonly Strip[] {
  const total = frame.isList
    ? undefined
    : strips.find(({ kind, label }) => kind === "total" && fitAsSales(label) >= FIT.forecast);
  if (!total) return strips;
  const parts = strips.filter(({ kind }) => kind === "demand").map((strip) => valuesOf(frame, strip));
  const isSum = valuesOf(frame, total).every(
    (units, period) => Math.abs(parts.reduce((sum, part) => sum + part[period], 0) - units) <= parts.length / 2,
  );
  if (parts.length > 0 && !isSum)
    return strips.map((strip) =>
      strip === total && /demand/i.test(strip.label) ? { ...strip, kind: "demand" } : strip,
    );
  return strips.map((strip) =>
    strip === total ? { ...strip, kind: "demand" } : strip.kind === "demand" ? { ...strip, kind: "result" } : strip,
  );
}

export function fieldsOfStrips(frame: Frame, given: readonly Strip[]): { fields: Field[]; ofLines: OfLine[] } {
  const strips = withTotalAsDemand(frame, given);
  const wanted = strips.filter(
    ({ kind, product }) => (kind === "demand" || kind === "booked") && (product !== undefined || !frame.isList),
  );
  const chosen = grouped(wanted, ({ product }) => product).map((own) => demandAmong(frame, own));
  const demand = chosen.flatMap((each) => each.demand);
  const taken = new Set(chosen.flatMap((each) => each.taken));
  const fields: Field[] = [];
  const ofLines: OfLine[] = [];
  if (demand.length > 0) {
    // Among rows of money with no revenue, a bare "Sales" may be the revenue.
    const money = strips.filter(({ kind }) => kind === "money");
    if (
      fitAsDemand(demand[0].label) === 3 &&
      money.length > 0 &&
      !money.some(({ label }) => /revenue|turnover/i.test(label))
    )
      for (const { product = 0, label } of demand)
        remark(frame, product, "doubts", `${quote(label)} is taken as units, not money`);
    const field = named(stripField(frame, demand, true), "demand");
    fields.push({ ...field, byPeriod: { ...field.byPeriod!, remarksAt: (row) => frame.remarks.get(row) } });
  }
  const rest = strips.filter((strip) => !taken.has(strip));
  const hasOpening = rest.some(({ kind }) => kind === "opening");
  for (const own of grouped(
    rest,
    ({ label, product, kind }) => `${kind} ${product === undefined} ${labelKey(label)}`,
  )) {
    const [first] = own;
    const { kind, label } = first;
    const isForOne = first.product !== undefined || !frame.isList;
    if (kind === "opening" && isForOne) fields.push(openingField(frame, own, (strip) => strip.placesAt(0)[0]));
    else if (kind === "stock" && isForOne && !hasOpening && own.some(({ before }) => before))
      fields.push(openingField(frame, own, ({ before }) => before));
    else if (kind === "receipts" && isForOne) fields.push(named(stripField(frame, own, true), "onOrder"));
    else if (kind !== "input" || (todayInputNamed(label) && !timelineKeyOf(label))) {
      const field = setLoose(
        stripField(frame, own),
        isAccount(first, strips) ? OF_ACCOUNTS : looseOf(first, demand[0]),
      );
      fields.push(kind === "stock" && isForOne ? { ...field, isClosingStock: true } : field);
    } else {
      const total = asTotal(frame, first, strips);
      if (total) fields.push(setLoose(stripField(frame, own), total));
      else if (first.product !== undefined) fields.push(stripField(frame, own));
      else if (!isOfLine(label)) fields.push(...own.map((strip) => stripField(frame, [strip])));
      else ofLines.push(...own.map((strip) => ({ field: stripField(frame, [strip]), texts: [label, ...strip.texts] })));
    }
  }
  return { fields, ofLines };
}
