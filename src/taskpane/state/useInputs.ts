import { useCallback, useEffect, useMemo, useRef, useState } from "react";
import { Watcher } from "../../model/job";
import { InputKey } from "../../model/inputs";
import { WorkbookError } from "../../workbook/errors";
import { readRemembered, watchWorkbook } from "../../workbook/inputRange";
import { forgetMerges, mergesKeepUndo } from "../../workbook/merges";
import { watchVisibility } from "../../workbook/office";
import { ReadBothWays, readBothWays } from "./byPeriod";
import { messageOf } from "./messages";
import { Settings } from "./settings";
import { Found } from "./understand";

type Unread =
  | { kind: "none" }
  | { kind: "reading"; done: number; cancel(): void }
  /** A long list is not read again after every edit, nor after the user cancels. */
  | { kind: "outdated" }
  | { kind: "unusable"; message: string; lostShared?: boolean; lostTable?: string };

export type InputsState = Unread | ({ kind: "read" } & ReadBothWays);

export interface Inputs {
  state: InputsState;
  /** Reads them again at once. */
  refresh(): Promise<void>;
  /** Whether the workbook still holds what was read. */
  areCurrent(): Promise<boolean>;
  /** Starts listening for edits. That clears Undo, so call it only once EPQ has changed the workbook anyway. */
  watch(): void;
}

const MOST_CELLS_FOLLOWED = 50_000;
const MOST_CELLS_POLLED = 5000;
const SETTLE_MS = 200;
const POLL_MS = 1500;

class LostShared extends WorkbookError {}

class LostTable extends WorkbookError {
  constructor(readonly slot: string) {
    super("The cells of a table that you joined were deleted.");
  }
}

async function find(
  sharing: boolean,
  slots: string[],
  pointedAt: InputKey[],
  watcher: Watcher,
): Promise<Found | undefined> {
  const own = await readRemembered("inputs", watcher);
  if (own === "deleted")
    throw new WorkbookError("The cells that held your inputs were deleted. Select the inputs again.");
  if (!own) return undefined;
  const tables: Found["ranges"] = [];
  for (const slot of slots) {
    const table = await readRemembered(`table${slot}`, watcher);
    if (typeof table !== "object") throw new LostTable(slot);
    tables.push(table);
  }
  const shared = sharing ? await readRemembered("shared") : undefined;
  if (shared === "deleted") throw new LostShared("The cells that held your shared inputs were deleted.");
  const pointed: Found["pointed"] = {};
  for (const key of pointedAt) {
    const cell = await readRemembered(`cell.${key}`);
    if (cell !== "deleted") pointed[key] = cell;
  }
  return { ranges: [own, ...tables, ...(shared ? [shared] : [])], joined: tables.length, pointed };
}

const sizeOf = (found?: Found): number =>
  (found?.ranges ?? []).reduce((size, { cells }) => size + cells.length * cells[0].length, 0);
const placesOf = ({ ranges, pointed }: Found): Found["ranges"] => [
  ...ranges,
  ...Object.values(pointed).filter(Boolean),
];
/** A sheet's name is left out: it is asked for again wherever it is written. */
const contentOf = (found?: Found): string =>
  JSON.stringify(
    found &&
      placesOf(found).map(({ area, cells, formats, merges, hidden }) => [
        area,
        cells,
        formats,
        merges,
        hidden?.rows,
        hidden?.columns,
        hidden?.sheet !== undefined,
      ]),
  );

