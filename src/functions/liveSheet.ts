// REPORT's own script. It is bundled with its own copy of the error classes, so errors must become cell errors here.
import { Overrides, gridOf } from "../read";
import { liveTable } from "../reports/live/liveTable";
import { answer } from "./calling";

export function liveSheetCells(
  setup: unknown,
  [first, second]: unknown[],
  inputs: unknown,
  overrides: Overrides,
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] {
  return answer(() => liveTable(setup, [gridOf(first), gridOf(second)], gridOf(inputs), overrides), invocation);
}
