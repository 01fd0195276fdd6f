// One product's history, forecast and reorder point, and the forecasts of all the others.
import { Job } from "../model/job";
import { solveDraft } from "../analysis/vary";
import { reorderPoint } from "../model/cycle";
import { Draft, labelOf } from "../model/inputs";
import { isCounted, quantileOf } from "../model/service/history";
import {
  Block,
  Histories,
  InputError,
  blockOf,
  describeProblem,
  methodName,
  periodWord,
  problemsOfAnyAnswer,
  wordingOf,
} from "../read";
import { displayNumber } from "../results/display";
import { ProductForecast, demandIn, forecastFor, forecastTable, usualPeriods } from "../results/forecast";
import { inOwnTerms } from "../results/inOwnTerms";
import { reorderOnly } from "../results/reorderOnly";
import { goodsName, stockLevel } from "../results/wording";
import { capitalised } from "./figures";
import { Chart, ChartCell, Report } from "./report";

/** The chance of demand below the Low line, and likewise above the High line. */
const TAIL = 0.05;
/** More would be a blur in the pane. */
const MOST_SHOWN = 120;

interface Coming {
  heading: string;
  demand: number;
  low: number;
  high: number;
}

/** A forecast is not exact to a unit, let alone to a hundredth of one. */
const about = (units: number): string =>
  displayNumber(units >= 10 ? Math.round(units) : Number(units.toPrecision(2))).replace(/(\.\d)0$/, "$1");
const percent = (share: number): string => `${Math.round(100 * share)}%`;

export function* forecastReport(histories: Histories, row: number, periods = usualPeriods(histories)): Job<Report> {
  const { history, reading } = histories;
  const seller = histories.at(row);
  const forecast = seller && forecastFor(histories, row, seller);
  if (!seller || !forecast)
    throw new InputError(seller?.problem ?? "This product has no sales history. Choose another.");
  const table = yield* forecastTable(histories, periods);

  const sales = seller.own!.sales().map((sold) => sold * forecast.scale);
  const coming = Array.from({ length: periods }, (_, index): Coming => {
    const spread = forecast.ahead.over(index + 1, index);
    const demand = demandIn(forecast, index + 1);
    const at = (chance: number): number =>
      spread.variance > 1e-9 * demand ** 2 ? quantileOf(spread, chance, isCounted({ sales }, spread.mean)) : demand;
    return { heading: history.headingAt(index + 1), demand, low: at(TAIL), high: at(1 - TAIL) };
  });
  const block = inOwnTerms(blockOf(reading, row), wordingOf(reading));
  const reorder = reorderIn(block);
  const goods = forecast.units && forecast.scale === 1 ? "in money" : goodsName(block.draft);
  const name = reading.columns ? String(seller.name) : undefined;
  const unit = periodWord(history.period);
  const total = coming.reduce((sum, { demand }) => sum + demand, 0);
  const [next] = coming;
  const chart = chartOf(histories, sales, coming, reorder.units, { name, goods });
  const others = table.slice(1).filter((cells) => cells[cells.length - 1] !== "forecast").length;
  return {
    sheetName: "EPQ forecast",
    title: "Forecast of demand",
    headline:
      `Expect ${name ? `${name} to sell` : "to sell"} about ${about(next.demand)} ${goods} ${unit === "day" ? "on" : "in"} ${next.heading}` +
      `${periods > 1 ? `, and ${about(total)} in the next ${periods} ${unit}s` : ""}.`,
    method: `Sales should fall between Low and High in 9 ${unit}s of 10. Each method forecast the later ${unit}s of the history from the earlier ones, and the closest was chosen.`,
    findings: [methodSentence(forecast), reorder.sentence],
    warnings: [
      ...(forecast.doubt ? [`Check first: ${forecast.doubt}.`] : []),
      ...(forecast.units ? [`${capitalised(forecast.units)}.`] : []),
    ],
    notes: [
      `The sales come from ${history.source}.`,
      ...(name && others > 0 ? [`Products to check: ${others} of ${table.length - 1}. Their Status says why.`] : []),
    ],
    wording: block.draft.wording,
    sections: [
      {
        heading: name ? `The forecast for ${name}` : "The forecast",
        table: [
          [capitalised(unit), "Forecast", "Low", "High"],
          ...coming.map(({ heading, demand, low, high }) => [heading, demand, low, high]),
        ],
        kindAt: () => "quantity",
        groupAt: () => 0,
        isOpen: true,
      },
      ...(name
        ? [
            {
              heading: "Every product",
              table,
              kindAt: () => "quantity" as const,
              groupAt: (at: number) => at,
              ownText: 1,
            },
          ]
        : []),
    ],
    charts: [chart],
    previews: [
      { ...chart, xAxis: { title: "", nameAt: (ahead) => (Number.isInteger(ahead) ? history.headingAt(ahead) : "") } },
    ],
  };
}

