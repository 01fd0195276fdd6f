import { conditions } from "../bridge";
import { Area, GridSheet, book } from "../grid";
import { demand } from "../protocol";
import { Chart } from "./chart";
import { Range } from "./range";

/** What Excel keeps with a sheet and Univer does not. */
interface Extras {
  charts: Chart[];
  colourScales: Area[];
  prompts: Map<string, string>;
  tables: { area: Area; totals: boolean }[];
}

const EXTRAS = new Map<string, Extras>();

export class Worksheet {
  constructor(readonly Id: string) {}

  get grid(): GridSheet {
    const sheet = book.getSheetBySheetId(this.Id);
    demand(sheet, "The requested resource doesn't exist.", "ItemNotFound");
    return sheet;
  }

  get extras(): Extras {
    if (!EXTRAS.has(this.Id)) EXTRAS.set(this.Id, { charts: [], colourScales: [], prompts: new Map(), tables: [] });
    return EXTRAS.get(this.Id)!;
  }

  get tables() {
    return this.extras.tables.map(({ area, totals }, index) => ({
      Id: `${this.Id}/${index}`,
      area,
      ShowTotals: totals,
      GetRange: () => new Range(this, area),
    }));
  }

  get Name() {
    return this.grid.getSheetName();
  }

  set Gridlines(show: boolean) {
    this.grid.setHiddenGridlines(!show);
  }

  get Charts() {
    const { charts } = this.extras;
    return {
      Add: (type: string, source: Range) => charts[charts.push(new Chart(type, source)) - 1],
      GetItem: (id: string) => charts.find((chart) => chart.Id === id),
    };
  }

  GetRangeByIndexes(row: number, column: number, rows: number, columns: number) {
    return new Range(this, { row, column, rows, columns });
  }

  Activate() {
    book.setActiveSheet(this.grid);
  }

  Delete() {
    demand(!conditions.protected, "The workbook is protected.", "AccessDenied");
    book.deleteSheet(this.grid);
  }
}
