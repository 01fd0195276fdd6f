import { seriesColour } from "../../../src/reports/report";
import { draw } from "../../../src/taskpane/charts/draw";
import { ganttOption } from "../../../src/taskpane/charts/ganttOption";
import { chartOption } from "../../../src/taskpane/charts/options";
import { book } from "./grid";
import { Chart } from "./objects/chart";
import { Worksheet } from "./objects/worksheet";

const HEADERS = { width: 46, height: 20 };
const COLOUR_NAMES = ["blue", "orange", "pink", "green", "purple", "grey"] as const;
const drawn = new Map<Chart, { element: HTMLElement; shows: string; erase(): void }>();

/** Draws from what was written to the sheet, never from the pane's own data. */
function figureFor(written: ReturnType<Chart["describe"]>, layer: HTMLElement) {
  const priced = (axis: typeof written.xAxis) => {
    const [before = "", after = ""] = [/^"(.*?)"/, /"([^"]*)"$/].map((sign) => sign.exec(axis.format)?.[1]);
    return { ...axis, currency: { before, after } };
  };
  const bars = written.series[0].overlap === 100 ? "tornado" : "bar";
  const kinds = { BarClustered: bars, ColumnClustered: "column", ColumnStacked: "stacked" } as const;
  const { option } = (written.type === "BarStacked" ? ganttOption : chartOption)({
    ...written,
    kind: kinds[written.type as keyof typeof kinds] ?? "line",
    xAxis: priced(written.xAxis),
    yAxis: priced(written.yAxis),
    x: written.series[0].x,
    series: written.series.map(({ name, type, weight, colour, y }) => ({
      name,
      markers: type === "XYScatter" || undefined,
      isBand: weight ? true : undefined,
      isLine: type === "Line" || undefined,
      colour: COLOUR_NAMES.find((each) => seriesColour(0, { colour: each }) === colour),
      cells: y,
    })),
  });
  const element = layer.appendChild(document.createElement("figure"));
  element.appendChild(document.createElement("figcaption")).textContent = written.title;
  return { element, start: () => draw(element.appendChild(document.createElement("div")), option) };
}

/** Lays the active sheet's charts over the grid, following its scrolling and its values. */
export function showCharts(layer: HTMLElement) {
  const sheet = book.getActiveSheet();
  const canvas = [...document.querySelectorAll("#grid canvas")]
    .map((each) => each.getBoundingClientRect())
    .sort((a, b) => b.height - a.height)[0];
  const charts = new Worksheet(sheet.getSheetId()).extras.charts.filter((chart) => chart.area);
  for (const [chart, { element, shows, erase }] of drawn) {
    if (charts.includes(chart) && shows === JSON.stringify(chart.describe())) continue;
    erase();
    element.remove();
    drawn.delete(chart);
  }
  if (!canvas || charts.length === 0) return;

  const place = (element: HTMLElement, left: number, top: number, width: number, height: number) =>
    Object.assign(element.style, { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` });
  place(
    layer,
    canvas.left + HEADERS.width,
    canvas.top + HEADERS.height,
    canvas.width - HEADERS.width - 12,
    canvas.height - HEADERS.height - 12,
  );
  const total = (count: number, size: (index: number) => number) =>
    Array.from({ length: count }, (_, index) => size(index)).reduce((a, b) => a + b, 0);
  const x = (column: number) => total(column, (index) => sheet.getColumnWidth(index));
  const y = (row: number) => total(row, (index) => sheet.getRowHeight(index));
  const scroll = sheet.getScrollState();
  const [left, top] = [x(scroll.sheetViewStartColumn) + scroll.offsetX, y(scroll.sheetViewStartRow) + scroll.offsetY];

  for (const chart of charts) {
    const { row, column, rows, columns } = chart.area!;
    const fresh = drawn.has(chart) ? undefined : figureFor(chart.describe(), layer);
    const { element } = fresh ?? drawn.get(chart)!;
    place(element, x(column) - left, y(row) - top, x(column + columns) - x(column), y(row + rows) - y(row));
    if (fresh) drawn.set(chart, { element, shows: JSON.stringify(chart.describe()), erase: fresh.start() });
  }
}
