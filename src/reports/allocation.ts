import { RESOURCES, usedBy } from "../analysis/allocate";
import { Job } from "../model/job";
import { Answer } from "../analysis/vary";
import { total } from "../line/products";
import { nameOf } from "../model/inputs";
import { costOfKinds } from "../model/profit";
import { ProductList } from "../read";
import { perPeriod } from "../results/advice";
import { allocationOf, allocationTable, lotCostOf } from "../results/allocation";
import { cautionsOn } from "../results/cautions";
import { roundAmount } from "../results/display";
import { doubtsOn, rowsInDoubt } from "../results/doubts";
import { assumedIn } from "../results/howRead";
import { LineUse } from "../results/sharedLine";
import { periodName } from "../results/status";
import { moneyText, priceText } from "../results/wording";
import { lineTrouble } from "./listSentences";
import { Kind, NOTE, Report } from "./report";

// prettier-ignore
const KINDS: Record<string, Kind> = {
  "Lot size": "number", "Lot with no limit": "quantity", "Setup and holding cost": "money", Saving: "money",
  "Space used": "number", "Peak stock value": "money",
};

export function* allocationReport(list: ProductList): Job<Report> {
  const allocation = yield* allocationOf(list);
  const { rows, limits, prices } = allocation;
  const { given } = rows[0].model;
  const per = perPeriod(list.reading);
  const findings = RESOURCES.filter((resource) => limits[resource] < Infinity).map((resource) => {
    const amount = (value: number): string =>
      resource === "stockBudget" ? moneyText(given, value) : roundAmount(value);
    const used = total(rows, ({ claim, lot }) => usedBy(claim, lot, resource));
    const limit = `The ${nameOf(resource).toLowerCase()} of ${amount(limits[resource])}`;
    return prices[resource] > 0
      ? `${limit} is used up. One more unit would save about ${priceText(given, prices[resource])} ${per}.`
      : `${limit} has room: these lots use ${amount(used)}.`;
  });
  const lineUse = new LineUse(list);
  const held = rows.map(({ answer, lot }): Answer => ({ ...answer, plan: { ...answer.plan, lotSize: lot } }));
  rows.forEach(({ row }, index) => lineUse.add(row, held[index]));
  const trouble = lineTrouble(list, lineUse);
  const safety = total(held, ({ model, plan }) => costOfKinds(model, plan, ["safety"]));
  const cost = total(rows, ({ claim, lot }) => lotCostOf(claim, lot)) + safety;

  // Keep only the list's text and the figures: the findings give the status and what a limit is worth.
  const whole = allocationTable(allocation);
  const ownText = list.textHeadings.length;
  const kept = [...whole[0].keys()].filter((at) => at < ownText || whole[0][at] in KINDS);
  const notes = new Map(
    rows.map(({ row, notes: own }, index) => [row + 1, [...own, ...cautionsOn(held[index])].join(" ")]),
  );
  const table = whole.map((cells, row) => [...kept.map((at) => cells[at]), row === 0 ? NOTE : (notes.get(row) ?? "")]);
  const isRounded = rows.some(({ answer }) => answer.evidence.kind === "unproven");
  return {
    sheetName: "EPQ allocation",
    title: "Best lots under a shared limit",
    headline:
      `${trouble ? `${trouble} Apart from that,` : "Use the lots below:"} setups and stock cost ${moneyText(given, cost)} ${per}` +
      `${safety ? `, with ${moneyText(given, safety)} for safety stock` : ""}.`,
    method:
      "The limit holds even if every product is at its peak stock at the same moment." +
      (isRounded
        ? " The best lots are rounded to whole units that fit, so these are the best found, without proof."
        : ""),
    findings,
    inDoubt: rowsInDoubt(rows.map(({ answer }) => doubtsOn(answer))),
    warnings: [],
    notes: assumedIn(list),
    sections: [
      {
        heading: `Products, with money per ${periodName(list.reading)}`,
        table,
        kindAt: (row, column) => (row > 0 && column >= ownText && KINDS[table[0][column]]) || "asTyped",
        ownText,
        spareRows: 20,
      },
    ],
    charts: [],
  };
}
