import { lastOf } from "../model/builtIns";
import { SHADED_SPAN } from "../reports/report";
import { Area, Sheet, Style } from "../reports/sheets/sheet";
import { rangeAt } from "./ranges";

const BRAND = "#14507A";

const STYLES: Record<Style, (format: Excel.RangeFormat) => void> = {
  title: ({ font }) => Object.assign(font, { bold: true, size: 15, color: BRAND }),
  lead: ({ font }) => Object.assign(font, { bold: true, size: 11 }),
  plain: () => undefined,
  heading: ({ font }) => Object.assign(font, { bold: true, color: BRAND }),
  note: ({ font }) => (font.color = "#555555"),
  warning: ({ font }) => (font.color = "#A4262C"),
  header: ({ font, fill }) => {
    Object.assign(font, { bold: true, color: "#FFFFFF" });
    fill.color = BRAND;
  },
  input: (format) => {
    format.fill.color = "#FFF6DA";
    format.font.color = "#0000C0";
    format.horizontalAlignment = "Right";
  },
  total: ({ font, fill }) => {
    font.bold = true;
    fill.color = "#E9F1F7";
  },
  wrapped: (format) => (format.wrapText = true),
  indent: (format) => Object.assign(format, { horizontalAlignment: "Left", indentLevel: 1 }),
  right: (format) => (format.horizontalAlignment = "Right"),
};

/** Everything about a sheet's look but its number formats and charts, in steps that can each fail alone. */
export function styleSteps(sheet: Sheet): [what: string, queue: (worksheet: Excel.Worksheet) => void][] {
  return [
    ["column widths", (worksheet) => setWidths(worksheet, sheet)],
    // It fails while another workbook has the focus.
    ["hidden gridlines", (worksheet) => (worksheet.showGridlines = false)],
    ["fonts and colours", (worksheet) => setStyles(worksheet, sheet)],
    ["help on the cells", (worksheet) => setPrompts(worksheet, sheet)],
    ["shading", (worksheet) => setShading(worksheet, sheet)],
    ["page setup", (worksheet) => setPage(worksheet, sheet)],
  ];
}

function setWidths(worksheet: Excel.Worksheet, { columnWidths, rowHeights }: Sheet): void {
  for (const { area, width } of equalWidths(columnWidths)) rangeAt(worksheet, area).format.columnWidth = width;
  for (const [row, height] of rowHeights)
    rangeAt(worksheet, { row, column: 0, rows: 1, columns: 1 }).format.rowHeight = height;
}

function setStyles(worksheet: Excel.Worksheet, { styles }: Sheet): void {
  for (const { area, style } of styles) STYLES[style](rangeAt(worksheet, area).format);
}

function setPrompts(worksheet: Excel.Worksheet, { prompts }: Sheet): void {
  for (const { at, title, message } of prompts)
    rangeAt(worksheet, { ...at, rows: 1, columns: 1 }).dataValidation.prompt = { showPrompt: true, title, message };
}

function setShading(worksheet: Excel.Worksheet, { colourScales }: Sheet): void {
  for (const area of colourScales) {
    rangeAt(worksheet, area).conditionalFormats.add("ColorScale").colorScale.criteria = {
      minimum: { type: "Percentile", formula: `${SHADED_SPAN[0] * 100}`, color: "#F3F8FC" },
      maximum: { type: "Percentile", formula: `${SHADED_SPAN[1] * 100}`, color: "#5AA5D6" },
    };
  }
}

/** The largest number that Excel's own dialog takes. */
const ANY_NUMBER_OF_PAGES = 32_767;

function setPage(worksheet: Excel.Worksheet, { print }: Sheet): void {
  if (!print) return;
  const { pageLayout } = worksheet;
  pageLayout.setPrintArea(rangeAt(worksheet, print.area));
  pageLayout.orientation = "Landscape";
  pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: print.onePage ? 1 : ANY_NUMBER_OF_PAGES };
}

/** Runs of neighbouring columns with one width, so that a wide grid takes a few calls. */
function equalWidths(widths: number[]): { area: Area; width: number }[] {
  const runs: { area: Area; width: number }[] = [];
  widths.forEach((width, column) => {
    const last = lastOf(runs);
    if (last?.width === width) last.area.columns++;
    else runs.push({ area: { row: 0, column, rows: 1, columns: 1 }, width });
  });
  return runs;
}
