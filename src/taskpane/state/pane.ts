import { createContext, useContext } from "react";
import { Watcher } from "../../model/job";
import { FormName, Settings } from "./settings";
import { Action } from "./useAction";
import { Inputs } from "./useInputs";

/** What every view shares. */
export interface Pane {
  settings: Settings;
  /** Changes settings in the pane. They are saved with the next change to the workbook. */
  update(changes: Partial<Settings>): void;
  /** Changes settings that the workbook must remember, and saves them now. */
  remember(changes?: Partial<Settings>): void;
  isUnsaved: boolean;
  inputs: Inputs;
  action: Action;
  /** Runs work that changes the workbook, and saves the settings with it. */
  change(work: (watcher: Watcher) => Promise<string | void>): void;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  return useContext(PaneContext)!;
}

/** One view's saved form, and a way to change some of its fields. */
export function useForm<Name extends FormName>(
  name: Name,
): [Settings[Name], (changes: Partial<Settings[Name]>) => void] {
  const { settings, update } = usePane();
  return [settings[name], (changes) => update({ [name]: { ...settings[name], ...changes } })];
}
