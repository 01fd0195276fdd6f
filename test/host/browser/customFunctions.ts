import { FunctionNodeFactory } from "@univerjs/engine-formula";
import { conditions, sendMessage } from "./bridge";
import { book, univer } from "./grid";
import { onReset } from "./reset";

// Univer would hand a custom function 0 for a blank cell and for an argument left out. Keep them apart.
const createNode = FunctionNodeFactory.prototype.create;
FunctionNodeFactory.prototype.create = function (token: string) {
  const cell = (each: any) => (!each || each.isNull() ? null : each.isError() ? each.getErrorType() : each.getValue());
  const argument = (each: any) =>
    each.isArray() ? each.getArrayValue().map((row: any[]) => Array.from(row, cell)) : (cell(each) ?? undefined);
  return Object.assign(createNode.call(this, token), { _mapVariantsToValues: (all: any[]) => all.map(argument) });
};

/** Excel for Mac shows no more. */
const LONGEST_MESSAGE = 255;
const CALL = { category: 1, type: 1000, cancel: 1001, cancelable: 1, allowErrors: 4 };
const ERRORS: Record<number, string> = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 7: "#VALUE!", 8: "#NULL!" };
const ERROR_TEXT = /^#(N\/A|DIV\/0!|NUM!|VALUE!|NULL!|REF!|NAME\?)$/;

const waiting = new Map<number, (result: any[]) => void>();
let lastId = 0;
let signalReady: () => void;
const untilReady = () => new Promise<void>((resolve) => (signalReady = resolve));
let ready = untilReady();

/** Every error a function has returned, with the message Excel would show on the cell. */
export const functionErrors: { name: string; code: string; message: string }[] = [];

/** Calls that Excel no longer wants, each with the answer that came all the same. */
export const cancelledCalls: { id: number; name: string; answer?: string }[] = [];
const cancelable = new Map<number, string>();

onReset(() => {
  ready = untilReady();
  functionErrors.length = cancelledCalls.length = 0;
});

// Univer does not say which cell a call is for, so deleting a formula cancels every call of the functions in it.
univer.addEvent(univer.Event.BeforeCommandExecute, ({ id, params }: any) => {
  if (id !== "sheet.command.set-range-values" || cancelable.size === 0) return;
  if (conditions.misbehaves === "no cancelling") return;
  const sheet = (book.getSheetBySheetId(params.subUnitId) ?? book.getActiveSheet()).getSheet();
  const deleted = Object.entries<any>(params.value ?? {})
    .flatMap(([row, cells]) =>
      Object.entries<any>(cells ?? {}).map(([column, cell]) =>
        cell?.f === null && cell.v === null ? sheet.getCellRaw(+row, +column)?.f : "",
      ),
    )
    .join();
  for (const [invocationId, name] of cancelable) {
    if (!deleted.includes(`.${name}(`)) continue;
    cancelledCalls.push({ id: invocationId, name });
    sendMessage(CALL.category, CALL.cancel, "", { invocationId });
    waiting.get(invocationId)?.([true, [[""]]]);
  }
});

/** The same script, outside the pane's page, as when EPQ is installed twice. */
async function askAnotherCopy(id: string, args: unknown[]) {
  const functions = new Map<string, any>();
  const script = await (await fetch("/addin/functions.js")).text();
  new Function("CustomFunctions", script)({ associate: functions.set.bind(functions), Error, ErrorCode: {} });
  return functions.get(id)(...args);
}

export const awaitsAnswer = () => waiting.size > 0;

/** Receives the answers that Office.js sends back. */
export class CustomFunctionsEndpoint {
  _SetOsfControlContainerReadyForCustomFunctions() {
    signalReady();
  }

  SetInvocationArrayResults(results: any[][]) {
    for (const [id, ...result] of results) {
      waiting.get(id)?.(result);
      const cancelled = cancelledCalls.find((each) => each.id === id);
      if (cancelled) cancelled.answer = result[0] ? "a result" : result[1];
    }
  }
}

/** Univer's arguments in the shapes that the metadata promises the function. */
function shapeArguments({ parameters }: any, given: any[], allowErrors: boolean) {
  const cell = (value: any) =>
    allowErrors && ERROR_TEXT.test(value) ? { type: "CustomFunctionError", code: value } : (value ?? conditions.blank);
  const shape = (parameter: any, value: any) => {
    if (value === undefined) return null;
    const matrix = (Array.isArray(value) ? value : [[value]]).map((row) => row.map(cell));
    if (parameter.dimensionality === "matrix") return matrix;
    if (matrix.flat().length > 1) throw new Error(`${parameter.name} takes one value.`);
    return matrix[0][0];
  };
  const required = parameters.filter((parameter: any) => !parameter.optional).length;
  if (given.length < required || (given.length > parameters.length && !parameters.at(-1).repeating))
    throw new Error("Wrong number of arguments.");
  return parameters.map((parameter: any, index: number) =>
    parameter.repeating ? given.slice(index).map((value) => shape(parameter, value)) : shape(parameter, given[index]),
  );
}

async function call(definition: any, given: any[], allowErrors: boolean) {
  const args = shapeArguments(definition, given, allowErrors);
  if (args.flat(3).length > conditions.mostArgumentCells) throw { code: "#CALC!", message: "Too many cells." };
  if (conditions.misbehaves === "another copy answers") return askAnotherCopy(definition.id, args);
  await ready;
  const id = ++lastId;
  const [ok, value, code] = await new Promise<any[]>((resolve) => {
    waiting.set(id, resolve);
    if (definition.options?.cancelable) cancelable.set(id, definition.name);
    const flags = (allowErrors ? CALL.allowErrors : 0) | (cancelable.has(id) ? CALL.cancelable : 0);
    sendMessage(CALL.category, CALL.type, "", [id, definition.id, args, "", flags]);
  });
  cancelable.delete(id);
  waiting.delete(id);
  if (!ok && conditions.misbehaves === "no errors") return 0;
  if (!ok) throw Object.assign(new Error(value.slice(0, LONGEST_MESSAGE)), { code: ERRORS[code] });
  const isMatrix = definition.result.dimensionality === "matrix";
  if (
    isMatrix !== Array.isArray(value) ||
    (isMatrix && value.some((row: any[]) => row.length !== value[0].length || row.includes(null)))
  ) {
    reportError(new Error(`${definition.id} returned a result that does not fit its metadata.`));
  }
  if (conditions.misbehaves === "no spills") return [[value[0][0]]];
  return isMatrix ? value.map((row: any[]) => row.map(keptAsText)) : value;
}

/** Univer would turn a result such as "Jan 2027" into a date's number, unless it is in quotation marks. */
const keptAsText = (cell: unknown) =>
  typeof cell === "string" && /^(?:[A-Z][a-z]{2} \d{4}|\d{4}-\d\d(?:-\d\d)?)$/.test(cell) ? `"${cell}"` : cell;

export function registerFunctions(namespace: string, metadata: any, onError: (text: string) => void) {
  for (const definition of metadata.functions) {
    const name = `${namespace}.${definition.name}`;
    const evaluate = (...given: any[]) =>
      call(definition, given, metadata.allowErrorForDataTypeAny).catch(({ code = "#VALUE!", message }) => {
        functionErrors.push({ name, code, message });
        onError(`${name} gave ${code}: ${message}`);
        return code;
      });
    univer.getFormula().registerAsyncFunction(name, evaluate, definition.description);
  }
}
