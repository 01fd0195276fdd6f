import { Block } from "../read";
import { assumedIn } from "../results/howRead";
import { OUTPUTS, Output } from "../results/outputs";
import { ReorderOnly } from "../results/reorderOnly";
import { goodsName, stockLevel } from "../results/wording";
import { Line, sectionOfLines } from "./figures";
import { Report } from "./report";

/** The Plan view of inputs that are too few for a lot size. */
export function reorderPointReport(block: Block, part: ReorderOnly): Report {
  const level = ({ label }: Output, units: number | undefined): Line => ({
    label: `${label} (${goodsName(block.draft)})`,
    kind: "number",
    cells: [units === undefined ? "" : stockLevel(block.draft, units)],
  });
  const lines = [level(OUTPUTS.reorderPoint, part.reorderPoint), level(OUTPUTS.safetyStock, part.safetyStock)];
  if (part.orderUpTo !== undefined) lines.splice(1, 0, level(OUTPUTS.orderUpTo, part.orderUpTo));
  return {
    sheetName: "EPQ plan",
    title: "When to order",
    headline: part.advice,
    method: `The reorder point is the demand over the lead time${part.orderUpTo === undefined ? "" : " and the review period"}, plus any safety stock.`,
    findings: [],
    warnings: part.notes,
    notes: assumedIn(block),
    leadsWithTable: true,
    sections: [sectionOfLines("The reorder point", ["", "Plan"], lines)],
    charts: [],
  };
}
