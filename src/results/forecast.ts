// FORECAST: a row for each product and a column for each coming period.
import { Job } from "../model/job";
import { Ahead, Forecasted, averageAhead, scaled } from "../forecast";
import { Period } from "../model/calendar";
import { formatNumber } from "../model/format";
import {
  Histories,
  InputError,
  Seller,
  Table,
  historyDoubt,
  methodName,
  readOptionalNumber,
  refuseIfTooMany,
  trialText,
} from "../read";
import { OUTPUTS } from "./outputs";
import { FAILURE_NAMES } from "./status";

/** One product's forecast, in the units that its plan is in. */
export interface ProductForecast {
  ahead: Ahead;
  /** Undefined under Forecast method = average. */
  forecasted?: Forecasted;
  /** How many of the plan's units make one of the history's. */
  scale: number;
  doubt?: string;
  /** What the figures count, if that is not plain. */
  units?: string;
}

// prettier-ignore
const USUAL_PERIODS: Partial<Record<Period, number>> = { year: 3, quarter: 4, fortnight: 13, week: 13, "calendar day": 28, day: 28 };
const MOST_PERIODS = 730;
const MOST_CELLS = 5_000_000;

/** Undefined if it is left out. */
export function readPeriods(argument: unknown): number | undefined {
  const periods = readOptionalNumber(argument, "The number of periods");
  if (periods === undefined || (Number.isInteger(periods) && periods >= 1 && periods <= MOST_PERIODS)) return periods;
  throw new InputError(
    `The number of periods is ${formatNumber(periods)}; it must be a whole number from 1 to ${MOST_PERIODS}, or left out.`,
  );
}

export const usualPeriods = ({ history }: Histories): number => (history.period && USUAL_PERIODS[history.period]) ?? 12;

/** The best forecast, or the average if the product asks for that. Undefined if it has no history that can be read. */
export function forecastFor(
  { history, isMoney }: Histories,
  row: number,
  { own, draft }: Seller,
): ProductForecast | undefined {
  if (!own) return undefined;
  const forecasted = draft.forecastMethod === "average" ? undefined : own.forecasted();
  const scale = draft.outlook?.scale ?? 1;
  const converted = scale !== 1 && `each 1 in the history is ${formatNumber(scale)} here`;
  return {
    ahead: scaled(forecasted?.forecast ?? averageAhead(own.mean, own.sd), scale),
    forecasted,
    scale,
    doubt: historyDoubt(history, row, forecasted !== undefined),
    units: converted || (isMoney ? "it is in money, as the history is" : undefined),
  };
}

/** Rounded to 8 decimals, so that 220 is not 219.99999999999997. */
export function demandIn({ ahead }: ProductForecast, period: number): number {
  return Math.round(ahead.over(period, period - 1).mean * 1e8) / 1e8;
}

function statusOf({ doubt, units }: ProductForecast): string {
  return [doubt ? `check first: ${doubt}` : "forecast", units].filter(Boolean).join("; ");
}

export function* forecastTable(histories: Histories, periods = usualPeriods(histories)): Job<Table> {
  const { history, nameHeading, count, reading } = histories;
  refuseIfTooMany(count * periods, "forecasts", MOST_CELLS);
  const coming = Array.from({ length: periods }, (_, index) => index + 1);
  const table: Table = [
    [nameHeading, ...coming.map((ahead) => history.headingAt(ahead)), "Method", "How it did", OUTPUTS.status.label],
  ];
  for (let row = 0; row < count; row++) {
    const seller = histories.at(row);
    if (!seller) continue;
    if (seller.problem && !reading.columns) throw new InputError(seller.problem);
    const forecast = forecastFor(histories, row, seller);
    const method = forecast?.forecasted?.method;
    const lack = seller.problem ? `${FAILURE_NAMES.badInput}: ${seller.problem}` : "no history";
    table.push([
      seller.name,
      ...coming.map((period) => (forecast ? demandIn(forecast, period) : "")),
      method ? methodName(method) : forecast ? "average" : "",
      (method && trialText(method)) ?? "",
      forecast ? statusOf(forecast) : lack,
    ]);
    yield (row + 1) / count;
  }
  return table;
}
