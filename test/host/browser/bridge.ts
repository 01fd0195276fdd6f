import { asWork } from "./activity";
import { ExcelError, Roots, runBatch } from "./protocol";
import { onReset, resetToNow } from "./reset";
import { asUndoStep, refuseInGroup, teachUndoGroups } from "./undo";

const RICH_API_REQUEST = 93;
const RICH_API_MESSAGE = 33;
const RIBBON_COMMAND = 39;
const CELL_IS_BEING_EDITED = 5004;
const WRITE_OPERATION = 1;
const DELAY_FOR_CELL_EDIT = 64;
const MOST_REQUEST_BYTES = 5_000_000;

/** What tests can switch and inspect. */
export const conditions = {
  editing: false,
  protected: false,
  dark: undefined as boolean | undefined,
  /** Makes the action with this name fail, after `after` have passed: once, or from then on if `lasts`. */
  failure: undefined as { action: string; after: number; lasts?: boolean } | undefined,
  /** Added to every request, to stand for a slow connection. */
  delayMs: 0,
  largestRequest: 0,
  /** Requests that Office.js marked as writing. Before ExcelApi 1.20, each clears Undo. */
  writes: 0,
  /** What a function gets for a blank cell: 0, null or "", by platform. */
  blank: 0 as unknown,
  /** This language's name for the general format. It takes no other. */
  general: "General",
  /** Whether one dead binding also fails a list of them all. */
  listingFails: false,
  /** Sets beyond the manifest's, such as { excelapi: "1.13" }. A pane learns of them when it is loaded again. */
  laterSets: {} as Record<string, string>,
  /** Every request but those of custom functions. */
  requests: 0,
  /** A function given more cells than this shows #CALC!. */
  mostArgumentCells: Infinity,
  misbehaves: undefined as
    | "no spills"
    | "no errors"
    | "no events"
    | "text is typed"
    | "no arrays in tables"
    | "no cancelling"
    | "another copy answers"
    | undefined,
};
resetToNow(conditions);

const safeArray = (items: unknown[]) => ({ toArray: () => items, dimensions: () => 1 });
/** With no delay it is a task and not a timer, since browsers hold a chain of timers to 4 ms each. */
const wait = (delay: number): Promise<void> =>
  (window as any).scheduler?.postTask(() => undefined, { delay }) ??
  new Promise((resolve) => setTimeout(resolve, delay));

let deliver: ((id: number, entries: unknown) => void) | undefined;
onReset(() => (deliver = undefined));

/** An event or a custom function call, from Excel to the add-in. */
export function sendMessage(category: number, type: number, target: string, message: unknown) {
  deliver?.(RICH_API_MESSAGE, safeArray([[category, type, target, JSON.stringify(message), "", false]]));
}

const canUndo = () => Number(conditions.laterSets.excelapi?.split(".")[1]) >= 20;

function failIfAsked(action: string) {
  refuseInGroup(action);
  const { failure } = conditions;
  if (failure?.action === action && (failure.lasts ? failure.after-- <= 0 : failure.after-- === 0))
    throw new ExcelError("GeneralException", "There was an internal error while processing the request.");
}

async function answer(request: any[], roots: Roots) {
  const [body, flags] = [request[4], request[6]];
  await wait(conditions.delayMs);
  // Results of custom functions wait for the edit to end, whatever their flags.
  while (conditions.editing && (flags & DELAY_FOR_CELL_EDIT || body.includes("SetInvocation"))) await wait(50);
  if (conditions.editing) return [CELL_IS_BEING_EDITED];
  const isWrite = flags & WRITE_OPERATION && !/CustomFunctions|AddinInternalService/.test(body);
  if (isWrite) conditions.writes++;
  if (!/CustomFunctions|AddinInternalService/.test(body)) conditions.requests++;
  const bytes = new TextEncoder().encode(body).length;
  conditions.largestRequest = Math.max(conditions.largestRequest, bytes);
  const tooLarge = (Code: string) =>
    JSON.stringify({ Error: { Code, Message: "The payload size has exceeded the limit." } });
  const run = () => runBatch(JSON.parse(body), roots, failIfAsked);
  const response =
    bytes > MOST_REQUEST_BYTES
      ? tooLarge("RequestPayloadSizeLimitExceeded")
      : JSON.stringify(isWrite ? asUndoStep(canUndo(), run) : run());
  return [
    0,
    safeArray([
      200,
      safeArray([]),
      response.length > MOST_REQUEST_BYTES ? tooLarge("ResponsePayloadSizeLimitExceeded") : response,
    ]),
  ];
}

function removeWhatOldSafariLacks(page: any) {
  const lacks = [
    [page.Array.prototype, "at findLast findLastIndex toSorted toReversed toSpliced with"],
    [page.String.prototype, "at"],
    [page.Object, "hasOwn groupBy"],
    [page.Promise, "any withResolvers"],
    [page.AbortSignal.prototype, "reason throwIfAborted"],
    [page.Element.prototype, "replaceChildren"],
    [page, "structuredClone WeakRef requestIdleCallback"],
  ];
  for (const [owner, names] of lacks) for (const name of names.split(" ")) delete owner[name];
}

/** Gives a page the `window.external` through which Office.js talks to Excel for Windows. */
export function connect(page: any, roots: Roots, requirementSets: Record<string, string>) {
  deliver = undefined;
  removeWhatOldSafariLacks(page);
  const facts = {
    GetAppType: 1,
    GetSolutionRef: "epq",
    GetAppVersionMajor: 16,
    GetAppVersionMinor: 1,
    GetAppUILocale: "en-US",
    GetAppDataLocale: "en-US",
    GetDocUrl: "",
    GetAppCapabilities: 0,
    GetActivationMode: 0,
    GetControlIntegrationLevel: 0,
    GetSolutionToken: "",
    GetHostFullVersion: "16.0.15407.10000",
    GetSettings: { Read() {}, Write() {} },
    // The manifest's sets and no later ones unless a test asks, with the internal sets that come with a shared runtime.
    GetSupportedMatrix: JSON.stringify({
      ...requirementSets,
      ...conditions.laterSets,
      customfunctions: "1.8",
      customfunctionsruntime: "1.2",
      delayforcelledit: "1.1",
    }),
  };
  const context = {
    ...Object.fromEntries(Object.entries(facts).map(([name, value]) => [name, () => value])),
    GetOfficeThemeInfo: () =>
      JSON.stringify(
        conditions.dark === undefined ? {} : { bodyBackgroundColor: conditions.dark ? 0x262626 : 0xffffff },
      ),
  };
  const external = {
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetLoggingAllowed: () => false,
    GetContext: () => context,
    RegisterEvent(id: number, _target: string, handler: typeof deliver, done: (result: unknown) => void) {
      if (id === RICH_API_MESSAGE) deliver = handler;
      else if (id !== RIBBON_COMMAND) reportError(new Error(`The stand-in has no event ${id}.`));
      void asWork(wait(0)).then(() => done(safeArray([0])));
    },
    Execute(id: number, parameters: any[], done: (result: unknown) => void) {
      if (id !== RICH_API_REQUEST) throw new Error(`The stand-in has no method ${id}.`);
      // Makes Office.js throw on any API newer than the declared sets.
      page.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
      teachUndoGroups(page.Excel, canUndo());
      asWork(answer(Array.isArray(parameters[0]) ? parameters[0] : parameters, roots)).then((result) =>
        done(safeArray(result)),
      );
    },
  };
  Object.defineProperty(page, "external", { value: external, configurable: true, writable: true });
}
