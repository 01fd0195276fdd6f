import { Watcher } from "../../model/job";
import { formatList } from "../../model/format";
import { InputError } from "../../read";
import { Report } from "../../reports/report";
import { Origin } from "../../reports/sheets/provenance";
import { reportSheet } from "../../reports/sheets/reportSheet";
import { Sheet } from "../../reports/sheets/sheet";
import { cautionOnSize, refuseIfTooLargeForFormula } from "../../workbook/argumentSize";
import { Place } from "../../workbook/bindings";
import { refuseIfEditing } from "../../workbook/errors";
import { currentSheetName } from "../../workbook/inputRange";
import { CellsOnSheet } from "../../workbook/ranges";
import { writeSheet } from "../../workbook/writeSheet";
import { PlacedInputs } from "./understand";
import { Inputs } from "./useInputs";

/** An edit may not have reached the pane yet. */
export async function refuseIfChanged(inputs: Inputs): Promise<void> {
  await refuseIfEditing();
  if (await inputs.areCurrent()) return;
  throw new InputError("Your inputs have just changed, so nothing was written. Check the new result, then try again.");
}

/** The inputs with their sheets' names as they are now. */
export async function asOfNow<T extends PlacedInputs>(chosen: T, inputs: Inputs): Promise<T> {
  await refuseIfChanged(inputs);
  const renamed = async (range: CellsOnSheet): Promise<CellsOnSheet> => ({
    ...range,
    sheetName: await currentSheetName(range.sheetId),
  });
  return {
    ...chosen,
    ranges: await Promise.all(chosen.ranges.map(renamed)),
    cells: await Promise.all(chosen.cells.map((cell) => cell && renamed(cell))),
  };
}

/** The cells that a formula on these inputs must not cover. */
export function placesOf({ ranges, cells }: PlacedInputs): Place[] {
  return [...ranges, ...cells.filter((cell) => cell !== undefined)].map(({ sheetId, area, selected }) => ({
    sheetId,
    area: selected ?? area,
  }));
}

/** Returns what to tell the user. */
export async function write(sheet: Sheet, watcher: Watcher): Promise<string> {
  const { name, refused } = await writeSheet(sheet, watcher);
  return `Written to the sheet "${name}".${lackOf(refused)}`;
}

export function lackOf(refused: string[]): string {
  return refused.length > 0 ? ` Its figures are whole, but Excel refused ${formatList(refused)}.` : "";
}

/** What a sheet that is written now rests on. */
export async function originNow(chosen: PlacedInputs | undefined, inputs: Inputs): Promise<Origin> {
  const date = new Date().toLocaleDateString("en-GB", { day: "numeric", month: "long", year: "numeric" });
  return { used: chosen && (await asOfNow(chosen, inputs)), date };
}

export async function writeReport(
  report: Report,
  { chosen, ...how }: { chosen?: PlacedInputs } & Pick<Origin, "source" | "isLive">,
  inputs: Inputs,
  watcher: Watcher,
): Promise<string> {
  const passed = how.isLive && chosen ? chosen.ranges : [];
  refuseIfTooLargeForFormula(passed);
  const message = await write(reportSheet(report, { ...(await originNow(chosen, inputs)), ...how }), watcher);
  return message + cautionOnSize(passed);
}
