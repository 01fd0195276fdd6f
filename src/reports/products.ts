import { Job, eachPoint } from "../model/job";
import { savingOf } from "../analysis/saving";
import { Answer } from "../analysis/vary";
import { total } from "../line/products";
import { Model, isPriced } from "../model/model";
import { hasSafetyStock } from "../model/stocking";
import { ProductList, Table, hasSetupTimes } from "../read";
import { deliveryHint, fixedLotHint, perPeriod } from "../results/advice";
import { partOfRow, resultOf } from "../results/bestPlan";
import { cautionsOn } from "../results/cautions";
import { DoubtTally, doubtsOn } from "../results/doubts";
import { assumedIn } from "../results/howRead";
import { listHeader } from "../results/listTable";
import { OUTPUTS, Output, plainName } from "../results/outputs";
import { PartPlan, partValue } from "../results/partPlans";
import { LineUse } from "../results/sharedLine";
import { PROVEN, statusOf } from "../results/status";
import { moneyText, stockLevel } from "../results/wording";
import { Figure, Line, capitalised, decisionsOf, figureOf, onlyBuys, sectionOfLines } from "./figures";
import { countText, lineTrouble, someOf } from "./listSentences";
import { Kind, NOTE, Report } from "./report";

const MOST_WARNINGS = 3;

// prettier-ignore
const COLUMNS = [
  OUTPUTS.lotSize, OUTPUTS.rate, OUTPUTS.price, OUTPUTS.demand, OUTPUTS.outsourcedShare, OUTPUTS.delivery, OUTPUTS.pricePaid,
  OUTPUTS.reorderPoint, OUTPUTS.orderUpTo, OUTPUTS.safetyStock, OUTPUTS.backlog, OUTPUTS.cycleTime, OUTPUTS.saving, OUTPUTS.lotCost,
  OUTPUTS.safetyCosts, OUTPUTS.totalCost, OUTPUTS.revenue, OUTPUTS.profit, OUTPUTS.averageStock, OUTPUTS.moneyInStock, OUTPUTS.emissions,
];
// prettier-ignore
const SUMMED_UP = [
  OUTPUTS.revenue, OUTPUTS.lotCost, OUTPUTS.safetyCosts, OUTPUTS.totalCost, OUTPUTS.profit, OUTPUTS.saving, OUTPUTS.moneyInStock,
];

/**
 * Whether to show an output. One that only repeats an input, or is 0 because it does not apply, would crowd the table.
 */
function applies(output: Output, { model }: Answer): boolean {
  if (output === OUTPUTS.safetyCosts) return hasSafetyStock(model.stocking);
  if (output === OUTPUTS.profit) return isPriced(model);
  if (output === OUTPUTS.demand) return Boolean(model.market.curve);
  if (output === OUTPUTS.outsourcedShare) return model.limits.share.fixed !== 0;
  return output === OUTPUTS.rate || output === OUTPUTS.price ? decisionsOf(model).includes(output) : true;
}

interface ProductRow {
  index: number;
  name: string | number;
  kind: "plan" | "failed" | PartPlan["kind"];
  cells: Table[number];
  note: string;
}

