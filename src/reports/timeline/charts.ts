// A plan's stock, and each line's load, period by period.
import { lineKey, periodWord } from "../../read";
import { PlannedLine, PlannedProduct, Timeline } from "../../results/timeline/timeline";
import { Speaker, goodsName } from "../../results/wording";
import { capitalised } from "../figures";
import { Chart, ChartCell } from "../report";

const MOST_LINES = 6;

/** Blank throughout if it is 0 throughout, which keeps it out of the legend. */
const unlessZero = (values: number[]): ChartCell[] => (values.some(Boolean) ? values : values.map(() => ""));

function byPeriod({ inputs: { period, periodNames } }: Timeline): Pick<Chart, "kind" | "x" | "xAxis"> {
  return {
    kind: "stacked",
    x: [...periodNames],
    xAxis: { title: period ? capitalised(periodWord(period)) : "Period" },
  };
}

function stockChart(timeline: Timeline, products: readonly PlannedProduct[], speaker: Speaker): Chart {
  const sum = (of: (planned: PlannedProduct, period: number) => number): number[] =>
    timeline.inputs.headings.map((_, period) => products.reduce((all, planned) => all + of(planned, period), 0));
  const good = (source: "make" | "buy"): ChartCell[] =>
    unlessZero(sum(({ product, lots }, at) => lots[source][at] * (product[source]?.goodShare ?? 0)));
  const isNamed = products[0].given.name !== "Demand";
  return {
    ...byPeriod(timeline),
    title: products.length > 1 ? "Stock of all products" : isNamed ? `Stock of ${products[0].given.name}` : "Stock",
    yAxis: { title: capitalised(goodsName(speaker)), kind: "quantity" },
    // Late demand is drawn apart from closing stock, since one product's stock does not serve another's demand.
    series: [
      { name: "Made", colour: "blue", cells: good("make") },
      { name: "Bought", colour: "orange", cells: good("buy") },
      { name: "Open orders", colour: "grey", cells: unlessZero(sum(({ product }, at) => product.receipts[at])) },
      { name: "Late", colour: "pink", cells: unlessZero(sum(({ closing }, at) => Math.min(0, closing[at]))) },
      {
        name: "Closing stock",
        colour: "green",
        isLine: true,
        cells: sum(({ closing }, at) => Math.max(0, closing[at])),
      },
      { name: "Demand", colour: "purple", isLine: true, cells: sum(({ product }, at) => product.demand[at]) },
      {
        name: "Safety stock",
        isFaint: true,
        isLine: true,
        cells: unlessZero(sum(({ product }, at) => product.safetyStock[at])),
      },
    ],
  };
}

function loadChart(timeline: Timeline, { name, hours, loads }: PlannedLine): Chart {
  const hasCeiling = hours.overtime.some(Boolean) && hours.overtime.every(Number.isFinite);
  return {
    ...byPeriod(timeline),
    title: name ? `Load of ${name}` : "Load",
    yAxis: { title: "Hours" },
    series: [
      {
        name: "Regular hours used",
        colour: "blue",
        cells: loads.map(({ used, overtime, missing }) => used - overtime - missing),
      },
      { name: "Overtime", colour: "orange", cells: unlessZero(loads.map(({ overtime }) => overtime)) },
      { name: "Short", colour: "pink", cells: unlessZero(loads.map(({ missing }) => missing)) },
      { name: "Hours available", colour: "green", isLine: true, cells: [...hours.regular] },
      {
        name: "With all overtime",
        isFaint: true,
        isLine: true,
        cells: hours.regular.map((regular, at) => (hasCeiling ? regular + hours.overtime[at] : "")),
      },
    ],
  };
}

/** The stock of the product with this name and the load of its line; or, with no such product, those of all. */
export function timelineCharts(timeline: Timeline, speaker: Speaker, name?: string): Chart[] {
  const { products, lines } = timeline;
  const shown = products.find(({ given }) => String(given.name) === name);
  const own = lines.filter((line) => shown && lineKey(line.name) === lineKey(shown.given.line));
  return [
    stockChart(timeline, shown ? [shown] : products, speaker),
    ...(own.length > 0 ? own : lines).slice(0, MOST_LINES).map((line) => loadChart(timeline, line)),
  ];
}
