import { addressOf } from "../read";
import { Axis, GANTT_COLOURS, seriesColour } from "../reports/report";
import { PlacedChart, lastCell } from "../reports/sheets/sheet";
import { rangeAt } from "./ranges";

const TYPES = {
  line: "XYScatterLinesNoMarkers",
  bar: "BarClustered",
  tornado: "BarClustered",
  column: "ColumnClustered",
  stacked: "ColumnStacked",
  gantt: "BarStacked",
} as const;

/** Runs one step on the new sheet. If Excel refuses it, that is noted under `what` and the result is undefined. */
export type Attempt = <T>(what: string, step: (worksheet: Excel.Worksheet) => T | Promise<T>) => Promise<T | undefined>;

export async function addChart(placed: PlacedChart, attempt: Attempt): Promise<void> {
  const what = `the chart "${placed.title}"`;
  const name = await attempt(what, async (worksheet) => {
    const chart = worksheet.charts.add(TYPES[placed.kind], rangeAt(worksheet, placed.series[0].values), "Columns");
    chart.load("name");
    await worksheet.context.sync();
    return chart.name;
  });
  if (name === undefined) return;
  const onChart = <T>(part: string, step: (chart: Excel.Chart, worksheet: Excel.Worksheet) => T): Promise<unknown> =>
    attempt(part, (worksheet) => step(worksheet.charts.getItem(name), worksheet));

  // A chart with the wrong data, no title or no place would mislead, or cover the figures.
  if (!(await onChart(what, (chart, worksheet) => draw(chart, worksheet, placed)))) {
    await onChart(what, (chart) => chart.delete());
    return;
  }
  const styling = `some styling of "${placed.title}"`;
  await onChart(styling, (chart) => styleAxes(chart, placed));
  for (const [index] of placed.series.entries())
    await onChart(styling, (chart) => styleSeries(chart.series.getItemAt(index), placed, index));
}

async function draw(chart: Excel.Chart, worksheet: Excel.Worksheet, placed: PlacedChart): Promise<true> {
  chart.series.load("items/name");
  await worksheet.context.sync();
  // Excel guesses series from the cells, and not alike on every platform. Replace its guess.
  for (const guessed of [...chart.series.items].reverse()) guessed.delete();
  for (const { name, values } of placed.series) {
    const series = chart.series.add(name);
    series.setValues(rangeAt(worksheet, values));
    series.setXAxisValues(rangeAt(worksheet, placed.x));
  }
  // Styling can fail on a series whose data has not arrived.
  await worksheet.context.sync();
  // Make the first series white: it only says where a run starts, and would look like work.
  if (placed.kind === "gantt") chart.series.getItemAt(0).format.fill.setSolidColor("#FFFFFF");
  // Draw a limit as a line. As a column it would be stacked on top of what it limits.
  placed.series.forEach(({ isLine }, index) => isLine && (chart.series.getItemAt(index).chartType = "Line"));
  chart.setPosition(addressOf(placed.area), addressOf(lastCell(placed.area)));
  chart.title.text = placed.title;
  return true;
}

function styleAxes(chart: Excel.Chart, placed: PlacedChart): void {
  chart.legend.visible = placed.series.length > 1;
  if (placed.series.length > 1) chart.legend.position = "Bottom";
  // Excel would put the first bar at the bottom.
  if (TYPES[placed.kind].startsWith("Bar")) chart.axes.categoryAxis.reversePlotOrder = true;
  styleAxis(chart.axes.categoryAxis, placed.xAxis, placed.formats?.x);
  styleAxis(chart.axes.valueAxis, placed.yAxis, placed.formats?.y);
}

function styleSeries(series: Excel.ChartSeries, { kind, series: all }: PlacedChart, index: number): void {
  const colour = seriesColour(index, all[index]);
  if (all[index].markers) {
    series.chartType = "XYScatter";
    Object.assign(series, {
      markerStyle: index % 2 ? "Diamond" : "Square",
      markerSize: 7,
      markerBackgroundColor: colour,
      markerForegroundColor: colour,
    });
  } else if (kind === "gantt") {
    const fill = GANTT_COLOURS[index];
    if (fill) series.format.fill.setSolidColor(fill);
    series.gapWidth = 30;
  } else if (kind === "line" || all[index].isLine) {
    series.format.line.color = colour;
    if (all[index].isBand) series.format.line.weight = 6;
  } else {
    series.format.fill.setSolidColor(colour);
    series.invertIfNegative = false;
    series.gapWidth = 40;
    if (kind === "tornado") series.overlap = 100;
  }
}

function styleAxis(axis: Excel.ChartAxis, { title, percent }: Axis, format = percent ? "0%" : undefined): void {
  if (title) axis.title.text = title;
  if (format) axis.numberFormat = format;
  axis.tickLabelPosition = "Low";
}
