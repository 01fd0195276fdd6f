import { addressOf } from "../read";
import { Area, lastCell, overlaps } from "../reports/sheets/sheet";
import { inside } from "../reports/sheets/tables";
import { Place } from "./bindings";
import { WorkbookError, runNow } from "./errors";
import { areaOfRange, rangeAt, tableAround } from "./ranges";

/** Puts a formula in the first selected cell, if all that its result needs is empty. Returns the cell's address.
 * `formats` are for parts of the result, counted from its first cell. */
export function insertFormula(
  formula: string,
  size: Pick<Area, "rows" | "columns">,
  inputs: Place[],
  formats: { area: Area; format: string }[] = [],
): Promise<string> {
  return runNow(async (context) => {
    const selection = context.workbook.getSelectedRange();
    const sheet = selection.worksheet.load("id, name");
    const area = { ...(await areaOfRange(selection)), ...size };
    const spills = size.rows * size.columns > 1;
    const cells = spills ? `${addressOf(area)}:${addressOf(lastCell(area))}` : addressOf(area);
    if (inputs.some((place) => place.sheetId === sheet.id && overlaps(place.area, area)))
      throw new WorkbookError(`Select an empty cell away from your inputs: the result needs ${cells}.`);
    if (spills && (await tableAround(rangeAt(sheet, area))))
      throw new WorkbookError(
        `Select a cell outside the Excel table: the result needs ${cells}, and cannot spill there.`,
      );
    const used = rangeAt(sheet, area).getUsedRangeOrNullObject(true);
    await context.sync();
    if (!used.isNullObject)
      throw new WorkbookError(`Select an empty place: the result needs ${cells}, and something is there already.`);
    rangeAt(sheet, { ...area, rows: 1, columns: 1 }).formulas = [[formula]];
    for (const { area: part, format } of formats)
      rangeAt(sheet, inside(area, part)).numberFormat = Array.from({ length: part.rows }, () =>
        Array(part.columns).fill(format),
      );
    await context.sync();
    return `${sheet.name}, ${addressOf(area)}`;
  });
}
