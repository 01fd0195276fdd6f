// Excel on the web takes 5 MB a request. Office.js retries a larger result for a minute and then drops it, leaving
// #BUSY!.
import { InputError } from "../read";

export const MOST_BYTES = 4_500_000;
/** A low estimate: any long table of results averages more than this. */
const FEWEST_BYTES_A_CELL = 8;

export const isOnTheWeb = (): boolean =>
  typeof Office !== "undefined" && String(Office.context?.platform) === "OfficeOnline";

/** A row's size as sent. A letter outside ASCII takes at most three bytes. */
export function bytesOf(row: unknown[]): number {
  const json = JSON.stringify(row);
  return json.length + 1 + 2 * (json.match(/[^ -~]/g)?.length ?? 0);
}

function refuse(rows: number): never {
  throw new InputError(
    `Use Write to sheet in the EPQ pane, or ask for fewer rows: ${rows.toLocaleString("en-US")} rows ` +
      "are more than Excel on the web takes from one formula.",
  );
}

/** Refuses, before any work is done, a result that is sure to be too large. */
export function refuseIfSurelyTooLarge(rows: number, columns: number): void {
  if (rows * columns * FEWEST_BYTES_A_CELL > MOST_BYTES && isOnTheWeb()) refuse(rows);
}

export function refuseIfTooLarge(result: unknown[][]): void {
  if (result.length * result[0].length < 100 || !isOnTheWeb()) return;
  let bytes = 0;
  for (const row of result) if ((bytes += bytesOf(row)) > MOST_BYTES) refuse(result.length);
}