export function* productsReport(list: ProductList): Job<Report> {
  const [doubts, lineUse] = [new DoubtTally(), new LineUse(list)];
  let figures: Figure[] | undefined;
  let first: Model | undefined;
  const rowAt = (index: number): ProductRow[] => {
    const product = list.product(index);
    if (product.kind === "gap") return [];
    const { draft } = product;
    const name = product.name || `Row ${index + 1}`;
    const own = product.notes.filter((note) => note !== list.notes.join(" "));
    const result = resultOf(product, list);
    if (result.kind === "plan") {
      first ??= result.model;
      figures ??= COLUMNS.map((output) => figureOf(output, result.model));
      doubts.add(doubtsOn(result));
      lineUse.add(index, result);
      const cells = figures.map(({ output, of }) => (applies(output, result) ? of(result) : ""));
      const [status, saving] = [statusOf(result), savingOf(result)];
      const limited = result.limits.length > 0 && `Limited by ${OUTPUTS.limitedBy.of(result)}.`;
      const notes = [
        !status.startsWith(PROVEN.text) && `${capitalised(status)}.`,
        limited,
        typeof saving === "string" && saving,
        ...own,
        ...cautionsOn(result),
        ...deliveryHint(result),
        ...fixedLotHint(result),
      ];
      return [{ index, name, kind: "plan", cells, note: notes.filter(Boolean).join(" ") }];
    }
    const { part, failure } = partOfRow(product, result);
    if (!part) return [{ index, name, kind: "failed", cells: [], note: capitalised(statusOf(failure)) }];
    if (part.kind === "reorderOnly") doubts.add(part.doubts);
    const cells = COLUMNS.map((output) => {
      const value = partValue(part, output, []) ?? "";
      return typeof value === "number" ? stockLevel(draft, value) : value;
    });
    const notes = part.kind === "reorderOnly" ? [`${part.status}.`, ...own, ...part.notes] : [`${part.status}.`];
    return [{ index, name, kind: part.kind, cells, note: capitalised(notes.join(" ")) }];
  };
  const rows = (yield* eachPoint(list.count, rowAt)).flat();

  const named = (...kinds: ProductRow["kind"][]): (string | number)[] =>
    rows.filter(({ kind }) => kinds.includes(kind)).map(({ name }) => name);
  const valuesOf = (output: Output): number[] =>
    rows.map(({ cells }) => cells[COLUMNS.indexOf(output)]).filter((cell) => typeof cell === "number");
  const sumOf = (output: Output): number => total(valuesOf(output), Number);
  const shown = [...COLUMNS.keys()].filter(
    (at) => at === 0 || valuesOf(COLUMNS[at]).length > 0 || rows.some(({ cells }) => cells[at]),
  );
  const labelAt = (at: number): string => figures?.[at].label ?? `${plainName(COLUMNS[at])} (units)`;
  const planned = named("plan").length;
  const totals = SUMMED_UP.filter((output) => valuesOf(output).length > 0).map((output): Line => ({
    label: labelAt(COLUMNS.indexOf(output)),
    kind: "money",
    cells: [sumOf(output), valuesOf(output).length],
  }));
  const totalsSection = sectionOfLines("Totals", ["", "Total", "Products"], totals);
  const texts = list.textHeadings.length;
  const failed = rows.filter(({ kind }) => kind === "failed");
  const trouble = lineTrouble(list, lineUse);
  const leftOut = named("failed", "reorderOnly");
  return {
    sheetName: "EPQ products",
    title: "Best plan for each product",
    headline: !first
      ? named("reorderOnly").length > 0
        ? "Reorder at the points below. The notes say what a lot size needs."
        : "No product has a plan yet. The notes say why."
      : [
          trouble ? `${trouble} Each on its own,` : "Use the lots below:",
          worthOfAll(first, sumOf, valuesOf(OUTPUTS.saving).length, planned),
          ...(leftOut.length > 0
            ? [`The totals leave out ${someOf(leftOut)}, which ${leftOut.length > 1 ? "have" : "has"} no lot size.`]
            : []),
        ].join(" "),
    method: `Each product is planned on its own; they share no capacity.${hasSetupTimes(list) && !trouble ? " The Line view plans them together." : ""}`,
    findings: [
      [
        `${countText(planned)} of ${countText(rows.length)} products have a best plan.`,
        ...have(named("reorderOnly").length, "a reorder point only"),
        ...have(named("nothingToOrder").length, "no demand, and so nothing to order"),
      ].join(" "),
    ],
    inDoubt: doubts.warning(),
    warnings: [
      ...failed.slice(0, MOST_WARNINGS).map(({ name, note }) => `${name}: ${note}`),
      ...(failed.length > MOST_WARNINGS
        ? [`${countText(failed.length - MOST_WARNINGS)} more have no plan; the notes say why.`]
        : []),
    ],
    notes: assumedIn(list),
    sections: [
      ...(first
        ? [{ ...totalsSection, kindAt: (_: number, column: number): Kind => (column === 1 ? "money" : "asTyped") }]
        : []),
      {
        heading: "Products",
        isOpen: true,
        table: [
          listHeader(list, [...shown.map(labelAt), NOTE]),
          ...rows.map(({ index, cells, note }) => [...list.texts(index), ...shown.map((at) => cells[at] ?? ""), note]),
        ],
        kindAt: (row, column) =>
          row > 0 && shown[column - texts] !== undefined
            ? (figures?.[shown[column - texts]].kind ?? "number")
            : "asTyped",
        groupAt: (_, column) => (figures?.[shown[column - texts]]?.kind === "money" ? "money" : column),
        ownText: texts,
        spareRows: 20,
      },
    ],
    charts: [],
  };
}

const have = (count: number, what: string): string[] =>
  count > 0 ? [`${countText(count)} ${count === 1 ? "has" : "have"} ${what}.`] : [];

function worthOfAll(model: Model, sumOf: (output: Output) => number, compared: number, planned: number): string {
  const [money, per] = [(amount: number): string => moneyText(model.given, amount), perPeriod(model)];
  const safety = sumOf(OUTPUTS.safetyCosts);
  const cost = `${onlyBuys(model) ? "orders" : "setups"} and stock cost ${money(sumOf(OUTPUTS.lotCost) + safety)} ${per}${safety ? `, with ${money(safety)} for safety stock` : ""}.`;
  if (compared === 0) return cost;
  const saving = sumOf(OUTPUTS.saving);
  const which = compared < planned ? `, on ${countText(compared)} of these ${countText(planned)} products` : "";
  return `${cost} Against today's lots you ${saving < 0 ? "lose" : "save"} ${money(Math.abs(saving))} ${per}${which}.`;
}
