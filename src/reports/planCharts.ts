import { CurvePoint, costCurve, nearBestLots } from "../analysis/costCurve";
import { realised } from "../analysis/keptPlan";
import { Answer } from "../analysis/vary";
import { cycleOf } from "../model/cycle";
import { evenSteps } from "../model/numerics";
import { OUTPUTS } from "../results/outputs";
import { periodName } from "../results/status";
import { goodsName } from "../results/wording";
import { clockOf, figureOf, onlyBuys } from "./figures";
import { Chart, Series } from "./report";

export function costCurveChart(answer: Answer, near: ReturnType<typeof nearBestLots>): Chart {
  const { model, plan } = answer;
  const today = model.currentLotSize;
  const points = costCurve(answer, [
    plan.lotSize,
    today ?? plan.lotSize,
    near?.from ?? plan.lotSize,
    near?.to ?? plan.lotSize,
  ]);
  const line = (name: string, part: keyof CurvePoint): Series => ({
    name,
    cells: points.map((point) => point[part]),
  });
  const between = (name: string, from?: number, to = from): Series => ({
    name,
    cells: points.map(({ lotSize, together }) => (lotSize >= from! && lotSize <= to! ? together : "")),
  });
  return {
    kind: "line",
    title: "What each lot size costs",
    xAxis: { title: figureOf(OUTPUTS.lotSize, model).label },
    yAxis: { title: `Cost per ${periodName(model)}`, kind: "money" },
    x: points.map(({ lotSize }) => lotSize),
    series: [
      line(model.supply.discounts ? "Both, with any discount lost" : "Both together", "together"),
      line(onlyBuys(model) ? "Orders" : "Setups and orders", "setups"),
      line("Holding", "holding"),
      { ...between("Within 1%", near?.from, near?.to), isBand: true },
      { ...between(model.limits.lotSize.fixed ? "Your lot" : "Best lot", plan.lotSize), markers: true },
      ...(today ? [{ ...between("Today's lot", today), markers: true as const }] : []),
    ],
  };
}

/** The paper's Figure 1, with the levels at which to order. */
export function stockChart(answer: Answer): Chart {
  const { model, plan } = answer;
  const cycle = cycleOf(model, plan);
  const { unit, scale } = clockOf(model);
  const worked = cycle.uptime + cycle.reworkTime;
  const times = [0, cycle.uptime, worked, worked, cycle.cycleTime].map((time) => time * scale);
  const { stockAtStart, stockAfterProduction, stockAfterRework, stockAfterDelivery, stockAtEnd } = cycle;
  const levels = [OUTPUTS.reorderPoint, OUTPUTS.safetyStock].flatMap((output) => {
    const level = figureOf(output, model).of(answer);
    return level === "" ? [] : [{ name: output.label, cells: times.map(() => level) }];
  });
  return {
    kind: "line",
    title: "Stock over one cycle",
    xAxis: { title: `Time (${unit})` },
    yAxis: { title: `Good stock (${goodsName(model.given)})` },
    x: times,
    series: [
      {
        name: "Good stock",
        cells: [stockAtStart, stockAfterProduction, stockAfterRework, stockAfterDelivery, stockAtEnd],
      },
      ...levels,
    ],
  };
}

/** For inputs that plan only a price, and no lots. */
export function priceChart({ model, plan }: Answer): Chart {
  const { lowestPrice, highestPrice } = model.market.curve!;
  const room = 0.9 * Math.min(plan.price - lowestPrice, highestPrice - plan.price, 0.5 * plan.price);
  const prices = evenSteps(plan.price - room, plan.price + room, 21);
  const profits = prices.map((price) => realised(model, { ...plan, price }).profit);
  return {
    kind: "line",
    title: "What each price earns",
    xAxis: { title: "Price", kind: "price" },
    yAxis: { title: `Profit per ${periodName(model)}`, kind: "money" },
    x: prices,
    series: [
      { name: "Profit", cells: profits },
      {
        name: "The plan",
        markers: true,
        cells: profits.map((profit, index) => (index === 10 ? profit : "")),
      },
    ],
  };
}
