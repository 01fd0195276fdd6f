import { Area } from "../grid";
import { demand } from "../protocol";
import { Range, colour, parseAddress, writeOnly } from "./range";

const TYPES = [
  "XYScatterLinesNoMarkers",
  "XYScatter",
  "BarClustered",
  "ColumnClustered",
  "BarStacked",
  "ColumnStacked",
  "Line",
];

function oneOf(choices: string[], value: string) {
  demand(choices.includes(value), `"${value}" is not one of ${choices.join(", ")}.`);
  return value;
}

export class Series {
  x?: Range;
  values?: Range;
  weight?: number;
  colour?: string;
  Overlap = 0;
  GapWidth = 150;
  InvertIfNegative = true;
  MarkerSize = 5;
  MarkerBackgroundColor = "";
  MarkerForegroundColor = "";
  readonly Format = {
    Line: writeOnly("ChartLineFormat", {
      Color: (value) => this.paint(value),
      Weight: (points) => (this.weight = points),
    }),
    Fill: { SetSolidColor: (value: string) => this.paint(value) },
  };

  constructor(
    private readonly chart: Chart,
    public Name: string,
    public type = chart.type,
  ) {}

  private paint(value: string) {
    colour(value);
    this.colour = value;
  }
  set ChartType(type: string) {
    this.type = oneOf(TYPES, type);
  }
  set MarkerStyle(style: string) {
    oneOf(["Diamond", "Square", "Circle"], style);
  }
  SetValues(range: Range) {
    demand(range.RowCount === 1 || range.ColumnCount === 1, "A series takes one row or column.");
    this.values = range;
  }
  SetXAxisValues(range: Range) {
    this.x = range;
  }
  Delete() {
    this.chart.series = this.chart.series.filter((series) => series !== this);
  }
}

class Axis {
  readonly Title = { Text: "" };
  NumberFormat = "General";
  ReversePlotOrder = false;
  set TickLabelPosition(position: string) {
    oneOf(["NextToAxis", "High", "Low", "None"], position);
  }
}

let chartCount = 0;

export class Chart {
  readonly Id = `chart-${++chartCount}`;
  readonly Name = `Chart ${chartCount}`;
  readonly Title = { Text: "" };
  readonly Legend = writeOnly("ChartLegend", {
    Visible: Boolean,
    Position: (side) => oneOf(["Top", "Bottom", "Left", "Right"], side),
  });
  readonly Axes = { CategoryAxis: new Axis(), ValueAxis: new Axis() };
  series: Series[];
  area?: Area;

  /** Like Excel, it starts with a series guessed from the source. */
  constructor(
    readonly type: string,
    source: Range,
    readonly Delete: () => void,
  ) {
    oneOf(TYPES, type);
    this.series = [Object.assign(new Series(this, "Series1"), { values: source })];
  }

  get Series() {
    return {
      Items: this.series,
      GetItemAt: (index: number) => {
        demand(this.series[index], `There is no series ${index}.`);
        return this.series[index];
      },
      Add: (name: string) => this.series[this.series.push(new Series(this, name)) - 1],
    };
  }

  SetPosition(start: string, end: string) {
    this.area = parseAddress(`${start}:${end}`);
  }

  /** What was written, with the values its ranges hold now. */
  describe() {
    const axis = ({ Title, NumberFormat }: Axis) => ({
      title: Title.Text,
      percent: NumberFormat.endsWith("%"),
      format: NumberFormat,
    });
    return {
      type: this.type,
      title: this.Title.Text,
      area: this.area,
      xAxis: axis(this.Axes.CategoryAxis),
      yAxis: axis(this.Axes.ValueAxis),
      series: this.series.map(({ Name, type, Overlap, weight, colour, MarkerBackgroundColor, x, values }) => ({
        name: Name,
        type,
        overlap: Overlap,
        weight,
        colour: colour ?? MarkerBackgroundColor,
        x: x?.Values.flat() ?? [],
        y: values?.Values.flat() ?? [],
      })),
    };
  }
}
