// Office.js sends a batch of actions on object paths. This runs one against the objects in ./objects,
// whose members have the protocol's PascalCase names. Anything they do not have is an error.
import { onReset } from "./reset";

export class ExcelError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** A call that the stand-in does not implement: a gap in the host, which fails the tests. */
export class NotImplemented extends Error {}

export function demand(condition: unknown, message: string, code = "InvalidArgument"): asserts condition {
  if (!condition) throw new ExcelError(code, message);
}

const ACTION = { instantiate: 1, load: 2, call: 3, set: 4, trace: 5 };
const PATH = { root: 1, create: 2, method: 3, property: 4, indexer: 5, reference: 6 };

/** Objects without an id of their own, such as ranges, that Office.js keeps from one batch to the next. */
export const references = new Map<string, object>();
let lastReference = 0;
onReset(() => references.clear());

function reference(target: any) {
  if (!("_KeepReference" in target)) return {};
  references.set(`ref${++lastReference}`, target);
  return { _ReferenceId: `ref${lastReference}` };
}

export interface Roots {
  workbook: object;
  create(typeName: string): object;
}

function member(target: any, name: string) {
  if (!(name in target)) throw new NotImplemented(`${target.constructor.name}.${name}`);
  return target[name];
}

const pascal = (name: string) => name.trim().replace(/^./, (first) => first.toUpperCase());

function load(target: any, select: string[] | undefined): any {
  if (target === null) return null;
  if (!select) throw new NotImplemented(`${target.constructor.name}.load() without a list of properties`);
  if ("Items" in target)
    return {
      _Items: target.Items.map((item: any) =>
        load(
          item,
          select.map((name) => name.replace(/^items\//, "")),
        ),
      ),
    };
  return { ...identity(target), ...Object.fromEntries(select.map(pascal).map((name) => [name, member(target, name)])) };
}

const identity = (target: any) => ("Id" in target ? { Id: target.Id } : {});

export function runBatch({ Actions, ObjectPaths }: any, roots: Roots, beforeAction: (name: string) => void) {
  const objects = new Map<number, any>();
  const argumentsOf = (info: any) =>
    (info?.Arguments ?? []).map((value: any, index: number) =>
      info.ReferencedObjectPathIds?.[index] ? resolve(value) : value,
    );

  function resolve(id: number): any {
    if (!objects.has(id)) objects.set(id, follow(ObjectPaths[id]));
    return objects.get(id);
  }

  function follow(path: any) {
    if (path.ObjectPathType === PATH.root) return roots.workbook;
    if (path.ObjectPathType === PATH.create) return roots.create(path.Name);
    if (path.ObjectPathType === PATH.reference) {
      demand(references.has(path.Name), "The object was released.", "InvalidObjectPath");
      return references.get(path.Name);
    }
    const parent = resolve(path.ParentObjectPathId);
    if (parent === null) return null;
    if (path.ObjectPathType === PATH.property) return member(parent, path.Name);
    if (path.ObjectPathType !== PATH.method && path.ObjectPathType !== PATH.indexer)
      throw new NotImplemented(`path type ${path.ObjectPathType}`);
    beforeAction(path.Name);
    return member(parent, path.ObjectPathType === PATH.indexer ? "GetItem" : path.Name).apply(
      parent,
      argumentsOf(path.ArgumentInfo),
    );
  }

  function perform(action: any) {
    if (action.ActionType === ACTION.trace) return null;
    const target = resolve(action.ObjectPathId);
    if (action.ActionType === ACTION.instantiate) return target && { ...identity(target), ...reference(target) };
    if (action.ActionType === ACTION.load) return load(target, action.QueryInfo.Select);
    if (target === null) return undefined;
    beforeAction(action.Name);
    const args = argumentsOf(action.ArgumentInfo);
    if (action.ActionType === ACTION.call) return member(target, action.Name).apply(target, args);
    if (action.ActionType !== ACTION.set || !(action.Name in target))
      throw new NotImplemented(`${target.constructor.name}.${action.Name}`);
    target[action.Name] = args[0];
    return undefined;
  }

  const Results: object[] = [];
  for (const [ActionIndex, action] of Actions.entries()) {
    try {
      const Value = perform(action);
      if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
    } catch (error: any) {
      // As in Excel, what the batch did before the error stays done.
      if (!(error instanceof ExcelError)) reportError(error);
      return {
        Results,
        Error: { Code: error.code ?? "GeneralException", Message: error.message, Location: action.Name, ActionIndex },
      };
    }
  }
  return { Results };
}
