// What each step of service costs in stock.
import { Job } from "../model/job";
import { formatPercent } from "../model/format";
import { nameOf } from "../model/inputs";
import { wordingOf } from "../read";
import { roundAmount } from "../results/display";
import { assumedIn } from "../results/howRead";
import { ServiceStep, gapsIn, inputsForService, riseAt, serviceSteps } from "../results/serviceSteps";
import { goodsName, moneyText } from "../results/wording";
import { countText } from "./listSentences";
import { finished } from "./ownTerms";
import { Kind, Report, Section } from "./report";

const MEANINGS = {
  serviceLevel: "The service level is the chance that an order arrives before the stock runs out.",
  fillRate: "The fill rate is the share of demand that is met from stock.",
};

/** `only` is one row of a list. */
export function* serviceReport(subject: ReturnType<typeof inputsForService>, only?: number): Job<Report> {
  const found = yield* serviceSteps(subject, undefined, only);
  const { steps, target, own, period, counted } = found;
  const { inputs } = subject;
  const wording = wordingOf(inputs.reading);
  const goods = goodsName({ wording });
  const inMoney = steps[0].money !== undefined;
  const sizeOf = ({ units, money }: ServiceStep): number => money ?? units;
  const amount = (size: number): string =>
    inMoney ? moneyText({ wording }, size) : `${roundAmount(Math.round(size * 10) / 10)} ${goods}`;
  const at = steps.findIndex(({ level }) => level === (own ?? 0.95));
  const [step, below] = [steps[at], steps[at - 1]];
  const above = steps.slice(at + 1, at + 3);
  const product = inputs.kind === "products" && only !== undefined ? inputs.product(only) : undefined;
  const whose =
    product?.kind === "product" ? ` for ${product.name}` : counted > 1 ? ` for ${countText(counted)} products` : "";
  const held = (more: number): string =>
    step.holding === undefined ? "" : ` (${moneyText({ wording }, more)} a ${period} to hold)`;
  const stock = `Safety stock (${goods})`;

  const columns: [string, Kind, (at: number) => number | ""][] = [
    [nameOf(target), "percent", (row) => steps[row].level],
    [stock, "quantity", (row) => steps[row].units],
    ["Money in it", "money", (row) => steps[row].money ?? ""],
    [
      `Against ${formatPercent(step.level)}`,
      inMoney ? "money" : "quantity",
      (row) => sizeOf(steps[row]) - sizeOf(step),
    ],
    [
      "More than the step before",
      inMoney ? "money" : "quantity",
      (row) => riseAt(steps, row, inMoney ? "money" : "units"),
    ],
    [`Holding cost per ${period}`, "money", (row) => steps[row].holding ?? ""],
  ];
  const shown = columns.filter(([, , of]) => of(1) !== "");
  const section: Section = {
    heading: "Each step",
    isOpen: true,
    table: [shown.map(([heading]) => heading), ...steps.map((_, row) => shown.map(([, , of]) => of(row)))],
    kindAt: (row, column) => (row > 0 ? shown[column][1] : "asTyped"),
  };
  const firstWith = (doubts: string): string => formatPercent(steps.find((each) => each.doubts === doubts)!.level);
  const doubts = [...new Set([step.doubts, steps[steps.length - 1].doubts])].filter((each) => each !== undefined);
  const report: Report = {
    sheetName: "EPQ service",
    title: `What service costs${whose}`,
    headline: [
      `A ${nameOf(target).toLowerCase()} of ${formatPercent(step.level)}${whose} takes ${amount(sizeOf(step))} of safety stock${held(step.holding!)}.`,
      ...above.map(
        (each) =>
          `${formatPercent(each.level)} takes ${amount(sizeOf(each) - sizeOf(step))} more${held(each.holding! - step.holding!)}.`,
      ),
      ...(below ? [`${formatPercent(below.level)} frees ${amount(sizeOf(step) - sizeOf(below))}.`] : []),
    ].join(" "),
    findings: [],
    warnings: [
      ...gapsIn(found),
      ...doubts.map((text) => (text === steps[0].doubts ? text : `At ${firstWith(text)}, ${text}`)),
    ],
    method: `${MEANINGS[target]} Every product is planned again at each step. Choose one product to see its own doubts.`,
    notes: assumedIn({ notes: inputs.reading.notes, reading: inputs.reading }),
    sections: [section],
    charts: [
      {
        kind: "column",
        title: inMoney ? "Money in safety stock" : stock,
        xAxis: { title: nameOf(target) },
        yAxis: { title: inMoney ? "Money" : goods, kind: inMoney ? "money" : "quantity" },
        x: steps.map(({ level }) => formatPercent(level)),
        series: [{ name: "Safety stock", cells: steps.map(sizeOf) }],
      },
    ],
  };
  return finished(report, inputs.kind === "products" ? inputs : undefined, wording);
}
