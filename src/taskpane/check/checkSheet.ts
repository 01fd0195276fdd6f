import { Chart } from "../../reports/report";
import { Area, Sheet, SheetCell } from "../../reports/sheets/sheet";

export const TEXTS = ["=1+1", "-50%", "+7", "@SUM(A1)", "007"];
export const CHARTS: Record<Chart["kind"], string> = {
  line: "Line chart",
  bar: "Bar chart",
  tornado: "Tornado chart",
  column: "Column chart",
  stacked: "Stacked chart",
  gantt: "Gantt chart",
};
export const SERIES = ["First", "Second"];

export const AREA: Area = { row: 0, column: 0, rows: 25, columns: 6 };
export const INPUTS: Area = { row: 0, column: 0, rows: 4, columns: 2 };
/** The row of each trial. Those with a formula have it in the first column. */
export const ROWS = {
  formula: 4,
  spill: 5,
  blanks: 6,
  error: 7,
  errorCell: 8,
  text: 9,
  formats: 10,
  emptyFirst: 11,
  nested: 12,
  manyCells: 13,
  longJob: 14,
  chartData: 15,
};
export const TABLE: Area = { row: 19, column: 0, rows: 3, columns: 2 };
export const IN_TABLE = '=EPQ.BEST("Q","D",[@Demand],"K",100,"h",5)';
export const MERGE: Area = { row: 23, column: 0, rows: 2, columns: 1 };
export const WHOLE_COLUMNS: Area = { row: 0, column: 21, rows: 1_048_576, columns: 2 };
export const MANY_CELLS = 10_001;
/** Several seconds of work. */
export const LONG_JOB = '=ROWS(EPQ.GRID(EPQ.EXAMPLE(),"h",Y1:Y300,"K",Y1:Y300))';

/** Made-up figures whose best lot is √(2·250·100/5) = 100. */
export function checkSheet(): Sheet {
  const sheet = new Sheet("EPQ check");
  const formula = (text: string): SheetCell => ({ formula: text });
  const put = (row: number, cells: SheetCell[], column = 0): Area => sheet.put({ row, column }, [cells]);
  [
    ["Demand", 250],
    ["Setup cost", 100],
    ["Holding cost", 5],
    ["Max lot size", ""],
  ].forEach((cells, row) => put(row, cells));
  put(ROWS.formula, [formula('=EPQ.BEST("Q",A1:B3)')]);
  put(ROWS.spill, [formula('=EPQ.BEST("Q",A1:B3,"D",{250,1000,2250})')]);
  put(ROWS.blanks, [formula('=EPQ.BEST("Q",A1:B4)'), formula("=INDEX(EPQ.MAP(A4:B4),1,2)")]);
  put(ROWS.error, [formula('=IFERROR(EPQ.BEST("Q",A1:B3,"h",-1),"error")')]);
  put(0, ["SKU", "K"], 3);
  put(1, ["Broken", formula("=1/0")], 3);
  put(2, ["Sound", 100], 3);
  put(ROWS.errorCell, [formula('=INDEX(EPQ.BEST("Status",D1:E3,"D",250,"h",5),2,1)')]);
  put(ROWS.text, TEXTS);
  sheet.format(put(ROWS.formats, [0.22, 46_000, 1234.5]), (_, column) => ["0.00%", "yyyy-mm-dd", "#,##0.00"][column]);
  put(ROWS.emptyFirst, [formula('=INDEX(EPQ.SWEEP(,"h",5,"Lot size","D",250,"K",100),2,2)')]);
  sheet.put(WHOLE_COLUMNS, [
    ["Made up", 250],
    ["K", 100],
    ["h", 5],
  ]);
  put(ROWS.nested, [formula('=VLOOKUP("Lot size",EPQ.PLAN(EPQ.MAP(V1:W3,"Made up","Demand")),2,FALSE)')]);
  sheet.put(
    { row: 0, column: 24 },
    Array.from({ length: MANY_CELLS }, (_, index) => [index + 1]),
  );
  put(ROWS.manyCells, [formula(`=INDEX(EPQ.MAP(Y1:Y${MANY_CELLS}),${MANY_CELLS},1)`)]);
  sheet.put(TABLE, [
    ["Demand", "Lot"],
    [250, ""],
    [1000, ""],
  ]);
  sheet.put(MERGE, [
    ["Merged", 1],
    ["", 2],
  ]);

  const data = sheet.put(
    { row: ROWS.chartData, column: 0 },
    [1, 2, 3].map((x) => [x, x * x, -x]),
  );
  const column = (index: number): Area => ({ ...data, column: index, columns: 1 });
  Object.entries(CHARTS).forEach(([kind, title], index) =>
    sheet.charts.push({
      kind: kind as Chart["kind"],
      title,
      xAxis: { title: "x" },
      yAxis: { title: "y", percent: true },
      area: { row: AREA.rows + 1, column: 4 * index, rows: 12, columns: 4 },
      x: column(0),
      series: SERIES.map((name, at) => ({
        name,
        values: column(at + 1),
        markers: (kind === "line" && at > 0) || undefined,
        isLine: (kind === "stacked" && at > 0) || undefined,
      })),
    }),
  );
  for (const style of ["lead", "header", "input", "indent"] as const) sheet.style(INPUTS, style);
  sheet.prompts.push({ at: INPUTS, title: "EPQ", message: "A check of this Excel." });
  sheet.colourScales.push(data);
  sheet.columnWidths.push(90, 60);
  sheet.print = { area: AREA, onePage: true };
  return sheet;
}
