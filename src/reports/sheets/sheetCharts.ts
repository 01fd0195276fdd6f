import { clamp } from "../../model/limits";
import { formatFor } from "../looks";
import { Axis, Chart, ChartCell } from "../report";
import { Area, Sheet } from "./sheet";
import { inside } from "./tables";

/** An axis's number format, with enough decimals to tell its ticks apart. Undefined for an axis of names. */
function axisFormat({ kind = "number", percent, currency }: Axis, cells: ChartCell[]): string | undefined {
  const values = cells.filter((cell) => typeof cell === "number").map((value) => (percent ? 100 * value : value));
  if (values.length === 0) return undefined;
  const tick = (Math.max(...values) - Math.min(...values)) / 8 || Math.abs(values[0]) / 8 || 1;
  const decimals = clamp(Math.ceil(-Math.log10(tick)), 0, 8);
  return formatFor(
    { kind: percent ? "percent" : kind, decimals: kind === "price" && decimals === 1 ? 2 : decimals },
    0,
    { wording: { currency } },
  );
}

/** `data` holds its header, then a row for each point. */
export function placeChart(sheet: Sheet, chart: Chart, area: Area, data: Area): void {
  const formats = {
    x: axisFormat(chart.xAxis, chart.x),
    y: axisFormat(
      chart.yAxis,
      chart.series.flatMap(({ cells }) => cells),
    ),
  };
  sheet.text({ row: data.row - 1, column: data.column }, `Chart data: ${chart.title}`, "note");
  sheet.style(data, "note");
  const column = (index: number): Area => inside(data, { row: 1, column: index, rows: data.rows - 1, columns: 1 });
  const series = chart.series.map(({ name, markers, isBand, isFaint, isLine, colour }, index) => ({
    name,
    markers,
    isBand,
    isFaint,
    isLine,
    colour,
    values: column(index + 1),
  }));
  sheet.charts.push({ ...chart, area, formats, x: column(0), series });
}
