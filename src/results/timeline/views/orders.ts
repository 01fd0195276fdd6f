// A row for each lot, and for each period in which demand is late.
import { Table, lineKey } from "../../../read";
import { PlannedProduct, Timeline } from "../timeline";
import { fitsHours } from "../totals";
import { hoursText } from "../troubles";

export const ORDER_COLUMNS = ["Product", "Period", "Make", "Buy", "Start in", "Closing stock", "Late", "Status"];

/** The first row has the whole plan's status. Each later one says only what is wrong with it or in doubt. */
export function ordersTable(timeline: Timeline): Table {
  const { inputs, products, status } = timeline;
  const { headings } = inputs;
  const fits = fitsHours(timeline);
  const lines = new Map(timeline.lines.map((line) => [lineKey(line.name), line]));
  const rows: Table = [];
  for (const each of products) {
    const { given, product, lots, closing } = each;
    const loads = lines.get(lineKey(given.line))?.loads;
    const remark = remarkOn(each, fits);
    closing.forEach((stock, at) => {
      const [make, buy, late] = [lots.make[at], lots.buy[at], Math.max(0, -stock)];
      if (!(make || buy || late)) return;
      const supply = make ? product.make : buy ? product.buy : undefined;
      const missing = make && loads?.[at].missing;
      const troubles = [late && "late", missing && `this period is short by ${hoursText(missing)}`];
      const start = supply ? headings[at - supply.leadTime] : "";
      rows.push([
        given.name,
        headings[at],
        make,
        buy,
        start,
        stock,
        late,
        [...troubles, remark].filter(Boolean).join("; "),
      ]);
    });
  }
  const last = ORDER_COLUMNS.length - 1;
  if (rows.length === 0) return [ORDER_COLUMNS, [...Array(last).fill(""), `nothing to make or buy; ${status}`]];
  rows[0][last] = status;
  return [ORDER_COLUMNS, ...rows];
}

function remarkOn({ doubts }: PlannedProduct, fits: boolean): string {
  if (!fits) return "these lots need more hours than there are";
  return doubts.length > 0 ? "check first: see the first row" : "";
}
