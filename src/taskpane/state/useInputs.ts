import { useCallback, useEffect, useRef, useState } from "react";
import { InputError, Problem } from "../../tables/errors";
import { problemsOf, readInputs, readOneProduct } from "../../tables/read/inputs";
import { InputsUsed } from "../../tables/sheets/reportSheet";
import { readRememberedRange, watchWorkbook } from "../../workbook/inputRange";
import { CellsOnSheet } from "../../workbook/ranges";
import { messageOf } from "./messages";

export interface ChosenInputs extends InputsUsed {
  sheetId: string;
}

export type InputsState =
  | { kind: "none" }
  | { kind: "reading"; done: number; cancel(): void }
  /** A long list is not read again after every edit, nor after the user cancels. */
  | { kind: "outdated" }
  | { kind: "unusable"; problems: Problem[] }
  | { kind: "read"; chosen: ChosenInputs; problems: Problem[] };

const MOST_CELLS_FOLLOWED = 50_000;
const SETTLE_MS = 200;

/** The workbook's remembered inputs, following edits. `refresh` reads them again at once. */
export function useInputs(): [InputsState, refresh: () => Promise<void>] {
  const [state, setState] = useState<InputsState>({ kind: "reading", done: 0, cancel: () => undefined });
  const last = useRef<{ sheetId?: string; isLong?: boolean; fingerprint?: string }>({});
  const reading = useRef<AbortController>(undefined);

  const giveUp = useCallback(() => {
    reading.current?.abort();
    last.current.fingerprint = undefined;
    setState({ kind: "outdated" });
  }, []);

  const refresh = useCallback(async () => {
    reading.current?.abort();
    const { signal } = (reading.current = new AbortController());
    const onProgress = (done: number): void => {
      if (done === 1 || signal.aborted) return;
      last.current.fingerprint = undefined;
      setState({ kind: "reading", done, cancel: giveUp });
    };
    try {
      const range = await readRememberedRange({ signal, onProgress });
      if (signal.aborted) return;
      const isLong = range && range.cells.length * range.cells[0].length > MOST_CELLS_FOLLOWED;
      const fingerprint = isLong ? undefined : JSON.stringify(range);
      // Most edits are elsewhere, and must not restart an analysis.
      if (fingerprint && fingerprint === last.current.fingerprint) return;
      last.current = { sheetId: range?.sheetId, isLong, fingerprint };
      setState(range ? understand(range) : { kind: "none" });
    } catch (error) {
      if (signal.aborted) return;
      last.current.fingerprint = undefined;
      setState({
        kind: "unusable",
        problems: error instanceof InputError ? error.problems : [{ message: messageOf(error) }],
      });
    }
  }, [giveUp]);

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const follow = (): void => {
      clearTimeout(timer);
      if (!last.current.isLong) timer = setTimeout(refresh, SETTLE_MS);
    };
    const onChange = (sheetId: string): void =>
      last.current.isLong && sheetId === last.current.sheetId ? giveUp() : follow();
    watchWorkbook(onChange).then(refresh, (error) =>
      setState({ kind: "unusable", problems: [{ message: messageOf(error) }] }),
    );
    window.addEventListener("focus", follow);
    return () => window.removeEventListener("focus", follow);
  }, [giveUp, refresh]);

  return [state, refresh];
}

function understand({ cells, ...place }: CellsOnSheet): InputsState {
  const source = { cells, origin: place.area };
  const read = readInputs(source);
  // A list of one can be analysed like a block.
  const inputs = read.kind === "products" && read.count === 1 ? readOneProduct(source) : read;
  return { kind: "read", chosen: { ...place, inputs }, problems: inputs.kind === "block" ? problemsOf(inputs) : [] };
}
