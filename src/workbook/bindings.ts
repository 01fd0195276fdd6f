// Excel saves a binding with the workbook and moves it with its cells. Once those are deleted it can be neither read
// nor removed, so the next one takes a new id: EPQ.inputs, then EPQ.inputs.2. The highest is the one in force.
import { Area } from "../reports/sheets/sheet";
import { hasCode, runNow, runWhenFree } from "./errors";
import { areaOfRange, rangeAt } from "./ranges";

/** The inputs, those shared by every product of a list, a table that is joined to them, or one input's own cell. */
export type Role = "inputs" | "shared" | `table${string}` | `cell.${string}`;

export interface Place {
  sheetId: string;
  area: Area;
}

const idOf = (role: Role, generation: number): string => `EPQ.${role}${generation > 1 ? `.${generation}` : ""}`;
const isDead = (error: unknown): boolean => hasCode(error, "InvalidBinding", "InvalidReference", "ItemNotFound");

function placeOf(id: string): Promise<Place | "deleted" | undefined> {
  return runWhenFree(async (context) => {
    const binding = context.workbook.bindings.getItemOrNullObject(id);
    await context.sync();
    if (binding.isNullObject) return undefined;
    const range = binding.getRange();
    const sheet = range.worksheet.load("id");
    const area = await areaOfRange(range);
    return { area, sheetId: sheet.id };
  }).catch((error) => (isDead(error) ? "deleted" : Promise.reject(error)));
}

/** Excel may drop dead bindings when it saves, which leaves gaps in the numbers. */
const WIDEST_GAP = 8;

/** The highest number among a role's bindings; 0 if it was never bound. */
async function lastGeneration(role: Role): Promise<number> {
  const ids = await runWhenFree(async (context) => {
    const bindings = context.workbook.bindings.load("items/id");
    await context.sync();
    return bindings.items.map(({ id }) => id);
  }).catch((error) => (isDead(error) ? undefined : Promise.reject(error)));
  if (ids) {
    const generations = ids.map((id) => Number(id.slice(idOf(role, 1).length + 1)) || 1);
    return Math.max(0, ...generations.filter((generation, index) => idOf(role, generation) === ids[index]));
  }
  let last = 0;
  for (let generation = 1; generation <= last + WIDEST_GAP; generation++)
    if (await placeOf(idOf(role, generation))) last = generation;
  return last;
}

/** Undefined if nothing was chosen. */
export async function boundPlace(role: Role): Promise<Place | "deleted" | undefined> {
  const generation = await lastGeneration(role);
  return generation > 0 ? placeOf(idOf(role, generation)) : undefined;
}

/** Removes the binding if Excel lets it go, and returns an id that is free. */
export async function unbind(role: Role): Promise<string> {
  const generation = await lastGeneration(role);
  if (generation === 0) return idOf(role, 1);
  const isGone = await runWhenFree(async (context) => {
    context.workbook.bindings.getItemOrNullObject(idOf(role, generation)).delete();
    await context.sync();
    return true;
  }).catch(() => false);
  return idOf(role, isGone ? generation : generation + 1);
}

export async function bind(role: Role, { sheetId, area }: Place): Promise<void> {
  const id = await unbind(role);
  await runNow(async (context) => {
    const { bindings, worksheets } = context.workbook;
    bindings.add(rangeAt(worksheets.getItem(sheetId), area), Excel.BindingType.range, id);
    await context.sync();
  });
}
