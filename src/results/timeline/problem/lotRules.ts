// The limits on a lot, and the price breaks.
import { hasBreaks } from "../../../model/discounts";
import { formatNumber } from "../../../model/format";
import { BREAKS, nameOf } from "../../../model/inputs";
import { PriceBreaks, Series, Supply } from "../../../periods/problem";
import { ROUNDING, largestLot } from "../../../periods/stock";
import { Figures } from "./figures";

const MOST_PACKS_TRIED = 1000;

export function withLotRules(figures: Figures, supply: Supply): Supply {
  const { minLotSize, minOrderValue, maxOrderValue } = figures.amounts;
  const { unitCost } = supply;
  if ((minOrderValue || maxOrderValue) && !unitCost.some(Boolean))
    figures.needs("unitCost", "Add Unit cost, which turns a limit on an order's value into units.");
  if (minOrderValue && unitCost.some((cost) => cost !== unitCost[0])) {
    const message = "Give Min lot size in place of Min order value: the unit cost changes from period to period.";
    figures.problems.push({ keys: ["minOrderValue"], message });
  }
  const sizes = figures.series("maxLotSize");
  const ruled = {
    ...supply,
    minLot: Math.max(minLotSize, minOrderValue && minOrderValue / unitCost[0]),
    maxLot: figures.each((at) =>
      Math.min(supply.maxLot[at], sizes[at] || Infinity, maxOrderValue ? maxOrderValue / unitCost[at] : Infinity),
    ),
    multiple: multipleOf(figures, supply.multiple),
  };
  const most = Math.max(...ruled.maxLot);
  if (most > 0 && ruled.maxLot.every((_, at) => largestLot({ ...ruled, leadTime: 0 }, at) === 0)) {
    const step = ruled.multiple ? `, and a multiple of ${formatNumber(ruled.multiple)}` : "";
    figures.problems.push({
      keys: ["minLotSize", "maxLotSize"],
      message: `Change Min lot size, Max lot size or Lot multiple: no lot is at least ${formatNumber(ruled.minLot)}, at most ${formatNumber(most)}${step}.`,
    });
  }
  return ruled;
}

/** The smallest step that is whole packs, whole lots of a fixed size and, if asked for, whole units. */
function multipleOf(figures: Figures, wholeUnit: number): number {
  const { lotMultiple, lotSize } = figures.amounts;
  const isMultiple = (size: number, of: number): boolean =>
    !of || Math.abs(size / of - Math.round(size / of)) < (ROUNDING * size) / of;
  if (lotSize)
    figures.notes.push(
      "Lot size is fixed, so each lot is one or more of it. To compare with it, label it Current lot size.",
    );
  const step = lotSize || lotMultiple || figures.draft.orderPack?.units || 0;
  if (!step) return wholeUnit;
  for (let count = 1; count <= MOST_PACKS_TRIED; count++)
    if (isMultiple(count * step, lotMultiple) && isMultiple(count * step, wholeUnit)) return count * step;
  const message = `Change Lot size or Lot multiple: no lot is a multiple of ${formatNumber(step)} and of ${formatNumber(lotSize ? lotMultiple || 1 : 1)}.`;
  figures.problems.push({ keys: ["lotSize", "lotMultiple"], message });
  return step;
}

export function discountsOn(figures: Figures, listPrice: Series): PriceBreaks | undefined {
  const { amounts, problems } = figures;
  if (!hasBreaks(amounts)) return undefined;
  const half = BREAKS.find(([quantity, price]) => !amounts[quantity] !== !amounts[price]);
  const lacking = half && (amounts[half[0]] ? half[1] : half[0]);
  if (lacking) figures.needs(lacking, `Add ${nameOf(lacking)}: a break has a quantity and a price.`);
  if (!listPrice.some(Boolean)) figures.needs("unitCost", "Add Unit cost: it is the price below the first break.");
  const breaks = BREAKS.map(([quantity, price]) => ({
    keys: [quantity, price],
    from: amounts[quantity],
    price: amounts[price],
  }))
    .filter(({ from, price }) => from && price)
    .sort((first, second) => first.from - second.from);
  breaks.forEach(({ keys, from, price }, index) => {
    const before = breaks[index - 1] ?? { from: 0, price: Math.min(...listPrice.filter(Boolean)) };
    if (from === before.from)
      problems.push({
        keys,
        message: `${nameOf(keys[0])} is ${formatNumber(from)}; it must differ from the other breaks.`,
      });
    else if (price > before.price) {
      const most = `at most ${formatNumber(before.price)}, the price for fewer units`;
      problems.push({ keys, message: `${nameOf(keys[1])} is ${formatNumber(price)}; it must be ${most}.` });
    }
  });
  return {
    isIncremental: figures.draft.discountKind === "incremental",
    breaks: breaks.map(({ from, price }) => ({ from, price })),
  };
}
