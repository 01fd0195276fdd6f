import * as v from "valibot";
import { FORMS, SETTINGS } from "./settingsSchema";

export { TABLE_SLOTS } from "./settingsSchema";

export type Settings = v.InferOutput<typeof SETTINGS>;
export type View = Settings["view"];
export type LabelMatch = Settings["matches"][number];
export type Extra = Settings["extras"][number];
export type AxisForm = Settings["sweep"]["first"];
export type RangeForm = Settings["sensitivity"]["ranges"][number];
export type UncertaintyForm = Settings["risk"]["rows"][number];
export type FormName = keyof typeof FORMS;

const VERSION = 4;

export const DEFAULT_FORMS: Pick<Settings, FormName> = v.parse(v.object(FORMS), {});
export const DEFAULT_SETTINGS: Settings = v.parse(SETTINGS, {});

export function serialiseSettings(settings: Settings): string {
  return JSON.stringify({ version: VERSION, ...settings });
}

export interface StoredSettings {
  settings: Settings;
  /** Saved by a later EPQ. They are left as they are, so that it finds them whole. */
  fromLaterVersion: boolean;
  /** Something was stored that holds no settings. */
  isDamaged: boolean;
}

/**
 * What an older version lacks gets its default. Version 2 added matches, extras, sharing and madeFor; version 3, the
 * result and ranges of a sensitivity; version 4, tables, readAs and timeline.
 */
export function parseSettings(text: string | undefined): StoredSettings {
  let stored: { version?: unknown } | null = null;
  try {
    stored = JSON.parse(text ?? "null");
  } catch {
    // Damaged settings hold nothing to recover.
  }
  const fromLaterVersion = Number(stored?.version) > VERSION;
  const settings = fromLaterVersion ? DEFAULT_SETTINGS : v.parse(SETTINGS, stored);
  // Version 1 fitted only the paper's curve.
  if (stored?.version === 1) settings.fit.shape = "paper";
  return { settings, fromLaterVersion, isDamaged: text !== undefined && !stored?.version };
}
