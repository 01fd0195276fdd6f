import { useRef, useState } from "react";
import { loadStoredSettings, storeSettings } from "../../workbook/storage";
import { mergeSettings } from "./mergeSettings";
import { Settings, StoredSettings, parseSettings, serialiseSettings } from "./settings";

export interface SettingsStore {
  settings: Settings;
  /** Changes them in the pane alone. */
  update(changes: Partial<Settings>): void;
  /** Saves them in the workbook. That may clear Undo, so it goes only with an action that changes the workbook. */
  save(): Promise<void>;
  /** A form has changed since the last save. */
  isUnsaved: boolean;
  saveFailed: boolean;
  /** A later EPQ saved the workbook's settings, so these are not saved. */
  fromLaterVersion: boolean;
  /** A save found that a co-author had changed how the inputs are read, and the pane has taken that on. */
  changedElsewhere: boolean;
}

const formsOf = (settings: Settings): string => serialiseSettings({ ...settings, view: "Inputs", live: false });

/** The part that decides the figures, on which co-authors must agree. Each keeps a view and forms of their own. */
const readingOf = ({ matches, extras, sharing }: Settings): Partial<Settings> => ({ matches, extras, sharing });

export function useSettings(stored: StoredSettings): SettingsStore {
  const [settings, setSettings] = useState(stored.settings);
  const [saved, setSaved] = useState(stored.settings);
  const [saveFailed, setSaveFailed] = useState(false);
  const [fromLaterVersion, setFromLaterVersion] = useState(stored.fromLaterVersion);
  const [changedElsewhere, setChangedElsewhere] = useState(false);
  const latest = useRef(settings);
  const base = useRef(settings);
  const lastSave = useRef(Promise.resolve());

  const show = (changes: Partial<Settings>): void => {
    latest.current = { ...latest.current, ...changes };
    setSettings(latest.current);
  };
  const update = (changes: Partial<Settings>): void => {
    setChangedElsewhere(false);
    show(changes);
  };
  const mergeAndStore = async (): Promise<void> => {
    const text = await loadStoredSettings();
    const now = parseSettings(text);
    setFromLaterVersion(now.fromLaterVersion);
    if (now.fromLaterVersion) return;
    const mine = latest.current;
    const merged = text === undefined || now.isDamaged ? mine : mergeSettings(base.current, mine, now.settings);
    // A needless write would be a step of Undo.
    if (serialiseSettings(merged) !== text) await storeSettings(serialiseSettings(merged));
    base.current = { ...mine, ...readingOf(merged) };
    setSaved(base.current);
    if (formsOf(base.current) === formsOf(mine)) return;
    show(readingOf(mergeSettings(mine, latest.current, merged)));
    setChangedElsewhere(true);
  };
  // One at a time, since each starts from what the last stored.
  const save = (): Promise<void> =>
    (lastSave.current = lastSave.current.then(mergeAndStore).then(
      () => setSaveFailed(false),
      () => setSaveFailed(true),
    ));
  const isUnsaved = !fromLaterVersion && formsOf(settings) !== formsOf(saved);
  return { settings, update, save, isUnsaved, saveFailed, fromLaterVersion, changedElsewhere };
}
