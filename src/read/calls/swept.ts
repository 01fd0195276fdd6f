// A sweep supplies its own input, so the sheet is read as it would be with that cell filled in.
import { isParameter } from "../../model/inputs";
import { holdsValue } from "../cells/valueReader";
import { inputNamed, meaningOf } from "../labels/meaning";
import { squash } from "../labels/spelling";
import { Overrides } from "../layout/overrides";
import { filledCells } from "./arguments";
import { Block } from "./inputs";

/** A formula's arguments for one axis. */
export type Swept = [label: unknown, values: unknown];

/**
 * A label with a blank cell is dropped, so its period is lost and another label may be taken for the input. So the
 * sheet is read again with one of the swept values filled in.
 */
export function blockToSweep(axes: Swept[], readWith: (more: Overrides) => Block): Block {
  const block = readWith([]);
  const lacking = axes.flatMap(([argument, values]) => {
    const label = String(filledCells(argument)[0]);
    const key = inputNamed(label);
    if (!key || !isParameter(key)) return [];
    const own = block.reading.matching.fields.filter((field) => squash(field.label) === squash(label));
    const isGiven = own.some((field) => field.at(0) !== 0 && holdsValue(field.at(0)));
    const { periods, duration } = meaningOf(label).unit;
    const isLacking = own.length > 0 ? !isGiven : !block.draft[key] && (periods.length > 0 || duration);
    const value = filledCells(values).find((cell) => typeof cell === "number" && cell > 0);
    return isLacking && value ? [{ key, label, value }] : [];
  });
  if (lacking.length === 0) return block;
  const filled = readWith(lacking.flatMap(({ label, value }) => [label, value]));
  // A setup cost of 0 would let K mean the order cost. So keep the value if the cell says "tbc", or with a supplier.
  const needsSetup = block.unreadable.includes("setupCost") || Boolean(block.draft.supplierUnitPrice);
  // The other values were filled in only to read the sheet, so clear them.
  for (const { key } of lacking) if (key !== "setupCost" || !needsSetup) filled.draft[key] = 0;
  return filled;
}