/** The workbook's remembered inputs, following edits. */
export function useInputs({ matches, extras, sharing, tables }: Settings): Inputs {
  const [state, setState] = useState<Unread | { kind: "found"; found: Found }>({
    kind: "reading",
    done: 0,
    cancel: () => undefined,
  });
  const last = useRef<{ found?: Found; fingerprint?: string; isOutdated?: boolean }>({});
  const reading = useRef<AbortController>(undefined);
  const [isWatched, setWatched] = useState(false);
  const pointedAt = extras.flatMap(({ input, pointed }) => (pointed ? [input] : [])).join();
  const slots = tables.join("");
  const findNow = useCallback(
    (watcher: Watcher) => find(sharing, [...slots], pointedAt.split(",").filter(Boolean) as InputKey[], watcher),
    [sharing, slots, pointedAt],
  );

  const giveUp = useCallback(() => {
    reading.current?.abort();
    last.current = { ...last.current, fingerprint: undefined, isOutdated: true };
    setState({ kind: "outdated" });
  }, []);

  const refresh = useCallback(async () => {
    reading.current?.abort();
    const controller = (reading.current = new AbortController());
    const { signal } = controller;
    const onProgress = (done: number): void => {
      if (done === 1 || signal.aborted) return;
      last.current.fingerprint = undefined;
      setState({ kind: "reading", done, cancel: giveUp });
    };
    try {
      const found = await findNow({ signal, onProgress });
      if (signal.aborted) return;
      const fingerprint = sizeOf(found) > MOST_CELLS_FOLLOWED ? undefined : JSON.stringify(found ?? null);
      // Most edits are elsewhere, and must not restart an analysis.
      if (fingerprint && fingerprint === last.current.fingerprint) return;
      last.current = { found, fingerprint };
      setState(found ? { kind: "found", found } : { kind: "none" });
    } catch (error) {
      if (signal.aborted) return;
      last.current = {};
      setState({
        kind: "unusable",
        message: messageOf(error),
        lostShared: error instanceof LostShared,
        lostTable: error instanceof LostTable ? error.slot : undefined,
      });
    } finally {
      if (reading.current === controller) reading.current = undefined;
    }
  }, [findNow, giveUp]);

  const onChange = useRef<(sheetId: string) => void>(undefined);
  // Excel reports only changes of visibility, so the pane is assumed open until it is told otherwise.
  const isClosed = useRef(false);
  const onReturn = useRef<() => void>(undefined);
  useEffect(() => watchVisibility((isShown) => (isShown ? onReturn.current?.() : (isClosed.current = true))), []);
  useEffect(() => {
    void refresh();
  }, [refresh]);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const isLong = (): boolean => Boolean(last.current.isOutdated) || sizeOf(last.current.found) > MOST_CELLS_FOLLOWED;
    const follow = (): void => {
      clearTimeout(timer);
      if (mergesKeepUndo()) forgetMerges();
      if (!isLong() && !isClosed.current) timer = setTimeout(refresh, SETTLE_MS);
    };
    onChange.current = (sheetId) => {
      const { found } = last.current;
      if (isLong() && found && placesOf(found).some((place) => place.sheetId === sheetId)) giveUp();
      else follow();
    };
    const onFocus = (onReturn.current = (): void => {
      isClosed.current = false;
      // Unwatched, a long list may have been edited while the user was in the sheet.
      if (isLong() && !isWatched) giveUp();
      else follow();
    });
    const poll = setInterval(() => {
      const isIdle = !reading.current && !isClosed.current && !document.hidden && !isLong();
      if (!isWatched && isIdle && sizeOf(last.current.found) <= MOST_CELLS_POLLED) void refresh();
    }, POLL_MS);
    window.addEventListener("focus", onFocus);
    return () => {
      window.removeEventListener("focus", onFocus);
      clearInterval(poll);
      clearTimeout(timer);
    };
  }, [giveUp, refresh, isWatched]);

  const hasAsked = useRef(false);
  const watch = useCallback(() => {
    if (hasAsked.current) return;
    hasAsked.current = true;
    watchWorkbook((sheetId) => onChange.current?.(sheetId)).then(
      () => setWatched(true),
      () => (hasAsked.current = false),
    );
  }, []);

  const areCurrent = async (): Promise<boolean> => {
    const shown = state.kind === "found" ? state.found : undefined;
    // Asking for merges again may clear Undo, but the write that follows does so anyway.
    forgetMerges();
    if (sizeOf(shown) > MOST_CELLS_FOLLOWED || contentOf(await findNow({})) === contentOf(shown)) return true;
    void refresh();
    return false;
  };

  const readAfresh = useCallback(() => {
    forgetMerges();
    return refresh();
  }, [refresh]);

  const understood = useMemo((): InputsState => {
    if (state.kind !== "found") return state;
    try {
      return { kind: "read", ...readBothWays(state.found, matches, extras) };
    } catch (error) {
      return { kind: "unusable", message: messageOf(error) };
    }
  }, [state, matches, extras]);
  return { state: understood, refresh: readAfresh, areCurrent, watch };
}