function methodSentence({ forecasted }: ProductForecast): string {
  if (!forecasted)
    return `This is the plain average. Set ${labelOf("forecastMethod")} to best to follow a trend or a season.`;
  const { method } = forecasted;
  if (method.kind === "none") return "It has sold nothing.";
  if (method.kind === "stopped") return "Its sales have stopped. If it was only out of stock, do not rely on this.";
  const chosen = `Method: ${methodName(method)}.`;
  if (!method.trial) return chosen;
  const { periods, error, errorOfAverage } = method.trial;
  const unit = periodWord(method.period);
  return `${chosen} Tried on the last ${periods > 1 ? `${periods} ${unit}s` : unit}, it was off by ${percent(error)} a ${unit}; the plain average was off by ${percent(errorOfAverage)}.`;
}

function reorderPointOf(draft: Draft): number | undefined {
  const result = reorderOnly(draft) ?? solveDraft(draft);
  if (result.kind === "reorderOnly") return result.reorderPoint;
  return result.kind === "plan" ? reorderPoint(result.model, result.plan) : undefined;
}

/** The reorder point of the product's plan, or what that needs. */
function reorderIn(block: Block): { units?: number; sentence: string } {
  const { draft } = block;
  if (!draft.outlook)
    return { sentence: "Another label gives the plan its demand, so the plan does not use this forecast." };
  if (!draft.demand) return { sentence: "There is nothing to reorder." };
  if (!draft.leadTime) return { sentence: "For a reorder point, add a Lead time and a Service level under Inputs." };
  const [problem] = problemsOfAnyAnswer(block);
  const exact = problem ? undefined : reorderPointOf(draft);
  if (exact === undefined)
    return {
      sentence: `There is no reorder point yet. ${problem ? describeProblem(problem) : "The Plan view says why."}`,
    };
  const units = stockLevel(draft, exact);
  const isBare = !(draft.serviceLevel || draft.fillRate || draft.safetyFactor || draft.safetyStock || draft.safetyTime);
  const bare = isBare ? " That has no safety stock: add a Service level under Inputs." : "";
  return {
    units,
    sentence: `For now, reorder when stock and open orders fall to ${displayNumber(units)}; that level moves with the forecast.${bare}`,
  };
}

function chartOf(
  { history }: Histories,
  sales: number[],
  coming: Coming[],
  reorder: number | undefined,
  { name, goods }: { name?: string; goods: string },
): Chart {
  const past = sales.slice(-MOST_SHOWN);
  const ahead = (of: (each: Coming) => ChartCell): ChartCell[] => [...past.map(() => ""), ...coming.map(of)];
  const x = [...past, ...coming].map((_, index) => index + 1 - past.length);
  // A line through one point cannot be seen.
  const look = coming.length === 1 ? { markers: true as const } : {};
  return {
    kind: "line",
    title: name ? `Sales and forecast of ${name}` : "Sales and forecast",
    xAxis: { title: `${capitalised(periodWord(history.period))}s after ${history.headingAt(0)}` },
    yAxis: { title: `${capitalised(goods)} a ${periodWord(history.period)}`, kind: "quantity" },
    x,
    series: [
      { name: "Sales", cells: [...past, ...coming.map(() => "")] },
      { name: "Forecast", cells: ahead(({ demand }) => demand), ...look },
      { name: "Reorder point today", cells: x.map(() => reorder ?? "") },
      { name: "Low", cells: ahead(({ low }) => low), isFaint: true, ...look },
      { name: "High", cells: ahead(({ high }) => high), isFaint: true, ...look },
    ],
  };
}
