// A line's hours, from the inputs of the products on it.
import { notUsed } from "../../../model/doubts";
import { formatNumber } from "../../../model/format";
import { Parameter, nameOf } from "../../../model/inputs";
import { Hours, Series } from "../../../periods/problem";
import { Figures } from "./figures";

/** The one row of values that a line's products give. A blank, which may come as 0, leaves it to the others. */
function sharedSeries(products: readonly Figures[], key: Parameter): Series | undefined {
  const filled = products.filter((figures) => figures.has(key));
  const [first, ...others] = filled.length > 0 ? filled : products.filter((figures) => figures.isGiven(key));
  const values = first?.series(key);
  for (const figures of others) {
    const own = figures.series(key);
    const at = own.findIndex((value, period) => value !== values[period]);
    if (at < 0) continue;
    const both = `${formatNumber(values[at])} and ${formatNumber(own[at])}`;
    const message = `Give ${nameOf(key)} once, or add a Line column: it is for the products together, and is both ${both}.`;
    figures.problems.push({ keys: [key], message });
  }
  return values;
}

/** Undefined if the products share none. */
export function hoursOf(products: readonly Figures[]): Hours | undefined {
  const [first] = products;
  const regular = sharedSeries(products, "hoursAvailable");
  const [overtime, overtimeCost] = [sharedSeries(products, "overtimeHours"), sharedSeries(products, "overtimeCost")];
  if (overtime?.some(Boolean)) {
    if (!regular) first.needs("hoursAvailable", "Add Hours available: Overtime hours come after those.");
    if (!overtimeCost) first.needs("overtimeCost", "Add Overtime cost per hour, beside Overtime hours. It may be 0.");
  } else if (!overtime && overtimeCost?.some(Boolean))
    first.doubts.push(notUsed("overtimeCost", "Add Overtime hours, the most that may be worked in a period."));
  const none = first.constant(0);
  return regular && { regular, overtime: overtime ?? none, overtimeCost: overtimeCost ?? none };
}
