// A forecast in words: its method, how well that did, and what the history cannot tell.
import { Forecasted, Method } from "../../forecast";
import { Period } from "../../model/calendar";
import { formatList } from "../../model/format";
import { PATTERNS } from "./history";

export const periodWord = (period: Period | undefined): string =>
  period === "calendar day" ? "day" : (period ?? "period");
const counted = (count: number, period: Period | undefined): string =>
  count === 1 ? periodWord(period) : `${count} ${periodWord(period)}s`;
const percent = (share: number): string => `${Math.round(100 * share)}%`;

const KINDS = {
  level: "recent level",
  trend: "trend",
  damped: "damped trend",
  rare: "rare demand",
  stopped: "stopped",
  none: "no sales",
};

/** As in "trend and season, since the launch". */
export function methodName({ kind, hasSeason, hasWeekdays, isLaunch, outlierAgo, period }: Method): string {
  const parts = [KINDS[kind], hasSeason && "season", hasWeekdays && "weekday pattern"].filter((part) => part !== false);
  const launch = isLaunch && kind !== "stopped" ? ", since the launch" : "";
  return `${formatList(parts)}${launch}${outlierAgo === undefined ? "" : `, without one odd ${periodWord(period)}`}`;
}

/** As in "off by 8% a month over the last 28 months; the plain average by 15%". */
export function trialText({ trial, period }: Method): string | undefined {
  if (!trial) return undefined;
  const { error, errorOfAverage, periods } = trial;
  return `off by ${percent(error)} a ${periodWord(period)} over the last ${counted(periods, period)}; the plain average by ${percent(errorOfAverage)}`;
}

export function forecastNote({ method, horizon }: Forecasted, period: Period | undefined): string {
  if (method.kind === "none") return "Nothing was sold, so the forecast is 0.";
  if (method.kind === "stopped")
    return "Sales have stopped, so the forecast is 0. If it was only out of stock, give its Demand.";
  const trial = trialText(method);
  return `Demand is the forecast for the next ${counted(horizon, period)}. Method: ${methodName(method)}${trial ? ` (${trial})` : ""}.`;
}

/** A doubt, worded to follow "the history". `pattern` is what would make the history's average mislead. */
export function forecastDoubt({ method }: Forecasted, pattern: string | undefined): string | undefined {
  const { kind, hasSeason, mayHaveSeason, isUnderTwoYears, outlierAgo, period, isVeryShort, sellingCount } = method;
  if (kind === "none") return undefined;
  if (kind === "stopped") return PATTERNS.stopped;
  if (isVeryShort) return PATTERNS.short;
  if (sellingCount < 3) return "has too few sales to tell how often they come";
  if (outlierAgo === 0) return `ends in an odd ${periodWord(period)}, which is left out`;
  if (hasSeason || !isUnderTwoYears) return undefined;
  if (outlierAgo !== undefined) return `has one odd ${periodWord(period)}, which is left out but may come each year`;
  const isSuspect = mayHaveSeason || pattern === PATTERNS.season || pattern === PATTERNS.peak;
  return isSuspect ? "may have a season, which takes two years to tell" : undefined;
}
