// A product's name may be a word of planning too: "Lager" is a beer, and German for stock.
import { hasAny } from "../../labels/signs";
import { timelineKeyOf } from "../../labels/timeline";
import { signsIn } from "../headings";
import { plainKey } from "../history/datedRows";
import { Body } from "./gridExtent";
import { GridRow } from "./gridRows";
import { withTotalsMarked } from "./gridTotals";
import { isFlow, isOfLine } from "./rowKinds";

/** Such a row is a product if a list has its name, if a total adds it in, or if it stands alone among products. */
export function withNamesakes(body: Body, rows: GridRow[], listed: () => Set<string>): GridRow[] {
  const products = rows.filter(({ nameAt }) => nameAt);
  const unsure = rows.filter(
    ({ row, nameAt, labelAt, label, kind }) =>
      !nameAt && labelAt?.row === row && kind !== "total" && kind !== "comment" && !isOfLine(label),
  );
  if (products.length === 0 || unsure.length === 0) return rows;
  const asProducts = (chosen: GridRow[]): GridRow[] =>
    rows.map((own) => {
      if (!chosen.includes(own)) return own;
      const { label, labelAt, kind } = products.filter(({ row }) => row < own.row).pop() ?? products[0];
      return { row: own.row, nameAt: own.labelAt, label, labelAt, kind };
    });
  const inList = unsure.filter(({ label }) => listed().has(plainKey(label)));
  if (inList.length > 0) return asProducts(inList);

  const [own] = unsure;
  if (unsure.length > 1 || own.only !== undefined || isFlow(own.kind) || timelineKeyOf(own.label)) return rows;
  const totalsIn = (each: GridRow[]): number =>
    withTotalsMarked(body, each).filter(({ kind }) => kind === "total").length;
  const isAmong =
    !hasAny(signsIn(own.label), "cost price $ leadtime") &&
    !own.label.includes(" ") &&
    [own.row - 1, own.row + 1].every((next) => products.some(({ row }) => row === next));
  const changed = asProducts(unsure);
  return isAmong || totalsIn(changed) > totalsIn(rows) ? changed : rows;
}
