import { Job, runInSlices } from "../model/job";
import { InputError, NoAnswerError, Table } from "../read";
import { callCounts } from "./callCounts";
import { cellMessage } from "./cellMessage";
import { refuseIfTooLarge } from "./resultSize";

/** Only #VALUE! and #N/A can carry a message. */
function failInCell(error: unknown): never {
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  if (error instanceof InputError) throw new CustomFunctions.Error(invalidValue, cellMessage(error));
  if (error instanceof NoAnswerError) throw new CustomFunctions.Error(notAvailable, cellMessage(error));
  throw new CustomFunctions.Error(
    invalidValue,
    `EPQ could not work this out, which is a fault in EPQ: ${String(error)}`.slice(0, 255),
  );
}

type Cells = unknown[][];

/** Excel would show NaN or Infinity as 0, and wait for ever on a result too large for it. */
function checked(result: Cells): Cells {
  for (const row of result) {
    for (const cell of row) {
      if (typeof cell === "number" && !Number.isFinite(cell))
        throw new InputError("A result is too large to hold. Check the size of each number, or use other units.");
    }
  }
  refuseIfTooLarge(result);
  return result;
}

/** Excel cancels a call whose inputs or cell have changed. Left to run, each edit would add a job. */
function untilCancelled(job: Job<Table>, invocation?: CustomFunctions.CancelableInvocation): Table | Promise<Table> {
  const signal: { aborted: boolean; reason?: Error } = { aborted: false };
  if (invocation) {
    invocation.onCanceled = () => {
      callCounts().cancelled++;
      signal.aborted = true;
      signal.reason = new NoAnswerError("Excel cancelled this calculation. Enter the formula again.");
    };
  }
  const result = runInSlices(job, { signal });
  if (result instanceof Promise) callCounts().begun++;
  return result;
}

/**
 * Long work runs in slices and returns a promise. It is cast to Cells, since the metadata generator takes no union
 * type.
 */
export function answer(compute: () => Cells | Job<Table>, invocation?: CustomFunctions.CancelableInvocation): Cells {
  callCounts().made++;
  try {
    const started = compute();
    const result = Array.isArray(started) ? started : untilCancelled(started, invocation);
    return result instanceof Promise ? (result.then(checked).catch(failInCell) as unknown as Cells) : checked(result);
  } catch (error) {
    return failInCell(error);
  }
}

export function failToLoad(): never {
  return failInCell(
    new NoAnswerError("Part of EPQ could not be loaded. Check your connection, then open the workbook again."),
  );
}
