import { conditions } from "../bridge";
import { Area, GridSheet, book } from "../grid";
import { NotImplemented, demand } from "../protocol";
import { onReset } from "../reset";
import { clearUndo } from "../undo";
import { Chart } from "./chart";
import { Range, writeOnly } from "./range";
import { tableColumns } from "./tableColumns";

/** What Excel keeps with a sheet and Univer does not. */
interface Extras {
  charts: Chart[];
  colourScales: Area[];
  prompts: Map<string, string>;
  tables: { area: Area; totals: boolean }[];
  merges: Area[];
  hidden: { rows: Set<number>; columns: Set<number>; sheet: boolean };
  page: { area?: Area; zoom?: object; orientation?: string };
}

const EXTRAS = new Map<string, Extras>();
onReset(() => EXTRAS.clear());

export class Worksheet {
  constructor(readonly Id: string) {}

  get grid(): GridSheet {
    const sheet = book.getSheetBySheetId(this.Id);
    demand(sheet, "The requested resource doesn't exist.", "ItemNotFound");
    return sheet;
  }

  get extras(): Extras {
    if (!EXTRAS.has(this.Id))
      EXTRAS.set(this.Id, {
        charts: [],
        colourScales: [],
        prompts: new Map(),
        tables: [],
        merges: [],
        hidden: { rows: new Set(), columns: new Set(), sheet: false },
        page: {},
      });
    return EXTRAS.get(this.Id)!;
  }

  get tables() {
    return this.extras.tables.map(({ area, totals }, index) => ({
      Id: `${this.Id}/${index}`,
      area,
      ShowTotals: totals,
      GetRange: () => new Range(this, area),
      Columns: tableColumns(this, area),
    }));
  }

  get Tables() {
    return {
      Add: ({ area }: Range, hasHeaders: boolean) => {
        if (!hasHeaders) throw new NotImplemented("a table without headers");
        this.extras.tables.push({ area, totals: false });
        return this.tables.at(-1);
      },
    };
  }

  get Name() {
    return this.grid.getSheetName();
  }

  get Visibility() {
    return this.extras.hidden.sheet ? "Hidden" : "Visible";
  }

  set Gridlines(show: boolean) {
    this.grid.setHiddenGridlines(!show);
  }

  get Charts() {
    const { charts } = this.extras;
    return {
      Items: charts,
      Add(type: string, source: Range) {
        const chart: Chart = new Chart(type, source, () => void charts.splice(charts.indexOf(chart), 1));
        charts.push(chart);
        return chart;
      },
      GetItem: (key: string) => charts.find((chart) => chart.Id === key || chart.Name === key),
    };
  }

  get PageLayout() {
    const { page } = this.extras;
    const setZoom = (zoom: any) => {
      const isCount = (pages: number) => Number.isInteger(pages) && pages >= 1 && pages <= 32_767;
      demand(isCount(zoom.horizontalFitToPages) && isCount(zoom.verticalFitToPages), "No such number of pages.");
      page.zoom = zoom;
    };
    return writeOnly(
      "PageLayout",
      { Zoom: setZoom, Orientation: (side) => (page.orientation = side) },
      { SetPrintArea: (range: Range) => void (page.area = range.area) },
    );
  }

  GetRangeByIndexes(row: number, column: number, rows: number, columns: number) {
    return new Range(this, { row, column, rows, columns });
  }

  Activate() {
    book.setActiveSheet(this.grid);
  }

  Delete() {
    demand(!conditions.protected, "The workbook is protected.", "AccessDenied");
    clearUndo();
    book.deleteSheet(this.grid);
  }
}
