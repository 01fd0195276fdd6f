import { createContext, useContext } from "react";
import { Settings } from "./settings";
import { Action } from "./useAction";
import { InputsState } from "./useInputs";

/** What every view shares. */
export interface Pane {
  settings: Settings;
  update(changes: Partial<Settings>): void;
  inputs: InputsState;
  refreshInputs(): Promise<void>;
  action: Action;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  return useContext(PaneContext)!;
}

/** One view's saved form, and a way to change some of its fields. */
export function useForm<Name extends Exclude<keyof Settings, "view" | "live">>(
  name: Name,
): [Settings[Name], (changes: Partial<Settings[Name]>) => void] {
  const { settings, update } = usePane();
  return [settings[name], (changes) => update({ [name]: { ...settings[name], ...changes } })];
}
