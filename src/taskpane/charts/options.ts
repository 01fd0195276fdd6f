import type { EChartsCoreOption } from "echarts/core";
import { Axis, Chart, ChartCell, seriesColour } from "../../reports/report";
import { displayNumber } from "../../results/display";
import { withCurrency } from "../../results/wording";

/** Up to this many names are all shown under the columns, each wrapped to an equal share of NAMES_WIDTH pixels. */
const MOST_NAMES_ACROSS = 5;
const NAMES_WIDTH = 210;

/** Text takes the page's colour, which also follows a high-contrast theme. */
export const INK = { color: "currentColor", fontSize: 11 };
const FAINT = { lineStyle: { color: "rgba(128,128,128,0.3)" } };
const COMPACT = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 4 });
const DASHES = ["solid", "dashed", "dotted"];

export function tickLabel(value: string | number, { percent, currency, nameAt }: Axis): string {
  if (typeof value === "string") return value;
  if (nameAt) return nameAt(value);
  if (percent) return displayNumber(value, true);
  const digits = value !== 0 && Math.abs(value) < 1e-3 ? value.toExponential(1) : COMPACT.format(value);
  return withCurrency({ wording: { currency } }, digits);
}

export function titledAxis(axis: Axis): object {
  return {
    name: axis.title,
    nameLocation: "middle",
    nameGap: 26,
    nameTextStyle: INK,
    axisLine: { lineStyle: { color: "#8A8A8A" } },
    splitLine: FAINT,
  };
}

/** Tooltips are drawn, not built from HTML, so that text stays text. */
export const COMMON = { animation: false, textStyle: INK, tooltip: { renderMode: "richText", confine: true } };

/** In pixels, in the narrowest pane. */
const LEGEND_WIDTH = 280;

export function legendFor(names: string[]): { legend: object; height: number } {
  let [lines, used] = [0, Infinity];
  for (const width of names.length > 1 ? names.map((name) => name.length * 5.8 + 32) : [])
    [lines, used] = used + width > LEGEND_WIDTH ? [lines + 1, width] : [lines, used + width];
  const look = { textStyle: INK, selectedMode: false, itemGap: 8, itemWidth: 18, itemHeight: 9, padding: 2 };
  return { legend: { show: lines > 0, data: names, bottom: 0, ...look }, height: lines * 19 };
}

export function chartOption(chart: Chart): { option: EChartsCoreOption; height: number } {
  const isLine = chart.kind === "line";
  const sideways = chart.kind === "bar" || chart.kind === "tornado";
  const numberIn = (value: ChartCell): number | null => (typeof value === "number" ? value : null);
  const valueAxis = (axis: Axis): object => ({
    ...titledAxis(axis),
    type: "value",
    scale: isLine,
    ...(axis.nameAt && {
      min: "dataMin",
      minInterval: 1,
      axisPointer: { label: { formatter: ({ value }: { value: number }) => axis.nameAt!(value) } },
    }),
    splitNumber: sideways ? 3 : 4,
    // A share ends at 100%.
    max: ({ max }: { max: number }) => (axis.percent && max === 1 ? 1 : axis.nameAt && max),
    axisLabel: { ...INK, hideOverlap: true, formatter: (value: number) => tickLabel(value, axis) },
  });
  const isFewNames = chart.x.length <= MOST_NAMES_ACROSS && chart.x.every((value) => typeof value === "string");
  const categoryAxis = {
    ...titledAxis(sideways ? { title: "" } : chart.xAxis),
    type: "category",
    inverse: sideways,
    data: chart.x.map((value) => tickLabel(value, chart.xAxis)),
    axisLabel: {
      ...INK,
      lineHeight: 12,
      interval: sideways || isFewNames ? 0 : "auto",
      ...(!sideways && isFewNames && { width: NAMES_WIDTH / chart.x.length, overflow: "break" }),
      ...(sideways && { width: 120, overflow: "break" }),
    },
    // Bars may run either way from 0, and their names stay at the edge.
    axisLine: { onZero: false, lineStyle: { color: "#8A8A8A" } },
  };
  const dashOf = (index: number): string =>
    DASHES[chart.series.slice(0, index).filter((earlier) => isLine || earlier.isLine).length % DASHES.length];
  const series = chart.series
    .map(({ name, cells, markers, isBand, isFaint, isLine: isOverColumns, colour }, index) => ({
      name,
      type: markers ? "scatter" : isLine || isOverColumns ? "line" : "bar",
      stack: chart.kind === "stacked" && !isOverColumns ? "columns" : undefined,
      data: cells.map((cell, point) => (isLine ? [numberIn(chart.x[point]), numberIn(cell)] : numberIn(cell))),
      color: seriesColour(index, { isFaint, colour }),
      symbol: markers ? (index % 2 ? "diamond" : "rect") : "none",
      symbolSize: 9,
      z: markers || isOverColumns ? 4 : isBand ? 1 : 2,
      itemStyle: { opacity: chart.kind === "stacked" && !isOverColumns ? 0.7 : 1 },
      lineStyle: isBand ? { width: 8, opacity: 0.6 } : isFaint ? { width: 1 } : { type: dashOf(index) },
      barGap: chart.kind === "tornado" ? "-100%" : "0%",
    }))
    .filter((_, index) => chart.series[index].cells.some((cell) => numberIn(cell) !== null));
  const { legend, height: legendHeight } = legendFor(series.map(({ name }) => name));
  const barHeight = chart.kind === "bar" ? 20 + 4 * series.length : 26;
  return {
    height: (sideways ? 60 + barHeight * chart.x.length : 220) + legendHeight,
    option: {
      ...COMMON,
      tooltip: {
        ...COMMON.tooltip,
        trigger: "axis",
        valueFormatter: (value: unknown) =>
          typeof value === "number" ? displayNumber(value, chart.yAxis.percent) : "",
      },
      // A line is drawn without points, so its key in the legend has none either.
      legend: {
        ...legend,
        data: series.map(({ name, type }) => ({ name, ...(type === "line" && { itemStyle: { opacity: 0 } }) })),
      },
      grid: {
        left: 4,
        right: 14,
        top: 10,
        bottom: legendHeight + 6,
        outerBoundsMode: "same",
        outerBoundsContain: "all",
      },
      xAxis: isLine ? valueAxis(chart.xAxis) : sideways ? valueAxis(chart.yAxis) : categoryAxis,
      yAxis: sideways ? categoryAxis : valueAxis(chart.yAxis),
      series,
    },
  };
}
