import { Position, isBlank, ownLabelOf } from "../../read";
import { Frame, frameOf, panelsOf, sizeOf } from "../live/frames";
import { LineCounts } from "../live/setup";
import { Report, Section } from "../report";
import { besideRangeWarning } from "./besideRange";
import { InputsUsed, growsAcross, liveArguments } from "./inputsUsed";
import { LiveSource, untypedParts } from "./liveCells";
import { Area, Sheet, SheetCell } from "./sheet";
import { inside } from "./tables";

const CURE = "Select it with them, press Use selection and write this sheet again.";

/** The labels that have a value. None for a list, whose rows each say what they lack. */
function filledLabels({ inputs }: InputsUsed): string[] {
  const fields = inputs.kind === "block" ? inputs.reading.drafts.used.map(({ field }) => field) : [];
  return fields.filter((field) => field.labelAt && !isBlank(field.at(0))).map(ownLabelOf);
}

/** The cells of a live sheet that follow its formula, and the formula itself. */
export class LiveSheet {
  private readonly source: LiveSource;
  private readonly suggestions?: LiveSource;
  private readonly frames: Frame[];
  private readonly inputs: string;
  private readonly typed: (Area | undefined)[] = [undefined, undefined];

  constructor(
    private readonly report: Report,
    private readonly used: InputsUsed,
    lineWidth: number,
    private readonly lines: LineCounts,
    private readonly workings: Position,
  ) {
    const { text, relabels } = liveArguments(used);
    const shared = { wording: { ...report.wording, names: undefined }, relabels, lineWidth };
    this.inputs = text;
    this.frames = panelsOf(report).map(frameOf);
    const filled = filledLabels(used);
    this.source = new LiveSource(
      { ...shared, filled, question: report.question!, lines, frames: this.frames },
      workings,
    );
    if (!report.suggestions) return;
    // A second REPORT formula. The typed cells follow it and feed the first, so one formula would be circular.
    this.suggestions = new LiveSource(
      {
        ...shared,
        question: report.suggestions.question!,
        lines: { lead: 0, findings: 0, warnings: 0, notes: 0 },
        frames: panelsOf(report.suggestions).map(frameOf),
      },
      { ...workings, column: workings.column + this.source.columns + 1 },
    );
  }

  sentences(kind: keyof LineCounts): SheetCell[] {
    const { ranges } = this.used;
    const hasMoreColumns = growsAcross(this.used);
    return Array.from({ length: this.lines[kind] }, (_, line) => {
      const isLastWarning = kind === "warnings" && line === this.lines[kind] - 1;
      const outside = isLastWarning
        ? ranges.map((range, rank) => besideRangeWarning(range, CURE, hasMoreColumns && rank === 0))
        : [];
      return { formula: `=${[...outside, this.source.sentence(kind, line)].join("&")}` };
    });
  }

  putSection(sheet: Sheet, section: Section, area: Area): void {
    const frame = this.report.sections.indexOf(section);
    const { table, typed = [] } = section;
    for (const part of untypedParts(area, typed)) sheet.put(inside(area, part), [[this.source.cells(frame, part)]]);
    for (const cells of typed) {
      const cellAt = (row: number, column: number): SheetCell =>
        cells.follows?.(row, column)
          ? this.suggestions!.cells(0, { row: row + 1, column, rows: 1, columns: 1 })
          : table[cells.row + row][cells.column + column];
      const values = Array.from({ length: cells.rows }, (_, row) =>
        Array.from({ length: cells.columns }, (_, column) => cellAt(row, column)),
      );
      this.typed[cells.list] = sheet.put(inside(area, cells), values);
    }
  }

  /** Call this after the sections are placed, since the formulas read their typed cells. Returns the columns taken. */
  putFormulas(sheet: Sheet): number {
    sheet.text(
      { ...this.workings, row: 0 },
      "Workings: the page refers to these cells, so leave them as they are.",
      "note",
    );
    this.source.put(sheet, this.typed, this.inputs);
    this.suggestions?.put(sheet, [this.typed[0], undefined], this.inputs);
    return this.source.columns + 1 + (this.suggestions ? this.suggestions.columns + 1 : 0);
  }

  sizeOfChart(index: number): Pick<Area, "rows" | "columns"> {
    return sizeOf(this.frames[this.report.sections.length + index]);
  }

  putChartData(sheet: Sheet, index: number, data: Area): void {
    const frame = this.report.sections.length + index;
    const names = this.report.charts[index].kind === "line" ? 0 : 1;
    const put = (part: Area, cell: (frame: number, part: Area) => SheetCell): void =>
      void (part.columns > 0 && sheet.put(inside(data, part), [[cell.call(this.source, frame, part)]]));
    put({ row: 0, column: 0, rows: 1, columns: data.columns }, this.source.cells);
    put({ row: 1, column: 0, rows: data.rows - 1, columns: names }, this.source.cells);
    put({ row: 1, column: names, rows: data.rows - 1, columns: data.columns - names }, this.source.points);
  }
}
