// The lots that a supply allows in one period, as ranges in each of which the cost is a straight line.
import { Hours, Making, Supply } from "../problem";
import { ROUNDING, largestLot } from "../stock";
import { Span } from "./envelope";

/** What a search makes least: money times its weight, plus a price for each hour beyond the overtime. */
export interface Aim {
  hours?: Hours;
  moneyWeight: number;
  /** Infinity allows no such hour. */
  missingHourPrice: number;
}

/** In units of the lot, before any scrap. `most` may be Infinity. */
export function lotRanges(supply: Supply, period: number, moneyWeight: number): Span[] {
  const ranges: Span[] = [];
  const largest = largestLot(supply, period);
  if (largest === 0) return ranges;
  const { discounts, multiple } = supply;
  const smallest = Math.min(largest, Math.max(supply.minLot, multiple));
  const count = discounts?.breaks.length ?? 0;
  let price = supply.unitCost[period];
  let fixed = supply.fixedCost[period];
  let least = smallest;
  for (let index = 0; index <= count; index++) {
    const next = index < count ? discounts!.breaks[index] : undefined;
    // If a break raises the price of the whole lot, the old price ends just below that break.
    const isDearer = next && !discounts!.isIncremental && next.price > price;
    const most = Math.min(largest, next ? next.from * (isDearer ? 1 - 4 * ROUNDING : 1) : Infinity);
    const slope = moneyWeight * (price + supply.defectCost[period]);
    addRange(ranges, multiple, least, most, moneyWeight * fixed, slope);
    if (!next || next.from > largest * (1 + ROUNDING)) break;
    if (discounts!.isIncremental) fixed += (price - next.price) * next.from;
    price = next.price;
    least = Math.min(largest, Math.max(smallest, next.from));
  }
  return ranges;
}

/** Adds the lots from `from` to `to` that are multiples. A lot costs `fixed + slope × lot`. */
function addRange(ranges: Span[], multiple: number, from: number, to: number, fixed: number, slope: number): void {
  const least = multiple ? multiple * Math.ceil(nearestWhole(from / multiple)) : from;
  const most = multiple ? multiple * Math.floor(nearestWhole(to / multiple)) : to;
  if (most > 0 && least <= most) ranges.push({ least, most, cost: fixed + slope * least, slope });
}

/** Mends a count that a division left just off a whole number: 0.3 / 0.1 gives 2.9999999999999996. */
function nearestWhole(count: number): number {
  const whole = Math.round(count);
  return Math.abs(count - whole) <= 1e-13 * count ? whole : count;
}

/** Splits the ranges where overtime starts and ends, and adds the cost of the hours. */
export function withHours(ranges: readonly Span[], make: Making, period: number, aim: Aim): Span[] {
  const { setupHours, hoursPerUnit, multiple } = make;
  const { hours, moneyWeight, missingHourPrice } = aim;
  const [regular, overtime] = [hours!.regular[period], hours!.overtime[period]];
  const overtimePrice = moneyWeight * hours!.overtimeCost[period];
  const lotIn = (limit: number): number => {
    if (hoursPerUnit === 0) return setupHours <= limit * (1 + ROUNDING) ? Infinity : -Infinity;
    const lot = (limit - setupHours) / hoursPerUnit;
    // A typed 0.666666667 hours a unit should let 200 hours make 300, so a lot that close to whole is rounded.
    // It is not where missing hours are counted, as the count would then be slightly wrong.
    const forgiven = missingHourPrice < Infinity ? 0 : Math.min(1e-4, (0.9 * ROUNDING * limit) / hoursPerUnit);
    return Math.abs(Math.round(lot) - lot) <= forgiven ? Math.round(lot) : lot;
  };
  const [inRegular, inOvertime] = [lotIn(regular), lotIn(regular + overtime)];
  const split: Span[] = [];
  for (const { least, most, cost, slope } of ranges) {
    const addBand = (from: number, to: number, hoursBefore: number, costBefore: number, price: number): void => {
      if (from === Infinity) return;
      const fixed = cost - slope * least + costBefore + price * (setupHours - hoursBefore);
      // The least lot may fill the hours exactly, but for rounding.
      const last = to < least && to >= least * (1 - 1e-12) ? least : Math.min(most, to);
      addRange(split, multiple, Math.max(least, from), last, fixed, slope + price * hoursPerUnit);
    };
    addBand(0, inRegular, 0, 0, 0);
    if (overtime > 0) addBand(inRegular, inOvertime, regular, 0, overtimePrice);
    if (missingHourPrice < Infinity) {
      addBand(inOvertime, Infinity, regular + overtime, overtimePrice * overtime, missingHourPrice);
    }
  }
  return split;
}
