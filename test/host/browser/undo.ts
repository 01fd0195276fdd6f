// Excel's Undo list, as a count. Nothing is ever undone.
import { ExcelError, demand } from "./protocol";
import { onReset, resetToNow } from "./reset";

export const undo = {
  steps: 0,
  /** Inside a group this action fails with UndoNotSupported; "Run" fails the group before it starts. */
  groupRefuses: undefined as string | undefined,
};
let group: { isCounted: boolean } | undefined;
let isCleared = false;
resetToNow(undo);
onReset(() => (group = undefined));

export function refuseInGroup(action: string) {
  demand(!group || action !== undo.groupRefuses, "The operation cannot be undone.", "UndoNotSupported");
}

/** For a call that cannot be undone. */
export function clearUndo() {
  demand(!group, "The operation cannot be undone.", "UndoNotSupported");
  undo.steps = 0;
  isCleared = true;
}

/** Runs a request that writes. Outside a group, each is a step. */
export function asUndoStep<T>(canUndo: boolean, request: () => T): T {
  isCleared = false;
  const response = request();
  if (!canUndo) undo.steps = 0;
  else if (!isCleared && !group?.isCounted) undo.steps++;
  if (group) group.isCounted = true;
  return response;
}

const taught = new WeakSet<object>();

/** The Office.js on npm is older than mergeUndoGroup, so this does what Microsoft's docs say of it. */
export function teachUndoGroups(Excel: any, canUndo: boolean) {
  if (!Excel?.run || taught.has(Excel)) return;
  taught.add(Excel);
  const { run } = Excel;
  Excel.run = async (...args: any[]) => {
    if (!args[0].mergeUndoGroup) return run(...args);
    if (!canUndo) reportError(new Error("mergeUndoGroup needs ExcelApi 1.20."));
    if (undo.groupRefuses === "Run") throw new ExcelError("GeneralException", "An internal error has occurred.");
    group = { isCounted: false };
    return run(...args).finally(() => (group = undefined));
  };
}
